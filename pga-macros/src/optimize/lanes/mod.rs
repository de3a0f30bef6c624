//! Packs a recipe into four-lane multiplies, shuffles and sign flips.
//!
//! The components of each stage share registers. The terms of a register's four
//! polynomials are laid out in rows, each the product of two shuffled registers.

mod arrange;
mod builder;
mod program;
mod stage;
#[cfg(feature = "formulas")]
mod whole;

pub use program::{Instruction, Lanes, Output, PackedProgram, Register};
#[cfg(feature = "formulas")]
pub use whole::pack_plan;

use super::lower::needed_variables;
use super::speed::Time;
use crate::algebra::Blade;
use crate::catalog::Home;
use crate::symbolic::{Polynomial, Recipe, Source, Step};
use builder::Builder;

/// One number that a stage computes.
#[derive(Clone, Copy)]
struct Component<'a> {
    polynomial: &'a Polynomial,
    home: Home,
    /// The register of the stage that it goes in, and the lane.
    slot: (usize, usize),
}

impl<'a> Component<'a> {
    fn at_home(polynomial: &'a Polynomial, home: Home) -> Self {
        Self {
            polynomial,
            home,
            slot: (home.register, home.lane),
        }
    }
}

/// What is known of a kernel beyond its terms.
#[derive(Clone, Copy, Default)]
pub struct Context {
    /// Whether its result has the type of its first parameter.
    pub can_chain: bool,
    /// Whether it composes two motions, or moves a flat by a unit one.
    pub is_motion: bool,
}

/// A program, and how long it takes.
pub type Timed = (PackedProgram, Time);

/// The quickest packing of `outputs`, each with its blade, if they are at most bilinear by stages.
///
/// `homes` has an entry for each blade.
pub fn pack(
    recipe: &Recipe,
    outputs: &[(Blade, &Polynomial)],
    homes: &[Home],
    context: Context,
) -> Option<Timed> {
    let (mut at_home, mut as_stored) = (Vec::new(), Vec::new());
    let mut is_stored_at_home = true;
    for (field, &(blade, polynomial)) in outputs.iter().enumerate() {
        if polynomial.as_constant().is_none() {
            let component = Component::at_home(polynomial, homes[blade]);
            let slot = (field / 4, field % 4);
            is_stored_at_home &= slot.1 == component.slot.1;
            at_home.push(component);
            as_stored.push(Component { slot, ..component });
        }
    }
    let finish = |mut builder: Builder, last: &[Component]| {
        let mut places = stage::stage(&mut builder, last, None, false)?.into_iter();
        let mut results = Vec::new();
        for (_, polynomial) in outputs {
            results.push(match polynomial.as_constant() {
                Some(constant) => Output::Constant(constant),
                None => {
                    let place = places.next()?;
                    let value = (place.register, false);
                    let (register, _) = builder.flipped(value, 0b1111 * u8::from(place.negated));
                    Output::Lane(register, place.lane)
                }
            });
        }
        builder.gather(&mut results);
        Some(builder.finish(results))
    };
    let packing = Packing::new(recipe, outputs.iter().map(|output| output.1), homes);
    let pack = |choices: &[usize]| {
        let mut best = None;
        for builder in packing.stages(choices, context) {
            if !is_stored_at_home {
                keep_quicker(&mut best, finish(builder.clone(), &as_stored));
            }
            keep_quicker(&mut best, finish(builder, &at_home));
        }
        best
    };
    let choices = vec![0; recipe.stages.len()];
    improve(recipe, pack(&choices), choices, usize::MAX, &pack)
}

/// Tries other forms, at most `trials` of them, and keeps each that makes the program quicker.
fn improve(
    recipe: &Recipe,
    mut best: Option<Timed>,
    mut choices: Vec<usize>,
    mut trials: usize,
    pack: &dyn Fn(&[usize]) -> Option<Timed>,
) -> Option<Timed> {
    for (stage, step) in recipe.stages.iter().enumerate() {
        let Step::Forms(forms) = step else { continue };
        let first = choices[stage];
        for form in 0..forms.len() {
            if form == first || trials == 0 {
                continue;
            }
            trials -= 1;
            let previous = std::mem::replace(&mut choices[stage], form);
            if !keep_quicker(&mut best, pack(&choices)) {
                choices[stage] = previous;
            }
        }
    }
    best
}

