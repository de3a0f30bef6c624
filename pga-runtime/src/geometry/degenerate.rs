//! Figures that are degenerate but for rounding, for the `try_` methods.

use super::check::input;
use crate::arrays::{
    cross, difference, largest, length, only, representable, scaled, select, unit,
};
use crate::norm::{require_finite, require_representable};
use crate::range::{has_weight, moderating_factor, weights};
use crate::tolerance::{is_rounded_angle, is_rounding};
use crate::versor::curved::measure::checked_projection;
use crate::versor::parts::nowhere;
use crate::{Element, Error, Mask, Real};

/// Whether a `step` from `point` is zero but for the rounding of its coordinates, in some lane.
pub fn is_no_step<T: Real, const N: usize>(point: [T; N], step: [T; N]) -> bool {
    is_rounding(largest(&step), largest(&point)).any()
}

/// Refuses a `step` from `point` that is zero but for rounding.
pub fn require_step<T: Real, const N: usize>(
    point: [T; N],
    step: [T; N],
    why: &'static str,
) -> Result<(), Error> {
    if is_no_step(point, step) {
        return Err(Error::Degenerate { why });
    }
    Ok(())
}

/// Refuses two directions that are parallel but for rounding.
pub fn require_crossing<T: Real>(a: [T; 3], b: [T; 3], why: &'static str) -> Result<(), Error> {
    if is_rounded_angle(length(cross(unit(a), unit(b)))).any() {
        return Err(Error::Degenerate { why });
    }
    Ok(())
}

/// Refuses a triangle whose least height is no more than the rounding of its corners.
pub fn require_triangle<T: Real>(corners: [[T; 3]; 3]) -> Result<(), Error> {
    let edges = [1, 2].map(|i| difference(corners[i], corners[0]));
    require_representable(edges.as_flattened())?;
    let longest = largest(edges.as_flattened());
    let factor = moderating_factor([longest]);
    let area = largest(&cross(scaled(edges[0], factor), scaled(edges[1], factor)));
    if !T::ZERO.less_than(area).all() {
        return Err(Error::Degenerate {
            why: "the points are collinear, so they span no plane",
        });
    }
    let height = area / (longest * factor);
    if is_rounding(height, largest(corners.as_flattened()) * factor).any() {
        return Err(Error::Collinear);
    }
    Ok(())
}

/// The `result` of projecting `x` onto `target`, if that is finite. At a right angle but for
/// rounding it is zero, as it is at an exact one.
pub fn projection<T: Real, X: Element<N, Scalar = T>, const N: usize, const M: usize>(
    result: X,
    x: X,
    target: impl Element<M, Scalar = T>,
) -> Result<X, Error> {
    let is_noise = loses_its_weight(result, x, target)?;
    Ok(X::from_array(select(
        is_noise,
        [T::ZERO; N],
        result.to_array(),
    )))
}

/// The `result` of rejecting `x` from `target`, if that is finite. From a parallel but for
/// rounding it is ideal, as it is from an exact one.
pub fn rejection<
    T: Real,
    R: Element<K, Scalar = T>,
    const K: usize,
    const N: usize,
    const M: usize,
>(
    result: R,
    x: impl Element<N, Scalar = T>,
    target: impl Element<M, Scalar = T>,
) -> Result<R, Error> {
    let is_noise = loses_its_weight(result, x, target)?;
    let ideal = only(result.to_array(), |i| !has_weight::<R, K>(i));
    Ok(R::from_array(select(is_noise, ideal, result.to_array())))
}

/// Checks a projection or a rejection, and says whether only rounding is left of a euclidean weight.
fn loses_its_weight<
    T: Real,
    R: Element<K, Scalar = T>,
    const K: usize,
    const N: usize,
    const M: usize,
>(
    result: R,
    x: impl Element<N, Scalar = T>,
    target: impl Element<M, Scalar = T>,
) -> Result<T::Mask, Error> {
    if R::SIGNATURE.r == 0 {
        return checked_projection(result, x, target).map(|_| nowhere::<T>());
    }
    require_finite(&x.to_array(), "the element")?;
    input(target, "the target")?;
    let share = largest(&weights(representable(result)?)) / largest(&weights(x));
    Ok(is_rounded_angle(share))
}
