//! Triples, and how the quantities of the plane and of space map to them.

use core::array::from_fn;

use crate::scalar::tolerance::is_rounding;
use crate::scalar::{Float, Real, Scalar};
use crate::vector::{add, difference, resized};

/// A position or a linear quantity, in space.
#[inline]
pub fn lift<T: Scalar, const N: usize>(vector: [T; N]) -> [T; 3] {
    resized(vector)
}

/// The inverse of `lift`.
#[inline]
pub fn lower<T: Scalar, const N: usize>(vector: [T; 3]) -> [T; N] {
    resized(vector)
}

/// An angular quantity: a vector in space, and in the plane a number, which lies along z.
pub trait Angular<T> {
    /// The vector in space.
    fn lift(self) -> [T; 3];
    /// The inverse of `lift`.
    fn lower(vector: [T; 3]) -> Self;
}

impl<T: Scalar> Angular<T> for T {
    #[inline]
    fn lift(self) -> [T; 3] {
        [T::ZERO, T::ZERO, self]
    }

    #[inline]
    fn lower(vector: [T; 3]) -> Self {
        vector[2]
    }
}

impl<T: Scalar> Angular<T> for [T; 3] {
    #[inline]
    fn lift(self) -> Self {
        self
    }

    #[inline]
    fn lower(vector: Self) -> Self {
        vector
    }
}

/// A velocity state, a force or a momentum as the two vectors of classical mechanics.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Screw<T> {
    /// The angular velocity, or the moment about the origin.
    pub angular: [T; 3],
    /// The velocity at the origin, or the force.
    pub linear: [T; 3],
}

impl<T: Real> Screw<T> {
    /// Reads the coefficients of a line.
    #[inline]
    pub fn from_force<const M: usize>(line: [T; M]) -> Self {
        let (linear, angular) = match *line.as_slice() {
            [a, b, c] => ([b, -a, T::ZERO], c.lift()),
            _ => (from_fn(|i| line[i]), from_fn(|i| line[i + 3])),
        };
        Self { angular, linear }
    }

    /// The coefficients of a line.
    #[inline]
    pub fn to_force<const M: usize>(self) -> [T; M] {
        let ([x, y, z], [u, v, w]) = (self.linear, self.angular);
        let line: &[T] = if M == 3 {
            &[-y, x, w]
        } else {
            &[x, y, z, u, v, w]
        };
        from_fn(|i| line[i])
    }

    /// Reads the coefficients of a velocity state.
    #[inline]
    pub fn from_velocity<const M: usize>(state: [T; M]) -> Self {
        Self::from_force(Self::dual(state, T::from_i32(-2)))
    }

    /// The coefficients of a velocity state.
    #[inline]
    pub fn to_velocity<const M: usize>(self) -> [T; M] {
        Self::dual(self.to_force(), T::from_f64(-0.5))
    }

    /// A velocity is laid out as the dual of a force: in space, the halves change places.
    #[inline]
    fn dual<const M: usize>(blades: [T; M], factor: T) -> [T; M] {
        from_fn(|i| blades[(i + 3) % M] * factor)
    }
}

impl<T: Float> Screw<T> {
    /// This force or momentum with its moment taken about `center`.
    ///
    /// A line that passes through `center` but for rounding has no moment. Far from the origin,
    /// that rounding would be enough to spin a small body.
    #[inline]
    #[must_use]
    pub fn about(self, center: [T; 3]) -> Self {
        let angular = from_fn(|i| {
            let (j, k) = ((i + 1) % 3, (i + 2) % 3);
            let (a, b) = (center[j] * self.linear[k], center[k] * self.linear[j]);
            let moment = self.angular[i] - (a - b);
            if is_rounding(moment, (a.abs() + b.abs()) * T::from_f64(0.5)) {
                with_value(moment, T::ZERO)
            } else {
                moment
            }
        });
        Self { angular, ..self }
    }
}

/// The value of `value` with the derivatives of `x`, or NaN if `x` is not finite.
#[inline]
pub fn with_value<T: Float>(x: T, value: T) -> T {
    x - T::from_f64(x.to_f64()) + T::from_f64(value.to_f64())
}

/// A sum that carries its rounding error along (Kahan), so that many small terms do not drift.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Total<T> {
    /// The sum so far.
    pub value: [T; 3],
    excess: [T; 3],
}

impl<T: Scalar> Total<T> {
    /// A sum that starts at `value`.
    #[inline]
    pub fn new(value: [T; 3]) -> Self {
        Self {
            value,
            excess: [T::ZERO; 3],
        }
    }

    /// Adds `term`.
    #[inline]
    pub fn push(&mut self, term: [T; 3]) {
        let term = difference(term, self.excess);
        let value = add(self.value, term);
        self.excess = difference(difference(value, self.value), term);
        self.value = value;
    }
}
