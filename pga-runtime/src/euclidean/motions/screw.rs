//! Rotations and screws from whole angles and distances.

use core::ops::Add;

use crate::element::formulas::WithoutPitch;
use crate::element::linear::{Linear, Normed};
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::flats::coordinates;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::PointOps;
use crate::euclidean::space::Euclidean;
use crate::scalar::Real;
use crate::vector::{require_finite, scaled};

/// The unit line about which a bivector of 3D turns, without its pitch.
#[inline]
pub fn unit_axis<T: Real, B: Normed<T> + WithoutPitch<Output = B>>(bivector: B) -> B {
    bivector.unit_weight().without_pitch()
}

/// The turn by `angle` about a unit axis that is simple.
#[inline]
pub fn turn<T: Real, B: Linear<T> + Add<T>>(unit_axis: B, angle: T) -> <B as Add<T>>::Output {
    let (sin, cos) = (angle * T::from_f64(-0.5)).sin_cos();
    unit_axis * sin + cos
}

/// The anticlockwise turn about `center` in the plane, whatever its weight.
#[inline]
pub fn about_center<S: Euclidean>(center: S::Point, angle: S::Scalar) -> S::Motor
where
    S::Point: Add<S::Scalar, Output = S::Motor>,
{
    turn(S::Point::from(center.to_position()), angle)
}

/// The same, if both inputs are sound.
pub fn checked_about_center<S: Euclidean>(
    center: S::Point,
    angle: S::Scalar,
) -> Result<S::Motor, Error>
where
    S::Point: Add<S::Scalar, Output = S::Motor>,
{
    require_finite(&[angle], "the angle")?;
    coordinates::of_point::<S>(center).map(|_| about_center::<S>(center, angle))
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
