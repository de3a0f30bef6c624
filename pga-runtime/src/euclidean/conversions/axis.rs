//! Axes in space: axis and angle, rotation vectors, and Plücker coordinates.

use super::quaternion;
use crate::element::linear::Normed;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::flats::lines::of_halves;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::DirectionOps;
use crate::scalar::shorthand::sign;
use crate::scalar::{Mask, Real, Scalar};
use crate::vector::{
    fused_dot, length, moderate, one_hot, rejected, require_finite, require_nonzero, scaled,
    select, unit, unit_and_length,
};
use crate::versor::motion::{Exp, Motion};

/// The unit axis, and the angle from 0 to π, of a quaternion. No rotation has the x axis.
#[inline]
pub fn axis_angle<T: Real>(quat: [T; 4]) -> ([T; 3], T) {
    let [x, y, z, w] = moderate(quat);
    let (axis, sine) = unit_and_length(scaled([x, y, z], sign(w)));
    (
        select(sine.at_most(T::ZERO), one_hot(0), axis),
        sine.atan2(w.abs()) * T::from_i32(2),
    )
}

/// The line with these Plücker coordinates, less the moment along it that printing left.
pub fn checked_plucker<T: Real, L: Normed<T>>(
    direction: [T; 3],
    moment: [T; 3],
) -> Result<L, Error> {
    require_nonzero(&direction, "the direction")?;
    require_finite(&moment, "the moment")?;
    let (unit, weight) = unit_and_length(direction);
    // Rounding to decimals is absolute, so a moment near zero is measured by the direction.
    let allowed = T::from_f64(1e-3) * length(moment).max(weight);
    if allowed.less_than(fused_dot(unit, moment).abs()).any() {
        return Err(Error::Degenerate {
            why: "the moment is not perpendicular to the direction, so they are a screw and not a line",
        });
    }
    Ok(of_halves(direction, rejected(moment, unit)))
}

/// The right-handed turn by `angle` about `axis`.
#[inline]
pub fn rotor<S: Isometries<3>>(axis: S::Direction, angle: S::Scalar) -> S::Rotor {
    let [x, y, z] = unit(axis.coords());
    let (sin, cos) = (angle * S::Scalar::from_f64(0.5)).sin_cos();
    quaternion::rotor::<S>([x * sin, y * sin, z * sin, cos])
}

/// The same, if both are sound.
pub fn checked_rotor<S: Isometries<3>>(
    axis: S::Direction,
    angle: S::Scalar,
) -> Result<S::Rotor, Error> {
    axis.checked("the axis")?;
    require_finite(&[angle], "the angle")?;
    Ok(rotor::<S>(axis, angle))
}

/// The right-handed turn about `vector` by its length.
#[inline]
pub fn from_rotation_vector<S: Isometries<3>>(vector: S::Direction) -> S::Rotor {
    let half = vector * S::Scalar::from_f64(-0.5);
    S::rotor_part(S::Bivector::from_coefficients(half.coords()).exp())
}

/// The inverse of `from_rotation_vector`.
#[inline]
pub fn to_rotation_vector<S: Isometries<3>>(rotor: S::Rotor) -> S::Coords {
    (rotor.log() * S::Scalar::from_i32(-2)).coefficients()
}
