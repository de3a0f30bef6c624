//! The rest of a float's methods, for any [`Real`].

use core::f64::consts::{PI, TAU};
use core::fmt::{Debug, Display, LowerExp};

use super::paths::is_recorded;
use super::printed::Printed;
use super::shorthand::sign;
use super::{Real, elementary, float, power};

/// The usual functions of the standard library's floats that [`Real`] itself lacks, and a few more.
///
/// Every `Real` has them.
///
/// The [`prelude`](crate::prelude) brings them into scope, so they need no bound of their own:
///
/// ```
/// use pga_runtime::prelude::*;
///
/// fn degrees<T: Real>(cos: T) -> String {
///     let angle = cos.clamp(-T::ONE, T::ONE).acos();
///     format!("{:.1}", angle.to_degrees().display())
/// }
///
/// assert_eq!(degrees(0.5_f32), "60.0");
/// assert_eq!(degrees(-1.001_f64), "180.0");
/// ```
///
/// They work lane by lane and carry derivatives. A result is within a few units in the last place
/// of the standard library's, but a zero may have the other sign.
///
/// They are apart from `Real` so that the methods of a second bound, such as nalgebra's
/// `RealField`, come first. That holds for a type parameter. For any other type, a call such as
/// `f64::pi()` is ambiguous while both traits are in scope: write `<f64 as RealField>::pi()`.
pub trait RealFunctions: Real {
    /// Half a turn in radians, π.
    #[inline]
    #[must_use]
    fn pi() -> Self {
        Self::from_f64(PI)
    }

    /// A whole turn in radians, 2π.
    #[inline]
    #[must_use]
    fn tau() -> Self {
        Self::from_f64(TAU)
    }

    /// Whether `self > other`.
    #[inline]
    #[must_use]
    fn greater_than(self, other: Self) -> Self::Mask {
        other.less_than(self)
    }

    /// Whether `self >= other`.
    #[inline]
    #[must_use]
    fn at_least(self, other: Self) -> Self::Mask {
        other.at_most(self)
    }

    /// Whether it is NaN.
    #[inline]
    #[must_use]
    fn is_nan(self) -> Self::Mask {
        !self.at_most(self)
    }

    /// The nearest number from `min` to `max`.
    ///
    /// It is NaN if any of the three is, or if `min > max`. It never panics.
    #[inline]
    #[must_use]
    fn clamp(self, min: Self, max: Self) -> Self {
        Self::select(
            min.at_most(max),
            self.max(min).min(max),
            Self::from_f64(f64::NAN),
        )
    }

    /// 1 with the sign of `self`, even that of a zero. NaN stays NaN.
    #[inline]
    #[must_use]
    fn signum(self) -> Self {
        // A shader has no sign of zero to find.
        if is_recorded::<Self>() {
            return sign(self);
        }
        let is_negative = self.less_than(Self::ZERO) | self.recip().less_than(Self::ZERO);
        let sign = Self::select(is_negative, -Self::ONE, Self::ONE);
        Self::select(self.is_nan(), self, sign)
    }

    /// The size of `self` with the sign of `sign`.
    #[inline]
    #[must_use]
    fn copysign(self, sign: Self) -> Self {
        float::copysign(self, sign)
    }

    /// The greatest whole number that is at most `self`.
    #[inline]
    #[must_use]
    fn floor(self) -> Self {
        float::floor(self)
    }

    /// The least whole number that is at least `self`.
    #[inline]
    #[must_use]
    fn ceil(self) -> Self {
        float::ceil(self)
    }

    /// The nearest whole number. A half goes away from zero.
    #[inline]
    #[must_use]
    fn round(self) -> Self {
        float::round(self)
    }

    /// The whole part, toward zero.
    #[inline]
    #[must_use]
    fn trunc(self) -> Self {
        float::trunc(self)
    }

    /// `self - self.trunc()`. It has the sign of `self`, unlike a shader's own `fract`.
    #[inline]
    #[must_use]
    fn fract(self) -> Self {
        float::fract(self)
    }

    /// The remainder that is not negative.
    ///
    /// Only on floats is it exact. On any other scalar it rounds as `self - n * divisor` does.
    #[inline]
    #[must_use]
    fn rem_euclid(self, divisor: Self) -> Self {
        float::rem_euclid(self, divisor)
    }

    /// An angle in degrees, as radians.
    #[inline]
    #[must_use]
    fn to_radians(self) -> Self {
        self * Self::from_f64(PI / 180.0)
    }

