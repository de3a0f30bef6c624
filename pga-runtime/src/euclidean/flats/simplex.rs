//! Areas of triangles and volumes of tetrahedra.
//!
//! They are measured from one corner, since a join of distant points cancels badly.

use super::coordinates::triple;
use crate::element::check::{SUBJECT, number, unless_in_doubt};
use crate::element::linear::Normed;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::PointOps;
use crate::euclidean::space::Euclidean;
use crate::scalar::paths::rejoined;
use crate::scalar::range::is_in_range;
use crate::scalar::shorthand::half;
use crate::scalar::{Mask, Real, rarely};
use crate::vector::{Finite, area, difference};

/// The `size` of the simplex with the corner `first` and `K` others, if they are sound.
#[inline(always)]
pub fn checked<S: Euclidean, P: Normed<S::Scalar> + Into<S::Point>, const K: usize>(
    size: impl Fn(S::Point, [S::Point; K]) -> S::Scalar,
    first: P,
    others: [S::Point; K],
) -> Result<S::Scalar, Error> {
    let size = size(first.into(), others);
    // Only a weight that is not finite can leave the size finite.
    let is_plain = others
        .iter()
        .fold(Finite::of([size, first.divisor()]), |finite, corner| {
            finite.and([corner.weight()])
        })
        .holds();
    unless_in_doubt(size, is_plain, move || {
        first.checked(SUBJECT)?;
        let names = ["the argument `b`", "the argument `c`", "the argument `d`"];
        for (corner, what) in others.iter().zip(names) {
            corner.checked(what)?;
        }
        number(size)
    })
}

/// The area of a triangle.
#[inline(always)]
pub fn triangle_area<S: Isometries<N>, const N: usize>(
    a: S::Point,
    [b, c]: [S::Point; 2],
) -> S::Scalar {
    if N != 3 {
        let a = a.coords();
        return half(area(difference(b.coords(), a), difference(c.coords(), a)));
    }
    let a = triple::<S>(a);
    let (ab, ac) = (triple::<S>(b) - a, triple::<S>(c) - a);
    let squared = ab.cross(ac).squared();
    rejoined!(S::Scalar, "area", Real::select, {
        if is_in_range(squared).all() {
            return half(squared.sqrt());
        }
        rarely(move || half(area(ab.coords(), ac.coords())))
    })
}

/// The same in the plane, positive if the corners run anticlockwise.
#[inline]
pub fn signed_triangle_area<S: Isometries<N>, const N: usize>(
    a: S::Point,
    [b, c]: [S::Point; 2],
) -> S::Scalar {
    let a = a.coords();
    let (ab, ac) = (difference(b.coords(), a), difference(c.coords(), a));
    half(ab[0] * ac[N - 1] - ab[N - 1] * ac[0])
}

/// The volume of a tetrahedron.
#[inline(always)]
pub fn tetrahedron_volume<S: Isometries<N>, const N: usize>(
    a: S::Point,
    others: [S::Point; 3],
) -> S::Scalar {
    signed_tetrahedron_volume::<S, N>(a, others).abs()
}

/// The same, positive if the edges from `a` are right-handed.
#[inline(always)]
pub fn signed_tetrahedron_volume<S: Isometries<N>, const N: usize>(
    a: S::Point,
    [b, c, d]: [S::Point; 3],
) -> S::Scalar {
    let a = triple::<S>(a);
    let (ab, ac, ad) = (triple::<S>(b) - a, triple::<S>(c) - a, triple::<S>(d) - a);
    ab.cross(ac).dot(ad) / S::Scalar::from_f64(6.0)
}
