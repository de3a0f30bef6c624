//! Packs a recipe into four-lane multiplies, shuffles and sign flips.
//!
//! The components of each stage share registers. The terms of a register's four
//! polynomials are laid out in rows, each the product of two shuffled registers.

mod builder;
mod rows;

pub use builder::{Instruction, Register};

use super::lower::needed_variables;
use crate::algebra::Blade;
use crate::symbolic::{Polynomial, Recipe, Source, Step};
use builder::{Builder, Place};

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
                Instruction::Shuffle(a, _) | Instruction::Flip(a, _) | Instruction::Scale(a, _) => {
                    uses[a] += 1
                }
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
    let mut choices = vec![0; recipe.stages.len()];
    let mut best = cheapest(None, pack_forms(recipe, &choices, outputs, home));
    for (stage, step) in recipe.stages.iter().enumerate() {
        let Step::Forms(forms) = step else {
            return None;
        };
        for form in 1..forms.len() {
            let previous = std::mem::replace(&mut choices[stage], form);
            let before = best.as_ref().map(PackedProgram::cost);
            best = cheapest(best, pack_forms(recipe, &choices, outputs, home));
            if best.as_ref().map(PackedProgram::cost) == before {
                choices[stage] = previous;
            }
        }
    }
    best
}

fn cheapest(a: Option<PackedProgram>, b: Option<PackedProgram>) -> Option<PackedProgram> {
    a.into_iter().chain(b).min_by_key(PackedProgram::cost)
}

fn pack_forms(
    recipe: &Recipe,
    choices: &[usize],
    outputs: &[(Blade, Polynomial)],
    home: &dyn Fn(Blade) -> Home,
) -> Option<PackedProgram> {
    let polynomials: Vec<Polynomial> = outputs.iter().map(|output| output.1.clone()).collect();
    let needed = needed_variables(recipe, choices, &polynomials);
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
        let mut builder = Builder::new(&homes);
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
        let last: Vec<_> = outputs
            .iter()
            .map(|(blade, output)| (home(*blade), output))
            .collect();
        let places = rows::stage(&mut builder, &last, false)?.into_iter();
        let outputs = places
            .map(
                |Place {
                     register,
                     lane,
                     negated,
                 }| {
                    (
                        if negated {
                            builder.push(Instruction::Flip(register, 0b1111))
                        } else {
                            register
                        },
                        lane,
                    )
                },
            )
            .collect();
        Some(PackedProgram {
            instructions: builder.instructions,
            outputs,
        })
    };
    cheapest(attempt(false), attempt(true))
}
