//! The four-lane form of a hot kernel, as Rust.

use crate::algebra::Blade;
use crate::catalog::{Body, Catalog, Definition, Kernel, Operand, Operation, Role, Type};
use crate::emit::put;
use crate::optimize::lanes::{self, Home, Instruction, PackedProgram};

/// Below this many scalar operations, loading and shuffling cost more than lanes save.
const LEAST_SCALAR_COST: usize = 28;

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
    let scalar_cost = cost.multiplications + cost.additions;
    // A sum over two whole motors is small, but they are in registers already.
    let is_sum = fields.len() == 1 && operands.len() == 2 && a.fields.len() == 8;
    if scalar_cost < LEAST_SCALAR_COST && !is_sum {
        return None;
    }
    let outputs: Vec<_> = fields
        .iter()
        .copied()
        .zip(outputs.iter().cloned())
        .collect();
    let even = catalog.type_with(|blade| blade.count_ones() & 1 == 0)?;
    let odd = catalog.type_with(|blade| blade.count_ones() & 1 == 1)?;
    let program = lanes::pack(recipe, &outputs, &|blade| home([even, odd], blade))?;
    let is_faster = is_sum || 4 * program.cost() <= 3 * scalar_cost;
    is_faster.then(|| print(catalog, &program, [("self", a), ("rhs", b)], output))
}

/// A blade's place among the fields of the even or the odd type, taken four at a time.
fn home(by_parity: [&Type; 2], blade: Blade) -> Home {
    let parity = blade.count_ones() as usize & 1;
    let field = by_parity[parity]
        .fields
        .iter()
        .position(|&other| other == blade)
        .unwrap_or(0);
    Home {
        register: 2 * (field / 4) + parity,
        lane: field % 4,
    }
}

fn print(
    catalog: &Catalog,
    program: &PackedProgram,
    parameters: [(&str, &Type); 2],
    output: Option<&Type>,
) -> String {
    let instructions = &program.instructions;
    let uses = program.uses();
    let mut text = "if T::__PACKS {\n".to_owned();
    // The expression of each register: its variable, or all of it if it is used once.
    let mut values: Vec<String> = Vec::new();
    for (register, instruction) in instructions.iter().enumerate() {
        let sum = |a: usize, b: usize, method: &str| match instructions[b] {
            Instruction::Multiply(x, y) if uses[b] == 1 => {
                format!(
                    "{}.{method}_product({}, {})",
                    values[a], values[x], values[y]
                )
            }
            _ => format!("{}.{method}({})", values[a], values[b]),
        };
        let (name, value) = match *instruction {
            Instruction::Load { parameter, fields } => {
                let (name, element) = parameters[parameter];
                let blade = |field: usize| catalog.basis.name(element.fields[field]);
                let lanes = fields.map(|field| {
                    field.map_or("T::ZERO".to_owned(), |f| format!("{name}.{}", blade(f)))
                });
                (
                    Some(format!("{name}_{}", blade(fields[0].unwrap_or(0)))),
                    format!("Quad([{}])", lanes.join(", ")),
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
            Instruction::Add(a, b) => (None, sum(a, b, "plus")),
            Instruction::Subtract(a, b) => (None, sum(a, b, "minus")),
            Instruction::Multiply(a, b) => (None, format!("{}.times({})", values[a], values[b])),
        };
        match name.or_else(|| (uses[register] > 1).then(|| format!("quad{register}"))) {
            Some(name) => {
                put!(text, "let {name} = {value};");
                values.push(name);
            }
            None => values.push(value),
        }
    }
    let Some(output) = output else {
        let (register, lane) = program.outputs[0];
        return format!("{text} return {}.0[{lane}]; }}\n", values[register]);
    };
    put!(text, "return {} {{", output.name);
    for (&blade, &(register, lane)) in output.fields.iter().zip(&program.outputs) {
        put!(
            text,
            "{}: {}.0[{lane}],",
            catalog.basis.name(blade),
            values[register]
        );
    }
    text + "}; }\n"
}
