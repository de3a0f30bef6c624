//! The motions of matrices, which are given row by row. `M` is always `N + 1`.
//!
//! In the plane and in space, finding the rotation also shows most matrices to be sound. Only
//! the rest go to `rigidity`, which has the last word.

use super::matrix::{Square, refitted};
use super::rigidity::{require_mirror, require_rotation};
use super::{complex, polar, shepperd};
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::motions::turn::factors;
use crate::scalar::{Float, Scalar, rarely};
use crate::vector::{affine, require_finite};
use crate::versor::motion::Motion;

/// A homogeneous matrix without its last row.
type Affine<T, const N: usize, const M: usize> = [[T; M]; N];

/// The rotor of a matrix that is taken to be a rotation.
#[inline(always)]
pub fn rotor<S: Isometries<N, Scalar: Float>, const N: usize>(
    rows: Square<S::Scalar, N>,
) -> S::Rotor {
    match N {
        2 => S::Rotor::from_coefficients(complex::of_rotation(refitted(rows))),
        3 => S::Rotor::from_coefficients(shepperd::of_rotation(refitted(rows))),
        _ => factors(rows).fold(S::Rotor::IDENTITY, |rotor, turn| rotor * turn.rotor::<S>()),
    }
}

/// The motor of a matrix that is taken to be a rigid motion.
#[inline(always)]
pub fn motor<S: Isometries<N, Scalar: Float>, const N: usize, const M: usize>(
    rows: Affine<S::Scalar, N, M>,
) -> S::Motor {
    S::motor(rotor::<S, N>(refitted(rows)), offset(rows))
}

/// The flector of a matrix that is taken to be an isometry that mirrors.
#[inline(always)]
pub fn flector<S: Isometries<N, Scalar: Float>, const N: usize, const M: usize>(
    rows: Affine<S::Scalar, N, M>,
) -> S::Flector {
    after_mirror::<S, N>(motor::<S, N, M>(unmirrored(rows)))
}

/// The rotor nearest to a matrix that is near a rotation, and whether that is surely one.
#[inline(always)]
pub fn nearest<S: Isometries<N, Scalar: Float>, const N: usize>(
    rows: Square<S::Scalar, N>,
) -> (S::Rotor, bool) {
    match N {
        2 => {
            let (blades, is_rotation) = complex::nearest(refitted(rows));
            (S::Rotor::from_coefficients(blades), is_rotation)
        }
        3 => {
            let (blades, is_rotation) = shepperd::nearest(refitted(rows));
            (S::Rotor::from_coefficients(blades), is_rotation)
        }
        _ => (rotor::<S, N>(rows), false),
    }
}

/// The rotor of a matrix, if that is a rotation.
#[inline(always)]
pub fn checked_rotor<S: Isometries<N, Scalar: Float>, const N: usize>(
    rows: Square<S::Scalar, N>,
) -> Result<S::Rotor, Error> {
    let (rotor, is_rotation) = nearest::<S, N>(rows);
    if !is_rotation {
        rarely(move || require_rotation(rows))?;
    }
    Ok(rotor)
}

/// The motor of a matrix, if that is a rigid motion.
#[inline(always)]
pub fn checked_motor<S: Isometries<N, Scalar: Float>, const N: usize, const M: usize>(
    rows: Affine<S::Scalar, N, M>,
) -> Result<S::Motor, Error> {
    let offset = checked_offset(rows)?;
    Ok(S::motor(checked_rotor::<S, N>(refitted(rows))?, offset))
}

/// The flector of a matrix, if that is an isometry and mirrors.
#[inline(always)]
pub fn checked_flector<S: Isometries<N, Scalar: Float>, const N: usize, const M: usize>(
    rows: Affine<S::Scalar, N, M>,
) -> Result<S::Flector, Error> {
    let offset = checked_offset(rows)?;
    let (rotor, is_rotation) = nearest::<S, N>(unmirrored(refitted(rows)));
    if !is_rotation {
        rarely(move || require_mirror::<_, N>(refitted(rows)))?;
    }
    Ok(after_mirror::<S, N>(S::motor(rotor, offset)))
}

/// The rotor nearest to a matrix, and the scale that is left.
#[inline(always)]
pub fn scaled_rotor<S: Isometries<N, Scalar: Float>, const N: usize>(
    rows: Square<S::Scalar, N>,
) -> Result<(S::Rotor, S::Coords), Error> {
    let (rows, scale) = polar::of_linear(rows)?;
    Ok((checked_rotor::<S, N>(rows)?, scale))
}

/// What `read` makes of the isometry nearest to an affine matrix, and the scale that is left.
#[inline(always)]
pub fn scaled<T: Float, X, const N: usize, const M: usize>(
    rows: Affine<T, N, M>,
    read: impl FnOnce(Affine<T, N, M>) -> Result<X, Error>,
) -> Result<(X, [T; N]), Error> {
    let offset = checked_offset(rows)?;
    let (isometry, scale) = polar::of_linear(refitted(rows))?;
    Ok((read(affine(isometry, offset))?, scale))
}

#[inline(always)]
fn offset<T: Float, const N: usize, const M: usize>(rows: Affine<T, N, M>) -> [T; N] {
    core::array::from_fn(|i| rows[i][N])
}

#[inline(always)]
fn checked_offset<T: Float, const N: usize, const M: usize>(
    rows: Affine<T, N, M>,
) -> Result<[T; N], Error> {
    require_finite(&offset(rows), "the matrix")?;
    Ok(offset(rows))
}

/// The matrix after a reflection of the first axis.
#[inline(always)]
fn unmirrored<T: Float, const N: usize, const M: usize>(mut rows: [[T; M]; N]) -> [[T; M]; N] {
    for row in &mut rows {
        row[0] = -row[0];
    }
    rows
}

/// `motor * e1`, which only moves coefficients.
#[inline(always)]
fn after_mirror<S: Isometries<N>, const N: usize>(motor: S::Motor) -> S::Flector {
    const E1: usize = 0b10;
    match N {
        2 => {
            let [e12, s, e20, e01] = motor.coefficients();
            S::Flector::from_coefficients([s, -e12, e01, e20])
        }
        3 => {
            let [e23, e31, e12, s, e01, e02, e03, e0123] = motor.coefficients();
            S::Flector::from_coefficients([s, -e12, e31, e01, -e0123, -e03, e02, e23])
        }
        _ => {
            let coefficient = |vector| S::Scalar::from_i32((vector == E1).into());
            S::after_mirror(motor, S::Hyperplane::from_blades(coefficient))
        }
    }
}
