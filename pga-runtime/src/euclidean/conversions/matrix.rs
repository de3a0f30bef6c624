//! Matrices, to and from motions. They act on column vectors. `M` is always `N + 1`.

use super::polar;
use super::rigidity::{affine_parts, require_rotation, unmirrored};
use crate::element::ops::Transform;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::motions::turn::factors;
use crate::euclidean::roles::{DirectionOps, MotorOps, PositionOps};
use crate::scalar::{Float, Scalar};
use crate::vector::{affine, rows_of};
use crate::versor::motion::Motion;

/// A homogeneous matrix without its last row.
type Affine<T, const N: usize, const M: usize> = [[T; M]; N];
type Square<T, const N: usize> = [[T; N]; N];

/// The linear part of a motion or a mirror in any dimension, from the images of the axes.
#[inline]
pub fn by_images<S: Isometries<N>, const N: usize>(
    motion: impl Transform<S::Direction> + Copy,
) -> Square<S::Scalar, N> {
    rows_of(|axis| motion.transform(S::Direction::from(axis)).coords())
}

/// The rotor of a matrix near a rotation in any dimension, as a product of turns.
pub fn by_turns<S: Isometries<N, Scalar: Float>, const N: usize>(
    rows: Square<S::Scalar, N>,
) -> S::Rotor {
    factors(rows).fold(S::Rotor::IDENTITY, |rotor, turn| rotor * turn.rotor::<S>())
}

/// The matrix of a rotor.
#[inline]
#[track_caller]
pub fn of_rotor<S: Isometries<N>, const N: usize>(rotor: S::Rotor) -> Square<S::Scalar, N> {
    rotor.debug_assert_unit();
    S::rows_of_rotor(rotor)
}

/// The matrix of a motor.
#[inline]
#[track_caller]
pub fn of_motor<S: Isometries<N>, const N: usize, const M: usize>(
    motor: S::Motor,
) -> Affine<S::Scalar, N, M> {
    let offset = motor.offset().coords();
    affine(S::rows_of_rotor(S::rotor_part(motor)), offset)
}

/// The matrix of a translator.
#[inline]
pub fn of_translator<S: Isometries<N>, const N: usize, const M: usize>(
    translator: S::Translator,
) -> Affine<S::Scalar, N, M> {
    affine(
        rows_of(|axis| axis),
        translator.transform(S::Position::ORIGIN).coords(),
    )
}

/// The matrix of a flector.
#[inline]
pub fn of_flector<S: Isometries<N>, const N: usize, const M: usize>(
    flector: S::Flector,
) -> Affine<S::Scalar, N, M> {
    affine(
        by_images::<S, N>(flector),
        flector.transform(S::Position::ORIGIN).coords(),
    )
}

/// The rotor of a matrix that is a rotation.
#[inline(always)]
pub fn rotor<S: Isometries<N, Scalar: Float>, const N: usize>(
    rows: Square<S::Scalar, N>,
) -> Result<S::Rotor, Error> {
    require_rotation(rows)?;
    Ok(S::rotor_of_rows(rows))
}

/// The motor of a matrix that is a rigid motion.
#[inline(always)]
pub fn motor<S: Isometries<N, Scalar: Float>, const N: usize, const M: usize>(
    rows: Affine<S::Scalar, N, M>,
) -> Result<S::Motor, Error> {
    let (linear, offset) = affine_parts(rows)?;
    Ok(S::motor(rotor::<S, N>(linear)?, offset))
}

/// The flector of a matrix that is an isometry and mirrors.
#[inline]
pub fn flector<S: Isometries<N, Scalar: Float>, const N: usize, const M: usize>(
    rows: Affine<S::Scalar, N, M>,
) -> Result<S::Flector, Error> {
    const E1: usize = 0b10;
    let (linear, offset) = affine_parts(rows)?;
    let motor = S::motor(S::rotor_of_rows(unmirrored(linear)?), offset);
    let mirror = S::Hyperplane::from_blades(|vector| {
        if vector == E1 {
            S::Scalar::ONE
        } else {
            S::Scalar::ZERO
        }
    });
    Ok(S::after_mirror(motor, mirror))
}

/// The rotor nearest to a matrix, and the scale that is left.
pub fn nearest_rotor<S: Isometries<N, Scalar: Float>, const N: usize>(
    rows: Square<S::Scalar, N>,
) -> Result<(S::Rotor, S::Coords), Error> {
    let (rows, scale) = polar::of_linear(rows)?;
    Ok((rotor::<S, N>(rows)?, scale))
}

/// What `read` makes of the isometry nearest to an affine matrix, and the scale that is left.
pub fn nearest<T: Float, X, const N: usize, const M: usize>(
    rows: Affine<T, N, M>,
    read: impl FnOnce(Affine<T, N, M>) -> Result<X, Error>,
) -> Result<(X, [T; N]), Error> {
    let (linear, offset) = affine_parts(rows)?;
    let (isometry, scale) = polar::of_linear(linear)?;
    Ok((read(affine(isometry, offset))?, scale))
}
