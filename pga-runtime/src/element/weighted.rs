//! The runtime's own methods of every built-in type.
//!
//! No public trait has this one as a supertrait, so users never see them.

use core::array::from_fn;

use super::check::unless_in_doubt;
use super::layout::Layout;
use super::linear::Normed;
use crate::error::Error;
use crate::scalar::paths::surely;
use crate::scalar::range::is_moderate;
use crate::scalar::{Real, rarely};
use crate::vector::{Finite, require_finite, require_representable};

/// Coefficients, weights and checks.
pub trait Weighted<T: Real>: Normed<T> {
    /// The element whose coefficient at each index is `f` of that index.
    #[inline(always)]
    fn from_fields(f: impl FnMut(usize) -> T) -> Self {
        Self::__Array::from_fields(f)
    }

    /// The element whose coefficient on each blade is `f` of its vectors.
    #[inline(always)]
    fn from_blades(f: impl Fn(usize) -> T) -> Self {
        Self::__Array::from_blades(f)
    }

    /// The element with these coefficients first, and zeros after them.
    #[inline(always)]
    fn from_coefficients<const K: usize>(values: [T; K]) -> Self {
        Self::from_fields(|i| if i < K { values[i] } else { T::ZERO })
    }

    /// The first `K` coefficients, with zeros after them if there are too few.
    #[inline(always)]
    fn coefficients<const K: usize>(self) -> [T; K] {
        let all = Self::__Array::of(self);
        from_fn(|i| all.as_ref().get(i).copied().unwrap_or(T::ZERO))
    }

    /// The coefficient of the blade with these `VECTORS`, which it must store.
    #[inline(always)]
    fn blade<const VECTORS: usize>(self) -> T {
        Self::__Array::blade::<VECTORS>(self)
    }

    /// `self` with the first coefficients taken from `other`, as many as that has.
    #[inline(always)]
    fn led_by<Y: Normed<T>>(self, other: Y) -> Self {
        let (own, first) = (Self::__Array::of(self), Y::__Array::of(other));
        Self::from_fields(|i| first.as_ref().get(i).copied().unwrap_or(own.as_ref()[i]))
    }

    /// `self` where `mask` holds, and `other` elsewhere.
    #[inline(always)]
    fn where_else(self, mask: T::Mask, other: Self) -> Self {
        let (own, other) = (Self::__Array::of(self), Self::__Array::of(other));
        Self::from_fields(|i| T::select(mask, own.as_ref()[i], other.as_ref()[i]))
    }

    /// The same, in the order of `Real::select`.
    #[inline(always)]
    fn chosen(mask: T::Mask, if_true: Self, if_false: Self) -> Self {
        if_true.where_else(mask, if_false)
    }

    /// A positive multiple of moderate weight, with its squared norm.
    #[inline(always)]
    fn weighed(self) -> (Self, T) {
        self.weighed_by(Self::norm_squared)
    }

    /// The result of `work` on that multiple and its squared norm. Unlike `weighed`, it leaves the
    /// usual path nothing to merge with but the result.
    #[inline(always)]
    fn moderately<R>(self, work: impl Fn(Self, T) -> R) -> R {
        let squared = self.norm_squared();
        if surely(is_moderate(squared)) {
            return work(self, squared);
        }
        rarely(move || {
            let (moderate, squared) = self.weighed();
            work(moderate, squared)
        })
    }

    /// `weighed`, given the function for the squared norm.
    #[inline(always)]
    fn weighed_by(self, norm_squared: impl Fn(Self) -> T) -> (Self, T) {
        Self::__Array::weighed(self, norm_squared)
    }

    /// A positive multiple of moderate weight, judged by the square of a weight that it gives.
    #[inline(always)]
    fn moderated_by(self, squared: T) -> Self {
        Self::__Array::moderate_weight(self, squared)
    }

    /// A positive multiple of moderate weight, whatever the metric.
    #[inline(always)]
    fn of_moderate_weight(self) -> Self {
        Self::__Array::moderated(self)
    }

    /// `self` over its norm. An ideal one gives NaN.
    #[inline(always)]
    fn unit_weight(self) -> Self {
        self.moderately(
            #[inline(always)]
            |x, squared| x.divided_by(squared.sqrt()),
        )
    }

    /// `self / divisor`, for a type with no fixed component.
    #[inline(always)]
    fn divided_by(self, divisor: T) -> Self {
        Self::__Array::over(self, divisor)
    }

    /// Whether it is ideal or zero.
    #[inline(always)]
    fn has_no_weight(self) -> T::Mask {
        Self::__Array::has_no_weight(self)
    }

    /// Whether a quick test shows that `checked` would take it, and that `others` are finite.
    #[inline(always)]
    fn is_plainly_sound(self, others: Finite<T>) -> bool {
        Self::__Array::is_plainly_sound(self, others)
    }

    /// The sum of the squares of the weights, from the register that a four-lane form would load.
    #[inline(always)]
    fn squared_weight(self) -> T {
        Self::__Array::weight_squared(self)
    }

    /// All the coefficients.
    #[inline(always)]
    fn values(self) -> Self::__Array {
        Self::__Array::of(self)
    }

    /// The weight if that is one number, and otherwise 1.
    #[inline(always)]
    fn divisor(self) -> T {
        Self::__Array::divisor(self)
    }

    /// The test of `others`, and of the coefficients that do not count towards its norm.
    #[inline(always)]
    fn and_ideal_part(self, others: Finite<T>) -> Finite<T> {
        Self::__Array::and_ideal_part(self, others)
    }

    /// `self`, unless it is not finite, is zero, or is ideal though its type can have weight.
    #[inline(always)]
    fn checked(self, what: &'static str) -> Result<Self, Error> {
        Self::__Array::input(self, what).map(|()| self)
    }

    /// `self`, unless it is not finite.
    #[inline(always)]
    fn checked_finite(self, what: &'static str) -> Result<Self, Error> {
        require_finite(Self::__Array::of(self).as_ref(), what).map(|()| self)
    }

    /// A result of sound inputs, unless it overflowed.
    #[inline(always)]
    fn representable(self) -> Result<Self, Error> {
        require_representable(Self::__Array::of(self).as_ref()).map(|()| self)
    }

    /// The answer of a plain method, if it is finite. Only if it is not does `check` look for a
    /// fault in the inputs.
    #[inline(always)]
    fn finite_or(self, check: impl FnOnce() -> Result<(), Error>) -> Result<Self, Error> {
        unless_in_doubt(self, self.is_finite(), move || {
            check().and(self.representable())
        })
    }

    /// A line or plane made from sound inputs that `reach` so far, unless it is out of range.
    #[inline(always)]
    fn in_range(self, reach: T) -> Result<Self, Error> {
        Self::__Array::flat(self, reach)
    }

    /// `self * other - other * self`, for bivectors.
    #[inline(always)]
    fn bracket(self, other: Self) -> Self {
        Self::__Array::bracket(self, other)
    }

    /// In a debug build, panics on a motion that is far from unit.
    #[inline(always)]
    #[track_caller]
    fn debug_assert_unit(self) {
        if Self::__IS_DEBUG {
            Self::__Array::assert_unit(self);
        }
    }
}

impl<T: Real, X: Normed<T>> Weighted<T> for X {}
