//! Four scalars that the packed form of a kernel treats as one register.

use super::Job;
use crate::scalar::{HAS_FMA, Mask, Real, Scalar};
use crate::unchecked::{Flat, from_lanes};

/// Four lanes: `x`, `y`, `z` and `w`. A `MASK` has a bit for each, with the first lane lowest.
#[derive(Clone, Copy)]
pub struct Quad<T>(pub [T; 4]);

const ADD: u8 = 0;
const SUBTRACT: u8 = 1;
const MULTIPLY: u8 = 2;
const FUSED: u8 = 3;
const FLIP: u8 = 4;
const CLEAR: u8 = 5;
const SHUFFLE: u8 = 6;
const BLEND: u8 = 7;
/// Changes nothing, but makes the compiler put the lanes in a register.
const SETTLE: u8 = 8;
#[cfg(feature = "simd")]
const DIVIDE: u8 = 9;

impl<T: Scalar> Quad<T> {
    /// Up to four fields of `element`, from the `first` on. Of two or three, the other lanes hold
    /// zeros or copies.
    ///
    /// If they were read one by one, LLVM would often gather each shuffle of them from memory.
    #[inline(always)]
    pub fn load<X: Flat<Scalar = T>>(element: &X, first: usize) -> Self {
        let fields = element.as_slice().split_at(first).1;
        let pair = |x, y| Self([x, y, T::ZERO, T::ZERO]).settled();
        match *fields {
            // With a pair first, LLVM copies three `f64` to the stack and waits for that store.
            [x, y, z] if T::__PACKS_IN_ONE && size_of::<T>() > 4 => {
                Self([x, y, z, T::ZERO]).settled()
            }
            // In any other way, LLVM takes more than one shuffle, or reads past `z` and so waits
            // for a store of what follows it.
            [x, y, z] => {
                let Self([x, y, ..]) = pair(x, y);
                Self([x, y, z, z]).settled()
            }
            [x, y] => pair(x, y),
            _ => Self(*fields.first_chunk().unwrap_or(&[fields[0]; 4])),
        }
    }

    /// The same lanes, which the compiler then takes for one register.
    #[inline(always)]
    pub fn settled(self) -> Self {
        T::__run(Instruction::<T, SETTLE, 0>(self.0, self.0, self.0))
    }

    /// The element whose fields are the lanes of `quads`, as far as it has fields.
    #[inline(always)]
    pub fn store<X: Flat<Scalar = T>, const N: usize>(quads: [Self; N]) -> X {
        let mut lanes = [quads[0].0; N];
        for index in 1..N {
            lanes[index] = quads[index].0;
        }
        from_lanes(lanes)
    }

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

    /// Makes the lanes in the mask zero, even those that are not finite.
    #[inline(always)]
    pub fn clear<const MASK: i32>(self) -> Self {
        T::__run(Instruction::<T, CLEAR, MASK>(self.0, self.0, self.0))
    }

    /// Takes from `other` each lane for which the higher of its pair of bits in `CONTROL` is set.
    #[inline(always)]
    pub fn blend<const CONTROL: i32>(self, other: Self) -> Self {
        T::__run(Instruction::<T, BLEND, CONTROL>(self.0, other.0, other.0))
    }

    /// Multiplies each lane by a small integer.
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

impl<T: Real> Quad<T> {
    /// `self / other`
    #[inline(always)]
    pub fn over(self, other: Self) -> Self {
        T::__run(Quotient(self.0, other.0))
    }

