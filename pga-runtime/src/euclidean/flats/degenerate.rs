//! Figures that are degenerate but for rounding, for the `try_` methods.

use crate::error::Error;
use crate::scalar::tolerance::{is_rounded_angle, is_rounding, rounding};
use crate::scalar::{Mask, Real};
use crate::vector::{
    Triple, cross, difference, dot, largest, length, moderating_factor, require_representable,
    resized, scaled, unit,
};

/// Whether a `step` from `point` is zero but for the rounding of its coordinates, in some lane.
pub fn is_no_step<T: Real, const N: usize>(point: [T; N], step: [T; N]) -> bool {
    is_rounding(largest(&step), largest(&point)).any()
}

/// Whether a step from `point`, whose length has the square `squared`, is far more than rounding.
#[inline(always)]
pub fn is_plain_step<T: Real, const N: usize>(point: [T; N], squared: T) -> bool {
    let reach = if N == 3 {
        Triple::new(resized(point)).squared()
    } else {
        dot(point, point)
    };
    (reach * clearance::<T>()).less_than(squared).all()
}

/// The same for the height of a triangle with a corner and two edges, whose normal has the square `squared`.
#[inline(always)]
pub fn is_plain_triangle<T: Real>([a, ab, ac]: [Triple<T>; 3], squared: T) -> bool {
    let (edges, corner) = ((ab * ab + ac * ac).sum(), a.squared());
    (edges * (corner + edges) * clearance::<T>())
        .less_than(squared)
        .all()
}

/// The square of a share of a length that is well above its rounding.
#[inline(always)]
fn clearance<T: Real>() -> T {
    let share = rounding(T::from_i32(8));
    share * share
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
