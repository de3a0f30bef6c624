//! Which kernels get a four-lane form, and its place after the scalar one.

use super::lane_printer::{self, Field};
use super::put;
use crate::algebra::Blade;
use crate::catalog::{Body, Catalog, Definition, Kernel, Operand, Operation, Role};
use crate::optimize::Cost;
use crate::optimize::lanes::{self, Home, PackedProgram};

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

/// The body `scalar`, and after it the kernel in registers, where that is the faster way.
pub fn after(scalar: String, catalog: &Catalog, kernel: &Kernel, operands: &[Operand]) -> String {
    match body(catalog, kernel, operands) {
        Some(packed) => format!("if !T::__PACKS {{ {scalar} }} else {{ {packed} }}"),
        None => scalar,
    }
}

fn body(catalog: &Catalog, kernel: &Kernel, operands: &[Operand]) -> Option<String> {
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
        Field {
            path: format!("{name}.{blade}"),
            register: Some(format!("{name}_{blade}")),
        }
    };
    let (mut text, values) = lane_printer::print(&program, "Quad", &input, "");
    let Some(output) = output else {
        return Some(text + &values[0]);
    };
    put!(text, "{} {{", output.name);
    for (&blade, value) in output.fields.iter().zip(values) {
        put!(text, "{}: {value},", catalog.basis.name(blade));
    }
    Some(text + "}")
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
