//! The vectors of `wide` as scalars, so that one value holds several elements.

use wide::{f32x4, f32x8, f32x16, f64x2, f64x4, f64x8};

use super::range::is_in_range;
use super::{IS_DETERMINISTIC, Mask, Real, Scalar, StepFunction};

/// A [`Real`] that holds `N` independent numbers, such as `wide::f32x8`.
///
/// This trait is sealed.
pub trait Lanes<const N: usize>: Real + Sealed {
    /// The number in each lane.
    type Lane: Real;

    /// The vector with these lanes.
    #[must_use]
    fn from_lanes(lanes: [Self::Lane; N]) -> Self;
    /// The lanes.
    #[must_use]
    fn to_lanes(self) -> [Self::Lane; N];
}

pub trait Sealed {}

/// The largest angle that the sine and cosine of `wide` reduce with all their digits.
const LARGEST_ANGLE: f64 = 1024.0;

/// Whether every lane may keep the result of `wide`, whose functions hold only in a range.
#[inline(always)]
fn serves_all(in_range: impl Mask) -> bool {
    !IS_DETERMINISTIC && in_range.all()
}

#[inline]
fn lane_by_lane<V: Lanes<N>, const N: usize>(
    arguments: [V; 2],
    function: fn(V::Lane, V::Lane) -> V::Lane,
) -> V {
    let [a, b] = arguments.map(V::to_lanes);
    V::from_lanes(core::array::from_fn(|lane| function(a[lane], b[lane])))
}

/// `fast` where it is in range, so that no lane depends on its neighbours, and elsewhere `exact`.
#[cold]
#[inline(never)]
fn mended<V: Lanes<N>, const N: usize>(
    (fast, in_range): (V, V::Mask),
    arguments: [V; 2],
    exact: fn(V::Lane, V::Lane) -> V::Lane,
) -> V {
    let exact = lane_by_lane(arguments, exact);
    if IS_DETERMINISTIC {
        exact
    } else {
        V::select(in_range, fast, exact)
    }
}

macro_rules! lanes {
    ($($vector:ident = [$float:ident; $count:literal];)*) => {$(
        impl Sealed for $vector {}

        impl Lanes<$count> for $vector {
            type Lane = $float;

            #[inline]
            fn from_lanes(lanes: [$float; $count]) -> Self { Self::from_array(lanes) }
            #[inline]
            fn to_lanes(self) -> [$float; $count] { self.to_array() }
        }

        impl Scalar for $vector {
            const ZERO: Self = Self::splat(0.0);
            const ONE: Self = Self::splat(1.0);
            const __LANES: usize = $count;
            const __EPSILON: f64 = <$float as Real>::EPSILON;
            const __ROUNDS: bool = true;

            #[inline]
            fn __fraction(value: f64) -> Self { Self::splat(value as $float) }
            #[inline]
            fn from_i32(value: i32) -> Self { Self::splat(value as $float) }
            #[inline]
            fn __lane(self, index: usize) -> f64 { self.to_array()[index].into() }
            #[cfg(feature = "simd")]
            #[inline(always)]
            fn __run<J: crate::simd::Job<Self>>(job: J) -> J::Output { job.lanes() }
        }

        impl Real for $vector {
            type Mask = Self;
            const EPSILON: f64 = <$float as Real>::EPSILON;
            const MIN_POSITIVE: f64 = <$float as Real>::MIN_POSITIVE;

            #[inline]
            fn from_f64(value: f64) -> Self { Self::splat(value as $float) }
            #[inline]
            fn to_f64(self) -> f64 { self.to_array()[0].into() }
            #[inline]
            fn less_than(self, other: Self) -> Self { self.simd_lt(other) }
            #[inline]
            fn at_most(self, other: Self) -> Self { self.simd_le(other) }
            #[inline]
            fn select(mask: Self, if_true: Self, if_false: Self) -> Self { mask.select(if_true, if_false) }
            #[inline]
            fn sqrt(self) -> Self { Self::sqrt(self) }
            #[inline]
            fn sin_cos(self) -> (Self, Self) {
                let (sin, cos) = Self::sin_cos(self);
                let in_range = self.abs().simd_le(Self::from_f64(LARGEST_ANGLE));
                if serves_all(in_range) {
                    return (sin, cos);
                }
                (
                    mended((sin, in_range), [self; 2], |x, _| Real::sin_cos(x).0),
                    mended((cos, in_range), [self; 2], |x, _| Real::sin_cos(x).1),
                )
            }
            #[inline]
            fn atan2(self, x: Self) -> Self {
                let (fast, in_range) = (Self::atan2(self, x), is_in_range(self.abs() + x.abs()));
                if serves_all(in_range) { fast } else { mended((fast, in_range), [self, x], Real::atan2) }
            }
            #[inline]
            fn exp(self) -> Self {
                // The result is then a normal number.
                let largest = f64::from(-$float::MIN_EXP) * core::f64::consts::LN_2;
                let (fast, in_range) = (Self::exp(self), self.abs().simd_le(Self::from_f64(largest)));
                if serves_all(in_range) { fast } else { mended((fast, in_range), [self; 2], |x, _| Real::exp(x)) }
            }
            #[inline]
            fn ln(self) -> Self {
                let (fast, in_range) = (Self::ln(self), is_in_range(self));
                if serves_all(in_range) { fast } else { mended((fast, in_range), [self; 2], |x, _| Real::ln(x)) }
            }
            #[inline]
            fn __powf(self, exponent: Self) -> Self { lane_by_lane([self, exponent], Real::__powf) }
            #[inline]
            fn __step(self, function: StepFunction) -> Option<Self> {
                // With SSE2 alone, `wide` drops the sign of a zero.
                let whole = match function {
                    StepFunction::Floor => Self::floor(self),
                    StepFunction::Ceil => Self::ceil(self),
                    StepFunction::Trunc => Self::trunc(self),
                    StepFunction::Rescaling => return None,
                };
                Some(Self::copysign(whole, self))
            }
            #[inline]
            fn abs(self) -> Self { Self::abs(self) }
            #[inline]
            fn multiply_add(self, factor: Self, addend: Self) -> Self {
                if IS_DETERMINISTIC { self * factor + addend } else { self.mul_add(factor, addend) }
            }
        }

        impl Mask for $vector {
            #[inline]
            fn any(self) -> bool { Self::any(self) }
            #[inline]
            fn all(self) -> bool { Self::all(self) }
        }

        #[cfg(feature = "simd")]
        impl crate::simd::NativeLanes for $vector {
            type Lane = $float;
            type Vector<S: fearless_simd::Simd> = fearless_simd::$vector<S>;

            #[inline(always)]
            fn load<S: fearless_simd::Simd>(&self, simd: S) -> Self::Vector<S> {
                fearless_simd::SimdBase::load_array_ref(simd, self.as_array())
            }
            #[inline(always)]
            fn store<S: fearless_simd::Simd>(vector: Self::Vector<S>) -> Self { Self::from_array(*vector) }
        }
    )*};
}

lanes! {
    f32x4 = [f32; 4];
    f32x8 = [f32; 8];
    f32x16 = [f32; 16];
    f64x2 = [f64; 2];
    f64x4 = [f64; 4];
    f64x8 = [f64; 8];
}
