//! Rotations and screws from whole angles and distances.

use core::ops::Add;

use crate::element::formulas::WithoutPitch;
use crate::element::linear::{Linear, Normed};
use crate::error::Error;
use crate::euclidean::flats::coordinates;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::{MotorOps, PointOps};
use crate::euclidean::space::Euclidean;
use crate::scalar::Real;
use crate::vector::{require_finite, scaled};

/// The multiple of a centre in the plane that turns anticlockwise, with weight 1.
#[inline]
pub fn unit_center<S: Euclidean>(center: S::Point) -> S::Point {
    center.to_position().into()
}

/// The unit line about which a bivector of 3D turns, without its pitch.
#[inline]
pub fn unit_axis<T: Real, B: Normed<T> + WithoutPitch<Output = B>>(bivector: B) -> B {
    bivector.unit_weight().without_pitch()
}

/// The bivector whose `exp` turns by `angle` about a unit axis.
#[inline]
pub fn generator<T: Real, B: Linear<T>>(unit_axis: B, angle: T) -> B {
    unit_axis * (angle * T::from_f64(-0.5))
}

/// That turn, for an axis that is simple.
#[inline]
pub fn turn<T: Real, B: Linear<T> + Add<T>>(unit_axis: B, angle: T) -> <B as Add<T>>::Output {
    let (sin, cos) = (angle * T::from_f64(-0.5)).sin_cos();
    unit_axis * sin + cos
}

/// The turn about `center` in the plane, if both inputs are sound.
pub fn checked_turn<S: Euclidean<Bivector = <S as Euclidean>::Point>>(
    center: S::Point,
    angle: S::Scalar,
) -> Result<S::Motor, Error> {
    require_finite(&[angle], "the angle")?;
    Ok(S::Motor::rotation(
        coordinates::of_point::<S>(center)?.into(),
        angle,
    ))
}

/// The turn by `angle` about `axis`, with a slide of `distance` along it.
#[inline]
pub fn screw<S: Isometries<3>, B>(axis: B, angle: S::Scalar, distance: S::Scalar) -> S::Motor
where
    B: Linear<S::Scalar> + WithoutPitch<Output = B> + Add<S::Scalar, Output = S::Motor>,
{
    let axis = unit_axis(axis);
    S::translator(scaled::<_, 3>(axis.coefficients(), distance)) * turn(axis, angle)
}

/// The `motor` that was made of the other inputs, if it is finite.
#[inline]
pub fn checked<T: Real, M: Normed<T>>(
    motor: M,
    axis: impl Normed<T>,
    angle: T,
    distance: T,
) -> Result<M, Error> {
    motor.representable().or_else(|overflow| {
        axis.checked("the axis")?;
        require_finite(&[angle], "the angle")?;
        require_finite(&[distance], "the distance")?;
        Err(overflow)
    })
}
