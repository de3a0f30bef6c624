//! Rotations and translations of a curved space.

use super::check::require_inside;
use super::measure::unit;
use crate::element::Element;
use crate::element::parts::Parts;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::scalar::Real;
use crate::scalar::shorthand::sign;
use crate::vector::require_finite;
use crate::versor::motion::{Exp, Motion};

/// The turn by `angle` about `axis`. About a point it is anticlockwise, whatever its weight.
#[inline]
pub fn rotation<T: Real, M: Motion<Scalar = T, Bivector: Parts<T, N>>, const N: usize>(
    axis: M::Bivector,
    angle: T,
) -> M {
    let is_point = N == 3;
    let axis = if is_point {
        axis * sign(axis.to_array()[0])
    } else {
        axis
    };
    (unit(axis) * (angle * T::from_f64(-0.5))).exp()
}

/// The slide by `distance` along a line, given the polar of that line's unit reverse.
#[inline]
pub fn translation<M: Motion>(polar: M::Bivector, distance: M::Scalar) -> M {
    (polar * (distance * M::Scalar::from_f64(-0.5))).exp()
}

/// The `motion` that was made of a flat and an amount, each with its name, if all are sound.
pub fn checked<T: Real, M: Motion<Scalar = T>, const N: usize>(
    motion: M,
    (flat, flat_name): (impl Parts<T, N>, &'static str),
    (amount, amount_name): (T, &'static str),
) -> Result<M, Error> {
    require_inside(flat, flat_name)?;
    require_finite(&[amount], amount_name)?;
    motion.representable()
}
