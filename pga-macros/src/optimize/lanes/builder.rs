//! Four-lane instructions, built so that none is made twice.

use super::Home;
use crate::symbolic::Variable;

/// The index of the instruction that defines a register.
pub type Register = usize;

/// The source of each lane, or `None` where any value will do.
pub type Lanes = [Option<usize>; 4];

/// One operation on whole registers. A mask has one bit for each lane.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Instruction {
    /// Fields of a parameter.
    Load {
        parameter: usize,
        fields: Lanes,
    },
    Shuffle(Register, Lanes),
    /// Negates the lanes in the mask.
    Flip(Register, u8),
    /// Multiplies by constants. Without SSE4.1 that is also the quickest way to clear a lane.
    Scale(Register, [i8; 4]),
    /// Only a program for floats has it.
    Halve(Register),
    Add(Register, Register),
    Subtract(Register, Register),
    Multiply(Register, Register),
}

/// Where a value is.
#[derive(Clone, Copy, Debug, Default)]
pub struct Place {
    pub register: Register,
    pub lane: usize,
    /// Whether the lane holds its negative.
    pub negated: bool,
}

pub struct Builder<'a> {
    pub instructions: Vec<Instruction>,
    /// The instructions that have each register as their first operand.
    readers: Vec<Vec<Register>>,
    pub homes: &'a [Home],
    /// The registers of the first parameter, by home. In a chain such as `a = a * b`, each
    /// step waits for them.
    pub carried: Vec<(usize, Register)>,
    /// The place of each variable that has been computed.
    pub places: Vec<Place>,
    /// Whether the scalar is known to have halves.
    pub can_halve: bool,
}

impl<'a> Builder<'a> {
    pub fn new(homes: &'a [Home], can_halve: bool) -> Self {
        Self {
            instructions: Vec::new(),
            readers: Vec::new(),
            homes,
            carried: Vec::new(),
            places: vec![Place::default(); homes.len()],
            can_halve,
        }
    }

    pub fn push(&mut self, instruction: Instruction) -> Register {
        use Instruction::{Add, Flip, Halve, Load, Multiply, Scale, Shuffle, Subtract};
        self.readers.push(Vec::new());
        // A load has no operand. Loads come first, so they are listed under the first register.
        let operand = match instruction {
            Load { .. } => 0,
            Shuffle(a, _) | Flip(a, _) | Scale(a, _) | Halve(a) => a,
            Add(a, _) | Subtract(a, _) | Multiply(a, _) => a,
        };
        for &known in &self.readers[operand] {
            if self.instructions[known] == instruction {
                self.readers.pop();
                return known;
            }
        }
        self.readers[operand].push(self.instructions.len());
        self.instructions.push(instruction);
        self.instructions.len() - 1
    }

    /// Loads the fields of a parameter, four neighbours at a time where it has four.
    pub fn load(&mut self, parameter: usize, variables: &[Variable], needed: &[bool]) {
        for (field, &variable) in variables.iter().enumerate().filter(|&(_, &v)| needed[v]) {
            let is_mate =
                |&other: &Variable| self.homes[other].register == self.homes[variable].register;
            let first_mate = variables.iter().position(is_mate).unwrap_or(field);
            let start = first_mate
                .max(field.saturating_sub(3))
                .min(variables.len().saturating_sub(4));
            let fields =
                [0, 1, 2, 3].map(|lane| Some(start + lane).filter(|&f| f < variables.len()));
            let register = self.push(Instruction::Load { parameter, fields });
            if parameter == 0 {
                self.carried.push((self.homes[variable].register, register));
            }
            self.places[variable] = Place {
                register,
                lane: field - start,
                negated: false,
            };
        }
    }

    /// A register that has these lanes of `source`, if there is one already.
    pub fn find_shuffle(&self, source: Register, lanes: Lanes) -> Option<Register> {
        if agree(lanes, [Some(0), Some(1), Some(2), Some(3)]) {
            return Some(source);
        }
        self.readers[source].iter().copied().find(|&reader| {
            matches!(self.instructions[reader], Instruction::Shuffle(_, known) if agree(known, lanes))
        })
    }

    pub fn shuffle(&mut self, source: Register, lanes: Lanes) -> Register {
        let Some(found) = self.find_shuffle(source, lanes) else {
            return self.push(Instruction::Shuffle(source, lanes));
        };
        if let (true, Instruction::Shuffle(_, known)) =
            (found != source, &mut self.instructions[found])
        {
            *known = [0, 1, 2, 3].map(|lane| known[lane].or(lanes[lane]));
        }
        found
    }

    /// The lanes in `present` times `factor`, and negated if in `flipped`. The others are zero.
    pub fn masked(&mut self, value: Register, factor: i8, [present, flipped]: [u8; 2]) -> Register {
        let factors = [0, 1, 2, 3].map(|lane| match (present >> lane & 1, flipped >> lane & 1) {
            (0, _) => 0,
            (_, 0) => factor,
            _ => -factor,
        });
        self.push(match self.instructions[value] {
            _ if factors == [1; 4] => return value,
            _ if factors.iter().all(|factor| factor.abs() == 1) => {
                Instruction::Flip(value, flipped)
            }
            Instruction::Scale(source, [2, 2, 2, 2]) => {
                Instruction::Scale(source, factors.map(|factor| 2 * factor))
            }
            _ => Instruction::Scale(value, factors),
        })
    }

    /// The sum of all four lanes, in every lane.
    pub fn sum_across(&mut self, mut sum: Register) -> Register {
        for partners in [[1, 0, 3, 2], [2, 3, 0, 1]] {
            let exchanged = self.shuffle(sum, partners.map(Some));
            sum = self.push(Instruction::Add(sum, exchanged));
        }
        sum
    }

    /// Adds values in the order that they are ready, given the cycle of each.
    pub fn sum_as_ready(
        &mut self,
        mut values: Vec<(u32, (Register, bool))>,
    ) -> Option<(Register, bool)> {
        const ADDITION_CYCLES: u32 = 3;
        loop {
            values.sort_by_key(|&(cycle, _)| cycle);
            let [(_, first), (cycle, second), ..] = values[..] else {
                return Some(values.first()?.1);
            };
            values[1] = (cycle + ADDITION_CYCLES, self.sum(&[first, second]));
            values.remove(0);
        }
    }

    /// Adds values in a balanced tree, which keeps the chain of dependent operations short.
    /// Each comes, as the sum does, with whether it is to be negated.
    pub fn sum(&mut self, values: &[(Register, bool)]) -> (Register, bool) {
        if let [only] = *values {
            return only;
        }
        let (left, right) = values.split_at(values.len().div_ceil(2));
        match (self.sum(left), self.sum(right)) {
            ((a, false), (b, true)) | ((b, true), (a, false)) => {
                (self.push(Instruction::Subtract(a, b)), false)
            }
            ((a, negated), (b, _)) => (self.push(Instruction::Add(a, b)), negated),
        }
    }
}

fn agree(a: Lanes, b: Lanes) -> bool {
    (0..4).all(|lane| a[lane].is_none() || b[lane].is_none() || a[lane] == b[lane])
}
