//! Angles and complex numbers, as `[re, im]`, in the plane.

use crate::Real;
use crate::arrays::{scaled, select, sign, unit};

/// The cosine, which is not negative, and the sine of half the argument of a complex number.
#[inline]
pub fn half_angle<T: Real>(complex: [T; 2]) -> [T; 2] {
    let [cos, sin] = unit(complex);
    // Both are multiples of the answer, and each cancels where the other does not.
    let obtuse = scaled([sin, T::ONE - cos], sign(sin));
    unit(select(cos.less_than(T::ZERO), obtuse, [T::ONE + cos, sin]))
}

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_complex {
    () => {
        #[inline]
        fn rotor_of_rows<T: Real>([[xx, xy], [yx, yy]]: [[T; 2]; 2]) -> Rotor<T> {
            Rotor::from_complex([xx + yy, yx - xy])
        }

        #[inline]
        fn rows_of_rotor<T: Real>(rotor: Rotor<T>) -> [[T; 2]; 2] {
            let twice = rotor.e12 + rotor.e12;
            let (cos, sin) = (T::ONE - twice * rotor.e12, -twice * rotor.s);
            [[cos, -sin], [sin, cos]]
        }

        impl<T: Real> Rotor<T> {
            /// The anticlockwise turn by `angle` radians about the origin.
            #[doc(alias = "rotation")]
            #[inline]
            #[must_use]
            pub fn from_angle(angle: T) -> Self {
                let (e12, s) = (angle * T::from_f64(-0.5)).sin_cos();
                Self { s, e12 }
            }

            /// The anticlockwise angle, from -π to π.
            #[inline]
            #[must_use]
            pub fn to_angle(self) -> T {
                let [s, e12] = $crate::__private::range::moderate([self.s, self.e12]);
                (-e12 * $crate::__private::arrays::sign(s)).atan2(s.abs()) * T::from_i32(2)
            }

            /// The turn that multiplying by the complex number `[re, im]` makes, without its scale.
            ///
            /// Not finite for zero; see `try_from_complex`.
            #[inline]
            #[must_use]
            pub fn from_complex(complex: [T; 2]) -> Self {
                let [cos, sin] = $crate::__private::motion::complex::half_angle(complex);
                Self { s: cos, e12: -sin }
            }

            /// The turn that multiplying by the complex number `[re, im]` makes, without its scale.
            ///
            /// # Errors
            ///
            /// If the number is zero or not finite.
            #[inline]
            pub fn try_from_complex(complex: [T; 2]) -> Result<Self, Error> {
                $crate::__private::arrays::require_nonzero(&complex, "the complex number")?;
                Ok(Self::from_complex(complex))
            }

            /// The unit complex number `[cos, sin]` of the whole angle. The rotor itself holds half.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit. Call `normalized()` first.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn to_complex(self) -> [T; 2] {
                self.to_cols()[0]
            }
        }

        impl<T: Real> Motor<T> {
            /// The anticlockwise turn by `angle` radians about the origin, and then a translation.
            #[inline]
            #[must_use]
            pub fn from_angle_translation(angle: T, translation: [T; 2]) -> Self {
                Translator::translation(translation) * Rotor::from_angle(angle)
            }

            /// The anticlockwise angle, from -π to π, and the translation that follows the turn.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit. Call `normalized()` first.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn to_angle_translation(self) -> (T, [T; 2]) {
                (self.rotor_part().to_angle(), self.offset().to_array())
            }

            /// The turn of the complex number `[re, im]`, which need not be normalised, and then
            /// a translation.
            ///
            /// Not finite for zero; see `try_from_complex_translation`.
            #[inline]
            #[must_use]
            pub fn from_complex_translation(complex: [T; 2], translation: [T; 2]) -> Self {
                Translator::translation(translation) * Rotor::from_complex(complex)
            }

            /// The turn of the complex number `[re, im]`, which need not be normalised, and then
            /// a translation.
            ///
            /// # Errors
            ///
            /// If the number is zero, or an input is not finite.
            #[inline]
            pub fn try_from_complex_translation(
                complex: [T; 2],
                translation: [T; 2],
            ) -> Result<Self, Error> {
                $crate::__private::arrays::require_nonzero(&complex, "the complex number")?;
                $crate::__private::norm::require_finite(&translation, "the translation")?;
                Ok(Self::from_complex_translation(complex, translation))
            }

            /// The unit complex number `[cos, sin]` of the turn, and the translation that follows it.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit. Call `normalized()` first.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn to_complex_translation(self) -> ([T; 2], [T; 2]) {
                (self.rotor_part().to_complex(), self.offset().to_array())
            }
        }
    };
}
