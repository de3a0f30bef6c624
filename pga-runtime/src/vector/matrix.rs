//! Matrices as arrays of rows. They act on column vectors.

use core::array::from_fn;

use super::{add, add_scaled, dot, one_hot, scaled};
use crate::scalar::{Real, Scalar};

/// Columns for rows.
#[inline]
pub fn transposed<T: Copy, const R: usize, const C: usize>(rows: [[T; C]; R]) -> [[T; R]; C] {
    from_fn(|column| from_fn(|row| rows[row][column]))
}

/// The matrix with these rows, times `a`.
#[inline]
pub fn apply<T: Scalar>(rows: &[[T; 3]; 3], a: [T; 3]) -> [T; 3] {
    [dot(rows[0], a), dot(rows[1], a), dot(rows[2], a)]
}

/// The sum of `vectors` with these `weights`: the transpose of `apply`.
#[inline]
pub fn combine<T: Scalar>(vectors: &[[T; 3]; 3], weights: [T; 3]) -> [T; 3] {
    let partial = add(
        scaled(vectors[0], weights[0]),
        scaled(vectors[1], weights[1]),
    );
    add(partial, scaled(vectors[2], weights[2]))
}

/// The affine matrix with a last row of zeros and a one, where `M` is `N + 1`.
#[inline]
pub fn homogeneous<T: Real, const N: usize, const M: usize>(rows: [[T; M]; N]) -> [[T; M]; M] {
    from_fn(|i| if i < N { rows[i] } else { one_hot(N) })
}

/// The rows of a linear map.
#[inline]
pub fn rows_of<T: Real, const N: usize>(map: impl Fn([T; N]) -> [T; N]) -> [[T; N]; N] {
    transposed(from_fn(|axis| map(one_hot(axis))))
}

/// The matrix with these entries on and above the diagonal.
#[inline]
pub fn symmetric<T, const N: usize>(entry: impl Fn(usize, usize) -> T) -> [[T; N]; N] {
    from_fn(|i| from_fn(|j| entry(i.min(j), i.max(j))))
}

/// The matrix with these entries on its diagonal, and zeros off it.
pub fn diagonal<T: Scalar, const N: usize>(entries: [T; N]) -> [[T; N]; N] {
    symmetric(|i, j| if i == j { entries[i] } else { T::ZERO })
}

/// The identity matrix.
#[inline(always)]
pub fn identity<T: Scalar, const N: usize>() -> [[T; N]; N] {
    const {
        let (mut rows, mut i) = ([[T::ZERO; N]; N], 0);
        while i < N {
            rows[i][i] = T::ONE;
            i += 1;
        }
        rows
    }
}

/// `-a`
#[inline(always)]
pub fn negated<T: Scalar, const N: usize>(mut a: [[T; N]; N]) -> [[T; N]; N] {
    a.as_flattened_mut().iter_mut().for_each(|x| *x = -*x);
    a
}

/// `a * s * transposed(a)` for a symmetric `s`, with equal entries across the diagonal.
#[inline(always)]
pub fn congruent<T: Real, const N: usize>(a: [[T; N]; N], s: [[T; N]; N]) -> [[T; N]; N] {
    let times = |rows: [[T; N]; N]| {
        a.map(|row| {
            (1..N).fold(scaled(rows[0], row[0]), |sum, k| {
                add_scaled(sum, rows[k], row[k])
            })
        })
    };
    let product = times(transposed(times(s)));
    symmetric(|i, j| product[i][j])
}

/// `a + b`
pub fn add_matrices<T: Scalar, const N: usize>(a: [[T; N]; N], b: [[T; N]; N]) -> [[T; N]; N] {
    from_fn(|i| add(a[i], b[i]))
}
