//! Writes the statements of a function, and names what needs a name.

use std::collections::HashMap;
use std::format;
use std::string::{String, ToString};
use std::vec::Vec;

use super::expression::Expression;
use super::graph::Node;
use super::language::{INDENT, Language};
use super::names::Locals;
use super::op::{Op, Term};
use super::schedule::{BODY, Block, Placed, Statement};
use super::types::{Leaf, Type};

/// An operation that is read once is written where it is read, while the line stays within this.
const WIDTH: usize = 136;
/// Through how many choices a name follows a field.
const MOST_PASSES: usize = 4;

/// A function that has been recorded and scheduled.
pub struct Program<'a> {
    pub nodes: &'a [Node],
    pub blocks: &'a [Block],
    pub outputs: &'a [Term],
    pub result: &'a Type,
}

struct Writer<'a> {
    program: &'a Program<'a>,
    language: Language,
    locals: Locals<'a>,
    inputs: Vec<Leaf>,
    /// How to read each node at this place, and whether that is yet to be written down.
    values: HashMap<usize, (Expression, bool)>,
    /// The name of each constant that has no literal.
    constants: HashMap<Term, String>,
    /// The statements that define those.
    prologue: Vec<String>,
    depth: usize,
    text: String,
}

impl Program<'_> {
    /// The whole function.
    pub fn text(
        &self,
        language: Language,
        name: &str,
        parameters: &[(&str, Type)],
        mut locals: Locals,
    ) -> String {
        let parameters =
            Vec::from_iter(parameters.iter().map(|(name, of)| match self.calls(name) {
                true => (locals.numbered(name), of),
                false => (name.to_string(), of),
            }));
        let inputs = Vec::from_iter(parameters.iter().flat_map(|(name, of)| of.leaves(name)));
        let signature = language.signature(name, &parameters, self.result);
        format!(
            "{signature} {{\n{}}}\n",
            self.body(language, inputs, locals)
        )
    }

    /// Whether the text calls a built-in function, which a parameter of its name would hide.
    fn calls(&self, function: &str) -> bool {
        let mut statements = self.blocks.iter().flat_map(|block| &block.statements);
        statements.any(|statement| match statement {
            Statement::Value(placed) => self.nodes[placed.node].op.callee() == function,
            Statement::Branch { .. } => false,
        })
    }

    fn body(&self, language: Language, inputs: Vec<Leaf>, locals: Locals) -> String {
        let mut writer = Writer {
            program: self,
            language,
            locals,
            inputs,
            values: HashMap::new(),
            constants: HashMap::new(),
            prologue: Vec::new(),
            depth: 1,
            text: String::new(),
        };
        let value = if matches!(self.result, Type::Number | Type::Truth) {
            writer.block(BODY, &[]);
            writer.read(self.outputs[0]).whole()
        } else {
            let name = writer.locals.plain("result");
            writer.line(&language.variable(&name, self.result));
            let targets = self.result.leaves(&name).into_iter().map(|leaf| leaf.path);
            writer.block(BODY, &Vec::from_iter(targets.zip(self.outputs.to_vec())));
            name
        };
        writer.line(&format!("return {value};"));
        let prologue = writer.prologue.iter();
        String::from_iter(prologue.map(|line| format!("{INDENT}{line}\n"))) + &writer.text
    }
}

