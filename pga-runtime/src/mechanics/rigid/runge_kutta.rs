//! The classical Runge-Kutta method, on changes to the state of a body.

use core::ops::{Add, Mul};

use crate::scalar::Float;
use crate::vector::{add, scaled};

/// What is added to each part of the state. `R` is the algebra's rotor.
#[derive(Clone, Copy, Debug)]
pub struct Change<T, R> {
    /// To the rotor from the body's frame to the world.
    pub rotation: R,
    /// To the angular velocity in the principal axes.
    pub spin: [T; 3],
    /// To the centre of mass in the world.
    pub center: [T; 3],
    /// To the velocity of that centre.
    pub velocity: [T; 3],
}

impl<T: Float, R: Copy + Add<Output = R> + Mul<T, Output = R>> Change<T, R> {
    /// The change in a step of `dt`. Given a trial change and its time, `slope` gives what the
    /// rates there would add in a whole step.
    #[inline]
    pub fn over(dt: T, zero_rotor: R, mut slope: impl FnMut(Self, T) -> Self) -> Self {
        let none = Self {
            rotation: zero_rotor,
            spin: [T::ZERO; 3],
            center: [T::ZERO; 3],
            velocity: [T::ZERO; 3],
        };
        let first = slope(none, T::ZERO);
        // Summing departures from the first slope keeps a steady rate exact.
        let (mut last, mut total) = (first, none);
        for (time, share) in [(0.5, 1.0 / 3.0), (0.5, 1.0 / 3.0), (1.0, 1.0 / 6.0)] {
            last = slope(none.plus(last, time), dt * T::from_f64(time));
            total = total.plus(last.plus(first, -1.0), share);
        }
        first.plus(total, 1.0)
    }

    #[inline]
    fn plus(self, other: Self, factor: f64) -> Self {
        let factor = T::from_f64(factor);
        Self {
            rotation: self.rotation + other.rotation * factor,
            spin: add(self.spin, scaled(other.spin, factor)),
            center: add(self.center, scaled(other.center, factor)),
            velocity: add(self.velocity, scaled(other.velocity, factor)),
        }
    }
}
