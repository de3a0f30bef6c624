//! Refuses numbers that a method cannot take, or that it cannot give.

use core::ops::BitAnd;

use super::{all_finite, largest};
use crate::error::Error;
use crate::scalar::tolerance::{is_zero, rounding};
use crate::scalar::{Float, Mask, Real};

/// Refuses NaN and infinities, naming the input `what`.
#[inline(always)]
pub fn require_finite<T: Real>(values: &[T], what: &'static str) -> Result<(), Error> {
    if all_finite(values) {
        Ok(())
    } else {
        Err(Error::NotFinite { what })
    }
}

/// Refuses `values` that are not finite, or are below zero by more than the rounding of the rest.
#[inline]
pub fn require_not_negative<T: Real>(values: &[T], what: &'static str) -> Result<(), Error> {
    require_finite(values, what)?;
    if values.iter().all(|&value| T::ZERO.at_most(value).all()) {
        return Ok(());
    }
    let least = -rounding(largest(values));
    if values.iter().any(|value| value.less_than(least).any()) {
        return Err(Error::Negative { what });
    }
    Ok(())
}

/// Refuses a result that overflowed, though its inputs were finite.
#[inline(always)]
pub fn require_representable<T: Real>(result: &[T]) -> Result<(), Error> {
    require_finite(result, "").map_err(|_| Error::Overflow { what: "the result" })
}

/// Refuses what has no direction, naming the input `what`.
#[inline]
pub fn require_nonzero<T: Real>(values: &[T], what: &'static str) -> Result<(), Error> {
    require_finite(values, what)?;
    let zeros = values.iter().map(|&value| is_zero(value));
    if zeros.reduce(BitAnd::bitand).is_none_or(Mask::any) {
        return Err(Error::Zero { what });
    }
    Ok(())
}

/// Refuses a `value` that is not a finite number above zero.
pub fn require_positive<T: Float>(value: T, what: &'static str) -> Result<(), Error> {
    require_finite(&[value], what)?;
    T::ZERO
        .less_than(value)
        .then_some(())
        .ok_or(Error::NotPositive { what })
}
