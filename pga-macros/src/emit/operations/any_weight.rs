//! Guards for the kernels that divide by a squared weight, which could overflow or underflow.

use crate::catalog::{Body, Definition, Kernel, Operand, Operation, Role, Type};
use crate::emit::program::Function;

/// The body of `function`, made right at any weight of its first operand, `element`.
pub fn body(operation: &Operation, element: &Type, kernel: &Kernel, function: &Function) -> String {
    let divides = element.fixed.is_none() && function.scalar_bound() == "Real";
    match operation.definition {
        Definition::Transform if divides && element.role == Role::Mirror => format!(
            "let mirror = runtime::__private::range::moderate_weight(self, self.norm_squared()); {}",
            function.body.replace("self", "mirror")
        ),
        Definition::Inverse if divides && squares_its_operand(element, kernel) => format!(
            "runtime::__private::range::inverse(self, self.norm_squared(), #[inline(always)] |x| {{ {} }})",
            function.body.replace("self", "x")
        ),
        _ => function.body.clone(),
    }
}

/// The runtime's inverses guard themselves, and that of a number divides by the number itself.
fn squares_its_operand(element: &Type, kernel: &Kernel) -> bool {
    matches!(kernel.body, Body::Unrolled { .. })
        && kernel.output != Operand::Scalar
        && element.name != "DualNumber"
}
