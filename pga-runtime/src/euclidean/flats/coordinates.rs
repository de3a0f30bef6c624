//! Reading the coordinates of points, with checks.

use crate::element::check;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::roles::PointOps;
use crate::euclidean::space::Euclidean;
use crate::scalar::{Mask, Real};
use crate::vector::{all_finite, require_finite};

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
    let is_plain = all_finite(coords.as_ref()) && point.weight().is_finite().all();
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
