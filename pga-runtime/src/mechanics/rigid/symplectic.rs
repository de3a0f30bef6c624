//! The symplectic method: free motion, with the impulse of the forces at half time.

use super::body::Body;
use super::pieces::{SYMPLECTIC_TURN, in_pieces};
use crate::element::linear::Linear;
use crate::error::Error;
use crate::mechanics::screw::{Screw, Spatial, lift};
use crate::scalar::Float;
use crate::vector::{add, scaled};
use crate::versor::motion::Motion;

impl<T: Float, S: Spatial<N, Scalar = T>, const N: usize> Body<T, S, N> {
    /// Advances by `dt` under gravity and the applied forces.
    #[inline]
    pub fn step(&mut self, dt: T) {
        let outcome = self.applied_step(dt);
        self.spoil_unless(outcome);
    }

    /// The same, with one more `force` of a trial state and its time.
    pub fn step_with(&mut self, dt: T, force: impl FnMut(&Self, T) -> S::Line) {
        let outcome = self.symplectic_step(dt, force);
        self.spoil_unless(outcome);
    }

    #[inline]
    pub(super) fn applied_step(&mut self, dt: T) -> Result<(), Error> {
        match self.central_force {
            None => self.coast(dt),
            Some(load) => self.loaded_step(dt, load),
        }
    }

    fn loaded_step(&mut self, dt: T, load: Screw<T>) -> Result<(), Error> {
        if self.top.feels_its_turn(load.angular) {
            return self.symplectic_step(dt, |_, _| S::Line::ZERO);
        }
        self.central_force = None;
        self.kicked(dt, |_| load)
    }

    pub(super) fn symplectic_step(
        &mut self,
        dt: T,
        mut force: impl FnMut(&Self, T) -> S::Line,
    ) -> Result<(), Error> {
        let piece = |body: &mut Self, start: T, dt: T| {
            let middle = start + dt * T::from_f64(0.5);
            body.kicked(dt, |body| body.central_load(force(body, middle)))
        };
        in_pieces(self, dt, SYMPLECTIC_TURN, |body| body.spin, piece)?;
        self.central_force = None;
        Ok(())
    }

    /// Coasts, with the whole impulse of the `load` at half time.
    #[inline]
    fn kicked(&mut self, dt: T, mut load: impl FnMut(&Self) -> Screw<T>) -> Result<(), Error> {
        let half = dt * T::from_f64(0.5);
        self.coast(half)?;
        // A force that depends on velocity needs the velocity at the middle of the kick.
        let mut middle = *self;
        middle.kick(load(self), half);
        self.kick(load(&middle), dt);
        self.coast(half)
    }

    /// Advances under gravity alone.
    #[inline]
    fn coast(&mut self, dt: T) -> Result<(), Error> {
        if self.top.is_one_piece(self.spin, dt) {
            self.coast_one_piece(dt);
            Ok(())
        } else {
            self.coast_in_pieces(dt)
        }
    }

    #[cold]
    fn coast_in_pieces(&mut self, dt: T) -> Result<(), Error> {
        let pieces = self.top.pieces(self.spin, dt)?;
        (0..pieces).for_each(|_| self.coast_one_piece(dt / T::from_i32(pieces)));
        Ok(())
    }

    fn coast_one_piece(&mut self, dt: T) {
        let gain = scaled(lift(self.gravity), dt);
        let mean = add(self.velocity.value, scaled(gain, T::from_f64(0.5)));
        self.center.push(scaled(mean, dt));
        self.velocity.push(gain);

        let heading = match self.heading {
            Some(heading) => heading,
            None => *self
                .heading
                .insert(self.in_world(self.top.heading(self.spin))),
        };
        let target = self.in_body(heading);
        let mut turn = match self.top.realign(&mut self.spin, target) {
            Some((cos, sin)) => Self::turn(cos, sin),
            None => S::Rotor::IDENTITY,
        };
        self.top
            .coast(&mut self.spin, dt, |cos, sin| turn *= Self::turn(cos, sin));
        self.set_rotor((self.rotor() * turn).normalized());
    }
}
