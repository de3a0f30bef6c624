//! The motion that carries one element onto another.
//!
//! It is the square root of `b / a`, but that formula is 0/0 for opposite elements and loses
//! its digits near them. There, and at extreme weights, a cold path finds the turn from the two
//! unit directions alone, and the translation after it.

use super::turn::Turn;
use crate::element::linear::Normed;
use crate::element::ops::Transform;
use crate::element::relations::NAMES;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::conversions::complex;
use crate::euclidean::flats::projection::Target;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::{DirectionOps, E0, HyperplaneOps, LineOps, PointOps};
use crate::euclidean::space::Euclidean;
use crate::scalar::range::is_moderate;
use crate::scalar::tolerance::is_zero;
use crate::scalar::{Float, Real, Scalar, rarely};
use crate::vector::{
    Finite, Triple, add_scaled, difference, dot, fused_dot, length, moderating_factor, rejected,
    scaled, unit, unit_and_length,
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
    if Finite::of(translator.values())
        .and([a.weight(), b.weight()])
        .holds()
    {
        return Ok(translator);
    }
    rarely(move || {
        let (a, b) = (a.checked(NAMES[0])?, b.checked(NAMES[1])?);
        S::translator(difference(b.coords(), a.coords())).representable()
    })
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

/// The square root of `b / a` for two hyperplanes.
struct Root<S: Euclidean> {
    motor: S::Motor,
    /// The product of their norms.
    weight: S::Scalar,
    /// What the motor was divided by.
    norm: S::Scalar,
}

/// The root, unless their weights are extreme or they are nearly opposite.
#[inline(always)]
fn root<S: Isometries<N, Scalar: Float>, const N: usize>(
    a: S::Hyperplane,
    b: S::Hyperplane,
) -> Option<Root<S>> {
    let (cos, axis) = (a.normal().dot(b.normal()), b ^ a);
    let sin_squared = axis.norm_squared();
    let squared = cos * cos + sin_squared;
    let weight = squared.sqrt();
    let accord = if S::Scalar::ZERO.at_most(cos) {
        weight + cos
    } else if squared.less_than(sin_squared * S::Scalar::from_i32(16)) {
        sin_squared / (weight - cos)
    } else {
        return None;
    };
    let (turn, norm) = (
        S::turn(accord, axis),
        (accord * accord + sin_squared).sqrt(),
    );
    let motor = turn.divided_by(norm);
    is_moderate(squared).then_some(Root {
        motor,
        weight,
        norm,
    })
}

/// The rotor from one direction to another, where that needs no care.
#[inline(always)]
pub(super) fn plain_turn<S: Isometries<N, Scalar: Float>, const N: usize>(
    from: S::Coords,
    to: S::Coords,
) -> Option<S::Rotor> {
    if N == 2 {
        // The plane has one axis, which rounding cannot tilt.
        let quotient = [dot(from, to), from[0] * to[N - 1] - from[N - 1] * to[0]];
        let is_opposite = quotient[0].less_than(S::Scalar::ZERO) && is_zero(quotient[1]);
        return (is_moderate(fused_dot(quotient, quotient)) && !is_opposite)
            .then(|| S::Rotor::from_coefficients(complex::blades(complex::half_angle(quotient))));
    }
    let root = root::<S, N>(mirror::<S, N>(from), mirror::<S, N>(to))?;
    Some(S::rotor_part(root.motor))
}

/// The hyperplane through the origin with this normal.
#[inline(always)]
fn mirror<S: Isometries<N>, const N: usize>(normal: S::Coords) -> S::Hyperplane {
    S::Hyperplane::from_coefficients(normal)
}

/// The least turn from one direction to another.
#[inline(always)]
pub fn directions<S: Isometries<N, Scalar: Float>, const N: usize>(
    a: S::Direction,
    b: S::Direction,
) -> Result<S::Rotor, Error> {
    if N > 1
        && let Some(rotor) = plain_turn::<S, N>(a.coords(), b.coords())
    {
        return Ok(rotor);
    }
    rarely(move || any_directions::<S, N>(a, b))
}

fn any_directions<S: Isometries<N, Scalar: Float>, const N: usize>(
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
#[inline(always)]
pub fn hyperplanes<S: Isometries<N, Scalar: Float>, const N: usize>(
    a: S::Hyperplane,
    b: S::Hyperplane,
) -> Result<S::Motor, Error> {
    match root::<S, N>(a, b) {
        Some(Root { motor, .. }) if motor.is_finite() => Ok(motor),
        _ => rarely(move || any_hyperplanes::<S, N>(a, b)),
    }
}

fn any_hyperplanes<S: Isometries<N, Scalar: Float>, const N: usize>(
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
    carrying::<S, N>(turn.rotor::<S>(), scaled(from, start), end).representable()
}

/// The screw about the common normal of two lines.
#[inline(always)]
pub fn lines<S: Isometries<N, Scalar: Float, Line: Target<S>>, const N: usize>(
    a: S::Line,
    b: S::Line,
) -> Result<S::Motor, Error> {
    if N == 3
        && let Some(motor) = plain_screw::<S, N>(a, b)
        && motor.is_finite()
    {
        return Ok(motor);
    }
    rarely(move || any_lines::<S, N>(a, b))
}

/// The root for lines in space: that of their directions, with its derivative along their moments.
#[inline(always)]
fn plain_screw<S: Isometries<N, Scalar: Float>, const N: usize>(
    a: S::Line,
    b: S::Line,
) -> Option<S::Motor> {
    let (from, start) = Triple::halves(a.coefficients());
    let (to, end) = Triple::halves(b.coefficients());
    let root = root::<S, N>(
        mirror::<S, N>(a.direction().coords()),
        mirror::<S, N>(b.direction().coords()),
    )?;
    // The norms grow along the moments too, if a line has a pitch.
    let pitches = from.dot(start) / from.squared() + to.dot(end) / to.squared();
    let [x, y, z] = (end.cross(from) + to.cross(start)).coords();
    let ideal = [
        x,
        y,
        z,
        -(from.dot(end) + start.dot(to) + root.weight * pitches),
    ];
    let ideal = scaled(ideal, S::Scalar::ONE / root.norm);
    // A unit motor has no ideal part along this.
    let [e23, e31, e12, s] = root.motor.coefficients();
    let [e01, e02, e03, e0123] = rejected(ideal, [e23, e31, e12, -s]);
    is_moderate(to.squared())
        .then(|| S::Motor::from_coefficients([e23, e31, e12, s, e01, e02, e03, e0123]))
}

fn any_lines<S: Isometries<N, Scalar: Float, Line: Target<S>>, const N: usize>(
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
    carrying::<S, N>(turn.rotor::<S>(), start, add_scaled(end, to, slide)).representable()
}

/// The motor with this rotation that takes the point `from` to the point `to`.
#[inline(always)]
pub(super) fn carrying<S: Isometries<N>, const N: usize>(
    rotor: S::Rotor,
    from: S::Coords,
    to: S::Coords,
) -> S::Motor {
    let turned: S::Direction = rotor.transform(S::Direction::from(from));
    S::motor(rotor, S::Direction::from(to) - turned)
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
