//! Every fast path against the scalar program.

#[cfg(feature = "wide")]
mod lanes;
mod packed;
mod slices;
