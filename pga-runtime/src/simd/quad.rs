//! Four scalars that the packed form of a kernel treats as one register.

use super::Job;
use crate::scalar::{HAS_FMA, Scalar};

/// Four lanes: `x`, `y`, `z` and `w`. A `MASK` has a bit for each, with the first lane lowest.
#[derive(Clone, Copy)]
pub struct Quad<T>(pub [T; 4]);

const ADD: u8 = 0;
const SUBTRACT: u8 = 1;
const MULTIPLY: u8 = 2;
const FUSED: u8 = 3;
const FLIP: u8 = 4;
const SHUFFLE: u8 = 5;

impl<T: Scalar> Quad<T> {
    /// `self + other`
    #[inline(always)]
    pub fn plus(self, other: Self) -> Self {
        T::__run(Instruction::<T, ADD, 0>(self.0, other.0, other.0))
    }

    /// `self - other`
    #[inline(always)]
    pub fn minus(self, other: Self) -> Self {
        T::__run(Instruction::<T, SUBTRACT, 0>(self.0, other.0, other.0))
    }

    /// `self * other`
    #[inline(always)]
    pub fn times(self, other: Self) -> Self {
        T::__run(Instruction::<T, MULTIPLY, 0>(self.0, other.0, other.0))
    }

    /// `self + a * b`, fused where the target has an instruction for it.
    #[inline(always)]
    pub fn plus_product(self, a: Self, b: Self) -> Self {
        if HAS_FMA {
            T::__run(Instruction::<T, FUSED, 0>(a.0, b.0, self.0))
        } else {
            self.plus(a.times(b))
        }
    }

    /// `self - a * b`, not fused: in a loop, the negation that this needs would stay an instruction.
    #[inline(always)]
    pub fn minus_product(self, a: Self, b: Self) -> Self {
        self.minus(a.times(b))
    }

    /// Negates the lanes in the mask.
    #[inline(always)]
    pub fn flip<const MASK: i32>(self) -> Self {
        T::__run(Instruction::<T, FLIP, MASK>(self.0, self.0, self.0))
    }

    /// Multiplies each lane by a small integer, which also drops the lanes that have no term.
    #[inline(always)]
    pub fn scale(self, [x, y, z, w]: [i32; 4]) -> Self {
        self.times(Self([
            T::from_i32(x),
            T::from_i32(y),
            T::from_i32(z),
            T::from_i32(w),
        ]))
    }

    /// The lanes that the pairs of bits in `CONTROL` name, lowest first.
    #[inline(always)]
    pub fn shuffle<const CONTROL: i32>(self) -> Self {
        T::__run(Instruction::<T, SHUFFLE, CONTROL>(self.0, self.0, self.0))
    }
}

#[inline(always)]
pub(super) fn shuffled<T: Copy, const CONTROL: i32>(lanes: [T; 4]) -> [T; 4] {
    let control = CONTROL as usize;
    [
        lanes[control & 3],
        lanes[control >> 2 & 3],
        lanes[control >> 4 & 3],
        lanes[control >> 6 & 3],
    ]
}

/// One instruction with its operands, of which it ignores those that it does not take.
struct Instruction<T, const KIND: u8, const BITS: i32>([T; 4], [T; 4], [T; 4]);

impl<T: Scalar, const KIND: u8, const BITS: i32> Job<T> for Instruction<T, KIND, BITS> {
    type Output = Quad<T>;

    #[inline]
    fn portable(self) -> Quad<T> {
        let Self(a, b, c) = self;
        Quad(core::array::from_fn(|lane| {
            match (KIND, BITS >> lane & 1 == 1) {
                (ADD, _) => a[lane] + b[lane],
                (SUBTRACT, _) => a[lane] - b[lane],
                (MULTIPLY, _) => a[lane] * b[lane],
                (FUSED, _) => a[lane] * b[lane] + c[lane],
                (SHUFFLE, _) => shuffled::<T, BITS>(a)[lane],
                (FLIP, true) => -a[lane],
                _ => a[lane],
            }
        }))
    }

    #[cfg(feature = "simd")]
    #[inline]
    fn native(self) -> Quad<T>
    where
        T: super::Native,
    {
        use fearless_simd::Level;
        if KIND == SHUFFLE {
            return Quad(T::shuffle::<BITS>(self.0));
        }
        // A single value is too little work to detect the CPU for, so this takes what the target promises.
        #[cfg(target_feature = "avx2")]
        if let Some(simd) = Level::baseline().as_avx2() {
            return self.in_registers(simd);
        }
        #[cfg(target_feature = "sse2")]
        if let Some(simd) = Level::baseline().as_sse2() {
            return self.in_registers(simd);
        }
        #[cfg(not(target_feature = "sse2"))]
        return fearless_simd::dispatch!(Level::baseline(), simd => self.in_registers(simd));
        #[cfg(target_feature = "sse2")]
        self.portable()
    }
}

#[cfg(feature = "simd")]
impl<T: super::Native, const KIND: u8, const BITS: i32> Instruction<T, KIND, BITS> {
    #[inline(always)]
    fn in_registers<S: fearless_simd::Simd>(self, simd: S) -> Quad<T> {
        use fearless_simd::prelude::*;
        let load = |lanes: [T; 4]| T::Four::<S>::load_array(simd, lanes);
        let sign = |lane: i32| {
            if BITS >> lane & 1 == 1 {
                -T::ZERO
            } else {
                T::ZERO
            }
        };
        let a = load(self.0);
        let result = match KIND {
            ADD => a + load(self.1),
            SUBTRACT => a - load(self.1),
            MULTIPLY => a * load(self.1),
            FUSED => a.mul_add(load(self.1), load(self.2)),
            _ => SimdFloat::from_bits(
                a.to_bits() ^ load([sign(0), sign(1), sign(2), sign(3)]).to_bits(),
            ),
        };
        Quad(result.to_array())
    }
}
