//! Numbers that carry derivatives: the `DualNumber` of (n,0,1), and what it shares with `Gradient`.

use crate::__private::prelude::*;
use crate::derivative::Gradient;

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_dual_number {
    () => {
        impl<T: Scalar> DualNumber<T> {
            /// The number `value + derivative I`.
            #[inline] #[must_use]
            pub const fn new(value: T, derivative: T) -> Self { Self::from_array([value, derivative]) }
            /// The input to differentiate by: `value`, with derivative 1.
            ///
            /// Apply it twice for second derivatives.
            #[inline] #[must_use]
            pub const fn variable(value: T) -> Self { Self::new(value, T::ONE) }
            /// A number that does not depend on the variable: `value`, with derivative 0.
            ///
            /// `x.map(DualNumber::constant)` does this to a whole point, line or motor.
            #[inline] #[must_use]
            pub const fn constant(value: T) -> Self { Self::new(value, T::ZERO) }
            /// The value, which is the scalar part.
            #[inline] #[must_use]
            pub const fn value(self) -> T { self.s }
            /// The derivative, which is the coefficient of `I`.
            #[inline] #[must_use]
            pub const fn derivative(self) -> T { self.to_array()[1] }
        }
        impl<T: Scalar> chain_rule::Differentiable<T, 1> for DualNumber<T> {
            #[inline] fn from_parts(value: T, [derivative]: [T; 1]) -> Self { Self::new(value, derivative) }
            #[inline] fn parts(self) -> (T, [T; 1]) { (self.value(), [self.derivative()]) }
        }
        $crate::__pga_differentiable! { DualNumber }
        $crate::__pga_dual_number! { @nested Add add Scalar, Sub sub Scalar, Mul mul Scalar, Div div Real }
    };
    // Plain numbers mix with the numbers for second derivatives too.
    (@nested $($operator:ident $method:ident $bound:ident),*) => {$(
        impl<T: $bound> $operator<T> for DualNumber<DualNumber<T>> {
            type Output = Self;
            #[inline] fn $method(self, rhs: T) -> Self { $operator::<DualNumber<T>>::$method(self, DualNumber::constant(rhs)) }
        }
        $crate::__pga_dual_number! { @left $operator $method: f32, f64 }
    )*};
    (@left $operator:ident $method:ident: $($float:ty),*) => {$(
        impl $operator<DualNumber<DualNumber<$float>>> for $float {
            type Output = DualNumber<DualNumber<$float>>;
            #[inline]
            fn $method(self, rhs: Self::Output) -> Self::Output {
                <Self::Output as $operator>::$method(DualNumber::constant(DualNumber::constant(self)), rhs)
            }
        }
    )*};
}

/// Takes a `Differentiable` type that has `constant` and `value`, and its const parameter if any.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_differentiable {
    ($name:ident $($n:ident)?) => {
        impl<T: Real $(, const $n: usize)?> $name<T $(, $n)?> {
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
            #[inline] #[must_use]
            pub fn sin_cos(self) -> (Self, Self) { chain_rule::sin_cos(self) }
            /// The angle of the vector (`x`, `self`), from -π to π.
            #[inline] #[must_use]
            pub fn atan2(self, x: Self) -> Self { chain_rule::binary(self, x, elementary::atan2) }
            /// The length of the vector (`self`, `other`), safe from overflow and underflow.
            #[inline] #[must_use]
            pub fn hypot(self, other: Self) -> Self { chain_rule::binary(self, other, elementary::hypot) }
            /// A whole power.
            #[inline] #[must_use]
            pub fn powi(self, exponent: i32) -> Self { self.powf(exponent) }
            /// A constant power. For an exponent that has derivatives, see `powd`.
            #[inline] #[must_use]
            pub fn powf(self, exponent: impl Into<f64>) -> Self { chain_rule::powf(self, exponent.into()) }
            /// The power of a positive number, differentiated through the exponent too.
            #[inline] #[must_use]
            pub fn powd(self, exponent: Self) -> Self { Mul::mul(self.ln(), exponent).exp() }
            /// The absolute value. Its slope at 0 is 1.
            #[inline] #[must_use]
            pub fn abs(self) -> Self { Real::abs(self) }
            /// The one with the greater value, or `self` in a tie.
            #[inline] #[must_use]
            pub fn max(self, other: Self) -> Self { Real::max(self, other) }
            /// The one with the lesser value, or `self` in a tie.
            #[inline] #[must_use]
            pub fn min(self, other: Self) -> Self { Real::min(self, other) }
        }
        impl<T: Scalar $(, const $n: usize)?> Scalar for $name<T $(, $n)?> {
            const ZERO: Self = Self::constant(T::ZERO);
            const ONE: Self = Self::constant(T::ONE);
            const __LANES: usize = T::__LANES;
            const __EPSILON: f64 = T::__EPSILON;
            const __ROUNDS: bool = T::__ROUNDS;
            #[inline] fn __fraction(value: f64) -> Self { Self::constant(T::__fraction(value)) }
            #[inline] fn from_i32(value: i32) -> Self { Self::constant(T::from_i32(value)) }
            #[inline] fn __lane(self, index: usize) -> f64 { self.value().__lane(index) }
        }
        impl<T: Real $(, const $n: usize)?> Real for $name<T $(, $n)?> {
            type Mask = T::Mask;
            const EPSILON: f64 = T::EPSILON;
            const MIN_POSITIVE: f64 = T::MIN_POSITIVE;
            #[inline] fn from_f64(value: f64) -> Self { Self::constant(T::from_f64(value)) }
            #[inline] fn to_f64(self) -> f64 { self.value().to_f64() }
            #[inline] fn less_than(self, other: Self) -> T::Mask { self.value().less_than(other.value()) }
            #[inline] fn at_most(self, other: Self) -> T::Mask { self.value().at_most(other.value()) }
            #[inline] fn select(mask: T::Mask, if_true: Self, if_false: Self) -> Self { chain_rule::select(mask, if_true, if_false) }
            #[inline] fn sqrt(self) -> Self { Self::sqrt(self) }
            #[inline] fn sin_cos(self) -> (Self, Self) { Self::sin_cos(self) }
            #[inline] fn atan2(self, x: Self) -> Self { Self::atan2(self, x) }
            #[inline] fn exp(self) -> Self { Self::exp(self) }
            #[inline] fn ln(self) -> Self { Self::ln(self) }
            #[inline] fn __step(self, function: StepFunction) -> Option<Self> { self.value().__step(function).map(Self::constant) }
            #[inline] fn __powf(self, exponent: Self) -> Self { chain_rule::binary(self, exponent, elementary::pow) }
        }
    };
    (@unary $($function:ident $doc:literal)*) => {$(
        #[doc = $doc]
        #[inline] #[must_use]
        pub fn $function(self) -> Self { chain_rule::unary(self, elementary::$function) }
    )*};
}

__pga_differentiable! { Gradient N }
