//! The classical Runge-Kutta method, on changes to the state of a body.

use super::body::Body;
use super::pieces::{RUNGE_KUTTA_TURN, in_pieces};
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::mechanics::screw::{Screw, Spatial, lift};
use crate::scalar::Float;
use crate::vector::{add, scaled};
use crate::versor::motion::Motion;

impl<T: Float, S: Spatial<N, Scalar = T>, const N: usize> Body<T, S, N> {
    /// Advances by `dt` under gravity and the applied forces.
    pub fn step_rk4(&mut self, dt: T) {
        let [angular, linear] = [[T::ZERO; 3]; 2];
        let applied = self.central_force.unwrap_or(Screw { angular, linear });
        let outcome = self.runge_kutta_pieces(dt, |_, _| applied);
        self.spoil_unless(outcome);
    }

    /// The same, with a `force` of a trial state and its time.
    pub fn step_rk4_with(&mut self, dt: T, force: impl FnMut(&Self, T) -> S::Line) {
        let outcome = self.runge_kutta_step(dt, force);
        self.spoil_unless(outcome);
    }

    #[inline]
    pub(super) fn runge_kutta_step(
        &mut self,
        dt: T,
        mut force: impl FnMut(&Self, T) -> S::Line,
    ) -> Result<(), Error> {
        self.runge_kutta_pieces(dt, |body, time| body.central_load(force(body, time)))
    }

    #[inline]
    fn runge_kutta_pieces(
        &mut self,
        dt: T,
        mut load: impl FnMut(&Self, T) -> Screw<T>,
    ) -> Result<(), Error> {
        let piece = |body: &mut Self, start: T, dt: T| {
            body.runge_kutta(dt, |body, time| load(body, start + time));
            Ok(())
        };
        in_pieces(self, dt, RUNGE_KUTTA_TURN, |body| body.spin, piece)?;
        self.central_force = None;
        Ok(())
    }

    /// In the body's frame the linear velocity would turn with the spin, and so share its error.
    #[inline]
    fn runge_kutta(&mut self, dt: T, mut load: impl FnMut(&Self, T) -> Screw<T>) {
        let change = Change::over(dt, |change, time| {
            let (body, rotor) = self.changed(change);
            let (acceleration, spin) = body.response(load(&body, time));
            let half_turn = scaled(body.top.in_body(body.spin), dt * T::from_f64(0.5));
            Change {
                rotation: (rotor * Self::turn(T::ZERO, half_turn)).coefficients(),
                spin: add(body.top.wobble(body.spin, dt), scaled(spin, dt)),
                center: scaled(body.velocity.value, dt),
                velocity: scaled(add(acceleration, lift(body.gravity)), dt),
            }
        });
        *self = self.changed(change).0;
    }

    /// The state after a `change`, and its rotor from before normalising.
    ///
    /// Inlined, it copies only the fields that are read.
    #[inline(always)]
    fn changed(&self, change: Change<T>) -> (Self, S::Rotor) {
        let mut body = *self;
        let rotor = S::Rotor::from_coefficients(add(self.rotation, change.rotation));
        body.set_rotor(rotor.normalized());
        (body.spin, body.heading) = (add(self.spin, change.spin), None);
        body.center.push(change.center);
        body.velocity.push(change.velocity);
        (body, rotor)
    }
}

/// What is added to each part of the state.
#[derive(Clone, Copy)]
struct Change<T> {
    /// To the rotor from the body's frame to the world.
    rotation: [T; 4],
    /// To the angular velocity in the principal axes.
    spin: [T; 3],
    /// To the centre of mass in the world.
    center: [T; 3],
    /// To the velocity of that centre.
    velocity: [T; 3],
}

impl<T: Float> Change<T> {
    /// The change in a step of `dt`. Given a trial change and its time, `slope` gives what the
    /// rates there would add in a whole step.
    #[inline]
    fn over(dt: T, mut slope: impl FnMut(Self, T) -> Self) -> Self {
        let none = Self {
            rotation: [T::ZERO; 4],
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
            rotation: add(self.rotation, scaled(other.rotation, factor)),
            spin: add(self.spin, scaled(other.spin, factor)),
            center: add(self.center, scaled(other.center, factor)),
            velocity: add(self.velocity, scaled(other.velocity, factor)),
        }
    }
}
