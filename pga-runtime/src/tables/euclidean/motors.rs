//! Motors, rotors and translators: making them, their `exp` and `log`, and taking them apart.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_motors {
    (plane) => {
        impl<T: Real> Motor<T> {
            /// The anticlockwise turn by `angle` radians about `center`, which may have any weight.
            ///
            /// Not finite for an ideal centre; see `try_rotation`.
            #[doc = self::example!(Motor::rotation)]
            #[inline] #[must_use]
            pub fn rotation(center: impl Into<Point<T>>, angle: T) -> Self { screw::about_center::<Space<T>>(center.into(), angle) }
            /// The anticlockwise turn by `angle` radians about `center`.
            ///
            /// # Errors
            ///
            /// If the centre is ideal, or an input is not finite.
            #[inline]
            pub fn try_rotation(center: impl Into<Point<T>>, angle: T) -> Result<Self, Error> {
                screw::checked_about_center::<Space<T>>(center.into(), angle)
            }
            /// The centre, of weight 1, and the angle from -π to π that `Motor::rotation` takes to
            /// this motion.
            ///
            /// A translation has the angle 0 and an ideal centre: its offset, turned a quarter
            /// anticlockwise. The identity gets the origin.
            #[inline] #[must_use]
            pub fn to_center_angle(self) -> (Point<T>, T) {
                (split::center(self.s, self.grade::<2>()), self.rotor_part().to_angle())
            }
        }
        impl<T: Real> Position<T> {
            /// The exponential: a clockwise turn of 2 radians about this point.
            #[inline] #[must_use]
            pub fn exp(self) -> Motor<T> { Point::from(self).exp() }
        }
        $crate::__pga_motors! { closed_forms Direction: exp_of_turn log_of_turn sqrt_of_turn interpolate_turns }
        $crate::__pga_motors! { scaled Motor Flector Rotor }
    };
    (space) => {
        impl<T: Real> Motor<T> {
            /// The right-handed turn by `angle` radians about `axis`, which need not be normalised.
            ///
            /// The axis is a line, such as `point & direction`. For one through the origin,
            /// `from_axis_angle` takes the direction alone.
            ///
            /// Not finite for an ideal or zero axis; see `try_rotation`.
            #[doc = self::example!(Motor::rotation)]
            #[inline] #[must_use]
            pub fn rotation(axis: Line<T>, angle: T) -> Self { screw::screw::<T, Space<T>>(axis, angle, None) }
            /// The right-handed turn by `angle` radians about `axis`, with a slide of `distance` along it.
            ///
            /// Not finite for an ideal or zero axis; see `try_screw`.
            #[doc = self::example!(Motor::screw)]
            #[inline] #[must_use]
            pub fn screw(axis: Line<T>, angle: T, distance: T) -> Self { screw::screw::<T, Space<T>>(axis, angle, Some(distance)) }
            /// The right-handed turn by `angle` radians about `axis`.
            ///
            /// # Errors
            ///
            /// If the axis is ideal or zero, or an input is not finite.
            #[inline]
            pub fn try_rotation(axis: Line<T>, angle: T) -> Result<Self, Error> { screw::checked(Self::rotation(axis, angle), axis, angle, T::ZERO) }
            /// The right-handed turn by `angle` radians about `axis`, with a slide of `distance` along it.
            ///
            /// # Errors
            ///
            /// If the axis is ideal or zero, or an input is not finite.
            #[inline]
            pub fn try_screw(axis: Line<T>, angle: T, distance: T) -> Result<Self, Error> {
                screw::checked(Self::screw(axis, angle, distance), axis, angle, distance)
            }
            /// The unit axis, the angle from 0 to π, and the distance that `Motor::screw` takes to
            /// this motion.
            ///
            /// A translation gets the axis through the origin along it, and the identity the x axis.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit. Call `normalized()` first.
            #[inline] #[must_use] #[track_caller]
            pub fn to_screw(self) -> (Line<T>, T, T) { split::screw::<T, Space<T>>(self) }
        }
        $crate::__pga_motors! { closed_forms IdealLine: exp_of_screw log_of_screw sqrt_of_screw interpolate_screws }
        $crate::__pga_motors! { rigid Motor Flector }
        $crate::__pga_motors! { scaled Rotor }
    };
    (high) => {
        impl<T: Real> Motor<T> {
            /// The turn by `angle` radians about `axis`, the meet of two hyperplanes.
            ///
            /// About `a ^ b` it turns the normal of `a` toward that of `b`. The axis need not be
            /// normalised. Any other bivector gives `exp` of `-angle / 2` times its unit multiple.
            /// Not finite for an ideal or zero axis; see `try_rotation`.
            #[inline] #[must_use]
            pub fn rotation(axis: Bivector<T>, angle: T) -> Self { <Self as roles::MotorOps<_>>::rotation(axis, angle) }
            /// The turn by `angle` radians about `axis`, the meet of two hyperplanes.
            ///
            /// # Errors
            ///
            /// If the axis is ideal or zero, or an input is not finite.
            pub fn try_rotation(axis: Bivector<T>, angle: T) -> Result<Self, Error> {
                screw::checked(Self::rotation(axis, angle), axis, angle, T::ZERO)
            }
        }
        impl<T: Real> Rotor<T> {
            /// The bivector whose `exp` is this rotation, the short way round. It holds half of each angle.
            #[inline] #[must_use]
            pub fn log(self) -> Bivector<T> { Motor::from(self).log() }
            /// Half of this rotation, the short way round.
            #[inline] #[must_use]
            pub fn sqrt(self) -> Self { Motor::from(self).sqrt().rotor_part() }
            /// This rotation `t` times over, the short way round. `t` may be any number.
            #[inline] #[must_use]
            pub fn powf(self, t: T) -> Self { motion::Motion::powf(self, t) }
            /// The steady motion from `self`, at `t = 0`, to `other`, at `t = 1`, the short way
            /// round. Other values of `t` extrapolate.
            #[inline] #[must_use]
            pub fn interpolate(self, other: Self, t: T) -> Self { motion::interpolate(self, other, t) }
        }
        $crate::__pga_versors! { normalized Rotor by normalization::of_even }
    };
    (any $logarithm:ident) => {
        impl<T: Real> Motor<T> {
            /// The translation by `offset`, a `Direction` or its coordinates.
            #[doc = self::example!(Motor::translation)]
            #[inline] #[must_use]
            pub fn translation(offset: impl Into<Direction<T>>) -> Self { Translator::translation(offset).into() }
            /// The path from `self`, at `t = 0`, to `other`, at `t = 1`, on which the origin goes
            /// straight while the body turns steadily, the short way round. Other values of `t`
            /// extrapolate.
            ///
            /// This is slerp and lerp. Unlike `interpolate`, it depends on where the body's origin is.
            ///
            /// # Panics
            ///
            /// In a debug build, if a motor is far from unit. Call `normalized()` first.
            #[doc(alias = "lerp_slerp")]
            #[inline] #[must_use] #[track_caller]
            pub fn interpolate_straight(self, other: Self, t: T) -> Self {
                split::interpolate_straight::<Space<T>, _>(self, other, t)
            }
            /// How far this motion moves the origin: the translation of its matrix.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit. Call `normalized()` first.
            #[inline] #[must_use] #[track_caller]
            pub fn offset(self) -> Direction<T> { matrix::offset::<Space<T>, _>(self) }
        }
        impl<T: Real> Translator<T> {
            /// The translation by `offset`, a `Direction` or its coordinates.
            #[doc = self::example!(Translator::translation)]
            #[inline] #[must_use]
            pub fn translation(offset: impl Into<Direction<T>>) -> Self { Space::translator(offset) }
            /// How far this motion moves the origin: the translation of its matrix.
            #[inline] #[must_use]
            pub fn offset(self) -> Direction<T> { self.transform(Position::ORIGIN).coords().into() }
            /// The ideal bivector whose `exp` is this translation. It holds half the distance.
            #[inline] #[must_use]
            pub fn log(self) -> $logarithm<T> { self.grade::<2>() }
            /// Half of this translation.
            #[inline] #[must_use]
            pub fn sqrt(self) -> Self { self.powf(T::from_f64(0.5)) }
            /// This translation, `t` times over.
            #[inline] #[must_use]
            pub fn powf(self, t: T) -> Self { Self::from_array(vector::scaled(self.to_array(), t)) }
            /// The straight path from `self`, at `t = 0`, to `other`, at `t = 1`, and beyond.
            #[inline] #[must_use]
            pub fn interpolate(self, other: Self, t: T) -> Self { self * (self.reverse() * other).powf(t) }
        }
        $crate::__pga_motors! { blended Motor Translator }
    };
    (turning) => {
        impl<T: Real> Motor<T> {
            /// The turn `rotor` about the origin, and then the translation by `offset`. It has the
            /// norm of the rotor.
            #[doc(alias = "from_rotation_translation", alias = "from_parts")]
            #[inline] #[must_use]
            pub fn from_rotor_translation(rotor: impl Into<Rotor<T>>, offset: impl Into<Direction<T>>) -> Self { Space::motor(rotor.into(), offset) }
            /// The slide by `distance` along `line`, which need not be normalised. Along `p & q` it
            /// moves `p` toward `q`.
            ///
            /// Not finite for an ideal or zero line; see `try_translation_along`.
            #[inline] #[must_use]
            pub fn translation_along(line: Line<T>, distance: T) -> Self { Self::translation(line.direction().normalized() * distance) }
            /// The slide by `distance` along `line`.
            ///
            /// # Errors
            ///
            /// If the line is ideal or zero, or an input is not finite.
            #[inline]
            pub fn try_translation_along(line: Line<T>, distance: T) -> Result<Self, Error> {
                screw::checked_slide(Self::translation_along(line, distance), line, distance)
            }
            /// The turn about the origin and the translation that follows it, so that `self` is
            /// `translator * rotor`.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit. Call `normalized()` first.
            #[doc(alias = "split", alias = "decompose")]
            #[inline] #[must_use] #[track_caller]
            pub fn to_rotor_translator(self) -> (Rotor<T>, Translator<T>) {
                (self.rotor_part(), Translator::translation(self.offset()))
            }
        }
        $crate::__pga_motors! { blended Rotor }
    };
    (closed_forms $ideal:ident: $exp:ident $log:ident $sqrt:ident $interpolate:ident) => {
        impl<T: Real> Bivector<T> {
            /// The motor of this bivector, simple or not, ideal or not.
            ///
            /// It moves by twice the bivector, and clockwise: `(axis * (-angle / 2)).exp()`
            /// is `Motor::rotation(axis, angle)` for a unit axis.
            #[doc = self::example!(Bivector::exp)]
            #[inline] #[must_use]
            pub fn exp(self) -> Motor<T> { exponential::$exp(self) }
        }
        impl<T: Scalar> $ideal<T> {
            /// The exponential, `1 + self`: a translation by twice its size.
            #[inline] #[must_use]
            pub fn exp(self) -> Translator<T> { Translator::from_array(self.to_array()) }
        }
        $crate::__pga_motors! { powers Motor: $log $sqrt $interpolate }
        $crate::__pga_motors! { powers Rotor: log_of_turn sqrt_of_turn interpolate_turns }
        $crate::__pga_versors! { even }
    };
    (powers $name:ident: $log:ident $sqrt:ident $interpolate:ident) => {
        impl<T: Real> $name<T> {
            /// The bivector whose `exp` is this motion, the short way round.
            ///
            /// It holds half the angle, and its ideal part is not the translation.
            /// It is finite for every unit motor, and the same for every multiple of one.
            #[doc = self::example!($name::log)]
            #[inline(always)] #[must_use]
            pub fn log(self) -> Bivector<T> { exponential::$log(self) }
            /// Half of this motion, the short way round.
            #[inline] #[must_use]
            pub fn sqrt(self) -> Self { exponential::$sqrt(self) }
            /// This motion `t` times over, the short way round. `t` may be any number.
            #[inline] #[must_use]
            pub fn powf(self, t: T) -> Self { motion::Motion::powf(self, t) }
            /// The steady screw motion from `self`, at `t = 0`, to `other`, at `t = 1`, the short
            /// way round. Other values of `t` extrapolate.
            #[doc = self::example!($name::interpolate)]
            #[inline] #[must_use]
            pub fn interpolate(self, other: Self, t: T) -> Self { exponential::$interpolate(self, other, t) }
        }
    };
    // The product with the reverse is always a scalar.
    (scaled $($name:ident)*) => {$(
        impl<T: Real> $name<T> {
            /// The same motion with norm 1. Not finite if the norm is 0; see `try_normalized`.
            #[doc = self::example!($name::normalized)]
            #[inline] #[must_use]
            pub fn normalized(self) -> Self { weighted::Weighted::unit_weight(self) }
            /// Whether the norm is 1 to half the digits.
            #[inline] #[must_use]
            pub fn is_normalized(self) -> bool { linear::has_unit_norm(self) }
        }
        $crate::__pga_norms! { checked $name }
    )*};
    // It can also have a pseudoscalar part.
    (rigid $($name:ident)*) => {$(
        impl<T: Real> $name<T> {
            /// The nearest value whose product with its reverse is 1: of norm 1, and with no
            /// pseudoscalar part in that product.
            ///
            /// Not finite if the norm is 0; see `try_normalized`.
            #[doc = self::example!($name::normalized)]
            #[inline] #[must_use]
            pub fn normalized(self) -> Self { rigid::normalized(self) }
            /// Whether its product with its reverse is 1 to half the digits.
            #[inline] #[must_use]
            pub fn is_normalized(self) -> bool { rigid::is_normalized(self) }
        }
        $crate::__pga_norms! { checked $name }
    )*};
    (blended $($name:ident)*) => {$(
        impl<T: Real> $name<T> {
            /// The weighted blend of unit motions, as in dual quaternion skinning: their normalised sum.
            ///
            /// Each goes the short way from the heaviest, whatever its sign. The weights need not
            /// sum to 1. Not finite if they sum to 0; see `try_blend`.
            ///
            /// # Panics
            ///
            /// If the slices have unequal lengths.
            #[inline] #[must_use] #[track_caller]
            pub fn blend(motions: &[Self], weights: &[T]) -> Self { blend::mean(motions, weights).normalized() }
            /// The same as `blend`, with its inputs checked.
            ///
            /// # Errors
            ///
            /// If the slices are empty or of unequal lengths, an input is not finite, a weight is
            /// negative, or the weights or the motions are all zero.
            #[inline]
            pub fn try_blend(motions: &[Self], weights: &[T]) -> Result<Self, Error> {
                blend::checked(motions, weights, Self::normalized, Self::try_normalized)
            }
        }
        /// Composes from left to right, so the last motion acts first. None give the identity.
        impl<T: Scalar> ::core::iter::Product for $name<T> {
            fn product<I: Iterator<Item = Self>>(motions: I) -> Self {
                motions.reduce(<Self as Mul>::mul).unwrap_or(Self::IDENTITY)
            }
        }
    )*};
}
