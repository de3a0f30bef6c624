//! Whether a square is clear of overflow and underflow, and the factor that makes it so.
//!
//! A method tests one square that it needs anyway, and rescales on a cold path. It does so only
//! by powers of two, which change no digit: what would cancel exactly still does.

use super::{Real, StepFunction};

#[inline(always)]
fn is_within<T: Real>(value: T, least: f64) -> T::Mask {
    value.__is_within(least, 1.0 / least)
}

/// Whether a sum of squares is so far from overflow and underflow that it has all its digits.
#[inline(always)]
pub fn is_in_range<T: Real>(squared: T) -> T::Mask {
    is_within(squared, T::MIN_POSITIVE / T::EPSILON)
}

/// Whether a squared weight is so near 1 that it leaves room for the weight of a second operand.
#[inline(always)]
pub fn is_moderate<T: Real>(squared: T) -> T::Mask {
    is_within(squared, T::EPSILON * T::EPSILON)
}

/// 2 to the powers 1, 2, 4 and so on, as far as `f64` goes.
const STEPS: [f64; 10] = {
    let (mut steps, mut i) = ([2.0; 10], 1);
    while i < steps.len() {
        steps[i] = steps[i - 1] * steps[i - 1];
        i += 1;
    }
    steps
};

/// The power of two that takes `size` to between 1/2 and 2, or as near as one can. Zero gives NaN.
#[cold]
#[inline(never)]
pub fn rescaling_factor<T: Real>(size: T) -> T {
    let factor = size
        .__step(StepFunction::Rescaling)
        .unwrap_or_else(|| by_bisection(size));
    T::select(T::ZERO.less_than(size), factor, not_a_number())
}

#[inline]
fn by_bisection<T: Real>(size: T) -> T {
    let mut factor = T::ONE;
    for &step in STEPS.iter().rev() {
        if step * T::MIN_POSITIVE < 1.0 {
            let (up, down) = (T::from_f64(step), T::from_f64(1.0 / step));
            let now = size * factor;
            let change = T::select(now.at_most(down), up, T::ONE);
            factor = factor * T::select(up.at_most(now), down, change);
        }
    }
    factor
}

/// NaN, for a path that is seldom taken. On any other, it would mark its callers cold too.
#[cold]
pub fn not_a_number<T: Real>() -> T {
    T::from_f64(f64::NAN)
}
