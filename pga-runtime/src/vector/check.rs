//! Refuses numbers that a method cannot take, or that it cannot give.

use core::ops::BitAnd;

use super::{add, largest};
use crate::error::Error;
use crate::scalar::tolerance::{is_zero, rounding};
use crate::scalar::{Float, Mask, Real};

/// Whether no value is infinite or NaN.
#[inline(always)]
pub fn all_finite<T: Real>(values: &[T]) -> bool {
    // One test of a short sum is quicker than one of each term, and is enough unless it overflows.
    let is_short = matches!(values.len(), 2..=16);
    is_short && sum(values).is_finite().all() || values.iter().all(|value| value.is_finite().all())
}

/// The sum of one or more values, taken four at a time where there are that many.
#[inline(always)]
fn sum<T: Real>(values: &[T]) -> T {
    let (quads, rest) = values.as_chunks::<4>();
    let (first, rest) = match quads.split_first() {
        None => (rest[0], &rest[1..]),
        Some((&first, others)) => {
            let [x, y, z, w] = others.iter().fold(first, |sum, &quad| add(sum, quad));
            ((x + z) + (y + w), rest)
        }
    };
    rest.iter().fold(first, |sum, &value| sum + value)
}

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
