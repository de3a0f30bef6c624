//! Axes in space: axis and angle, rotation vectors, and Plücker coordinates.

use crate::arrays::{
    dot, length, rejected, require_nonzero, scaled, select, sign, unit_and_length,
};
use crate::element::one_hot;
use crate::norm::require_finite;
use crate::range::moderate;
use crate::{Error, Mask, Real};

/// The unit axis, and the angle from 0 to π, of a quaternion. No rotation has the x axis.
#[inline]
pub fn axis_angle<T: Real>(quat: [T; 4]) -> ([T; 3], T) {
    let [x, y, z, w] = moderate(quat);
    let (axis, sine) = unit_and_length(scaled([x, y, z], sign(w)));
    (
        select(sine.at_most(T::ZERO), one_hot(0), axis),
        sine.atan2(w.abs()) * T::from_i32(2),
    )
}

/// The moment without the part along the direction that printing left in it.
pub fn perpendicular_moment<T: Real>(direction: [T; 3], moment: [T; 3]) -> Result<[T; 3], Error> {
    require_nonzero(&direction, "the direction")?;
    require_finite(&moment, "the moment")?;
    let (unit, weight) = unit_and_length(direction);
    // Rounding to decimals is absolute, so a moment near zero is measured by the direction.
    let allowed = T::from_f64(1e-3) * length(moment).max(weight);
    if allowed.less_than(dot(unit, moment).abs()).any() {
        return Err(Error::Degenerate {
            why: "the moment is not perpendicular to the direction, so they are a screw and not a line",
        });
    }
    Ok(rejected(moment, unit))
}

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_axes {
    () => {
        impl<T: Real> Rotor<T> {
            /// The right-handed turn by `angle` radians about `axis`, which need not be normalised.
            ///
            /// Not finite for a zero axis; see `try_from_axis_angle`.
            #[doc(alias = "rotation")]
            #[inline]
            #[must_use]
            pub fn from_axis_angle(axis: impl Into<Direction<T>>, angle: T) -> Self {
                let [x, y, z] = $crate::__private::arrays::unit(axis.into().to_array());
                let (sin, cos) = (angle * T::from_f64(0.5)).sin_cos();
                rotor_of_quat([x * sin, y * sin, z * sin, cos])
            }

            /// The right-handed turn by `angle` radians about `axis`, which need not be normalised.
            ///
            /// # Errors
            ///
            /// If the axis is zero, or an input is not finite.
            pub fn try_from_axis_angle(
                axis: impl Into<Direction<T>>,
                angle: T,
            ) -> Result<Self, Error> {
                let axis = axis.into();
                $crate::__private::arrays::require_nonzero(&axis.to_array(), "the axis")?;
                $crate::__private::norm::require_finite(&[angle], "the angle")?;
                Ok(Self::from_axis_angle(axis, angle))
            }

            /// The unit axis and the angle, from 0 to π. No rotation gives the x axis.
            #[inline]
            #[must_use]
            pub fn to_axis_angle(self) -> ([T; 3], T) {
                $crate::__private::motion::axis::axis_angle(self.to_quat())
            }

            /// The right-handed turn about `vector` by its length in radians. It is smooth at zero.
            #[doc(alias = "from_scaled_axis")]
            #[inline]
            #[must_use]
            pub fn from_rotation_vector(vector: impl Into<Direction<T>>) -> Self {
                let half = vector.into() * T::from_f64(-0.5);
                Line::from_plucker(half, Direction::ZERO).exp().rotor_part()
            }

            /// The axis times the angle, which is at most π. It is smooth at zero.
            #[doc(alias = "to_scaled_axis")]
            #[inline]
            #[must_use]
            pub fn to_rotation_vector(self) -> [T; 3] {
                (self.log() * T::from_i32(-2)).to_plucker().0
            }
        }

        impl<T: Scalar> Line<T> {
            /// The line with this direction and the moment `p × direction`, for any point `p` on it.
            ///
            /// It takes them as they are, so it makes twists and forces too; see `try_from_plucker`.
            #[inline]
            #[must_use]
            pub fn from_plucker(
                direction: impl Into<Direction<T>>,
                moment: impl Into<Direction<T>>,
            ) -> Self {
                let ([e23, e31, e12], [e01, e02, e03]) =
                    (direction.into().to_array(), moment.into().to_array());
                Self {
                    e23,
                    e31,
                    e12,
                    e01,
                    e02,
                    e03,
                }
            }

            /// The direction and the moment `p × direction`, for any point `p` on the line.
            #[inline]
            #[must_use]
            pub const fn to_plucker(self) -> ([T; 3], [T; 3]) {
                (
                    [self.e23, self.e31, self.e12],
                    [self.e01, self.e02, self.e03],
                )
            }

            /// The line with these Plücker coordinates, made exactly perpendicular.
            ///
            /// # Errors
            ///
            /// If the direction is zero, an input is not finite, or the moment's part along the
            /// direction is over a thousandth of the longer of the two.
            pub fn try_from_plucker(
                direction: impl Into<Direction<T>>,
                moment: impl Into<Direction<T>>,
            ) -> Result<Self, Error>
            where
                T: Real,
            {
                let (direction, moment) = (direction.into().to_array(), moment.into().to_array());
                let moment =
                    $crate::__private::motion::axis::perpendicular_moment(direction, moment)?;
                Ok(Self::from_plucker(direction, moment))
            }
        }
    };
}
