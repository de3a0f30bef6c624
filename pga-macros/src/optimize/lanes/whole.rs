//! Packs a whole formula, within a bound on the work.

use super::builder::Builder;
use super::{Context, Instruction, Output, Packing, Timed, improve, keep_quicker};
use crate::catalog::Home;
use crate::symbolic::{Plan, Polynomial, Step};

/// The most terms in a formula that is packed, which is about 80 motor products.
const MOST_TERMS: usize = 4_000;

/// The terms that may be packed over again in the search for quicker forms.
const SEARCH_TERMS: usize = 6_000;

/// The quickest packing that is found for a plan that makes no call.
///
/// If its result `is_element`, that is laid out as it is stored.
pub fn pack_plan(plan: &Plan, homes: &[Home], is_element: bool) -> Option<Timed> {
    let (recipe, size) = (&plan.recipe, plan.size());
    if size > MOST_TERMS || !plan.calls.is_empty() {
        return None;
    }
    let form_count = |step: &Step| match step {
        Step::Forms(forms) => forms.len(),
        Step::Quotients { .. } => 1,
    };
    let form_counts: Vec<usize> = recipe.stages.iter().map(form_count).collect();
    let results = plan.results();
    let packing = Packing::new(recipe, results.iter(), homes);
    let pack = |choices: &[usize]| {
        let mut best = None;
        for builder in packing.stages(choices, Context::default()) {
            keep_quicker(&mut best, read_out(builder, &results, is_element));
        }
        best
    };

    // A long formula repeats its operations, so the same form of every stage is a good start.
    let mut choices = vec![0; form_counts.len()];
    let mut best = pack(&choices);
    for form in 1..form_counts.iter().copied().max()? {
        let mut trial = form_counts.clone();
        for count in &mut trial {
            *count = form.min(*count - 1);
        }
        if keep_quicker(&mut best, pack(&trial)) {
            choices = trial;
        }
    }
    improve(recipe, best, choices, SEARCH_TERMS / size, &pack)
}

/// Finds each result where its stage left it, with one flip for those of a register that need it.
fn read_out(mut builder: Builder, results: &[Polynomial], is_element: bool) -> Option<Timed> {
    let mut places = Vec::new();
    let mut flips = vec![0_u8; builder.instructions.len()];
    for result in results {
        if result.as_constant().is_none() {
            let (variable, negated) = result.as_variable()?;
            let mut place = builder.places[variable];
            place.negated ^= negated;
            flips[place.register] |= u8::from(place.negated) << place.lane;
            places.push(place);
        }
    }
    let (mut outputs, mut places) = (Vec::new(), places.into_iter());
    for result in results {
        if let Some(constant) = result.as_constant() {
            outputs.push(Output::Constant(constant));
            continue;
        }
        let mut place = places.next()?;
        let mask = flips[place.register];
        if mask != 0 && place.negated == (mask >> place.lane & 1 == 1) {
            place.register = builder.push(Instruction::Flip(place.register, mask));
        }
        outputs.push(Output::Lane(place.register, place.lane));
    }
    if is_element {
        builder.gather(&mut outputs);
    }
    Some(builder.finish(outputs))
}
