//! Inverses in closed form, and division.

use super::evaluate::{Evaluator, Value};
use crate::algebra::{BladeMap, Product};
use crate::symbolic::Multivector;

const NEVER_INVERTIBLE: &str = "this element squares to zero, so it has no inverse";

impl Evaluator<'_> {
    pub(super) fn quotient(&mut self, a: &Value, b: &Value) -> Result<Value, String> {
        if b.element.is_scalar() && !b.element.is_zero() {
            return Ok(self
                .recipe
                .divide(&a.element, b.element.coefficient(0))
                .into());
        }
        let inverse = self.inverse(b)?;
        Ok(Value {
            element: self.times(&a.element, &inverse.element),
            is_unit: a.is_unit && b.is_unit,
        })
    }

    /// The inverse of `a`, which is that of `a ~a` with `~a` on its left.
    pub(super) fn inverse(&mut self, a: &Value) -> Result<Value, String> {
        let reverse = self.map(&a.element, BladeMap::Reverse);
        if a.is_unit {
            return Ok(Value {
                element: reverse,
                is_unit: true,
            });
        }
        if self.is_scalar_but_for_nilpotent(&a.element) {
            return Ok(self
                .over_nearly_scalar(&Multivector::constant(0, 1.0), &a.element)
                .into());
        }
        let square = self.times(&a.element, &reverse);
        let square = self.recipe.stage(&[square]);
        if square.coefficient(0).is_zero() {
            return Err(NEVER_INVERTIBLE.to_owned());
        }
        if self.is_scalar_but_for_nilpotent(&square) {
            return Ok(self.over_nearly_scalar(&reverse, &square).into());
        }
        let conjugate = square
            .grade(0)
            .plus(&square.filter(|blade| blade != 0).scaled(-1.0));
        let determinant = self.times(&square, &conjugate);
        if !determinant.is_scalar() {
            return Err("this element has no inverse in closed form".to_owned());
        }
        let determinant = self.recipe.stage(&[determinant]);
        let adjugate = self.times(&reverse, &conjugate);
        Ok(self
            .recipe
            .divide(&adjugate, determinant.coefficient(0))
            .into())
    }

    fn is_scalar_but_for_nilpotent(&self, value: &Multivector) -> bool {
        let rest = value.filter(|blade| blade != 0).blades();
        !value.coefficient(0).is_zero()
            && Product::Geometric
                .support(&self.catalog.basis, &rest, &rest)
                .is_empty()
    }

    /// `a / (s + n)` is `(a / s)(1 - n / s)` when `n` squares to zero. It never squares
    /// `s`, which could overflow.
    fn over_nearly_scalar(&mut self, a: &Multivector, divisor: &Multivector) -> Multivector {
        let scalar = divisor.coefficient(0);
        let scaled = self.recipe.divide(a, scalar);
        let rest = self
            .recipe
            .divide(&divisor.filter(|blade| blade != 0), scalar);
        self.times(
            &scaled,
            &Multivector::constant(0, 1.0).plus(&rest.scaled(-1.0)),
        )
    }
}
