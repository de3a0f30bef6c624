//! Where each fast path beats the plain loop, as `benches/targets/run` measures it.
//!
//! That loop is a strong rival: LLVM hoists the motion's own terms out of it, and often vectorises it.

use fearless_simd::dispatch;

use super::Level;
use super::split::{LEAST_TO_SPLIT, is_split};
use crate::element::Element;
use crate::simd::halves::is_wide;
use crate::simd::{Flat, Native};

/// For a path that gains nothing on one thread. It is still the one that can use several.
const ONLY_THREADED: usize = LEAST_TO_SPLIT;
/// Whether the registers can turn out to be wide at run time.
const MAY_BE_WIDE: bool = cfg!(any(target_arch = "x86", target_arch = "x86_64"));
/// Whether the plain loop has wide registers too, as with `target-cpu=native`.
const IS_ALL_WIDE: bool = cfg!(target_feature = "avx2");

/// The kinds of level that call for different code.
#[derive(Clone, Copy, PartialEq)]
enum Registers {
    None,
    Sse,
    Wasm,
    Neon,
    /// AVX2 and later.
    Wide,
}

#[inline(always)]
fn registers(level: impl Level) -> Registers {
    let level = level.resolve();
    if level.is_fallback() {
        Registers::None
    } else if cfg!(target_arch = "aarch64") {
        Registers::Neon
    } else if cfg!(target_arch = "wasm32") {
        Registers::Wasm
    } else if dispatch!(level, simd => is_wide(simd)) {
        Registers::Wide
    } else {
        Registers::Sse
    }
}

/// The fewest items that repay the matrix of `M`: at the target's best level, and at any other.
pub const fn least_for_matrix<M: Element<K>, X: Flat, const K: usize>() -> [usize; 2] {
    let axes = (M::SIGNATURE.p + M::SIGNATURE.q) as usize;
    let is_mirror = M::FIELDS[0].grade() == 1 && M::FIELDS[K - 1].grade() == 1;
    // A translator only adds, a number hardly moves, and a large item has too large a matrix.
    let [wide, other] = if M::FIXED.is_some() || X::LEN < axes || !matches!(X::LEN, 2 | 3 | 4 | 6) {
        [ONLY_THREADED, ONLY_THREADED]
    } else if X::LEN == 6 {
        [48, ONLY_THREADED]
    } else if is_mirror || axes < 3 {
        [if IS_ALL_WIDE { 1024 } else { 96 }, ONLY_THREADED]
    } else if X::LEN == 4 && K <= 4 {
        [32, ONLY_THREADED]
    } else {
        [16, 64]
    };
    [if MAY_BE_WIDE { wide } else { other }, other]
}

/// Whether `len` items repay the matrix of `M` at this level.
#[inline(always)]
pub fn takes_matrix<M: Element<K>, X: Flat, const K: usize>(level: impl Level, len: usize) -> bool {
    let [best, other] = const { least_for_matrix::<M, X, K>() };
    len >= best && (len >= other || registers(level) == Registers::Wide)
}

/// Whether to apply a matrix in plain code. NEON's loads and stores unpack items themselves, and
/// LLVM uses those for such a loop.
#[inline(always)]
pub fn takes_plain_matrix(level: impl Level) -> bool {
    matches!(registers(level), Registers::None | Registers::Neon)
}

/// Whether `len` positions are best moved by their motor's own kernel, should the registers be
/// wide. Fewer would not repay the call, and more repay the matrix.
#[inline(always)]
pub fn has_kernel_for(len: usize) -> bool {
    MAY_BE_WIDE && (4..64).contains(&len)
}

/// Whether `len` pairs of a motor and an `X` repay their transposition into lanes.
#[inline(always)]
pub fn takes_transposition<T: Native, M: Flat, X: Flat>(level: impl Level, len: usize) -> bool {
    let is_in_space = M::LEN > 4;
    let least = match (MAY_BE_WIDE, is_in_space) {
        (false, _) => T::WIDTH / 2,
        (true, true) => 8,
        (true, false) => 24,
    };
    let gains = || match registers(level) {
        Registers::Wide => is_in_space || !IS_ALL_WIDE,
        Registers::Neon => X::LEN > 4,
        Registers::Wasm => is_in_space && size_of::<T>() == 4 && (X::LEN > 3 || X::IS_AFFINE),
        Registers::Sse | Registers::None => false,
    };
    len >= least && (is_split(len) || gains())
}

/// Whether items that are lanes already gain from the level, by its width or its multiply-adds.
#[inline(always)]
pub fn takes_detected_lanes(level: impl Level, len: usize) -> bool {
    is_split(len) || matches!(registers(level), Registers::Wide | Registers::Neon)
}
