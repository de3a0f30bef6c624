//! The form of a formula for scalars that round, where it has a join that differs on them.

use std::rc::Rc;

use proc_macro2::TokenStream;
use quote::quote;

use super::Writer;
use crate::catalog::formula::Shape;
use crate::emit::lex;
use crate::optimize::{Cost, Program, Programs};
use crate::symbolic::Plan;

pub(super) struct FloatBranch {
    /// An early return, which has the four-lane form too.
    pub branch: TokenStream,
    pub cost: Cost,
    pub needs_reals: bool,
}

impl Writer<'_> {
    /// Gives `None` if floats would run the same code as integers.
    pub(super) fn float_branch(
        &self,
        exact: &Rc<Plan>,
        programs: &mut Programs,
        result: &Shape,
    ) -> Option<FloatBranch> {
        let plan = exact.for_floats()?;
        let program = Program::of_plan(plan, programs);
        let body = self.scalar_body(plan, &program, result, "return ");
        let exact = self.scalar_body(exact, &Program::of_plan(exact, programs), result, "return ");
        if body.to_string() == exact.to_string() {
            return None;
        }
        let packed = lex(&self
            .packed_branch(plan, &program, result)
            .unwrap_or_default());
        Some(FloatBranch {
            branch: quote!(if T::__ROUNDS { #packed #body; }),
            cost: program.cost,
            needs_reals: self.needs_reals(plan, &program),
        })
    }

    /// The statements of a program, and then `keyword` and its result.
    pub(super) fn scalar_body(
        &self,
        plan: &Plan,
        program: &Program,
        result: &Shape,
        keyword: &str,
    ) -> TokenStream {
        self.statements(plan, program, &|printer| {
            printer.text += keyword;
            self.value(printer, result, &mut &program.outputs[..]);
        })
    }
}
