//! Orthonormal frames, and the motion from one set of points to another.

use super::between::carrying;
use crate::error::Error;
use crate::euclidean::conversions::rigidity::is_mirrored;
use crate::euclidean::flats::coordinates;
use crate::euclidean::isometries::Isometries;
use crate::scalar::Float;
use crate::scalar::Scalar;
use crate::scalar::tolerance::rounding;
use crate::vector::{
    difference, fused_dot, largest, length, one_hot, rejected, scaled, transposed, unit,
    unit_and_length,
};

/// The part of `vector` that is perpendicular to some orthonormal axes.
fn remainder<T: Float, const N: usize>(vector: [T; N], axes: &[[T; N]]) -> [T; N] {
    // The second pass removes the rounding of the first, which may be large beside what is left.
    axes.iter()
        .chain(axes)
        .fold(vector, |rest, &axis| rejected(rest, axis))
}

/// A unit vector perpendicular to some orthonormal axes, near the first coordinate axis that suits best.
pub(super) fn perpendicular<T: Float, const N: usize>(axes: &[[T; N]]) -> [T; N] {
    let overlap = |i: usize| {
        axes.iter()
            .fold(T::ZERO, |sum, axis| sum + axis[i] * axis[i])
    };
    let best = (1..N).fold(0, |best, i| {
        if overlap(i).less_than(overlap(best)) {
            i
        } else {
            best
        }
    });
    unit(remainder(one_hot(best), axes))
}

/// The right-handed axes that follow the edges from the first point to each other in turn.
fn frame<T: Float, const N: usize>(points: [[T; N]; N]) -> Result<[[T; N]; N], Error> {
    let rounding = rounding(largest(points.as_flattened()));
    let (mut axes, mut wobble) = ([[T::ZERO; N]; N], T::ZERO);
    for i in 0..N - 1 {
        let edge = difference(points[i + 1], points[0]);
        let (axis, height) = unit_and_length(remainder(edge, &axes[..i]));
        // Rounding moves this point, and also tilts the earlier axes by up to `wobble`.
        if height.at_most(rounding + wobble * length(edge)) {
            return Err(Error::Collinear);
        }
        axes[i] = axis;
        wobble = wobble + rounding / height;
    }
    axes[N - 1] = perpendicular(&axes[..N - 1]);
    if is_mirrored(axes) {
        axes[N - 1] = scaled(axes[N - 1], -T::ONE);
    }
    Ok(axes)
}

/// The rows of the rotation from the frame of some points to that of others.
fn rotation<T: Float, const N: usize>(
    from: [[T; N]; N],
    to: [[T; N]; N],
) -> Result<[[T; N]; N], Error> {
    let (from, to) = (transposed(frame(from)?), transposed(frame(to)?));
    Ok(to.map(|row| from.map(|column| fused_dot(row, column))))
}

/// The motion that carries the points `from` onto the points `to`.
pub fn motor<S: Isometries<N, Scalar: Float>, const N: usize>(
    from: [S::Point; N],
    to: [S::Point; N],
) -> Result<S::Motor, Error> {
    let read = |points: [S::Point; N]| {
        let mut all = [[S::Scalar::ZERO; N]; N];
        for (slot, point) in all.iter_mut().zip(points) {
            *slot = coordinates::of_point::<S>(point)?;
        }
        Ok(all)
    };
    let (from, to) = (read(from)?, read(to)?);
    carrying::<S, N>(S::rotor_of_rows(rotation(from, to)?), from[0], to[0])
}
