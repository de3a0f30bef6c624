//! The methods of `f32` and `f64` that [`Real`] lacks or has otherwise, for any `Real`.
//!
//! Those two call the same function as ordinary code, so that a formula is no slower for it.

use core::f64::consts::LN_2;

use super::StepFunction::{Ceil, Floor, Trunc};
use super::functions::RealFunctions;
use super::paths::is_recorded;
use super::shorthand::half;
use super::{Real, math};

/// With `deterministic`, floats must get the bits that lanes and dual numbers get.
const MAY_ROUND_APART: bool = !cfg!(feature = "deterministic");

/// A row has the name in `std` and in `libm`, whether a float may call that, and the general form.
macro_rules! functions {
    ($($name:ident | $in_libm:ident ($($argument:ident),*) if $is_native:expr => $general:expr;)*) => {$(
        #[doc = concat!("`f32::", stringify!($name), "`")]
        #[inline]
        pub fn $name<T: Real>($($argument: T),*) -> T {
            let native = T::__on_floats(
                [$($argument),*],
                |[$($argument),*]| math!(f32, $name | $in_libm($($argument),*)),
                |[$($argument),*]| math!(f64, $name | $in_libm($($argument),*)),
            );
            native.filter(|_| $is_native).unwrap_or_else(|| $general)
        }
    )*};
}

functions! {
    tan | tan(x) if MAY_ROUND_APART => x.tan();
    asin | asin(x) if MAY_ROUND_APART => x.asin();
    acos | acos(x) if MAY_ROUND_APART => x.acos();
    atan | atan(x) if MAY_ROUND_APART => x.atan();
    sinh | sinh(x) if MAY_ROUND_APART => x.sinh();
    cosh | cosh(x) if MAY_ROUND_APART => x.cosh();
    tanh | tanh(x) if MAY_ROUND_APART => x.tanh();
    asinh | asinh(x) if MAY_ROUND_APART => x.asinh();
    acosh | acosh(x) if MAY_ROUND_APART => x.acosh();
    atanh | atanh(x) if MAY_ROUND_APART => x.atanh();
    cbrt | cbrt(x) if MAY_ROUND_APART => x.cbrt();
    exp2 | exp2(x) if MAY_ROUND_APART => (x * T::from_f64(LN_2)).exp();
    exp_m1 | expm1(x) if MAY_ROUND_APART => x.exp_m1();
    ln_1p | log1p(x) if MAY_ROUND_APART => x.ln_1p();
    log2 | log2(x) if MAY_ROUND_APART => x.log2();
    log10 | log10(x) if MAY_ROUND_APART => x.log10();
    hypot | hypot(x, other) if MAY_ROUND_APART => x.hypot(other);
    copysign | copysign(x, sign) if true => x.abs() * sign.signum();
    trunc | trunc(x) if true => x.__step(Trunc).unwrap_or_else(|| copysign(whole_part(x.abs()), x));
    floor | floor(x) if true => x.__step(Floor).unwrap_or_else(|| away_from_zero(x, |rest| rest.less_than(T::ZERO)));
    ceil | ceil(x) if true => x.__step(Ceil).unwrap_or_else(|| away_from_zero(x, |rest| T::ZERO.less_than(rest)));
    round | round(x) if true => away_from_zero(x, |rest| half(T::ONE).at_most(rest.abs()));
}

/// Built bit by bit from constants, so that it has no derivative.
fn whole_part<T: Real>(size: T) -> T {
    let (mut whole, mut bit) = (T::ZERO, 0.5 / T::EPSILON);
    while bit >= 1.0 {
        let more = whole + T::from_f64(bit);
        whole = T::select(more.at_most(size), more, whole);
        bit /= 2.0;
    }
    T::select(size.less_than(T::from_f64(1.0 / T::EPSILON)), whole, size)
}

