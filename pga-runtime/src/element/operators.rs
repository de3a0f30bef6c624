//! The traits through which one impl for each type gives it `-` and `/` with every other.

use core::ops::{Add, Neg};

use crate::scalar::{Real, Scalar};

/// What an `L` with coefficients `T` can be divided by: a scalar, or a type with an inverse.
#[diagnostic::on_unimplemented(
    message = "cannot divide `{L}` by `{Self}`",
    note = "the divisor needs an inverse, which no ideal element has; both must be of one algebra and real scalar type"
)]
pub trait Divisor<L, T> {
    /// The smallest type that holds the quotient.
    type Output;
    /// `dividend / self`
    fn divide(self, dividend: L) -> Self::Output;
}

/// Division of each coefficient.
pub trait DivideByScalar<T> {
    /// The smallest type that holds the quotient.
    type Output;
    /// `self / scalar`
    fn divide_by_scalar(self, scalar: T) -> Self::Output;
}

#[doc(hidden)]
impl<T: Real, L: DivideByScalar<T>> Divisor<L, T> for T {
    type Output = L::Output;

    #[inline]
    fn divide(self, dividend: L) -> L::Output {
        dividend.divide_by_scalar(self)
    }
}

/// What can be taken from an `L` with coefficients `T`: a scalar, or any element of its algebra.
// Unlike a bound on `Neg`, it tells a literal its type.
#[diagnostic::on_unimplemented(
    message = "cannot subtract `{Self}` from `{L}`",
    note = "both must be of one algebra and scalar type"
)]
pub trait Subtrahend<L, T> {
    /// The smallest type that holds the difference.
    type Output;
    /// `minuend - self`
    fn subtract_from(self, minuend: L) -> Self::Output;
}

impl<T: Scalar, L: Add<T>> Subtrahend<L, T> for T {
    type Output = L::Output;

    #[inline]
    fn subtract_from(self, minuend: L) -> L::Output {
        minuend + Neg::neg(self)
    }
}
