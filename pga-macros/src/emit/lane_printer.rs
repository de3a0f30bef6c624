//! A four-lane program, as Rust with one step on each line.

use super::printer::constant;
use super::put;
use crate::optimize::lanes::{Instruction, Lanes, Output, PackedProgram, Register};

const LANES: [char; 4] = ['x', 'y', 'z', 'w'];

/// One field of one parameter.
pub struct Field {
    /// The Rust that reads it.
    pub path: String,
    /// The Rust for the element that it is in, if that is laid out as an array.
    pub element: Option<String>,
    /// A name for a register that starts with it.
    pub register: Option<String>,
}

/// A program as Rust.
pub struct Printed {
    pub bindings: String,
    /// The expression of each output.
    pub values: Vec<String>,
    /// That of an element with those fields, if they are whole registers.
    pub element: Option<String>,
    /// What it first divides by, if it divides.
    pub divisor: Option<String>,
}

/// How a program is written.
pub struct Style<'a> {
    /// The name of the register type.
    pub quad: &'a str,
    /// Ends the names that are made up here.
    pub suffix: &'a str,
    /// Whether a product and a sum may be rounded as one. Opposite terms then no longer cancel
    /// exactly, as those of parallels must.
    pub may_fuse: bool,
    pub is_for_floats: bool,
}

pub fn print(
    program: &PackedProgram,
    input: &dyn Fn(usize, usize) -> Field,
    style: &Style,
) -> Printed {
    let mut printer = Printer {
        instructions: &program.instructions,
        uses: program.uses(),
        input,
        style,
        names: vec![None; program.instructions.len()],
        steps: 0,
        text: String::new(),
    };
    if let Some(divisor) = program.divisor() {
        printer.uses[divisor] += 1;
    }
    for register in 0..program.instructions.len() {
        if printer.is_due(register) {
            printer.variable(register);
        }
    }
    let mut outputs = Vec::new();
    for &output in &program.outputs {
        outputs.push(match output {
            Output::Lane(register, lane) => format!("{}.0[{lane}]", printer.variable(register)),
            Output::Constant(value) => constant(value, style.is_for_floats),
        });
    }
    let element = program.whole_outputs().map(|registers| {
        let names: Vec<_> = registers.into_iter().map(|r| printer.variable(r)).collect();
        format!("{}::store([{}])", style.quad, names.join(", "))
    });
    let divisor = program.divisor().map(|r| printer.variable(r) + ".0[0]");
    Printed {
        bindings: printer.text,
        values: outputs,
        element,
        divisor,
    }
}

struct Printer<'a> {
    instructions: &'a [Instruction],
    uses: Vec<usize>,
    input: &'a dyn Fn(usize, usize) -> Field,
    style: &'a Style<'a>,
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
            format!("quad{}{}", self.steps, self.style.suffix)
        });
        put!(self.text, "let {name} = {value};");
        self.names[register] = Some(name.clone());
        name
    }

    /// A load is named after its first field, and a shuffle after its source and its lanes.
    fn telling_name(&self, register: Register) -> Option<String> {
        match self.instructions[register] {
            Instruction::Load {
                parameter, first, ..
            } => (self.input)(parameter, first).register,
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
        let quad = self.style.quad;
        match self.instructions[register] {
            Instruction::Load {
                parameter,
                first,
                count: 1,
            } => {
                format!("{quad}([{}; 4])", (self.input)(parameter, first).path)
            }
            Instruction::Load {
                parameter,
                first,
                count,
            } => {
                if let Some(element) = (self.input)(parameter, first).element {
                    return format!("{quad}::load(&{element}, {first})");
                }
                let mut lanes = vec!["T::ZERO".to_owned(); 4];
                for (lane, field) in lanes.iter_mut().zip(first..first + count) {
                    *lane = (self.input)(parameter, field).path;
                }
                format!("{quad}([{}])", lanes.join(", "))
            }
            Instruction::Shuffle(a, lanes) => format!("{}.{}()", self.variable(a), letters(lanes)),
            Instruction::Blend(a, b, mask) => {
                let (a, b) = (self.operand(a, &[b]), self.operand(b, &[]));
                format!("{a}.with_{}({b})", letters_in(mask))
            }
            Instruction::Flip(a, mask) => {
                format!("{}.negate_{}()", self.operand(a, &[]), letters_in(mask))
            }
            Instruction::Clear(a, mask) => {
                format!("{}.clear_{}()", self.operand(a, &[]), letters_in(mask))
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
            Instruction::Divide(a, b) => {
                format!("{}.over({})", self.operand(a, &[b]), self.operand(b, &[]))
            }
        }
    }

    /// A product that is read only here is part of the step, so that it can be fused.
    /// One that is subtracted never is.
    fn sum(&mut self, a: Register, method: &str, b: Register) -> String {
        match self.instructions[b] {
            Instruction::Multiply(x, y)
                if self.uses[b] == 1 && (self.style.may_fuse || method == "minus") =>
            {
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

/// The source of each lane.
fn letters(lanes: Lanes) -> String {
    let mut text = String::new();
    for lane in 0..4 {
        text.push(LANES[lanes.source(lane)]);
    }
    text
}

fn letters_in(mask: u8) -> String {
    let lanes = (0..4).filter(|lane| mask >> lane & 1 == 1);
    lanes.map(|lane| LANES[lane]).collect()
}
