//! The best rotation between two centred sets of points in 3D.
//!
//! It carries the leading singular vector of the cross moments on one side onto that on the
//! other, which leaves a 2D fit about that axis. Summing the moments again, in frames along
//! the axis, keeps the digits of a long thin set: one matrix in the caller's frame would
//! hold its width only as a square, added to the square of its length.

use core::array::from_fn;
use core::ops::Mul;

use super::weights::Weights;
use super::{largest, unit_scale};
use crate::euclidean::conversions::quaternion::to_rows;
use crate::scalar::{Float, Real};
use crate::vector::eigen::symmetric_eigen;
use crate::vector::{apply, cross, fused_dot, transposed};

type Matrix<T> = [[T; 3]; 3];

/// Each step doubles the number of orders of derivatives that are right, so two reach the third.
const NEWTON_STEPS: usize = 2;

/// A longer step from the optimum means a tie between rotations, where none is needed.
const LONGEST_STEP: f64 = 0.01;

/// The rotation `r` with the largest weighted sum of `r(a) · b`, where `pair` gives `(a, b)`.
///
/// It is found on plain values, since singular vectors have no derivatives where singular
/// values tie, as for a cube. Newton's method in `T` then restores those of the rotation.
pub fn best<T: Float>(
    weights: &Weights<T>,
    pair: impl Fn(usize) -> ([T; 3], [T; 3]),
) -> Quaternion<T> {
    let moments = rescaled(weights.moments(&pair)).map(|row| row.map(T::to_f64));
    let [from_frame, to_frame] = leading_axes(moments).map(Quaternion::<T>::onto_z);
    let (from_rows, to_rows) = (from_frame.rows(), to_frame.rows());
    let moments = rescaled(weights.moments(|index| {
        let (a, b) = pair(index);
        (apply(&from_rows, a), apply(&to_rows, b))
    }));
    let [[xx, xy, _], [yx, yy, _], _] = moments;
    let angle = Real::atan2((xy - yx).to_f64(), (xx + yy).to_f64());
    let (sin, cos) = T::from_f64(angle / 2.0).sin_cos();
    let mut turn = Quaternion([T::ZERO, T::ZERO, sin], cos);
    for _ in 0..NEWTON_STEPS {
        let step = newton_step(moments, turn);
        if fused_dot(step, step).less_than(T::from_f64(LONGEST_STEP * LONGEST_STEP)) {
            turn = (Quaternion(step, T::ONE) * turn).normalized();
        }
    }
    (to_frame.conjugate() * turn * from_frame).normalized()
}

fn rescaled<T: Float>(moments: Matrix<T>) -> Matrix<T> {
    let scale = unit_scale(largest(moments.as_flattened()));
    moments.map(|row| row.map(|moment| moment * scale))
}

/// The left and right singular vectors of the largest singular value, of unit length.
fn leading_axes(moments: Matrix<f64>) -> [[f64; 3]; 2] {
    let (_, [.., left]) = symmetric_eigen(moments.map(|row| apply(&moments, row)));
    let right = apply(&transposed(moments), left);
    let length = Real::sqrt(fused_dot(right, right));
    if length > 0.0 {
        [left, right.map(|x| x / length)]
    } else {
        [left, left]
    }
}

/// The vector part of a quaternion with scalar 1 that corrects `turn`.
fn newton_step<T: Float>(moments: Matrix<T>, turn: Quaternion<T>) -> [T; 3] {
    let rows = turn.rows();
    let [[xx, yx, zx], [xy, yy, zy], [xz, yz, zz]] =
        transposed(moments).map(|column| apply(&rows, column));
    let torque = [yz - zy, zx - xz, xy - yx];
    let two = T::from_i32(2);
    let [a, b, c] = [
        [two * (yy + zz), -(xy + yx), -(xz + zx)],
        [-(xy + yx), two * (xx + zz), -(yz + zy)],
        [-(xz + zx), -(yz + zy), two * (xx + yy)],
    ];
    let adjugate = [cross(b, c), cross(c, a), cross(a, b)];
    let determinant = fused_dot(a, adjugate[0]);
    apply(&adjugate, torque).map(|x| x / determinant)
}

/// A vector part and a scalar.
#[derive(Clone, Copy)]
pub struct Quaternion<T>(pub [T; 3], pub T);

impl<T: Float> Quaternion<T> {
    /// A rotation that carries a unit vector onto +z.
    fn onto_z([x, y, z]: [f64; 3]) -> Self {
        // From the lower half it goes by way of -z, to keep clear of a half turn about no axis.
        let (vector, scalar) = if z < 0.0 {
            ([1.0 - z, 0.0, x], y)
        } else {
            ([y, -x, 0.0], 1.0 + z)
        };
        Self(vector.map(T::from_f64), T::from_f64(scalar)).normalized()
    }

    /// Of unit norm, and with a scalar that is not negative.
    fn normalized(self) -> Self {
        let Self(vector, scalar) = self;
        let norm = (fused_dot(vector, vector) + scalar * scalar).sqrt();
        let norm = T::select(scalar.less_than(T::ZERO), -norm, norm);
        Self(vector.map(|x| x / norm), scalar / norm)
    }

    fn conjugate(self) -> Self {
        Self(self.0.map(T::neg), self.1)
    }

    pub fn rows(self) -> Matrix<T> {
        let Self([x, y, z], w) = self;
        to_rows([x, y, z, w])
    }
}

impl<T: Float> Mul for Quaternion<T> {
    type Output = Self;

    fn mul(self, Self(v, t): Self) -> Self {
        let Self(u, s) = self;
        let across = cross(u, v);
        let vector = from_fn(|i| s * v[i] + t * u[i] + across[i]);
        Self(vector, s * t - fused_dot(u, v))
    }
}
