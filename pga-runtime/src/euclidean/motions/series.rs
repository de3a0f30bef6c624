//! The scalar functions inside `exp` and `log`.
//!
//! Each is written in the square or the cosine of an angle, where it is smooth. An angle of zero
//! then needs no special case, and derivatives by dual numbers are right there too.

use core::array::from_fn;

use crate::element::linear::Normed;
use crate::element::weighted::Weighted;
use crate::scalar::paths::{possibly, surely};
use crate::scalar::polynomial::{estrin, polynomial};
use crate::scalar::shorthand::is_single;
use crate::scalar::tolerance::{drift, is_rounding};
use crate::scalar::{Mask, Real};
use crate::simd::Quad;

/// Functions of an angle `a`.
pub struct Exp<T> {
    /// `cos(a)`
    pub cos: T,
    /// `sin(a) / a`
    pub sinc: T,
    /// `(cos - sinc) / a²`, which is twice the derivative of `sinc` by `a²`.
    pub slope: T,
}

/// Functions of a motor of norm `n` and half angle `a`, signed so as to go the short way.
pub struct Log<T> {
    /// `a / (n sin a)`
    pub scale: T,
    /// `(1 - a cot a) / (n sin a)²`
    pub slope: T,
}

/// The weight of one end of a path.
pub struct Weight<T> {
    /// Its scalar part.
    pub value: T,
    /// Its pseudoscalar part, over that of one end divided by the other.
    pub slope: T,
}

/// The series serve up to this squared angle: a little more than a motor's half turn.
const SERIES_RANGE: f64 = 2.6;

/// The Taylor coefficients of `sinc` and `slope`.
const TAYLOR: [[f64; 11]; 2] = {
    let (mut table, mut term, mut k) = ([[0.0; 11]; 2], 1.0, 0);
    while k < 11 {
        let next_even = (2 * k + 2) as f64;
        table[0][k] = term;
        term /= -next_even * (next_even + 1.0);
        table[1][k] = term * next_even;
        k += 1;
    }
    table
};

/// `(a / sin a - 1) / x` in `x = 1 - cos a`, from 0 to 1, to 1.3e-8 and to 4.8e-18. Each is a
/// Chebyshev fit of the second derivative, integrated twice, so that dual numbers are accurate too.
#[rustfmt::skip]
const ARC_SINGLE: [f64; 11] = [
    0.3333333333333333, 0.13333333333333333, 0.05714357705639592, 0.025358083320132112,
    0.012051592435106305, 0.002304182531698529, 0.012313877881139612, -0.01751879426850471,
    0.021511495997003346, -0.012781633013586917, 0.003747268681462153,
];
#[rustfmt::skip]
const ARC_DOUBLE: [f64; 23] = [
    0.3333333333333333, 0.13333333333333333, 0.057142857142858716, 0.025396825396363547,
    0.011544011577779394, 0.005328004153874947, 0.002486426447955594, 0.0011697519060871514,
    0.0005572276158319881, 0.0002436197036459557, 0.0002301987910792677, -0.000348373771494864,
    0.0012827643910608693, -0.003007737324601245, 0.005760029775152855, -0.008646128138763231,
    0.010216585319026897, -0.009369200783995769, 0.006545160292134897, -0.003367763455196025,
    0.0012063296247808442, -0.00026940725461926463, 2.8478719267425558e-05,
];

/// `sinc` and `slope` of two squared angles, by `N` terms, in the lanes of one register.
#[inline(always)]
fn two_series<T: Real, const N: usize>([a, b]: [T; 2]) -> [T; 4] {
    let term = |k: usize| {
        let [sinc, slope] = [T::from_f64(TAYLOR[0][k]), T::from_f64(TAYLOR[1][k])];
        Quad([sinc, sinc, slope, slope])
    };
    estrin::<_, N>(
        from_fn(term),
        Quad([a, b, a, b]),
        |x| x.times(x),
        |a, b, c| c.plus_product(a, b),
    )
    .0
}

/// `1 / sqrt(x)`. For plain floats that have only drifted from 1, the tangent is exact to rounding.
#[inline(always)]
pub fn inverse_root<T: Real>(x: T) -> T {
    let lack = T::ONE - x;
    if T::__PACKS && lack.abs().at_most(drift()).all() {
        return lack.multiply_add(T::from_f64(0.5), T::ONE);
    }
    // Both of these start at once, where a root and then a division would wait for each other.
    x.sqrt() * (T::ONE / x)
}

/// Whether `x` is a plain float that is 1 to rounding. What takes it for 1 need not wait for it.
#[inline(always)]
pub fn is_one<T: Real>(x: T) -> bool {
    T::__PACKS && is_rounding(T::ONE - x, T::from_i32(2)).all()
}

