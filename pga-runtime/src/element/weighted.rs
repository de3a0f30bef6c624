//! The functions on `Element<N>` as methods that need no `N`, so that one bound can offer them.

use core::array::from_fn;

use super::unit::assert_unit;
use super::{Blade, Element, check, norm, range};
use crate::error::Error;
use crate::scalar::Real;
use crate::vector::{require_finite, resized, select, with_leading};

/// What each built-in type says of itself.
pub trait Stored<T>: Copy {
    /// `[T; N]`, which names the `N` of its `Element<N>`.
    type Array;
    /// Whether the crate that declares the algebra has debug assertions.
    const IS_DEBUG: bool;

    /// The square of the norm.
    fn squared_norm(self) -> T;
    /// The square of the ideal norm.
    fn squared_ideal_norm(self) -> T;
}

/// The runtime's own methods of every built-in type. They are no part of the API.
pub trait Weighted<T: Real>: Stored<T> {
    /// The element whose coefficient at each index is `f` of that index.
    fn from_fields(f: impl FnMut(usize) -> T) -> Self;
    /// The element whose coefficient on each blade is `f` of its vectors.
    fn from_blades(f: impl Fn(usize) -> T) -> Self;
    /// The element with these coefficients first, and zeros after them.
    fn from_coefficients<const K: usize>(values: [T; K]) -> Self;
    /// The first `K` coefficients.
    fn coefficients<const K: usize>(self) -> [T; K];
    /// The coefficient of the blade with these `VECTORS`, which it must store.
    fn blade<const VECTORS: usize>(self) -> T;
    /// `self` with the first coefficients taken from `other`, as many as that has.
    fn led_by(self, other: impl Weighted<T>) -> Self;
    /// `values` with the first ones replaced by the coefficients.
    fn leading<const K: usize>(self, values: [T; K]) -> [T; K];
    /// `self` where `mask` holds, and `other` elsewhere.
    fn where_else(self, mask: T::Mask, other: Self) -> Self;
    /// A positive multiple of moderate weight, with its squared norm.
    #[inline(always)]
    fn weighed(self) -> (Self, T) {
        self.weighed_by(Self::squared_norm)
    }
    /// The same, given the function for the squared norm.
    fn weighed_by(self, norm_squared: impl Fn(Self) -> T) -> (Self, T);
    /// A positive multiple of moderate weight, judged by the square of a weight that it gives.
    fn moderated_by(self, squared: T) -> Self;
    /// A positive multiple of moderate weight, whatever the metric.
    fn of_moderate_weight(self) -> Self;
    /// `self` over its norm. An ideal one gives NaN.
    fn unit_weight(self) -> Self;
    /// `self` over its norm, or over its ideal norm if it has no other.
    fn over_either_norm(self) -> Self;
    /// `self`, unless it is not finite, is zero, or is ideal though its type can have weight.
    fn checked(self, what: &'static str) -> Result<Self, Error>;
    /// `self`, unless it is not finite.
    fn checked_finite(self, what: &'static str) -> Result<Self, Error>;
    /// A result of sound inputs, unless it overflowed.
    fn representable(self) -> Result<Self, Error>;
    /// A line or plane made from sound inputs that `reach` so far, unless it is out of range.
    fn in_range(self, reach: T) -> Result<Self, Error>;
    /// In a debug build, panics on a motion that is far from unit.
    fn debug_assert_unit(self);
}

impl<T: Real, X, const N: usize> Weighted<T> for X
where
    X: Stored<T, Array = [T; N]> + Element<N, Scalar = T>,
{
    #[inline(always)]
    fn from_fields(f: impl FnMut(usize) -> T) -> Self {
        X::from_array(from_fn(f))
    }

    #[inline(always)]
    fn from_blades(f: impl Fn(usize) -> T) -> Self {
        X::from_array(from_fn(|i| f(X::FIELDS[i].vectors)))
    }

    #[inline(always)]
    fn from_coefficients<const K: usize>(values: [T; K]) -> Self {
        X::from_array(resized(values))
    }

    #[inline(always)]
    fn coefficients<const K: usize>(self) -> [T; K] {
        resized(self.to_array())
    }

    #[inline(always)]
    fn blade<const VECTORS: usize>(self) -> T {
        self.to_array()[const { field_of(&X::FIELDS, VECTORS) }]
    }

    #[inline(always)]
    fn led_by(self, other: impl Weighted<T>) -> Self {
        X::from_array(other.leading(self.to_array()))
    }

    #[inline(always)]
    fn leading<const K: usize>(self, values: [T; K]) -> [T; K] {
        with_leading(values, self.to_array())
    }

    #[inline(always)]
    fn where_else(self, mask: T::Mask, other: Self) -> Self {
        X::from_array(select(mask, self.to_array(), other.to_array()))
    }

    #[inline(always)]
    fn weighed_by(self, norm_squared: impl Fn(Self) -> T) -> (Self, T) {
        range::weighed(self, norm_squared)
    }

    #[inline(always)]
    fn moderated_by(self, squared: T) -> Self {
        range::moderate_weight(self, squared)
    }

    #[inline(always)]
    fn of_moderate_weight(self) -> Self {
        range::moderated(self)
    }

    #[inline(always)]
    fn unit_weight(self) -> Self {
        range::unit_weight(self, X::squared_norm)
    }

    #[inline(always)]
    fn over_either_norm(self) -> Self {
        norm::normalized(self, X::squared_norm, X::squared_ideal_norm)
    }

    #[inline(always)]
    fn checked(self, what: &'static str) -> Result<Self, Error> {
        check::input(self, what).map(|()| self)
    }

    #[inline(always)]
    fn checked_finite(self, what: &'static str) -> Result<Self, Error> {
        require_finite(&self.to_array(), what).map(|()| self)
    }

    #[inline(always)]
    fn representable(self) -> Result<Self, Error> {
        check::representable(self)
    }

    #[inline(always)]
    fn in_range(self, reach: T) -> Result<Self, Error> {
        check::flat(self, reach)
    }

    #[inline(always)]
    #[track_caller]
    fn debug_assert_unit(self) {
        if X::IS_DEBUG {
            assert_unit(self);
        }
    }
}

const fn field_of(fields: &[Blade], vectors: usize) -> usize {
    let mut field = 0;
    while fields[field].vectors != vectors {
        field += 1;
    }
    field
}
