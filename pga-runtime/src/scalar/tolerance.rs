//! When a number counts as zero. Every tolerance is relative to the sizes that the number came from.

use super::Real;

/// The relative error of a sum of products whose factors were printed to four digits.
///
/// Cutting a rotation's entries off after four decimals moves the dot product of two of its
/// axes by up to 3.5e-4, and a scale of 1.001 moves it by 2e-3.
pub const PRINTING_ERROR: f64 = 5e-4;

/// How far a unit element may drift: half its digits.
#[inline]
pub fn drift<T: Real>() -> T {
    T::from_f64(T::EPSILON).sqrt()
}

/// The most that rounding leaves of a short sum that should cancel, whose terms reach `size`.
#[inline]
pub fn rounding<T: Real>(size: T) -> T {
    size * T::from_f64(4.0 * T::EPSILON)
}

/// Whether `value` is exactly zero, of either sign.
#[inline(always)]
pub fn is_zero<T: Real>(value: T) -> T::Mask {
    value.abs().at_most(T::ZERO)
}

/// Whether `value` is zero but for the rounding of terms that reach `size`.
#[inline]
pub fn is_rounding<T: Real>(value: T, size: T) -> T::Mask {
    value.abs().at_most(rounding(size))
}

/// Whether `value` is zero but for the printing of terms that reach `size`.
#[inline]
pub fn is_printing_error<T: Real>(value: T, size: T) -> T::Mask {
    value.abs().at_most(size * T::from_f64(PRINTING_ERROR))
}

/// Whether two directions are parallel but for the rounding of a few steps, given their `sine`.
#[inline]
pub fn is_rounded_angle<T: Real>(sine: T) -> T::Mask {
    let epsilon = T::from_f64(T::EPSILON);
    sine.at_most((epsilon * drift()).sqrt())
}

/// The rounding error to allow in a long sum whose terms add up to `size` in magnitude.
#[inline]
pub fn noise<T: Real>(size: T) -> T {
    rounding(size) * T::from_i32(2)
}

/// Whether a squared norm is 1 to half the digits.
#[inline]
pub fn is_near_one<T: Real>(squared: T) -> T::Mask {
    (squared.abs() - T::ONE).abs().at_most(drift())
}
