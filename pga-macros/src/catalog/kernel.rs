//! One operation on particular types: whether it exists, its result type and its body.

use super::evaluate::{Evaluator, Value};
use super::inverse::Inversion;
use super::{Catalog, Definition, Operation, Role, Type};
use crate::algebra::{Blade, Product};
use crate::symbolic::{Multivector, Polynomial, Recipe};

/// The most pairs of components for which a product is unrolled.
const UNROLL_LIMIT: usize = 1024;
/// The same for a sandwich, whose terms grow with the square of the versor.
const SANDWICH_LIMIT: usize = 160;
/// The same for a sandwich on mixed grades, which gains little over two products.
const MIXED_SANDWICH_LIMIT: usize = 16;

/// The type of an operand or a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    /// A bare `T`.
    Scalar,
    /// An index into `Catalog::types`.
    Element(usize),
}

pub struct Kernel {
    pub output: Operand,
    pub body: Body,
}

pub enum Body {
    /// A polynomial for each field of the result.
    Unrolled {
        recipe: Recipe,
        outputs: Vec<Polynomial>,
    },
    /// A loop over the non-zero terms of a product that is too large to unroll.
    Looped(Product),
    /// A formula in `self` and `rhs` that calls other operations, and has the result among its components.
    Composed { formula: String, needs_reals: bool },
}

impl Catalog {
    /// The kernel of an operation, unless its result is always zero or has no meaning.
    pub fn kernel(&self, operation: &Operation, operands: &[Operand]) -> Option<Kernel> {
        let types: Vec<&Type> = operands.iter().filter_map(|&o| self.element(o)).collect();
        let size: usize = types.iter().map(|t| t.fields.len()).product();
        match (operation.definition, types.as_slice()) {
            (Definition::Product(product), [a, b]) if size > UNROLL_LIMIT => {
                let blades = product.support(&self.basis, &a.blades(), &b.blades());
                Some(Kernel {
                    output: self.holder(&blades)?,
                    body: Body::Looped(product),
                })
            }
            (Definition::Sandwich, [a, b]) if self.is_composed(a, b) => {
                self.composed_sandwich(a, b)
            }
            (Definition::Transform, [a, b]) if can_transform(a, b) => {
                if size > SANDWICH_LIMIT {
                    let has_ideal = |t: &Type| t.fields.iter().any(|&f| self.basis.is_ideal(f));
                    // A rotor that is moved off the origin is a rotor no longer.
                    let keeps_type = has_ideal(b) || !has_ideal(a);
                    let has_norm = a.blades().iter().any(|&blade| !self.basis.is_ideal(blade));
                    return (keeps_type && has_norm)
                        .then(|| self.composed_transform(a, b, operands[1]));
                }
                let kernel = self.unrolled(operation, operands, a.role == Role::Motion)?;
                (kernel.output == operands[1]).then_some(kernel)
            }
            (Definition::Transform, _) => None,
            (Definition::Inverse, [a]) => {
                let (formula, blades) = match self.inversion(a, size * size <= UNROLL_LIMIT)? {
                    Inversion::Unrolled => return self.unrolled(operation, operands, false),
                    Inversion::Call(formula) => (formula, self.inverse_blades(a)),
                    Inversion::CallKeepingBlades(formula) => (formula, a.blades()),
                };
                let body = Body::Composed {
                    formula: formula.to_owned(),
                    needs_reals: true,
                };
                Some(Kernel {
                    output: self.holder(&blades)?,
                    body,
                })
            }
            _ => self.unrolled(operation, operands, false),
        }
    }

    /// The kernel that gives some components of a value as the smallest type, or as `target`.
    pub fn selection(
        &self,
        source: usize,
        keep: impl Fn(Blade) -> bool,
        target: Option<Operand>,
    ) -> Option<Kernel> {
        let mut recipe = Recipe::default();
        let value = self.types[source].parameter(&mut recipe, 0).filter(keep);
        let output = target.or_else(|| self.result_type(&value, &[source]))?;
        Some(self.finish(recipe, &value, output))
    }

    pub fn element(&self, operand: Operand) -> Option<&Type> {
        match operand {
            Operand::Scalar => None,
            Operand::Element(index) => Some(&self.types[index]),
        }
    }

    /// The general value of an operand, as a parameter of `recipe`.
    pub(super) fn parameter(
        &self,
        operand: Operand,
        recipe: &mut Recipe,
        index: usize,
    ) -> Multivector {
        match self.element(operand) {
            None => Multivector::new(vec![(0, recipe.input(index, 0, 0))]),
            Some(element) => element.parameter(recipe, index),
        }
    }

    fn unrolled(
        &self,
        operation: &Operation,
        operands: &[Operand],
        is_unit: bool,
    ) -> Option<Kernel> {
        let mut evaluator = Evaluator::new(self);
        let mut values = vec![Value::default(); operands.len()];
        let mut order: Vec<usize> = (0..operands.len()).collect();
        // Terms are summed in the order of their variables, which swapping a join must not change.
        let is_position = |i: usize| {
            self.element(operands[i])
                .is_some_and(|t| t.name == "Position")
        };
        if operation.name == "join" && is_position(0) && !is_position(1) {
            order.reverse();
        }
        for parameter in order {
            values[parameter].element =
                self.parameter(operands[parameter], &mut evaluator.recipe, parameter);
        }
        values[0].is_unit = is_unit;
        let mut preferred = Vec::new();
        for &operand in operands {
            if let Operand::Element(index) = operand {
                preferred.push(index);
            }
        }
        let value = evaluator.apply(operation.name, &values).ok()?.element;
        if matches!(
            operation.definition,
            Definition::Sandwich | Definition::Transform
        ) {
            preferred.reverse();
        }
        let output = match (operation.name, self.result_type(&value, &preferred)) {
            ("norm_squared" | "ideal_norm_squared", _) => Operand::Scalar,
            (_, output) => output?,
        };
        Some(self.finish(evaluator.recipe, &value, output))
    }

