//! A four-lane program, as Rust with one step on each line.

use super::printer::constant;
use super::put;
use crate::optimize::lanes::{Instruction, PackedProgram, Register};

const LANES: [char; 4] = ['x', 'y', 'z', 'w'];

/// One field of one parameter.
pub struct Field {
    /// The Rust that reads it.
    pub path: String,
    /// A name for a register that starts with it.
    pub register: Option<String>,
}

/// The bindings of a program, and the expression of each output.
///
/// `quad` names the register type, and `suffix` ends the names that are made up here.
pub fn print(
    program: &PackedProgram,
    quad: &str,
    input: &dyn Fn(usize, usize) -> Field,
    suffix: &str,
) -> (String, Vec<String>) {
    let mut printer = Printer {
        instructions: &program.instructions,
        uses: program.uses(),
        quad,
        input,
        suffix,
        names: vec![None; program.instructions.len()],
        steps: 0,
        text: String::new(),
    };
    for register in 0..program.instructions.len() {
        if printer.is_due(register) {
            printer.variable(register);
        }
    }
    let mut outputs = Vec::new();
    for &(register, lane) in &program.outputs {
        outputs.push(format!("{}.0[{lane}]", printer.variable(register)));
    }
    (printer.text, outputs)
}

struct Printer<'a> {
    instructions: &'a [Instruction],
    uses: Vec<usize>,
    quad: &'a str,
    input: &'a dyn Fn(usize, usize) -> Field,
    suffix: &'a str,
    /// The variable of each register that is bound.
    names: Vec<Option<String>>,
    steps: usize,
    text: String,
}

impl Printer<'_> {
    /// Whether a register is bound in its turn. The others wait for their one reader.
    fn is_due(&self, register: Register) -> bool {
        let is_load = matches!(self.instructions[register], Instruction::Load { .. });
        self.uses[register] > usize::from(!is_load)
    }

    /// The variable of a register, which is bound if it was not.
    fn variable(&mut self, register: Register) -> String {
        if let Some(name) = &self.names[register] {
            return name.clone();
        }
        let value = self.expression(register);
        let name = self.telling_name(register).unwrap_or_else(|| {
            self.steps += 1;
            format!("quad{}{}", self.steps, self.suffix)
        });
        put!(self.text, "let {name} = {value};");
        self.names[register] = Some(name.clone());
        name
    }

    /// A load is named after its first field, and a shuffle after its source and its lanes.
    fn telling_name(&self, register: Register) -> Option<String> {
        match self.instructions[register] {
            Instruction::Load { parameter, fields } => {
                (self.input)(parameter, fields[0].unwrap_or(0)).register
            }
            Instruction::Shuffle(source, lanes) => {
                let source = self.names[source].as_ref()?;
                Some(format!("{source}_{}", letters(lanes)))
            }
            _ => None,
        }
    }

    /// A shuffle that is read once stands in its reader's line, unless that would put it after
    /// the lines of the `later` operands. The compiler schedules by the order of the steps.
    fn operand(&mut self, register: Register, later: &[Register]) -> String {
        let is_bound = |register: Register| self.names[register].is_some();
        let needs_no_line = |&other: &Register| {
            is_bound(other) || self.lone_shuffle_source(other).is_some_and(is_bound)
        };
        if self.lone_shuffle_source(register).is_some() && later.iter().all(needs_no_line) {
            self.expression(register)
        } else {
            self.variable(register)
        }
    }

    fn lone_shuffle_source(&self, register: Register) -> Option<Register> {
        match self.instructions[register] {
            Instruction::Shuffle(source, _) if self.uses[register] == 1 => Some(source),
            _ => None,
        }
    }

    fn expression(&mut self, register: Register) -> String {
        let quad = self.quad;
        match self.instructions[register] {
            Instruction::Load { parameter, fields } => {
                let path = |field| (self.input)(parameter, field).path;
                let lanes = fields.map(|field| field.map_or("T::ZERO".to_owned(), path));
                format!("{quad}([{}])", lanes.join(", "))
            }
            Instruction::Shuffle(a, lanes) => format!("{}.{}()", self.variable(a), letters(lanes)),
            Instruction::Flip(a, mask) => {
                let flipped = (0..4).filter(|lane| mask >> lane & 1 == 1);
                let flipped: String = flipped.map(|lane| LANES[lane]).collect();
                format!("{}.negate_{flipped}()", self.operand(a, &[]))
            }
            Instruction::Scale(a, factors) => {
                format!("{}.scale({factors:?})", self.operand(a, &[]))
            }
            Instruction::Halve(a) => {
                let half = constant(0.5, true);
                format!("{}.times({quad}([{half}; 4]))", self.operand(a, &[]))
            }
            Instruction::Add(a, b) => self.sum(a, "plus", b),
            Instruction::Subtract(a, b) => self.sum(a, "minus", b),
            Instruction::Multiply(a, b) => {
                format!("{}.times({})", self.operand(a, &[b]), self.operand(b, &[]))
            }
        }
    }

    /// A product that is read only here is part of the step, so that it can be fused.
    fn sum(&mut self, a: Register, method: &str, b: Register) -> String {
        match self.instructions[b] {
            Instruction::Multiply(x, y) if self.uses[b] == 1 => {
                let a = self.operand(a, &[x, y]);
                let (x, y) = (self.operand(x, &[y]), self.operand(y, &[]));
                format!("{a}.{method}_product({x}, {y})")
            }
            _ => {
                let (a, b) = (self.operand(a, &[b]), self.operand(b, &[]));
                format!("{a}.{method}({b})")
            }
        }
    }
}

/// The source of each lane. One that may have any value keeps its own.
fn letters(lanes: [Option<usize>; 4]) -> String {
    (0..4)
        .map(|lane| LANES[lanes[lane].unwrap_or(lane)])
        .collect()
}
