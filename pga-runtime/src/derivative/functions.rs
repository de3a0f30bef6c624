//! What every number with derivatives has: the elementary functions, and `Real`.

/// Takes the parameters after `T`, and the type.
///
/// The type must have `constant`, `value`, `chain_rule` and `select_parts`.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_differentiable {
    ([$($parameter:tt)*] $number:ty) => {
        impl<T: Real, $($parameter)*> $number {
            $crate::__pga_differentiable! { @unary
                recip "The reciprocal, `1 / self`."
                sqrt "The square root. Its slope at 0 is infinite."
                cbrt "The cube root. Its slope at 0 is infinite."
                exp "The exponential."
                exp_m1 "The exponential minus 1, accurate near 0."
                ln "The natural logarithm."
                ln_1p "The natural logarithm of `1 + self`, accurate near 0."
                log2 "The logarithm to base 2."
                log10 "The logarithm to base 10."
                sin "The sine of an angle in radians."
                cos "The cosine of an angle in radians."
                tan "The tangent of an angle in radians."
                asin "The arcsine, from -π/2 to π/2."
                acos "The arccosine, from 0 to π."
                atan "The arctangent, from -π/2 to π/2."
                sinh "The hyperbolic sine."
                cosh "The hyperbolic cosine."
                tanh "The hyperbolic tangent."
                asinh "The inverse hyperbolic sine."
                acosh "The inverse hyperbolic cosine."
                atanh "The inverse hyperbolic tangent."
            }

            /// The sine and the cosine of an angle in radians.
            #[inline]
            #[must_use]
            pub fn sin_cos(self) -> (Self, Self) {
                let (sin, cos) = self.value().sin_cos();
                (self.chain_rule([sin, cos]), self.chain_rule([cos, -sin]))
            }

            /// The angle of the vector (`x`, `self`), from -π to π.
            #[inline]
            #[must_use]
            pub fn atan2(self, x: Self) -> Self {
                self.chain_rule_with(x, $crate::__private::derivative::elementary::atan2)
            }

            /// The length of the vector (`self`, `other`), safe from overflow and underflow.
            #[inline]
            #[must_use]
            pub fn hypot(self, other: Self) -> Self {
                self.chain_rule_with(other, $crate::__private::derivative::elementary::hypot)
            }

            /// A whole power.
            #[inline]
            #[must_use]
            pub fn powi(self, exponent: i32) -> Self {
                self.powf(exponent)
            }

            /// A constant power. For an exponent that has derivatives, see `powd`.
            #[inline]
            #[must_use]
            pub fn powf(self, exponent: impl Into<f64>) -> Self {
                use $crate::__private::derivative::elementary::powf;
                self.chain_rule(powf(self.value(), exponent.into()))
            }

            /// The power of a positive number, differentiated through the exponent too.
            #[inline]
            #[must_use]
            pub fn powd(self, exponent: Self) -> Self {
                Mul::mul(self.ln(), exponent).exp()
            }

            /// The absolute value. Its slope at 0 is 1.
            #[inline]
            #[must_use]
            pub fn abs(self) -> Self {
                Real::abs(self)
            }

            /// The one with the greater value, or `self` in a tie.
            #[inline]
            #[must_use]
            pub fn max(self, other: Self) -> Self {
                Real::max(self, other)
            }

            /// The one with the lesser value, or `self` in a tie.
            #[inline]
            #[must_use]
            pub fn min(self, other: Self) -> Self {
                Real::min(self, other)
            }

            #[inline]
            fn chain_rule_with(self, other: Self, function: impl Fn(T, T) -> [T; 3]) -> Self {
                let [value, by_self, by_other] = function(self.value(), other.value());
                <Self as Add>::add(self.chain_rule([value, by_self]), other.chain_rule([T::ZERO, by_other]))
            }
        }

        impl<T: Scalar, $($parameter)*> Scalar for $number {
            const ZERO: Self = Self::constant(T::ZERO);
            const ONE: Self = Self::constant(T::ONE);
            const __LANES: usize = T::__LANES;
            const __EPSILON: f64 = T::__EPSILON;
            const __ROUNDS: bool = T::__ROUNDS;

            #[inline]
            fn __fraction(value: f64) -> Self {
                Self::constant(T::__fraction(value))
            }

            #[inline]
            fn from_i32(value: i32) -> Self {
                Self::constant(T::from_i32(value))
            }

            #[inline]
            fn __lane(self, index: usize) -> f64 {
                self.value().__lane(index)
            }
        }

        impl<T: Real, $($parameter)*> Real for $number {
            type Mask = T::Mask;
            const EPSILON: f64 = T::EPSILON;
            const MIN_POSITIVE: f64 = T::MIN_POSITIVE;

            #[inline]
            fn from_f64(value: f64) -> Self { Self::constant(T::from_f64(value)) }
            #[inline]
            fn to_f64(self) -> f64 { self.value().to_f64() }
            #[inline]
            fn less_than(self, other: Self) -> T::Mask { self.value().less_than(other.value()) }
            #[inline]
            fn at_most(self, other: Self) -> T::Mask { self.value().at_most(other.value()) }
            #[inline]
            fn select(mask: T::Mask, if_true: Self, if_false: Self) -> Self { if_true.select_parts(mask, if_false) }
            #[inline]
            fn sqrt(self) -> Self { Self::sqrt(self) }
            #[inline]
            fn sin_cos(self) -> (Self, Self) { Self::sin_cos(self) }
            #[inline]
            fn atan2(self, x: Self) -> Self { Self::atan2(self, x) }
            #[inline]
            fn exp(self) -> Self { Self::exp(self) }
            #[inline]
            fn ln(self) -> Self { Self::ln(self) }
            #[inline]
            fn __powf(self, exponent: Self) -> Self { self.chain_rule_with(exponent, $crate::__private::derivative::elementary::pow) }
        }
    };
    (@unary $($name:ident $doc:literal)*) => {$(
        #[doc = $doc]
        #[inline]
        #[must_use]
        pub fn $name(self) -> Self {
            self.chain_rule($crate::__private::derivative::elementary::$name(self.value()))
        }
    )*};
}
