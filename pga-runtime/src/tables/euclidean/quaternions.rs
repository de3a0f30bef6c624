//! Quaternions, axes, Euler angles and Plücker coordinates, in space.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_quaternions {
    () => {
        impl<T: Real> Rotor<T> {
            /// The rotation of the quaternion `[x, y, z, w]`, which need not be normalised.
            ///
            /// Not finite for a zero quaternion; see `try_from_quat`.
            #[inline] #[must_use]
            pub fn from_quat(quat: [T; 4]) -> Self { quaternion::unit_rotor::<Space<T>>(quat) }
            /// The rotation of the quaternion `[x, y, z, w]`, which need not be normalised.
            ///
            /// # Errors
            ///
            /// If the quaternion is zero or not finite.
            #[inline]
            pub fn try_from_quat(quat: [T; 4]) -> Result<Self, Error> { quaternion::checked_rotor::<Space<T>>(quat) }
            /// The quaternion `[x, y, z, w]`, with the scalar last.
            #[inline] #[must_use]
            pub fn to_quat(self) -> [T; 4] { quaternion::of_rotor(self) }
            /// The right-handed turn by `angle` radians about `axis`, which need not be normalised.
            ///
            /// Not finite for a zero axis; see `try_from_axis_angle`.
            #[doc = self::example!(Rotor::from_axis_angle)]
            #[doc(alias = "rotation")]
            #[inline] #[must_use]
            pub fn from_axis_angle(axis: impl Into<Direction<T>>, angle: T) -> Self {
                axis::rotor::<Space<T>>(axis.into(), angle)
            }
            /// The right-handed turn by `angle` radians about `axis`, which need not be normalised.
            ///
            /// # Errors
            ///
            /// If the axis is zero, or an input is not finite.
            #[inline]
            pub fn try_from_axis_angle(axis: impl Into<Direction<T>>, angle: T) -> Result<Self, Error> {
                axis::checked_rotor::<Space<T>>(axis.into(), angle)
            }
            /// The unit axis and the angle, from 0 to π. No rotation gives the x axis.
            #[inline] #[must_use]
            pub fn to_axis_angle(self) -> ([T; 3], T) { axis::axis_angle(self.to_quat()) }
            /// The right-handed turn about `vector` by its length in radians. It is smooth at zero.
            #[doc(alias = "from_scaled_axis")]
            #[inline] #[must_use]
            pub fn from_rotation_vector(vector: impl Into<Direction<T>>) -> Self {
                axis::from_rotation_vector::<Space<T>>(vector.into())
            }
            /// The axis times the angle, which is at most π. It is smooth at zero.
            #[doc(alias = "to_scaled_axis")]
            #[inline] #[must_use]
            pub fn to_rotation_vector(self) -> [T; 3] { axis::to_rotation_vector::<Space<T>>(self) }
            /// The product of three turns in radians, as written: `ZYX` with `[a, b, c]` is
            /// `Rz(a) * Ry(b) * Rx(c)`.
            #[inline] #[must_use]
            pub fn from_euler(order: EulerOrder, angles: [T; 3]) -> Self {
                quaternion::rotor::<Space<T>>(euler::to_quat(order, angles))
            }
            /// The angles that `from_euler` takes to this rotation.
            ///
            /// The outer ones are from -π to π. The middle one is from -π/2 to π/2, or from 0 to π
            /// if the order repeats an axis. At gimbal lock the last is 0.
            #[inline] #[must_use]
            pub fn to_euler(self, order: EulerOrder) -> [T; 3] { euler::from_quat(order, self.to_quat()) }
        }
        impl<T: Real> Motor<T> {
            /// The right-handed turn by `angle` radians about `axis`, through the origin. The axis
            /// need not be normalised. For any other axis, `rotation` takes a line.
            ///
            /// Not finite for a zero axis; see `try_from_axis_angle`.
            #[inline] #[must_use]
            pub fn from_axis_angle(axis: impl Into<Direction<T>>, angle: T) -> Self { Rotor::from_axis_angle(axis, angle).into() }
            /// The right-handed turn by `angle` radians about `axis`, through the origin.
            ///
            /// # Errors
            ///
            /// If the axis is zero, or an input is not finite.
            #[inline]
            pub fn try_from_axis_angle(axis: impl Into<Direction<T>>, angle: T) -> Result<Self, Error> {
                Rotor::try_from_axis_angle(axis, angle).map(Self::from)
            }
            /// The rotation of the quaternion `[x, y, z, w]`, which need not be normalised, and
            /// then a translation.
            ///
            /// Not finite for a zero quaternion; see `try_from_quat_translation`.
            #[doc = self::example!(Motor::from_quat_translation)]
            #[inline] #[must_use]
            pub fn from_quat_translation(quat: [T; 4], translation: [T; 3]) -> Self {
                Space::motor(Rotor::from_quat(quat), translation)
            }
            /// The rotation of the quaternion `[x, y, z, w]`, which need not be normalised, and
            /// then a translation.
            ///
            /// # Errors
            ///
            /// If the quaternion is zero, or an input is not finite.
            #[inline]
            pub fn try_from_quat_translation(quat: [T; 4], translation: [T; 3]) -> Result<Self, Error> {
                quaternion::checked_motor::<Space<T>>(quat, translation)
            }
            /// The quaternion `[x, y, z, w]` of the rotation, and the translation that follows it.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit. Call `normalized()` first.
            #[inline] #[must_use] #[track_caller]
            pub fn to_quat_translation(self) -> ([T; 4], [T; 3]) { (self.rotor_part().to_quat(), self.offset().to_array()) }
            /// The motion of the dual quaternion `real + ε dual`, each `[x, y, z, w]`, normalised.
            ///
            /// Not finite if `real` is zero; see `try_from_dual_quat`.
            #[inline] #[must_use]
            pub fn from_dual_quat(real: [T; 4], dual: [T; 4]) -> Self { quaternion::from_dual_quat::<Space<T>>(real, dual) }
            /// The motion of the dual quaternion `real + ε dual`, each `[x, y, z, w]`, normalised.
            ///
            /// # Errors
            ///
            /// If `real` is zero, or an input is not finite.
            #[inline]
            pub fn try_from_dual_quat(real: [T; 4], dual: [T; 4]) -> Result<Self, Error> {
                quaternion::checked_dual_quat::<Space<T>>(real, dual)
            }
            /// The real and dual quaternions, each `[x, y, z, w]`. The dual one is `translation * real / 2`.
            #[inline] #[must_use]
            pub fn to_dual_quat(self) -> ([T; 4], [T; 4]) { quaternion::to_dual_quat::<Space<T>>(self) }
        }
        impl<T: Scalar> Line<T> {
            /// The line with this direction and the moment `p × direction`, for any point `p` on it.
            ///
            /// It takes them as they are, so it makes twists and forces too; see `try_from_plucker`.
            #[inline] #[must_use]
            pub fn from_plucker(direction: impl Into<Direction<T>>, moment: impl Into<Direction<T>>) -> Self {
                Self::from_array(lines::joined(direction.into().to_array(), moment.into().to_array()))
            }
            /// The direction and the moment `p × direction`, for any point `p` on the line.
            #[inline] #[must_use]
            pub const fn to_plucker(self) -> ([T; 3], [T; 3]) { ([self.e23, self.e31, self.e12], [self.e01, self.e02, self.e03]) }
            /// The line with these Plücker coordinates, made exactly perpendicular.
            ///
            /// # Errors
            ///
            /// If the direction is zero, an input is not finite, or the moment's part along the
            /// direction is over a thousandth of the longer of the two.
            #[inline]
            pub fn try_from_plucker(direction: impl Into<Direction<T>>, moment: impl Into<Direction<T>>) -> Result<Self, Error>
            where T: Real { axis::checked_plucker(direction.into().to_array(), moment.into().to_array()) }
        }
    };
}
