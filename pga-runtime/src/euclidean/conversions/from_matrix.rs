//! The motions of matrices. `M` is always `N + 1`.
//!
//! In the plane and in space, finding the rotation also shows most matrices to be sound. Only
//! the rest go to `rigidity`, which has the last word.

use super::given::Matrix;
pub use super::given::{by_cols, by_rows};
use super::matrix::{Square, refitted};
use super::nearly_rigid::{Averaged, is_plainly_affine};
use super::rigidity::{read_affine, require_mirror, require_rotation};
use super::{complex, polar, shepperd};
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::motions::turn::factors;
use crate::scalar::shorthand::negated_if;
use crate::scalar::{Float, Scalar, rarely};
use crate::versor::motion::Motion;

/// A kind of motion that a matrix can be read as.
pub trait Kind<S: Isometries<N>, const N: usize> {
    /// Its type.
    type Motion;
    /// Whether it starts with a reflection of the first axis.
    const MIRRORS: bool = false;

    /// The one that goes on with `rotor`, and then with `offset`.
    fn of_parts(rotor: S::Rotor, offset: S::Coords) -> Self::Motion;
}

/// Rotations about the origin.
pub struct Rotor;
/// Rigid motions.
pub struct Motor;
/// Isometries that mirror.
pub struct Flector;

impl<S: Isometries<N>, const N: usize> Kind<S, N> for Rotor {
    type Motion = S::Rotor;

    #[inline(always)]
    fn of_parts(rotor: S::Rotor, _: S::Coords) -> S::Rotor {
        rotor
    }
}

impl<S: Isometries<N>, const N: usize> Kind<S, N> for Motor {
    type Motion = S::Motor;

    #[inline(always)]
    fn of_parts(rotor: S::Rotor, offset: S::Coords) -> S::Motor {
        S::motor(rotor, offset)
    }
}

impl<S: Isometries<N>, const N: usize> Kind<S, N> for Flector {
    type Motion = S::Flector;
    const MIRRORS: bool = true;

    #[inline(always)]
    fn of_parts(rotor: S::Rotor, offset: S::Coords) -> S::Flector {
        after_mirror::<S, N>(S::motor(rotor, offset))
    }
}

/// The motion of a matrix that is taken to be one of the kind `K`.
#[inline(always)]
pub fn trusted<S: Isometries<N, Scalar: Float>, K: Kind<S, N>, const N: usize>(
    matrix: impl Matrix<S::Scalar>,
) -> K::Motion {
    let rotor = rotor::<S, N>(unmirrored(matrix.rows(), K::MIRRORS));
    K::of_parts(rotor, matrix.offset())
}

/// The same, if it is one.
#[inline(always)]
pub fn checked<S: Isometries<N, Scalar: Float>, K: Kind<S, N>, const N: usize, const M: usize>(
    matrix: impl Matrix<S::Scalar>,
) -> Result<K::Motion, Error> {
    if (N == 2 || N == 3) && is_plainly_affine::<_, _, N>(matrix) {
        let averaged = Averaged::<_, N>::new(matrix, K::MIRRORS);
        if averaged.is_rotation() {
            return Ok(K::of_parts(
                S::Rotor::from_coefficients(averaged.blades()),
                matrix.offset(),
            ));
        }
    }
    rarely(move || {
        read_affine::<_, _, _, N, M>(matrix, |rows| {
            checked_linear::<S, K, N>(rows, matrix.offset())
        })
    })
}

/// The motion of a matrix that is taken to be a scale and then one of the kind `K`, and that scale.
#[inline(always)]
pub fn trusted_scaled<S: Isometries<N, Scalar: Float>, K: Kind<S, N>, const N: usize>(
    matrix: impl Matrix<S::Scalar>,
) -> (K::Motion, S::Coords) {
    let rows = unmirrored(matrix.rows(), K::MIRRORS);
    let (rotor, scale) = match polar::of_perpendicular_axes::<_, N>(rows) {
        Some((blades, scale)) => (S::Rotor::from_coefficients(blades), scale),
        None => rarely(move || {
            let (rows, scale) = polar::unit_columns(unmirrored(matrix.rows(), K::MIRRORS));
            (rotor::<S, N>(rows), scale)
        }),
    };
    (K::of_parts(rotor, matrix.offset()), scale)
}

/// The motion of the kind `K` that is nearest to a matrix, and the scale that is left.
#[inline(always)]
pub fn checked_scaled<
    S: Isometries<N, Scalar: Float>,
    K: Kind<S, N>,
    const N: usize,
    const M: usize,
>(
    matrix: impl Matrix<S::Scalar>,
) -> Result<(K::Motion, S::Coords), Error> {
    if (N == 2 || N == 3)
        && is_plainly_affine::<_, _, N>(matrix)
        && let Some((blades, scale)) = polar::closed_form(unmirrored(matrix.rows(), K::MIRRORS))
    {
        return Ok((
            K::of_parts(S::Rotor::from_coefficients(blades), matrix.offset()),
            scale,
        ));
    }
    rarely(move || {
        read_affine::<_, _, _, N, M>(matrix, |rows| {
            let (rows, scale) = polar::by_iteration(rows)?;
            Ok((checked_linear::<S, K, N>(rows, matrix.offset())?, scale))
        })
    })
}

/// The rotor of a matrix that is taken to be a rotation.
#[inline(always)]
fn rotor<S: Isometries<N, Scalar: Float>, const N: usize>(rows: Square<S::Scalar, N>) -> S::Rotor {
    match N {
        2 => S::Rotor::from_coefficients(complex::of_rotation(refitted(rows))),
        3 => S::Rotor::from_coefficients(shepperd::of_rotation(refitted(rows))),
        _ => factors(rows).fold(S::Rotor::IDENTITY, |rotor, turn| rotor * turn.rotor::<S>()),
    }
}

/// The rotor nearest to a matrix that is near a rotation.
#[inline(always)]
pub fn nearest<S: Isometries<N, Scalar: Float>, const N: usize>(
    rows: Square<S::Scalar, N>,
) -> S::Rotor {
    match N {
        2 => {
            let [[xx, xy], [yx, yy]] = refitted(rows);
            S::Rotor::from_coefficients(complex::blades(complex::half_angle([xx + yy, yx - xy])))
        }
        3 => S::Rotor::from_coefficients(Averaged::<_, N>::new(by_rows(rows), false).blades()),
        _ => rotor::<S, N>(rows),
    }
}

/// The motion with these `rows` and this `offset`, unless the rows are not those of the kind `K`.
fn checked_linear<S: Isometries<N, Scalar: Float>, K: Kind<S, N>, const N: usize>(
    rows: Square<S::Scalar, N>,
    offset: S::Coords,
) -> Result<K::Motion, Error> {
    if K::MIRRORS {
        require_mirror(rows)?;
    } else {
        require_rotation(rows)?;
    }
    Ok(K::of_parts(
        nearest::<S, N>(unmirrored(rows, K::MIRRORS)),
        offset,
    ))
}

/// The matrix after a reflection of the first axis, if it `mirrors`.
#[inline(always)]
fn unmirrored<T: Float, const N: usize>(mut rows: Square<T, N>, mirrors: bool) -> Square<T, N> {
    for row in &mut rows {
        row[0] = negated_if(mirrors, row[0]);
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
