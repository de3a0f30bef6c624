//! Euclidean geometry: the paper's tables and its corrections, then accuracy and bad input.

mod accuracy;
mod bad_input;
mod bivectors;
mod cases;
mod centroid;
mod corrections;
mod degenerate;
mod derivatives;
mod every_dimension;
mod extremes;
mod far_joins;
mod number_line;
mod switchovers;
mod table_2d;
mod table_3d;
mod vector_formulas;

#[pga_runtime::derive_algebra(p = 1, r = 1)]
mod own1d {}
#[pga_runtime::derive_algebra(p = 2, r = 1)]
mod own2d {}
#[pga_runtime::derive_algebra(p = 3, r = 1)]
mod own3d {}
#[pga_runtime::derive_algebra(p = 4, r = 1)]
mod own4d {}
#[pga_runtime::derive_algebra(p = 5, r = 1)]
mod own5d {}

use pga_runtime::{Element, Float};

/// Asserts the coefficients of an element of about unit size, to a few roundings.
#[track_caller]
fn assert_element<T: Float + Into<f64>, const N: usize>(
    actual: impl Element<N, Scalar = T>,
    expected: [f64; N],
) {
    let size = expected.iter().fold(1.0, |size, x| x.abs().max(size));
    pga_tests::assert_close(actual.to_array(), expected, 8.0 * T::EPSILON * size);
}

/// Asserts a number of about unit size, to a few roundings.
#[track_caller]
fn assert_number<T: Float + Into<f64>>(actual: T, expected: f64) {
    pga_tests::assert_close(
        [actual],
        [expected],
        8.0 * T::EPSILON * expected.abs().max(1.0),
    );
}
