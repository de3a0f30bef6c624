//! The forms of a formula for scalars that have four-lane registers.

use std::ops::Add;
use std::rc::Rc;

use proc_macro2::TokenStream;
use quote::quote;

use super::Writer;
use crate::emit::lane_printer::{self, Field, Printed, Style};
use crate::emit::{lex, packed};
use crate::formula::{SCALAR, Shape};
use crate::optimize::{Program, Programs, Time, lanes, time_to_beat};
use crate::symbolic::{Call, Part, Plan};

/// The ways to run a formula.
#[derive(Clone, Copy, PartialEq)]
enum Form {
    Scalar,
    /// All of it in registers.
    Packed,
    /// With a call of each operator that has a four-lane form.
    Operators,
}

impl Writer<'_> {
    /// The `body` of `scalar`, and after it each other form that is the quickest for some scalars.
    pub(super) fn with_lanes(
        &self,
        body: TokenStream,
        (plan, scalar): (&Plan, &Program),
        programs: &mut Programs,
        result: &Shape,
    ) -> TokenStream {
        let (Some(homes), true) = (
            &self.catalog.homes,
            packed::is_wanted(self.takes_a_motion()),
        ) else {
            return body;
        };
        let own = Time::of_scalar(scalar);
        let packed = time_to_beat(scalar)
            .filter(|_| !self.has_masks())
            .and_then(|_| lanes::pack_plan(plan, homes, self.is_built_in(result)));
        let operators = self
            .by_operators(plan, programs)
            .filter(|(other, program, _)| self.bound(other, program) <= self.bound(plan, scalar));
        // The operators are known to be no slower than themselves, so the others must show a gain.
        let quickest = |of: fn(Time) -> usize| {
            let (fused, fused_time) = match packed {
                Some((_, time)) if time.is_below(own, of) => (Form::Packed, time),
                _ => (Form::Scalar, own),
            };
            match operators {
                Some((.., time)) if !fused_time.is_below(time, of) => Form::Operators,
                _ => fused,
            }
        };
        let written = |form: Form| match (form, &packed, &operators) {
            (Form::Packed, Some((program, _)), _) => {
                lex(&self.packed_body(program, scalar, result))
            }
            (Form::Operators, _, Some((plan, program, _))) => {
                self.scalar_body(plan, program, result)
            }
            _ => body.clone(),
        };
        let (narrow, wide) = (quickest(|time| time.narrow), quickest(|time| time.wide));
        let (in_one, in_two) = (written(narrow), written(wide));
        match wide {
            Form::Scalar if narrow == wide => body,
            Form::Scalar => quote!(if !T::__PACKS_IN_ONE { #body } else { #in_one }),
            _ if narrow == wide => quote!(if !T::__PACKS { #body } else { #in_one }),
            _ => {
                quote!(if !T::__PACKS { #body } else if T::__PACKS_IN_ONE { #in_one } else { #in_two })
            }
        }
    }

    /// The plan that calls each operator that is quicker in lanes, if it has one.
    fn by_operators(
        &self,
        plan: &Plan,
        programs: &mut Programs,
    ) -> Option<(Rc<Plan>, Rc<Program>, Time)> {
        // By function, the time of each operator that is called.
        let mut times = vec![None; self.library.functions.len()];
        let mut is_called = |operator: &Call, part: Option<&Part>| {
            let Some(part) = part else {
                times[operator.function] = Some(Some(Time::of_matrix(operator.blades.len())));
                return true;
            };
            let informed = Time::of_scalar(&Program::of_plan(&part.informed, programs));
            let time = times[operator.function]
                .get_or_insert_with(|| self.time_in_lanes(&part.plain, programs));
            time.is_some_and(|time| time.narrow < informed.narrow)
        };
        let plan = Rc::new(plan.with_operators(&mut is_called)?);
        let time_of = |call: &Call| times[call.function].flatten();
        plan.calls.iter().find_map(time_of)?;
        let program = Program::of_plan(&plan, programs);
        let live = plan.calls.iter().zip(program.live_calls(&plan));
        let called = live.filter_map(|(call, is_live)| time_of(call).filter(|_| is_live));
        let total = called.reduce(Add::add)? + Time::of_arithmetic(program.cost);
        Some((plan, program, total))
    }

    /// How long an operation of the catalog takes, if it has a four-lane form.
    fn time_in_lanes(&self, plan: &Rc<Plan>, programs: &mut Programs) -> Option<Time> {
        let scalar = time_to_beat(&Program::of_plan(plan, programs))?;
        let outputs: Vec<_> = plan
            .outputs
            .iter()
            .map(|(blade, value)| (*blade, value))
            .collect();
        let (_, time, gain) = packed::quicker(
            self.catalog,
            &plan.recipe,
            &outputs,
            scalar,
            lanes::Context::default(),
        )?;
        Some(time.where_gained(gain, scalar))
    }

    /// Whether it is one element of a built-in type.
    fn is_built_in(&self, shape: &Shape) -> bool {
        matches!(*shape, Shape::Element(kind, _) if kind != SCALAR && !self.library.layouts[kind].is_own)
    }

    fn takes_a_motion(&self) -> bool {
        let shapes = self.entry.parameters.iter().flatten();
        shapes
            .flat_map(|shape| shape.leaves(""))
            .any(|(_, kind)| self.is_motion(kind))
    }

    fn packed_body(
        &self,
        program: &lanes::PackedProgram,
        scalar: &Program,
        result: &Shape,
    ) -> String {
        let paths = self.parameter_paths();
        let shapes = self
            .names
            .iter()
            .zip(self.entry.parameters.iter().flatten());
        let leaves: Vec<_> = shapes
            .flat_map(|(name, shape)| shape.leaves(name))
            .collect();
        let input = |parameter: usize, field: usize| {
            let path = paths[parameter][field].clone();
            let register = self.register_name(&path);
            let (leaf, kind) = &leaves[parameter];
            let element = (!self.library.layouts[*kind].is_own).then(|| leaf.clone());
            Field {
                path,
                element,
                register,
            }
        };
        let style = Style {
            quad: "__Quad",
            suffix: &self.suffix,
            may_fuse: self.takes_a_motion(),
            is_for_floats: scalar.is_for_floats,
        };
        let Printed {
            bindings,
            values,
            element,
            ..
        } = lane_printer::print(program, &input, &style);
        let mut values = values.into_iter();
        let value = element
            .filter(|_| self.is_built_in(result))
            .unwrap_or_else(|| self.literal(result, &mut || values.next().unwrap_or_default()));
        format!("use __runtime::__private::simd::Quad as __Quad; {bindings} {value}")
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
