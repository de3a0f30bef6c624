//! How long a program takes, and so whether its four-lane form is worth having.
//!
//! The weights are a least-squares fit to the times of 400 kernels of (2,0,1) and (3,0,1) in both
//! forms, as single calls with SSE2. They predict a time to within 10 to 20%. Those of scalar
//! programs include what LLVM gains by vectorising them itself.

use std::ops::{Add, AddAssign};

use super::lanes::{Instruction, Output, PackedProgram};
use super::{Cost, Node, Program};

/// In hundredths of a nanosecond.
#[derive(Clone, Copy, Debug, Default)]
pub struct Time {
    /// For a scalar of which four fit a register.
    pub narrow: usize,
    /// For one of which four take two registers.
    pub wide: usize,
}

/// Which scalars gain by a four-lane form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gain {
    Narrow,
    All,
}

const fn time(narrow: usize, wide: usize) -> Time {
    Time { narrow, wide }
}

const SCALAR_CALL: Time = time(17, 0);
const SCALAR_LOAD: Time = time(0, 3);
const SCALAR_STORE: Time = time(2, 5);
const SCALAR_NEGATION: Time = time(5, 4);
const SCALAR_SUM: Time = time(11, 8);
const SCALAR_PRODUCT: Time = time(8, 8);
const SCALAR_QUOTIENT: Time = time(16, 37);

const LOAD: Time = time(4, 0);
/// Three fields take two loads and a shuffle, and as much to store.
const THREE_FIELDS: Time = time(19, 3);
const STORE: Time = time(4, 21);
/// A shuffle that only puts a result in the order of its fields.
const REORDERING: Time = time(12, 5);
const SHUFFLE: Time = time(5, 1);
const MASK: Time = time(6, 13);
const SUM: Time = time(14, 19);
const PRODUCT: Time = time(9, 20);
const QUOTIENT: Time = time(48, 58);

/// A four-lane form must save this much in a hundred, since the fit is no better than that.
const LEAST_SAVING: usize = 15;

impl Time {
    pub fn of_scalar(program: &Program) -> Self {
        let mut total = SCALAR_CALL;
        for output in &program.outputs {
            total += SCALAR_STORE + SCALAR_NEGATION.times(usize::from(output.negated));
        }
        let mut loads = 0;
        for (index, node) in program.nodes.iter().enumerate() {
            loads += usize::from(matches!(node, Node::Input { .. }) && program.uses[index] > 0);
        }
        total + SCALAR_LOAD.times(loads) + Self::of_arithmetic(program.cost)
    }

    pub fn of_arithmetic(cost: Cost) -> Self {
        SCALAR_SUM.times(cost.additions)
            + SCALAR_PRODUCT.times(cost.multiplications)
            + SCALAR_QUOTIENT.times(cost.divisions)
    }

    pub fn of_packed(program: &PackedProgram) -> Self {
        let mut total = Self::default();
        for (register, uses) in program.uses().into_iter().enumerate() {
            total += match program.instructions[register] {
                _ if uses == 0 => continue,
                Instruction::Load { count: 3, .. } => LOAD + THREE_FIELDS,
                Instruction::Load { count: 1, .. } => LOAD + SHUFFLE,
                Instruction::Load { .. } => LOAD,
                Instruction::Shuffle(..) | Instruction::Blend(..) => SHUFFLE,
                Instruction::Flip(..) | Instruction::Clear(..) => MASK,
                Instruction::Add(..) | Instruction::Subtract(..) => SUM,
                Instruction::Multiply(..) | Instruction::Double(..) | Instruction::Halve(_) => {
                    PRODUCT
                }
                Instruction::Divide(..) => QUOTIENT,
            };
        }
        for fields in program.outputs.chunks(4) {
            total += STORE + REORDERING.times(reorderings(fields));
            total += THREE_FIELDS.times(usize::from(fields.len() == 3));
        }
        total
    }

    /// Whether any packing of a scalar program that takes this long could be quick enough.
    pub fn is_worth_packing(self) -> bool {
        let least = LOAD.times(2) + SHUFFLE.times(3) + PRODUCT.times(2) + SUM + STORE;
        Self::is_gain(least.narrow + SUM.narrow, self.narrow)
    }

    /// Whether `own` is clearly less than `other`.
    pub fn is_gain(own: usize, other: usize) -> bool {
        100 * own <= (100 - LEAST_SAVING) * other
    }

    /// Who gains by a program that takes this long, in place of one that takes `other`.
    pub fn gain_over(self, other: Self) -> Option<Gain> {
        let gain = if Self::is_gain(self.wide, other.wide) {
            Gain::All
        } else {
            Gain::Narrow
        };
        Self::is_gain(self.narrow, other.narrow).then_some(gain)
    }

    /// This time for the scalars that have the `gain`, and `other` for the rest.
    #[cfg(feature = "formulas")]
    pub fn where_gained(self, gain: Gain, other: Self) -> Self {
        match gain {
            Gain::Narrow => time(self.narrow, other.wide),
            Gain::All => self,
        }
    }

    fn times(self, count: usize) -> Self {
        time(self.narrow * count, self.wide * count)
    }
}

/// The shuffles that bring up to four `fields` together in one register.
fn reorderings(fields: &[Output]) -> usize {
    let register = |output: &Output| match *output {
        Output::Lane(register, _) => Some(register),
        Output::Constant(_) => None,
    };
    let (mut merges, mut is_moved) = (0, false);
    for (index, field) in fields.iter().enumerate() {
        merges += usize::from(index > 0 && register(field) != register(&fields[index - 1]));
        is_moved |= matches!(*field, Output::Lane(_, lane) if lane != index);
    }
    usize::max(2 * merges, usize::from(is_moved))
}

impl Add for Time {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        time(self.narrow + other.narrow, self.wide + other.wide)
    }
}

impl AddAssign for Time {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}
