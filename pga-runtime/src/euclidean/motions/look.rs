//! Poses that face a target.

use super::frame::axes;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::conversions::{complex, shepperd};
use crate::euclidean::flats::coordinates;
use crate::euclidean::flats::degenerate::is_no_step;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::{DirectionOps, PointOps};
use crate::scalar::paths::rejoined;
use crate::scalar::tolerance::{is_rounding, is_zero, rounding};
use crate::scalar::{Mask, Real, Scalar, rarely};
use crate::vector::{
    Triple, all_finite, cross, difference, magnitude, one_hot, rejected, require_nonzero,
    require_representable, scaled, select, transposed, unit, unit_and_length,
};

const VIEW: &str = "the direction of view";

/// The rotation in space that turns -z to `forward`, and +y as near to `up` as it can.
#[inline(always)]
pub fn rotor<S: Isometries<3>>(forward: S::Direction, up: S::Direction) -> S::Rotor {
    rejoined!(S::Scalar, "rotor", Weighted::chosen, {
        plain_rotor::<S>(forward, up).unwrap_or_else(|| rarely(move || any_rotor::<S>(forward, up)))
    })
}

/// The same, if both directions are sound.
#[inline(always)]
pub fn checked_rotor<S: Isometries<3>>(
    forward: S::Direction,
    up: S::Direction,
) -> Result<S::Rotor, Error> {
    if let Some(rotor) = plain_rotor::<S>(forward, up) {
        return Ok(rotor);
    }
    rarely(move || {
        Ok(any_rotor::<S>(
            forward.checked(VIEW)?,
            up.checked("the up direction")?,
        ))
    })
}

/// That rotation, unless a length is extreme or the view is along `up`.
#[inline(always)]
fn plain_rotor<S: Isometries<3>>(forward: S::Direction, up: S::Direction) -> Option<S::Rotor> {
    let ([front, above, right], is_sound) = axes(
        Triple::new(forward.coords()),
        Triple::new(up.coords()),
        S::Scalar::ZERO,
    );
    if !is_sound.all() {
        return None;
    }
    let rows = transposed([
        right.coords(),
        above.coords(),
        scaled(front.coords(), -S::Scalar::ONE),
    ]);
    Some(S::Rotor::from_coefficients(shepperd::of_rotation(rows)))
}

fn any_rotor<S: Isometries<3>>(forward: S::Direction, up: S::Direction) -> S::Rotor {
    S::Rotor::from_coefficients(shepperd::of_multiple(
        rows(forward.coords(), up.coords()),
        S::Scalar::ONE,
    ))
}

/// The pose in space at `eye` that faces `target`.
#[inline(always)]
pub fn motor<S: Isometries<3>>(eye: S::Point, target: S::Point, up: S::Direction) -> S::Motor {
    let eye = eye.coords();
    S::motor(rotor::<S>(toward::<S, 3>(eye, target).into(), up), eye)
}

/// The same, if the inputs are sound.
#[inline(always)]
pub fn checked_motor<S: Isometries<3>>(
    eye: S::Point,
    target: S::Point,
    up: S::Direction,
) -> Result<S::Motor, Error> {
    let (eye, forward) = checked_view::<S, 3>(eye, target)?;
    Ok(S::motor(checked_rotor::<S>(forward, up)?, eye))
}

/// The rotation in the plane that turns +x to `forward`.
#[inline(always)]
pub fn planar_rotor<S: Isometries<2>>(forward: S::Direction) -> S::Rotor {
    complex::rotor::<S>(forward.coords())
}

/// The same, if the direction is sound.
#[inline(always)]
pub fn checked_planar_rotor<S: Isometries<2>>(forward: S::Direction) -> Result<S::Rotor, Error> {
    complex::checked_rotor::<S>(forward.coords(), VIEW)
}

/// The pose in the plane at `eye` that faces `target`.
#[inline(always)]
pub fn planar_motor<S: Isometries<2>>(eye: S::Point, target: S::Point) -> S::Motor {
    let eye = eye.coords();
    S::motor(complex::rotor::<S>(toward::<S, 2>(eye, target)), eye)
}

/// The same, if the inputs are sound.
#[inline(always)]
pub fn checked_planar_motor<S: Isometries<2>>(
    eye: S::Point,
    target: S::Point,
) -> Result<S::Motor, Error> {
    let (eye, forward) = checked_view::<S, 2>(eye, target)?;
    Ok(S::motor(checked_planar_rotor::<S>(forward)?, eye))
}

/// The way from `eye` to `target`. An ideal target is that way itself.
#[inline(always)]
fn toward<S: Isometries<N>, const N: usize>(eye: S::Coords, target: S::Point) -> S::Coords {
    let finite = difference(target.coords(), eye);
    select(
        is_zero(target.weight()),
        target.direction_part().coords(),
        finite,
    )
}

/// The eye and the way to the target, unless that is zero, not finite, or at the eye but for rounding.
#[inline(always)]
fn checked_view<S: Isometries<N>, const N: usize>(
    eye: S::Point,
    target: S::Point,
) -> Result<(S::Coords, S::Direction), Error> {
    let (place, weights) = (eye.coords(), eye.weight() + target.weight());
    let forward = toward::<S, N>(place, target);
    let (blur, step) = (
        rounding(magnitude(place)) * S::Scalar::from_i32(4),
        magnitude(forward),
    );
    if !(blur.less_than(step).all() && all_finite(&[step, weights])) {
        rarely(move || require_view::<S, N>(eye, target))?;
    }
    Ok((place, forward.into()))
}

fn require_view<S: Isometries<N>, const N: usize>(
    eye: S::Point,
    target: S::Point,
) -> Result<(), Error> {
    let eye = coordinates::of_point::<S>(eye)?;
    // No point of the plane or of space has more coefficients.
    require_nonzero(&target.coefficients::<4>(), "the target")?;
    let forward = toward::<S, N>(eye, target);
    require_representable(&forward)?;
    if is_no_step(
        select(is_zero(target.weight()), [S::Scalar::ZERO; N], eye),
        forward,
    ) {
        return Err(Error::Zero { what: VIEW });
    }
    Ok(())
}

/// The rows of the rotation that turns -z to `forward`, and +y as near to `up` as it can.
fn rows<T: Real>(forward: [T; 3], up: [T; 3]) -> [[T; 3]; 3] {
    let back = unit(scaled(forward, -T::ONE));
    let (above, sine) = unit_and_length(rejected(unit(up), back));
    // Looking along `up`, every roll is as good. This is the one that a camera with +y up
    // arrives at by tilting, or no roll at all if it is not looking up or down.
    let is_level = back[1].abs().less_than(T::from_f64(0.75));
    let spare = select(is_level, one_hot(1), scaled(one_hot(2), -back[1]));
    let above = select(is_rounding(sine, T::ONE), spare, above);
    let above = unit(rejected(above, back));
    transposed([cross(above, back), above, back])
}
