//! nalgebra's types from their parts, by the constructors that need no `RealField`.

pub use ::nalgebra::*;

use crate::vector::transposed;

/// The matrix of a rotation, row by row.
#[inline]
pub fn rows<T: Scalar + Copy, const N: usize>(turn: Rotation<T, N>) -> [[T; N]; N] {
    transposed(turn.into_inner().into())
}

/// The rotation of a complex number of length 1.
#[inline]
pub fn unit_complex<T>([re, im]: [T; 2]) -> UnitComplex<T> {
    UnitComplex::new_unchecked(Complex { re, im })
}

/// `real + ε dual`, each `[x, y, z, w]`.
#[inline]
pub fn dual_quaternion<T: Scalar>((real, dual): ([T; 4], [T; 4])) -> DualQuaternion<T> {
    DualQuaternion {
        real: real.into(),
        dual: dual.into(),
    }
}

/// A turn, and then a translation.
#[inline]
pub fn isometry<T, R, const N: usize>(
    (turn, shift): (impl Into<R>, impl Into<Translation<T, N>>),
) -> Isometry<T, R, N> {
    Isometry {
        rotation: turn.into(),
        translation: shift.into(),
    }
}