    pub(super) fn finish(&self, recipe: Recipe, value: &Multivector, output: Operand) -> Kernel {
        let fields = self
            .element(output)
            .map_or(&[0][..], |output| &output.fields);
        let outputs = fields
            .iter()
            .map(|&blade| value.coefficient(blade).clone())
            .collect();
        Kernel {
            output,
            body: Body::Unrolled { recipe, outputs },
        }
    }

    fn result_type(&self, value: &Multivector, preferred: &[usize]) -> Option<Operand> {
        match (value.is_zero(), value.is_scalar()) {
            (true, _) => None,
            (_, true) => Some(Operand::Scalar),
            _ => Some(Operand::Element(self.type_of(value, preferred))),
        }
    }

    /// The smallest type for a result of which only the blades are known.
    fn holder(&self, blades: &[Blade]) -> Option<Operand> {
        match blades {
            [] => None,
            [0] => Some(Operand::Scalar),
            _ => Some(Operand::Element(self.smallest_type(blades, &[], &[]))),
        }
    }

    fn is_composed(&self, a: &Type, b: &Type) -> bool {
        let size = a.fields.len() * b.fields.len();
        let is_mixed = a.is_odd().is_none() || b.grade().is_none();
        // Only unrolling shows that a fixed component stays fixed, or that whole grades cancel.
        let is_subtle = (a.fixed.is_some() && b.fixed.is_some()) || self.basis.signature.r >= 2;
        // The second product would multiply by any zeros in the result of the first.
        let has_no_zeros = || {
            let blades = Product::Geometric.support(&self.basis, &a.blades(), &b.blades());
            self.types[self.smallest_type(&blades, &[], &[])]
                .fields
                .len()
                == blades.len()
        };
        size > SANDWICH_LIMIT
            || (is_mixed && !is_subtle && size > MIXED_SANDWICH_LIMIT && has_no_zeros())
    }

    fn composed_sandwich(&self, a: &Type, b: &Type) -> Option<Kernel> {
        let support = |x: &[Blade], y: &[Blade]| Product::Geometric.support(&self.basis, x, y);
        let grades: Vec<u32> = b.blades().iter().map(|blade| blade.count_ones()).collect();
        let mut blades = support(&support(&a.blades(), &b.blades()), &a.blades());
        blades.retain(|blade| grades.contains(&blade.count_ones()));
        let output = self.holder(&blades)?;
        // Signs stay outside the products, where they cannot turn a fixed 1 into a factor of -1.
        let (involuted, odd_sign) = match b.is_odd() {
            Some(odd) => ("rhs", if odd { "-" } else { "+" }),
            None => ("rhs.involute()", "+"),
        };
        let mut is_negated = a.is_odd() == Some(true) && odd_sign == "-";
        let left = match a.is_odd() {
            Some(false) => "self * rhs".to_owned(),
            Some(true) => format!("self * {involuted}"),
            None => {
                let part = |parity| self.type_with(|blade| blade.count_ones() & 1 == parity);
                let [even, odd] = [part(0)?, part(1)?].map(Type::narrowing_method);
                let all = if a.name == "Multivector" {
                    "self"
                } else {
                    "Multivector::from(self)"
                };
                if support(&part(1)?.fields, &b.blades()).is_empty() {
                    format!("{all}.{even}() * rhs")
                } else {
                    format!("({all}.{even}() * rhs {odd_sign} {all}.{odd}() * {involuted})")
                }
            }
        };
        is_negated ^= a.grade().is_some_and(|grade| grade & 2 != 0);
        let product = format!(
            "{left} * {}",
            if a.grade().is_some() {
                "self"
            } else {
                "self.reverse()"
            }
        );
        let formula = if is_negated {
            format!("-({product})")
        } else {
            product
        };
        Some(Kernel {
            output,
            body: Body::Composed {
                formula,
                needs_reals: false,
            },
        })
    }

    fn composed_transform(&self, a: &Type, b: &Type, output: Operand) -> Kernel {
        let flips = a.is_odd() == Some(true) && b.grade().is_some_and(|g| self.mirrors_flip(g));
        let formula = match (a.role, flips) {
            (Role::Motion, _) => "self >> rhs",
            (_, false) => "(self >> rhs) / self.norm_squared()",
            (_, true) => "(self >> rhs) / -self.norm_squared()",
        };
        let needs_reals = a.role == Role::Mirror;
        Kernel {
            output,
            body: Body::Composed {
                formula: formula.to_owned(),
                needs_reals,
            },
        }
    }
}

/// Motions, hyperplanes and flectors move everything. Points and 3D lines mirror only flats.
fn can_transform(a: &Type, b: &Type) -> bool {
    match a.role {
        Role::None => false,
        Role::Motion => true,
        Role::Mirror => a.grade().is_none_or(|grade| grade == 1) || b.grade().is_some(),
    }
}
