//! Taking a motor apart.

use crate::element::linear::Normed;
use crate::element::weighted::Weighted;
use crate::euclidean::conversions::axis::axis_angle;
use crate::euclidean::conversions::quaternion::{self, to_dual_quat};
use crate::euclidean::flats::lines::of_halves;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::{DirectionOps, MotorOps};
use crate::scalar::paths::{each, rejoined};
use crate::scalar::range::is_moderate;
use crate::scalar::shorthand::sign;
use crate::scalar::{Mask, Real, Scalar, rarely};
use crate::vector::{
    Triple, divide, either, fused_dot, largest, one_hot, rejected, scaled, select, unit_and_length,
};
use crate::versor::motion::Motion;

/// The motion on which the origin goes straight from `a` to `b`, while the body turns steadily.
#[inline(always)]
#[track_caller]
pub fn interpolate_straight<S: Isometries<N>, const N: usize>(
    a: S::Motor,
    b: S::Motor,
    t: S::Scalar,
) -> S::Motor {
    let rotor = S::rotor_part(a).interpolate(S::rotor_part(b), t);
    if N != 3 {
        return S::motor(rotor, a.offset().lerp(b.offset(), t));
    }
    a.debug_assert_unit();
    b.debug_assert_unit();
    let (from, to) = (
        quaternion::offset(a.coefficients()),
        quaternion::offset(b.coefficients()),
    );
    let offset = from * (S::Scalar::ONE - t) + to * t;
    S::motor(rotor, S::Direction::from_coefficients(offset.coords()))
}

/// The unit axis, the angle and the distance of a motor of 3D.
#[inline(always)]
#[track_caller]
pub fn screw<T: Real, S: Isometries<3, Scalar = T>>(motor: S::Motor) -> (S::Bivector, T, T) {
    motor.debug_assert_unit();
    let [x, y, z, cos, u, v, w, pseudoscalar] = motor.coefficients();
    let (turn, ideal) = (Triple::new([x, y, z]), Triple::new([u, v, w]));
    let (squared, along) = (turn.squared(), turn.dot(ideal));
    let sine = squared.sqrt() * -sign(cos);
    // The second pass removes what rounding left of a slide that dwarfs the rest.
    let across = ideal - turn * (along / squared);
    let moment = (across - turn * (turn.dot(across) / squared)) / sine;
    let each_part = each(Weighted::chosen, each(T::select, T::select));
    let (axis, (angle, distance)) = rejoined!(T, "screw", each_part, {
        if (is_moderate(squared) & moment.squared().is_finite()).all() {
            let angle = sine.abs().__angle(cos.abs()) * T::from_i32(2);
            let distance = (cos * (along / sine) + pseudoscalar * sine) * T::from_i32(-2);
            (
                of_halves((turn / sine).coords(), moment.coords()),
                (angle, distance),
            )
        } else {
            rarely(move || any_screw::<T, S>(motor))
        }
    });
    (axis, angle, distance)
}

/// The same, however slight its turn.
fn any_screw<T: Real, S: Isometries<3, Scalar = T>>(motor: S::Motor) -> (S::Bivector, (T, T)) {
    let (real, dual) = to_dual_quat::<S>(motor);
    let ([x, y, z, w], [dx, dy, dz, dw]) = (real, dual);
    let (direction, angle) = axis_angle(real);
    let sine = fused_dot([x, y, z], direction);
    let across = rejected(rejected([dx, dy, dz], direction), direction);
    let moment = divide(across, sine);
    // A turn too slight to place its axis is dropped, which leaves a translation.
    let turns = T::from_f64(T::MIN_POSITIVE).at_most(sine.abs())
        & (largest(&moment) * T::from_i32(8)).is_finite();
    // The offset along the axis, without the terms that would cancel in it.
    let slide = (w * fused_dot([dx, dy, dz], direction) - dw * sine) * T::from_i32(2);

    let (heading, distance) = unit_and_length(motor.offset().coords());
    let heading = select(distance.at_most(T::ZERO), one_hot(0), heading);
    (
        of_halves(
            select(turns, direction, heading),
            select(turns, moment, [T::ZERO; 3]),
        ),
        (angle, T::select(turns, slide, distance)),
    )
}

/// The centre of a motor of the plane, given its scalar and its point.
#[inline]
pub fn center<T: Real, P: Normed<T>>(scalar: T, point: P) -> P {
    let [x, y, weight] = point.coefficients();
    let finite = [x / weight, y / weight, T::ONE];
    let turns = finite[0].is_finite() & finite[1].is_finite();
    P::from_coefficients(either(
        turns,
        || finite,
        || {
            let ideal = scaled([x / scalar, y / scalar, T::ZERO], T::from_i32(-2));
            select((x.abs() + y.abs()).at_most(T::ZERO), one_hot(2), ideal)
        },
    ))
}
