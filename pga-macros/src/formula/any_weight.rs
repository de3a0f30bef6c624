//! Guards for the operations that divide by a squared weight, which could overflow or underflow.

use proc_macro2::Span;

use super::{Fusion, Shape, Typed};
use crate::catalog::{Definition, Role};
use crate::symbolic::Facts;

impl Fusion<'_> {
    /// The first operand of an operation that is written out, made safe to square if it must be.
    pub(super) fn guarded(
        &mut self,
        definition: Definition,
        operand: &Typed,
        span: Span,
    ) -> Result<Typed, String> {
        let kind = self.built_in(operand.kind);
        let components = operand.element().components().iter();
        let mut weights = components.filter(|(blade, _)| !self.catalog.basis.is_ideal(*blade));
        // A number, dual or not, is inverted with no square.
        let squares_unknown = weights.any(|(blade, x)| *blade != 0 && x.as_constant().is_none());
        let is_safe =
            operand.value.is_unit || self.layout(kind).fixed.is_some() || !squares_unknown;
        let (function, facts) = match definition {
            _ if is_safe => return Ok(operand.clone()),
            Definition::Transform if self.role(kind) == Role::Mirror => {
                ("moderated", self.proportional(kind, kind))
            }
            // A rescaled inverse would hide from the proofs that it undoes its operand.
            Definition::Inverse => ("squarable", Facts::Equal),
            _ => return Ok(operand.clone()),
        };
        let path = format!("__runtime::__private::range::{function}");
        let result = self.call_opaque(path, &[operand], Shape::Element(kind, span), facts, true)?;
        result.typed().cloned()
    }
}
