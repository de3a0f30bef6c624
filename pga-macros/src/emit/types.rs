//! The structs, with their constants and their description for the runtime.

use super::{Examples, put};
use crate::algebra::{Blade, Geometry, Signature};
use crate::catalog::{Catalog, Role, Type};

/// Every type name that the algebra's module gets.
pub fn names(catalog: &Catalog) -> Vec<&str> {
    let names = catalog
        .types
        .iter()
        .flat_map(|t| std::iter::once(&t.name).chain(&t.alias));
    names.map(String::as_str).collect()
}

pub fn structs(catalog: &Catalog, examples: &Examples) -> String {
    let mut text = String::new();
    for element in &catalog.types {
        let name = &element.name;
        for line in element.summary.lines() {
            put!(text, "/// {line}");
        }
        text += &examples.doc(name);
        text += "#[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug, \
                 ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash)]";
        put!(text, "#[repr(C)] pub struct {name}<T = f32> {{");
        for field in field_names(catalog, element) {
            match field {
                "s" => put!(text, "/// The scalar part.\npub s: T,"),
                _ => put!(text, "/// The coefficient of `{field}`.\npub {field}: T,"),
            }
        }
        put!(text, "}}");
        if let Some(alias) = &element.alias {
            put!(
                text,
                "/// The `{name}`, named by its grade.\npub type {alias}<T = f32> = {name}<T>;"
            );
        }
    }
    text
}

/// Private names for types that every geometry has, for code that serves them all.
pub fn neutral_aliases(catalog: &Catalog, names: &[&str], text: &mut String) {
    type Test = fn(Blade) -> bool;
    let aliases: [(&str, Test); 4] = [
        ("Vector", |blade| blade.count_ones() == 1),
        ("Bivector", |blade| blade.count_ones() == 2),
        ("Even", |blade| blade.count_ones() & 1 == 0),
        ("Odd", |blade| blade.count_ones() & 1 == 1),
    ];
    for (alias, keep) in aliases {
        if let Some(target) = catalog.type_with(keep).filter(|_| !names.contains(&alias)) {
            put!(
                text,
                "#[allow(dead_code)] type {alias}<T> = {}<T>;",
                target.name
            );
        }
    }
}

/// The constants, array conversions and standard traits of one built-in type.
pub fn basics(catalog: &Catalog, index: usize, text: &mut String) {
    let (element, basis) = (&catalog.types[index], &catalog.basis);
    let field = |blade: Blade| (basis.name(blade), blade, basis.is_flipped(blade));
    let fields: Vec<Field> = element.fields.iter().map(|&blade| field(blade)).collect();
    let (name, default) = (&element.name, special_constant(catalog, element, text));
    shared_basics(
        catalog,
        name,
        &fields,
        element.fixed.map(field),
        default,
        text,
    );
    put!(
        text,
        "runtime::__pga_norms! {{ {} {name} {} }}
        runtime::__pga_trait! {{ all {name} [{}] }}",
        normalization(element),
        fields.len(),
        field_names(catalog, element).join(" ")
    );
}

/// A field's name, its blade, and whether the name is an odd permutation of the blade's vectors.
pub type Field<'a> = (&'a str, Blade, bool);

/// What built-in types and the user's own both have. `default` names a constant.
pub fn shared_basics(
    catalog: &Catalog,
    name: &str,
    fields: &[Field],
    fixed: Option<Field>,
    default: &str,
    text: &mut String,
) {
    let describe =
        |(name, blade, flipped): Field| format!("Blade::new({name:?}, {blade:#b}, {flipped})");
    let (mut names, mut blades) = (Vec::new(), String::new());
    for &field in fields {
        names.push(field.0);
        put!(blades, "{},", describe(field));
    }
    let (count, list, words) = (names.len(), names.join(", "), names.join(" "));
    if fixed.is_none() {
        put!(
            text,
            "impl<T: Scalar> {name}<T> {{
            /// Zero in every component.
            pub const ZERO: Self = Self::from_array([T::ZERO; {count}]);"
        );
        for (index, &field) in names.iter().enumerate() {
            let constant = if field == "s" { "one" } else { field }.to_uppercase();
            put!(text, "/// The basis blade `{field}`.
                pub const {constant}: Self = Self::from_array(runtime::__private::one_hot({index}));");
        }
        put!(text, "}}");
    }
    let fixed = fixed.map_or("None".to_owned(), |field| {
        format!("Some({})", describe(field))
    });
    let Signature { p, q, r } = catalog.basis.signature;
    put!(
        text,
        "impl<T> {name}<T> {{
            /// The names of the fields, in order.
            pub const BLADES: [&'static str; {count}] = {names:?};
        }}
        impl<T: Copy> {name}<T> {{
            /// The element with these coefficients, in the order of `BLADES`.
            #[inline] #[must_use]
            pub const fn from_array([{list}]: [T; {count}]) -> Self {{ Self {{ {list} }} }}
            /// The coefficients, in the order of `BLADES`.
            #[inline] #[must_use]
            pub const fn to_array(self) -> [T; {count}] {{ let Self {{ {list} }} = self; [{list}] }}
        }}
        impl<T: Scalar> Default for {name}<T> {{
            #[inline] fn default() -> Self {{ Self::{default} }}
        }}
        impl<T: Copy> Element<{count}> for {name}<T> {{
            type Scalar = T;
            const SIGNATURE: Signature = Signature::new({p}, {q}, {r});
            const FIELDS: [Blade; {count}] = [{blades}];
            const FIXED: Option<Blade> = {fixed};
            #[inline] fn from_array(array: [T; {count}]) -> Self {{ Self::from_array(array) }}
            #[inline] fn to_array(self) -> [T; {count}] {{ self.to_array() }}
        }}
        runtime::__pga_element! {{ {name} {count} [{words}] }}"
    );
}

/// Writes the identity or the origin, if the type has one, and gives the name of its default.
fn special_constant(catalog: &Catalog, element: &Type, text: &mut String) -> &'static str {
    // The origin lacks the vector of the horizon: `e0`, or in a curved space the last one.
    let origin = match catalog.geometry {
        Geometry::Euclidean => catalog.basis.pseudoscalar() ^ 1,
        _ => catalog.basis.pseudoscalar() >> 1,
    };
    let is_point =
        element.grade() == Some(origin.count_ones()) && element.blades().contains(&origin);
    let (constant, summary, blade) = if element.role == Role::Motion {
        ("IDENTITY", "The motion that moves nothing.", 0)
    } else if catalog.geometry != Geometry::Abstract && is_point {
        ("ORIGIN", "The origin, of weight 1.", origin)
    } else {
        return "ZERO";
    };
    let array = match element.fields.iter().position(|&field| field == blade) {
        Some(field) => format!("runtime::__private::one_hot({field})"),
        None => format!("[T::ZERO; {}]", element.fields.len()),
    };
    put!(
        text,
        "impl<T: Scalar> {}<T> {{
            /// {summary}
            pub const {constant}: Self = Self::from_array({array});
        }}",
        element.name
    );
    constant
}

/// Which of the runtime's ways to normalise suits a type.
fn normalization(element: &Type) -> &'static str {
    if element.fixed.is_some() {
        "fixed"
    } else if matches!(
        element.name.as_str(),
        "Motor" | "Flector" | "Rotor" | "Even" | "Odd"
    ) {
        "versor"
    } else {
        "weight"
    }
}

pub fn field_names<'a>(catalog: &'a Catalog, element: &Type) -> Vec<&'a str> {
    element
        .fields
        .iter()
        .map(|&blade| catalog.basis.name(blade))
        .collect()
}
