//! Packs a recipe into four-lane multiplies, shuffles and sign flips.
//!
//! The components of each stage share registers. The terms of a register's four
//! polynomials are laid out in rows, each the product of two shuffled registers.

mod builder;
mod rows;
#[cfg(feature = "formulas")]
mod whole;

pub use builder::{Instruction, Register};
#[cfg(feature = "formulas")]
pub use whole::pack_plan;

use super::lower::needed_variables;
use crate::algebra::Blade;
use crate::symbolic::{Polynomial, Recipe, Source, Step};
use builder::Builder;

/// Where a component is best kept: which register of its value, and which lane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Home {
    pub register: usize,
    pub lane: usize,
}

/// A program on four-lane registers.
pub struct PackedProgram {
    /// Instruction i defines register i.
    pub instructions: Vec<Instruction>,
    /// The register and lane of each output.
    pub outputs: Vec<(Register, usize)>,
}

impl PackedProgram {
    /// How often each register is read. An output counts twice, since it is read lane by lane.
    pub fn uses(&self) -> Vec<usize> {
        let mut uses = vec![0; self.instructions.len()];
        self.outputs
            .iter()
            .for_each(|&(register, _)| uses[register] += 2);
        for (register, instruction) in self.instructions.iter().enumerate().rev() {
            match *instruction {
                _ if uses[register] == 0 => {}
                Instruction::Load { .. } => {}
                Instruction::Shuffle(a, _)
                | Instruction::Flip(a, _)
                | Instruction::Scale(a, _)
                | Instruction::Halve(a) => uses[a] += 1,
                Instruction::Add(a, b)
                | Instruction::Subtract(a, b)
                | Instruction::Multiply(a, b) => {
                    uses[a] += 1;
                    uses[b] += 1;
                }
            }
        }
        uses
    }

    /// The number of instructions that the outputs need.
    pub fn cost(&self) -> usize {
        self.uses().into_iter().filter(|&uses| uses > 0).count()
    }
}

/// The cheapest packing of `outputs`, each with its blade, if they are at most bilinear by stages.
pub fn pack(
    recipe: &Recipe,
    outputs: &[(Blade, Polynomial)],
    home: &dyn Fn(Blade) -> Home,
) -> Option<PackedProgram> {
    let polynomials: Vec<Polynomial> = outputs.iter().map(|output| output.1.clone()).collect();
    let last: Vec<_> = outputs
        .iter()
        .map(|(blade, output)| (home(*blade), output))
        .collect();
    let finish = |mut builder: Builder| {
        let mut outputs = Vec::new();
        for mut place in rows::stage(&mut builder, &last, false)? {
            if place.negated {
                place.register = builder.push(Instruction::Flip(place.register, 0b1111));
            }
            outputs.push((place.register, place.lane));
        }
        Some(PackedProgram {
            instructions: builder.instructions,
            outputs,
        })
    };
    let pack = |choices: &[usize]| pack_forms(recipe, choices, &polynomials, home, &finish);
    let choices = vec![0; recipe.stages.len()];
    improve(recipe, pack(&choices), choices, usize::MAX, &pack)
}

/// Tries other forms, at most `trials` of them, and keeps each that makes the program cheaper.
fn improve(
    recipe: &Recipe,
    mut best: Option<PackedProgram>,
    mut choices: Vec<usize>,
    mut trials: usize,
    pack: &dyn Fn(&[usize]) -> Option<PackedProgram>,
) -> Option<PackedProgram> {
    for (stage, step) in recipe.stages.iter().enumerate() {
        let Step::Forms(forms) = step else {
            return None;
        };
        let first = choices[stage];
        for form in 0..forms.len() {
            if form == first || trials == 0 {
                continue;
            }
            trials -= 1;
            let previous = std::mem::replace(&mut choices[stage], form);
            if !keep_cheaper(&mut best, pack(&choices)) {
                choices[stage] = previous;
            }
        }
    }
    best
}

/// Puts `trial` in `best` if it is cheaper, and says whether it is.
fn keep_cheaper(best: &mut Option<PackedProgram>, trial: Option<PackedProgram>) -> bool {
    let cost = |program: &Option<_>| program.as_ref().map_or(usize::MAX, PackedProgram::cost);
    let is_cheaper = cost(&trial) < cost(best);
    if is_cheaper {
        *best = trial;
    }
    is_cheaper
}

/// Packs the stages that `outputs` need, and leaves the outputs themselves to `finish`.
fn pack_forms(
    recipe: &Recipe,
    choices: &[usize],
    outputs: &[Polynomial],
    home: &dyn Fn(Blade) -> Home,
    finish: &dyn Fn(Builder) -> Option<PackedProgram>,
) -> Option<PackedProgram> {
    let needed = needed_variables(recipe, choices, outputs);
    let mut stages = vec![Vec::new(); recipe.stages.len()];
    let mut parameters: Vec<Vec<usize>> = Vec::new();
    for (variable, &(source, blade)) in recipe.variables.iter().enumerate() {
        match source {
            Source::Input { parameter, .. } => {
                parameters.resize(parameters.len().max(parameter + 1), Vec::new());
                parameters[parameter].push(variable);
            }
            Source::Stage { stage, component } if needed[variable] => {
                let Step::Forms(forms) = &recipe.stages[stage] else {
                    return None;
                };
                stages[stage].push((variable, (home(blade), &forms[choices[stage]][component])));
            }
            Source::Stage { .. } => {}
        }
    }
    let homes: Vec<Home> = recipe
        .variables
        .iter()
        .map(|&(_, blade)| home(blade))
        .collect();
    let attempt = |share_registers| {
        let mut builder = Builder::new(&homes, recipe.is_for_floats);
        for (parameter, variables) in parameters.iter().enumerate() {
            builder.load(parameter, variables, &needed);
        }
        // Only a single product is likely to be a link in a chain.
        if !stages.is_empty() {
            builder.carried.clear();
        }
        for stage in &stages {
            let components: Vec<_> = stage.iter().map(|&(_, component)| component).collect();
            let places = rows::stage(&mut builder, &components, share_registers)?;
            for (&(variable, _), place) in stage.iter().zip(places) {
                builder.places[variable] = place;
            }
        }
        finish(builder)
    };
    let mut best = attempt(false);
    keep_cheaper(&mut best, attempt(true));
    best
}
