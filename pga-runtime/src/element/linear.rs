//! Norms and vector arithmetic, for code that is generic over the types of an algebra.

use core::fmt::{self, Display, Formatter};
use core::iter::Sum;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use super::layout::Layout;
use crate::scalar::range::is_in_range;
use crate::scalar::tolerance::is_near_one;
use crate::scalar::{Mask, Real};
use crate::vector::{Finite, all_finite};

/// The norms of an element whose coefficients are `T`. Every built-in type of an algebra has them.
///
/// Leave implementing it to the macro: it may gain items.
pub trait Normed<T: Real>: Copy {
    #[doc(hidden)]
    type __Array: Layout<T, Self>;
    /// Whether the crate that declares the algebra has debug assertions.
    #[doc(hidden)]
    const __IS_DEBUG: bool;

    /// The square of the norm. It can be negative where a basis vector squares to -1.
    #[must_use]
    fn norm_squared(self) -> T;
    /// The square of the ideal norm.
    #[must_use]
    fn ideal_norm_squared(self) -> T;

    /// A point's weight, or the length of a line's direction or a plane's normal.
    ///
    /// It is 0 for a direction or the logarithm of a translation, whose size is its `ideal_norm`.
    #[inline]
    #[must_use]
    fn norm(self) -> T {
        Self::__Array::norm(self, Self::norm_squared)
    }

    /// The size of the ideal part, such as a direction's length.
    #[inline]
    #[must_use]
    fn ideal_norm(self) -> T {
        Self::__Array::ideal_norm(self, Self::ideal_norm_squared)
    }

    /// Whether no coefficient is infinite or NaN, in any lane.
    #[inline]
    #[must_use]
    fn is_finite(self) -> bool {
        all_finite(Self::__Array::of(self).as_ref())
    }

    /// Its sum of blades, for printing with `{}` whatever `T` is.
    ///
    /// The coefficients print without their derivatives, and of lanes only the first.
    #[must_use]
    fn display(&self) -> impl Display {
        Terms(*self, PhantomData)
    }
}

struct Terms<T, X>(X, PhantomData<T>);

impl<T: Real, X: Normed<T>> Display for Terms<T, X> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        X::__Array::display(self.0, f)
    }
}

/// Whether the norm of `x` is 1 to half the digits.
#[inline]
pub fn has_unit_norm<T: Real, X: Normed<T>>(x: X) -> bool {
    is_near_one(x.norm_squared()).all() && X::__Array::and_ideal_part(x, Finite::of([])).holds()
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
    + Sum
{
    /// Zero in every component.
    const ZERO: Self;

    /// Divides by the norm, or by the ideal norm if the norm is 0. Not finite for zero.
    #[inline]
    #[must_use]
    fn normalized(self) -> Self {
        Self::__Array::normalized(self, Self::norm_squared, Self::ideal_norm_squared)
    }

    /// Whether `normalized` would change it by no more than drift.
    #[inline]
    #[must_use]
    fn is_normalized(self) -> bool {
        if is_in_range(self.norm_squared()).all() {
            return has_unit_norm(self);
        }
        let is_ideal = self.norm().at_most(T::ZERO);
        let squared = T::select(is_ideal, self.ideal_norm_squared(), self.norm_squared());
        is_near_one(squared).all() && self.is_finite()
    }
}
