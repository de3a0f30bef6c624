//! The two integrators of `RigidBody`.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_rigid_body_steps {
    ($n:tt) => {
        impl<T: Float> RigidBody<T> {
            /// Advances by the time `dt`, which may be negative, under gravity and the applied forces.
            ///
            /// The method is symplectic: a free body keeps its momentum to rounding, and its energy
            /// does not drift. It is of fourth order, or of second under applied forces. The path
            /// of the centre under gravity is exact, as is the turning of a free symmetric top.
            #[inline]
            pub fn step(&mut self, dt: T) {
                if self.central_force.is_some() {
                    self.step_with(dt, |_, _| Line::ZERO);
                } else {
                    self.coast(dt);
                }
            }

            /// The same as `step`, with one more `force` that depends on the state.
            ///
            /// `force` gets a trial state and the time since the start of the step, and gives a
            /// line in the world frame. It is called twice. The method is of second order, and
            /// symplectic if the force comes from a potential.
            pub fn step_with(&mut self, dt: T, mut force: impl FnMut(&Self, T) -> Line<T>) {
                let half = dt * T::from_f64(0.5);
                self.coast(half);
                // A force that depends on velocity needs the velocity at the middle of the kick.
                let mut middle = *self;
                middle.kick(self.central_load(force(self, half)) * half);
                self.kick(self.central_load(force(&middle, half)) * dt);
                self.coast(half);
                self.central_force = None;
            }

            /// Advances by `dt` with the classical Runge-Kutta method on the Euler equations
            /// `g' = g w` and `A(w') = 2 A(w) × w + force`, and then normalises the motor.
            ///
            /// It is of fourth order under any force, but momentum and energy drift.
            pub fn step_rk4(&mut self, dt: T) {
                self.step_rk4_with(dt, |_, _| Line::ZERO);
            }

            /// The same as `step_rk4`, with one more `force` as in `step_with`. It is called four times.
            pub fn step_rk4_with(&mut self, dt: T, mut force: impl FnMut(&Self, T) -> Line<T>) {
                // The equations hold in any frame, and this one starts at the centre of mass.
                let (pose, velocity) = (Motor::from(self.rotation), self.central_body_velocity());
                let weight = Line::force(Position::ORIGIN, self.gravity) * self.inertia.mass();
                let (mut rates, mut next) =
                    ((Motor::ZERO, Bivector::ZERO), (Motor::ZERO, Bivector::ZERO));
                for (time, share) in [
                    (0.0, 1.0 / 6.0),
                    (0.5, 1.0 / 3.0),
                    (0.5, 1.0 / 3.0),
                    (1.0, 1.0 / 6.0),
                ] {
                    let (time, share) = (dt * T::from_f64(time), dt * T::from_f64(share));
                    let (g, w): (Motor<T>, Bivector<T>) =
                        (pose + rates.0 * time, velocity + rates.1 * time);
                    let body = self.displaced(g, velocity, rates.1 * time);
                    let load = body
                        .rotation
                        .reverse()
                        .transform(body.central_load(force(&body, time)) + weight);
                    let momentum = Line::from_array(self.top.central_momentum(w.to_array()));
                    let change = load - w.velocity_of(momentum);
                    rates = (
                        g * w,
                        Bivector::from_array(self.top.central_velocity(change.to_array())),
                    );
                    next = (next.0 + rates.0 * share, next.1 + rates.1 * share);
                }
                *self = self.displaced(pose + next.0, velocity, next.1);
                self.central_force = None;
            }

            /// The same as `step`.
            ///
            /// # Errors
            ///
            /// If `dt` or the new state is not finite. The body is then unchanged.
            pub fn try_step(&mut self, dt: T) -> Result<(), Error> {
                self.attempt(&[dt], "the time step", |body| body.step(dt))
            }

            /// The same as `step_with`.
            ///
            /// # Errors
            ///
            /// If `dt`, the force or the new state is not finite. The body is then unchanged.
            pub fn try_step_with(
                &mut self,
                dt: T,
                force: impl FnMut(&Self, T) -> Line<T>,
            ) -> Result<(), Error> {
                self.attempt_step(dt, force, |body, force| body.step_with(dt, force))
            }

            /// The same as `step_rk4`.
            ///
            /// # Errors
            ///
            /// If `dt` or the new state is not finite. The body is then unchanged.
            pub fn try_step_rk4(&mut self, dt: T) -> Result<(), Error> {
                self.attempt(&[dt], "the time step", |body| body.step_rk4(dt))
            }

            /// The same as `step_rk4_with`.
            ///
            /// # Errors
            ///
            /// If `dt`, the force or the new state is not finite. The body is then unchanged.
            pub fn try_step_rk4_with(
                &mut self,
                dt: T,
                force: impl FnMut(&Self, T) -> Line<T>,
            ) -> Result<(), Error> {
                self.attempt_step(dt, force, |body, force| body.step_rk4_with(dt, force))
            }

            /// Attempts a `step`, and blames the force if it was the first thing not to be finite.
            fn attempt_step(
                &mut self,
                dt: T,
                mut force: impl FnMut(&Self, T) -> Line<T>,
                step: impl FnOnce(&mut Self, &mut dyn FnMut(&Self, T) -> Line<T>),
            ) -> Result<(), Error> {
                let mut blame = None;
                let mut watched = |body: &Self, time| {
                    let line = force(body, time);
                    if !line.is_finite() && body.is_finite() {
                        blame = Some(Error::NotFinite { what: "the force" });
                    }
                    line
                };
                let outcome = self.attempt(&[dt], "the time step", |body| step(body, &mut watched));
                outcome.map_err(|error| blame.unwrap_or(error))
            }

            /// Advances under gravity alone.
            fn coast(&mut self, dt: T) {
                let gain = __vector::scale(__vector::lift(self.gravity), dt);
                let mean =
                    __vector::add(self.velocity.value, __vector::scale(gain, T::from_f64(0.5)));
                self.center.push(__vector::scale(mean, dt));
                self.velocity.push(gain);

                let rotor = |(cos, sin)| Rotor::from_array(__mechanics::rigid::rotor(cos, sin));
                let heading = *self.heading.get_or_insert_with(|| {
                    Self::turned(self.rotation, self.top.heading(self.spin))
                });
                let target = Self::turned(self.rotation.reverse(), heading);
                let mut turn = self
                    .top
                    .realign(&mut self.spin, target)
                    .map_or(Rotor::IDENTITY, rotor);
                self.top.coast(&mut self.spin, dt, |cos, sin| {
                    turn *= rotor((cos, sin));
                });
                self.rotation = (self.rotation * turn).normalized();
            }

            /// The body at a `pose` measured from its present centre, after a `change` in its
            /// `central_body_velocity`, which is `velocity`.
            #[inline]
            fn displaced(
                &self,
                pose: Motor<T>,
                velocity: Bivector<T>,
                change: Bivector<T>,
            ) -> Self {
                let (mut body, pose) = (*self, pose.normalized());
                body.rotation = pose.rotor_part();
                body.center
                    .push(__vector::lift(pose.transform(Position::ORIGIN).coords()));
                // Only changes cross between frames, as the rounding of a round trip would add up.
                let [linear, gain] =
                    [velocity, change].map(|state| Direction::from_array(state.linear_velocity()));
                let gain = body.rotation.transform(linear + gain) - self.rotation.transform(linear);
                body.velocity.push(__vector::lift(gain.coords()));
                let angular = __vector::Screw::from_velocity(change.to_array()).angular;
                body.spin = __vector::add(self.spin, self.top.to_principal(angular));
                body.heading = None;
                body
            }
        }
    };
}
