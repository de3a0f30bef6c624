//! A straight-line program, as readable Rust.

use std::fmt::Write as _;

use super::put;
use crate::algebra::{Basis, Blade};
use crate::optimize::{Node, Program, Signed};

/// How tightly the place of an expression binds, which says whether it needs parentheses.
#[derive(Clone, Copy)]
enum Place {
    Free,
    /// Right of `+` or `-`, or left of `*` or `/`.
    Term,
    /// Right of `*` or `/`, or after a minus sign.
    Factor,
}

/// Longer sums are bound in pieces, since the compiler recurses once for each term.
const MAX_DEPTH: usize = 64;

/// Writes the Rust for one field of one parameter.
pub type Input<'a> = &'a dyn Fn(usize, usize, &mut String);

pub struct Printer<'a> {
    basis: &'a Basis,
    program: &'a Program,
    input: Input<'a>,
    /// Ends the name of each local variable, to keep it apart from the user's parameters.
    suffix: &'a str,
    /// The local variable of each node that has one.
    names: Vec<Option<String>>,
    /// The depth of the expression for each node, once it is bound or passed over.
    depths: Vec<Option<usize>>,
    is_output: Vec<bool>,
    /// The stage of the latest intermediate multivector, and the blades that are bound of it.
    latest: (usize, Vec<Blade>),
    intermediates: usize,
    shared: usize,
    pub text: String,
}

impl<'a> Printer<'a> {
    pub fn new(basis: &'a Basis, program: &'a Program, input: Input<'a>, suffix: &'a str) -> Self {
        let mut is_output = vec![false; program.nodes.len()];
        for output in &program.outputs {
            is_output[output.node] = true;
        }
        Self {
            basis,
            program,
            input,
            suffix,
            names: vec![None; program.nodes.len()],
            depths: vec![None; program.nodes.len()],
            is_output,
            latest: (usize::MAX, Vec::new()),
            intermediates: 0,
            shared: 0,
            text: String::new(),
        }
    }

    /// Binds each value that is shared, or is a component of an intermediate multivector.
    /// Given some `targets`, it binds only what they need.
    pub fn bindings(&mut self, targets: Option<&[Signed]>) {
        let Some(targets) = targets else {
            return (0..self.program.nodes.len()).for_each(|index| self.bind(index));
        };
        let mut is_needed = vec![false; self.program.nodes.len()];
        let mut pending = Vec::new();
        targets.iter().for_each(|target| pending.push(target.node));
        let (mut first, mut end) = (usize::MAX, 0);
        while let Some(index) = pending.pop() {
            if let (Some((a, b)), None) = (self.program.nodes[index].operands(), self.depths[index])
                && !std::mem::replace(&mut is_needed[index], true)
            {
                (first, end) = (first.min(index), end.max(index + 1));
                pending.extend([a, b]);
            }
        }
        (first..end)
            .filter(|&index| is_needed[index])
            .for_each(|index| self.bind(index));
    }

    fn bind(&mut self, index: usize) {
        let program = self.program;
        let (Some((a, b)), uses @ 1.., None) = (
            program.nodes[index].operands(),
            program.uses[index],
            self.depths[index],
        ) else {
            return;
        };
        let depth = 1 + usize::max(self.depths[a].unwrap_or(0), self.depths[b].unwrap_or(0));
        let name = match program.labels[index] {
            Some((stage, blade)) if uses > 1 || !self.is_output[index] => {
                if self.latest.0 != stage || self.latest.1.contains(&blade) {
                    self.latest = (stage, Vec::new());
                    self.intermediates += 1;
                }
                self.latest.1.push(blade);
                format!(
                    "t{}_{}{}",
                    self.intermediates,
                    self.basis.name(blade),
                    self.suffix
                )
            }
            _ if uses > 1 || depth > MAX_DEPTH => {
                self.shared += 1;
                format!("shared{}{}", self.shared, self.suffix)
            }
            _ => {
                self.depths[index] = Some(depth);
                return;
            }
        };
        let _ = write!(self.text, "let {name} = ");
        self.node(index, Place::Free);
        put!(self.text, ";");
        self.names[index] = Some(name);
        self.depths[index] = Some(0);
    }

    /// Writes a struct whose `fields` have these `values`.
    pub fn literal(&mut self, name: &str, fields: &[&str], values: &[Signed]) {
        self.text += name;
        self.text += " { ";
        for (field, &value) in fields.iter().zip(values) {
            self.text += field;
            self.text += ": ";
            self.signed(value);
            self.text += ",\n";
        }
        self.text += "}";
    }

    pub fn signed(&mut self, value: Signed) {
        match (value.negated, self.program.nodes[value.node]) {
            (false, _) => self.node(value.node, Place::Free),
            (true, Node::Subtract(a, b)) if self.names[value.node].is_none() => {
                self.infix(b, " - ", a, Place::Free);
            }
            (true, _) => {
                self.text += "-";
                self.node(value.node, Place::Factor);
            }
        }
    }

    fn node(&mut self, index: usize, place: Place) {
        if let Some(name) = &self.names[index] {
            self.text += name;
            return;
        }
        match self.program.nodes[index] {
            Node::Input { parameter, field } => (self.input)(parameter, field, &mut self.text),
            Node::Constant(value) => self.text += &constant(value, self.program.is_for_floats),
            Node::Add(a, b) => self.infix(a, " + ", b, place),
            Node::Subtract(a, b) => self.infix(a, " - ", b, place),
            Node::Multiply(a, b) => self.infix(a, " * ", b, place),
            Node::Divide(a, b) => self.infix(a, " / ", b, place),
        }
    }

    fn infix(&mut self, a: usize, symbol: &str, b: usize, place: Place) {
        let (left, right) = match symbol.as_bytes()[1] {
            b'+' | b'-' => (Place::Free, Place::Term),
            _ => (Place::Term, Place::Factor),
        };
        let parenthesised = place as u8 > left as u8;
        if parenthesised {
            self.text += "(";
        }
        self.node(a, left);
        self.text += symbol;
        self.node(b, right);
        if parenthesised {
            self.text += ")";
        }
    }
}

/// A constant of type `T`.
pub fn constant(value: f64, is_for_floats: bool) -> String {
    match value {
        0.0 => "T::ZERO".to_owned(),
        1.0 => "T::ONE".to_owned(),
        _ if f64::from(value as i32) == value => format!("T::from_i32({value})"),
        _ if is_for_floats => format!("T::__fraction({value:?})"),
        _ => format!("T::from_f64({value:?})"),
    }
}
