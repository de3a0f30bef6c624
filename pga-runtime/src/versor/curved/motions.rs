//! Rotations, translations and screws of a curved space.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_curved_motions {
    (2) => {
        $crate::__pga_curved_motions! { @common
            /// The anticlockwise turn by `angle` radians about `center`, which may have any weight.
            |center| center * T::select(center.weight().less_than(T::ZERO), -T::ONE, T::ONE)
        }
    };
    (3) => {
        $crate::__pga_curved_motions! { @common
            /// The right-handed turn by `angle` radians about `axis`, which need not be normalised.
            |axis| axis
        }
        $crate::__pga_curved_motions! { @between Line }

        impl<T: Real> Motor<T> {
            /// The right-handed turn by `angle` radians about `axis`, with a slide of `distance` along it.
            ///
            /// Not finite for an axis that is zero or outside the space; see `try_screw`.
            #[inline]
            #[must_use]
            pub fn screw(axis: Line<T>, angle: T, distance: T) -> Self {
                Self::rotation(axis, angle) * Self::translation_along(axis, distance)
            }

            /// The right-handed turn by `angle` radians about `axis`, with a slide of `distance` along it.
            ///
            /// # Errors
            ///
            /// If the axis is zero or outside the space, an input is not finite, or the result overflows.
            pub fn try_screw(axis: Line<T>, angle: T, distance: T) -> Result<Self, Error> {
                $crate::__private::arrays::representable(Self::try_rotation(axis, angle)? * Self::try_translation_along(axis, distance)?)
            }
        }
    };
    ($n:tt) => {
        $crate::__pga_curved_motions! { @common
            /// The turn by `angle` radians about `axis`. About the meet `a ^ b` of two hyperplanes,
            /// it turns the normal of `a` toward that of `b`.
            |axis| axis
        }
    };
    (@common $(#[$doc:meta])* |$axis:ident| $oriented:expr) => {
        impl<T: Real> Motor<T> {
            $(#[$doc])*
            ///
            /// Not finite about what is zero or outside the space; see `try_rotation`.
            #[inline]
            #[must_use]
            pub fn rotation($axis: Bivector<T>, angle: T) -> Self {
                ($crate::__private::versor::curved::measure::unit($oriented) * (angle * T::from_f64(-0.5))).exp()
            }

            $(#[$doc])*
            ///
            /// # Errors
            ///
            /// If an input is not finite, or the first is zero or outside the space.
            pub fn try_rotation($axis: Bivector<T>, angle: T) -> Result<Self, Error> {
                $crate::__private::versor::curved::measure::require_inside($axis, concat!("the ", stringify!($axis)))?;
                $crate::__private::norm::require_finite(&[angle], "the angle")?;
                $crate::__private::arrays::representable(Self::rotation($axis, angle))
            }

            /// The slide by `distance` along `line`. Along `p & q` it moves `p` toward `q`.
            ///
            /// Points off the line move less far in elliptic space, and farther in hyperbolic space.
            /// Not finite for a line that is zero or outside the space; see `try_translation_along`.
            #[inline]
            #[must_use]
            pub fn translation_along(line: Line<T>, distance: T) -> Self {
                let line = $crate::__private::versor::curved::measure::unit(line);
                (line.reverse().polar() * (distance * T::from_f64(-0.5))).exp()
            }

            /// The slide by `distance` along `line`.
            ///
            /// # Errors
            ///
            /// If the line is zero or outside the space, an input is not finite, or the result overflows.
            pub fn try_translation_along(line: Line<T>, distance: T) -> Result<Self, Error> {
                $crate::__private::versor::curved::measure::require_inside(line, "the line")?;
                $crate::__private::norm::require_finite(&[distance], "the distance")?;
                $crate::__private::arrays::representable(Self::translation_along(line, distance))
            }
        }

        $crate::__pga_between! { @function Motor
            /// The motion that carries `a` onto `b`, whatever their weights.
            ///
            /// Points give the shortest slide, planes the turn about their meet, and lines the screw
            /// about their common normal. Orientation counts, but for the sign of a point's weight.
            ///
            /// # Errors
            ///
            /// If an element is zero, not finite, or outside the space.
        }
        $crate::__pga_curved_motions! { @between Point Vector }
    };
    (@between $($name:ident)*) => {$(
        impl<T: Float> $crate::Between<$name<T>> for Motor<T> {
            fn between(a: $name<T>, b: $name<T>) -> Result<Self, Error> {
                $crate::__private::versor::curved::between::motor::<T, _, Self, Multivector<T>, _, _, _>(a, b)
            }
        }
    )*};
}
