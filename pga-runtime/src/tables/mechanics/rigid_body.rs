//! `RigidBody`, which wraps the generic `Body`.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_rigid_body {
    (plane) => { $crate::__pga_rigid_body! { @vectors angular: T => angular } };
    (space) => {
        $crate::__pga_rigid_body! { @vectors angular: impl Into<Direction<T>> => angular.into().coords() }
        impl<T: Float> RigidBody<T> {
            /// `angular_velocity`, as a `Direction`.
            #[inline] #[must_use]
            pub fn angular_velocity_vector(&self) -> Direction<T> { self.angular_velocity().into() }
        }
    };
    (@vectors $angular:ident: $given:ty => $entries:expr) => {
        impl<T: Float> RigidBody<T> {
            /// `linear_velocity`, as a `Direction`.
            #[inline] #[must_use]
            pub fn linear_velocity_vector(&self) -> Direction<T> { self.linear_velocity().into() }
            /// `set_velocity`, with a `Direction` for each vector.
            pub fn set_velocity_vectors(&mut self, $angular: $given, linear: impl Into<Direction<T>>) { self.set_velocity($entries, linear.into().coords()); }
            /// The same as `set_velocity_vectors`.
            ///
            /// # Errors
            ///
            /// If a velocity is not finite. The body is then unchanged.
            pub fn try_set_velocity_vectors(&mut self, $angular: $given, linear: impl Into<Direction<T>>) -> Result<(), Error> {
                self.try_set_velocity($entries, linear.into().coords())
            }
        }
    };
    ($n:tt, $angular:ty) => {
        /// A rigid body in motion, under gravity, forces and impulses.
        ///
        /// Its `Inertia` is in the body's frame, which `pose` carries into the world. All else is
        /// in the world frame unless its name says otherwise.
        ///
        /// Input that is not finite makes the state so too. Each `try_` method refuses such input
        /// and leaves the body as it was.
        #[doc = self::example!(RigidBody)]
        #[derive(Clone, Copy, ::core::fmt::Debug, PartialEq)]
        pub struct RigidBody<T = f32> { body: Body<T, Space<T>, $n> }

        impl<T: Float> RigidBody<T> {
            /// A body at rest at the identity pose, with no gravity.
            ///
            /// A point or a thin rod is allowed. About an axis with no moment it keeps the spin
            /// that it is given, and ignores torque.
            #[must_use]
            pub fn new(inertia: Inertia<T>) -> Self { Self { body: Body::new(inertia.0) } }
            /// The inertia, in the body's frame.
            #[inline] #[must_use]
            pub fn inertia(&self) -> Inertia<T> { Inertia(self.body.mass()) }
            /// The unit motor from the body's frame to the world.
            #[inline] #[must_use]
            pub fn pose(&self) -> Motor<T> { self.body.pose() }
            /// Where the centre of mass is in the world.
            #[inline] #[must_use]
            pub fn center(&self) -> [T; $n] { self.body.center() }
            /// The angular velocity, in the world frame.
            #[inline] #[must_use]
            pub fn angular_velocity(&self) -> $angular { self.body.angular_velocity() }
            /// The velocity of the centre of mass, in the world frame.
            #[inline] #[must_use]
            pub fn linear_velocity(&self) -> [T; $n] { self.body.linear_velocity() }
            /// The velocity state in the world frame. Its `velocity_of` gives the velocity of any point.
            #[inline] #[must_use]
            pub fn world_velocity(&self) -> Bivector<T> { self.body.world_velocity() }
            /// The velocity state in the body's frame.
            #[inline] #[must_use]
            pub fn body_velocity(&self) -> Bivector<T> { self.body.body_velocity() }
            /// The momentum in the world frame: linear momentum as the direction, and angular
            /// momentum about the origin as the moment.
            #[inline] #[must_use]
            pub fn momentum(&self) -> Line<T> { self.body.momentum() }
            /// The kinetic energy, of translation and rotation together.
            #[inline] #[must_use]
            pub fn energy(&self) -> T { self.body.energy() }
            /// The acceleration of gravity.
            #[inline] #[must_use]
            pub fn gravity(&self) -> [T; $n] { self.body.gravity() }
            /// Whether no part of the state is infinite or NaN.
            #[must_use]
            pub fn is_finite(&self) -> bool { self.body.is_finite() }
            /// Puts the body at `pose`, which it normalises. The angular velocity and the velocity
            /// of the centre of mass stay as they are in the world.
            pub fn set_pose(&mut self, pose: Motor<T>) { self.body.set_pose(pose); }
            /// Sets the angular velocity and the velocity of the centre of mass, both in the world frame.
            pub fn set_velocity(&mut self, angular: $angular, linear: [T; $n]) { self.body.set_velocity(angular, linear); }
            /// Sets the acceleration of gravity, which acts in every step.
            pub fn set_gravity(&mut self, acceleration: [T; $n]) { self.body.set_gravity(acceleration); }
            /// Adds a force or a couple to those that act during the next step, which then drops them.
            ///
            /// Its vector and its present torque about the centre of mass are held steady. For a
            /// force that follows the body, use `step_with`.
            pub fn apply_force(&mut self, force: Line<T>) { self.body.apply_force(force); }
            /// Adds `impulse`, made as a force or a couple is, to the momentum at once.
            pub fn apply_impulse(&mut self, impulse: Line<T>) { self.body.apply_impulse(impulse); }
            /// The same as `set_pose`.
            ///
            /// # Errors
            ///
            /// If the pose is not finite or its norm is zero. The body is then unchanged.
            pub fn try_set_pose(&mut self, pose: Motor<T>) -> Result<(), Error> {
                self.body.try_set_pose(pose, Motor::try_normalized)
            }
            /// The same as `set_velocity`.
            ///
            /// # Errors
            ///
            /// If a velocity is not finite. The body is then unchanged.
            pub fn try_set_velocity(&mut self, angular: $angular, linear: [T; $n]) -> Result<(), Error> {
                self.body.try_set_velocity(angular, linear)
            }
            /// The same as `set_gravity`.
            ///
            /// # Errors
            ///
            /// If the acceleration is not finite. The body is then unchanged.
            pub fn try_set_gravity(&mut self, acceleration: [T; $n]) -> Result<(), Error> {
                self.body.try_set_gravity(acceleration)
            }
            /// The same as `apply_force`.
            ///
            /// # Errors
            ///
            /// If the force is not finite. The body is then unchanged.
            pub fn try_apply_force(&mut self, force: Line<T>) -> Result<(), Error> { self.body.try_apply_force(force) }
            /// The same as `apply_impulse`.
            ///
            /// # Errors
            ///
            /// If the impulse is not finite, or the new velocity overflows. The body is then unchanged.
            pub fn try_apply_impulse(&mut self, impulse: Line<T>) -> Result<(), Error> { self.body.try_apply_impulse(impulse) }
            /// Advances by the time `dt`, which may be negative, under gravity and the applied forces.
            ///
            /// The method is symplectic: a free body keeps its momentum to rounding, and its energy
            /// does not drift. It is of fourth order, or of second under applied forces. The path
            /// of the centre under gravity is exact, as is the turning of a free symmetric top.
            ///
            /// A step that turns by more than half a radian is taken in pieces where that matters.
            /// Past some 10,000 radians they may run out, which leaves a state that is not finite.
            #[doc = self::example!(RigidBody::step)]
            #[inline]
            pub fn step(&mut self, dt: T) { self.body.step(dt); }
            /// The same as `step`, with one more `force` that depends on the state.
            ///
            /// `force` gets a trial state and the time since the start of the step, and gives a
            /// line in the world frame. It is called twice for each piece of the step. The method
            /// is of second order, and symplectic if the force comes from a potential.
            pub fn step_with(&mut self, dt: T, mut force: impl FnMut(&Self, T) -> Line<T>) {
                self.body.step_with(dt, |&body, time| force(&Self { body }, time));
            }
            /// Advances by `dt` with the classical Runge-Kutta method on the Euler equations
            /// `g' = g w` and `A(w') = 2 A(w) × w + force`, and then normalises the motor. It takes
            /// them about the centre of mass, which moves in the world frame.
            ///
            /// It is of fourth order under any force, but angular momentum and energy drift.
            ///
            /// A step that turns by more than a quarter of a radian is taken in pieces. Past 8,192
            /// radians they run out, which leaves a state that is not finite.
            pub fn step_rk4(&mut self, dt: T) { self.body.step_rk4(dt); }
            /// The same as `step_rk4`, with one more `force` as in `step_with`. It is called four
            /// times for each piece of the step.
            pub fn step_rk4_with(&mut self, dt: T, mut force: impl FnMut(&Self, T) -> Line<T>) {
                self.body.step_rk4_with(dt, |&body, time| force(&Self { body }, time));
            }
            /// The same as `step`.
            ///
            /// # Errors
            ///
            /// If `dt` is not finite, the body turns too far, or its state overflows. The body is
            /// then unchanged.
            pub fn try_step(&mut self, dt: T) -> Result<(), Error> { self.body.try_step(dt) }
            /// The same as `step_with`.
            ///
            /// # Errors
            ///
            /// As for `try_step`, or if the force is not finite. The body is then unchanged.
            pub fn try_step_with(&mut self, dt: T, mut force: impl FnMut(&Self, T) -> Line<T>) -> Result<(), Error> {
                self.body.try_step_with(dt, |&body, time| force(&Self { body }, time))
            }
            /// The same as `step_rk4`.
            ///
            /// # Errors
            ///
            /// As for `try_step`. The body is then unchanged.
            pub fn try_step_rk4(&mut self, dt: T) -> Result<(), Error> { self.body.try_step_rk4_with(dt, |_, _| Line::ZERO) }
            /// The same as `step_rk4_with`.
            ///
            /// # Errors
            ///
            /// As for `try_step`, or if the force is not finite. The body is then unchanged.
            pub fn try_step_rk4_with(&mut self, dt: T, mut force: impl FnMut(&Self, T) -> Line<T>) -> Result<(), Error> {
                self.body.try_step_rk4_with(dt, |&body, time| force(&Self { body }, time))
            }
        }
    };
}
