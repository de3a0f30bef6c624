//! The four-lane form of a hot kernel or a formula, as Rust.

use crate::algebra::Blade;
use crate::catalog::{Body, Catalog, Definition, Kernel, Operand, Operation, Role};
use crate::emit::printer::constant;
use crate::emit::put;
use crate::optimize::Cost;
use crate::optimize::lanes::{self, Home, Instruction, PackedProgram};

/// Below this many scalar operations, loading and shuffling cost more than lanes save.
const LEAST_SCALAR_COST: usize = 28;

/// A longer expression gets a name, since the compiler recurses once for each call in it.
const LONGEST_EXPRESSION: usize = 1_000;

/// Given a parameter and a field, the Rust that reads it, and a name for a register that starts there.
pub type Input<'a> = &'a dyn Fn(usize, usize) -> (String, Option<String>);

/// Whether this composes two motions or moves a flat, in an algebra small enough for four lanes.
pub fn is_hot(catalog: &Catalog, operation: &Operation, operands: [Operand; 2]) -> bool {
    let [Some(a), Some(b)] = operands.map(|operand| catalog.element(operand)) else {
        return false;
    };
    a.role == Role::Motion
        && catalog.basis.signature.dimensions() <= 4
        && match operation.definition {
            Definition::Transform => b.grade().is_some(),
            _ => operation.name == "mul" && b.role == Role::Motion,
        }
}

/// An early return that computes the kernel in registers, where that is the faster way.
pub fn branch(catalog: &Catalog, kernel: &Kernel, operands: &[Operand]) -> Option<String> {
    let (a, b) = (
        catalog.element(operands[0])?,
        catalog.element(*operands.last()?)?,
    );
    let output = catalog.element(kernel.output);
    let fields = output.map_or(&[0][..], |output| &output.fields);
    let Body::Unrolled { recipe, outputs } = &kernel.body else {
        return None;
    };
    let cost = crate::optimize::program(recipe, outputs).cost;
    // A sum over two whole motors is small, but they are in registers already.
    let is_sum = fields.len() == 1 && operands.len() == 2 && a.fields.len() == 8;
    if !is_worth_trying(cost) && !is_sum {
        return None;
    }
    let outputs: Vec<_> = fields
        .iter()
        .copied()
        .zip(outputs.iter().cloned())
        .collect();
    let program = lanes::pack(recipe, &outputs, &homes(catalog)?)?;
    if !is_sum && !is_faster(&program, cost) {
        return None;
    }
    let input = |parameter: usize, field: usize| {
        let (name, element) = [("self", a), ("rhs", b)][parameter];
        let blade = catalog.basis.name(element.fields[field]);
        (format!("{name}.{blade}"), Some(format!("{name}_{blade}")))
    };
    let (mut text, values) = print(&program, "Quad", &input, "");
    let Some(output) = output else {
        return Some(format!(
            "if T::__PACKS {{ {text} return {}; }}\n",
            values[0]
        ));
    };
    put!(text, "return {} {{", output.name);
    for (&blade, value) in output.fields.iter().zip(values) {
        put!(text, "{}: {value},", catalog.basis.name(blade));
    }
    Some(format!("if T::__PACKS {{ {text} }}; }}\n"))
}

pub fn is_worth_trying(scalar: Cost) -> bool {
    scalar.multiplications + scalar.additions >= LEAST_SCALAR_COST
}

pub fn is_faster(program: &PackedProgram, scalar: Cost) -> bool {
    4 * program.cost() <= 3 * (scalar.multiplications + scalar.additions)
}

/// Each blade's place among the fields of the even or the odd type, taken four at a time.
pub fn homes(catalog: &Catalog) -> Option<impl Fn(Blade) -> Home> {
    let by_parity = [
        catalog.type_with(|blade| blade.count_ones() & 1 == 0)?,
        catalog.type_with(|blade| blade.count_ones() & 1 == 1)?,
    ];
    (catalog.basis.signature.dimensions() <= 4).then_some(move |blade: Blade| {
        let parity = blade.count_ones() as usize & 1;
        let mut fields = by_parity[parity].fields.iter();
        let field = fields.position(|&other| other == blade).unwrap_or(0);
        Home {
            register: 2 * (field / 4) + parity,
            lane: field % 4,
        }
    })
}

/// The bindings of a program, and the expression of each output.
///
/// `quad` is the path of the register type, and `suffix` ends the names that are made up here.
pub fn print(
    program: &PackedProgram,
    quad: &str,
    input: Input,
    suffix: &str,
) -> (String, Vec<String>) {
    let instructions = &program.instructions;
    let uses = program.uses();
    let mut text = String::new();
    // The expression of each register: its variable, or all of it if it is used once.
    let mut values: Vec<String> = Vec::new();
    for (register, instruction) in instructions.iter().enumerate() {
        if uses[register] == 0 {
            values.push(String::new());
            continue;
        }
        let sum = |a: usize, b: usize, method: &str| match instructions[b] {
            Instruction::Multiply(x, y) if values[b].contains('.') => {
                format!(
                    "{}.{method}_product({}, {})",
                    values[a], values[x], values[y]
                )
            }
            _ => format!("{}.{method}({})", values[a], values[b]),
        };
        let (name, value) = match *instruction {
            Instruction::Load { parameter, fields } => {
                let lanes = fields
                    .map(|field| field.map_or("T::ZERO".to_owned(), |f| input(parameter, f).0));
                let name = input(parameter, fields[0].unwrap_or(0)).1;
                (
                    Some(name.unwrap_or_else(|| format!("quad{register}{suffix}"))),
                    format!("{quad}([{}])", lanes.join(", ")),
                )
            }
            Instruction::Shuffle(source, lanes) => {
                let lanes = [0, 1, 2, 3].map(|lane| lanes[lane].unwrap_or(lane));
                let control = lanes.map(|lane| format!("{lane:02b}"));
                let [x, y, z, w] = &control;
                let letters: String = lanes
                    .iter()
                    .map(|&lane| ['x', 'y', 'z', 'w'][lane])
                    .collect();
                let is_named = uses[register] > 1 && !values[source].contains('.');
                let name = is_named.then(|| format!("{}_{letters}", values[source]));
                (
                    name,
                    format!("{}.shuffle::<0b{w}_{z}_{y}_{x}>()", values[source]),
                )
            }
            Instruction::Flip(a, mask) => (None, format!("{}.flip::<{mask:#06b}>()", values[a])),
            Instruction::Scale(a, factors) => (None, format!("{}.scale({factors:?})", values[a])),
            Instruction::Halve(a) => {
                let half = constant(0.5, true);
                (None, format!("{}.times({quad}([{half}; 4]))", values[a]))
            }
            Instruction::Add(a, b) => (None, sum(a, b, "plus")),
            Instruction::Subtract(a, b) => (None, sum(a, b, "minus")),
            Instruction::Multiply(a, b) => (None, format!("{}.times({})", values[a], values[b])),
        };
        let needs_name = uses[register] > 1 || value.len() > LONGEST_EXPRESSION;
        match name.or_else(|| needs_name.then(|| format!("quad{register}{suffix}"))) {
            Some(name) => {
                put!(text, "let {name} = {value};");
                values.push(name);
            }
            None => values.push(value),
        }
    }
    let mut outputs = Vec::new();
    for &(register, lane) in &program.outputs {
        outputs.push(format!("{}.0[{lane}]", values[register]));
    }
    (text, outputs)
}
