//! Moves lanes within the 128-bit halves of vectors, which every level does quickly.

use fearless_simd::prelude::*;

use super::Native;

/// Whether a `Wide` is one register, as with AVX2. Otherwise each half is one, or there are none.
#[inline(always)]
pub fn is_wide<S: Simd>(_: S) -> bool {
    S::f32s::LEN >= 8
}

/// Whether `mul_add` is one instruction.
#[inline(always)]
pub fn fuses<S: Simd>(simd: S) -> bool {
    is_wide(simd) || cfg!(target_arch = "aarch64")
}

/// Whether a swizzle of bytes, and a blend if there are several sources, are an instruction each.
/// Elsewhere they can be dozens, and lanes are copied, for which LLVM may break a register up.
#[inline(always)]
fn swizzles<S: Simd>(simd: S, sources: usize) -> bool {
    is_wide(simd) || (cfg!(target_feature = "simd128") && sources == 1)
}

/// The vector whose halves are the first lanes of `low` and of `high`.
#[inline(always)]
pub fn load_halves<T: Native, S: Simd>(simd: S, low: &[T], high: &[T]) -> T::Wide<S> {
    let low = T::Half::<S>::from_slice(simd, &low[..T::WIDTH / 2]);
    low.combine(T::Half::<S>::from_slice(simd, &high[..T::WIDTH / 2]))
}

/// In each half, the lanes of `a` and `b` in turn: first their lower ones, and then their upper ones.
#[inline(always)]
pub fn zip<T: Native, S: Simd>(a: T::Wide<S>, b: T::Wide<S>) -> [T::Wide<S>; 2] {
    let (a, b) = (a.split(), b.split());
    [
        a.0.zip_low(b.0).combine(a.1.zip_low(b.1)),
        a.0.zip_high(b.0).combine(a.1.zip_high(b.1)),
    ]
}

/// A vector whose lane `i` of each half is number `from(i)` among that half's lanes of all `sources`.
///
/// `from` must be constant once inlined.
#[inline(always)]
pub fn gather<T: Native, S: Simd>(
    sources: &[T::Wide<S>],
    from: impl Fn(usize) -> usize,
) -> T::Wide<S> {
    let (simd, half, size) = (sources[0].token(), T::WIDTH / 2, size_of::<T>());
    if !swizzles(simd, sources.len()) {
        let mut gathered = sources[0];
        for lane in 0..T::WIDTH / 2 {
            let (source, index) = (from(lane) / half, from(lane) % half);
            gathered[lane] = sources[source][index];
            gathered[half + lane] = sources[source][half + index];
        }
        return gathered;
    }
    let mut bytes = <T::Wide<S> as SimdBase<S>>::ByteVector::splat(simd, 0);
    for byte in 0..32 {
        bytes[byte] = (from(byte / size % half) % half * size + byte % size) as u8;
    }
    let mut gathered = sources[from(0) / half].swizzle_dyn_within_blocks(bytes);
    if sources.len() == 1 {
        return gathered;
    }
    for lane in 1..half {
        let source = sources[from(lane) / half].swizzle_dyn_within_blocks(bytes);
        let lanes =
            <T::Wide<S> as SimdBase<S>>::Mask::from_bitmask(simd, 1 << lane | 1 << (lane + half));
        gathered = lanes.select(source, gathered);
    }
    gathered
}
