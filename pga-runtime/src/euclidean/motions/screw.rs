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
use crate::scalar::paths::rejoined;
use crate::scalar::range::is_moderate;
use crate::scalar::{Mask, Real, rarely};
use crate::simd::Quad;
use crate::vector::{Triple, require_finite};

/// The unit line about which a bivector of 3D turns, without its pitch.
#[inline(always)]
pub fn unit_axis<T: Real, B: Normed<T> + WithoutPitch<Output = B>>(bivector: B) -> B {
    bivector.unit_weight().without_pitch()
}

/// The turn by `angle` about a unit axis that is simple.
#[inline(always)]
fn turn<T: Real, B: Linear<T> + Add<T>>(unit_axis: B, angle: T) -> <B as Add<T>>::Output {
    let (sin, cos) = (angle * T::from_f64(-0.5)).sin_cos();
    unit_axis * sin + cos
}

/// The anticlockwise turn about `center` in the plane, whatever its weight.
#[inline(always)]
pub fn about_center<S: Euclidean>(center: S::Point, angle: S::Scalar) -> S::Motor
where
    S::Point: Add<S::Scalar, Output = S::Motor>,
{
    turn(S::Point::from(center.to_position()), angle)
}

/// The same, if both inputs are sound.
#[inline(always)]
pub fn checked_about_center<S: Euclidean>(
    center: S::Point,
    angle: S::Scalar,
) -> Result<S::Motor, Error>
where
    S::Point: Add<S::Scalar, Output = S::Motor>,
{
    let motor = about_center::<S>(center, angle);
    if motor.is_finite() && center.weight().is_finite().all() {
        return Ok(motor);
    }
    rarely(move || {
        require_finite(&[angle], "the angle")?;
        coordinates::of_point::<S>(center).map(|_| about_center::<S>(center, angle))
    })
}

/// The turn by `angle` about `axis`, with a slide of `distance` along it, if that is given.
#[inline(always)]
pub fn screw<T: Real, S: Isometries<3, Scalar = T>>(
    axis: S::Bivector,
    angle: T,
    distance: Option<T>,
) -> S::Motor {
    let (sin, cos) = (angle * T::from_f64(-0.5)).sin_cos();
    let about = {
        #[inline(always)]
        move |axis: S::Bivector| {
            let (direction, moment) = Triple::halves(axis.coefficients());
            let norm = direction.squared().sqrt();
            let (direction, moment) = (direction / norm, moment / norm);
            let turn = (moment - direction * direction.dot(moment)) * sin;
            let ideal = match distance.map(|distance| distance * T::from_f64(-0.5)) {
                // The slide is along the axis, so its product with the turn has few terms.
                Some(half) => (turn + direction * (half * cos)).followed_by(half * sin),
                None => turn.followed_by(T::ZERO),
            };
            let lanes = [Quad((direction * sin).followed_by(cos)), Quad(ideal)];
            S::Motor::from_coefficients::<8>(Quad::store(lanes))
        }
    };
    rejoined!(T, "screw", Weighted::chosen, {
        if is_moderate(axis.squared_weight()).all() {
            return about(axis);
        }
        rarely(move || about(axis.of_moderate_weight()))
    })
}

/// The `motor` that was made of the other inputs, if it is finite.
#[inline(always)]
pub fn checked<T: Real, M: Normed<T>>(
    motor: M,
    axis: impl Normed<T>,
    angle: T,
    distance: T,
) -> Result<M, Error> {
    motor.finite_or(move || {
        axis.checked("the axis")?;
        require_finite(&[angle], "the angle")?;
        require_finite(&[distance], "the distance")
    })
}

/// The `motor` that slides by `distance` along `line`, if both are sound.
#[inline(always)]
pub fn checked_slide<T: Real, M: Normed<T>>(
    motor: M,
    line: impl Normed<T>,
    distance: T,
) -> Result<M, Error> {
    line.checked("the line")?;
    motor.finite_or(move || require_finite(&[distance], "the distance"))
}
