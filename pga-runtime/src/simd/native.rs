//! The vector types of `fearless_simd` for each float.

use fearless_simd::prelude::*;
use fearless_simd::{f32x4, f32x8, f64x2, f64x4};

use crate::scalar::Real;

/// A float that the CPU has vectors of.
pub trait Native: Real<Mask = bool> + SimdFloatElement + Send + Sync {
    /// Four lanes.
    type Four<S: Simd>: SimdFloat<S, Element = Self, Array = [Self; 4]>;
    /// 256 bits: one register with AVX2, and two without.
    type Wide<S: Simd>: SimdFloat<S, Element = Self> + SimdSplit<S, Split = Self::Half<S>>;
    /// 128 bits.
    type Half<S: Simd>: SimdFloat<S, Element = Self> + SimdCombine<S, Combined = Self::Wide<S>>;
    /// The lanes in a `Wide`.
    const WIDTH: usize = 32 / size_of::<Self>();

    /// The lanes that the pairs of bits in `CONTROL` name, lowest first.
    #[inline(always)]
    fn shuffle<const CONTROL: i32>(lanes: [Self; 4]) -> [Self; 4] {
        super::quad::shuffled::<Self, CONTROL>(lanes)
    }

    /// Each lane of `a`, or of `b` where the higher of its bits in `CONTROL` is set.
    #[inline(always)]
    fn blend<const CONTROL: i32>(a: [Self; 4], b: [Self; 4]) -> [Self; 4] {
        super::quad::blended::<Self, CONTROL>(a, b)
    }

    /// The same lanes, which the compiler then takes for one register.
    #[inline(always)]
    fn settled(lanes: [Self; 4]) -> [Self; 4] {
        lanes
    }
}

impl Native for f32 {
    type Four<S: Simd> = f32x4<S>;
    type Wide<S: Simd> = f32x8<S>;
    type Half<S: Simd> = f32x4<S>;

    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    #[inline(always)]
    fn shuffle<const CONTROL: i32>(lanes: [Self; 4]) -> [Self; 4] {
        // Before AVX, LLVM would load this lane again on its own, which is slower than a copy.
        let is_last_lane = CONTROL == 0xff && cfg!(not(target_feature = "avx"));
        let lanes = if is_last_lane {
            Self::settled(lanes)
        } else {
            lanes
        };
        crate::unchecked::shuffle::<CONTROL>(lanes, lanes)
    }

    /// LLVM makes at most two shuffles of these three and of those that gave `a` and `b`.
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    #[inline(always)]
    fn blend<const CONTROL: i32>(a: [Self; 4], b: [Self; 4]) -> [Self; 4] {
        use crate::unchecked::shuffle;
        shuffle::<CONTROL>(
            shuffle::<0b01_00_01_00>(a, b),
            shuffle::<0b11_10_11_10>(a, b),
        )
    }

    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    #[inline(always)]
    fn settled(lanes: [Self; 4]) -> [Self; 4] {
        crate::unchecked::settled(lanes)
    }
}

impl Native for f64 {
    type Four<S: Simd> = f64x4<S>;
    type Wide<S: Simd> = f64x4<S>;
    type Half<S: Simd> = f64x2<S>;
}

/// A scalar that is a SIMD vector of another crate, whose width was fixed when it was compiled.
pub trait NativeLanes: Real + Send + Sync {
    /// The float in each lane.
    type Lane: Native;
    /// As many lanes, in the registers that were detected at run time.
    type Vector<S: Simd>: SimdFloat<S, Element = Self::Lane>;

    /// The lanes as a `Vector`.
    fn load<S: Simd>(&self, simd: S) -> Self::Vector<S>;
    /// The reverse of `load`.
    fn store<S: Simd>(vector: Self::Vector<S>) -> Self;
}
