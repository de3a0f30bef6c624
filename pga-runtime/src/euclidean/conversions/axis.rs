//! Axes in space: axis and angle, rotation vectors, and Plücker coordinates.

use crate::element::linear::Normed;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::flats::lines::of_halves;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::motions::series;
use crate::euclidean::roles::DirectionOps;
use crate::scalar::paths::rejoined;
use crate::scalar::range::is_moderate;
use crate::scalar::shorthand::sign;
use crate::scalar::{Mask, Real, Scalar, rarely};
use crate::vector::{
    add_scaled, divide, dot, fused_dot, length, moderate, one_hot, rejected, require_finite,
    require_nonzero, scaled, select, stretch, unit_and_length,
};
use crate::versor::motion::Motion;

/// The unit axis, and the angle from 0 to π, of a quaternion. No rotation has the x axis.
#[inline(always)]
pub fn axis_angle<T: Real>(quat: [T; 4]) -> ([T; 3], T) {
    let [x, y, z, w] = quat;
    let squared = fused_dot([x, y, z], [x, y, z]);
    let [x, y, z, sine, cosine] = rejoined!(T, "turn", select, {
        if is_moderate(squared).all() && w.is_finite().all() {
            let sine = squared.sqrt();
            let [x, y, z] = divide([x, y, z], sine * sign(w));
            [x, y, z, sine, w]
        } else {
            rarely(move || {
                let [x, y, z, w] = moderate(quat);
                let (axis, sine) = unit_and_length(scaled([x, y, z], sign(w)));
                let [x, y, z] = select(sine.at_most(T::ZERO), one_hot(0), axis);
                [x, y, z, sine, w]
            })
        }
    });
    ([x, y, z], sine.__angle(cosine.abs()) * T::from_i32(2))
}

/// The moment along a line that printing may leave, over the longer of its moment and direction.
/// Rounding to decimals is absolute, so a moment near zero is measured by the direction.
const PLUCKER_SLACK: f64 = 1e-3;

/// The line with these Plücker coordinates, less the moment along it that printing left.
#[inline(always)]
pub fn checked_plucker<T: Real, L: Normed<T>>(
    direction: [T; 3],
    moment: [T; 3],
) -> Result<L, Error> {
    let (squared, along) = (
        fused_dot(direction, direction),
        fused_dot(direction, moment),
    );
    let both = squared + fused_dot(moment, moment);
    let allowed = both * squared * T::from_f64(PLUCKER_SLACK * PLUCKER_SLACK / 2.0);
    if (is_moderate(squared) & is_moderate(both) & (along * along).at_most(allowed)).all() {
        return Ok(of_halves(
            direction,
            add_scaled(moment, direction, -along / squared),
        ));
    }
    rarely(move || {
        require_nonzero(&direction, "the direction")?;
        require_finite(&moment, "the moment")?;
        let (unit, weight) = unit_and_length(direction);
        let allowed = T::from_f64(PLUCKER_SLACK) * length(moment).max(weight);
        if allowed.less_than(fused_dot(unit, moment).abs()).any() {
            return Err(Error::Degenerate {
                why: "the moment is not perpendicular to the direction, so they are a screw and not a line",
            });
        }
        Ok(of_halves(direction, rejected(moment, unit)))
    })
}

/// The right-handed turn by `angle` about `axis`.
#[inline(always)]
pub fn rotor<S: Isometries<3>>(axis: S::Direction, angle: S::Scalar) -> S::Rotor {
    let (sin, cos) = (angle * S::Scalar::from_f64(-0.5)).sin_cos();
    let [x, y, z] = moderate(axis.coords());
    let length = fused_dot([x, y, z], [x, y, z]).sqrt();
    // A fourth quotient, which is 1, lets one instruction find them all.
    S::Rotor::from_coefficients(stretch(
        divide([length, x, y, z], length),
        [cos, sin, sin, sin],
    ))
}

/// The same, if both are sound.
#[inline(always)]
pub fn checked_rotor<S: Isometries<3>>(
    axis: S::Direction,
    angle: S::Scalar,
) -> Result<S::Rotor, Error> {
    rotor::<S>(axis, angle).finite_or(move || {
        axis.checked("the axis")?;
        require_finite(&[angle], "the angle")
    })
}

/// The right-handed turn about `vector` by its length.
#[inline(always)]
pub fn from_rotation_vector<S: Isometries<3>>(vector: S::Direction) -> S::Rotor {
    let half = (vector * S::Scalar::from_f64(-0.5)).coords();
    let series = series::exp(dot(half, half));
    let [e23, e31, e12] = scaled(half, series.sinc);
    S::Rotor::from_coefficients([series.cos, e23, e31, e12])
}

/// The inverse of `from_rotation_vector`.
#[inline(always)]
pub fn to_rotation_vector<S: Isometries<3>>(rotor: S::Rotor) -> S::Coords {
    (rotor.log() * S::Scalar::from_i32(-2)).coefficients()
}
