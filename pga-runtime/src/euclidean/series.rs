//! The scalar functions inside `exp` and `log`.
//!
//! Each is written in the square of an angle, where it is smooth. No rotation is then
//! no special case, and derivatives by dual numbers are right there too.

use crate::{Mask, Real};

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

/// Chebyshev fits of `(1 - atan(t) / t) / t²` in `t²` from 0 to 1, to 1.6e-8 and to 5.1e-18.
const ARCTAN_SINGLE: [f64; 9] = [
    0.3333333173306352,
    -0.1999973932983558,
    0.14278568748210602,
    -0.11033764115313455,
    0.08656880430154522,
    -0.06250169444749563,
    0.03587153898204336,
    -0.013507771427020535,
    0.002386997316724113,
];
const ARCTAN_DOUBLE: [f64; 21] = [
    0.3333333333333333,
    -0.19999999999999554,
    0.14285714285648404,
    -0.11111111107234799,
    0.09090908969557403,
    -0.07692305354678655,
    0.06666636435777692,
    -0.05882074956371294,
    0.05261265735709454,
    -0.04752086773576656,
    0.04308119655330471,
    -0.03872640214042632,
    0.033750132001619734,
    -0.027567942297344678,
    0.020238706986393514,
    -0.012756172907694298,
    0.006575683344151699,
    -0.002622977891906089,
    0.0007518472526973822,
    -0.0001368724853148122,
    1.1832505417555692e-05,
];

#[inline(always)]
fn is_single<T: Real>() -> bool {
    T::EPSILON > 1e-8
}

/// Horner's rule on pairs of terms, which halves the chain of dependent operations.
#[inline(always)]
fn polynomial<T: Real>(coefficients: &[f64], x: T) -> T {
    let square = x * x;
    let pair = |pair: &[f64]| match *pair {
        [low, high] => T::from_f64(high).multiply_add(x, T::from_f64(low)),
        _ => T::from_f64(pair[0]),
    };
    let pairs = coefficients.chunks(2).rev().map(pair);
    pairs
        .reduce(|sum, pair| sum.multiply_add(square, pair))
        .unwrap_or(T::ZERO)
}

/// Takes `a²`.
#[inline(always)]
pub fn exp<T: Real>(angle_squared: T) -> Exp<T> {
    let terms = if is_single::<T>() { 7 } else { 11 };
    let sinc = polynomial(&TAYLOR[0][..terms], angle_squared);
    let slope = polynomial(&TAYLOR[1][..terms], angle_squared);
    let near = Exp {
        cos: slope.multiply_add(angle_squared, sinc),
        sinc,
        slope,
    };
    let is_near = angle_squared.at_most(T::from_f64(SERIES_RANGE));
    if is_near.all() {
        return near;
    }
    let angle = angle_squared.sqrt();
    let (sin, cos) = angle.sin_cos();
    let sinc = sin / angle;
    Exp {
        cos: T::select(is_near, near.cos, cos),
        sinc: T::select(is_near, near.sinc, sinc),
        slope: T::select(is_near, near.slope, (cos - sinc) / angle_squared),
    }
}

/// Takes `n cos a` and `(n sin a)²`, and works in `t = tan(a / 2)`, which is at most 1.
#[inline(always)]
pub fn log<T: Real>(cos: T, sin_squared: T) -> Log<T> {
    let norm = cos.multiply_add(cos, sin_squared).sqrt();
    let reciprocal = T::ONE / (norm + cos.abs());
    let reciprocal_squared = reciprocal * reciprocal;
    let t_squared = sin_squared * reciprocal_squared;
    let defect = if is_single::<T>() {
        polynomial(&ARCTAN_SINGLE, t_squared)
    } else {
        polynomial(&ARCTAN_DOUBLE, t_squared)
    };
    let twice = T::select(cos.less_than(T::ZERO), -T::from_i32(2), T::from_i32(2)) * reciprocal;
    Log {
        scale: twice - twice * t_squared * defect,
        slope: (twice * cos * reciprocal_squared).multiply_add(defect, reciprocal_squared),
    }
}
