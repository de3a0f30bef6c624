//! The four-lane form of a kernel, where that is the quicker one.

use super::lane_printer::{self, Field, Printed, Style};
use super::program::{Function, Parameter};
use super::put;
use crate::algebra::Blade;
use crate::catalog::{Body, Catalog, Kernel};
use crate::optimize::lanes::{self, Context, PackedProgram};
use crate::optimize::{Gain, Time};
use crate::symbolic::{Polynomial, Recipe};

/// A kernel in registers.
pub struct Packed {
    /// Holds for the scalar types that are better off without it.
    pub unless: String,
    pub bindings: String,
    pub result: String,
    /// What it first divides by, if it divides.
    pub divisor: Option<String>,
}

impl Packed {
    /// If the kernel `is_motion`, no exact zero depends on how it rounds.
    pub fn new(
        catalog: &Catalog,
        kernel: &Kernel,
        function: &Function,
        parameters: &[Parameter],
        is_motion: bool,
    ) -> Option<Self> {
        let (Body::Unrolled { recipe, outputs }, true) = (&kernel.body, is_wanted(is_motion))
        else {
            return None;
        };
        let for_floats = (!recipe.float_forms.is_empty()).then(|| recipe.for_floats());
        let recipe = for_floats.as_ref().unwrap_or(recipe);
        let output = catalog.element(kernel.output);
        let fields = output.map_or(&[0][..], |output| &output.fields);
        let wanted: Vec<_> = fields.iter().copied().zip(outputs).collect();
        let can_chain = parameters.len() == 2 && kernel.output == parameters[0].1;
        let (program, _, gain) = quicker(
            catalog,
            recipe,
            &wanted,
            function.time?,
            Context {
                can_chain,
                is_motion,
            },
        )?;
        let input = |parameter: usize, field: usize| {
            let (name, operand) = parameters[parameter];
            let Some(element) = catalog.element(operand) else {
                return Field {
                    path: name.to_owned(),
                    element: None,
                    register: None,
                };
            };
            let blade = catalog.basis.name(element.fields[field]);
            Field {
                path: format!("{name}.{blade}"),
                element: Some(name.to_owned()),
                register: Some(format!("{name}_{blade}")),
            }
        };
        let style = Style {
            quad: "Quad",
            suffix: "",
            may_fuse: is_motion,
            is_for_floats: recipe.is_for_floats,
        };
        let Printed {
            bindings,
            values,
            element,
            divisor,
        } = lane_printer::print(&program, &input, &style);
        let result = match (output, element) {
            (None, _) => values.concat(),
            (_, Some(element)) => element,
            (Some(output), None) => {
                let mut text = format!("{} {{", output.name);
                for (&blade, value) in output.fields.iter().zip(values) {
                    put!(text, "{}: {value},", catalog.basis.name(blade));
                }
                text + "}"
            }
        };
        let unless = unless(gain, recipe.is_for_floats);
        Some(Self {
            unless,
            bindings,
            result,
            divisor,
        })
    }

    /// The body `scalar`, and after it this form, which ends in `result`.
    pub fn after(&self, scalar: &str, result: &str) -> String {
        format!(
            "if {} {{ {scalar} }} else {{ {} {result} }}",
            self.unless, self.bindings
        )
    }
}

/// Whether to look for a four-lane form, which takes time to find and to compile.
///
/// Floats run none under debug assertions, which Cargo gives the macro and the runtime alike.
/// Such a build gets only those of motions, so that `cargo expand` shows them.
pub fn is_wanted(is_motion: bool) -> bool {
    is_motion || !cfg!(debug_assertions)
}

/// The four-lane program for `outputs`, if it is quicker than the one that takes `scalar`.
pub fn quicker(
    catalog: &Catalog,
    recipe: &Recipe,
    outputs: &[(Blade, &Polynomial)],
    scalar: Time,
    context: Context,
) -> Option<(PackedProgram, Time, Gain)> {
    let homes = catalog.homes.as_ref()?;
    let (program, time) = lanes::pack(recipe, outputs, homes, context)?;
    Some((program, time, time.gain_over(scalar)?))
}

/// The condition under which a scalar type goes without a four-lane form.
fn unless(gain: Gain, is_for_floats: bool) -> String {
    let packs = match gain {
        Gain::All => "T::__PACKS",
        Gain::Narrow => "T::__PACKS_IN_ONE",
    };
    if is_for_floats {
        format!("!{packs} || !T::__ROUNDS")
    } else {
        format!("!{packs}")
    }
}
