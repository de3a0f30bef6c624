//! The body of one function, as readable Rust.

use std::fmt::Write as _;

use super::put;
use super::types::field_names;
use crate::catalog::{Body, Catalog, Kernel, Operand};
use crate::optimize::{self, Cost, Node, Program, Signed};

/// A parameter's name and type.
pub type Parameter<'a> = (&'a str, Operand);

/// A compiled kernel.
pub struct Function {
    pub body: String,
    /// What one call costs, in words.
    count: String,
    needs_reals: bool,
}

impl Function {
    pub fn new(catalog: &Catalog, kernel: &Kernel, parameters: &[Parameter]) -> Self {
        match &kernel.body {
            Body::Unrolled { recipe, outputs } => {
                let program = optimize::program(recipe, outputs);
                let mut printer = Printer::new(catalog, &program, parameters);
                printer.bindings();
                printer.result(kernel.output, &program.outputs);
                Self {
                    body: printer.text,
                    count: describe(program.cost),
                    needs_reals: program.needs_reals,
                }
            }
            Body::Looped(product) => {
                let call =
                    format!("runtime::__private::dense_product(Product::{product:?}, self, rhs)");
                let body = match kernel.output {
                    Operand::Scalar => format!("let all: Multivector<T> = {call}; all.s"),
                    Operand::Element(_) => call,
                };
                let count = "a loop with a multiplication and an addition for each non-zero term";
                Self {
                    body,
                    count: count.to_owned(),
                    needs_reals: false,
                }
            }
            Body::Composed {
                formula,
                needs_reals,
            } => Self {
                body: narrowed(catalog, formula, kernel.output),
                count: format!("the operations of `{formula}`"),
                needs_reals: *needs_reals,
            },
        }
    }

    /// The doc line that gives the formula and the cost.
    pub fn doc(&self, notation: &str) -> String {
        format!("/// Computes `{notation}`: {}.\n", self.count)
    }

    /// The trait that `T` needs.
    pub fn scalar_bound(&self) -> &'static str {
        if self.needs_reals { "Real" } else { "Scalar" }
    }

    pub fn inline_attribute(&self) -> &'static str {
        "#[inline]"
    }

    /// The name of an operator's parameter, which a result of constants does not read.
    pub fn parameter_name(&self, index: usize) -> &'static str {
        match index {
            0 => "self",
            _ if self.body.contains("rhs") => "rhs",
            _ => "_",
        }
    }
}

fn describe(cost: Cost) -> String {
    let plural =
        |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let mut text =
        plural(cost.multiplications, "multiplication") + ", " + &plural(cost.additions, "addition");
    if cost.divisions > 0 {
        text = text + ", " + &plural(cost.divisions, "division");
    }
    text
}

/// The components of `formula` that `output` holds.
fn narrowed(catalog: &Catalog, formula: &str, output: Operand) -> String {
    let all = format!("Multivector::<T>::from({formula})");
    match catalog.element(output) {
        None => format!("{all}.s"),
        Some(element) if element.name == "Multivector" => all,
        Some(element) if element.fixed.is_none() => {
            format!("{all}.{}()", element.narrowing_method())
        }
        Some(element) => {
            let fields = field_names(catalog, element)
                .into_iter()
                .map(|name| format!("{name}: all.{name}"));
            format!(
                "let all = {all}; {} {{ {} }}",
                element.name,
                fields.collect::<Vec<_>>().join(", ")
            )
        }
    }
}

/// How tightly the place of an expression binds, which says whether it needs parentheses.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Place {
    Free,
    /// Right of `+` or `-`, or left of `*` or `/`.
    Term,
    /// Right of `*` or `/`, or after a minus sign.
    Factor,
}

/// Longer sums are bound in pieces, since the compiler recurses once for each term.
const MAX_DEPTH: usize = 64;

struct Printer<'a> {
    catalog: &'a Catalog,
    program: &'a Program,
    parameters: &'a [Parameter<'a>],
    /// The local variable of each node that has one.
    names: Vec<Option<String>>,
    text: String,
}

impl<'a> Printer<'a> {
    fn new(catalog: &'a Catalog, program: &'a Program, parameters: &'a [Parameter<'a>]) -> Self {
        Self {
            catalog,
            program,
            parameters,
            names: vec![None; program.nodes.len()],
            text: String::new(),
        }
    }

    /// Binds each value that is shared, or is a component of an intermediate multivector.
    fn bindings(&mut self) {
        let program = self.program;
        let mut is_output = vec![false; program.nodes.len()];
        program
            .outputs
            .iter()
            .for_each(|output| is_output[output.node] = true);
        let mut depths = vec![0; program.nodes.len()];
        let (mut stages, mut shared) = (Vec::new(), 0);
        for (index, node) in program.nodes.iter().enumerate() {
            let (Some((a, b)), uses @ 1..) = (node.operands(), program.uses[index]) else {
                continue;
            };
            let depth = 1 + usize::max(depths[a], depths[b]);
            let name = match program.labels[index] {
                Some((stage, blade)) if uses > 1 || !is_output[index] => {
                    if stages.last() != Some(&stage) {
                        stages.push(stage);
                    }
                    format!("t{}_{}", stages.len(), self.catalog.basis.name(blade))
                }
                _ if uses > 1 || depth > MAX_DEPTH => {
                    shared += 1;
                    format!("shared{shared}")
                }
                _ => {
                    depths[index] = depth;
                    continue;
                }
            };
            let _ = write!(self.text, "let {name} = ");
            self.node(index, Place::Free);
            put!(self.text, ";");
            self.names[index] = Some(name);
        }
    }

    /// Writes a value of type `output` whose fields are `values`.
    fn result(&mut self, output: Operand, values: &[Signed]) {
        let Some(element) = self.catalog.element(output) else {
            return self.signed(values[0]);
        };
        self.text += &element.name;
        self.text += " { ";
        for (&blade, &value) in element.fields.iter().zip(values) {
            self.text += self.catalog.basis.name(blade);
            self.text += ": ";
            self.signed(value);
            self.text += ",\n";
        }
        self.text += "}";
    }

    fn signed(&mut self, value: Signed) {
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
            Node::Input { parameter, field } => {
                let (name, operand) = self.parameters[parameter];
                self.text += name;
                if let Some(element) = self.catalog.element(operand) {
                    self.text += ".";
                    self.text += self.catalog.basis.name(element.fields[field]);
                }
            }
            Node::Constant(value) => self.text += &constant(value),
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
pub fn constant(value: f64) -> String {
    match value {
        0.0 => "T::ZERO".to_owned(),
        1.0 => "T::ONE".to_owned(),
        _ if f64::from(value as i32) == value => format!("T::from_i32({value})"),
        _ => format!("T::from_f64({value:?})"),
    }
}
