//! Distances between points, lines and planes.

use super::coordinates::Place;
use super::gap::{Equation, Gap, Span, allowed_sine};
use super::lines::span;
use super::projection::Target;
use super::usual::{self, Skew, usual_or};
use crate::element::Element;
use crate::element::check::{OTHER, SUBJECT, divisor, input, number, unless_in_doubt};
use crate::element::linear::Normed;
use crate::element::ops::Join;
use crate::element::relations::Distance;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::{DirectionOps, E0, HyperplaneOps, PointOps};
use crate::euclidean::space::Euclidean;
use crate::scalar::paths::rejoined;
use crate::scalar::range::is_moderate;
use crate::scalar::{Mask, Real, rarely};
use crate::vector::{Finite, Triple, all_finite, require_not_negative, resized};

/// A line, a plane or a hyperplane.
pub trait Extent<S: Euclidean>: Copy {
    /// Its description in plain vectors.
    type Form;

    /// That description.
    fn form(self) -> Self::Form;
    /// The distance to a point.
    fn distance_to(self, position: S::Position) -> S::Scalar;
}

#[inline(always)]
fn coefficients<S: Isometries<N>, const N: usize>(
    mirror: S::Hyperplane,
) -> ([S::Scalar; N], S::Scalar) {
    (mirror.normal().coords(), mirror.blade::<E0>())
}

/// The form of a hyperplane.
#[inline]
pub fn equation<S: Isometries<N>, const N: usize>(mirror: S::Hyperplane) -> Equation<S::Scalar, N> {
    let (normal, offset) = coefficients::<S, N>(mirror);
    Equation::new(normal, offset)
}

/// The form of a plane that is not a hyperplane.
pub fn plane_span<S: Isometries<N>, const N: usize>(
    plane: impl Target<S>,
) -> Span<S::Scalar, N, 2> {
    let project = |v| plane.split(S::Direction::from(v).into()).nearest.coords();
    Span::plane(plane.nearest_to_origin(), project)
}

/// The distance between two points.
#[inline(always)]
pub fn of_points<S: Euclidean>(a: impl Place<S>, b: impl Place<S>) -> S::Scalar {
    (a.position() - b.position()).length()
}

/// The distance between a point and a flat.
#[inline(always)]
pub fn to_flat<S: Euclidean>(point: impl Place<S>, flat: impl Extent<S>) -> S::Scalar {
    flat.distance_to(point.position())
}

/// The distance between a point and a flat that is not a hyperplane.
#[inline(always)]
pub fn to_span<T: Real, P, X, const N: usize>(position: P, flat: X) -> T
where
    P: Element<N, Scalar = T> + Join<X, Output: Normed<T>>,
    X: Normed<T>,
{
    let [squared, joined] = if N == 3 {
        let (direction, moment) = Triple::halves(flat.coefficients());
        let normal = Triple::new(resized(position.to_array())).cross(direction) - moment;
        Triple::dots([(direction, direction), (normal, normal)])
    } else {
        [flat.norm_squared(), position.join(flat).norm_squared()]
    };
    rejoined!(T, "distance", T::select, {
        if is_moderate(squared).all() && is_moderate(joined).all() {
            return (joined / squared).sqrt();
        }
        rarely(move || {
            let (flat, squared) = flat.weighed();
            position.join(flat).norm() / squared.sqrt()
        })
    })
}

/// The distance between two flats, which count as parallel up to `angle` radians, if it is given.
#[inline(always)]
pub fn of_flats<S: Euclidean, A, B>(a: A, b: B, angle: Option<S::Scalar>) -> S::Scalar
where
    A: Extent<S, Form: Gap<S::Scalar, B::Form>>,
    B: Extent<S>,
{
    a.form().gap(b.form(), sine_of(angle))
}

/// The same for two hyperplanes.
#[inline(always)]
pub fn of_hyperplanes<S: Isometries<N>, const N: usize>(
    a: S::Hyperplane,
    b: S::Hyperplane,
    angle: Option<S::Scalar>,
) -> S::Scalar {
    rejoined!(S::Scalar, "distance", Real::select, {
        let usual = if N == 3 {
            usual::plane_gap(a.coefficients(), b.coefficients(), angle)
        } else {
            usual::hyperplane_gap(coefficients::<S, N>(a), coefficients::<S, N>(b), angle)
        };
        usual_or(usual, move || {
            equation::<S, N>(a).gap(equation::<S, N>(b), sine_of(angle))
        })
    })
}

