//! Eigenvalues and eigenvectors of small symmetric matrices, by Jacobi's rotations.

use core::array::from_fn;

use super::{one_hot, symmetric};
use crate::scalar::Float;

/// Convergence is quadratic, so only NaN gets this far.
const MAX_SWEEPS: usize = 40;

/// Comparisons cannot see derivatives, which settle a sweep or two after the values.
const SETTLED_SWEEPS: usize = 2;

/// The eigenvalues in ascending order, and an orthonormal eigenvector for each, as rows.
///
/// It reads only the upper triangle. The rows may be of either handedness.
#[must_use]
pub fn symmetric_eigen<T: Float, const N: usize>(matrix: [[T; N]; N]) -> ([T; N], [[T; N]; N]) {
    let mut matrix: [[T; N]; N] = symmetric(|i, j| matrix[i][j]);
    let mut vectors: [[T; N]; N] = from_fn(one_hot);
    let mut settled = 0;
    for _ in 0..MAX_SWEEPS {
        settled += 1;
        for p in 0..N {
            for q in p + 1..N {
                if !decouple(&mut matrix, &mut vectors, p, q) {
                    settled = 0;
                }
            }
        }
        if settled == SETTLED_SWEEPS {
            break;
        }
    }
    let mut order: [usize; N] = from_fn(|i| i);
    let value = |i: usize| matrix[i][i].to_f64();
    order.sort_unstable_by(|&i, &j| value(i).total_cmp(&value(j)).then(i.cmp(&j)));
    (order.map(|i| matrix[i][i]), order.map(|i| vectors[i]))
}

/// Turns axes `p` and `q` so that their entry is zero, and tells whether it was negligible before.
fn decouple<T: Float, const N: usize>(
    matrix: &mut [[T; N]; N],
    vectors: &mut [[T; N]; N],
    p: usize,
    q: usize,
) -> bool {
    let (first, second, coupling) = (matrix[p][p], matrix[q][q], matrix[p][q]);
    let half_gap = second * T::from_f64(0.5) - first * T::from_f64(0.5);
    let rounding = first.abs().max(second.abs()) * T::from_f64(T::EPSILON);
    let is_negligible = coupling.abs().at_most(rounding);
    // Within a repeated eigenvalue, a turn would only follow the rounding errors.
    if is_negligible && half_gap.abs().at_most(rounding * T::from_i32(16)) {
        return true;
    }

    let size = half_gap.abs().max(coupling.abs());
    let (x, y) = (half_gap / size, coupling / size);
    let radius = (x * x + y * y).sqrt();
    let tan = y / (x + T::select(x.less_than(T::ZERO), -radius, radius));
    let cos = T::ONE / (T::ONE + tan * tan).sqrt();
    let sin = tan * cos;
    let turn = |a: T, b: T| (cos * a - sin * b, sin * a + cos * b);
    for k in 0..N {
        (vectors[p][k], vectors[q][k]) = turn(vectors[p][k], vectors[q][k]);
        if k != p && k != q {
            (matrix[p][k], matrix[q][k]) = turn(matrix[p][k], matrix[q][k]);
            (matrix[k][p], matrix[k][q]) = (matrix[p][k], matrix[q][k]);
        }
    }
    (matrix[p][p], matrix[q][q]) = (first - tan * coupling, second + tan * coupling);
    (matrix[p][q], matrix[q][p]) = (T::ZERO, T::ZERO);
    is_negligible
}
