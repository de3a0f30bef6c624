//! Widening with `From`, and narrowing to a smaller type or to one grade.

use super::program::Function;
use super::{put, type_name};
use crate::algebra::Blade;
use crate::catalog::{Catalog, Operand};

pub fn all(catalog: &Catalog, source: usize, text: &mut String) {
    widening(catalog, source, text);
    narrowing(catalog, source, text);
    grades(catalog, source, text);
}

fn selection(
    catalog: &Catalog,
    (source, parameter): (usize, &str),
    keep: impl Fn(Blade) -> bool,
    target: Option<Operand>,
) -> Option<(String, String)> {
    let kernel = catalog.selection(source, keep, target)?;
    let function = Function::new(catalog, &kernel, &[(parameter, Operand::Element(source))]);
    Some((type_name(catalog, kernel.output), function.body))
}

fn widening(catalog: &Catalog, source: usize, text: &mut String) {
    let element = &catalog.types[source];
    let name = &element.name;
    for (index, target) in catalog.types.iter().enumerate() {
        if index == source || !target.holds(&element.blades(), element.fixed.as_slice()) {
            continue;
        }
        let target = Some(Operand::Element(index));
        if let Some((output, body)) = selection(catalog, (source, "value"), |_| true, target) {
            put!(
                text,
                "impl<T: Scalar> From<{name}<T>> for {output} {{
                #[inline] fn from(value: {name}<T>) -> Self {{ {body} }}
            }}"
            );
        }
    }
    if element.fields.contains(&0) {
        from_scalar(name, text);
    }
}

/// `From<T>` for a type that has the field `s`.
pub fn from_scalar(name: &str, text: &mut String) {
    put!(
        text,
        "impl<T: Scalar> From<T> for {name}<T> {{
            #[inline] fn from(s: T) -> Self {{ let mut value = Self::ZERO; value.s = s; value }}
        }}"
    );
}

fn narrowing(catalog: &Catalog, source: usize, text: &mut String) {
    let element = &catalog.types[source];
    put!(text, "impl<T: Scalar> {}<T> {{", element.name);
    if element.fields.contains(&0) {
        put!(
            text,
            "/// The scalar part.\n#[inline] #[must_use] pub fn scalar_part(self) -> T {{ self.s }}"
        );
    }
    for (index, target) in catalog.types.iter().enumerate() {
        let is_part = target
            .fields
            .iter()
            .all(|blade| element.fields.contains(blade));
        if index == source || target.fixed.is_some() || !is_part {
            continue;
        }
        let method = target.narrowing_method();
        let target_type = Some(Operand::Element(index));
        if let Some((output, body)) = selection(catalog, (source, "self"), |_| true, target_type) {
            put!(
                text,
                "/// The components that `{}` holds, without the others.
                #[inline] #[must_use] pub fn {method}(self) -> {output} {{ {body} }}",
                target.name
            );
        }
    }
    put!(
        text,
        "/// The part of grade `K`, as the smallest type that holds it.
        #[inline] #[must_use]
        pub fn grade<const K: usize>(self) -> <Self as Grade<K>>::Output where Self: Grade<K> {{
            Grade::<K>::grade(self)
        }}
    }}"
    );
}

fn grades(catalog: &Catalog, source: usize, text: &mut String) {
    for grade in 0..=catalog.basis.signature.dimensions() {
        let keep = |blade: Blade| blade.count_ones() == grade;
        if let Some((output, body)) = selection(catalog, (source, "self"), keep, None) {
            put!(
                text,
                "impl<T: Scalar> Grade<{grade}> for {}<T> {{
                type Output = {output};
                #[inline] fn grade(self) -> {output} {{ {body} }}
            }}",
                catalog.types[source].name
            );
        }
    }
}
