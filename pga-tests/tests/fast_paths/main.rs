//! Slice operations and SIMD lanes, against single values.

#[cfg(feature = "wide")]
mod lanes;
mod skinning;
mod slices;
