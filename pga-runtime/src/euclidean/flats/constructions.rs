//! Lines and planes through given points: joins, parallels and perpendiculars.

use super::coordinates::{argument, triple};
use super::degenerate::{
    is_plain_step, is_plain_triangle, require_crossing, require_step, require_triangle,
};
use super::projection::Target;
use crate::element::check::{SUBJECT, unless_in_doubt};
use crate::element::linear::Normed;
use crate::element::ops::Inner;
use crate::element::relations::ProjectOnto;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::{DirectionOps, HyperplaneOps, LineOps, PointOps, PositionOps};
use crate::euclidean::space::Euclidean;
use crate::scalar::paths::rejoined;
use crate::scalar::range::is_moderate;
use crate::scalar::{Mask, Real, Scalar, rarely};
use crate::vector::{Finite, Triple, all_finite, is_plainly_stout, is_thin, largest, normal};

const POINT: &str = "the argument `point`";

/// The body of a line's `try_from_points`.
#[inline(always)]
pub fn checked_line<S: Isometries<N>, const N: usize>(
    a: S::Point,
    b: S::Point,
) -> Result<S::Line, Error> {
    let line = S::Line::from_points(a, b);
    let is_plain = line.is_plainly_sound(Finite::of([a.weight(), b.weight()]))
        && is_plain_step(a.coords(), line.squared_weight());
    unless_in_doubt(line, is_plain, move || {
        let a = argument::<S>(a, "the argument `a`")?;
        let b = argument::<S>(b, "the argument `b`")?;
        let why = "the points coincide, so they span no line";
        require_step(a.coords(), (b - a).coords(), why)?;
        line.in_range(largest([a.coords(), b.coords()].as_flattened()))
    })
}

/// `flat`, which passes through `point` and takes its weight from a guide, unless a `careful` check
/// of those two fails or it overflowed. A sound `flat` vouches for all that went into it.
#[inline(always)]
fn checked_through<S: Euclidean, X: Normed<S::Scalar>>(
    flat: X,
    point: S::Point,
    guide: Finite<S::Scalar>,
    careful: impl FnOnce() -> Result<(), Error>,
) -> Result<X, Error> {
    let is_plain = flat.is_plainly_sound(guide.and([point.weight()]));
    unless_in_doubt(flat, is_plain, move || careful().and(flat.representable()))
}

/// The body of `try_from_point_direction`.
#[inline(always)]
pub fn checked_line_along<S: Euclidean>(
    point: S::Point,
    direction: S::Direction,
) -> Result<S::Line, Error> {
    checked_through::<S, _>(
        S::Line::from_point_direction(point, direction),
        point,
        Finite::of([]),
        move || {
            point.checked(POINT)?;
            direction.checked("the argument `direction`").map(drop)
        },
    )
}

/// The body of `try_from_point_normal`.
#[inline(always)]
pub fn checked_hyperplane<S: Euclidean>(
    point: S::Point,
    normal: S::Direction,
) -> Result<S::Hyperplane, Error> {
    checked_through::<S, _>(
        S::Hyperplane::from_point_normal(point, normal),
        point,
        Finite::of([]),
        move || {
            point.checked(POINT)?;
            normal.checked("the argument `normal`").map(drop)
        },
    )
}

/// The plane through three points, measured from the first so that it keeps its digits.
#[inline(always)]
pub fn plane<S: Isometries<3>>(a: S::Point, b: S::Point, c: S::Point) -> S::Hyperplane {
    let a = triple::<S>(a);
    let (ab, ac) = (triple::<S>(b) - a, triple::<S>(c) - a);
    let plane = move |normal: Triple<S::Scalar>| {
        S::Hyperplane::from_coefficients(normal.followed_by(-normal.dot(a)))
    };
    rejoined!(S::Scalar, "plane", Weighted::chosen, {
        if is_plainly_stout(ab, ac) {
            return plane(ab.cross(ac));
        }
        rarely(move || plane(Triple::new(normal(ab.coords(), ac.coords()))))
    })
}

/// The body of a plane's `try_from_points`.
#[inline(always)]
pub fn checked_plane<S: Isometries<3>>(
    a: S::Point,
    b: S::Point,
    c: S::Point,
) -> Result<S::Hyperplane, Error> {
    let (start, weights) = (triple::<S>(a), [a.weight(), b.weight(), c.weight()]);
    let (ab, ac) = (triple::<S>(b) - start, triple::<S>(c) - start);
    let normal = ab.cross(ac);
    let squared = normal.squared();
    // Bounds on the edges and on the first corner are bounds on the whole plane.
    let is_plain = is_plainly_stout(ab, ac)
        && is_moderate(squared).all()
        && is_plain_triangle([start, ab, ac], squared)
        && all_finite(&weights);
    let usual = S::Hyperplane::from_coefficients(normal.followed_by(-normal.dot(start)));
    unless_in_doubt(usual, is_plain, move || {
        let plane = plane::<S>(a, b, c);
        let a = argument::<S>(a, "the argument `a`")?;
        let b = argument::<S>(b, "the argument `b`")?;
        let c = argument::<S>(c, "the argument `c`")?;
        let corners = [a.coords(), b.coords(), c.coords()];
        require_triangle(corners)?;
        plane.in_range(largest(corners.as_flattened()))
    })
}

