//! Why a measurement or a construction has no answer, for the `try_` methods.

use super::Element;
use super::range::{has_weight, weight_squared, weights};
use crate::error::Error;
use crate::scalar::range::is_moderate;
use crate::scalar::{Mask, Real, rarely};
use crate::vector::{Finite, all_finite, dot, largest, require_finite, require_representable};

/// What errors call `self`.
pub const SUBJECT: &str = "the element";
/// What errors call the second of two elements that a method relates.
pub const OTHER: &str = "the other element";

/// Whether `x` is finite and has a weight that is far from zero and from overflow, or such a size
/// if its type has no weight, and `others` are finite. That is quicker to see than whether it is sound.
#[inline(always)]
pub fn is_plainly_sound<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    others: Finite<T>,
) -> bool {
    let values = x.to_array();
    match (X::FIXED, (0..N).any(has_weight::<X, N>)) {
        (Some(_), _) => others.and(values).holds(),
        (None, true) => is_moderate(weight_squared(x)).all() && and_ideal_part(others, x).holds(),
        (None, false) => is_moderate(dot(values, values)).all() && others.holds(),
    }
}

/// The test of `others`, and of the fields of `x` from its first ideal one to its last.
#[inline(always)]
pub fn and_ideal_part<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    others: Finite<T>,
    x: X,
) -> Finite<T> {
    let is_ideal = |field| !has_weight::<X, N>(field);
    match ((0..N).position(is_ideal), (0..N).rposition(is_ideal)) {
        (Some(first), Some(last)) => others.and(&x.to_array()[first..=last]),
        _ => others,
    }
}

/// The weight of `x` if that is one number, as for a point, and otherwise 1.
///
/// Such a weight only divides, so it is the one input that can be infinite and leave a result finite.
#[inline(always)]
pub fn divisor<T: Real, X: Element<N, Scalar = T>, const N: usize>(x: X) -> T {
    let mut weights = (0..N).filter(|&field| has_weight::<X, N>(field));
    match (weights.next(), weights.next()) {
        (Some(field), None) => x.to_array()[field],
        _ => T::ONE,
    }
}

/// Refuses an input that is not finite, is zero, or is ideal though its type can have weight.
#[inline(always)]
pub fn input<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    what: &'static str,
) -> Result<(), Error> {
    if is_plainly_sound(x, Finite::of([])) {
        return Ok(());
    }
    rarely(move || unusual_input(x, what))
}

fn unusual_input<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    what: &'static str,
) -> Result<(), Error> {
    let values = x.to_array();
    require_finite(&values, what)?;
    if X::FIXED.is_some() {
        return Ok(());
    }
    let weights = (0..N).filter(|&i| has_weight::<X, N>(i)).map(|i| values[i]);
    if vanishes(values) {
        Err(Error::Zero { what })
    } else if vanishes(weights) {
        Err(Error::Ideal { what })
    } else {
        Ok(())
    }
}

/// Whether there are values, and in some lane they are all zero.
fn vanishes<T: Real>(values: impl IntoIterator<Item = T>) -> bool {
    let zeros = values.into_iter().map(|value| value.abs().at_most(T::ZERO));
    zeros.reduce(|a, b| a & b).is_some_and(Mask::any)
}

/// A `result` of sound inputs, if it is finite.
#[inline(always)]
pub fn number<T: Real>(result: T) -> Result<T, Error> {
    require_representable(&[result]).map(|()| result)
}

/// A line or plane made from sound inputs whose coordinates `reach` so far, unless it overflowed,
/// or its weight or its moment underflowed.
pub fn flat<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    result: X,
    reach: T,
) -> Result<X, Error> {
    let least = largest(&weights(representable(result)?)) * reach.min(T::ONE);
    if least.less_than(T::from_f64(T::MIN_POSITIVE)).any() {
        return Err(Error::OutOfRange {
            why: "the result is too small for the scalar type",
        });
    }
    Ok(result)
}

/// Refuses a result that overflowed, though its inputs were finite.
#[inline(always)]
pub fn representable<X: Element<N, Scalar: Real>, const N: usize>(result: X) -> Result<X, Error> {
    require_representable(&result.to_array()).map(|()| result)
}

/// The `angle` between two sound inputs, if they have one.
#[inline(always)]
pub fn angle<T: Real>(angle: T) -> Result<T, Error> {
    let why = "the two have no angle";
    all_finite(&[angle])
        .then_some(angle)
        .ok_or(Error::Degenerate { why })
}

/// Refuses the coordinates of a finite point if dividing by its `weight` spoilt them.
#[inline(always)]
pub fn quotients<T: Real>(coords: &[T], weight: T) -> Result<(), Error> {
    match require_representable(coords) {
        Err(_) if weight.abs().at_most(T::ZERO).any() => Err(Error::Ideal { what: "the point" }),
        outcome => outcome,
    }
}

/// `result` if it `is_plain` that it stands, and otherwise the verdict of a `careful` check.
#[inline(always)]
pub fn unless_in_doubt<R>(
    result: R,
    is_plain: bool,
    careful: impl FnOnce() -> Result<R, Error>,
) -> Result<R, Error> {
    if is_plain {
        Ok(result)
    } else {
        rarely(careful)
    }
}