/// The same for a line and a hyperplane.
#[inline(always)]
pub fn of_line_and_hyperplane<S: Isometries<N, Line: Target<S>>, const N: usize>(
    line: S::Line,
    mirror: S::Hyperplane,
    angle: Option<S::Scalar>,
) -> S::Scalar {
    let general = move || span::<S, N>(line).gap(equation::<S, N>(mirror), sine_of(angle));
    if N != 3 {
        return general();
    }
    rejoined!(S::Scalar, "distance", Real::select, {
        usual_or(
            usual::line_plane_gap(line.coefficients(), mirror.coefficients(), angle),
            general,
        )
    })
}

/// The same, the other way round.
#[inline(always)]
pub fn of_hyperplane_and_line<S: Isometries<N, Line: Target<S>>, const N: usize>(
    mirror: S::Hyperplane,
    line: S::Line,
    angle: Option<S::Scalar>,
) -> S::Scalar {
    of_line_and_hyperplane::<S, N>(line, mirror, angle)
}

/// The same for two lines.
#[inline(always)]
pub fn of_lines<S: Isometries<N, Line: Target<S>>, const N: usize>(
    a: S::Line,
    b: S::Line,
    angle: Option<S::Scalar>,
) -> S::Scalar {
    let general = move || span::<S, N>(a).gap(span::<S, N>(b), sine_of(angle));
    if N != 3 {
        return general();
    }
    rejoined!(S::Scalar, "distance", Real::select, {
        usual_or(
            Skew::new(a.coefficients(), b.coefficients(), angle).map(Skew::gap),
            general,
        )
    })
}

#[inline(always)]
fn sine_of<T: Real>(angle: Option<T>) -> T {
    angle.map_or(T::ZERO, allowed_sine)
}

/// The body of `distance_with_tolerance`.
#[inline(always)]
pub fn with_tolerance<T: Real, B>(a: impl Distance<B, Output = T>, b: B, angle: T) -> T {
    let distance = a.distance_with_tolerance(b, angle);
    T::select(T::ZERO.at_most(angle), distance, T::from_f64(f64::NAN))
}

/// Whether a `distance` stands. That of an ideal or a zero element is not finite.
#[inline(always)]
fn is_plain<T: Real, const N: usize>(
    distance: T,
    a: impl Normed<T>,
    b: impl Element<N, Scalar = T>,
) -> bool {
    Finite::of([distance])
        .and([a.divisor(), divisor(b)])
        .holds()
}

/// The body of `try_distance`.
#[inline(always)]
pub fn checked<T: Real, B: Element<N, Scalar = T>, const N: usize>(
    a: impl Normed<T> + Distance<B, Output = T>,
    b: B,
) -> Result<T, Error> {
    let distance = a.distance(b);
    unless_in_doubt(distance, is_plain(distance, a, b), move || {
        a.checked(SUBJECT)?;
        input(b, OTHER)?;
        number(distance)
    })
}

/// The body of `try_distance_with_tolerance`.
#[inline(always)]
pub fn checked_with_tolerance<T: Real, B: Element<N, Scalar = T>, const N: usize>(
    a: impl Normed<T> + Distance<B, Output = T>,
    b: B,
    angle: T,
) -> Result<T, Error> {
    let distance = a.distance_with_tolerance(b, angle);
    let is_angle = (T::ZERO.at_most(angle) & angle.is_finite()).all();
    unless_in_doubt(distance, is_angle && is_plain(distance, a, b), move || {
        a.checked(SUBJECT)?;
        input(b, OTHER)?;
        require_not_negative(&[angle], "the angle")?;
        number(distance)
    })
}

/// The body of `try_signed_distance`.
#[inline(always)]
pub fn checked_signed<S: Euclidean>(
    mirror: S::Hyperplane,
    point: S::Point,
) -> Result<S::Scalar, Error> {
    let distance = mirror.signed_distance(point);
    let is_plain = all_finite(&[distance, point.weight()]);
    unless_in_doubt(distance, is_plain, move || {
        mirror.checked(SUBJECT)?;
        point.checked("the argument `point`")?;
        number(distance)
    })
}
