//! Packs a whole formula, within a bound on the work.

use super::builder::Builder;
use super::{
    Home, Instruction, PackedProgram, improve, keep_cheaper, needed_variables, pack_forms,
};
use crate::algebra::{Basis, Blade};
use crate::symbolic::{Plan, Polynomial, Source, Step};

/// The most terms in a formula that is packed, which is about 80 motor products.
const MOST_TERMS: usize = 4_000;

/// The terms that may be packed over again in the search for cheaper forms.
const SEARCH_TERMS: usize = 6_000;

/// The power of a field that the formula never reads. It may hold anything.
const UNREAD: i32 = 1 << 20;

/// The packing of the outputs of `plan` that are not constant.
pub fn pack_plan(
    basis: &Basis,
    plan: &Plan,
    home: &dyn Fn(Blade) -> Home,
) -> Option<PackedProgram> {
    if !plan.calls.is_empty() {
        return None;
    }
    let mut best = pack_stages(basis, plan, home);
    // Only a plan with the same constant outputs can stand in for this one.
    let is_alike = |other: &Plan| {
        let mut pairs = other.outputs.iter().zip(&plan.outputs);
        pairs.all(|(a, b)| a.1.as_constant() == b.1.as_constant())
    };
    if let Some(unfused) = plan.unfused(4 * MOST_TERMS).filter(is_alike) {
        keep_cheaper(&mut best, pack_stages(basis, &unfused, home));
    }
    best
}

fn pack_stages(basis: &Basis, plan: &Plan, home: &dyn Fn(Blade) -> Home) -> Option<PackedProgram> {
    let (recipe, size) = (&plan.recipe, plan.size());
    if size > MOST_TERMS {
        return None;
    }
    let mut form_counts = Vec::new();
    for step in &recipe.stages {
        let Step::Forms(forms) = step else {
            return None;
        };
        form_counts.push(forms.len());
    }
    let results = plan.results();
    let mut choices = vec![0; form_counts.len()];
    let needed = needed_variables(recipe, &choices, &results);
    // Two ways for a formula's numbers to be large: all of them, and those that are lengths.
    let (mut degrees, mut lengths) = (
        vec![Vec::new(); plan.parameters],
        vec![Vec::new(); plan.parameters],
    );
    for (variable, &(source, blade)) in recipe.variables.iter().enumerate() {
        if let Source::Input { parameter, .. } = source {
            let unread = if needed[variable] { 0 } else { UNREAD };
            degrees[parameter].push(unread + 1);
            lengths[parameter].push(i32::from(basis.sign(blade, blade) == 0));
        }
    }
    let finish = |builder: Builder| {
        let program = read_out(builder, &results)?;
        (clears_safely(&program, &degrees) && clears_safely(&program, &lengths)).then_some(program)
    };
    let pack = |choices: &[usize]| pack_forms(recipe, choices, &results, home, &finish);

    // A long formula repeats its operations, so the same form of every stage is a good start.
    let mut best = pack(&choices);
    for form in 1..form_counts.iter().copied().max()? {
        let mut trial = form_counts.clone();
        for count in &mut trial {
            *count = form.min(*count - 1);
        }
        if keep_cheaper(&mut best, pack(&trial)) {
            choices = trial;
        }
    }
    improve(recipe, best, choices, SEARCH_TERMS / size, &pack)
}

/// Finds each result where its stage left it, with one flip for those of a register that need it.
fn read_out(mut builder: Builder, results: &[Polynomial]) -> Option<PackedProgram> {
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
    let mut outputs = Vec::new();
    for mut place in places {
        let mask = flips[place.register];
        if mask != 0 && place.negated == (mask >> place.lane & 1 == 1) {
            place.register = builder.push(Instruction::Flip(place.register, mask));
        }
        outputs.push((place.register, place.lane));
    }
    Some(PackedProgram {
        instructions: builder.instructions,
        outputs,
    })
}

/// How a lane grows, as a power of the size of the inputs.
#[derive(Clone, Copy)]
struct Growth {
    value: i32,
    /// The largest value that was multiplied by zero on the way to it.
    cleared: i32,
}

/// Whether no spare lane can spoil a result, given the power of each field of each parameter.
///
/// A spare lane is cleared by multiplying it by zero, which gives NaN if it has overflowed.
/// So it may grow only as a single product does, or as the results themselves do.
fn clears_safely(program: &PackedProgram, powers: &[Vec<i32>]) -> bool {
    let mut registers: Vec<[Growth; 4]> = Vec::new();
    for &instruction in &program.instructions {
        let mut lanes = [Growth {
            value: 0,
            cleared: 0,
        }; 4];
        for (lane, growth) in lanes.iter_mut().enumerate() {
            match instruction {
                Instruction::Load { parameter, fields } => {
                    growth.value = fields[lane].map_or(0, |field| powers[parameter][field]);
                }
                Instruction::Shuffle(a, from) => *growth = registers[a][from[lane].unwrap_or(lane)],
                Instruction::Scale(a, factors) if factors[lane] == 0 => {
                    growth.cleared = registers[a][lane].cleared.max(registers[a][lane].value);
                }
                Instruction::Flip(a, _) | Instruction::Scale(a, _) | Instruction::Halve(a) => {
                    *growth = registers[a][lane]
                }
                Instruction::Add(a, b)
                | Instruction::Subtract(a, b)
                | Instruction::Multiply(a, b) => {
                    let (a, b) = (registers[a][lane], registers[b][lane]);
                    growth.cleared = a.cleared.max(b.cleared);
                    growth.value = match instruction {
                        Instruction::Multiply(..) => (a.value + b.value).min(UNREAD),
                        _ => a.value.max(b.value),
                    };
                }
            }
        }
        registers.push(lanes);
    }
    let (mut allowed, mut cleared) = (2, 0);
    for &(register, lane) in &program.outputs {
        allowed = allowed.max(registers[register][lane].value);
        cleared = cleared.max(registers[register][lane].cleared);
    }
    cleared <= allowed && cleared < UNREAD
}
