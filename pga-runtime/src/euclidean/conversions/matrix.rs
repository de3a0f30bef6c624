//! The matrices of motions. They act on column vectors. `M` is always `N + 1`.

use core::array::from_fn;

use super::{complex, quaternion};
use crate::element::ops::Transform;
use crate::element::weighted::Weighted;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::{DirectionOps, PositionOps};
use crate::scalar::{Real, Scalar};
use crate::vector::{minus_scaled, one_hot, scaled, transposed};

/// A matrix with as many rows as columns.
pub type Square<T, const N: usize> = [[T; N]; N];

/// As much of a matrix as fits in another size, with zeros for the rest.
#[inline(always)]
pub fn refitted<T: Scalar, const A: usize, const B: usize, const C: usize, const D: usize>(
    matrix: [[T; B]; A],
) -> [[T; D]; C] {
    let mut fitted = [[T::ZERO; D]; C];
    for i in 0..A.min(C) {
        for j in 0..B.min(D) {
            fitted[i][j] = matrix[i][j];
        }
    }
    fitted
}

/// The rows of a rotor's matrix.
#[inline(always)]
#[track_caller]
pub fn of_rotor<S: Isometries<N>, const N: usize>(rotor: S::Rotor) -> Square<S::Scalar, N> {
    rotor.debug_assert_unit();
    match N {
        2 => refitted(complex::to_rows(rotor.coefficients())),
        3 => refitted(quaternion::to_rows(quaternion::of_rotor(rotor))),
        _ => transposed(images::<S, N>(rotor)),
    }
}

/// The columns of a motor's homogeneous matrix.
#[inline(always)]
#[track_caller]
pub fn of_motor<S: Isometries<N>, const N: usize, const M: usize>(
    motor: S::Motor,
) -> Square<S::Scalar, M> {
    motor.debug_assert_unit();
    match N {
        2 => refitted(complex::motor_columns(motor.coefficients())),
        3 => refitted(quaternion::motor_columns(motor.coefficients())),
        _ => columns(images::<S, N>(motor), origin::<S, N>(motor)),
    }
}

/// The translation in that matrix.
#[inline(always)]
#[track_caller]
pub fn offset<S: Isometries<N>, const N: usize>(motor: S::Motor) -> S::Direction {
    motor.debug_assert_unit();
    match N {
        2 => S::Direction::from_coefficients(complex::motor_columns(motor.coefficients())[2]),
        3 => S::Direction::from_coefficients(quaternion::motor_columns(motor.coefficients())[3]),
        _ => origin::<S, N>(motor).into(),
    }
}

/// The columns of a translator's homogeneous matrix.
#[inline(always)]
pub fn of_translator<S: Isometries<N>, const N: usize, const M: usize>(
    translator: S::Translator,
) -> Square<S::Scalar, M> {
    columns(from_fn(one_hot), origin::<S, N>(translator))
}

/// The columns of a flector's homogeneous matrix.
#[inline(always)]
pub fn of_flector<S: Isometries<N>, const N: usize, const M: usize>(
    flector: S::Flector,
) -> Square<S::Scalar, M> {
    if N != 2 && N != 3 {
        return columns(images::<S, N>(flector), origin::<S, N>(flector));
    }
    let (flector, squared) = flector.weighed();
    if N == 2 {
        refitted(complex::flector_columns(flector.coefficients(), squared))
    } else {
        refitted(quaternion::flector_columns(flector.coefficients(), squared))
    }
}

/// The rows of the adjoint in the plane, where a bivector is a point.
#[inline(always)]
#[track_caller]
pub fn adjoint_in_plane<S: Isometries<2>>(motion: impl Into<S::Motor>) -> Square<S::Scalar, 3> {
    transposed(of_motor::<S, 2, 3>(motion.into()))
}

/// The rows of the adjoint in space. Both halves of a line turn, and the offset adds to its moment.
#[inline(always)]
#[track_caller]
pub fn adjoint_in_space<S: Isometries<3>>(motion: impl Into<S::Motor>) -> Square<S::Scalar, 6> {
    let [x, y, z, offset] = refitted::<_, 4, 4, 4, 3>(of_motor::<S, 3, 4>(motion.into()));
    let (turn, mut rows) = (transposed([x, y, z]), [[S::Scalar::ZERO; 6]; 6]);
    for (i, j, k) in [(0, 1, 2), (1, 2, 0), (2, 0, 1)] {
        let moment = minus_scaled(scaled(turn[k], offset[j]), turn[j], offset[k]);
        rows[i][..3].copy_from_slice(&turn[i]);
        rows[i + 3][..3].copy_from_slice(&moment);
        rows[i + 3][3..].copy_from_slice(&turn[i]);
    }
    rows
}

/// Where a motion or a mirror takes each axis.
#[inline]
fn images<S: Isometries<N>, const N: usize>(
    motion: impl Transform<S::Direction> + Copy,
) -> Square<S::Scalar, N> {
    from_fn(|axis| motion.transform(S::Direction::from(one_hot(axis))).coords())
}

/// Where it takes the origin.
#[inline(always)]
fn origin<S: Isometries<N>, const N: usize>(motion: impl Transform<S::Position>) -> S::Coords {
    motion.transform(S::Position::ORIGIN).coords()
}

#[inline(always)]
fn columns<T: Real, const N: usize, const M: usize>(
    axes: Square<T, N>,
    origin: [T; N],
) -> Square<T, M> {
    let mut columns: Square<T, M> = refitted(axes);
    columns[N][..N].copy_from_slice(&origin);
    columns[N][N] = T::ONE;
    columns
}
