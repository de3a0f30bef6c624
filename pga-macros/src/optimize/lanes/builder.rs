//! Four-lane instructions, built so that none is made twice.

use super::{Instruction, Lanes, Output, PackedProgram, Register, Timed};
use crate::algebra::Blade;
use crate::catalog::Home;
use crate::optimize::speed::Time;
use crate::symbolic::Variable;

/// Where a value is.
#[derive(Clone, Copy, Debug, Default)]
pub struct Place {
    pub register: Register,
    pub lane: usize,
    /// Whether the lane holds its negative.
    pub negated: bool,
}

/// A register, and whether it holds the negative of what is wanted.
pub type Value = (Register, bool);

/// The end of a list of readers.
const NONE: Register = usize::MAX;

#[derive(Clone)]
pub struct Builder<'a> {
    pub instructions: Vec<Instruction>,
    notes: Vec<Notes>,
    /// The home of each variable.
    pub homes: &'a [Home],
    /// The register of each blade of the first parameter, if the result can take its place.
    /// In a chain such as `a = a * b`, each step waits for them.
    pub carried: Vec<(Blade, Register)>,
    /// The place of each variable that has been computed.
    pub places: Vec<Place>,
    /// Whether the scalar is known to have halves.
    pub can_halve: bool,
    /// Whether every product has a factor from a unit motion. A spare lane then overflows no
    /// sooner than the result, so multiplying by zero can clear it.
    pub is_unit_motion: bool,
}

/// What is known of a register.
#[derive(Clone, Copy)]
struct Notes {
    /// The latest instruction that has it as its first operand.
    reader: Register,
    /// The one before it that has the same first operand.
    sibling: Register,
    /// Whether all its lanes are equal.
    is_uniform: bool,
}

impl<'a> Builder<'a> {
    pub fn new(homes: &'a [Home], can_halve: bool) -> Self {
        Self {
            instructions: Vec::with_capacity(64),
            notes: Vec::with_capacity(64),
            homes,
            carried: Vec::new(),
            places: vec![Place::default(); homes.len()],
            can_halve,
            is_unit_motion: false,
        }
    }

    pub fn push(&mut self, instruction: Instruction) -> Register {
        let (register, notes) = (self.instructions.len(), self.notes.as_mut_slice());
        let mut sibling = NONE;
        let mut is_uniform = matches!(instruction, Instruction::Load { count: 1, .. });
        if let Some((a, b)) = instruction.operands() {
            let mut known = notes[a].reader;
            while known != NONE {
                if self.instructions[known] == instruction {
                    return known;
                }
                known = notes[known].sibling;
            }
            (sibling, notes[a].reader) = (notes[a].reader, register);
            is_uniform = match instruction {
                Instruction::Scale(_, factors) if factors != [factors[0]; 4] => false,
                Instruction::Flip(_, 1..15) | Instruction::Blend(..) | Instruction::Clear(..) => {
                    false
                }
                _ => notes[a].is_uniform && notes[b].is_uniform,
            };
        }
        self.instructions.push(instruction);
        self.notes.push(Notes {
            reader: NONE,
            sibling,
            is_uniform,
        });
        register
    }

    pub fn finish(self, outputs: Vec<Output>) -> Timed {
        let program = PackedProgram {
            instructions: self.instructions,
            outputs,
        };
        let time = Time::of_packed(&program);
        (program, time)
    }

    /// Brings each four of `outputs` together in one register, in their order.
    pub fn gather(&mut self, outputs: &mut [Output]) {
        for fields in outputs.chunks_mut(4) {
            let (mut sources, mut zeros) = (Vec::<(Register, Lanes, u8)>::new(), 0);
            for (field, &output) in fields.iter().enumerate() {
                let (register, lane) = match output {
                    Output::Lane(register, lane) => (register, lane),
                    Output::Constant(0.0) => {
                        zeros |= 1 << field;
                        continue;
                    }
                    Output::Constant(_) => return,
                };
                let index = sources.iter().position(|source| source.0 == register);
                let index = index.unwrap_or_else(|| {
                    sources.push((register, Lanes::default(), 0));
                    sources.len() - 1
                });
                sources[index].1.set(field, lane);
                sources[index].2 |= 1 << field;
            }
            let mut whole = None;
            for (source, lanes, mask) in sources {
                let part = self.shuffle(source, lanes);
                whole = Some(whole.map_or(part, |a| self.push(Instruction::Blend(a, part, mask))));
            }
            let Some(mut whole) = whole else { return };
            if zeros != 0 {
                whole = self.push(Instruction::Clear(whole, zeros));
            }
            for (field, output) in fields.iter_mut().enumerate() {
                *output = Output::Lane(whole, field);
            }
        }
    }

    /// Loads the fields of a parameter, four at a time.
    pub fn load(&mut self, parameter: usize, variables: &[Variable]) {
        for (index, fields) in variables.chunks(4).enumerate() {
            let register = self.push(Instruction::Load {
                parameter,
                first: 4 * index,
                count: fields.len(),
            });
            for (lane, &variable) in fields.iter().enumerate() {
                self.places[variable] = Place {
                    register,
                    lane,
                    negated: false,
                };
            }
        }
    }

