//! Brings the weight of an element near 1, where its squares and products are safe.

use super::{Element, choose};
use crate::scalar::paths::{each, rejoined, surely};
use crate::scalar::range::{is_moderate, not_a_number};
use crate::scalar::{Mask, Real, rarely};
use crate::simd::Quad;
use crate::vector::{Triple, lane_sum, only, resized, scaled, select, vector_factor};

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
    weight_product(x, x)
}

/// The dot product of the coefficients that count towards the norm.
#[inline(always)]
pub fn weight_product<T: Real, X: Element<N, Scalar = T>, const N: usize>(a: X, b: X) -> T {
    let (a, b) = (a.to_array(), b.to_array());
    let leads_with = |count| (0..N).all(|i| has_weight::<X, N>(i) == (i < count));
    if T::__PACKS_IN_ONE && matches!(N, 4..=8) {
        if leads_with(3) && N > 4 {
            return Triple::and_last(resized(a))
                .0
                .dot(Triple::and_last(resized(b)).0);
        } else if leads_with(4) {
            return lane_sum(Quad::load(&a, 0).times(Quad::load(&b, 0)));
        }
    }
    let terms = (0..N)
        .filter(|&i| has_weight::<X, N>(i))
        .map(|i| a[i] * b[i]);
    terms.reduce(T::add).unwrap_or(T::ZERO)
}

/// Whether every coefficient that counts towards the norm is exactly zero.
#[inline(always)]
pub fn has_no_weight<T: Real, X: Element<N, Scalar = T>, const N: usize>(x: X) -> T::Mask {
    let (values, fixed) = (x.to_array(), X::FIXED.map(|_| T::ONE));
    let weights = (0..N)
        .filter(|&i| has_weight::<X, N>(i))
        .map(|i| values[i].abs());
    weights
        .chain(fixed)
        .reduce(T::add)
        .unwrap_or(T::ZERO)
        .at_most(T::ZERO)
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
    rejoined!(T, "moderate", each(choose, T::select), {
        if is_moderate_norm::<T, X, N>(squared) {
            return (x, squared);
        }
        let x = rescaled(x);
        (x, norm_squared(x))
    })
}

/// `x` itself if its weight is moderate, and otherwise `rescaled`.
#[inline(always)]
pub fn moderate_weight<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    norm_squared: T,
) -> X {
    rejoined!(T, "moderate", choose, {
        if is_moderate_norm::<T, X, N>(norm_squared) {
            x
        } else {
            rescaled(x)
        }
    })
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
    if surely(is_normal) {
        return x;
    }
    X::from_array(select(is_normal, x.to_array(), [not_a_number(); N]))
}

/// The size of `squared`, the squared norm of an `X`. Only some metrics can make it negative.
#[inline(always)]
pub fn unsigned<T: Real, X: Element<N>, const N: usize>(squared: T) -> T {
    if X::SIGNATURE.q > 0 {
        squared.abs()
    } else {
        squared
    }
}

/// Whether `squared`, the squared norm of an `X`, is that of a moderate weight.
#[inline(always)]
fn is_moderate_norm<T: Real, X: Element<N>, const N: usize>(squared: T) -> bool {
    is_moderate(unsigned::<T, X, N>(squared)).all()
}

/// The inverse of `x` at any weight, given a `formula` for it and for the squared norm of `x`.
#[inline(always)]
pub fn inverse<T, X, Y, const N: usize, const M: usize>(
    x: X,
    formula: impl Fn(X) -> (Y, T) + Copy,
) -> Y
where
    T: Real,
    X: Element<N, Scalar = T>,
    Y: Element<M, Scalar = T>,
{
    let (inverse, squared) = formula(x);
    rejoined!(T, "inverse", choose, {
        if is_moderate_norm::<T, X, N>(squared) {
            return inverse;
        }
        rarely(move || {
            let factor = weight_factor(x);
            let (inverse, _) = formula(X::from_array(scaled(x.to_array(), factor)));
            Y::from_array(scaled(inverse.to_array(), factor))
        })
    })
}

/// The image of `y` in a `mirror` of any weight, given a `formula` for it and for the squared
/// norm of the mirror.
#[inline(always)]
pub fn mirrored<T, X, Y, const N: usize, const M: usize>(
    mirror: X,
    y: Y,
    formula: impl Fn(X, Y) -> (Y, T) + Copy,
) -> Y
where
    T: Real,
    X: Element<N, Scalar = T>,
    Y: Element<M, Scalar = T>,
{
    let (image, squared) = formula(mirror, y);
    rejoined!(T, "image", choose, {
        if is_moderate_norm::<T, X, N>(squared) {
            return image;
        }
        rarely(move || formula(rescaled(mirror), y).0)
    })
}
