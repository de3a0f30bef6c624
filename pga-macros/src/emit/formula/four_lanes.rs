//! The four-lane form of a formula.

use proc_macro2::TokenStream;
use quote::quote;

use super::Writer;
use crate::catalog::Role;
use crate::emit::lane_printer::{self, Field};
use crate::emit::printer::constant;
use crate::emit::{lex, packed};
use crate::formula::Shape;
use crate::optimize::{Program, lanes};
use crate::symbolic::Plan;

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

    /// The `body` of `scalar`, and after it the formula in registers, where that is the faster way.
    pub(super) fn with_lanes(
        &self,
        body: TokenStream,
        plan: &Plan,
        scalar: &Program,
        result: &Shape,
    ) -> TokenStream {
        match self.packed_body(plan, scalar, result).as_deref().map(lex) {
            Some(packed) => quote!(if !T::__PACKS { #body } else { #packed }),
            None => body,
        }
    }

    fn packed_body(&self, plan: &Plan, scalar: &Program, result: &Shape) -> Option<String> {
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
        let input = |parameter: usize, field: usize| {
            let path = paths[parameter][field].clone();
            let register = self.register_name(&path);
            Field { path, register }
        };
        let (bindings, lanes) = lane_printer::print(&program, "__Quad", &input, &self.suffix);
        let (mut outputs, mut lanes) = (plan.outputs.iter(), lanes.into_iter());
        let value = self.literal(result, &mut || {
            let known = outputs.next().and_then(|output| output.1.as_constant());
            known
                .map(|value| constant(value, scalar.is_for_floats))
                .or_else(|| lanes.next())
                .unwrap_or_default()
        });
        Some(format!(
            "use __runtime::__private::simd::Quad as __Quad; {bindings} {value}"
        ))
    }

    /// `m_e23` for the path `m.e23`, unless that or a shuffle of it could hide a parameter.
    fn register_name(&self, path: &str) -> Option<String> {
        let (parameter, field) = path.split_once('.')?;
        let is_word = |text: &str| text.bytes().all(|byte| byte.is_ascii_alphanumeric());
        let name = format!("{parameter}_{field}");
        let is_free = !self.names.iter().any(|other| other.contains(&name));
        (is_word(parameter) && is_word(field) && is_free).then_some(name)
    }
}
