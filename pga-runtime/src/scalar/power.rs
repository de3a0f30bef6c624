//! Powers, for each kind of exponent.

use super::Real;
use super::paths::is_recorded;
use super::tolerance::is_zero;

/// Each squaring doubles the rounding error, so only this far does it stay within a few units.
const MOST_BY_SQUARING: u32 = 4;

/// `x` to an integer.
#[inline]
pub fn whole<T: Real>(x: T, exponent: i32) -> T {
    if exponent.unsigned_abs() <= MOST_BY_SQUARING || !T::__ROUNDS {
        return constant(x, exponent.into());
    }
    // An `f32` holds either part exactly, but not always their sum.
    let low = exponent % 256;
    let power = x.__powf(T::from_i32(low));
    if low == exponent {
        power
    } else {
        power * x.__powf(T::from_i32(exponent - low))
    }
}

/// The whole part of the exponent goes by squaring, which serves zero and negative bases too.
#[inline]
pub fn constant<T: Real>(x: T, exponent: f64) -> T {
    let whole = exponent as i64;
    let (mut product, mut bits) = (T::ONE, whole.unsigned_abs());
    let mut square = if whole < 0 { T::ONE / x } else { x };
    while bits > 0 {
        if bits & 1 == 1 {
            product = product * square;
        }
        (square, bits) = (square * square, bits >> 1);
    }
    let fraction = exponent - whole as f64;
    if fraction == 0.0 {
        product
    } else if is_recorded::<T>() {
        // In a shader, the logarithm of zero may be any number.
        product * x.__powf(T::from_f64(fraction))
    } else {
        product * (x.ln() * T::from_f64(fraction)).exp()
    }
}

/// `x` to any `exponent`, for a type that has no such function of its own.
#[inline]
pub fn by_logarithm<T: Real>(x: T, exponent: T) -> T {
    let log = x.abs().ln() * exponent;
    // Here a product of zero and infinity counts as zero.
    let is_one = !log.is_finite() & (is_zero(exponent) | is_zero(x.abs() - T::ONE));
    let size = T::select(is_one, T::ONE, log.exp());
    let is_even = is_whole(exponent * T::from_f64(0.5));
    let of_negative = T::select(is_whole(exponent), -size, T::from_f64(f64::NAN));
    T::select(x.less_than(T::ZERO) & !is_even, of_negative, size)
}

/// Adding `1 / EPSILON` rounds a fraction away, and larger numbers have none.
#[inline]
fn is_whole<T: Real>(x: T) -> T::Mask {
    let (size, large) = (x.abs(), T::from_f64(1.0 / T::EPSILON));
    large.at_most(size) | is_zero(size + large - large - size)
}
