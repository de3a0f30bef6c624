//! A particle, as its mass, position and velocity.

use crate::error::Error;
use crate::euclidean::roles::{DirectionOps, LineOps, PositionOps};
use crate::euclidean::space::Euclidean;
use crate::scalar::{Float, Real};
use crate::vector::{dot, require_finite, require_positive, scaled};

/// What `new` makes of the three, if they are sound.
pub fn checked<S: Euclidean<Scalar: Float>, P>(
    mass: S::Scalar,
    position: S::Position,
    velocity: S::Direction,
    new: fn(S::Scalar, S::Position, S::Direction) -> P,
) -> Result<P, Error> {
    require_positive(mass, "the mass")?;
    require_finite(position.coords().as_ref(), "the position")?;
    require_finite(velocity.coords().as_ref(), "the velocity")?;
    Ok(new(mass, position, velocity))
}

/// The linear momentum, on the line along which it moves.
#[inline]
pub fn momentum<S: Euclidean>(
    mass: S::Scalar,
    position: S::Position,
    velocity: S::Direction,
) -> S::Line {
    S::Line::__through(position, velocity * mass)
}

/// The kinetic energy.
#[inline]
pub fn energy<T: Real, const N: usize>(mass: T, velocity: [T; N]) -> T {
    // The square of the speed may be out of range where the energy is not.
    dot(scaled(velocity, mass), velocity) * T::from_f64(0.5)
}
