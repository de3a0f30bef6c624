//! Slice operations and SIMD lanes, against single values.

#[cfg(feature = "deterministic")]
mod deterministic;
#[cfg(feature = "wide")]
mod lanes;
#[cfg(feature = "wide")]
mod ranges;
mod skinning;
mod slices;
