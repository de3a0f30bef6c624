//! Taking a motor apart.

use crate::element::linear::Normed;
use crate::element::weighted::Weighted;
use crate::euclidean::conversions::axis::axis_angle;
use crate::euclidean::conversions::quaternion::to_dual_quat;
use crate::euclidean::flats::lines::of_halves;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::{DirectionOps, MotorOps};
use crate::scalar::Real;
use crate::vector::{fused_dot, largest, one_hot, rejected, scaled, select, unit_and_length};
use crate::versor::motion::Motion;

/// The motion on which the origin goes straight from `a` to `b`, while the body turns steadily.
#[inline]
#[track_caller]
pub fn interpolate_straight<S: Isometries<N>, const N: usize>(
    a: S::Motor,
    b: S::Motor,
    t: S::Scalar,
) -> S::Motor {
    let offset = a.offset().lerp(b.offset(), t);
    S::motor(S::rotor_part(a).interpolate(S::rotor_part(b), t), offset)
}

/// The unit axis, the angle and the distance of a motor of 3D.
#[inline]
#[track_caller]
pub fn screw<T: Real, S: Isometries<3, Scalar = T>>(motor: S::Motor) -> (S::Bivector, T, T) {
    let ((real, dual), offset) = (to_dual_quat::<S>(motor), motor.offset().coords());
    let ([x, y, z, w], [dx, dy, dz, dw]) = (real, dual);
    let (direction, angle) = axis_angle(real);
    let sine = fused_dot([x, y, z], direction);
    // The second pass removes what rounding left of a slide that dwarfs the rest.
    let across = rejected(rejected([dx, dy, dz], direction), direction);
    let moment = across.map(|value| value / sine);
    // A turn too slight to place its axis is dropped, which leaves a translation.
    let turns = T::from_f64(T::MIN_POSITIVE).at_most(sine.abs())
        & (largest(&moment) * T::from_i32(8)).is_finite();
    // The offset along the axis, without the terms that would cancel in it.
    let slide = (w * fused_dot([dx, dy, dz], direction) - dw * sine) * T::from_i32(2);

    let (heading, distance) = unit_and_length(offset);
    let heading = select(distance.at_most(T::ZERO), one_hot(0), heading);
    (
        of_halves(
            select(turns, direction, heading),
            select(turns, moment, [T::ZERO; 3]),
        ),
        angle,
        T::select(turns, slide, distance),
    )
}

/// The centre of a motor of the plane, given its scalar and its point.
#[inline]
pub fn center<T: Real, P: Normed<T>>(scalar: T, point: P) -> P {
    let [x, y, weight] = point.coefficients();
    let finite = [x / weight, y / weight, T::ONE];
    let ideal = scaled([x / scalar, y / scalar, T::ZERO], T::from_i32(-2));
    let is_still = (x.abs() + y.abs()).at_most(T::ZERO);
    let turns = finite[0].is_finite() & finite[1].is_finite();
    P::from_coefficients(select(turns, finite, select(is_still, one_hot(2), ideal)))
}
