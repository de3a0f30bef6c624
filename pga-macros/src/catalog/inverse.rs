//! Inverses in closed form, the choice of a general one, and division.

use super::evaluate::{Evaluator, Value};
use super::{Catalog, Type};
use crate::algebra::{Blade, BladeMap, Product};
use crate::symbolic::Multivector;

const NEVER_INVERTIBLE: &str = "this element squares to zero, so it has no inverse";

/// How a type's `inverse` is computed.
pub(super) enum Inversion {
    Unrolled,
    /// A formula in `self` that calls the runtime.
    Call(&'static str),
    /// The same, for a type whose inverse is a multiple of its reverse.
    CallKeepingBlades(&'static str),
}

impl Catalog {
    /// The way to invert a type, unless all its values are singular.
    ///
    /// It is unrolled only if it divides by a sum of squares. Any other divisor can cancel
    /// to rounding error, which the runtime's functions test for.
    pub(super) fn inversion(&self, a: &Type, is_small: bool) -> Option<Inversion> {
        let signature = self.basis.signature;
        let weight = a.blades().into_iter().filter(|&b| !self.basis.is_ideal(b));
        let mut signs = weight.map(|b| (b & signature.negative_vectors()).count_ones() & 1);
        let first = signs.next()?;
        let is_definite = signs.all(|sign| sign == first);
        if is_small {
            let mut evaluator = Evaluator::new(self);
            let value = a.parameter(&mut evaluator.recipe, 0);
            let square = evaluator.times(&value, &evaluator.map(&value, BladeMap::Reverse));
            let is_simple = |x| evaluator.is_scalar_but_for_nilpotent(x);
            if is_definite && (is_simple(&value) || is_simple(&square)) {
                return Some(Inversion::Unrolled);
            }
            if square.is_scalar() {
                return Some(Inversion::CallKeepingBlades("inverse_by_reverse(self)"));
            }
        }
        let is_odd = a.is_odd().filter(|_| signature.dimensions() <= 5);
        Some(Inversion::Call(match is_odd {
            Some(false) => "inverse_by_square(Even::<T>::from(self), Multivector::<T>::from)",
            Some(true) => "inverse_by_square(Odd::<T>::from(self), Multivector::<T>::from)",
            None => "inverse_by_elimination(Multivector::<T>::from(self))",
        }))
    }

    /// The blades that the inverse of a type can have.
    pub(super) fn inverse_blades(&self, a: &Type) -> Vec<Blade> {
        self.basis.select(can_be_in_inverse(&a.blades()))
    }
}

/// An inverse has no new vectors, and keeps each symmetry under reversal and involution.
///
/// So that of a bivector has the grades 2 and 6.
fn can_be_in_inverse(blades: &[Blade]) -> impl Fn(Blade) -> bool + use<> {
    let vectors = blades.iter().fold(0, |all, blade| all | blade);
    let grade = blades.first().map_or(0, |blade| blade.count_ones());
    let has_period = |period: &u32| {
        blades
            .iter()
            .all(|b| b.count_ones() % period == grade % period)
    };
    let period = [4, 2].into_iter().find(has_period).unwrap_or(1);
    move |blade| blade & !vectors == 0 && blade.count_ones() % period == grade % period
}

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

    pub(super) fn inverse(&mut self, a: &Value) -> Result<Value, String> {
        let mut inverse = self.inverse_by_square(a)?;
        inverse.element = inverse
            .element
            .filter(can_be_in_inverse(&a.element.blades()));
        Ok(inverse)
    }

    /// The inverse of `a`, which is that of `a ~a` with `~a` on its left.
    fn inverse_by_square(&mut self, a: &Value) -> Result<Value, String> {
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
