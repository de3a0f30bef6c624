//! Orthonormal frames, and the motion from one set of points to another.

use super::rigidity::is_mirrored;
use crate::arrays::{
    difference, dot, largest, length, rejected, scaled, transposed, unit, unit_and_length,
};
use crate::element::one_hot;
use crate::tolerance::rounding;
use crate::{Error, Float};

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
pub fn rotation<T: Float, const N: usize>(
    from: [[T; N]; N],
    to: [[T; N]; N],
) -> Result<[[T; N]; N], Error> {
    let (from, to) = (transposed(frame(from)?), transposed(frame(to)?));
    Ok(to.map(|row| from.map(|column| dot(row, column))))
}

/// The coordinates of each point, or the first error.
pub fn try_map<P, T: Float, const N: usize>(
    points: [P; N],
    coords: impl Fn(P) -> Result<[T; N], Error>,
) -> Result<[[T; N]; N], Error> {
    let mut all = [[T::ZERO; N]; N];
    for (slot, point) in all.iter_mut().zip(points) {
        *slot = coords(point)?;
    }
    Ok(all)
}

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_point_pairs {
    ($n:tt) => {
        impl<T: Float> Motor<T> {
            /// The motion that carries the points `from` onto the points `to`: three in space,
            /// two in the plane.
            ///
            /// If the shapes differ, it still matches the first point, then the direction to the
            /// second, then the half plane of the third. To share the error out, use `fit`.
            ///
            /// # Errors
            ///
            /// If a point is ideal or not finite, or either set is too flat to fix a rotation:
            /// collinear in space, or coincident in the plane.
            pub fn try_from_point_pairs<P: Into<Point<T>>>(
                from: [P; $n],
                to: [P; $n],
            ) -> Result<Self, Error> {
                use $crate::__private::motion::frame;
                let coords = |point: P| point.into().try_coords();
                let (from, to) = (frame::try_map(from, coords)?, frame::try_map(to, coords)?);
                motor_carrying(rotor_of_rows(frame::rotation(from, to)?), [from[0], to[0]])
            }
        }
    };
}
