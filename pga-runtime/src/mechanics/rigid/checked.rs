//! The `try_` twins of a body's methods, which leave it as it was if they fail.

use super::body::Body;
use crate::element::linear::{Linear, Normed};
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::mechanics::screw::{Axial, Spatial};
use crate::scalar::Float;
use crate::vector::{all_finite, require_finite};

impl<T: Float, S: Spatial<N, Scalar = T>, const N: usize> Body<T, S, N> {
    /// `set_pose`, given the motor's `try_normalized`.
    pub fn try_set_pose(
        &mut self,
        pose: S::Motor,
        try_normalized: impl FnOnce(S::Motor) -> Result<S::Motor, Error>,
    ) -> Result<(), Error> {
        let pose = try_normalized(pose.checked_finite("the pose")?)?;
        self.attempt(|body| body.set_pose(pose))
    }

    /// `set_velocity`
    pub fn try_set_velocity(&mut self, angular: S::Angular, linear: [T; N]) -> Result<(), Error> {
        require_finite(&angular.lift(), "the angular velocity")?;
        require_finite(&linear, "the linear velocity")?;
        self.attempt(|body| body.set_velocity(angular, linear))
    }

    /// `set_gravity`
    pub fn try_set_gravity(&mut self, acceleration: [T; N]) -> Result<(), Error> {
        require_finite(&acceleration, "gravity")?;
        self.attempt(|body| body.set_gravity(acceleration))
    }

    /// `apply_force`
    pub fn try_apply_force(&mut self, force: S::Line) -> Result<(), Error> {
        force.checked_finite("the force")?;
        self.attempt(|body| body.apply_force(force))
    }

    /// `apply_impulse`
    pub fn try_apply_impulse(&mut self, impulse: S::Line) -> Result<(), Error> {
        impulse.checked_finite("the impulse")?;
        self.attempt(|body| body.apply_impulse(impulse))
    }

    /// `step`
    pub fn try_step(&mut self, dt: T) -> Result<(), Error> {
        self.attempt_step(dt, |_, _| S::Line::ZERO, |body, _| body.applied_step(dt))
    }

    /// `step_with`
    pub fn try_step_with(
        &mut self,
        dt: T,
        force: impl FnMut(&Self, T) -> S::Line,
    ) -> Result<(), Error> {
        self.attempt_step(dt, force, |body, force| body.symplectic_step(dt, force))
    }

    /// `step_rk4_with`
    pub fn try_step_rk4_with(
        &mut self,
        dt: T,
        force: impl FnMut(&Self, T) -> S::Line,
    ) -> Result<(), Error> {
        self.attempt_step(dt, force, |body, force| body.runge_kutta_step(dt, force))
    }

    /// Makes a `change` only if its outcome is finite.
    fn attempt(&mut self, change: impl FnOnce(&mut Self)) -> Result<(), Error> {
        let mut changed = *self;
        change(&mut changed);
        if changed.is_finite() {
            *self = changed;
            Ok(())
        } else if self.is_finite() {
            Err(Error::Overflow {
                what: "the resulting state of the body",
            })
        } else {
            Err(Error::NotFinite {
                what: "the state of the body",
            })
        }
    }

    /// Attempts a `step`, and blames the force if it was the first thing not to be finite.
    fn attempt_step(
        &mut self,
        dt: T,
        mut force: impl FnMut(&Self, T) -> S::Line,
        step: impl FnOnce(&mut Self, &mut dyn FnMut(&Self, T) -> S::Line) -> Result<(), Error>,
    ) -> Result<(), Error> {
        require_finite(&[dt], "the time step")?;
        let mut blame = None;
        let mut watched = |body: &Self, time| {
            let line = force(body, time);
            if !line.is_finite() && body.is_finite() {
                blame = Some(Error::NotFinite { what: "the force" });
            }
            line
        };
        let mut stepped = Ok(());
        let outcome = self.attempt(|body| {
            let outcome = step(body, &mut watched);
            // A centre that overflows takes the torque, and so the spin, with it.
            if all_finite(&body.center.value) {
                stepped = outcome;
            }
            body.spoil_unless(outcome);
        });
        outcome.map_err(|error| match error {
            Error::Overflow { .. } => blame.or(stepped.err()).unwrap_or(error),
            _ => error,
        })
    }
}
