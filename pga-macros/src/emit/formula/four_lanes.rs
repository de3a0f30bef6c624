//! The four-lane form of a formula.

use super::Writer;
use crate::catalog::Role;
use crate::catalog::formula::Shape;
use crate::emit::packed;
use crate::emit::printer::constant;
use crate::optimize::{Program, lanes};
use crate::symbolic::Plan;

const QUAD: &str = "__runtime::__private::simd::Quad";

impl Writer<'_> {
    /// Only the operators of motions are packed. Other products are as quick in scalar code.
    fn takes_a_motion(&self) -> bool {
        for shape in self.entry.parameters.iter().flatten() {
            for (_, kind) in shape.leaves("") {
                let element = self.catalog.element(self.library.layouts[kind].operand);
                if element.is_some_and(|element| element.role == Role::Motion) {
                    return true;
                }
            }
        }
        false
    }

    /// An early return that computes the formula in registers, where that beats `scalar`.
    pub(super) fn packed_branch(
        &self,
        plan: &Plan,
        scalar: &Program,
        result: &Shape,
    ) -> Option<String> {
        if !self.takes_a_motion() || !packed::is_worth_trying(scalar.cost) {
            return None;
        }
        let program = lanes::pack_plan(&self.catalog.basis, plan, &packed::homes(self.catalog)?)?;
        // A single number is summed across its register, which is slower than its count suggests.
        let is_narrow = program.outputs.len() == 1
            && 2 * program.cost() > scalar.cost.multiplications + scalar.cost.additions;
        if is_narrow || !packed::is_faster(&program, scalar.cost) {
            return None;
        }
        let paths = self.parameter_paths();
        let input = |parameter: usize, field: usize| (paths[parameter][field].clone(), None);
        let (bindings, lanes) = packed::print(&program, QUAD, &input, &self.suffix);
        let (mut outputs, mut lanes) = (plan.outputs.iter(), lanes.into_iter());
        let value = self.literal(result, &mut || {
            let known = outputs.next().and_then(|output| output.1.as_constant());
            known
                .map(|value| constant(value, scalar.is_for_floats))
                .or_else(|| lanes.next())
                .unwrap_or_default()
        });
        Some(format!("if T::__PACKS {{ {bindings} return {value}; }}"))
    }
}
