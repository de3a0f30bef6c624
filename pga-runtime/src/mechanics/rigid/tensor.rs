//! Inertia tensors, and which of them a body can have.

use crate::error::Error;
use crate::scalar::tolerance::PRINTING_ERROR;
use crate::scalar::{Float, Real};
use crate::vector::eigen::symmetric_eigen;
use crate::vector::{add_matrices, largest, scaled, symmetric};

pub(super) type Matrix<T> = [[T; 3]; 3];

/// The tensor of a body whose second moments, the sums of `m x y` and so on, are `spread`.
pub(super) fn tensor_of<T: Real>(spread: Matrix<T>) -> Matrix<T> {
    // Adding the other two, where the trace less this one would do, keeps a thin rod's small moment.
    let about = |i: usize| spread[(i + 1) % 3][(i + 1) % 3] + spread[(i + 2) % 3][(i + 2) % 3];
    symmetric(|i, j| {
        if i == j {
            about(i)
        } else {
            T::ZERO - spread[i][j]
        }
    })
}

/// The second moments of one point.
pub(super) fn spread_of<T: Real>(mass: T, offset: [T; 3]) -> Matrix<T> {
    offset.map(|coordinate| scaled(offset, mass * coordinate))
}

/// A possible tensor that differs from the finite `tensor` by no more than printing would.
///
/// Plates and rods are on the edge of the possible, so printing takes half of them over it.
pub(super) fn possible<T: Float>(tensor: Matrix<T>) -> Result<Matrix<T>, Error> {
    let skew: Matrix<T> = symmetric(|i, j| tensor[j][i] - tensor[i][j]);
    let tensor: Matrix<T> = symmetric(|i, j| tensor[i][j] + skew[i][j] * T::from_f64(0.5));
    let ([least, middle, greatest], axes) = symmetric_eigen(tensor);
    let excess = greatest - middle - least;
    let slack = printing_slack(&tensor, middle);
    let why = if slack.less_than(largest(skew.as_flattened())) {
        "it is not symmetric"
    } else if least.less_than(-slack) {
        "a principal moment is negative"
    } else if slack.less_than(excess) {
        "one principal moment exceeds the sum of the other two"
    } else {
        // What is possible to ten digits, or to rounding, stays as it was given.
        let noise = greatest * T::from_f64((32.0 * T::EPSILON).max(2e-9));
        if excess.at_most(noise) {
            return Ok(tensor);
        }
        // The least moment may be tiny and yet have all its digits, so the other two give way.
        let width = least.max(T::ZERO);
        let length = middle + (greatest - middle - width) * T::from_f64(0.5);
        let plate = add_matrices(spread_of(length, axes[0]), spread_of(width, axes[1]));
        return Ok(tensor_of(plate));
    };
    Err(Error::ImpossibleInertia { why })
}

/// Printing the diagonal moves the moments by up to a unit in the fourth digit of the `middle`
/// one, and the other entries add their share.
fn printing_slack<T: Float>(tensor: &Matrix<T>, middle: T) -> T {
    // Just short of a whole unit, so that a round (1, 1, 2.001) is taken at its word.
    let unit = 2.0 * PRINTING_ERROR * 0.999;
    let products = [tensor[0][1], tensor[0][2], tensor[1][2]];
    let shares = products.map(|product| product.abs() * T::from_f64(4.0 * unit));
    shares
        .into_iter()
        .fold(middle.abs() * T::from_f64(unit), T::add)
}
