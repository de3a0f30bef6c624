//! Norms and vector arithmetic, for code that is generic over the types of an algebra.

use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use super::weighted::{Stored, Weighted};
use super::{Element, norm};
use crate::scalar::Real;
use crate::vector::all_finite;

/// The norms of an element whose coefficients are `T`. Every built-in type of an algebra has them.
pub trait Normed<T: Real>: Weighted<T> {
    /// The square of the norm. It can be negative where a basis vector squares to -1.
    #[must_use]
    fn norm_squared(self) -> T;
    /// A point's weight, or the length of a line's direction or a plane's normal.
    #[must_use]
    fn norm(self) -> T;
    /// The size of the ideal part, such as a direction's length.
    #[must_use]
    fn ideal_norm(self) -> T;
    /// Whether no coefficient is infinite or NaN, in any lane.
    #[must_use]
    fn is_finite(self) -> bool;
}

impl<T: Real, X, const N: usize> Normed<T> for X
where
    X: Stored<T, Array = [T; N]> + Element<N, Scalar = T>,
{
    #[inline(always)]
    fn norm_squared(self) -> T {
        self.squared_norm()
    }

    #[inline]
    fn norm(self) -> T {
        norm::norm(self, X::squared_norm)
    }

    #[inline]
    fn ideal_norm(self) -> T {
        norm::ideal_norm(self, X::squared_ideal_norm)
    }

    #[inline]
    fn is_finite(self) -> bool {
        all_finite(&self.to_array())
    }
}

/// An element that adds and scales as a vector does: a direction, a weighted point, a line, a
/// plane or a bivector. The scalar goes on the right of `*`.
///
/// Leave implementing it to the macro: it may gain items.
pub trait Linear<T: Real>:
    Normed<T>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Neg<Output = Self>
    + Mul<T, Output = Self>
    + Div<T, Output = Self>
    + AddAssign
    + SubAssign
    + MulAssign<T>
    + DivAssign<T>
{
    /// Zero in every component.
    const ZERO: Self;

    /// Divides by the norm, or by the ideal norm if the norm is 0. Not finite for zero.
    #[inline]
    #[must_use]
    fn normalized(self) -> Self {
        self.over_either_norm()
    }
}
