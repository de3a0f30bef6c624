//! Angles between directions, lines and planes.

use super::coordinates::is_point;
use super::projection::Target;
use crate::element::Element;
use crate::element::check::{self, OTHER, SUBJECT, and_ideal_part, input, number, unless_in_doubt};
use crate::element::linear::Normed;
use crate::element::relations::Angle;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::{DirectionOps, E0, HyperplaneOps, PointOps};
use crate::scalar::tolerance::is_zero;
use crate::scalar::{Real, Scalar};
use crate::vector::{self, Finite, all_finite};

/// A type that has one direction: its own, or for a hyperplane its normal.
pub trait Bearing<S: Isometries<N>, const N: usize>: Copy {
    /// The coordinates of that direction.
    fn bearing(self) -> [S::Scalar; N];
}

/// The bearing of a point, which is zero unless the point is ideal.
#[inline(always)]
pub fn of_point<S: Isometries<N>, const N: usize>(point: S::Point) -> [S::Scalar; N] {
    let direction = point.direction_part().coords();
    let factor = S::Scalar::select(is_zero(point.weight()), S::Scalar::ONE, S::Scalar::ZERO);
    vector::scaled(direction, factor)
}

/// The angle between two bearings, from 0 to π.
#[inline(always)]
pub fn between<S: Isometries<N>, const N: usize>(
    a: impl Bearing<S, N>,
    b: impl Bearing<S, N>,
) -> S::Scalar {
    vector::angle(a.bearing(), b.bearing())
}

/// The angle of `a` against a hyperplane, from -π/2 to π/2.
#[inline(always)]
pub fn elevation<S: Isometries<N>, const N: usize>(
    a: impl Bearing<S, N>,
    mirror: S::Hyperplane,
) -> S::Scalar {
    vector::elevation(a.bearing(), mirror.normal().coords())
}

/// The size of that angle.
#[inline(always)]
pub fn against_hyperplane<S: Isometries<N>, const N: usize>(
    a: impl Bearing<S, N>,
    mirror: S::Hyperplane,
) -> S::Scalar {
    elevation(a, mirror).abs()
}

/// The angle of `a` against a plane that is not a hyperplane, from 0 to π/2.
#[inline]
pub fn against_plane<S: Isometries<N>, const N: usize>(
    a: impl Bearing<S, N>,
    plane: impl Target<S>,
) -> S::Scalar {
    let split = plane.split(S::Direction::from(vector::moderate(a.bearing())).into());
    split.offset.length().__angle(split.nearest.length())
}

/// The anticlockwise turn from one direction or line of the plane to another.
#[inline(always)]
pub fn turn<T: Real, X: Normed<T>>(from: X, to: X) -> T {
    vector::turn(from.coefficients(), to.coefficients())
}

/// The body of `try_angle`.
#[inline(always)]
pub fn checked<T: Real, A, B, const N: usize, const M: usize>(a: A, b: B) -> Result<T, Error>
where
    A: Element<N, Scalar = T> + Angle<B, Output = T>,
    B: Element<M, Scalar = T>,
{
    let angle = a.angle(b);
    let is_plain = and_place(and_place(Finite::of([angle]), a), b).holds();
    unless_in_doubt(angle, is_plain, move || {
        require_bearing(a, SUBJECT)?;
        require_bearing(b, OTHER)?;
        check::angle(angle)
    })
}

/// The test of `others`, and of the part of a flat that its angles do not depend on.
#[inline(always)]
fn and_place<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    others: Finite<T>,
    x: X,
) -> Finite<T> {
    if is_point(x) {
        return others;
    }
    and_ideal_part(others, x)
}

/// The body of `try_signed_angle`.
#[inline(always)]
pub fn checked_elevation<S: Isometries<N, Direction: Bearing<S, N>>, const N: usize>(
    direction: S::Direction,
    mirror: S::Hyperplane,
) -> Result<S::Scalar, Error> {
    let angle = elevation(direction, mirror);
    unless_in_doubt(
        angle,
        all_finite(&[angle, mirror.blade::<E0>()]),
        move || {
            mirror.checked(SUBJECT)?;
            direction
                .checked("the argument `direction`")
                .and(number(angle))
        },
    )
}

/// The body of `try_angle_to`.
#[inline(always)]
pub fn checked_turn<T: Real, X: Normed<T>>(from: X, to: X) -> Result<T, Error> {
    let (angle, [_, _, a], [_, _, b]) = (turn(from, to), from.coefficients(), to.coefficients());
    unless_in_doubt(angle, Finite::of([angle]).and([a, b]).holds(), move || {
        from.checked(SUBJECT)?;
        to.checked("the argument `other`").and(number(angle))
    })
}

/// As `input`, but a point must be ideal, since only then is it a direction.
fn require_bearing<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    what: &'static str,
) -> Result<(), Error> {
    let is_point = is_point(x);
    let can_have_weight = N > X::SIGNATURE.p as usize;
    match input(x, what) {
        Err(Error::Ideal { .. }) if is_point => Ok(()),
        Ok(()) if is_point && can_have_weight => Err(Error::Degenerate {
            why: "a point has an angle only if it is ideal, and so is a direction",
        }),
        other => other,
    }
}
