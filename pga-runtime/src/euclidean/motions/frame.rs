//! Orthonormal frames, and the motion from one set of points to another.

use core::array::from_fn;

use super::between::{carrying, plain_turn};
use crate::element::linear::Normed;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::conversions::rigidity::is_mirrored;
use crate::euclidean::conversions::{from_matrix, shepperd};
use crate::euclidean::flats::coordinates::{self, triple};
use crate::euclidean::flats::degenerate::is_plain_step;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::PointOps;
use crate::euclidean::space::Euclidean;
use crate::scalar::range::{is_in_range, is_moderate};
use crate::scalar::tolerance::rounding;
use crate::scalar::{Float, Real, Scalar, rarely};
use crate::vector::{
    Triple, all_finite, difference, fused_dot, largest, length, one_hot, rejected, scaled,
    transposed, unit, unit_and_length,
};

/// The right-handed axes of space whose first runs along `main`, and whose second leans to `hint`.
/// The mask says whether they are sound, which takes moderate lengths and a `hint` that is further
/// from `main` than a blur of both could explain, whose square is `blur`.
#[inline(always)]
pub(super) fn axes<T: Real>(
    main: Triple<T>,
    hint: Triple<T>,
    blur: T,
) -> ([Triple<T>; 3], T::Mask) {
    // However thin the first product, the second is perpendicular to `main`.
    let across = main.cross(hint).cross(main);
    let (length, reach, height) = (main.squared(), hint.squared(), across.squared());
    let thin = T::from_f64(64.0 * T::EPSILON);
    let least = (thin * thin * length * reach + blur * (length + reach)) * length;
    let is_sound =
        is_moderate(length) & is_moderate(reach) & is_in_range(height) & least.less_than(height);
    let x = main * (length.sqrt() * (T::ONE / length));
    let y = across * (height.sqrt() * (T::ONE / height));
    ([x, y, x.cross(y)], is_sound)
}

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

/// The rotor between the frames of points in the plane or in space, if they are clearly apart.
#[inline(always)]
fn plain_rotor<S: Isometries<N, Scalar: Float>, const N: usize>(
    from: [S::Point; N],
    to: [S::Point; N],
) -> Option<S::Rotor> {
    if N == 2 {
        let edge = |points: [S::Point; N]| {
            let start = points[0].coords();
            let edge = difference(points[N - 1].coords(), start);
            is_plain_step(start, fused_dot(edge, edge)).then_some(edge)
        };
        return plain_turn::<S, N>(edge(from)?, edge(to)?);
    }
    if N != 3 {
        return None;
    }
    let (from, [x, y, z]) = (triangle_axes::<S>(&from)?, triangle_axes::<S>(&to)?);
    let (x, y, z) = (x.coords(), y.coords(), z.coords());
    let row = |i: usize| (from[0] * x[i] + from[1] * y[i] + from[2] * z[i]).coords();
    let blades = shepperd::of_multiple([row(0), row(1), row(2)], S::Scalar::ONE);
    Some(S::Rotor::from_coefficients(blades))
}

#[inline(always)]
fn triangle_axes<S: Euclidean<Scalar: Float>>(
    corners: &[S::Point],
) -> Option<[Triple<S::Scalar>; 3]> {
    let (a, b, c) = (
        triple::<S>(corners[0]),
        triple::<S>(corners[1]),
        triple::<S>(corners[2]),
    );
    // A sum of nine magnitudes is at most three times the root of the sum of their squares.
    let share = rounding(S::Scalar::from_i32(6));
    let (axes, is_sound) = axes(
        b - a,
        c - a,
        (a * a + b * b + c * c).sum() * (share * share),
    );
    is_sound.then_some(axes)
}

/// The motion that carries the points `from` onto the points `to`.
#[inline(always)]
pub fn motor<S: Isometries<N, Scalar: Float>, const N: usize>(
    from: [S::Point; N],
    to: [S::Point; N],
) -> Result<S::Motor, Error> {
    let weights: [_; N] = from_fn(|i| from[i].weight() + to[i].weight());
    if all_finite(&weights)
        && let Some(rotor) = plain_rotor::<S, N>(from, to)
    {
        let motor = carrying::<S, N>(rotor, from[0].coords(), to[0].coords());
        if motor.is_finite() {
            return Ok(motor);
        }
    }
    rarely(move || any_motor::<S, N>(from, to))
}

fn any_motor<S: Isometries<N, Scalar: Float>, const N: usize>(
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
    let rotor = from_matrix::nearest::<S, N>(rotation(from, to)?);
    carrying::<S, N>(rotor, from[0], to[0]).representable()
}
