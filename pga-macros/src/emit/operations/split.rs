//! Operations on mixed grades as calls on their parts. The terms are the same, and each is compiled once.

use crate::catalog::{Catalog, Definition, Kernel, Operand, Operation, Role, Type};

/// A body for `operation`, whose method is at `path`, if it can be split.
pub fn body(
    catalog: &Catalog,
    operation: &Operation,
    path: &str,
    [a, b]: [Operand; 2],
    output: Operand,
) -> Option<String> {
    let (left, right) = (catalog.element(a)?, catalog.element(b)?);
    match operation.definition {
        Definition::Product(_) if is_whole(catalog, catalog.element(output)?) => {
            let side = usize::from(!is_whole(catalog, left));
            let other = if side == 0 { right } else { left };
            let is_disjoint = is_whole(catalog, [left, right][side]) && other.is_odd().is_some();
            is_disjoint
                .then(|| by_parity(catalog, operation, path, [a, b], side))
                .flatten()
        }
        Definition::Transform if right.grade().is_none() && right.fixed.is_none() => {
            by_grade(catalog, left, right)
        }
        _ => None,
    }
}

fn is_whole(catalog: &Catalog, element: &Type) -> bool {
    element.fields.len() == catalog.basis.blades.len()
}

/// The products with the even and the odd half of one side, which have no blade in common.
fn by_parity(
    catalog: &Catalog,
    operation: &Operation,
    path: &str,
    operands: [Operand; 2],
    side: usize,
) -> Option<String> {
    let mut calls = Vec::new();
    for parity in [0, 1] {
        let half = catalog.type_with(|blade| blade.count_ones() & 1 == parity)?;
        let (mut operands, mut arguments) = (operands, ["self".to_owned(), "rhs".to_owned()]);
        operands[side] = Operand::Element(
            catalog
                .types
                .iter()
                .position(|other| other.name == half.name)?,
        );
        arguments[side] = format!("{}.{}()", arguments[side], half.narrowing_method());
        let Kernel {
            output: Operand::Element(_),
            ..
        } = catalog.kernel(operation, &operands)?
        else {
            return None;
        };
        calls.push(format!("{path}({})", arguments.join(", ")));
    }
    Some(format!("Multivector::from({})", calls.join(" + ")))
}

/// A motion moves each grade apart, and leaves the scalar and the pseudoscalar alone.
fn by_grade(catalog: &Catalog, motion: &Type, operand: &Type) -> Option<String> {
    let top = catalog.basis.signature.dimensions();
    if motion.role != Role::Motion {
        return None;
    }
    let mut text = String::new();
    let mut fields = Vec::new();
    for grade in 1..top {
        let part = catalog.type_with(|blade| blade.count_ones() == grade)?;
        if !part
            .fields
            .iter()
            .any(|blade| operand.fields.contains(blade))
        {
            continue;
        }
        if !operand.holds(&part.fields, &[]) {
            return None;
        }
        text += &format!(
            "let grade{grade} = Transform::transform(self, rhs.{}());",
            part.narrowing_method()
        );
        fields.extend(
            part.fields
                .iter()
                .map(|&blade| format!("{0}: grade{grade}.{0}", catalog.basis.name(blade))),
        );
    }
    if fields.len() < operand.fields.len() {
        fields.push("..rhs".to_owned());
    }
    (!text.is_empty()).then(|| format!("{text} {} {{ {} }}", operand.name, fields.join(", ")))
}