    /// Brings together the `variables` of each home that loading left in two registers.
    pub fn regroup(&mut self, variables: &[Variable]) {
        let homes = self.homes;
        for mates in variables.chunk_by(|&a, &b| homes[a].register == homes[b].register) {
            let place = |&variable: &Variable| self.places[variable];
            let mut outputs: Vec<_> = mates
                .iter()
                .map(place)
                .map(|p| Output::Lane(p.register, p.lane))
                .collect();
            if place(&mates[0]).register == place(&mates[mates.len() - 1]).register {
                continue;
            }
            self.gather(&mut outputs);
            for (&variable, output) in mates.iter().zip(outputs) {
                if let Output::Lane(register, lane) = output {
                    self.places[variable] = Place {
                        register,
                        lane,
                        negated: false,
                    };
                }
            }
        }
    }

    /// A register that has these lanes of `source`, if there is one already.
    pub fn find_shuffle(&self, source: Register, lanes: Lanes) -> Option<Register> {
        let notes = self.notes.as_slice();
        if notes[source].is_uniform || lanes.agrees(Lanes::IN_ORDER) {
            return Some(source);
        }
        let mut reader = notes[source].reader;
        while reader != NONE {
            if let Instruction::Shuffle(_, known) = self.instructions[reader]
                && known.agrees(lanes)
            {
                return Some(reader);
            }
            reader = notes[reader].sibling;
        }
        None
    }

    pub fn shuffle(&mut self, source: Register, lanes: Lanes) -> Register {
        let Some(found) = self.find_shuffle(source, lanes) else {
            return self.push(Instruction::Shuffle(source, lanes));
        };
        if let (true, Instruction::Shuffle(_, known)) =
            (found != source, &mut self.instructions[found])
        {
            *known = known.or(lanes);
        }
        found
    }

    /// A register with the lanes `of_a` from `a`, and the lanes `of_b` from `b`.
    pub fn blend(&mut self, a: Register, of_a: u8, b: Register, of_b: u8) -> Register {
        let mut lanes = Lanes::default();
        let [from_a, from_b] = [(a, of_a), (b, of_b)].map(|(register, mask)| {
            let (source, known) = match self.instructions[register] {
                Instruction::Shuffle(source, known) => (source, known),
                _ => (register, Lanes::IN_ORDER),
            };
            for lane in (0..4).filter(|lane| mask >> lane & 1 == 1) {
                lanes.set(lane, known.source(lane));
            }
            source
        });
        if from_a == from_b {
            return self.shuffle(from_a, lanes);
        }
        self.push(Instruction::Blend(a, b, of_b))
    }

    /// One lane of `source`, in every lane.
    pub fn splat(&mut self, source: Register, lane: usize) -> Register {
        let register = self.shuffle(source, Lanes::of([lane; 4]));
        self.notes[register].is_uniform = true;
        register
    }

    /// `value` with some lanes negated. That also takes over the sign of the whole.
    pub fn flipped(&mut self, (value, negated): Value, flipped: u8) -> Value {
        let mask = if negated { flipped ^ 0b1111 } else { flipped };
        match flipped {
            0 => (value, negated),
            _ => (self.push(Instruction::Flip(value, mask)), false),
        }
    }

    /// The same with some lanes `cleared`, and all `doubled` if they are to be.
    pub fn masked(
        &mut self,
        (mut value, negated): Value,
        [flipped, mut cleared]: [u8; 2],
        mut doubled: bool,
    ) -> Value {
        if let (Instruction::Scale(source, [2, 2, 2, 2]), false) =
            (self.instructions[value], doubled)
            && cleared != 0
            && self.is_unit_motion
        {
            (value, doubled) = (source, true);
        }
        if cleared != 0 && !(doubled && self.is_unit_motion) {
            value = self.push(Instruction::Clear(value, std::mem::take(&mut cleared)));
        }
        if !doubled {
            return self.flipped((value, negated), flipped);
        }
        let factor = |lane: u8| match (cleared >> lane & 1, (flipped >> lane & 1 == 1) != negated) {
            (1, _) => 0,
            (_, true) => -2,
            (_, false) => 2,
        };
        (
            self.push(Instruction::Scale(value, [0, 1, 2, 3].map(factor))),
            false,
        )
    }

    /// The sum of the lanes that are `present`, with those in `flipped` negated, in every lane.
    pub fn sum_across(&mut self, value: Value, present: u8, flipped: u8) -> Value {
        if present != 0b1111 {
            let mut terms = Vec::new();
            for lane in (0..4).filter(|lane| present >> lane & 1 == 1) {
                terms.push((
                    self.splat(value.0, lane),
                    value.1 ^ (flipped >> lane & 1 == 1),
                ));
            }
            return self.sum(&terms);
        }
        let (mut sum, negated) = self.flipped(value, flipped);
        for partners in [[1, 0, 3, 2], [2, 3, 0, 1]] {
            let exchanged = self.shuffle(sum, Lanes::of(partners));
            sum = self.push(Instruction::Add(sum, exchanged));
        }
        self.notes[sum].is_uniform = true;
        (sum, negated)
    }

    /// Adds values in the order that they are ready, given the cycle of each.
    pub fn sum_as_ready(&mut self, mut values: Vec<(u32, Value)>) -> Option<Value> {
        const ADDITION_CYCLES: u32 = 3;
        while values.len() > 1 {
            values.sort_by_key(|&(cycle, _)| cycle);
            let ((_, first), (cycle, second)) = (values.remove(0), values[0]);
            values[0] = (cycle + ADDITION_CYCLES, self.sum(&[first, second]));
        }
        Some(values.first()?.1)
    }

    /// Adds values in a balanced tree, which keeps the chain of dependent operations short.
    pub fn sum(&mut self, values: &[Value]) -> Value {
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
