//! Distances between points, lines and planes.

use super::coordinates::Place;
use super::gap::{Equation, Gap, Span, allowed_sine};
use super::projection::Target;
use crate::element::Element;
use crate::element::check::{OTHER, SUBJECT, input, number};
use crate::element::linear::Normed;
use crate::element::ops::Join;
use crate::element::relations::Distance;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::{DirectionOps, E0, HyperplaneOps};
use crate::euclidean::space::Euclidean;
use crate::scalar::{Real, Scalar};
use crate::vector::require_not_negative;

/// A line, a plane or a hyperplane.
pub trait Extent<S: Euclidean>: Copy {
    /// Its description in plain vectors.
    type Form;

    /// That description.
    fn form(self) -> Self::Form;
    /// The distance to a point.
    fn distance_to(self, position: S::Position) -> S::Scalar;
}

/// The form of a hyperplane.
#[inline]
pub fn equation<S: Isometries<N>, const N: usize>(mirror: S::Hyperplane) -> Equation<S::Scalar, N> {
    Equation::new(mirror.normal().coords(), mirror.blade::<E0>())
}

/// The form of a plane that is not a hyperplane.
pub fn plane_span<S: Isometries<N>, const N: usize>(
    plane: impl Target<S>,
) -> Span<S::Scalar, N, 2> {
    let project = |v| plane.split(S::Direction::from(v).into()).nearest.coords();
    Span::plane(plane.nearest_to_origin(), project)
}

/// The distance between two points.
#[inline]
pub fn of_points<S: Euclidean>(a: impl Place<S>, b: impl Place<S>) -> S::Scalar {
    (a.position() - b.position()).length()
}

/// The distance between a point and a flat.
#[inline]
pub fn to_flat<S: Euclidean>(point: impl Place<S>, flat: impl Extent<S>) -> S::Scalar {
    flat.distance_to(point.position())
}

/// The distance between a point and a flat that is not a hyperplane.
#[inline]
pub fn to_span<T: Real, P, X>(position: P, flat: X) -> T
where
    P: Join<X, Output: Normed<T>>,
    X: Normed<T>,
{
    let (flat, squared) = flat.weighed();
    position.join(flat).norm() / squared.sqrt()
}

/// The distance between two flats, which count as parallel up to `angle` radians, if it is given.
#[inline(always)]
pub fn of_flats<S: Euclidean, A, B>(a: A, b: B, angle: Option<S::Scalar>) -> S::Scalar
where
    A: Extent<S, Form: Gap<S::Scalar, B::Form>>,
    B: Extent<S>,
{
    a.form()
        .gap(b.form(), angle.map_or(S::Scalar::ZERO, allowed_sine))
}

/// The body of `distance_with_tolerance`.
#[inline]
pub fn with_tolerance<T: Real, B>(a: impl Distance<B, Output = T>, b: B, angle: T) -> T {
    let distance = a.distance_with_tolerance(b, angle);
    T::select(T::ZERO.at_most(angle), distance, T::from_f64(f64::NAN))
}

/// The body of `try_distance`.
pub fn checked<T: Real, B: Element<N, Scalar = T>, const N: usize>(
    a: impl Normed<T> + Distance<B, Output = T>,
    b: B,
) -> Result<T, Error> {
    a.checked(SUBJECT)?;
    input(b, OTHER)?;
    number(a.distance(b))
}

/// The body of `try_distance_with_tolerance`.
pub fn checked_with_tolerance<T: Real, B: Element<N, Scalar = T>, const N: usize>(
    a: impl Normed<T> + Distance<B, Output = T>,
    b: B,
    angle: T,
) -> Result<T, Error> {
    a.checked(SUBJECT)?;
    input(b, OTHER)?;
    require_not_negative(&[angle], "the angle")?;
    number(a.distance_with_tolerance(b, angle))
}

/// The body of `try_signed_distance`.
pub fn checked_signed<S: Euclidean>(
    mirror: S::Hyperplane,
    point: S::Point,
) -> Result<S::Scalar, Error> {
    let mirror = mirror.checked(SUBJECT)?;
    number(mirror.signed_distance(point.checked("the argument `point`")?))
}
