//! Operations on slices, with SIMD chosen at run time.
//!
//! Each takes the `Level` to run at, so that tests can try every one that the CPU has.

#[cfg(feature = "simd")]
mod choice;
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
pub use transform::{transform, transform_arrays, transform_by};

/// Panics unless two slices that are read in step have one length.
#[inline]
#[track_caller]
fn assert_same_length(names: [&str; 2], left: usize, right: usize) {
    // Apart, so that a short call does not first store what the message needs.
    #[cold]
    #[inline(never)]
    #[track_caller]
    fn fail(left: usize, left_name: &str, right: usize, right_name: &str) -> ! {
        panic!("unequal lengths: {left} in {left_name} and {right} in {right_name}")
    }
    if left != right {
        fail(left, names[0], right, names[1]);
    }
}
