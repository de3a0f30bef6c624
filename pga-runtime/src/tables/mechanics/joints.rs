//! The unit twists of joints.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_joints {
    (any) => {
        impl<T: Real> Bivector<T> {
            /// The velocity state of a joint that slides along `direction` at a speed of 1, so that
            /// `(twist * distance).exp()` is its motion. The direction need not be normalised.
            ///
            /// Not finite for a zero direction; see `try_prismatic_twist`.
            #[inline] #[must_use]
            pub fn prismatic_twist(direction: impl Into<Direction<T>>) -> Self { roles::BivectorOps::from_linear_velocity(direction.into().normalized()) }
            /// The same as `prismatic_twist`, where that is finite.
            ///
            /// # Errors
            ///
            /// If the direction is zero or not finite.
            #[inline]
            pub fn try_prismatic_twist(direction: impl Into<Direction<T>>) -> Result<Self, Error> {
                kinematics::checked_twist(direction.into(), "the direction", Self::prismatic_twist)
            }
        }
    };
    (plane) => {
        $crate::__pga_joints! { center: impl Into<Point<T>> => Point, Point::from(center.into().to_position()) * T::from_f64(-0.5) }
    };
    (space) => { $crate::__pga_joints! { about Line } };
    (about $axis:ident) => {
        $crate::__pga_joints! { axis: $axis<T> => $axis, roles::BivectorOps::from_axis_rate(axis, T::ONE) }
    };
    ($axis:ident: $given:ty => $name:ident, $twist:expr) => {
        impl<T: Real> $name<T> {
            #[doc = concat!("The velocity state of a joint that turns about `", stringify!($axis), "`, of any weight, at one radian per unit of time.")]
            ///
            /// `(twist * angle).exp()` is `Motor::rotation` by that angle. Not finite about what is
            /// ideal or zero; see `try_revolute_twist`.
            #[doc(alias = "screw_axis")]
            #[inline] #[must_use]
            pub fn revolute_twist($axis: $given) -> Self { $twist }
            /// The same as `revolute_twist`, where that is finite.
            ///
            /// # Errors
            ///
            #[doc = concat!("If `", stringify!($axis), "` is ideal, zero or not finite.")]
            #[inline]
            pub fn try_revolute_twist($axis: $given) -> Result<Self, Error> {
                kinematics::checked_twist::<T, Self, Self>($axis.into(), concat!("the ", stringify!($axis)), Self::revolute_twist)
            }
        }
    };
}
