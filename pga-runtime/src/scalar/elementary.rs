//! The elementary functions, each as its value and its slope, from the few that [`Real`] has.
//!
//! For second derivatives `T` is itself a dual number, so each formula must be smooth
//! wherever its function is, as well as accurate.

#![allow(missing_docs, reason = "each is the float method of its name")]

use core::f64::consts::{LN_2, LN_10};

use super::paths::surely;
use super::shorthand::half;
use super::tolerance::is_zero;
use super::{Real, power};

/// The chain rule: each of `rates` times `slope`. A rate of zero stays zero on an infinite slope.
#[inline]
pub fn chain<T: Real, const N: usize>(rates: [T; N], slope: T) -> [T; N] {
    let is_finite = slope.is_finite();
    if surely(is_finite) {
        return rates.map(|rate| rate * slope);
    }
    rates.map(|rate| T::select(!is_finite & is_zero(rate), T::ZERO, rate * slope))
}

#[inline]
pub fn recip<T: Real>(x: T) -> [T; 2] {
    let value = T::ONE / x;
    [value, -value * value]
}

#[inline]
pub fn sqrt<T: Real>(x: T) -> [T; 2] {
    let root = x.sqrt();
    [root, T::from_f64(0.5) / root]
}

#[inline]
pub fn cbrt<T: Real>(x: T) -> [T; 2] {
    let three = T::from_i32(3);
    let rough = with_sign_of(x, (x.abs().ln() / three).exp());
    let newton_step = (x / (rough * rough) - rough) / three;
    // In a shader, the logarithm of zero may be any number.
    let root = T::select(is_zero(x), x, rough + finite_or_zero(newton_step));
    [root, T::ONE / (three * root * root)]
}

#[inline]
pub fn powf<T: Real>(x: T, exponent: f64) -> [T; 2] {
    if exponent == 0.0 {
        return [T::ONE, T::ZERO];
    }
    let slope = T::from_f64(exponent) * power::constant(x, exponent - 1.0);
    [power::constant(x, exponent), slope]
}

#[inline]
pub fn exp<T: Real>(x: T) -> [T; 2] {
    [x.exp(); 2]
}

#[inline]
pub fn exp_m1<T: Real>(x: T) -> [T; 2] {
    let series = (2..=18).rev().fold(T::ONE, |tail, k| {
        (tail * x).multiply_add(T::from_f64(1.0 / f64::from(k)), T::ONE)
    });
    let (exp, is_small) = (x.exp(), x.abs().less_than(T::from_f64(0.7)));
    [T::select(is_small, series * x, exp - T::ONE), exp]
}

#[inline]
pub fn ln<T: Real>(x: T) -> [T; 2] {
    let value = x.ln();
    // Below zero the slope is as undefined as the value.
    [value, T::select(x.less_than(T::ZERO), value, T::ONE / x)]
}

#[inline]
pub fn ln_1p<T: Real>(x: T) -> [T; 2] {
    let sum = T::ONE + x;
    let [value, slope] = ln(sum);
    let lost_in_sum = x - (sum - T::ONE);
    [value + finite_or_zero(lost_in_sum * slope), slope]
}

#[inline]
pub fn log2<T: Real>(x: T) -> [T; 2] {
    ln(x).map(|natural| natural / T::from_f64(LN_2))
}

#[inline]
pub fn log10<T: Real>(x: T) -> [T; 2] {
    ln(x).map(|natural| natural / T::from_f64(LN_10))
}

#[inline]
pub fn sin<T: Real>(x: T) -> [T; 2] {
    x.sin_cos().into()
}

#[inline]
pub fn cos<T: Real>(x: T) -> [T; 2] {
    let (sin, cos) = x.sin_cos();
    [cos, -sin]
}

#[inline]
pub fn tan<T: Real>(x: T) -> [T; 2] {
    let (sin, cos) = x.sin_cos();
    [sin / cos, T::ONE / (cos * cos)]
}

#[inline]
pub fn asin<T: Real>(x: T) -> [T; 2] {
    let cos = one_minus_square(x).sqrt();
    [x.atan2(cos), T::ONE / cos]
}

#[inline]
pub fn acos<T: Real>(x: T) -> [T; 2] {
    let sin = one_minus_square(x).sqrt();
    [sin.atan2(x), -T::ONE / sin]
}

