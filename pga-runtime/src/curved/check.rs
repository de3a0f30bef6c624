//! Why a measurement in a curved space has no answer, for the `try_` methods.

use super::measure::unit;
use crate::element::check::{self, OTHER, SUBJECT, input, number, representable};
use crate::element::parts::Parts;
use crate::element::relations::{Angle, Distance};
use crate::error::Error;
use crate::scalar::{Mask, Real};
use crate::vector::require_finite;

/// Refuses a flat for which `unit` is not finite.
pub fn require_inside<T: Real, X: Parts<T, N>, const N: usize>(
    x: X,
    what: &'static str,
) -> Result<(), Error> {
    require_finite(&x.to_array(), what)?;
    if unit(x).finite().all() {
        Ok(())
    } else if x.largest(|_| true).at_most(T::ZERO).any() {
        Err(Error::Zero { what })
    } else {
        Err(Error::Degenerate {
            why: "an element lies on or beyond the boundary of hyperbolic space",
        })
    }
}

/// The `result` of a `projection`, or the reason why it is not finite.
pub fn projection<T: Real, R: Parts<T, K>, const K: usize, const N: usize, const M: usize>(
    result: R,
    x: impl Parts<T, N>,
    target: impl Parts<T, M>,
) -> Result<R, Error> {
    require_inside(x, SUBJECT)?;
    require_inside(target, "the target")?;
    let size = result.largest(|_| true);
    if !size.at_most(size).all() {
        return Err(Error::Degenerate {
            why: "the projection is not unique, as for a pole onto its equator or a line onto a plane across it",
        });
    }
    representable(result)
}

fn require_pair<T: Real, const N: usize, const M: usize>(
    a: impl Parts<T, N>,
    b: impl Parts<T, M>,
) -> Result<(), Error> {
    input(a, SUBJECT)?;
    input(b, OTHER)?;
    require_inside(a, SUBJECT)?;
    require_inside(b, OTHER)
}

/// The body of `try_distance`.
pub fn distance<T: Real, B: Parts<T, M>, const N: usize, const M: usize>(
    a: impl Parts<T, N> + Distance<B, Output = T>,
    b: B,
) -> Result<T, Error> {
    require_pair(a, b)?;
    number(a.distance(b))
}

/// The body of `try_angle`.
pub fn angle<T: Real, B: Parts<T, M>, const N: usize, const M: usize>(
    a: impl Parts<T, N> + Angle<B, Output = T>,
    b: B,
) -> Result<T, Error> {
    require_pair(a, b)?;
    check::angle(a.angle(b))
}

/// The body of `try_coords`, given a point's coefficients, its weight, and their quotients.
#[inline]
pub fn coords<T: Real, const N: usize>(
    point: &[T],
    weight: T,
    coords: [T; N],
) -> Result<[T; N], Error> {
    require_finite(point, "the point")?;
    check::quotients(&coords, weight).map(|()| coords)
}
