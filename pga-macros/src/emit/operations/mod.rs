//! The methods and trait impls of every operation in the catalog.

mod forms;
mod named;
mod split;

use super::program::Function;
use super::{Examples, put, type_name};
use crate::catalog::{Catalog, Definition, OPERATIONS, Operand, Operation, Role, Style, Type};

/// A longer body calls other operations where they have its terms, since that compiles faster.
const LONGEST_INLINE: usize = 100;

pub fn all(catalog: &Catalog, examples: &Examples, text: &mut String) {
    let elements = || (0..catalog.types.len()).map(Operand::Element);
    for a in elements() {
        methods(catalog, a, examples, text);
    }
    for a in elements() {
        products(catalog, a, text);
    }
    named::all(catalog, text);
}

/// Writes the operations with `a` on the left, in a private module that `cargo expand` can select.
///
/// Inherent methods stay outside, since rustdoc would list those of a child module first.
fn products(catalog: &Catalog, a: Operand, text: &mut String) {
    let Some(element) = catalog.element(a) else {
        return;
    };
    let mut by_operation = vec![String::new(); OPERATIONS.len()];
    for b in (0..catalog.types.len()).map(Operand::Element) {
        pair(catalog, a, b, &mut by_operation);
    }
    pair(catalog, a, Operand::Scalar, &mut by_operation);
    let (name, impls) = (element.snake_case_name(), by_operation.concat());
    put!(text, "mod {name} {{ use super::*; {impls} }}");
}

/// Writes the inherent methods and prefix operators of a type.
fn methods(catalog: &Catalog, operand: Operand, examples: &Examples, text: &mut String) {
    let Some(element) = catalog.element(operand) else {
        return;
    };
    let name = &element.name;
    let mut traits = String::new();
    put!(text, "impl<T: Scalar> {name}<T> {{");
    for operation in OPERATIONS {
        let (method, summary) = (operation.name, operation.summary);
        let example = examples.doc(format_args!("{name}::{method}"));
        match operation.style {
            Style::Binary(_) if operation.definition == Definition::Transform => {}
            Style::Binary(bound) => put!(text, "/// {summary}
                ///
                /// Computes `{}`. Each impl of `{bound}` gives its operation count.
                {example} #[inline] #[must_use]
                pub fn {method}<R>(self, rhs: R) -> <Self as {bound}<R>>::Output where Self: {bound}<R> {{
                    {bound}::{method}(self, rhs)
                }}", operation.notation),
            Style::Unary | Style::Prefix(_) => {
                let Some(kernel) = catalog.kernel(operation, &[operand]) else { continue };
                let parameters = [("self", operand)];
                let function = Function::new(catalog, &kernel, &parameters);
                let output = type_name(catalog, kernel.output);
                let body = forms::body(catalog, operation, &parameters, &kernel, &function);
                let count = function.doc(operation.notation);
                if let Style::Prefix(bound) = operation.style {
                    put!(traits, "impl<T: Scalar> {bound} for {name}<T> {{
                        type Output = {output};
                        {count} #[inline] fn {method}(self) -> {output} {{ {body} }}
                    }}");
                    continue;
                }
                let bound = function.scalar_bound();
                let clause = if bound == "Scalar" { String::new() } else { format!("where T: {bound}") };
                put!(text, "/// {summary}\n///
                    {count} {example} #[inline] #[must_use] pub fn {method}(self) -> {output} {clause} {{ {body} }}");
                if operation.definition == Definition::Inverse {
                    put!(traits, "runtime::__pga_invertible! {{ {name} -> {output} }}");
                } else if method == "dual" {
                    put!(traits, "impl<T: Scalar> Not for {name}<T> {{
                        type Output = {output};
                        #[inline] fn not(self) -> {output} {{ self.dual() }}
                    }}");
                }
            }
            Style::Infix(_) | Style::Internal => {}
        }
    }
    put!(text, "}}\n{traits}");
    if !has_own_subtraction(element) {
        put!(text, "runtime::__pga_inverse_operator! {{ Sub {name} }}");
    }
    if name == "DualNumber" {
        let divisors: Vec<&str> = catalog
            .types
            .iter()
            .map(|other| other.name.as_str())
            .collect();
        put!(
            text,
            "runtime::__pga_inverse_operator! {{ Div {name} by T, {}<T> }}",
            divisors.join("<T>, ")
        );
    } else {
        put!(text, "runtime::__pga_inverse_operator! {{ Div {name} }}");
    }
    put!(
        text,
        "runtime::__pga_inverse_operator! {{ Subtrahend {name} }}"
    );
}

