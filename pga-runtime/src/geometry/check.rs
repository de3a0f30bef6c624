//! Why a measurement or a construction has no answer, for the `try_` methods.

use crate::norm::{all_finite, require_finite};
use crate::{Angle, Distance, Element, Error, Mask, Real};

/// Refuses an input that is not finite, is zero, or is ideal though its type can have weight.
pub fn input<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    what: &'static str,
) -> Result<(), Error> {
    let values = x.to_array();
    require_finite(&values, what)?;
    if X::FIXED.is_some() {
        return Ok(());
    }
    let has_weight = |i: &usize| X::FIELDS[*i].vectors & X::SIGNATURE.null_vectors() == 0;
    let weights = (0..N).filter(has_weight).map(|i| values[i]);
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

/// The reason when the inputs are sound and the result is still not finite.
const OVERFLOW: &str = "the result is too large for the scalar type";

/// The body of `try_distance`.
pub fn distance<T: Real, A, B, const N: usize, const M: usize>(a: A, b: B) -> Result<T, Error>
where
    A: Element<N, Scalar = T> + Distance<B, Output = T>,
    B: Element<M, Scalar = T>,
{
    let distance = a.distance(b);
    if all_finite(&[distance]) {
        return Ok(distance);
    }
    input(a, "the element")?;
    input(b, "the other element")?;
    Err(Error::Degenerate {
        why: "the two have no finite distance",
    })
}

/// The body of `try_angle`.
pub fn angle<T: Real, A, B, const N: usize, const M: usize>(a: A, b: B) -> Result<T, Error>
where
    A: Element<N, Scalar = T> + Angle<B, Output = T>,
    B: Element<M, Scalar = T>,
{
    let angle = a.angle(b);
    if all_finite(&[angle]) {
        return Ok(angle);
    }
    bearing(a, "the element")?;
    bearing(b, "the other element")?;
    Err(Error::Degenerate {
        why: "the two have no angle",
    })
}

/// As `input`, but a euclidean point must be ideal, since only then is it a direction.
fn bearing<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    what: &'static str,
) -> Result<(), Error> {
    let is_point = X::SIGNATURE.r == 1 && X::FIELDS[0].grade() == X::SIGNATURE.p;
    let can_have_weight = N > X::SIGNATURE.p as usize;
    match input(x, what) {
        Err(Error::Ideal { .. }) if is_point => Ok(()),
        Ok(()) if is_point && can_have_weight => Err(Error::Degenerate {
            why: "a point has an angle only if it is ideal, and so is a direction",
        }),
        other => other,
    }
}

/// The `result` of projecting `x` onto `target` or of rejecting it, if that is finite.
pub fn projection<T: Real, R, const K: usize, const N: usize, const M: usize>(
    result: R,
    x: impl Element<N, Scalar = T>,
    target: impl Element<M, Scalar = T>,
) -> Result<R, Error>
where
    R: Element<K, Scalar = T>,
{
    if all_finite(&result.to_array()) {
        return Ok(result);
    }
    require_finite(&x.to_array(), "the element")?;
    input(target, "the target")?;
    Err(Error::Degenerate { why: OVERFLOW })
}
