//! Norms and normalisation, safe from overflow and underflow.

use core::array::from_fn;

use super::Element;
use super::range::has_weight;
use crate::error::Error;
use crate::scalar::range::is_in_range;
use crate::scalar::tolerance::{is_near_one, is_rounding};
use crate::scalar::{Mask, Real};
use crate::vector::{
    all_finite, fused_dot, magnitude, only, require_finite, scaled, select, vector_factor,
};

/// Whether a field of `X` counts towards its ideal norm.
#[inline]
fn has_ideal_weight<X: Element<N>, const N: usize>(field: usize) -> bool {
    !X::FIELDS[field].vectors & X::SIGNATURE.null_vectors() == 0
}

/// The norm of `x`, given the function for its square.
#[inline]
pub fn norm<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T,
) -> T {
    root_of_squares(x, square, has_weight::<X, N>)
}

/// The ideal norm of `x`, given the function for its square.
#[inline]
pub fn ideal_norm<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T,
) -> T {
    root_of_squares(x, square, has_ideal_weight::<X, N>)
}

#[inline(always)]
fn root_of_squares<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T,
    counts: impl Fn(usize) -> bool,
) -> T {
    let squared = square(x).abs();
    if is_in_range(squared).all() {
        return squared.sqrt();
    }
    let values = only(x.to_array(), counts);
    let factor = vector_factor(values);
    let root = square(X::from_array(scaled(values, factor))).abs().sqrt() / factor;
    T::select(magnitude(values).at_most(T::ZERO), T::ZERO, root)
}

/// `x` divided by its norm, or by its ideal norm if it has no other, given their squares.
#[inline]
pub fn normalized<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T,
    ideal_square: impl Fn(X) -> T,
) -> X {
    let is_ideal = !(0..N).any(has_weight::<X, N>);
    let squared = if is_ideal { ideal_square(x) } else { square(x) }.abs();
    let values = x.to_array();
    let mut is_clear = is_in_range(squared);
    if X::SIGNATURE.q > 0 {
        // What `is_normalized` accepts stays, however large the squares that cancel in it.
        is_clear =
            is_clear & !is_rounding(squared, fused_dot(values, values)) | is_near_one(squared);
    }
    let norm = squared.sqrt();
    let unit = values.map(|value| value / norm);
    if is_clear.all() {
        return X::from_array(unit);
    }
    // Passing `x` itself would keep it in memory on the ordinary path too.
    let careful = carefully_normalized(X::from_array(from_fn(|i| values[i])), square, ideal_square);
    X::from_array(select(is_clear, unit, careful))
}

#[cold]
#[inline(never)]
fn carefully_normalized<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T,
    ideal_square: impl Fn(X) -> T,
) -> [T; N] {
    let (by_norm, is_null) = over_root(x, square, has_weight::<X, N>);
    let (by_ideal_norm, _) = over_root(x, ideal_square, has_ideal_weight::<X, N>);
    select(is_null, by_ideal_norm, by_norm)
}

/// The coefficients over the root of `square`, and whether that is zero, which spoils them.
///
/// Where squares of both signs cancel, what rounding leaves of them counts as zero.
fn over_root<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T,
    counts: fn(usize) -> bool,
) -> ([T; N], T::Mask) {
    let counted = only(x.to_array(), counts);
    let factor = vector_factor(counted);
    let terms = scaled(counted, factor);
    let squared = square(X::from_array(terms)).abs();
    let is_null =
        magnitude(counted).at_most(T::ZERO) | is_rounding(squared, fused_dot(terms, terms));
    let root = T::select(is_null, T::ZERO, squared.sqrt());
    (x.to_array().map(|value| value * factor / root), is_null)
}

/// The body of `try_normalized`.
#[inline]
pub fn try_normalized<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    normalized: impl Fn(X) -> X,
) -> Result<X, Error> {
    require_finite(&x.to_array(), "the element")?;
    let unit = normalized(x);
    if all_finite(&unit.to_array()) {
        return Ok(unit);
    }
    let has_norm = |counts: fn(usize) -> bool| {
        all_finite(&normalized(X::from_array(only(x.to_array(), counts))).to_array())
    };
    if has_norm(has_weight::<X, N>) || has_norm(has_ideal_weight::<X, N>) {
        Err(Error::Overflow { what: "the result" })
    } else {
        Err(Error::Zero { what: "the norm" })
    }
}
