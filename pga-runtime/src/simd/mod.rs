//! The portable layer between generic code and SIMD registers.

#[cfg(feature = "simd")]
pub(crate) mod halves;
mod letters;
#[cfg(feature = "simd")]
mod native;
mod quad;

pub use crate::unchecked::Flat;
#[cfg(feature = "simd")]
pub(crate) use crate::unchecked::{flatten, flatten_mut};
#[cfg(feature = "simd")]
pub use native::{Native, NativeLanes};
pub use quad::Quad;

/// Unoptimised, SIMD code is many times as slow as plain code, to compile and to run.
/// It also rounds differently.
pub(crate) const USES_SIMD: bool = cfg!(all(
    feature = "simd",
    not(any(debug_assertions, feature = "deterministic"))
));

/// Whether single values use SIMD. On ARM and in WebAssembly, LLVM vectorises a loop of plain
/// calls across its items, which the four-lane form would prevent and could not match.
pub(crate) const HAS_REGISTERS: bool =
    USES_SIMD && cfg!(all(target_arch = "x86_64", target_feature = "sse2"));

/// Work that has a faster version for some scalar types. `Scalar::__run` picks one, which
/// lets a single generic impl serve `f32` in registers and dual numbers in plain code.
pub trait Job<T>: Sized {
    /// What the work gives.
    type Output;

    /// The version for any scalar.
    fn portable(self) -> Self::Output;

    /// The version for `f32` and `f64`.
    #[cfg(feature = "simd")]
    #[inline(always)]
    fn native(self) -> Self::Output
    where
        T: Native,
    {
        self.portable()
    }

    /// The version for scalars that are themselves SIMD vectors.
    #[cfg(feature = "simd")]
    #[inline(always)]
    fn lanes(self) -> Self::Output
    where
        T: NativeLanes,
    {
        self.portable()
    }
}
