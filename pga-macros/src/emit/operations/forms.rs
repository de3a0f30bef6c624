//! The body of a kernel: its scalar form, its four-lane form, and its guard against extreme weights.

use crate::catalog::{Body, Catalog, Definition, Kernel, Operand, Operation, Role, Type};
use crate::emit::packed::Packed;
use crate::emit::program::{Function, Parameter};

/// The whole body of `function`, which is the `kernel` of `operation`.
pub fn body(
    catalog: &Catalog,
    operation: &Operation,
    parameters: &[Parameter],
    kernel: &Kernel,
    function: &Function,
) -> String {
    let operands = [parameters[0].1, parameters[parameters.len() - 1].1];
    let is_motion = is_motion(catalog, operation, operands);
    let packed = Packed::new(catalog, kernel, function, parameters, is_motion);
    let scalar = &function.body;
    let element = catalog.element(operands[0]);
    let Some((guard, name)) = element.and_then(|e| guard(operation, e, kernel, function)) else {
        return packed.map_or_else(|| scalar.clone(), |form| form.after(scalar, &form.result));
    };
    let mut forms = format!("({{ {scalar} }}, self.norm_squared())");
    if let Some(form) = packed
        && let Some(divisor) = &form.divisor
    {
        forms = form.after(&forms, &format!("({}, {divisor})", form.result));
    }
    let (forms, rhs) = (
        forms.replace("self", name),
        if parameters.len() == 2 { ", rhs" } else { "" },
    );
    format!(
        "runtime::__private::range::{guard}(self{rhs}, #[inline(always)] |{name}{rhs}| {forms})"
    )
}

/// Whether this composes two motions or moves a flat, in an algebra that has four-lane forms.
///
/// No exact zero depends on how these round, and the slice operations are made of them.
pub fn is_motion(catalog: &Catalog, operation: &Operation, operands: [Operand; 2]) -> bool {
    let [Some(a), Some(b)] = operands.map(|operand| catalog.element(operand)) else {
        return false;
    };
    a.role == Role::Motion
        && catalog.homes.is_some()
        && match operation.definition {
            Definition::Transform => b.grade().is_some(),
            _ => operation.name == "mul" && b.role == Role::Motion,
        }
}

/// If it divides by the squared weight of `element`, which could overflow or underflow: the
/// runtime's function that sees to that, and a name for the rescaled operand.
fn guard(
    operation: &Operation,
    element: &Type,
    kernel: &Kernel,
    function: &Function,
) -> Option<(&'static str, &'static str)> {
    match operation.definition {
        _ if element.fixed.is_some() || function.scalar_bound() != "Real" => None,
        Definition::Transform if element.role == Role::Mirror => Some(("mirrored", "mirror")),
        Definition::Inverse if squares_its_operand(element, kernel) => Some(("inverse", "x")),
        _ => None,
    }
}

/// The runtime's inverses guard themselves, and that of a number divides by the number itself.
fn squares_its_operand(element: &Type, kernel: &Kernel) -> bool {
    matches!(kernel.body, Body::Unrolled { .. })
        && kernel.output != Operand::Scalar
        && element.name != "DualNumber"
}
