//! Reading the coordinates of points, with checks.

use crate::element::range::has_weight;
use crate::element::weighted::Weighted;
use crate::element::{Element, check};
use crate::error::Error;
use crate::euclidean::roles::PointOps;
use crate::euclidean::space::Euclidean;
use crate::scalar::Real;
use crate::vector::{Finite, Triple, require_finite};

/// A type that is a finite point.
pub trait Place<S: Euclidean>: Copy {
    /// The same point with weight 1.
    fn position(self) -> S::Position;
}

/// The coordinates of a position or a direction, if they are finite.
#[inline]
pub fn finite<T: Real, const N: usize>(coords: [T; N]) -> Result<[T; N], Error> {
    require_finite(&coords, "a coordinate").map(|()| coords)
}

/// The coordinates of a point, unless it is ideal or not finite, or they overflow.
#[inline(always)]
pub fn of_point<S: Euclidean>(point: S::Point) -> Result<S::Coords, Error> {
    let coords = point.coords();
    let is_plain = Finite::of(coords).and([point.weight()]).holds();
    check::unless_in_doubt(coords, is_plain, move || {
        point.checked_finite("the point")?;
        check::quotients(coords.as_ref(), point.weight()).map(|()| coords)
    })
}

/// The same as a position, for an argument that errors call `what`.
#[inline]
pub fn argument<S: Euclidean>(point: S::Point, what: &'static str) -> Result<S::Position, Error> {
    of_point::<S>(point.checked(what)?).map(Into::into)
}

/// The coordinates of a point of space, in a register.
#[inline(always)]
pub fn triple<S: Euclidean>(point: S::Point) -> Triple<S::Scalar> {
    Triple::new(point.coefficients()) / point.weight()
}

/// Whether it is a point, a position or a direction.
#[inline(always)]
pub fn is_point<X: Element<N>, const N: usize>(_: X) -> bool {
    X::FIELDS[0].grade() == X::SIGNATURE.p
}

/// Whether its type can be at a finite place.
#[inline(always)]
pub fn is_placed<X: Element<N>, const N: usize>(_: X) -> bool {
    X::FIXED.is_some() || (0..N).any(has_weight::<X, N>)
}

/// A number whose -1 is a constant, which a generic negation cannot give.
pub trait MinusOne {
    /// The negative of 1.
    const MINUS_ONE: Self;
}

macro_rules! minus_one {
    ($($number:ty)*) => {$(
        impl MinusOne for $number {
            const MINUS_ONE: Self = -1 as Self;
        }
    )*};
}
minus_one!(f32 f64 i8 i16 i32 i64 i128 isize);