/// The whole part, or the next number out where the rest passes `test`.
fn away_from_zero<T: Real>(x: T, test: impl Fn(T) -> T::Mask) -> T {
    let whole = trunc(x);
    T::select(test(x - whole), whole + copysign(T::ONE, x), whole)
}

/// `f32::fract`
#[inline]
pub fn fract<T: Real>(x: T) -> T {
    x - trunc(x)
}

/// `x % divisor`. Only on floats is it exact.
#[inline]
pub fn rem<T: Real>(x: T, divisor: T) -> T {
    let native = T::__on_floats([x, divisor], |[a, b]| a % b, |[a, b]| a % b);
    native
        .filter(|_| MAY_ROUND_APART)
        .unwrap_or_else(|| x - divisor * trunc(x / divisor))
}

/// `f32::rem_euclid`
#[inline]
pub fn rem_euclid<T: Real>(x: T, divisor: T) -> T {
    let rest = rem(x, divisor);
    T::select(rest.less_than(T::ZERO), rest + divisor.abs(), rest)
}

/// `f32::div_euclid`
#[inline]
pub fn div_euclid<T: Real>(x: T, divisor: T) -> T {
    let quotient = trunc(x / divisor);
    T::select(
        rem(x, divisor).less_than(T::ZERO),
        quotient - signum(divisor),
        quotient,
    )
}

/// `f32::log`
#[inline]
pub fn log<T: Real>(x: T, base: T) -> T {
    x.ln() / base.ln()
}

/// `f32::mul_add`, which a formula takes for a product and a sum.
#[inline]
pub fn mul_add<T: Real>(x: T, factor: T, addend: T) -> T {
    x.multiply_add(factor, addend)
}

/// `f32::midpoint`
#[inline]
pub fn midpoint<T: Real>(x: T, other: T) -> T {
    let sum = x + other;
    T::select(sum.is_finite(), half(sum), half(x) + half(other))
}

/// `f32::max`: the greater of the two, or the other if one is NaN.
#[inline]
pub fn max<T: Real>(x: T, other: T) -> T {
    if is_recorded::<T>() {
        return x.max(other);
    }
    let native = T::__on_floats([x, other], |[a, b]| a.max(b), |[a, b]| a.max(b));
    native
        .filter(|_| MAY_ROUND_APART)
        .unwrap_or_else(|| T::select(x.less_than(other) | x.is_nan(), other, x))
}

/// `f32::min`: the lesser of the two, or the other if one is NaN.
#[inline]
pub fn min<T: Real>(x: T, other: T) -> T {
    if is_recorded::<T>() {
        return x.min(other);
    }
    let native = T::__on_floats([x, other], |[a, b]| a.min(b), |[a, b]| a.min(b));
    native
        .filter(|_| MAY_ROUND_APART)
        .unwrap_or_else(|| T::select(other.less_than(x) | x.is_nan(), other, x))
}

/// `f32::clamp`, but NaN where that panics, as it may be in a branch that is not taken.
#[inline]
pub fn clamp<T: Real>(x: T, min: T, max: T) -> T {
    let raised = T::select(x.less_than(min), min, x);
    T::select(
        min.at_most(max),
        T::select(max.less_than(raised), max, raised),
        T::from_f64(f64::NAN),
    )
}

/// `f32::signum`
#[inline]
pub fn signum<T: Real>(x: T) -> T {
    T::__on_floats([x], |[x]| x.signum(), |[x]| x.signum()).unwrap_or_else(|| x.signum())
}

/// `f32::is_infinite`
#[inline]
pub fn is_infinite<T: Real>(x: T) -> T::Mask {
    !(x.is_finite() | x.is_nan())
}

/// `f32::is_sign_negative`. Only on floats does a NaN have a sign.
#[inline]
pub fn is_sign_negative<T: Real>(x: T) -> T::Mask {
    copysign(T::ONE, x).less_than(T::ZERO)
}

/// `f32::is_sign_positive`
#[inline]
pub fn is_sign_positive<T: Real>(x: T) -> T::Mask {
    !is_sign_negative(x)
}
