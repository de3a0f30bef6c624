//! The methods and trait impls of every operation in the catalog.

mod packed;

use super::program::Function;
use super::{put, type_name};
use crate::catalog::{Catalog, Definition, Kernel, OPERATIONS, Operand, Operation, Role, Style};

pub fn all(catalog: &Catalog, text: &mut String) {
    let elements = || (0..catalog.types.len()).map(Operand::Element);
    let inverses: Vec<_> = elements()
        .map(|element| methods(catalog, element, text))
        .collect();
    for a in elements() {
        for b in elements().chain([Operand::Scalar]) {
            let inverse = match b {
                Operand::Scalar => None,
                Operand::Element(index) => inverses[index],
            };
            pair(catalog, a, b, inverse, text);
        }
    }
}

/// Writes the inherent methods and prefix operators of a type, and gives the type of its inverse.
fn methods(catalog: &Catalog, operand: Operand, text: &mut String) -> Option<Operand> {
    let element = catalog.element(operand)?;
    let (name, mut inverse) = (&element.name, None);
    let mut traits = String::new();
    put!(text, "impl<T: Scalar> {name}<T> {{");
    for operation in OPERATIONS {
        let (method, summary) = (operation.name, operation.summary);
        match operation.style {
            Style::Binary(_) if operation.definition == Definition::Transform => {
                transform_methods(element.role, summary, text);
            }
            Style::Binary(bound) => put!(text, "/// {summary}
                ///
                /// Computes `{}`. Each impl of `{bound}` gives its operation count.
                #[inline] #[must_use]
                pub fn {method}<R>(self, rhs: R) -> <Self as {bound}<R>>::Output where Self: {bound}<R> {{
                    {bound}::{method}(self, rhs)
                }}", operation.notation),
            Style::Unary | Style::Prefix(_) => {
                let Some(kernel) = catalog.kernel(operation, &[operand]) else { continue };
                let function = Function::new(catalog, &kernel, &[("self", operand)]);
                let (output, body) = (type_name(catalog, kernel.output), &function.body);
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
                    {count} #[inline] #[must_use] pub fn {method}(self) -> {output} {clause} {{ {body} }}");
                if operation.definition == Definition::Inverse {
                    inverse = Some(kernel.output);
                    put!(traits, "runtime::__pga_invertible! {{ {name} -> {output} }}");
                } else if method == "dual" {
                    put!(traits, "impl<T: Scalar> Not for {name}<T> {{
                        type Output = {output};
                        #[inline] fn not(self) -> {output} {{ self.dual() }}
                    }}");
                }
            }
            Style::Private(types, operands) if types.contains(&name.as_str()) => {
                private_method(catalog, operation, &[("self", operand), ("rhs", operand)][..operands], text);
            }
            Style::Infix(_) | Style::Internal | Style::Private(..) => {}
        }
    }
    put!(text, "}}\n{traits}");
    inverse
}

fn private_method(
    catalog: &Catalog,
    operation: &Operation,
    parameters: &[(&str, Operand)],
    text: &mut String,
) {
    let signature = catalog.basis.signature;
    let operands: Vec<Operand> = parameters.iter().map(|parameter| parameter.1).collect();
    let is_wanted = signature.is_euclidean() && matches!(signature.p, 2 | 3);
    let Some(kernel) = is_wanted
        .then(|| catalog.kernel(operation, &operands))
        .flatten()
    else {
        return;
    };
    let function = Function::new(catalog, &kernel, parameters);
    let rhs = if parameters.len() == 2 {
        ", rhs: Self"
    } else {
        ""
    };
    put!(
        text,
        "/// {}\n///\n{} #[inline(always)] fn {}(self{rhs}) -> {} {{ {} }}",
        operation.summary,
        function.doc(operation.notation),
        operation.name,
        type_name(catalog, kernel.output),
        function.body
    );
}

fn transform_methods(role: Role, summary: &str, text: &mut String) {
    let (details, check) = match role {
        Role::None => return,
        Role::Motion => (
            "It takes `self` to be of unit norm.\n///\n/// # Panics\n///
             /// In a debug build, if `self` is far from unit. Call `normalized()` first.",
            "if cfg!(debug_assertions) { runtime::__private::assert_unit(|| self.norm_squared()); }",
        ),
        Role::Mirror => (
            "`self` need not be normalised. Points keep their weight; directions and normals are mirrored.",
            "",
        ),
    };
    put!(
        text,
        "/// {summary}\n///\n/// {details}
        #[inline(always)] #[must_use] #[track_caller]
        pub fn transform<X>(self, rhs: X) -> X where Self: Transform<X> {{
            self.assert_can_transform(); Transform::transform(self, rhs)
        }}
        #[inline(always)] #[track_caller] fn assert_can_transform(self) {{ {check} }}"
    );
}

/// Writes every operation on `a` and `b`.
fn pair(
    catalog: &Catalog,
    a: Operand,
    b: Operand,
    inverse_of_b: Option<Operand>,
    text: &mut String,
) {
    let (left, right) = (type_name(catalog, a), type_name(catalog, b));
    for operation in OPERATIONS {
        let (Style::Infix(bound) | Style::Binary(bound)) = operation.style else {
            continue;
        };
        if operation.definition == Definition::Quotient && b != Operand::Scalar {
            if let Some(inverse) = inverse_of_b {
                quotient(catalog, [a, b, inverse], text);
            }
            continue;
        }
        let Some(kernel) = catalog.kernel(operation, &[a, b]) else {
            continue;
        };
        let function = Function::new(catalog, &kernel, &[("self", a), ("rhs", b)]);
        let output = type_name(catalog, kernel.output);
        put!(
            text,
            "impl<T: {}> {bound}<{right}> for {left} {{",
            function.scalar_bound()
        );
        if operation.definition != Definition::Transform {
            put!(text, "type Output = {output};");
        }
        let (count, method) = (function.doc(operation.notation), operation.name);
        let rhs = function.parameter_name(1);
        let is_hot = packed::is_hot(catalog, operation, [a, b]);
        let packed = is_hot
            .then(|| packed::branch(catalog, &kernel, [a, b]))
            .flatten()
            .unwrap_or_default();
        // Slice operations need these inlined, to compile them for the CPU that they detect.
        let inline = if is_hot {
            "#[inline(always)]"
        } else {
            "#[inline]"
        };
        put!(
            text,
            "{count} {inline} fn {method}(self, {rhs}: {right}) -> {output} {{ {packed} {} }} }}",
            function.body
        );
    }
}

fn quotient(catalog: &Catalog, [a, b, inverse]: [Operand; 3], text: &mut String) {
    let product = Operation::named("mul").and_then(|(_, mul)| catalog.kernel(mul, &[a, inverse]));
    let Some(Kernel { output, .. }) = product else {
        return;
    };
    let [left, right, output] = [a, b, output].map(|operand| type_name(catalog, operand));
    put!(
        text,
        "impl<T: Real> Div<{right}> for {left} {{
        type Output = {output};
        /// Computes `a b⁻¹`: an inverse and a geometric product.
        #[inline] fn div(self, rhs: {right}) -> {output} {{ self.mul(rhs.inverse()) }}
    }}"
    );
}