    /// Whether each lane is at most that of `other`.
    #[inline(always)]
    pub fn is_at_most(self, other: Self) -> bool {
        T::__run(Comparison(self.0, other.0))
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

#[inline(always)]
pub(super) fn blended<T: Copy, const CONTROL: i32>(a: [T; 4], b: [T; 4]) -> [T; 4] {
    let lane = |lane: usize| {
        if CONTROL >> (2 * lane) & 2 == 0 {
            a[lane]
        } else {
            b[lane]
        }
    };
    [lane(0), lane(1), lane(2), lane(3)]
}

/// A single value is too little work to detect the CPU for, so this takes what the target promises.
#[cfg(feature = "simd")]
macro_rules! at_baseline {
    ($simd:ident => $work:expr) => {{
        use fearless_simd::Level;
        #[cfg(target_feature = "avx2")]
        if let Some($simd) = Level::baseline().as_avx2() {
            return $work;
        }
        #[cfg(target_feature = "sse2")]
        return match Level::baseline().as_sse2() {
            Some($simd) => $work,
            None => unreachable!("the target has SSE2"),
        };
        #[cfg(not(target_feature = "sse2"))]
        fearless_simd::dispatch!(Level::baseline(), $simd => $work)
    }};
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
                (CLEAR, true) => T::ZERO,
                (BLEND, _) => blended::<T, BITS>(a, b)[lane],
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
        match KIND {
            SHUFFLE => Quad(T::shuffle::<BITS>(self.0)),
            BLEND => Quad(T::blend::<BITS>(self.0, self.1)),
            SETTLE => Quad(T::settled(self.0)),
            _ => in_registers::<T, KIND, BITS>(self.0, self.1, self.2),
        }
    }
}

/// Division stands apart, since only a `Real` has it.
struct Quotient<T>([T; 4], [T; 4]);

impl<T: Real> Job<T> for Quotient<T> {
    type Output = Quad<T>;

    #[inline]
    fn portable(self) -> Quad<T> {
        Quad(core::array::from_fn(|lane| self.0[lane] / self.1[lane]))
    }

    #[cfg(feature = "simd")]
    #[inline]
    fn native(self) -> Quad<T>
    where
        T: super::Native,
    {
        in_registers::<T, DIVIDE, 0>(self.0, self.1, self.1)
    }
}

/// Whether each lane of the first is at most that of the second.
struct Comparison<T>([T; 4], [T; 4]);

impl<T: Real> Job<T> for Comparison<T> {
    type Output = bool;

    #[inline]
    fn portable(self) -> bool {
        (0..4).all(|lane| self.0[lane].at_most(self.1[lane]).all())
    }

    #[cfg(feature = "simd")]
    #[inline]
    fn native(self) -> bool
    where
        T: super::Native,
    {
        at_baseline!(simd => compare(simd, self.0, self.1))
    }
}

#[cfg(feature = "simd")]
#[inline(always)]
fn compare<T: super::Native, S: fearless_simd::Simd>(simd: S, a: [T; 4], b: [T; 4]) -> bool {
    use fearless_simd::prelude::*;
    let load = |lanes: [T; 4]| T::Four::<S>::load_array(simd, lanes);
    load(a).simd_le(load(b)).all_true()
}

#[cfg(feature = "simd")]
#[inline(always)]
fn in_registers<T: super::Native, const KIND: u8, const BITS: i32>(
    a: [T; 4],
    b: [T; 4],
    c: [T; 4],
) -> Quad<T> {
    at_baseline!(simd => execute::<T, _, KIND, BITS>(simd, a, b, c))
}

#[cfg(feature = "simd")]
#[inline(always)]
fn execute<T: super::Native, S: fearless_simd::Simd, const KIND: u8, const BITS: i32>(
    simd: S,
    a: [T; 4],
    b: [T; 4],
    c: [T; 4],
) -> Quad<T> {
    use fearless_simd::prelude::*;
    let load = |lanes: [T; 4]| T::Four::<S>::load_array(simd, lanes);
    let in_mask = |value: T| {
        let lane = |lane: i32| {
            if BITS >> lane & 1 == 1 {
                value
            } else {
                T::ZERO
            }
        };
        load([lane(0), lane(1), lane(2), lane(3)])
    };
    let (a, b) = (load(a), load(b));
    let result = match KIND {
        ADD => a + b,
        SUBTRACT => a - b,
        MULTIPLY => a * b,
        DIVIDE => a / b,
        FUSED => a.mul_add(b, load(c)),
        FLIP => SimdFloat::from_bits(a.to_bits() ^ in_mask(-T::ZERO).to_bits()),
        // With the sign cleared too, LLVM would make two shuffles of this before SSE4.1.
        _ => {
            let [exponent, fraction] = [f64::INFINITY, T::MIN_POSITIVE * (1.0 - T::EPSILON)];
            let magnitude =
                in_mask(T::from_f64(exponent)).to_bits() | in_mask(T::from_f64(fraction)).to_bits();
            SimdFloat::from_bits(a.to_bits() & !magnitude)
        }
    };
    Quad(result.to_array())
}
