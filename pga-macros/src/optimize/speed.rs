//! How long a program takes, and so whether its four-lane form is worth having.
//!
//! The weights start from a least-squares fit to the times of 400 kernels of (2,0,1) and (3,0,1) in
//! both forms, as single calls with SSE2, which predicts a time to within 10 to 20%. Those of scalar
//! programs include what LLVM gains by vectorising them itself. To check a change, compare the
//! benchmarks' table of calls with the feature `simd` on and off.

use std::ops::{Add, AddAssign};

use super::lanes::{Instruction, PackedProgram};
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
/// Three fields take two loads and a shuffle, and as much to store. Scalar code pays neither.
const LOAD_OF_THREE: Time = time(40, 3);
const STORE_OF_THREE: Time = time(24, 24);
const STORE: Time = time(4, 21);
/// A lone number goes on in scalar code, which can share terms only with a scalar form.
const LONE_RESULT: Time = time(15, 0);
const SHUFFLE: Time = time(5, 1);
const BLEND: Time = time(9, 4);
const MASK: Time = time(6, 13);
const SUM: Time = time(14, 19);
const PRODUCT: Time = time(9, 20);
const QUOTIENT: Time = time(48, 58);

/// The divider takes one instruction at a time, while all else goes on.
const DIVIDER: usize = 83;

/// What a four-lane form must save, in a hundred. Below that it was as often slower as quicker.
const LEAST_SAVING: Time = time(5, 25);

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
        total += SCALAR_LOAD.times(loads) + Self::of_arithmetic(program.cost);
        // At best, LLVM divides in fours, and the rest in a pair and alone.
        let divisions = program.cost.divisions;
        total.with_divisions(divisions / 4 + (divisions % 4).count_ones() as usize)
    }

    pub fn of_arithmetic(cost: Cost) -> Self {
        SCALAR_SUM.times(cost.additions)
            + SCALAR_PRODUCT.times(cost.multiplications)
            + SCALAR_QUOTIENT.times(cost.divisions)
    }

    /// How long the runtime's own four-lane code takes for a motion's matrix.
    #[cfg(feature = "formulas")]
    pub fn of_matrix(entries: usize) -> Self {
        time(18, 30).times(entries)
    }

    pub fn of_packed(program: &PackedProgram) -> Self {
        let (mut total, mut divisions) = (Self::default(), 0);
        for (register, uses) in program.uses().into_iter().enumerate() {
            total += match program.instructions[register] {
                _ if uses == 0 => continue,
                Instruction::Load { count: 3, .. } => LOAD_OF_THREE,
                Instruction::Load { count: 1, .. } => LOAD + SHUFFLE,
                Instruction::Load { .. } => LOAD,
                Instruction::Shuffle(..) => SHUFFLE,
                Instruction::Blend(..) => BLEND,
                Instruction::Flip(..) | Instruction::Clear(..) => MASK,
                Instruction::Add(..) | Instruction::Subtract(..) => SUM,
                Instruction::Multiply(..) | Instruction::Scale(..) | Instruction::Halve(_) => {
                    PRODUCT
                }
                Instruction::Divide(..) => {
                    divisions += 1;
                    QUOTIENT
                }
            };
        }
        for fields in program.outputs.chunks(4) {
            total += if fields.len() == 3 {
                STORE_OF_THREE
            } else {
                STORE
            };
        }
        total += LONE_RESULT.times(usize::from(program.outputs.len() == 1));
        if program.whole_outputs().is_none() {
            total += BLEND.times(program.outputs.len());
        }
        total.with_divisions(divisions)
    }

    fn with_divisions(self, count: usize) -> Self {
        time(self.narrow.max(DIVIDER * count), self.wide)
    }

    /// Whether it is clearly less than `other`, for the scalars whose time `of` reads.
    pub fn is_below(self, other: Self, of: fn(Self) -> usize) -> bool {
        100 * of(self) <= (100 - of(LEAST_SAVING)) * of(other)
    }

    /// Who gains by a program that takes this long, in place of one that takes `other`.
    pub fn gain_over(self, other: Self) -> Option<Gain> {
        let gain = if self.is_below(other, |time| time.wide) {
            Gain::All
        } else {
            Gain::Narrow
        };
        self.is_below(other, |time| time.narrow).then_some(gain)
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

/// How long `program` takes, if a four-lane form could be quicker. LLVM vectorises sums by
/// itself, but not signs that differ from lane to lane.
///
/// It also vectorises a loop across results of two fields, which is three times as quick as their
/// four-lane forms. Those would gain only a sixth on single calls, and would prevent it.
pub fn time_to_beat(program: &Program) -> Option<Time> {
    let (cost, outputs) = (program.cost, &program.outputs);
    let flips = outputs.len() % 4 == 0 && outputs.iter().any(|output| output.negated);
    let multiplies = outputs.len() != 2 && cost.multiplications + cost.divisions > 2;
    (multiplies || flips).then(|| Time::of_scalar(program))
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