/// The plane through `line` at right angles to `mirror`.
#[inline(always)]
pub fn plane_across<S: Isometries<3>>(mirror: S::Hyperplane, line: S::Line) -> S::Hyperplane
where
    S::Line: Target<S> + Inner<S::Hyperplane, Output = S::Hyperplane>,
{
    let mirror = mirror.unit_weight();
    let (plane, ahead) = (line.inner(mirror), line.direction());
    let is_thin = is_thin(plane.normal().coords(), mirror.normal().dot(ahead));
    rejoined!(S::Scalar, "plane", Weighted::chosen, {
        if !is_thin.any() {
            return plane;
        }
        rarely(move || {
            let across = normal(mirror.normal().coords(), ahead.coords());
            S::Hyperplane::from_point_normal(line.nearest_to_origin(), across)
                .where_else(is_thin, plane)
        })
    })
}

/// The same, unless the line is perpendicular to `mirror` but for rounding.
#[inline(always)]
pub fn checked_plane_across<S: Isometries<3>>(
    mirror: S::Hyperplane,
    line: S::Line,
) -> Result<S::Hyperplane, Error>
where
    S::Line: Target<S> + Inner<S::Hyperplane, Output = S::Hyperplane>,
{
    let plane = plane_across::<S>(mirror, line);
    let least = line.squared_weight() * S::Scalar::from_f64(S::Scalar::EPSILON);
    let is_plain = plane.is_plainly_sound(Finite::of(mirror.values()))
        && least.less_than(plane.squared_weight()).all();
    unless_in_doubt(plane, is_plain, move || {
        let normal = mirror.checked(SUBJECT)?.normal().coords();
        let ahead = line.checked("the argument `line`")?.direction().coords();
        require_crossing(normal, ahead, "the line is perpendicular to the plane")?;
        plane.in_range(S::Scalar::ONE)
    })
}

/// The line through `point` along the normal of `mirror`, if both are sound.
#[inline(always)]
pub fn checked_normal_line<S: Euclidean>(
    mirror: S::Hyperplane,
    point: S::Point,
) -> Result<S::Line, Error> {
    checked_by_flat::<S, _>(
        S::Line::from_point_direction(point, mirror.normal()),
        mirror,
        point,
    )
}

/// `checked_through`, for a flat that is guided by `self`.
#[inline(always)]
fn checked_by_flat<S: Euclidean, X: Normed<S::Scalar>>(
    flat: X,
    guide: impl Normed<S::Scalar>,
    point: S::Point,
) -> Result<X, Error> {
    checked_through::<S, _>(
        flat,
        point,
        guide.and_ideal_part(Finite::of([])),
        move || {
            guide.checked(SUBJECT)?;
            point.checked(POINT).map(drop)
        },
    )
}

/// The hyperplane through `point` whose normal is the direction of `line`, if both are sound.
#[inline(always)]
pub fn checked_cross_section<S: Euclidean>(
    line: S::Line,
    point: S::Point,
) -> Result<S::Hyperplane, Error> {
    checked_by_flat::<S, _>(
        S::Hyperplane::from_point_normal(point, line.direction()),
        line,
        point,
    )
}

/// The line from `point` to the nearest point of `flat`.
#[inline(always)]
pub fn perpendicular<S: Euclidean>(flat: impl Target<S>, point: S::Point) -> S::Line {
    let position = point.to_position();
    S::Line::__through(position, -flat.split(position.into()).offset)
}

/// The same, unless the point lies on `flat` but for rounding.
#[inline(always)]
pub fn checked_perpendicular<S: Isometries<N>, const N: usize>(
    flat: impl Target<S> + Normed<S::Scalar>,
    point: S::Point,
) -> Result<S::Line, Error> {
    let line = perpendicular(flat, point);
    let is_plain = line.is_plainly_sound(Finite::of([point.weight()]))
        && is_plain_step(point.coords(), line.squared_weight());
    unless_in_doubt(line, is_plain, move || {
        flat.checked(SUBJECT)?;
        let position = argument::<S>(point, POINT)?;
        let why = "the point lies on the element, so the perpendicular is not unique";
        require_step(position.coords(), line.direction().coords(), why)?;
        line.representable()
    })
}

/// The body of `try_parallel_through`.
#[inline(always)]
pub fn checked_parallel<S: Euclidean, X>(flat: X, point: S::Point) -> Result<X, Error>
where
    X: Normed<S::Scalar> + ProjectOnto<S::Point>,
{
    checked_by_flat::<S, _>(flat.project_onto(point), flat, point)
}
