//! From a recipe to the cheapest straight-line program that is found for it.

#[cfg(feature = "formulas")]
pub mod branches;
mod graph;
pub mod lanes;
mod lower;
mod speed;

pub use graph::{Cost, Node, Program, Signed};
#[cfg(feature = "formulas")]
pub use lower::Programs;
pub use speed::{Gain, Time, time_to_beat};

use crate::symbolic::{Polynomial, Recipe, Step};

/// Compiles `outputs`, which are polynomials in the variables of `recipe`.
///
/// It starts from the first form of every stage and keeps each other form that
/// makes the whole program cheaper, so the result never costs more than that start.
pub fn program(recipe: &Recipe, outputs: &[Polynomial]) -> Program {
    let mut choices = vec![0; recipe.stages.len()];
    let mut best = lower::lower(recipe, &choices, outputs);
    for (stage, step) in recipe.stages.iter().enumerate().rev() {
        let Step::Forms(forms) = step else { continue };
        for form in 1..forms.len() {
            let previous = std::mem::replace(&mut choices[stage], form);
            let trial = lower::lower(recipe, &choices, outputs);
            if trial.cost.is_below(best.cost) {
                best = trial;
            } else {
                choices[stage] = previous;
            }
        }
    }
    best
}
