//! Angles and complex numbers, as `[re, im]`, in the plane.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_complex {
    () => {
        impl<T: Real> Rotor<T> {
            /// The anticlockwise turn by `angle` radians about the origin.
            #[doc = self::example!(Rotor::from_angle)]
            #[doc(alias = "rotation")]
            #[inline] #[must_use]
            pub fn from_angle(angle: T) -> Self { complex::from_angle::<Space<T>>(angle) }
            /// The anticlockwise angle, from -π to π.
            #[inline] #[must_use]
            pub fn to_angle(self) -> T { complex::to_angle(self.to_array()) }
            /// The turn that multiplying by the complex number `[re, im]` makes, without its scale.
            ///
            /// Not finite for zero; see `try_from_complex`.
            #[inline] #[must_use]
            pub fn from_complex(complex: [T; 2]) -> Self { complex::rotor::<Space<T>>(complex) }
            /// The turn that multiplying by the complex number `[re, im]` makes, without its scale.
            ///
            /// # Errors
            ///
            /// If the number is zero or not finite.
            #[inline]
            pub fn try_from_complex(complex: [T; 2]) -> Result<Self, Error> { complex::checked_rotor::<Space<T>>(complex, complex::NUMBER) }
            /// The unit complex number `[cos, sin]` of the whole angle. The rotor itself holds half.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit. Call `normalized()` first.
            #[inline] #[must_use] #[track_caller]
            pub fn to_complex(self) -> [T; 2] { self.to_cols()[0] }
        }
        impl<T: Real> Motor<T> {
            /// The anticlockwise turn by `angle` radians about the origin.
            #[inline] #[must_use]
            pub fn from_angle(angle: T) -> Self { Rotor::from_angle(angle).into() }
            /// The anticlockwise turn by `angle` radians about the origin, and then a translation.
            #[doc = self::example!(Motor::from_angle_translation)]
            #[inline] #[must_use]
            pub fn from_angle_translation(angle: T, translation: [T; 2]) -> Self {
                Space::motor(Rotor::from_angle(angle), translation)
            }
            /// The anticlockwise angle, from -π to π, and the translation that follows the turn.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit. Call `normalized()` first.
            #[inline] #[must_use] #[track_caller]
            pub fn to_angle_translation(self) -> (T, [T; 2]) { (self.rotor_part().to_angle(), self.offset().to_array()) }
            /// The turn of the complex number `[re, im]`, which need not be normalised, and then
            /// a translation.
            ///
            /// Not finite for zero; see `try_from_complex_translation`.
            #[inline] #[must_use]
            pub fn from_complex_translation(complex: [T; 2], translation: [T; 2]) -> Self {
                Space::motor(Rotor::from_complex(complex), translation)
            }
            /// The turn of the complex number `[re, im]`, which need not be normalised, and then
            /// a translation.
            ///
            /// # Errors
            ///
            /// If the number is zero, or an input is not finite.
            #[inline]
            pub fn try_from_complex_translation(complex: [T; 2], translation: [T; 2]) -> Result<Self, Error> {
                complex::checked_motor::<Space<T>>(complex, translation)
            }
            /// The unit complex number `[cos, sin]` of the turn, and the translation that follows it.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit. Call `normalized()` first.
            #[inline] #[must_use] #[track_caller]
            pub fn to_complex_translation(self) -> ([T; 2], [T; 2]) { (self.rotor_part().to_complex(), self.offset().to_array()) }
        }
    };
}
