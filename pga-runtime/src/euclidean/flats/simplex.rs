//! Areas of triangles and volumes of tetrahedra.
//!
//! They are measured from one corner, since a join of distant points cancels badly.

use core::array::from_fn;

use super::coordinates::Place;
use crate::element::check::{SUBJECT, number, unless_in_doubt};
use crate::element::linear::Normed;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::{DirectionOps, PointOps};
use crate::scalar::{Mask, Real};
use crate::vector::{all_finite, area, cross, dot};

/// A size of the simplex with the corner `first` and `K` others, given the function of its edges.
#[inline(always)]
pub fn measure<S: Isometries<N>, const N: usize, const K: usize>(
    size: impl Fn([[S::Scalar; N]; K]) -> S::Scalar,
    first: impl Place<S>,
    others: [S::Point; K],
) -> S::Scalar {
    let start = first.position();
    size(from_fn(|corner| {
        (others[corner].to_position() - start).coords()
    }))
}

/// The same, for sound corners.
#[inline(always)]
pub fn checked<S: Isometries<N>, const N: usize, const K: usize>(
    size: impl Fn([[S::Scalar; N]; K]) -> S::Scalar,
    first: impl Place<S> + Normed<S::Scalar>,
    others: [S::Point; K],
) -> Result<S::Scalar, Error> {
    let size = measure(size, first, others);
    // Only a weight that is not finite can leave the size finite.
    let is_plain =
        size.is_finite().all() && first.is_finite() && all_finite(&others.map(PointOps::weight));
    unless_in_doubt(size, is_plain, move || {
        first.checked(SUBJECT)?;
        let names = ["the argument `b`", "the argument `c`", "the argument `d`"];
        for (corner, what) in others.iter().zip(names) {
            corner.checked(what)?;
        }
        number(size)
    })
}

/// The area of the triangle on two edges.
#[inline]
pub fn triangle_area<T: Real, const N: usize>([b, c]: [[T; N]; 2]) -> T {
    area(b, c) * T::from_f64(0.5)
}

/// The same in the plane, positive if the second edge is to the left.
#[inline]
pub fn signed_triangle_area<T: Real>([[bx, by], [cx, cy]]: [[T; 2]; 2]) -> T {
    (bx * cy - by * cx) * T::from_f64(0.5)
}

/// The volume of the tetrahedron on three edges.
#[inline]
pub fn tetrahedron_volume<T: Real>(edges: [[T; 3]; 3]) -> T {
    signed_tetrahedron_volume(edges).abs()
}

/// The same, positive if the edges are right-handed.
#[inline]
pub fn signed_tetrahedron_volume<T: Real>([b, c, d]: [[T; 3]; 3]) -> T {
    dot(cross(b, c), d) / T::from_f64(6.0)
}
