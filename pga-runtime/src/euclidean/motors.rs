//! Rotations, translations and screws from whole angles and distances, and their normalisation.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_motors {
    (2) => {
        impl<T: Real> Motor<T> {
            /// The anticlockwise turn by `angle` radians about `center`, which may have any weight.
            ///
            /// Not finite for an ideal centre; see `try_rotation`.
            #[inline]
            #[must_use]
            pub fn rotation(center: impl Into<Point<T>>, angle: T) -> Self {
                let (sin, cos) = (angle * T::from_f64(-0.5)).sin_cos();
                center.into().to_position() * sin + cos
            }

            /// The anticlockwise turn by `angle` radians about `center`.
            ///
            /// # Errors
            ///
            /// If the centre is ideal, or an input is not finite.
            pub fn try_rotation(center: impl Into<Point<T>>, angle: T) -> Result<Self, Error> {
                $crate::__private::norm::require_finite(&[angle], "the angle")?;
                Ok(Self::rotation(center.into().try_to_position()?, angle))
            }
        }

        $crate::__pga_motors! { @translation |[x, y]| [y, -x] }
        $crate::__pga_motors! { @scaled Motor }
        $crate::__pga_motors! { @scaled Flector }
        $crate::__pga_motors! { @scaled Rotor }
    };
    (3) => {
        impl<T: Real> Motor<T> {
            /// The right-handed turn by `angle` radians about `axis`, which need not be normalised.
            ///
            /// The axis is a line, such as `point & direction`. For one through the origin,
            /// `Rotor::from_axis_angle` takes the direction alone.
            ///
            /// Not finite for an ideal or zero axis; see `try_rotation`.
            #[inline]
            #[must_use]
            pub fn rotation(axis: Line<T>, angle: T) -> Self {
                Self::turn_about(axis.unit_axis(), angle)
            }

            /// The right-handed turn by `angle` radians about `axis`, with a slide of `distance` along it.
            ///
            /// Not finite for an ideal or zero axis; see `try_screw`.
            #[inline]
            #[must_use]
            pub fn screw(axis: Line<T>, angle: T, distance: T) -> Self {
                let axis = axis.unit_axis();
                let half_slide = axis.polar() * (distance * T::from_f64(0.5));
                Self::turn_about(axis, angle) * half_slide.exp()
            }

            /// The right-handed turn by `angle` radians about `axis`.
            ///
            /// # Errors
            ///
            /// If the axis is ideal or zero, or an input is not finite.
            pub fn try_rotation(axis: Line<T>, angle: T) -> Result<Self, Error> {
                Self::try_screw(axis, angle, T::ZERO)
            }

            /// The right-handed turn by `angle` radians about `axis`, with a slide of `distance` along it.
            ///
            /// # Errors
            ///
            /// If the axis is ideal or zero, or an input is not finite.
            pub fn try_screw(axis: Line<T>, angle: T, distance: T) -> Result<Self, Error> {
                let screw = Self::screw(axis, angle, distance);
                $crate::__private::geometry::check::screw(screw, axis, angle, distance)
            }

            #[inline]
            fn turn_about(unit_axis: Line<T>, angle: T) -> Self {
                let (sin, cos) = (angle * T::from_f64(-0.5)).sin_cos();
                unit_axis * sin + cos
            }
        }

        impl<T: Real> Line<T> {
            /// The unit line about which this bivector turns, without its pitch.
            #[inline]
            fn unit_axis(self) -> Self {
                let unit = $crate::__private::range::unit_weight(self, Self::norm_squared);
                unit - unit * (unit.excess() * T::from_f64(0.5))
            }
        }

        $crate::__pga_motors! { @translation |[x, y, z]| [-x, -y, -z] }
        $crate::__pga_motors! { @constrained Motor }
        $crate::__pga_motors! { @constrained Flector }
        $crate::__pga_motors! { @scaled Rotor }
    };
    (@translation |$coords:pat_param| $blades:expr) => {
        impl<T: Real> Motor<T> {
            /// The translation by `offset`, a `Direction` or its coordinates.
            #[inline]
            #[must_use]
            pub fn translation(offset: impl Into<Direction<T>>) -> Self {
                Translator::translation(offset).into()
            }
        }

        impl<T: Real> Translator<T> {
            /// The translation by `offset`, a `Direction` or its coordinates.
            #[inline]
            #[must_use]
            pub fn translation(offset: impl Into<Direction<T>>) -> Self {
                let $coords = (offset.into() * T::from_f64(0.5)).coords();
                Self::from_array($blades)
            }
        }
    };
    // A versor whose product with its reverse is always a scalar.
    (@scaled $name:ident) => {
        impl<T: Real> $name<T> {
            /// The same motion with norm 1. Not finite if the norm is 0; see `try_normalized`.
            #[inline]
            #[must_use]
            pub fn normalized(self) -> Self {
                $crate::__private::range::unit_weight(self, Self::norm_squared)
            }

            /// Whether the norm is 1 to half the digits.
            #[inline]
            #[must_use]
            pub fn is_normalized(self) -> bool {
                $crate::__private::norm::is_near_one(self.norm_squared()).all() && self.is_finite()
            }
        }
        $crate::__pga_normalization! { $name checked }
    };
    // A versor whose product with its reverse can also have a pseudoscalar part.
    (@constrained $name:ident) => {
        impl<T: Real> $name<T> {
            /// The nearest value whose product with its reverse is 1: of norm 1, and with no
            /// pseudoscalar part in that product.
            ///
            /// Not finite if the norm is 0; see `try_normalized`.
            #[inline]
            #[must_use]
            pub fn normalized(self) -> Self {
                let (versor, squared) = $crate::__private::range::weighed(self, Self::norm_squared);
                versor.normalized_by($crate::__private::euclidean::series::inverse_root(squared))
            }

            /// Multiplies by the inverse root of the dual number `self.reverse() * self`.
            #[inline(always)]
            fn normalized_by(self, inverse_norm: T) -> Self {
                let excess = self.excess() * (inverse_norm * inverse_norm);
                self * (excess * (inverse_norm * T::from_f64(-0.5)) + inverse_norm)
            }

            /// Whether its product with its reverse is 1 to half the digits.
            #[must_use]
            pub fn is_normalized(self) -> bool {
                use $crate::__private::{norm::is_near_one, tolerance::drift};
                let allowed = drift::<T>() * self.ideal_norm() + T::from_f64(8.0 * T::EPSILON);
                let is_rigid = self.excess().e0123.abs().at_most(allowed);
                (is_near_one(self.norm_squared()) & is_rigid).all() && self.is_finite()
            }
        }
        $crate::__pga_normalization! { $name checked }
    };
}
