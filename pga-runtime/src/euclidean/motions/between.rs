//! The motion that carries one element onto another.
//!
//! It is the square root of `b / a`, but that formula is 0/0 for opposite elements and loses
//! its digits near them. So the turn is found from the two directions alone, and the
//! translation after it.

use super::turn::Turn;
use crate::element::linear::Normed;
use crate::element::ops::Transform;
use crate::element::relations::NAMES;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::flats::projection::Target;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::{DirectionOps, E0, HyperplaneOps, LineOps, PointOps};
use crate::scalar::{Float, Real, Scalar};
use crate::vector::{
    add_scaled, all_finite, difference, fused_dot, length, moderating_factor, scaled, unit,
    unit_and_length,
};

/// How many times the elements' own distance from the origin they may slide along themselves.
const REACH: i32 = 16;

/// The translation from one point to another.
#[inline(always)]
pub fn translation<S: Isometries<N>, const N: usize>(
    a: S::Point,
    b: S::Point,
) -> Result<S::Translator, Error> {
    let translator = S::translator(difference(b.coords(), a.coords()));
    if translator.is_finite() && all_finite(&[a.weight(), b.weight()]) {
        return Ok(translator);
    }
    a.checked(NAMES[0])?;
    b.checked(NAMES[1])?;
    translator.representable()
}

/// The same as a motor, or for two ideal points the turn between their directions.
#[inline(always)]
pub fn points<S: Isometries<N, Scalar: Float>, const N: usize>(
    a: S::Point,
    b: S::Point,
) -> Result<S::Motor, Error> {
    if (a.weight().abs() + b.weight().abs()).at_most(S::Scalar::ZERO) {
        return directions::<S, N>(a.direction_part(), b.direction_part()).map(Into::into);
    }
    translation::<S, N>(a, b).map(Into::into)
}

/// The least turn from one direction to another.
#[inline]
pub fn directions<S: Isometries<N, Scalar: Float>, const N: usize>(
    a: S::Direction,
    b: S::Direction,
) -> Result<S::Rotor, Error> {
    let (a, b) = (a.checked(NAMES[0])?, b.checked(NAMES[1])?);
    let turn = Turn::between(unit(a.coords()), unit(b.coords()), [S::Scalar::ZERO; N]);
    if N == 1 && turn.cos.at_most(S::Scalar::ZERO) {
        return Err(Error::Degenerate {
            why: "no motion of a line reverses a direction",
        });
    }
    Ok(turn.rotor::<S>())
}

/// The turn about the meet of two hyperplanes.
#[inline]
pub fn hyperplanes<S: Isometries<N, Scalar: Float>, const N: usize>(
    a: S::Hyperplane,
    b: S::Hyperplane,
) -> Result<S::Motor, Error> {
    let read = |mirror: S::Hyperplane, what| {
        let mirror = mirror.checked(what)? * moderating_factor(mirror.normal().coords());
        let (normal, weight) = unit_and_length(mirror.normal().coords());
        Ok((normal, -mirror.blade::<E0>() / weight))
    };
    let ((from, start), (to, end)) = (read(a, NAMES[0])?, read(b, NAMES[1])?);
    let turn = Turn::between(from, to, [S::Scalar::ZERO; N]);
    // This lies in the second hyperplane, and is as long as the sine of half the angle.
    let sine_squared = fused_dot(turn.half_gap, turn.half_gap);
    let along = add_scaled(scaled(turn.half_gap, turn.cos), turn.bisector, sine_squared);
    let slide = bounded_slide(start + end, turn.cos, start.abs() + end.abs());
    let end = add_scaled(scaled(to, end), along, slide);
    carrying::<S, N>(turn.rotor::<S>(), scaled(from, start), end)
}

/// The screw about the common normal of two lines.
pub fn lines<S: Isometries<N, Scalar: Float, Line: Target<S>>, const N: usize>(
    a: S::Line,
    b: S::Line,
) -> Result<S::Motor, Error> {
    let (a, b) = (a.checked(NAMES[0])?, b.checked(NAMES[1])?);
    let (start, end) = (a.nearest_to_origin(), b.nearest_to_origin());
    let (to, gap) = (unit(b.direction().coords()), difference(start, end));
    // Opposite lines turn within the plane that holds both, which leaves nothing to slide.
    let turn = Turn::between(unit(a.direction().coords()), to, gap);
    let slide = bounded_slide(
        fused_dot(gap, turn.bisector),
        turn.cos,
        length(start) + length(end),
    );
    carrying::<S, N>(turn.rotor::<S>(), start, add_scaled(end, to, slide))
}

/// The motor with this rotation that takes the point `from` to the point `to`.
#[inline]
pub(super) fn carrying<S: Isometries<N>, const N: usize>(
    rotor: S::Rotor,
    from: S::Coords,
    to: S::Coords,
) -> Result<S::Motor, Error> {
    let turned: S::Direction = rotor.transform(S::Direction::from(from));
    S::motor(rotor, S::Direction::from(to) - turned).representable()
}

/// `lever / cos`, up to a reach. Beyond it, the value falls to 0 as the quotient grows.
///
/// The meet of nearly opposite elements runs off to infinity, and a turn about it would
/// lose every digit. Any slide carries one onto the other, so this one fades with no step.
fn bounded_slide<T: Float>(lever: T, cos: T, scale: T) -> T {
    let reach = scale * T::from_i32(REACH);
    if cos.at_most(T::ZERO) {
        T::ZERO
    } else if lever.abs().at_most(reach * cos) {
        lever / cos
    } else {
        reach * (reach * cos / lever)
    }
}
