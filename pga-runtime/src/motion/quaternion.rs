//! Quaternions, as `[x, y, z, w]`, and dual quaternions.
//!
//! The units `i`, `j`, `k` and `ε` are `-e23`, `-e31`, `-e12` and `-e0123`.

use crate::Real;
use crate::arrays::{dot, scaled, select, sign, unit};

/// The rotation matrix of a unit quaternion.
#[inline]
pub fn to_rows<T: Real>([x, y, z, w]: [T; 4]) -> [[T; 3]; 3] {
    let (x2, y2, z2) = (x + x, y + y, z + z);
    let (xx, yy, zz) = (x * x2, y * y2, z * z2);
    let (xy, xz, yz) = (x * y2, x * z2, y * z2);
    let (wx, wy, wz) = (w * x2, w * y2, w * z2);
    [
        [T::ONE - (yy + zz), xy - wz, xz + wy],
        [xy + wz, T::ONE - (xx + zz), yz - wx],
        [xz - wy, yz + wx, T::ONE - (xx + yy)],
    ]
}

/// The unit quaternion, with `w` not negative, of the rotation nearest to a matrix.
#[inline]
pub fn from_rows<T: Real>([[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]]: [[T; 3]; 3]) -> [T; 4] {
    // For a rotation this is 4 q qᵀ, so the row with the largest diagonal entry is a safe multiple of q.
    let outer = [
        [T::ONE + xx - yy - zz, xy + yx, xz + zx, zy - yz],
        [xy + yx, T::ONE - xx + yy - zz, yz + zy, xz - zx],
        [xz + zx, yz + zy, T::ONE - xx - yy + zz, yx - xy],
        [zy - yz, xz - zx, yx - xy, T::ONE + xx + yy + zz],
    ];
    let (mut best, mut diagonal) = (outer[3], outer[3][3]);
    for (i, &row) in outer[..3].iter().enumerate() {
        let is_larger = diagonal.less_than(row[i]);
        best = select(is_larger, row, best);
        diagonal = T::select(is_larger, row[i], diagonal);
    }
    // The nearest rotation is the leading eigenvector. One power step squares the distance to it.
    let refined = outer.map(|row| dot(row, best));
    unit(scaled(refined, sign(refined[3])))
}

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_quaternions {
    () => {
        #[inline]
        fn rotor_of_quat<T: Real>([x, y, z, w]: [T; 4]) -> Rotor<T> {
            Rotor::from_array([w, -x, -y, -z])
        }

        #[inline]
        fn rotor_of_rows<T: Real>(rows: [[T; 3]; 3]) -> Rotor<T> {
            rotor_of_quat($crate::__private::motion::quaternion::from_rows(rows))
        }

        #[inline]
        fn rows_of_rotor<T: Real>(rotor: Rotor<T>) -> [[T; 3]; 3] {
            $crate::__private::motion::quaternion::to_rows(rotor.to_quat())
        }

        impl<T: Real> Rotor<T> {
            /// The rotation of the quaternion `[x, y, z, w]`, which need not be normalised.
            ///
            /// Not finite for a zero quaternion; see `try_from_quat`.
            #[inline]
            #[must_use]
            pub fn from_quat(quat: [T; 4]) -> Self {
                rotor_of_quat($crate::__private::arrays::unit(quat))
            }

            /// The rotation of the quaternion `[x, y, z, w]`, which need not be normalised.
            ///
            /// # Errors
            ///
            /// If the quaternion is zero or not finite.
            #[inline]
            pub fn try_from_quat(quat: [T; 4]) -> Result<Self, Error> {
                $crate::__private::arrays::require_nonzero(&quat, "the quaternion")?;
                Ok(Self::from_quat(quat))
            }

            /// The quaternion `[x, y, z, w]`, with the scalar last.
            #[inline]
            #[must_use]
            pub fn to_quat(self) -> [T; 4] {
                [-self.e23, -self.e31, -self.e12, self.s]
            }
        }

        impl<T: Real> Motor<T> {
            /// The rotation of the quaternion `[x, y, z, w]`, which need not be normalised, and
            /// then a translation.
            ///
            /// Not finite for a zero quaternion; see `try_from_quat_translation`.
            #[inline]
            #[must_use]
            pub fn from_quat_translation(quat: [T; 4], translation: [T; 3]) -> Self {
                Translator::translation(translation) * Rotor::from_quat(quat)
            }

            /// The rotation of the quaternion `[x, y, z, w]`, which need not be normalised, and
            /// then a translation.
            ///
            /// # Errors
            ///
            /// If the quaternion is zero, or an input is not finite.
            #[inline]
            pub fn try_from_quat_translation(
                quat: [T; 4],
                translation: [T; 3],
            ) -> Result<Self, Error> {
                $crate::__private::arrays::require_nonzero(&quat, "the quaternion")?;
                $crate::__private::norm::require_finite(&translation, "the translation")?;
                Ok(Self::from_quat_translation(quat, translation))
            }

            /// The quaternion `[x, y, z, w]` of the rotation, and the translation that follows it.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit. Call `normalized()` first.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn to_quat_translation(self) -> ([T; 4], [T; 3]) {
                (self.rotor_part().to_quat(), self.offset().to_array())
            }

            /// The motion of the dual quaternion `real + ε dual`, each `[x, y, z, w]`, normalised.
            ///
            /// Not finite if `real` is zero; see `try_from_dual_quat`.
            #[inline]
            #[must_use]
            pub fn from_dual_quat(real: [T; 4], dual: [T; 4]) -> Self {
                let ([x, y, z, w], [dx, dy, dz, dw]) = (real, dual);
                let size = $crate::__private::arrays::largest(&real);
                Self::from_array([-x, -y, -z, w, -dx, -dy, -dz, -dw])
                    .map(|value| value / size)
                    .normalized()
            }

            /// The motion of the dual quaternion `real + ε dual`, each `[x, y, z, w]`, normalised.
            ///
            /// # Errors
            ///
            /// If `real` is zero, or an input is not finite.
            #[inline]
            pub fn try_from_dual_quat(real: [T; 4], dual: [T; 4]) -> Result<Self, Error> {
                $crate::__private::arrays::require_nonzero(&real, "the real quaternion")?;
                $crate::__private::norm::require_finite(&dual, "the dual quaternion")?;
                $crate::__private::arrays::representable(Self::from_dual_quat(real, dual))
            }

            /// The real and dual quaternions, each `[x, y, z, w]`. The dual one is `translation * real / 2`.
            #[inline]
            #[must_use]
            pub fn to_dual_quat(self) -> ([T; 4], [T; 4]) {
                (
                    self.rotor_part().to_quat(),
                    [-self.e01, -self.e02, -self.e03, -self.e0123],
                )
            }
        }
    };
}