impl Writer<'_> {
    fn line(&mut self, line: &str) {
        self.text += &INDENT.repeat(self.depth);
        self.text += line;
        self.text.push('\n');
    }

    /// The statements of a block, and then the `assignments` that it ends with.
    fn block(&mut self, index: usize, assignments: &[(String, Term)]) {
        for statement in self.program.blocks[index].statements.iter().rev() {
            match statement {
                Statement::Value(placed) => self.value(*placed),
                Statement::Branch { choices, then } => self.branch(choices, *then, assignments),
            }
        }
        for (target, term) in assignments {
            let value = self.read(*term).whole();
            if value != *target {
                self.line(&format!("{target} = {value};"));
            }
        }
    }

    fn value(&mut self, Placed { node: index, uses }: Placed) {
        let Node { op, operands, .. } = self.program.nodes[index];
        if let Op::Input(input) = op {
            let Leaf { path, is_truth } = &self.inputs[input as usize];
            let name = Expression::name(path.clone(), *is_truth);
            self.values.insert(index, (name, false));
            return;
        }
        let expression = loop {
            let expression =
                Expression::of(self.language, op, operands.map(|term| self.read(term)));
            let unwritten = operands.iter().filter_map(|term| term.index());
            let unwritten = unwritten.filter(|operand| self.values[operand].1);
            match unwritten.max_by_key(|operand| self.values[operand].0.width()) {
                Some(widest) if expression.width() > WIDTH => self.bind(widest),
                _ => break expression,
            }
        };
        self.values.insert(index, (expression, true));
        if uses > 1 {
            self.bind(index);
        }
    }

    fn bind(&mut self, index: usize) {
        let (name, of) = self.local(index);
        let value = self.values[&index].0.whole();
        self.line(&self.language.binding(&name, &of, &value));
        self.define(index, name);
    }

    fn define(&mut self, index: usize, name: String) {
        let name = Expression::name(name, self.program.nodes[index].op.gives_truth());
        self.values.insert(index, (name, false));
    }

    /// A choice that only goes on to one of the `outer` assignments is assigned straight to that.
    fn branch(&mut self, choices: &[Placed], then: usize, outer: &[(String, Term)]) {
        let mut targets = Vec::new();
        for choice in choices {
            let is_only_use =
                |(_, term): &&(String, Term)| choice.uses == 1 && term.index() == Some(choice.node);
            targets.push(match outer.iter().find(is_only_use) {
                Some((target, term)) if !term.is_negated() => target.clone(),
                _ => {
                    let (name, of) = self.local(choice.node);
                    self.line(&self.language.variable(&name, &of));
                    name
                }
            });
        }
        let nodes = self.program.nodes;
        let condition = self.read(nodes[choices[0].node].operands[0]).whole();
        let [open, close] = self.language.pick(["", ""], ["(", ")"]);
        for (side, head) in [format!("if {open}{condition}{close} {{"), "} else {".into()]
            .iter()
            .enumerate()
        {
            let values = choices
                .iter()
                .map(|choice| nodes[choice.node].operands[1 + side]);
            self.line(head);
            self.depth += 1;
            self.block(
                then + side,
                &Vec::from_iter(targets.iter().cloned().zip(values)),
            );
            self.depth -= 1;
        }
        self.line("}");
        for (choice, target) in choices.iter().zip(targets) {
            self.define(choice.node, target);
        }
    }

    fn read(&mut self, term: Term) -> Expression {
        let unsigned = match term.unsigned() {
            Term::Node { index, .. } => self.values[&(index as usize)].0.clone(),
            Term::Truth(holds) => Expression::name(holds.to_string(), true),
            Term::Number(bits) if f32::from_bits(bits).is_finite() => {
                Expression::literal(f32::from_bits(bits))
            }
            constant @ Term::Number(bits) => {
                let name = self.constants.entry(constant).or_insert_with(|| {
                    let word = if constant == Term::NAN {
                        "undefined"
                    } else {
                        "unbounded"
                    };
                    let name = self.locals.plain(word);
                    let spare = self.locals.plain(&format!("{word}_bits"));
                    let lines = self
                        .language
                        .not_finite(&name, &spare, f32::from_bits(bits));
                    self.prologue.extend(lines);
                    name
                });
                Expression::name(name.clone(), false)
            }
        };
        unsigned.negated_if(term.is_negated())
    }

    /// A new name for a node, which says what it is, and its type.
    fn local(&mut self, index: usize) -> (String, Type) {
        let node = self.program.nodes[index];
        let [a, b, _] = node.operands;
        let side = b.index().map(|side| self.program.nodes[side]);
        let word = node.name.unwrap_or(match node.op {
            Op::Add if a.is_negated() || b.is_negated() => "difference",
            Op::Add => "sum",
            Op::Multiply if a == b => "square",
            Op::Multiply => "product",
            Op::Divide => "quotient",
            Op::Abs => "size",
            Op::Sqrt => "root",
            Op::Sin => "sine",
            Op::Cos => "cosine",
            Op::Exp | Op::Pow => "power",
            Op::Ln => "logarithm",
            Op::Max => "greater",
            Op::Min => "lesser",
            Op::Floor | Op::Ceil | Op::Trunc => "whole",
            Op::Rescaling => "rescaling",
            Op::Less | Op::AtMost => "is_below",
            Op::Choose => "holds",
            Op::Select if side.is_some_and(|side| side.op == Op::Rescaling) => "rescaling",
            Op::Select | Op::Input(_) => "choice",
        });
        let word = self
            .field(index)
            .map_or(word.into(), |field| format!("{word}_{field}"));
        let of = if node.op.gives_truth() {
            Type::Truth
        } else {
            Type::Number
        };
        (self.locals.numbered(&word), of)
    }

    /// The field of a parameter that a choice passes on where its condition holds.
    fn field(&self, mut index: usize) -> Option<&str> {
        for _ in 0..MOST_PASSES {
            let node = self.program.nodes[index];
            if let Op::Input(input) = node.op {
                let (_, field) = self.inputs[input as usize].path.rsplit_once('.')?;
                return field.split('[').next();
            }
            index = node.operands[1].index().filter(|_| node.op == Op::Select)?;
        }
        None
    }
}
