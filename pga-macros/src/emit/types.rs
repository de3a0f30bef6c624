//! The structs, with their constants and their description for the runtime.

use super::put;
use crate::algebra::{Blade, Geometry};
use crate::catalog::{Catalog, Role, Type};

/// Every type name that the algebra's module gets.
pub fn names(catalog: &Catalog) -> Vec<&str> {
    let names = catalog
        .types
        .iter()
        .flat_map(|t| std::iter::once(&t.name).chain(&t.alias));
    names.map(String::as_str).collect()
}

pub fn structs(catalog: &Catalog) -> String {
    let mut text = String::new();
    for element in &catalog.types {
        let name = &element.name;
        for line in element.summary.lines() {
            put!(text, "/// {line}");
        }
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

/// The constants, array conversions and standard traits of one type.
pub fn basics(catalog: &Catalog, index: usize, text: &mut String) {
    let element = &catalog.types[index];
    let (name, count) = (&element.name, element.fields.len());
    let fields = field_names(catalog, element);
    let list = fields.join(", ");
    put!(
        text,
        "impl<T> {name}<T> {{
        /// The names of the fields, in order.
        pub const BLADES: [&'static str; {count}] = {fields:?};
    }}
    impl<T: Copy> {name}<T> {{
        /// The element with these coefficients, in the order of `BLADES`.
        #[inline] #[must_use]
        pub const fn from_array([{list}]: [T; {count}]) -> Self {{ Self {{ {list} }} }}
        /// The coefficients, in the order of `BLADES`.
        #[inline] #[must_use]
        pub const fn to_array(self) -> [T; {count}] {{ let Self {{ {list} }} = self; [{list}] }}
    }}"
    );
    let default = constants(catalog, element, text);
    put!(
        text,
        "impl<T: Scalar> Default for {name}<T> {{
        #[inline] fn default() -> Self {{ Self::{default} }}
    }}"
    );

    let signature = catalog.basis.signature;
    let describe = |&blade: &Blade| {
        let (name, flipped) = (catalog.basis.name(blade), catalog.basis.is_flipped(blade));
        format!("Blade::new({name:?}, {blade:#b}, {flipped})")
    };
    let blades = element
        .fields
        .iter()
        .map(describe)
        .collect::<Vec<_>>()
        .join(", ");
    let fixed = element.fixed.map_or("None".to_owned(), |blade| {
        format!("Some({})", describe(&blade))
    });
    put!(
        text,
        "impl<T: Copy> Element<{count}> for {name}<T> {{
        type Scalar = T;
        const SIGNATURE: Signature = Signature::new({}, {}, {});
        const FIELDS: [Blade; {count}] = [{blades}];
        const FIXED: Option<Blade> = {fixed};
        #[inline] fn from_array(array: [T; {count}]) -> Self {{ Self::from_array(array) }}
        #[inline] fn to_array(self) -> [T; {count}] {{ self.to_array() }}
    }}",
        signature.p,
        signature.q,
        signature.r
    );
    put!(
        text,
        "runtime::__pga_element! {{ {name} {count} [{}] }}",
        fields.join(" ")
    );
    put!(
        text,
        "runtime::__pga_norms! {{ {name} {} }}",
        normalization(element)
    );
}

/// Writes the constants, and gives the name of the one that is the default.
fn constants(catalog: &Catalog, element: &Type, text: &mut String) -> &'static str {
    let zeros = format!("Self::from_array([T::ZERO; {}])", element.fields.len());
    put!(text, "impl<T: Scalar> {}<T> {{", element.name);
    let one_at = |blade: Blade| match element.fields.iter().position(|&field| field == blade) {
        Some(field) => format!("Self::from_array(runtime::__private::one_hot({field}))"),
        None => zeros.clone(),
    };
    // The origin lacks the vector of the horizon: `e0`, or in a curved space the last one.
    let origin = match catalog.geometry {
        Geometry::Euclidean => catalog.basis.pseudoscalar() ^ 1,
        _ => catalog.basis.pseudoscalar() >> 1,
    };
    let is_point =
        element.grade() == Some(origin.count_ones()) && element.blades().contains(&origin);
    let default = if element.role == Role::Motion {
        put!(
            text,
            "/// The motion that moves nothing.\npub const IDENTITY: Self = {};",
            one_at(0)
        );
        "IDENTITY"
    } else if catalog.geometry != Geometry::Abstract && is_point {
        put!(
            text,
            "/// The origin, of weight 1.\npub const ORIGIN: Self = {};",
            one_at(origin)
        );
        "ORIGIN"
    } else {
        "ZERO"
    };
    if element.fixed.is_none() {
        put!(
            text,
            "/// Zero in every component.\npub const ZERO: Self = {zeros};"
        );
        for &blade in &element.fields {
            let blade_name = catalog.basis.name(blade);
            let constant = if blade == 0 {
                "ONE".to_owned()
            } else {
                blade_name.to_uppercase()
            };
            put!(
                text,
                "/// The basis blade `{blade_name}`.\npub const {constant}: Self = {};",
                one_at(blade)
            );
        }
    }
    put!(text, "}}");
    default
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
