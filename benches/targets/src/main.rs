//! Prints a line for each measurement: the work, its number of items, and its nanoseconds.
//!
//! `run` makes a table of these, in which every second line of a name is the baseline of the one before.

mod host;
mod meter;
mod operands;
mod singles;
#[cfg(feature = "simd")]
mod slices;

fn main() {
    #[cfg(feature = "simd")]
    slices::rows();
    singles::rows::<f32>();
    singles::rows::<f64>();
}
