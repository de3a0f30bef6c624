//! Short names for what generic code does to a number.

use super::Real;

/// -1 for a negative value, and 1 for any other.
#[inline]
pub fn sign<T: Real>(value: T) -> T {
    T::select(value.less_than(T::ZERO), -T::ONE, T::ONE)
}

#[inline]
pub fn half<T: Real>(value: T) -> T {
    value * T::from_f64(0.5)
}

#[inline]
pub fn negated_if<T: Real>(is_negated: bool, value: T) -> T {
    if is_negated { -value } else { value }
}

/// A mask that holds in no lane.
#[inline]
pub fn nowhere<T: Real>() -> T::Mask {
    T::ONE.less_than(T::ZERO)
}

/// `single` for `f32` and its like, and `double` for anything more precise.
#[inline]
pub fn by_precision<T: Real>(single: usize, double: usize) -> usize {
    if is_single::<T>() { single } else { double }
}

/// Whether `T` has the precision of `f32`, and not that of `f64`.
#[inline(always)]
pub fn is_single<T: Real>() -> bool {
    T::EPSILON > 1e-8
}