    /// An angle in radians, as degrees.
    #[inline]
    #[must_use]
    fn to_degrees(self) -> Self {
        self * Self::from_f64(180.0 / PI)
    }

    /// A whole power.
    #[inline]
    #[must_use]
    fn powi(self, exponent: i32) -> Self {
        power::whole(self, exponent)
    }

    /// Any power. It is NaN for a negative `self`, unless `exponent` is whole.
    ///
    /// For a `Real` of your own it goes by `exp` and `ln`, so its error grows with the logarithm
    /// of the result.
    #[inline]
    #[must_use]
    fn powf(self, exponent: impl Into<Self>) -> Self {
        self.__powf(exponent.into())
    }

    /// The length of the vector (`self`, `other`), safe from overflow and underflow.
    ///
    /// It is NaN if either is.
    #[inline]
    #[must_use]
    fn hypot(self, other: Self) -> Self {
        elementary::hypot(self, other)[0]
    }

    /// The reciprocal, `1 / self`.
    #[inline]
    #[must_use]
    fn recip(self) -> Self {
        elementary::recip(self)[0]
    }

    /// The cube root.
    #[inline]
    #[must_use]
    fn cbrt(self) -> Self {
        elementary::cbrt(self)[0]
    }

    /// The exponential minus 1, accurate near 0.
    #[inline]
    #[must_use]
    fn exp_m1(self) -> Self {
        elementary::exp_m1(self)[0]
    }

    /// The natural logarithm of `1 + self`, accurate near 0.
    #[inline]
    #[must_use]
    fn ln_1p(self) -> Self {
        elementary::ln_1p(self)[0]
    }

    /// The logarithm to base 2.
    #[inline]
    #[must_use]
    fn log2(self) -> Self {
        elementary::log2(self)[0]
    }

    /// The logarithm to base 10.
    #[inline]
    #[must_use]
    fn log10(self) -> Self {
        elementary::log10(self)[0]
    }

    /// The sine of an angle in radians.
    #[inline]
    #[must_use]
    fn sin(self) -> Self {
        elementary::sin(self)[0]
    }

    /// The cosine of an angle in radians.
    #[inline]
    #[must_use]
    fn cos(self) -> Self {
        elementary::cos(self)[0]
    }

    /// The tangent of an angle in radians.
    #[inline]
    #[must_use]
    fn tan(self) -> Self {
        elementary::tan(self)[0]
    }

    /// The arcsine, from -π/2 to π/2.
    #[inline]
    #[must_use]
    fn asin(self) -> Self {
        elementary::asin(self)[0]
    }

    /// The arccosine, from 0 to π.
    #[inline]
    #[must_use]
    fn acos(self) -> Self {
        elementary::acos(self)[0]
    }

    /// The arctangent, from -π/2 to π/2.
    #[inline]
    #[must_use]
    fn atan(self) -> Self {
        elementary::atan(self)[0]
    }

    /// The hyperbolic sine.
    #[inline]
    #[must_use]
    fn sinh(self) -> Self {
        elementary::sinh(self)[0]
    }

    /// The hyperbolic cosine.
    #[inline]
    #[must_use]
    fn cosh(self) -> Self {
        // A sum of exponentials would lose the digits of a derivative near 0.
        self.sinh().hypot(Self::ONE)
    }

    /// The hyperbolic tangent.
    #[inline]
    #[must_use]
    fn tanh(self) -> Self {
        elementary::tanh(self)[0]
    }

    /// The inverse hyperbolic sine.
    #[inline]
    #[must_use]
    fn asinh(self) -> Self {
        elementary::asinh(self)[0]
    }

    /// The inverse hyperbolic cosine.
    #[inline]
    #[must_use]
    fn acosh(self) -> Self {
        elementary::acosh(self)[0]
    }

    /// The inverse hyperbolic tangent.
    #[inline]
    #[must_use]
    fn atanh(self) -> Self {
        elementary::atanh(self)[0]
    }

    /// The value without its derivatives, for printing with `{}`, `{:?}` or `{:e}`.
    ///
    /// It takes a width and a precision as a float does. Lanes print as `[1, 2]`, but those of
    /// a `Real` of your own only as the first.
    #[inline]
    #[must_use]
    fn display(self) -> impl Display + Debug + LowerExp {
        Printed(self)
    }
}

impl<T: Real> RealFunctions for T {}