/// A multiple of `motion` that `log` and `path` can take, and 1 over its norm.
#[inline(always)]
pub fn with_inverse_norm<T: Real, X: Normed<T>>(
    motion: X,
    norm_squared: impl Fn(X) -> T,
) -> (X, T) {
    if is_one(norm_squared(motion)) {
        return (motion, T::ONE);
    }
    let (motion, squared) = motion.weighed_by(norm_squared);
    (motion, inverse_root(squared))
}

/// `exp` within `SERIES_RANGE`.
#[inline(always)]
fn exp_series<T: Real>(angle_squared: T) -> Exp<T> {
    let [sinc, slope] = if is_single::<T>() {
        [
            polynomial::<T, 7>(&TAYLOR[0], angle_squared),
            polynomial::<T, 7>(&TAYLOR[1], angle_squared),
        ]
    } else {
        [
            polynomial::<T, 11>(&TAYLOR[0], angle_squared),
            polynomial::<T, 11>(&TAYLOR[1], angle_squared),
        ]
    };
    Exp {
        cos: slope.multiply_add(angle_squared, sinc),
        sinc,
        slope,
    }
}

/// Takes `a²`.
#[inline(always)]
pub fn exp<T: Real>(angle_squared: T) -> Exp<T> {
    let is_near = angle_squared.at_most(T::from_f64(SERIES_RANGE));
    if surely(is_near) {
        return exp_series(angle_squared);
    }
    let angle = angle_squared.sqrt();
    let (sin, cos) = angle.sin_cos();
    let sinc = sin / angle;
    let slope = (cos - sinc) / angle_squared;
    if !possibly(is_near) {
        return Exp { cos, sinc, slope };
    }
    let near = exp_series(angle_squared);
    Exp {
        cos: T::select(is_near, near.cos, cos),
        sinc: T::select(is_near, near.sinc, sinc),
        slope: T::select(is_near, near.slope, slope),
    }
}

/// The same as `log` for a unit motor whose scalar, `cos a`, is not negative.
#[inline(always)]
fn unit_log<T: Real>(cos: T) -> Log<T> {
    let x = T::ONE - cos;
    let arc = if is_single::<T>() {
        polynomial::<T, 11>(&ARC_SINGLE, x)
    } else {
        polynomial::<T, 23>(&ARC_DOUBLE, x)
    };
    let reciprocal = T::ONE / (T::ONE + cos);
    Log {
        scale: arc.multiply_add(x, T::ONE),
        slope: arc.multiply_add(-cos * reciprocal, reciprocal),
    }
}

/// `value`, negated if `sign` is negative.
#[inline(always)]
fn signed<T: Real>(value: T, sign: T) -> T {
    T::select(sign.less_than(T::ZERO), -value, value)
}

/// Takes `n cos a` and `1 / n`.
#[inline(always)]
pub fn log<T: Real>(cos: T, unit: T) -> Log<T> {
    let Log { scale, slope } = unit_log(cos.abs() * unit);
    Log {
        scale: scale * signed(unit, cos),
        slope: slope * (unit * unit),
    }
}

/// The weights of two motors in the one that is a fraction `t`, from 0 to 1, of the way between.
///
/// This is the formula of a quaternion's slerp, `sin(t a) / sin a`, for an angle that is a dual
/// number. Takes the scalar part of one over the other, and 1 over each norm.
#[inline(always)]
pub fn path<T: Real>(cos: T, [start, end]: [T; 2], t: T) -> [Weight<T>; 2] {
    let end = signed(end, cos);
    let both = start * end;
    let cos = cos * both;
    let log = unit_log(cos);
    let scale_squared = log.scale * log.scale;
    let sin_squared = (T::ONE - cos) * (T::ONE + cos);
    let shares = [T::ONE - t, t];
    let squares = [shares[0] * shares[0], t * t];
    let angles = [
        scale_squared * (sin_squared * squares[0]),
        scale_squared * (sin_squared * squares[1]),
    ];
    let series = if is_single::<T>() {
        two_series::<T, 7>(angles)
    } else {
        two_series::<T, 11>(angles)
    };
    let weight = |end: usize, unit: T| {
        let (sinc, slope, factor) = (series[end], series[end + 2], shares[end] * unit);
        Weight {
            value: sinc * (log.scale * factor),
            slope: slope.multiply_add(squares[end] * scale_squared, sinc * log.slope)
                * -(factor * both),
        }
    };
    [weight(0, start), weight(1, end)]
}
