//! The nearest rigid versor in space, where its product with its reverse is a dual number.

use core::ops::Mul;

use crate::element::formulas::{Excess, WithoutExcess};
use crate::element::linear::Normed;
use crate::element::weighted::Weighted;
use crate::scalar::shorthand::half;
use crate::scalar::tolerance::{drift, is_near_one};
use crate::scalar::{Mask, Real};

/// A motor or a flector of space.
pub trait Versor<T: Real>:
    Normed<T> + WithoutExcess<T, Output = Self> + Mul<T, Output = Self>
{
}

impl<T: Real, X: Normed<T> + WithoutExcess<T, Output = X> + Mul<T, Output = X>> Versor<T> for X {}

/// `versor` times the inverse root of that dual number.
#[inline(always)]
pub fn normalized<T: Real, X: Versor<T>>(versor: X) -> X {
    versor.moderately(
        #[inline(always)]
        |versor, squared| over_norm(versor, squared, T::ONE),
    )
}

/// The same times `sign`, given its `squared` norm.
#[inline(always)]
pub fn over_norm<T: Real, X: Versor<T>>(versor: X, squared: T, sign: T) -> X {
    // The root and the quotient start at once, where one after the other would wait.
    let inverse = T::ONE / squared;
    versor.without_excess(half(inverse)) * (squared.sqrt() * (inverse * sign))
}

/// Whether that dual number is 1 to half the digits.
#[inline(always)]
pub fn is_normalized<T: Real>(versor: impl Normed<T> + Excess<Output: Normed<T>>) -> bool {
    if !is_near_one(versor.norm_squared()).all() {
        return false;
    }
    // Every coefficient is a factor in the excess, so one that is small shows them to be finite.
    let ([excess], rounding) = (
        versor.excess().coefficients(),
        T::from_f64(8.0 * T::EPSILON),
    );
    excess.abs().at_most(rounding).all() || {
        let allowed = drift::<T>() * versor.ideal_norm() + rounding;
        excess.abs().at_most(allowed).all() && versor.is_finite()
    }
}
