//! Velocity states, the frames that a pose relates, and null systems.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_velocities {
    (any) => {
        impl<T: Real> Bivector<T> {
            /// How fast the coefficients of `x` change as this velocity state carries it along:
            /// twice the commutator. Both must be in one frame.
            ///
            /// For a point it is a `Direction`: the point's velocity, times its weight.
            #[inline] #[must_use]
            pub fn velocity_of<X>(self, x: X) -> <Self as Commutator<X>>::Output where Self: Commutator<X> {
                roles::BivectorOps::velocity_of(self, x)
            }
        }
        impl<T: Real> Motor<T> {
            /// Takes `x`, such as a velocity state or a force, from the frame of a body at this
            /// pose to the world frame. It is `transform`.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit.
            #[inline] #[must_use] #[track_caller]
            pub fn body_to_world<X>(self, x: X) -> X where Self: Transform<X> { motion::Motion::body_to_world(self, x) }
            /// Takes `x` from the world frame to the frame of a body at this pose.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit.
            #[inline] #[must_use] #[track_caller]
            pub fn world_to_body<X>(self, x: X) -> X where Self: Transform<X> { motion::Motion::world_to_body(self, x) }
            /// The pose after a time `dt` at a steady `velocity` state, given in the body's frame.
            ///
            /// It is exact for any `dt`, and normalised.
            #[inline] #[must_use]
            pub fn step_body(self, velocity: Bivector<T>, dt: T) -> Self { motion::Motion::step_body(self, velocity, dt) }
            /// The pose after a time `dt` at a steady `velocity` state, given in the world frame.
            ///
            /// It is exact for any `dt`, and normalised.
            #[inline] #[must_use]
            pub fn step_world(self, velocity: Bivector<T>, dt: T) -> Self { motion::Motion::step_world(self, velocity, dt) }
            /// The steady velocity state, in the body's frame, that reaches `target` in one unit
            /// of time, the short way round. Divide it by the time that you have.
            #[inline] #[must_use]
            pub fn body_velocity_to(self, target: Self) -> Bivector<T> { motion::Motion::body_velocity_to(self, target) }
            /// The steady velocity state, in the world frame, that reaches `target` in one unit
            /// of time, the short way round. Divide it by the time that you have.
            #[inline] #[must_use]
            pub fn world_velocity_to(self, target: Self) -> Bivector<T> { motion::Motion::world_velocity_to(self, target) }
        }
    };
    (turning $n:tt, $angular:ty) => {
        impl<T: Real> angular::Turning<$n> for Space<T> {
            type Angular = $angular;
            #[inline] fn dual(line: Line<T>) -> Bivector<T> { line.dual() }
            #[inline] fn undual(bivector: Bivector<T>) -> Line<T> { bivector.undual() }
        }
        impl<T: Real> Bivector<T> {
            /// The velocity state that turns at `angular` radians per unit of time, right-handed or
            /// anticlockwise, and moves the point at the origin at `linear`.
            ///
            /// In any dimension, `angular` has an entry for each blade without `e0`, in their order.
            /// That of `e12` turns x toward y.
            ///
            /// `(state * t).exp()` is the motion after a time `t`, so it holds `-1/2` of each.
            #[inline] #[must_use]
            pub fn from_velocity(angular: $angular, linear: [T; $n]) -> Self { kinematics::state::<Space<T>, _>(angular, linear) }
            /// The velocity state that turns at `angular` and moves the finite `point` at `linear`.
            #[inline] #[must_use]
            pub fn from_velocity_at(angular: $angular, linear: [T; $n], point: impl Into<Point<T>>) -> Self {
                kinematics::state_at::<Space<T>, _>(angular, linear, point.into())
            }
            /// The angular velocity of this velocity state.
            #[inline] #[must_use]
            pub fn angular_velocity(self) -> $angular { kinematics::velocities::<Space<T>, _>(self).0 }
            /// The velocity that this velocity state gives the point at the origin.
            #[inline] #[must_use]
            pub fn linear_velocity(self) -> [T; $n] { kinematics::velocities::<Space<T>, _>(self).1 }
        }
    };
    // Only in space is an angular velocity a vector.
    (vectors 3, $array:ty) => {
        $crate::__pga_velocities! { @vectors angular: impl Into<Direction<T>> => angular.into().coords() }
        impl<T: Real> Bivector<T> {
            /// `angular_velocity`, as a `Direction`.
            #[inline] #[must_use]
            pub fn angular_velocity_vector(self) -> Direction<T> { self.angular_velocity().into() }
        }
    };
    (vectors $n:tt, $angular:ty) => { $crate::__pga_velocities! { @vectors angular: $angular => angular } };
    (@vectors $angular:ident: $given:ty => $entries:expr) => {
        impl<T: Real> Bivector<T> {
            /// `from_velocity`, with a `Direction` for each vector.
            #[inline] #[must_use]
            pub fn from_velocity_vectors($angular: $given, linear: impl Into<Direction<T>>) -> Self { Self::from_velocity($entries, linear.into().coords()) }
            /// `from_velocity_at`, with a `Direction` for each vector.
            #[inline] #[must_use]
            pub fn from_velocity_vectors_at($angular: $given, linear: impl Into<Direction<T>>, point: impl Into<Point<T>>) -> Self {
                Self::from_velocity_at($entries, linear.into().coords(), point)
            }
            /// `linear_velocity`, as a `Direction`.
            #[inline] #[must_use]
            pub fn linear_velocity_vector(self) -> Direction<T> { self.linear_velocity().into() }
        }
    };
    (plane) => {
        impl<T: Scalar> Point<T> {
            /// The line through `point` along which a force does no work under this velocity
            /// state, `self & point`. The point moves along its normal. It is zero for a point at rest.
            #[inline] #[must_use]
            pub fn null_line(self, point: impl Into<Point<T>>) -> Line<T> { self & point.into() }
        }
    };
    (space) => {
        impl<T: Scalar> Line<T> {
            /// The plane of the lines through `point` along which a force does no work under this
            /// velocity state, `self & point`. The point moves along its normal. It is zero for a
            /// point at rest.
            #[inline] #[must_use]
            pub fn null_plane(self, point: impl Into<Point<T>>) -> Plane<T> { self & point.into() }
            /// The point of `plane` whose null plane it is, `self ^ plane`.
            ///
            /// It is ideal if the plane is parallel to the axis, and zero if the plane holds the
            /// axis of a pure rotation.
            #[inline] #[must_use]
            pub fn null_point(self, plane: Plane<T>) -> Point<T> { self ^ plane }
        }
    };
}
