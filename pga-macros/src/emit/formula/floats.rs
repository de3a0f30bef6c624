//! The form of a formula for scalars that round, where it has a join that differs on them.

use std::rc::Rc;

use proc_macro2::TokenStream;

use super::Writer;
use crate::formula::{Bound, Shape};
use crate::optimize::{Cost, Program, Programs};
use crate::symbolic::Plan;

pub(super) struct FloatForm {
    /// It has the four-lane form too.
    pub body: TokenStream,
    pub cost: Cost,
    pub bound: Bound,
}

impl Writer<'_> {
    /// Gives `None` if floats would run the same code as integers.
    pub(super) fn float_form(
        &self,
        exact: &Rc<Plan>,
        programs: &mut Programs,
        result: &Shape,
    ) -> Option<FloatForm> {
        let plan = exact.for_floats()?;
        let program = Program::of_plan(plan, programs);
        let body = self.scalar_body(plan, &program, result);
        let exact = self.scalar_body(exact, &Program::of_plan(exact, programs), result);
        if body.to_string() == exact.to_string() {
            return None;
        }
        Some(FloatForm {
            body: self.with_lanes(body, (plan, &program), programs, result),
            cost: program.cost,
            bound: self.bound(plan, &program),
        })
    }
}