#[inline]
pub fn atan<T: Real>(x: T) -> [T; 2] {
    [x.atan2(T::ONE), T::ONE / (T::ONE + x * x)]
}

#[inline]
pub fn sinh<T: Real>(x: T) -> [T; 2] {
    let ([rising, up], [falling, down]) = (exp_m1(x), exp_m1(-x));
    let [sinh, cosh] = [rising - falling, up + down].map(half);
    let is_near = cosh.is_finite();
    if surely(is_near) {
        return [sinh, cosh];
    }
    // The exponential overflows a little before its half does.
    let root = half(x.abs()).exp();
    let far = half(root) * root;
    [
        T::select(is_near, sinh, with_sign_of(x, far)),
        T::select(is_near, cosh, far),
    ]
}

#[inline]
pub fn cosh<T: Real>(x: T) -> [T; 2] {
    let [sinh, cosh] = sinh(x);
    [cosh, sinh]
}

#[inline]
pub fn tanh<T: Real>(x: T) -> [T; 2] {
    let [decay_m1, decay] = exp_m1(x.abs() * T::from_i32(-2));
    let sum = T::ONE + decay;
    let slope = T::from_i32(4) * decay / (sum * sum);
    [with_sign_of(x, -decay_m1 / sum), slope]
}

#[inline]
pub fn asinh<T: Real>(x: T) -> [T; 2] {
    let (size, [cosh, ..]) = (x.abs(), hypot(x, T::ONE));
    let [value, _] = ln_1p(size + size * (size / (T::ONE + cosh)));
    [with_sign_of(x, or_far_out(value, size)), T::ONE / cosh]
}

#[inline]
pub fn acosh<T: Real>(x: T) -> [T; 2] {
    let sinh = (x - T::ONE).sqrt() * (x + T::ONE).sqrt();
    [or_far_out(ln_1p(x - T::ONE + sinh)[0], x), T::ONE / sinh]
}

#[inline]
pub fn atanh<T: Real>(x: T) -> [T; 2] {
    let ([rising, up], [falling, down]) = (ln_1p(x), ln_1p(-x));
    [rising - falling, up + down].map(half)
}

/// The length of the vector (`x`, `y`), and its slopes by `x` and by `y`.
#[inline]
pub fn hypot<T: Real>(x: T, y: T) -> [T; 3] {
    let size = x.abs().max(y.abs());
    // A dual number divides through the reciprocal, which must not overflow.
    let unit = size.max(T::from_f64(T::MIN_POSITIVE));
    let (x, y) = (x / unit, y / unit);
    let root = (x * x + y * y).sqrt();
    let length = T::select(is_zero(size) | !size.is_finite(), size, unit * root);
    [length, x / root, y / root]
}

/// `x` to the power `y`, and its slopes by `x` and by `y`.
#[inline]
pub fn pow<T: Real>(x: T, y: T) -> [T; 3] {
    let value = x.__powf(y);
    let [by_x] = chain([y], x.__powf(y - T::ONE));
    let [by_y] = chain([value], x.ln());
    [value, by_x, by_y]
}

/// The angle of the vector (`x`, `y`), and its slopes by `y` and by `x`.
#[inline]
pub fn atan2<T: Real>(y: T, x: T) -> [T; 3] {
    let [length, cos, sin] = hypot(x, y);
    [y.atan2(x), cos / length, -sin / length]
}

/// Both `asinh` and `acosh` are `ln(2 x)` long before their `formula` overflows.
#[inline]
fn or_far_out<T: Real>(formula: T, x: T) -> T {
    let is_near = (x * T::from_i32(4)).is_finite();
    if surely(is_near) {
        return formula;
    }
    T::select(is_near, formula, x.ln() + T::from_f64(LN_2))
}

#[inline]
fn one_minus_square<T: Real>(x: T) -> T {
    (T::ONE - x) * (T::ONE + x)
}

#[inline]
fn with_sign_of<T: Real>(x: T, size: T) -> T {
    T::select(x.less_than(T::ZERO), -size, size)
}

#[inline]
fn finite_or_zero<T: Real>(x: T) -> T {
    T::select(x.is_finite(), x, T::ZERO)
}