/// Fixed components can cancel in a difference, and nested dual numbers need room for further impls.
fn has_own_subtraction(element: &Type) -> bool {
    element.fixed.is_some() || element.name == "DualNumber"
}

/// Writes `transform` for each type that has it, in a block of its own to lead that type's docs.
pub fn transforms(catalog: &Catalog, examples: &Examples, text: &mut String) {
    let summary = Operation::named("transform").map_or("", |(_, operation)| operation.summary);
    for element in catalog
        .types
        .iter()
        .filter(|element| element.role != Role::None)
    {
        put!(text, "impl<T: Scalar> {}<T> {{", element.name);
        let example = examples.doc(format_args!("{}::transform", element.name));
        transform_methods(element.role, summary, &example, text);
        put!(text, "}}");
    }
}

fn transform_methods(role: Role, summary: &str, example: &str, text: &mut String) {
    let (details, check) = match role {
        Role::None => return,
        Role::Motion => (
            "It takes `self` to be of unit norm.\n///\n/// # Panics\n///
             /// In a debug build, if `self` is far from unit. Call `normalized()` first.",
            "if cfg!(debug_assertions) { runtime::__private::assert_unit(self); }",
        ),
        Role::Mirror => (
            "`self` need not be normalised. Points keep their weight; directions and normals are mirrored.",
            "",
        ),
    };
    put!(
        text,
        "/// {summary}\n///\n/// {details}
        {example} #[inline(always)] #[must_use] #[track_caller]
        pub fn transform<X>(self, rhs: X) -> X where Self: Transform<X> {{
            {check} Transform::transform(self, rhs)
        }}"
    );
}

/// Writes every operation on `a` and `b`, each to its own text.
fn pair(catalog: &Catalog, a: Operand, b: Operand, by_operation: &mut [String]) {
    let parameters = [("self", a), ("rhs", b)];
    let (left, right) = (type_name(catalog, a), type_name(catalog, b));
    // The path and the body of each so far, since two operations often agree on a pair.
    let mut written: Vec<(String, String)> = Vec::new();
    for (operation, text) in OPERATIONS.iter().zip(by_operation) {
        let Some((bound, method)) = implemented_as(catalog, operation, [a, b]) else {
            continue;
        };
        let Some(kernel) = catalog.kernel(operation, &[a, b]) else {
            continue;
        };
        let function = Function::new(catalog, &kernel, &parameters);
        let output = type_name(catalog, kernel.output);
        put!(
            text,
            "impl<T: {}> {bound}<{right}> for {left} {{",
            function.scalar_bound()
        );
        if operation.definition != Definition::Transform {
            put!(text, "type Output = {output};");
        }
        let path = format!("{bound}::{method}");
        let call = match written
            .iter()
            .find(|(_, earlier)| *earlier == function.body)
        {
            _ if function.body.len() <= LONGEST_INLINE => None,
            Some((earlier, _)) => Some(format!("{earlier}(self, rhs)")),
            None => split::body(catalog, operation, &path, [a, b], kernel.output),
        };
        let body = call
            .unwrap_or_else(|| forms::body(catalog, operation, &parameters, &kernel, &function));
        // Slice operations need these inlined, to compile them for the CPU that they detect.
        let inline = if forms::is_motion(catalog, operation, [a, b]) {
            "#[inline(always)]"
        } else {
            "#[inline]"
        };
        let rhs = if body.contains("rhs") { "rhs" } else { "_" };
        let count = function.doc(operation.notation);
        put!(
            text,
            "{count} {inline} fn {method}(self, {rhs}: {right}) -> {output} {{ {body} }} }}"
        );
        if matches!(operation.definition, Definition::Product(_)) {
            written.push((path, function.body));
        }
    }
}

/// The trait and method of an operation on this pair, unless a blanket impl of the runtime covers it.
fn implemented_as(
    catalog: &Catalog,
    operation: &Operation,
    [a, b]: [Operand; 2],
) -> Option<(&'static str, &'static str)> {
    match operation.style {
        Style::Infix("Div") => {
            (b == Operand::Scalar).then_some(("DivideByScalar", "divide_by_scalar"))
        }
        Style::Infix("Sub") if !has_own_subtraction(catalog.element(a)?) => None,
        Style::Infix(bound) | Style::Binary(bound) => Some((bound, operation.name)),
        _ => None,
    }
}
