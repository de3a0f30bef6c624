//! Whether a matrix is an isometry and, if it is not, what is wrong with it.

use super::given::Matrix;
use super::matrix::refitted;
use crate::error::Error;
use crate::scalar::Float;
use crate::scalar::tolerance::{PRINTING_ERROR, is_printing_error, is_rounding};
use crate::vector::{
    add_scaled, difference, fused_dot, largest, magnitude, one_hot, require_finite, resized,
    transposed, unit, unit_and_length,
};

/// What arithmetic in `f32` leaves of a zero. A translation of a micrometre, in metres, is more.
const SINGLE_NOISE: f64 = 4.0 * f32::EPSILON as f64;

/// What a long computation in `f64` leaves of a zero.
const DOUBLE_NOISE: f64 = 1e-12;

/// Refuses a square matrix that is not a rotation.
pub fn require_rotation<T: Float, const N: usize>(rows: [[T; N]; N]) -> Result<(), Error> {
    require_orthonormal(rows)?;
    if is_mirrored(rows) {
        return Err(Error::Reflection);
    }
    Ok(())
}

/// Refuses a square matrix that is not a rotation after a reflection.
pub fn require_mirror<T: Float, const N: usize>(rows: [[T; N]; N]) -> Result<(), Error> {
    require_orthonormal(rows)?;
    if !is_mirrored(rows) {
        return Err(Error::Degenerate {
            why: "the matrix has no reflection, so it is a motor and not a flector",
        });
    }
    Ok(())
}

/// Gives the linear part of `matrix` to `read`, and checks the rest. `M` is `N + 1`.
pub fn read_affine<T: Float, G: Matrix<T>, X, const N: usize, const M: usize>(
    matrix: G,
    read: impl FnOnce([[T; N]; N]) -> Result<X, Error>,
) -> Result<X, Error> {
    let rows: [[T; M]; M] = matrix.rows();
    let mut is_affine =
        G::HEIGHT == N || is_rounding(magnitude(difference(rows[N], one_hot(N))), T::ONE);
    if !is_affine {
        require_no_perspective::<T, N, M>(rows)?;
        is_affine = is_near(rows[N][N], T::ONE);
    }
    require_finite(&matrix.offset::<N>(), "the matrix")?;
    // A multiple of a whole matrix is reported as the scale that it looks like.
    let value = read(refitted(rows))?;
    is_affine.then_some(value).ok_or(Error::Projective)
}

fn require_no_perspective<T: Float, const N: usize, const M: usize>(
    rows: [[T; M]; M],
) -> Result<(), Error> {
    require_finite(rows.as_flattened(), "the matrix")?;
    let perspective = largest(&rows[N][..N]);
    if !is_rounding(perspective, T::ONE) && !is_noise::<T, N, M>(perspective, refitted(rows)) {
        return Err(Error::Projective);
    }
    Ok(())
}

/// Whether a last row that reaches `perspective` is noise beside the other rows.
fn is_noise<T: Float, const N: usize, const M: usize>(perspective: T, top: [[T; M]; N]) -> bool {
    let reach = largest(&top.map(|row| row[N]));
    let is_as_noisy_as_axes = perspective.at_most(noise_of_axes::<T, N>(top.map(resized)));
    // A transposed matrix has its translation in the last row, and none where it belongs.
    let is_no_translation = is_printing_error(perspective, reach)
        || is_as_noisy_as_axes && perspective.at_most(T::from_f64(SINGLE_NOISE));
    let keeps_weights = is_as_noisy_as_axes || is_printing_error(perspective * reach, T::ONE);
    is_no_translation && keeps_weights
}

/// The noise that a matrix shows, by how far its columns are from perpendicular and from unit.
fn noise_of_axes<T: Float, const N: usize>(rows: [[T; N]; N]) -> T {
    let axes = transposed(rows).map(unit_and_length);
    let mut defect = T::ZERO;
    for (i, &(axis, length)) in axes.iter().enumerate() {
        let skews = axes[..i].iter().map(|&(other, _)| fused_dot(axis, other));
        // A greater defect is a scale or a shear that was meant.
        let defects = skews
            .chain([length - T::ONE])
            .filter(|&value| is_near(value, T::ZERO));
        defect = defects.fold(defect, |most, value| most.max(value.abs()));
    }
    let noise = (defect * T::from_i32(16)).max(T::from_f64(DOUBLE_NOISE));
    noise.min(T::from_f64(PRINTING_ERROR))
}

/// Whether the determinant of an orthonormal matrix is negative.
#[inline]
pub fn is_mirrored<T: Float, const N: usize>(mut rows: [[T; N]; N]) -> bool {
    let mut is_negative = false;
    for i in 0..N {
        for j in i + 1..N {
            if rows[i][i].abs().less_than(rows[j][i].abs()) {
                rows.swap(i, j);
                is_negative = !is_negative;
            }
        }
        for j in i + 1..N {
            rows[j] = add_scaled(rows[j], rows[i], -rows[j][i] / rows[i][i]);
        }
        is_negative ^= rows[i][i].less_than(T::ZERO);
    }
    is_negative
}

#[inline]
fn require_orthonormal<T: Float, const N: usize>(rows: [[T; N]; N]) -> Result<(), Error> {
    require_finite(rows.as_flattened(), "the matrix")?;
    let columns = transposed(rows);
    if columns.iter().all(|&c| is_near(fused_dot(c, c), T::ONE)) && are_perpendicular(columns) {
        return Ok(());
    }
    // A scale before a rotation keeps the columns perpendicular, and one after it the rows.
    if are_perpendicular(columns.map(unit)) || are_perpendicular(rows.map(unit)) {
        Err(Error::Scale)
    } else {
        Err(Error::Shear)
    }
}

/// An axis that was scaled to zero has become NaN here, and passes.
#[inline]
fn are_perpendicular<T: Float, const N: usize>(axes: [[T; N]; N]) -> bool {
    let is_skew = |i: usize, j: usize| {
        T::from_f64(PRINTING_ERROR).less_than(fused_dot(axes[i], axes[j]).abs())
    };
    !(0..N).any(|i| (0..i).any(|j| is_skew(i, j)))
}

#[inline]
fn is_near<T: Float>(value: T, target: T) -> bool {
    is_printing_error(value - target, T::ONE)
}
