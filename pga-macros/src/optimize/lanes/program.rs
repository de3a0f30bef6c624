//! Programs on registers of four lanes.

/// The index of the instruction that defines a register.
pub type Register = usize;

/// The source of each lane, in two bits each, for the lanes in which it matters.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Lanes {
    sources: u8,
    /// Both bits are set for each lane that has a source.
    known: u8,
}

impl Lanes {
    pub const IN_ORDER: Self = Self::of([0, 1, 2, 3]);

    pub const fn of([x, y, z, w]: [usize; 4]) -> Self {
        Self {
            sources: (x | y << 2 | z << 4 | w << 6) as u8,
            known: u8::MAX,
        }
    }

    pub fn set(&mut self, lane: usize, source: usize) {
        self.sources |= (source as u8) << (2 * lane);
        self.known |= 3 << (2 * lane);
    }

    /// A lane that may have any value keeps its own.
    pub fn source(self, lane: usize) -> usize {
        let filled = self.or(Self::IN_ORDER).sources;
        usize::from(filled >> (2 * lane) & 3)
    }

    /// Whether one shuffle can serve for both.
    pub fn agrees(self, other: Self) -> bool {
        (self.sources ^ other.sources) & self.known & other.known == 0
    }

    pub fn or(self, other: Self) -> Self {
        Self {
            sources: self.sources | other.sources & !self.known,
            known: self.known | other.known,
        }
    }
}

/// One operation on whole registers. A mask has one bit for each lane.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Instruction {
    /// Up to four neighbouring fields of a parameter. A single one fills every lane.
    Load {
        parameter: usize,
        first: usize,
        count: usize,
    },
    Shuffle(Register, Lanes),
    /// The first, with the lanes in the mask taken from the second.
    Blend(Register, Register, u8),
    /// Negates the lanes in the mask.
    Flip(Register, u8),
    /// Makes the lanes in the mask zero, whatever they hold.
    Clear(Register, u8),
    /// Multiplies each lane by 2, -2 or 0.
    Scale(Register, [i8; 4]),
    /// Only a program for floats has it.
    Halve(Register),
    Add(Register, Register),
    Subtract(Register, Register),
    Multiply(Register, Register),
    Divide(Register, Register),
}

impl Instruction {
    /// Its first and its last operand.
    pub fn operands(self) -> Option<(Register, Register)> {
        match self {
            Self::Load { .. } => None,
            Self::Shuffle(a, _)
            | Self::Flip(a, _)
            | Self::Clear(a, _)
            | Self::Scale(a, _)
            | Self::Halve(a) => Some((a, a)),
            Self::Blend(a, b, _)
            | Self::Add(a, b)
            | Self::Subtract(a, b)
            | Self::Multiply(a, b)
            | Self::Divide(a, b) => Some((a, b)),
        }
    }
}

/// One number of a result.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Output {
    Lane(Register, usize),
    Constant(f64),
}

pub struct PackedProgram {
    /// Instruction i defines register i.
    pub instructions: Vec<Instruction>,
    pub outputs: Vec<Output>,
}

impl PackedProgram {
    /// The register that it first divides by, if it divides.
    pub fn divisor(&self) -> Option<Register> {
        self.instructions.iter().find_map(|&step| match step {
            Instruction::Divide(_, divisor) => Some(divisor),
            _ => None,
        })
    }

    /// The registers that hold the outputs, four each and in order, if they do.
    pub fn whole_outputs(&self) -> Option<Vec<Register>> {
        let whole = |fields: &[Output]| {
            let Output::Lane(register, _) = fields[0] else {
                return None;
            };
            let mut lanes = fields.iter().zip(0..);
            lanes
                .all(|(&field, lane)| field == Output::Lane(register, lane))
                .then_some(register)
        };
        self.outputs.chunks(4).map(whole).collect()
    }

    /// How often each register is read. An output counts twice, since it is read lane by lane.
    pub fn uses(&self) -> Vec<usize> {
        let mut uses = vec![0; self.instructions.len()];
        for &output in &self.outputs {
            if let Output::Lane(register, _) = output {
                uses[register] += 2;
            }
        }
        let mut register = uses.len();
        while register > 0 {
            register -= 1;
            let instruction = self.instructions[register];
            if let (1.., Some((a, b))) = (uses[register], instruction.operands()) {
                uses[a] += 1;
                uses[b] += usize::from(a != b || matches!(instruction, Instruction::Multiply(..)));
            }
        }
        uses
    }
}
