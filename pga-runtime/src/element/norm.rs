//! Norms and normalisation, safe from overflow and underflow.

use super::range::{has_weight, unsigned};
use super::{Element, choose};
use crate::error::Error;
use crate::scalar::paths::rejoined;
use crate::scalar::range::is_in_range;
use crate::scalar::tolerance::{is_near_one, is_rounding};
use crate::scalar::{Mask, Real, rarely};
use crate::vector::{
    all_finite, divide, fused_dot, magnitude, only, require_finite, scaled, select, vector_factor,
};

/// Whether a field of `X` counts towards its ideal norm.
#[inline]
fn has_ideal_weight<X: Element<N>, const N: usize>(field: usize) -> bool {
    !X::FIELDS[field].vectors & X::SIGNATURE.null_vectors() == 0
}

/// The norm of `x`, given the function for its square.
#[inline(always)]
pub fn norm<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T + Copy,
) -> T {
    root_of_squares(x, square, has_weight::<X, N>)
}

/// The ideal norm of `x`, given the function for its square.
#[inline(always)]
pub fn ideal_norm<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T + Copy,
) -> T {
    root_of_squares(x, square, has_ideal_weight::<X, N>)
}

#[inline(always)]
fn root_of_squares<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T + Copy,
    counts: impl Fn(usize) -> bool + Copy,
) -> T {
    if X::FIXED.is_none() && !(0..N).any(counts) {
        return T::ZERO;
    }
    let squared = unsigned::<T, X, N>(square(x));
    rejoined!(T, "norm", T::select, {
        if is_in_range(squared).all() {
            return root(x, squared, counts);
        }
        rarely(move || {
            let values = only(x.to_array(), counts);
            let factor = vector_factor(values);
            let root = square(X::from_array(scaled(values, factor))).abs().sqrt() / factor;
            T::select(magnitude(values).at_most(T::ZERO), T::ZERO, root)
        })
    })
}

/// The root of `squared`, the sum of the squares of the fields that count. One alone needs none.
#[inline(always)]
fn root<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    squared: T,
    counts: impl Fn(usize) -> bool,
) -> T {
    let mut fields = (0..N).filter(|&field| counts(field));
    match (fields.next(), fields.next(), X::FIXED) {
        (Some(field), None, None) => x.to_array()[field].abs(),
        _ => squared.sqrt(),
    }
}

/// `x` divided by its norm, or by its ideal norm if it has no other, given their squares.
#[inline(always)]
pub fn normalized<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T + Copy,
    ideal_square: impl Fn(X) -> T + Copy,
) -> X {
    let is_ideal = !(0..N).any(has_weight::<X, N>);
    let squared = unsigned::<T, X, N>(if is_ideal { ideal_square(x) } else { square(x) });
    let values = x.to_array();
    let mut is_clear = is_in_range(squared);
    if X::SIGNATURE.q > 0 {
        // What `is_normalized` accepts stays, however large the squares that cancel in it.
        is_clear =
            is_clear & !is_rounding(squared, fused_dot(values, values)) | is_near_one(squared);
    }
    let unit = divide(values, root(x, squared, has_weight::<X, N>));
    rejoined!(T, "normalized", choose, {
        if is_clear.all() {
            return X::from_array(unit);
        }
        rarely(move || {
            X::from_array(select(
                is_clear,
                unit,
                carefully_normalized(x, square, ideal_square),
            ))
        })
    })
}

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
#[inline(always)]
pub fn try_normalized<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    normalized: impl Fn(X) -> X,
) -> Result<X, Error> {
    // Each coefficient of the result has that of `x` as a factor, so one test does for both.
    let unit = normalized(x);
    if all_finite(&unit.to_array()) {
        return Ok(unit);
    }
    Err(rarely(move || {
        let has_norm = |counts: fn(usize) -> bool| {
            all_finite(&normalized(X::from_array(only(x.to_array(), counts))).to_array())
        };
        match require_finite(&x.to_array(), "the element") {
            Err(error) => error,
            Ok(()) if has_norm(has_weight::<X, N>) || has_norm(has_ideal_weight::<X, N>) => {
                Error::Overflow { what: "the result" }
            }
            Ok(()) => Error::Zero { what: "the norm" },
        }
    }))
}
