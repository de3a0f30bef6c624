//! The scalar traits for the built-in numbers.

use super::{Real, Scalar};

macro_rules! integer {
    ($($integer:ty)*) => {$(
        impl Scalar for $integer {
            const ZERO: Self = 0;
            const ONE: Self = 1;
        }
    )*};
}
integer!(i8 i16 i32 i64 i128 isize);

/// Calls a float function of `std`, or its twin in `libm`.
macro_rules! math {
    ($float:ident, $in_std:ident | $in_libm:ident ($($argument:expr),*)) => {{
        #[cfg(all(not(feature = "deterministic"), any(feature = "std", not(feature = "libm"))))]
        let value = $float::$in_std($($argument),*);
        #[cfg(any(feature = "deterministic", all(not(feature = "std"), feature = "libm")))]
        let value = libm::Libm::<$float>::$in_libm($($argument),*);
        value
    }};
}
pub(crate) use math;

/// Whether to fuse multiply-adds. Where that is not one instruction, it is a slow library call.
pub const HAS_FMA: bool = cfg!(all(
    feature = "std",
    not(feature = "deterministic"),
    any(target_feature = "fma", target_arch = "aarch64")
));

macro_rules! float {
    ($float:ident, $index:tt) => {
        impl Scalar for $float {
            const ZERO: Self = 0.0;
            const ONE: Self = 1.0;
            const __PACKS: bool = crate::simd::HAS_REGISTERS;
            const __PACKS_IN_ONE: bool =
                Self::__PACKS && (size_of::<Self>() == 4 || cfg!(target_feature = "avx2"));
            const __LANES: usize = 1;
            const __EPSILON: f64 = <Self as Real>::EPSILON;
            const __ROUNDS: bool = true;

            #[inline]
            fn __fraction(value: f64) -> Self {
                value as Self
            }

            #[cfg(feature = "simd")]
            #[inline(always)]
            fn __run<J: crate::simd::Job<Self>>(job: J) -> J::Output {
                job.native()
            }

            #[inline]
            fn from_i32(value: i32) -> Self {
                value as Self
            }

            #[inline]
            fn __lane(self, _: usize) -> f64 {
                self.into()
            }
        }

        impl Real for $float {
            type Mask = bool;
            const EPSILON: f64 = $float::EPSILON as f64;
            const MIN_POSITIVE: f64 = $float::MIN_POSITIVE as f64;

            #[inline]
            fn from_f64(value: f64) -> Self {
                value as Self
            }

            #[inline]
            fn to_f64(self) -> f64 {
                self.into()
            }

            #[inline]
            fn less_than(self, other: Self) -> bool {
                self < other
            }

            #[inline]
            fn at_most(self, other: Self) -> bool {
                self <= other
            }

            #[inline]
            fn select(mask: bool, if_true: Self, if_false: Self) -> Self {
                if mask { if_true } else { if_false }
            }

            #[inline]
            fn sqrt(self) -> Self {
                math!($float, sqrt | sqrt(self))
            }

            #[inline]
            fn sin_cos(self) -> (Self, Self) {
                math!($float, sin_cos | sincos(self))
            }

            #[inline]
            fn atan2(self, x: Self) -> Self {
                math!($float, atan2 | atan2(self, x))
            }

            #[inline]
            fn exp(self) -> Self {
                math!($float, exp | exp(self))
            }

            #[inline]
            fn ln(self) -> Self {
                math!($float, ln | log(self))
            }

            /// Positive floats are in the order of their bits, which take one comparison.
            #[inline]
            fn __is_within(self, least: f64, most: f64) -> bool {
                let (least, most) = ((least as Self).to_bits(), (most as Self).to_bits());
                self.to_bits().wrapping_sub(least) < most - least
            }

            /// Lanes and dual numbers have only `atan2`, so with `deterministic` all keep to it.
            #[cfg(not(feature = "deterministic"))]
            #[inline(always)]
            fn __angle(self, x: Self) -> Self {
                super::arctangent::of_floats(self, x)
            }

            #[inline(always)]
            fn __on_floats<const N: usize>(
                operands: [Self; N],
                single: impl FnOnce([f32; N]) -> f32,
                double: impl FnOnce([f64; N]) -> f64,
            ) -> Option<Self> {
                Some(((single, double).$index)(operands))
            }

            #[inline]
            fn __powf(self, exponent: Self) -> Self {
                math!($float, powf | pow(self, exponent))
            }

            #[inline]
            fn abs(self) -> Self {
                $float::abs(self)
            }

            #[inline]
            fn multiply_add(self, factor: Self, addend: Self) -> Self {
                if HAS_FMA {
                    math!($float, mul_add | fma(self, factor, addend))
                } else {
                    self * factor + addend
                }
            }
        }
    };
}
float!(f32, 0);
float!(f64, 1);
