//! The rigid motion that best carries one set of points onto another.
//!
//! Both sets are centred and scaled, and then their cross moments fix the rotation.

mod cloud;
mod rotation;
mod weights;

use self::cloud::Cloud;
use self::rotation::Quaternion;
use self::weights::Weights;
use super::conversions::{complex, quaternion};
use super::isometries::Isometries;
use crate::element::Element;
use crate::error::Error;
use crate::scalar::Float;
use crate::vector::apply;
use crate::vector::{difference, require_finite};

/// The best motion in 2D.
pub fn in_plane<T: Float, S: Isometries<2, Scalar = T, Position: Element<2, Scalar = T>>>(
    from: &[S::Position],
    to: &[S::Position],
    weights: Option<&[T]>,
) -> Result<S::Motor, Error> {
    let (from, to, weights) = prepare(from, to, weights)?;
    let [[xx, xy], [yx, yy]] = weights.moments(|i| (from.offset(i), to.offset(i)));
    let angle = (xy - yx).atan2(xx + yy);
    let ((sin, cos), [x, y]) = (angle.sin_cos(), from.center());
    let translation = difference(to.center(), [cos * x - sin * y, sin * x + cos * y]);
    require_finite(&translation, "the translation")?;
    Ok(S::motor(complex::from_angle::<S>(angle), translation))
}

/// The best motion in 3D.
pub fn in_space<T: Float, S: Isometries<3, Scalar = T, Position: Element<3, Scalar = T>>>(
    from: &[S::Position],
    to: &[S::Position],
    weights: Option<&[T]>,
) -> Result<S::Motor, Error> {
    let (from, to, weights) = prepare(from, to, weights)?;
    let turn = rotation::best(&weights, |i| (from.offset(i), to.offset(i)));
    let translation = difference(to.center(), apply(&turn.rows(), from.center()));
    require_finite(&translation, "the translation")?;
    let Quaternion([x, y, z], w) = turn;
    Ok(S::motor(quaternion::rotor::<S>([x, y, z, w]), translation))
}

type Problem<'a, T, P, const D: usize> = (Cloud<'a, T, P, D>, Cloud<'a, T, P, D>, Weights<'a, T>);

fn prepare<'a, T: Float, P: Element<D, Scalar = T>, const D: usize>(
    from: &'a [P],
    to: &'a [P],
    weights: Option<&'a [T]>,
) -> Result<Problem<'a, T, P, D>, Error> {
    let left = from.len();
    let lengths = [to.len(), weights.map_or(left, <[T]>::len)];
    if let Some(right) = lengths.into_iter().find(|&right| right != left) {
        return Err(Error::LengthMismatch { left, right });
    }
    if from.is_empty() {
        return Err(Error::Empty {
            what: "the set of points",
        });
    }
    for (source, target) in from.iter().zip(to) {
        require_finite(&source.to_array(), "a point of `from`")?;
        require_finite(&target.to_array(), "a point of `to`")?;
    }
    let weights = Weights::new(weights, left)?;
    let (from, to) = (Cloud::new(from, &weights)?, Cloud::new(to, &weights)?);
    Ok((from, to, weights))
}

/// The largest absolute value, without derivatives.
fn largest<T: Float>(values: &[T]) -> f64 {
    let sizes = values.iter().map(|value| value.to_f64().abs());
    sizes.fold(0.0, f64::max)
}

/// A power of two that brings `size` near 1, and so scales without rounding.
fn unit_scale<T: Float>(size: f64) -> T {
    const EXPONENT: u64 = 0x7ff << 52;
    let in_range = size.clamp(T::MIN_POSITIVE, 1.0 / T::MIN_POSITIVE);
    T::from_f64(1.0 / f64::from_bits(in_range.to_bits() & EXPONENT))
}