/// Puts `trial` in `best` if it is quicker, and says whether it is.
fn keep_quicker(best: &mut Option<Timed>, trial: Option<Timed>) -> bool {
    let is_quicker = match (&trial, &*best) {
        (Some(trial), Some(best)) => trial.1.narrow < best.1.narrow,
        (trial, _) => trial.is_some(),
    };
    if is_quicker {
        *best = trial;
    }
    is_quicker
}

/// What all packings of one recipe have in common.
struct Packing<'a> {
    recipe: &'a Recipe,
    outputs: Vec<Polynomial>,
    /// The home of each variable.
    homes: Vec<Home>,
    /// The variables of each parameter.
    parameters: Vec<Vec<usize>>,
}

impl<'a> Packing<'a> {
    fn new(
        recipe: &'a Recipe,
        outputs: impl Iterator<Item = &'a Polynomial>,
        by_blade: &[Home],
    ) -> Self {
        let (mut homes, mut parameters) = (Vec::new(), Vec::<Vec<usize>>::new());
        for &(source, blade) in &recipe.variables {
            if let Source::Input { parameter, .. } = source {
                while parameters.len() <= parameter {
                    parameters.push(Vec::new());
                }
                parameters[parameter].push(homes.len());
            }
            homes.push(by_blade[blade]);
        }
        Self {
            recipe,
            outputs: outputs.cloned().collect(),
            homes,
            parameters,
        }
    }

    /// Each way to pack the stages that the outputs need, in the forms that `choices` gives.
    fn stages(&self, choices: &[usize], context: Context) -> Vec<Builder<'_>> {
        let recipe = self.recipe;
        let needed = needed_variables(recipe, choices, &self.outputs);
        let mut stages = vec![(Vec::new(), Vec::new()); recipe.stages.len()];
        for (variable, &(source, _)) in recipe.variables.iter().enumerate() {
            if let (true, Source::Stage { stage, component }) = (needed[variable], source) {
                let polynomial = match &recipe.stages[stage] {
                    Step::Forms(forms) => &forms[choices[stage]][component],
                    Step::Quotients { numerators, .. } => &numerators[component],
                };
                stages[stage].0.push(variable);
                let component = Component::at_home(polynomial, self.homes[variable]);
                stages[stage].1.push(component);
            }
        }
        let attempt = |share_registers, regroup| {
            let mut builder = Builder::new(&self.homes, recipe.is_for_floats);
            builder.is_unit_motion = context.is_motion;
            for (parameter, variables) in self.parameters.iter().enumerate() {
                builder.load(parameter, variables);
                if regroup {
                    builder.regroup(variables);
                }
            }
            // Only a single product is likely to be a link in a chain.
            if context.can_chain && stages.is_empty() {
                for &variable in &self.parameters[0] {
                    let register = builder.places[variable].register;
                    builder.carried.push((self.homes[variable].blade, register));
                }
            }
            for ((variables, components), step) in stages.iter().zip(&recipe.stages) {
                let divisor = match step {
                    _ if variables.is_empty() => continue,
                    Step::Forms(_) => None,
                    Step::Quotients { denominator, .. } => Some(denominator),
                };
                let places = stage::stage(&mut builder, components, divisor, share_registers)?;
                for (&variable, place) in variables.iter().zip(places) {
                    builder.places[variable] = place;
                }
            }
            Some(builder)
        };
        let can_share = stages.iter().any(|(_, components)| {
            let count = |share| stage::registers(components, share).map(|quads| quads.len());
            components.len() > 1 && count(true) < count(false)
        });
        let is_split = |fields: &Vec<usize>| {
            let register = |field: usize| fields.get(field).map(|&v| self.homes[v].register);
            register(4).is_some() && register(4) == register(3)
        };
        let can_regroup = self.parameters.iter().any(is_split);
        let mut builders = Vec::new();
        for (share, regroup) in [(false, false), (false, true), (true, false), (true, true)] {
            if (can_share || !share) && (can_regroup || !regroup) {
                builders.extend(attempt(share, regroup));
            }
        }
        builders
    }
}
