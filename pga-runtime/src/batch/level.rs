//! Which instructions a slice operation uses.

use crate::scalar::Scalar;
use crate::simd::{Job, USES_SIMD};

/// A choice of instructions.
pub trait Level: Copy + Send + Sync {
    /// Runs `job`, with SIMD if this level has any.
    fn run<T: Scalar, J: Job<T>>(job: J) -> J::Output;

    /// The instructions, for a job that uses SIMD.
    #[cfg(feature = "simd")]
    fn resolve(self) -> fearless_simd::Level;
}

/// The best that the CPU has. It is looked up only when a slice is long enough to need it.
#[derive(Clone, Copy, Debug)]
pub struct Best;

impl Level for Best {
    #[inline(always)]
    fn run<T: Scalar, J: Job<T>>(job: J) -> J::Output {
        if USES_SIMD {
            T::__run(job)
        } else {
            job.portable()
        }
    }

    #[cfg(feature = "simd")]
    #[inline]
    fn resolve(self) -> fearless_simd::Level {
        fearless_simd::Level::new()
    }
}

#[cfg(feature = "simd")]
impl Level for fearless_simd::Level {
    fn run<T: Scalar, J: Job<T>>(job: J) -> J::Output {
        T::__run(job)
    }

    fn resolve(self) -> Self {
        self
    }
}

/// Every level that the CPU has. These use SIMD in a debug build too, so that tests reach it.
#[cfg(feature = "simd")]
pub fn levels() -> impl Iterator<Item = fearless_simd::Level> {
    use fearless_simd::Level;
    let best = Level::new();
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    let lesser = [
        best.as_sse4_2().map(Level::Sse4_2),
        best.as_avx512().and(best.as_avx2()).map(Level::Avx2),
    ];
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    let lesser = [];
    [Some(Level::baseline()), Some(best)]
        .into_iter()
        .chain(lesser)
        .flatten()
}
