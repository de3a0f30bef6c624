//! Operations on slices, with SIMD chosen at run time.
//!
//! Each takes the `Level` to run at, so that tests can try every one that the CPU has.

mod level;
#[cfg(feature = "simd")]
mod matrix;
#[cfg(feature = "wide")]
mod pack;
mod pairwise;
mod skin;
#[cfg(feature = "simd")]
mod split;
mod transform;

#[cfg(feature = "simd")]
pub use level::levels;
pub use level::{Best, Level};
#[cfg(feature = "wide")]
pub use pack::{pack, unpack};
pub use pairwise::{PairKernel, Pairwise, padded, pairwise, unpadded};
pub use skin::skin;
pub use transform::{transform, transform_arrays};

/// Panics unless two slices that are read in step have one length.
#[inline]
#[track_caller]
fn assert_same_length(names: [&str; 2], left: usize, right: usize) {
    assert!(
        left == right,
        "unequal lengths: {left} in {} and {right} in {}",
        names[0],
        names[1]
    );
}
