//! Chains of products that the runtime's generic code calls by name, each through one trait.

use std::ops::RangeInclusive;

use super::{Body, Catalog, Evaluator, Kernel, Notation, Operand};
use crate::algebra::Geometry;

/// A formula in `a`, or in `a` and `b`, for some types of euclidean space.
pub struct NamedFormula {
    /// The trait in the runtime's `element/formulas.rs`, and its method.
    pub bound: &'static str,
    pub method: &'static str,
    pub text: &'static str,
    dimensions: RangeInclusive<u32>,
    /// The types of the operands, and then that of the result, which drops any other components.
    signatures: &'static [&'static str],
}

const fn named(
    bound: &'static str,
    method: &'static str,
    text: &'static str,
    dimensions: RangeInclusive<u32>,
    signatures: &'static [&'static str],
) -> NamedFormula {
    NamedFormula {
        bound,
        method,
        text,
        dimensions,
        signatures,
    }
}

#[rustfmt::skip]
pub const NAMED_FORMULAS: &[NamedFormula] = &[
    named("Overlap", "overlap", "a.reverse() * b", 2..=3, &["Motor Motor T", "Rotor Rotor T"]),
    named("PseudoscalarOverlap", "pseudoscalar_overlap", "a.reverse() * b", 3..=3, &["Motor Motor Pseudoscalar"]),
    named("Excess", "excess", "a.reverse() * a", 3..=3, &["Line Pseudoscalar", "Motor Pseudoscalar", "Flector Pseudoscalar"]),
    named("WithoutPitch", "without_pitch", "a - a * ((a.reverse() * a).grade::<4>() * 0.5)", 3..=3, &["Line Line"]),
    named("WithoutExcess", "without_excess", "a - a * ((a.reverse() * a).grade::<4>() * b)", 3..=3, &["Motor T Motor", "Flector T Flector"]),
    named("Shadow", "shadow", "(a | b) * b.reverse()", 2..=7, &[
        "Line Position Line", "Line Plane Line", "Line Hyperplane Line",
        "Plane Position Plane", "Plane Line Plane", "Plane Hyperplane Plane",
        "Hyperplane Position Hyperplane", "Hyperplane Line Hyperplane", "Hyperplane Plane Hyperplane",
    ]),
    named("Foot", "foot", "(a | b) ^ b.reverse()", 3..=7, &["Point Line Direction"]),
    named("Foot", "foot", "(a | b) ^ b.reverse()", 4..=7, &["Point Plane Direction"]),
    named("Clearance", "clearance", "(a * b).grade::<3>() * b.reverse()", 3..=7, &["Point Line Direction"]),
    named("Clearance", "clearance", "(a * b).grade::<4>() * b.reverse()", 4..=7, &["Point Plane Direction"]),
];

impl Catalog {
    /// The operands and the kernel of each use that this algebra has for `formula`.
    pub fn uses_of(&self, formula: &NamedFormula) -> Vec<(Vec<Operand>, Kernel)> {
        let n = self.basis.signature.p;
        if self.geometry != Geometry::Euclidean || !formula.dimensions.contains(&n) {
            return Vec::new();
        }
        let expression = Notation::new(formula.text);
        let uses = formula.signatures.iter().filter_map(|signature| {
            let types = signature.split(' ').map(|name| self.operand_named(name));
            let mut operands = types.collect::<Option<Vec<_>>>()?;
            let output = operands.pop()?;
            let kernel = self.named_kernel(formula, &expression, &operands, output)?;
            Some((operands, kernel))
        });
        uses.collect()
    }

    fn operand_named(&self, name: &str) -> Option<Operand> {
        let index = self.types.iter().position(|element| element.name == name);
        index
            .map(Operand::Element)
            .or((name == "T").then_some(Operand::Scalar))
    }

    fn named_kernel(
        &self,
        formula: &NamedFormula,
        expression: &Notation,
        operands: &[Operand],
        output: Operand,
    ) -> Option<Kernel> {
        // Between two types nothing cancels, so unrolling serves only the lane pass.
        if self.homes.is_none() && operands.iter().any(|&operand| operand != operands[0]) {
            let formula = format!("{{ let (a, b) = (self, rhs); {} }}", formula.text);
            let body = Body::Composed {
                formula,
                needs_reals: false,
            };
            return Some(Kernel { output, body });
        }
        let mut evaluator = Evaluator::new(self);
        let mut values = Vec::new();
        for (parameter, &operand) in operands.iter().enumerate() {
            values.push(
                self.parameter(operand, &mut evaluator.recipe, parameter)
                    .into(),
            );
        }
        let names: Vec<_> = ["a", "b"].into_iter().zip(&values).collect();
        let value = evaluator.evaluate(expression, &names).ok()?.element;
        Some(self.finish(evaluator.recipe, &value, output))
    }
}
