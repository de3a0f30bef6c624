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
            ///
            /// A step that turns by more than half a radian is taken in pieces where that matters.
            /// Past some 10,000 radians they may run out, which leaves a state that is not finite.
            #[inline]
            pub fn step(&mut self, dt: T) {
                let outcome = self.applied_step(dt);
                self.spoil_unless(outcome);
            }

            /// The same as `step`, with one more `force` that depends on the state.
            ///
            /// `force` gets a trial state and the time since the start of the step, and gives a
            /// line in the world frame. It is called twice for each piece of the step. The method
            /// is of second order, and symplectic if the force comes from a potential.
            pub fn step_with(&mut self, dt: T, force: impl FnMut(&Self, T) -> Line<T>) {
                let outcome = self.symplectic_step(dt, force);
                self.spoil_unless(outcome);
            }

            /// Advances by `dt` with the classical Runge-Kutta method on the Euler equations
            /// `g' = g w` and `A(w') = 2 A(w) × w + force`, and then normalises the motor. It takes
            /// them about the centre of mass, which moves in the world frame.
            ///
            /// It is of fourth order under any force, but angular momentum and energy drift.
            ///
            /// A step that turns by more than a quarter of a radian is taken in pieces. Past 8,192
            /// radians they run out, which leaves a state that is not finite.
            pub fn step_rk4(&mut self, dt: T) {
                self.step_rk4_with(dt, |_, _| Line::ZERO);
            }

            /// The same as `step_rk4`, with one more `force` as in `step_with`. It is called four
            /// times for each piece of the step.
            pub fn step_rk4_with(&mut self, dt: T, force: impl FnMut(&Self, T) -> Line<T>) {
                let outcome = self.runge_kutta_step(dt, force);
                self.spoil_unless(outcome);
            }

            /// The same as `step`.
            ///
            /// # Errors
            ///
            /// If `dt` is not finite, the body turns too far, or its state overflows. The body is
            /// then unchanged.
            pub fn try_step(&mut self, dt: T) -> Result<(), Error> {
                self.attempt_step(dt, |_, _| Line::ZERO, |body, _| body.applied_step(dt))
            }

            /// The same as `step_with`.
            ///
            /// # Errors
            ///
            /// As for `try_step`, or if the force is not finite. The body is then unchanged.
            pub fn try_step_with(
                &mut self,
                dt: T,
                force: impl FnMut(&Self, T) -> Line<T>,
            ) -> Result<(), Error> {
                self.attempt_step(dt, force, |body, force| body.symplectic_step(dt, force))
            }

            /// The same as `step_rk4`.
            ///
            /// # Errors
            ///
            /// As for `try_step`. The body is then unchanged.
            pub fn try_step_rk4(&mut self, dt: T) -> Result<(), Error> {
                self.try_step_rk4_with(dt, |_, _| Line::ZERO)
            }

            /// The same as `step_rk4_with`.
            ///
            /// # Errors
            ///
            /// As for `try_step`, or if the force is not finite. The body is then unchanged.
            pub fn try_step_rk4_with(
                &mut self,
                dt: T,
                force: impl FnMut(&Self, T) -> Line<T>,
            ) -> Result<(), Error> {
                self.attempt_step(dt, force, |body, force| body.runge_kutta_step(dt, force))
            }

            /// Attempts a `step`, and blames the force if it was the first thing not to be finite.
            fn attempt_step(
                &mut self,
                dt: T,
                mut force: impl FnMut(&Self, T) -> Line<T>,
                step: impl FnOnce(&mut Self, &mut dyn FnMut(&Self, T) -> Line<T>) -> Result<(), Error>,
            ) -> Result<(), Error> {
                let mut blame = None;
                let mut watched = |body: &Self, time| {
                    let line = force(body, time);
                    if !line.is_finite() && body.is_finite() {
                        blame = Some(Error::NotFinite { what: "the force" });
                    }
                    line
                };
                let mut stepped = Ok(());
                let outcome = self.attempt(&[dt], "the time step", |body| {
                    let outcome = step(body, &mut watched);
                    // A centre that overflows takes the torque, and so the spin, with it.
                    if $crate::__private::vector::all_finite(&body.center.value) {
                        stepped = outcome;
                    }
                    body.spoil_unless(outcome);
                });
                outcome.map_err(|error| match error {
                    Error::Overflow { .. } => blame.or(stepped.err()).unwrap_or(error),
                    _ => error,
                })
            }

            /// A step that failed must not leave a plausible state.
            #[inline]
            fn spoil_unless(&mut self, outcome: Result<(), Error>) {
                if outcome.is_err() {
                    let nan = T::from_f64(f64::NAN);
                    (self.rotation, self.spin) = (self.rotation * nan, [nan; 3]);
                    [self.center, self.velocity] = [__vector::Total::new([nan; 3]); 2];
                }
            }

            #[inline]
            fn applied_step(&mut self, dt: T) -> Result<(), Error> {
                match self.central_force {
                    None => self.coast(dt),
                    Some(load) => self.loaded_step(dt, load),
                }
            }

            fn loaded_step(&mut self, dt: T, load: __vector::Screw<T>) -> Result<(), Error> {
                if self.top.feels_its_turn(load.angular) {
                    return self.symplectic_step(dt, |_, _| Line::ZERO);
                }
                self.central_force = None;
                self.kicked(dt, |_| load)
            }

            fn symplectic_step(
                &mut self,
                dt: T,
                mut force: impl FnMut(&Self, T) -> Line<T>,
            ) -> Result<(), Error> {
                use __mechanics::rigid::{SYMPLECTIC_TURN, in_pieces};
                in_pieces(self, dt, SYMPLECTIC_TURN, |body| body.spin, |body, start, dt| {
                    let middle = start + dt * T::from_f64(0.5);
                    body.kicked(dt, |body| body.central_load(force(body, middle)))
                })?;
                self.central_force = None;
                Ok(())
            }

            fn runge_kutta_step(
                &mut self,
                dt: T,
                mut force: impl FnMut(&Self, T) -> Line<T>,
            ) -> Result<(), Error> {
                use __mechanics::rigid::{RUNGE_KUTTA_TURN, in_pieces};
                in_pieces(self, dt, RUNGE_KUTTA_TURN, |body| body.spin, |body, start, dt| {
                    body.runge_kutta(dt, |body, time| body.central_load(force(body, start + time)));
                    Ok(())
                })?;
                self.central_force = None;
                Ok(())
            }

            /// Coasts, with the whole impulse of the `load` at half time.
            #[inline]
            fn kicked(
                &mut self,
                dt: T,
                mut load: impl FnMut(&Self) -> __vector::Screw<T>,
            ) -> Result<(), Error> {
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
                let gain = $crate::__private::vector::scaled(__vector::lift(self.gravity), dt);
                let mean =
                    $crate::__private::vector::add(self.velocity.value, $crate::__private::vector::scaled(gain, T::from_f64(0.5)));
                self.center.push($crate::__private::vector::scaled(mean, dt));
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

            /// In the body's frame the linear velocity would turn with the spin, and so share its error.
            #[inline]
            fn runge_kutta(&mut self, dt: T, mut load: impl FnMut(&Self, T) -> __vector::Screw<T>) {
                use __mechanics::rigid::{Change, rotor};
                let changed = |change: Change<T, Rotor<T>>| {
                    let (mut body, rotation) = (*self, self.rotation + change.rotation);
                    body.rotation = rotation.normalized();
                    (body.spin, body.heading) = ($crate::__private::vector::add(self.spin, change.spin), None);
                    body.center.push(change.center);
                    body.velocity.push(change.velocity);
                    (body, rotation)
                };
                let change = Change::over(dt, Rotor::ZERO, |change, time| {
                    let (body, rotation) = changed(change);
                    let (acceleration, spin) = body.response(load(&body, time));
                    let half_turn = $crate::__private::vector::scaled(body.top.to_body(body.spin), dt * T::from_f64(0.5));
                    Change {
                        rotation: rotation * Rotor::from_array(rotor(T::ZERO, half_turn)),
                        spin: $crate::__private::vector::add(body.top.wobble(body.spin, dt), $crate::__private::vector::scaled(spin, dt)),
                        center: $crate::__private::vector::scaled(body.velocity.value, dt),
                        velocity: $crate::__private::vector::scaled($crate::__private::vector::add(acceleration, __vector::lift(body.gravity)), dt),
                    }
                });
                *self = changed(change).0;
            }
        }
    };
}
