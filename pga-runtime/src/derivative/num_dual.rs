//! The numbers of the `num-dual` crate as scalars.

use num_dual::{
    Derivative, Dual, Dual2, Dual2SVec, Dual3, DualNum, DualSVec, DualStruct, HyperDual,
    HyperHyperDual,
};

use crate::scalar::tolerance::is_zero;
use crate::scalar::{Float, IS_DETERMINISTIC, Real, Scalar, power};

/// Takes a type, its parameters after `T`, its derivative fields, and the zero of each.
macro_rules! scalar {
    ($name:ident$([$($size:ident),*])? { $($field:ident)* } = $zero:expr) => {
        impl<T: DualNum + Float $($(, const $size: usize)*)?> Scalar for $name<T $($(, $size)*)?> {
            const ZERO: Self = Self { re: T::ZERO, $($field: $zero),* };
            const ONE: Self = Self { re: T::ONE, $($field: $zero),* };
            const __LANES: usize = T::__LANES;
            const __EPSILON: f64 = T::__EPSILON;
            const __ROUNDS: bool = T::__ROUNDS;

            #[inline]
            fn __fraction(value: f64) -> Self {
                Self::from_re(T::__fraction(value))
            }

            #[inline]
            fn from_i32(value: i32) -> Self {
                Self::from_re(<T as Scalar>::from_i32(value))
            }

            #[inline]
            fn __lane(self, index: usize) -> f64 {
                self.re.__lane(index)
            }
        }

        impl<T: DualNum + Float $($(, const $size: usize)*)?> Real for $name<T $($(, $size)*)?> {
            type Mask = bool;
            const EPSILON: f64 = T::EPSILON;
            const MIN_POSITIVE: f64 = T::MIN_POSITIVE;

            #[inline]
            fn from_f64(value: f64) -> Self {
                Self::from_re(<T as Real>::from_f64(value))
            }

            #[inline]
            fn to_f64(self) -> f64 {
                self.re.to_f64()
            }

            #[inline]
            fn less_than(self, other: Self) -> bool {
                self.re.less_than(other.re)
            }

            #[inline]
            fn at_most(self, other: Self) -> bool {
                self.re.at_most(other.re)
            }

            #[inline]
            fn select(mask: bool, if_true: Self, if_false: Self) -> Self {
                if mask { if_true } else { if_false }
            }

            #[inline]
            fn sqrt(self) -> Self {
                DualNum::sqrt(&self)
            }

            #[inline]
            fn sin_cos(self) -> (Self, Self) {
                if !IS_DETERMINISTIC {
                    return DualNum::sin_cos(&self);
                }
                // `num-dual` calls `std`, which is exact at 0. The sum formulas do the rest.
                let (sin_step, cos_step) = DualNum::sin_cos(&Self { re: T::ZERO, ..self });
                let (sin, cos) = Real::sin_cos(self.re);
                let (sin, cos) = (Self::from_re(sin), Self::from_re(cos));
                (sin * cos_step + cos * sin_step, cos * cos_step - sin * sin_step)
            }

            #[inline]
            fn atan2(self, x: Self) -> Self {
                Self { re: Real::atan2(self.re, x.re), ..angle_up_to_a_constant(self, x) }
            }

            #[inline]
            fn exp(self) -> Self {
                if !IS_DETERMINISTIC {
                    return DualNum::exp(&self);
                }
                let value = Real::exp(self.re);
                let step = DualNum::exp(&Self { re: T::ZERO, ..self });
                Self { re: value, ..step * Self::from_re(value) }
            }

            #[inline]
            fn ln(self) -> Self {
                Self { re: Real::ln(self.re), ..DualNum::ln(&self) }
            }

            #[inline]
            fn __powf(self, exponent: Self) -> Self {
                let re = self.re.__powf(exponent.re);
                // Zero has no logarithm, but its powers are exact on every platform.
                if is_zero(self) {
                    return Self { re, ..DualNum::powf(&self, exponent.re()) };
                }
                let rough = power::by_logarithm(self, exponent);
                // The derivatives are off by the same factor as the value.
                let factor = <T as Real>::from_f64(re.to_f64() / rough.to_f64());
                Self { re, ..if factor.is_finite() { rough * Self::from_re(factor) } else { rough } }
            }
        }
    };
}

scalar! { Dual { eps } = T::ZERO }
scalar! { Dual2 { v1 v2 } = T::ZERO }
scalar! { Dual3 { v1 v2 v3 } = T::ZERO }
scalar! { HyperDual { eps1 eps2 eps1eps2 } = T::ZERO }
scalar! { HyperHyperDual { eps1 eps2 eps3 eps1eps2 eps1eps3 eps2eps3 eps1eps2eps3 } = T::ZERO }
scalar! { DualSVec[N] { eps } = Derivative(None) }
scalar! { Dual2SVec[N] { v1 v2 } = Derivative(None) }

/// `DualNum::atan2` always divides by `x`, so its derivatives are NaN at a right angle.
#[inline]
fn angle_up_to_a_constant<D: DualNum + Float>(y: D, x: D) -> D {
    if Real::abs(y).at_most(Real::abs(x)) {
        (y / x).atan()
    } else {
        -(x / y).atan()
    }
}
