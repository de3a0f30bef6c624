//! `RigidBody`: its state, and how to read and set it.
//!
//! The state is kept about the centre of mass, where translation and rotation separate, so
//! that distance from the origin costs the rotation no digits. *Central* values are measured
//! from that centre.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_rigid_body {
    ($n:tt $angular:ty) => {
        /// A rigid body in motion, under gravity, forces and impulses.
        ///
        /// Its `Inertia` is in the body's frame, which `pose` carries into the world. All else is
        /// in the world frame unless its name says otherwise.
        ///
        /// Input that is not finite makes the state so too. Each `try_` method refuses such input
        /// and leaves the body as it was.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub struct RigidBody<T = f32> {
            inertia: Inertia<T>,
            top: __mechanics::rigid::Top<T>,
            rotation: Rotor<T>,
            spin: [T; 3],
            // The heading of the spin in the world, from the first step after it was last changed.
            heading: Option<[T; 3]>,
            center: __vector::Total<T>,
            velocity: __vector::Total<T>,
            gravity: [T; $n],
            central_force: Option<__vector::Screw<T>>,
        }

        impl<T: Float> RigidBody<T> {
            /// A body at rest at the identity pose, with no gravity.
            ///
            /// A point or a thin rod is allowed. About an axis with no moment it keeps the spin
            /// that it is given, and ignores torque.
            #[must_use]
            pub fn new(inertia: Inertia<T>) -> Self {
                Self {
                    inertia,
                    top: __mechanics::rigid::Top::new(&inertia.0, $n),
                    rotation: Rotor::IDENTITY,
                    spin: [T::ZERO; 3],
                    heading: None,
                    center: __vector::Total::new(inertia.0.center),
                    velocity: __vector::Total::new([T::ZERO; 3]),
                    gravity: [T::ZERO; $n],
                    central_force: None,
                }
            }

            /// The inertia, in the body's frame.
            #[inline]
            #[must_use]
            pub fn inertia(&self) -> Inertia<T> {
                self.inertia
            }

            /// The unit motor from the body's frame to the world.
            #[inline]
            #[must_use]
            pub fn pose(&self) -> Motor<T> {
                let turned = self
                    .rotation
                    .transform(Direction::from_array(self.inertia.center()));
                Translator::translation(Direction::from_array(self.center()) - turned)
                    * self.rotation
            }

            /// Where the centre of mass is in the world.
            #[inline]
            #[must_use]
            pub fn center(&self) -> [T; $n] {
                __vector::lower(self.center.value)
            }

            /// The angular velocity, in the world frame.
            #[inline]
            #[must_use]
            pub fn angular_velocity(&self) -> $angular {
                __vector::Angular::<T>::lower(Self::turned(
                    self.rotation,
                    self.top.to_body(self.spin),
                ))
            }

            /// The velocity of the centre of mass, in the world frame.
            #[inline]
            #[must_use]
            pub fn linear_velocity(&self) -> [T; $n] {
                __vector::lower(self.velocity.value)
            }

            /// The velocity state in the world frame. Its `velocity_of` gives the velocity of any point.
            #[inline]
            #[must_use]
            pub fn world_velocity(&self) -> Bivector<T> {
                Bivector::from_velocity_at(
                    self.angular_velocity(),
                    self.linear_velocity(),
                    self.center(),
                )
            }

            /// The velocity state in the body's frame.
            #[inline]
            #[must_use]
            pub fn body_velocity(&self) -> Bivector<T> {
                let linear = Direction::from_array(self.linear_velocity());
                Bivector::from_velocity_at(
                    __vector::Angular::<T>::lower(self.top.to_body(self.spin)),
                    self.rotation.reverse().transform(linear).coords(),
                    self.inertia.center(),
                )
            }

            /// The momentum in the world frame: linear momentum as the direction, and angular
            /// momentum about the origin as the moment.
            #[inline]
            #[must_use]
            pub fn momentum(&self) -> Line<T> {
                let about_center = Self::turned(self.rotation, self.top.momentum(self.spin));
                self.as_particle().momentum()
                    + Line::couple(__vector::Angular::<T>::lower(about_center))
            }

            /// The kinetic energy, of translation and rotation together.
            #[inline]
            #[must_use]
            pub fn energy(&self) -> T {
                self.as_particle().energy() + self.top.energy(self.spin)
            }

            /// The acceleration of gravity.
            #[inline]
            #[must_use]
            pub fn gravity(&self) -> [T; $n] {
                self.gravity
            }

            /// Whether no part of the state is infinite or NaN.
            #[must_use]
            pub fn is_finite(&self) -> bool {
                let load = self.central_force.map(|load| [load.angular, load.linear]);
                let vectors = [
                    self.spin,
                    self.center.value,
                    self.velocity.value,
                    __vector::lift(self.gravity),
                ];
                $crate::__private::vector::all_finite(vectors.as_flattened())
                    && self.rotation.is_finite()
                    && load.is_none_or(|load| {
                        $crate::__private::vector::all_finite(load.as_flattened())
                    })
            }

            /// Puts the body at `pose`, which it normalises. The angular velocity and the velocity
            /// of the centre of mass stay as they are in the world.
            pub fn set_pose(&mut self, pose: Motor<T>) {
                let (pose, angular) = (pose.normalized(), self.angular_velocity());
                let center = pose.transform(Position::from_array(self.inertia.center()));
                self.center = __vector::Total::new(__vector::lift(center.coords()));
                self.rotation = pose.rotor_part();
                self.set_velocity(angular, self.linear_velocity());
            }

            /// Sets the angular velocity and the velocity of the centre of mass, both in the world frame.
            pub fn set_velocity(&mut self, angular: $angular, linear: [T; $n]) {
                let angular = Self::turned(
                    self.rotation.reverse(),
                    __vector::Angular::<T>::lift(angular),
                );
                (self.spin, self.heading) = (self.top.to_principal(angular), None);
                self.velocity = __vector::Total::new(__vector::lift(linear));
            }

            /// Sets the acceleration of gravity, which acts in every step.
            pub fn set_gravity(&mut self, acceleration: [T; $n]) {
                self.gravity = acceleration;
            }

            /// Adds a force or a couple to those that act during the next step, which then drops them.
            ///
            /// Its vector and its present torque about the centre of mass are held steady. For a
            /// force that follows the body, use `step_with`.
            pub fn apply_force(&mut self, force: Line<T>) {
                self.central_force = Some(self.central_load(force));
            }

            /// Adds `impulse`, made as a force or a couple is, to the momentum at once.
            pub fn apply_impulse(&mut self, impulse: Line<T>) {
                self.kick(self.central(impulse), T::ONE);
            }

            /// The same as `set_pose`.
            ///
            /// # Errors
            ///
            /// If the pose is not finite or its norm is zero. The body is then unchanged.
            pub fn try_set_pose(&mut self, pose: Motor<T>) -> Result<(), Error> {
                $crate::__private::vector::require_finite(&pose.to_array(), "the pose")?;
                let pose = pose.try_normalized()?;
                self.attempt(&[], "the pose", |body| body.set_pose(pose))
            }

            /// The same as `set_velocity`.
            ///
            /// # Errors
            ///
            /// If a velocity is not finite. The body is then unchanged.
            pub fn try_set_velocity(
                &mut self,
                angular: $angular,
                linear: [T; $n],
            ) -> Result<(), Error> {
                $crate::__private::vector::require_finite(
                    &__vector::Angular::<T>::lift(angular),
                    "the angular velocity",
                )?;
                self.attempt(&linear, "the linear velocity", |body| {
                    body.set_velocity(angular, linear)
                })
            }

            /// The same as `set_gravity`.
            ///
            /// # Errors
            ///
            /// If the acceleration is not finite. The body is then unchanged.
            pub fn try_set_gravity(&mut self, acceleration: [T; $n]) -> Result<(), Error> {
                self.attempt(&acceleration, "gravity", |body| {
                    body.set_gravity(acceleration)
                })
            }

            /// The same as `apply_force`.
            ///
            /// # Errors
            ///
            /// If the force is not finite. The body is then unchanged.
            pub fn try_apply_force(&mut self, force: Line<T>) -> Result<(), Error> {
                self.attempt(&force.to_array(), "the force", |body| {
                    body.apply_force(force)
                })
            }

            /// The same as `apply_impulse`.
            ///
            /// # Errors
            ///
            /// If the impulse is not finite, or the new velocity overflows. The body is then unchanged.
            pub fn try_apply_impulse(&mut self, impulse: Line<T>) -> Result<(), Error> {
                self.attempt(&impulse.to_array(), "the impulse", |body| {
                    body.apply_impulse(impulse)
                })
            }

            /// Makes a `change` only if its `input` and its outcome are finite.
            fn attempt(
                &mut self,
                input: &[T],
                what: &'static str,
                change: impl FnOnce(&mut Self),
            ) -> Result<(), Error> {
                $crate::__private::vector::require_finite(input, what)?;
                let mut changed = *self;
                change(&mut changed);
                if !changed.is_finite() {
                    return Err(if self.is_finite() {
                        Error::Overflow {
                            what: "the resulting state of the body",
                        }
                    } else {
                        Error::NotFinite {
                            what: "the state of the body",
                        }
                    });
                }
                *self = changed;
                Ok(())
            }

            #[inline]
            fn turned(rotation: Rotor<T>, angular: [T; 3]) -> [T; 3] {
                let couple =
                    rotation.transform(Line::couple(__vector::Angular::<T>::lower(angular)));
                __vector::Screw::from_force(couple.to_array()).angular
            }

            #[inline]
            fn as_particle(&self) -> Particle<T> {
                Particle::new(self.inertia.mass(), self.center(), self.linear_velocity())
            }

            #[inline]
            fn central(&self, line: Line<T>) -> __vector::Screw<T> {
                __vector::Screw::from_force(line.to_array()).about(self.center.value)
            }

            /// `force` and the forces applied so far.
            #[inline]
            fn central_load(&self, force: Line<T>) -> __vector::Screw<T> {
                let load = self.central(force);
                self.central_force.map_or(load, |applied| __vector::Screw {
                    angular: $crate::__private::vector::add(load.angular, applied.angular),
                    linear: $crate::__private::vector::add(load.linear, applied.linear),
                })
            }

            /// The rates at which a central `load` changes the linear velocity and the spin.
            #[inline]
            fn response(&self, load: __vector::Screw<T>) -> ([T; 3], [T; 3]) {
                let torque = Self::turned(self.rotation.reverse(), load.angular);
                (
                    $crate::__private::vector::divide(load.linear, self.inertia.mass()),
                    self.top.spin(torque),
                )
            }

            #[inline]
            fn kick(&mut self, central_load: __vector::Screw<T>, duration: T) {
                let (acceleration, gain) = self.response(central_load);
                self.velocity
                    .push($crate::__private::vector::scaled(acceleration, duration));
                self.spin = $crate::__private::vector::add(
                    self.spin,
                    $crate::__private::vector::scaled(gain, duration),
                );
                self.heading = None;
            }
        }
    };
}
