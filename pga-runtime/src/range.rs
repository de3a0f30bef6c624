//! Keeps squares and products clear of overflow and underflow.
//!
//! A method tests one square that it needs anyway, and rescales on a cold path. It does so only
//! by powers of two, which change no digit: what would cancel exactly still does.

use crate::arrays::{dot, magnitude, only, scaled, select};
use crate::{Element, Mask, Real};

#[inline(always)]
fn is_within<T: Real>(value: T, least: f64) -> T::Mask {
    T::from_f64(least).less_than(value) & value.less_than(T::from_f64(1.0 / least))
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
    let mut factor = T::ONE;
    for &step in STEPS.iter().rev() {
        if step * T::MIN_POSITIVE < 1.0 {
            let (up, down) = (T::from_f64(step), T::from_f64(1.0 / step));
            let now = size * factor;
            let change = T::select(now.at_most(down), up, T::ONE);
            factor = factor * T::select(up.at_most(now), down, change);
        }
    }
    T::select(T::ZERO.less_than(size), factor, not_a_number())
}

/// Whether a field of `X` counts towards its norm.
#[inline]
pub fn has_weight<X: Element<N>, const N: usize>(field: usize) -> bool {
    X::FIELDS[field].vectors & X::SIGNATURE.null_vectors() == 0
}

/// The coefficients of `x` that count towards its norm, with zeros for the rest.
#[inline]
pub fn weights<T: Real, X: Element<N, Scalar = T>, const N: usize>(x: X) -> [T; N] {
    only(x.to_array(), has_weight::<X, N>)
}

/// The sum of the squares of the coefficients that count towards the norm.
#[inline(always)]
pub fn weight_squared<T: Real, X: Element<N, Scalar = T>, const N: usize>(x: X) -> T {
    let values = x.to_array();
    let squares = (0..N)
        .filter(|&i| has_weight::<X, N>(i))
        .map(|i| values[i] * values[i]);
    squares
        .reduce(|sum, square| sum + square)
        .unwrap_or(T::ZERO)
}

/// The `rescaling_factor` for a vector, which is NaN for zero.
///
/// This and its callers are inlined, so that only a number goes to the cold call. To pass it a
/// whole element would keep that in memory on the ordinary path too.
#[inline(always)]
pub fn vector_factor<T: Real, const N: usize>(v: [T; N]) -> T {
    // A sum that overflows gets the least factor, which suits its terms.
    rescaling_factor(magnitude(v))
}

/// The `rescaling_factor` for the weight of `x`, which is NaN if `x` is ideal.
#[inline(always)]
pub fn weight_factor<T: Real, X: Element<N, Scalar = T>, const N: usize>(x: X) -> T {
    if X::FIXED.is_some() {
        return T::ONE;
    }
    vector_factor(weights(x))
}

/// A positive multiple of `x` whose weight is about 1. An ideal `x` gives NaN.
#[inline(always)]
pub fn rescaled<T: Real, X: Element<N, Scalar = T>, const N: usize>(x: X) -> X {
    X::from_array(scaled(x.to_array(), weight_factor(x)))
}

/// `x` with its squared norm, `rescaled` unless its weight is moderate.
#[inline(always)]
pub fn weighed<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    norm_squared: impl Fn(X) -> T,
) -> (X, T) {
    let squared = norm_squared(x);
    if is_moderate(squared.abs()).all() {
        return (x, squared);
    }
    let x = rescaled(x);
    (x, norm_squared(x))
}

/// `x` itself if its weight is moderate, and otherwise `rescaled`.
#[inline(always)]
pub fn moderate_weight<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    norm_squared: T,
) -> X {
    if is_moderate(norm_squared.abs()).all() {
        x
    } else {
        rescaled(x)
    }
}

/// `moderate_weight`, judged by the sum of the squares of the weights, whatever the metric.
#[inline(always)]
pub fn moderated<T: Real, X: Element<N, Scalar = T>, const N: usize>(x: X) -> X {
    moderate_weight(x, weight_squared(x))
}

/// `x` itself if the square of its weight is a normal number, and otherwise NaN.
#[inline(always)]
pub fn squarable<T: Real, X: Element<N, Scalar = T>, const N: usize>(x: X) -> X {
    let squared = weight_squared(x);
    let is_normal = T::from_f64(T::MIN_POSITIVE).at_most(squared) & squared.is_finite();
    if is_normal.all() {
        return x;
    }
    X::from_array(select(is_normal, x.to_array(), [not_a_number(); N]))
}

#[cold]
fn not_a_number<T: Real>() -> T {
    T::from_f64(f64::NAN)
}

/// `x` divided by its norm. An ideal `x` gives NaN.
#[inline]
pub fn unit_weight<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    norm_squared: impl Fn(X) -> T,
) -> X {
    let (x, squared) = weighed(x, norm_squared);
    let norm = squared.sqrt();
    X::from_array(x.to_array().map(|value| value / norm))
}

/// 1 for a vector of moderate length, and otherwise its `rescaling_factor`.
#[inline]
pub fn moderating_factor<T: Real, const N: usize>(v: [T; N]) -> T {
    if is_moderate(dot(v, v)).all() {
        T::ONE
    } else {
        vector_factor(v)
    }
}

/// A positive multiple of `v` that is safe in products. Zero gives NaN.
#[inline]
pub fn moderate<T: Real, const N: usize>(v: [T; N]) -> [T; N] {
    if is_moderate(dot(v, v)).all() {
        v
    } else {
        scaled(v, vector_factor(v))
    }
}

/// The inverse of `x` at any weight, given a `formula` that squares the weight.
#[inline(always)]
pub fn inverse<T, X, Y, const N: usize, const M: usize>(
    x: X,
    weight_squared: T,
    formula: impl Fn(X) -> Y,
) -> Y
where
    T: Real,
    X: Element<N, Scalar = T>,
    Y: Element<M, Scalar = T>,
{
    if is_moderate(weight_squared.abs()).all() {
        return formula(x);
    }
    let factor = weight_factor(x);
    let inverse = formula(X::from_array(scaled(x.to_array(), factor)));
    Y::from_array(scaled(inverse.to_array(), factor))
}
