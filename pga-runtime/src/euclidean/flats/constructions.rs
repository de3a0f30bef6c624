//! Lines and planes through given points: joins, parallels and perpendiculars.

use super::coordinates::argument;
use super::degenerate::{require_crossing, require_step, require_triangle};
use super::projection::Target;
use crate::element::check::SUBJECT;
use crate::element::linear::Normed;
use crate::element::ops::Inner;
use crate::element::relations::ProjectOnto;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::{DirectionOps, HyperplaneOps, LineOps, PointOps, PositionOps};
use crate::euclidean::space::Euclidean;
use crate::scalar::{Mask, Scalar};
use crate::vector::{is_thin, largest, normal};

const POINT: &str = "the argument `point`";

/// The body of a line's `try_from_points`.
#[inline]
pub fn checked_line<S: Isometries<N>, const N: usize>(
    a: S::Point,
    b: S::Point,
) -> Result<S::Line, Error> {
    let a = argument::<S>(a, "the argument `a`")?;
    let b = argument::<S>(b, "the argument `b`")?;
    require_step(
        a.coords(),
        (b - a).coords(),
        "the points coincide, so they span no line",
    )?;
    S::Line::from_points(a, b).in_range(largest([a.coords(), b.coords()].as_flattened()))
}

/// The body of `try_from_point_direction`.
pub fn checked_line_along<S: Euclidean>(
    point: S::Point,
    direction: S::Direction,
) -> Result<S::Line, Error> {
    let point = point.checked(POINT)?;
    S::Line::from_point_direction(point, direction.checked("the argument `direction`")?)
        .representable()
}

/// The body of `try_from_point_normal`.
pub fn checked_hyperplane<S: Euclidean>(
    point: S::Point,
    normal: S::Direction,
) -> Result<S::Hyperplane, Error> {
    let point = point.checked(POINT)?;
    S::Hyperplane::from_point_normal(point, normal.checked("the argument `normal`")?)
        .representable()
}

/// The plane through three points, measured from the first so that it keeps its digits.
#[inline]
pub fn plane<S: Isometries<3>>(a: S::Point, b: S::Point, c: S::Point) -> S::Hyperplane {
    let a = a.to_position();
    let (ab, ac) = (b.to_position() - a, c.to_position() - a);
    S::Hyperplane::from_point_normal(a, normal(ab.coords(), ac.coords()))
}

/// The body of a plane's `try_from_points`.
#[inline]
pub fn checked_plane<S: Isometries<3>>(
    a: S::Point,
    b: S::Point,
    c: S::Point,
) -> Result<S::Hyperplane, Error> {
    let a = argument::<S>(a, "the argument `a`")?;
    let b = argument::<S>(b, "the argument `b`")?;
    let c = argument::<S>(c, "the argument `c`")?;
    let corners = [a.coords(), b.coords(), c.coords()];
    require_triangle(corners)?;
    plane::<S>(a.into(), b.into(), c.into()).in_range(largest(corners.as_flattened()))
}

/// The plane through `line` at right angles to `mirror`.
#[inline]
pub fn plane_across<S: Isometries<3>>(mirror: S::Hyperplane, line: S::Line) -> S::Hyperplane
where
    S::Line: Target<S> + Inner<S::Hyperplane, Output = S::Hyperplane>,
{
    let mirror = mirror.unit_weight();
    let (plane, ahead) = (line.inner(mirror), line.direction());
    let is_thin = is_thin(plane.normal().coords(), mirror.normal().dot(ahead));
    if !is_thin.any() {
        return plane;
    }
    let across = normal(mirror.normal().coords(), ahead.coords());
    S::Hyperplane::from_point_normal(line.nearest_to_origin(), across).where_else(is_thin, plane)
}

/// The same, unless the line is perpendicular to `mirror` but for rounding.
pub fn checked_plane_across<S: Isometries<3>>(
    mirror: S::Hyperplane,
    line: S::Line,
) -> Result<S::Hyperplane, Error>
where
    S::Line: Target<S> + Inner<S::Hyperplane, Output = S::Hyperplane>,
{
    let normal = mirror.checked(SUBJECT)?.normal().coords();
    let ahead = line.checked("the argument `line`")?.direction().coords();
    require_crossing(normal, ahead, "the line is perpendicular to the plane")?;
    plane_across::<S>(mirror, line).in_range(S::Scalar::ONE)
}

/// The line through `point` along the normal of `mirror`, if both are sound.
pub fn checked_normal_line<S: Euclidean>(
    mirror: S::Hyperplane,
    point: S::Point,
) -> Result<S::Line, Error> {
    let normal = mirror.checked(SUBJECT)?.normal();
    S::Line::from_point_direction(point.checked(POINT)?, normal).representable()
}

/// The hyperplane through `point` whose normal is the direction of `line`, if both are sound.
pub fn checked_cross_section<S: Euclidean>(
    line: S::Line,
    point: S::Point,
) -> Result<S::Hyperplane, Error> {
    let normal = line.checked(SUBJECT)?.direction();
    S::Hyperplane::from_point_normal(point.checked(POINT)?, normal).representable()
}

/// The line from `point` to the nearest point of `flat`.
#[inline]
pub fn perpendicular<S: Euclidean>(flat: impl Target<S>, point: S::Point) -> S::Line {
    let position = point.to_position();
    S::Line::__through(position, -flat.split(position.into()).offset)
}

/// The same, unless the point lies on `flat` but for rounding.
pub fn checked_perpendicular<S: Isometries<N>, const N: usize>(
    flat: impl Target<S> + Normed<S::Scalar>,
    point: S::Point,
) -> Result<S::Line, Error> {
    flat.checked(SUBJECT)?;
    let position = argument::<S>(point, POINT)?;
    let line = perpendicular(flat, position.into());
    let why = "the point lies on the element, so the perpendicular is not unique";
    require_step(position.coords(), line.direction().coords(), why)?;
    line.representable()
}

/// The body of `try_parallel_through`.
pub fn checked_parallel<S: Euclidean, X>(flat: X, point: S::Point) -> Result<X, Error>
where
    X: Normed<S::Scalar> + ProjectOnto<S::Point>,
{
    flat.checked(SUBJECT)?
        .project_onto(point.checked(POINT)?)
        .representable()
}
