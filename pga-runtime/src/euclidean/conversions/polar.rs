//! The isometry nearest to a matrix, and the scale that is left: the polar decomposition.
//!
//! Newton's iteration averages a matrix with its inverse transpose. Unlike singular vectors, that
//! is smooth where scales are equal, and it keeps the digits of a short axis beside a long one.

use core::array::from_fn;

use super::matrix::{Square, refitted};
use super::{complex, shepperd};
use crate::error::Error;
use crate::scalar::Float;
use crate::scalar::range::is_moderate;
use crate::scalar::tolerance::{drift, is_rounding};
use crate::vector::elimination::solve;
use crate::vector::{
    Triple, add_scaled, all_finite, difference, divide, fused_dot, largest, one_hot,
    require_finite, resized, scaled, transposed, unit, unit_and_length,
};

/// Each step takes the square root of the ratio of the scales, so any `f64` needs under 20.
const MAX_STEPS: usize = 32;

/// The second of these small steps is for derivatives, which comparisons cannot see.
const SETTLED_STEPS: usize = 2;

const SINGULAR: Error = Error::Degenerate {
    why: "the matrix is singular: it scales some direction to zero",
};

/// The coefficients of a rotor of the plane or of space, and a scale along each axis.
type Parts<T, const N: usize> = ([T; 4], [T; N]);

/// The parts of a matrix of moderate size that does not mirror, and is far from singular or, in
/// space, has hardly any shear.
#[inline(always)]
pub fn closed_form<T: Float, const N: usize>(rows: Square<T, N>) -> Option<Parts<T, N>> {
    match N {
        2 => in_plane(refitted(rows)).map(|(blades, scale)| (resized(blades), resized(scale))),
        // One step is right to rounding, but not in the higher derivatives.
        3 if T::__PACKS => {
            without_shear(refitted(rows)).map(|(blades, scale)| (blades, resized(scale)))
        }
        _ => None,
    }
}

/// In the plane, a matrix plus its cofactors is a multiple of the nearest rotation.
#[inline(always)]
fn in_plane<T: Float>([[xx, xy], [yx, yy]]: Square<T, 2>) -> Option<([T; 2], [T; 2])> {
    let ([x, y], determinant) = ([xx * xx + yx * yx, xy * xy + yy * yy], xx * yy - xy * yx);
    let is_stout = (x * y).less_than(determinant * determinant.abs() * T::from_i32(4));
    if !(is_moderate(x) && is_moderate(y) && is_stout) {
        return None;
    }
    let sum = [xx + yy, yx - xy];
    let length = fused_dot(sum, sum).sqrt();
    let scale = divide([x + determinant, y + determinant], length);
    Some((complex::blades(complex::bisected(sum, length)), scale))
}

/// In space, if the columns are so nearly perpendicular that the square of their skew is rounding.
#[inline(always)]
fn without_shear<T: Float>(rows: Square<T, 3>) -> Option<Parts<T, 3>> {
    let ([x, y, z], scale) = unit_columns_in_space(rows)?;
    // Each lane is a column. Of two neighbours, the shorter gives way more.
    let skew = x * x.cycled() + y * y.cycled() + z * z.cycled();
    let share = skew / (scale + scale.cycled());
    let (of_next, of_last) = (share * scale.cycled(), (share * scale).cycled().cycled());
    let straight = |row: Triple<T>| {
        (row - (row.cycled() * of_next + row.cycled().cycled() * of_last)).coords()
    };
    let [shear, volume] = Triple::dots([(skew, skew), (x.cross(y), z)]);
    if !(shear.at_most(T::from_f64(T::EPSILON / 16.0)) && T::ZERO.less_than(volume)) {
        return None;
    }
    let rows = [straight(x), straight(y), straight(z)];
    Some((shepperd::of_multiple(rows, T::ONE), scale.coords()))
}

/// The parts of a matrix of moderate size, in the plane or in space, that is taken to have no shear.
#[inline(always)]
pub fn of_perpendicular_axes<T: Float, const N: usize>(rows: Square<T, N>) -> Option<Parts<T, N>> {
    match N {
        2 => {
            let [[xx, xy], [yx, yy]] = refitted(rows);
            let [x, y] = [xx * xx + yx * yx, xy * xy + yy * yy];
            if !(is_moderate(x) && is_moderate(y)) {
                return None;
            }
            let scale = [x.sqrt(), y.sqrt()];
            let blades = complex::blades(complex::bisected([xx, yx], scale[0]));
            Some((resized(blades), resized(scale)))
        }
        3 => {
            let ([x, y, z], scale) = unit_columns_in_space(refitted(rows))?;
            let blades = shepperd::of_rotation([x.coords(), y.coords(), z.coords()]);
            Some((blades, resized(scale.coords())))
        }
        _ => None,
    }
}

/// The rows of a matrix with each column over its length, and those lengths.
pub fn unit_columns<T: Float, const N: usize>(rows: Square<T, N>) -> (Square<T, N>, [T; N]) {
    let columns = transposed(rows).map(unit_and_length);
    (
        transposed(columns.map(|column| column.0)),
        columns.map(|column| column.1),
    )
}

/// The same in space, if the lengths are moderate.
#[inline(always)]
fn unit_columns_in_space<T: Float>([x, y, z]: Square<T, 3>) -> Option<([Triple<T>; 3], Triple<T>)> {
    let (x, y, z) = (Triple::new(x), Triple::new(y), Triple::new(z));
    let squares = x * x + y * y + z * z;
    if !squares.coords().into_iter().all(is_moderate) {
        return None;
    }
    let scale = squares.roots();
    Some(([x / scale, y / scale, z / scale], scale))
}

/// The rows of the nearest orthonormal matrix, and the scale along each of its columns.
pub fn by_iteration<T: Float, const N: usize>(
    rows: Square<T, N>,
) -> Result<(Square<T, N>, [T; N]), Error> {
    require_finite(rows.as_flattened(), "the matrix")?;
    let columns = transposed(rows);
    // The side that carries an uneven scale is the one whose lengths overstate the volume less.
    let log_volume = |axes: Square<T, N>| {
        axes.iter()
            .map(|axis| largest(axis).ln().to_f64())
            .sum::<f64>()
    };
    let axes = if log_volume(rows) < log_volume(columns) {
        transposed(orthonormal(rows)?)
    } else {
        orthonormal(columns)?
    };
    let scale = from_fn(|i| fused_dot(axes[i], columns[i]));
    if !all_finite(&scale) {
        return Err(Error::Overflow { what: "the scale" });
    }
    Ok((transposed(axes), scale))
}

fn orthonormal<T: Float, const N: usize>(mut axes: Square<T, N>) -> Result<Square<T, N>, Error> {
    let mut settled = 0;
    for _ in 0..MAX_STEPS {
        let next = newton_step(axes)?;
        let is_settled = |i: usize| largest(&difference(next[i], axes[i])).at_most(drift());
        settled += usize::from((0..N).all(is_settled));
        axes = next;
        if settled == SETTLED_STEPS {
            return Ok(axes.map(unit));
        }
    }
    Err(SINGULAR)
}

/// The mean of the axes and their reciprocal axes, after bringing both to one size.
fn newton_step<T: Float, const N: usize>(axes: Square<T, N>) -> Result<Square<T, N>, Error> {
    let sizes = axes.map(|axis| largest(&axis));
    let shape: Square<T, N> = from_fn(|i| axes[i].map(|value| value / sizes[i]));
    let reciprocal = reciprocal_axes(shape)?;

    let least = sizes.into_iter().fold(sizes[0], T::min);
    let sizes =
        sizes.map(|size| size.sqrt() / least.sqrt() * (size.sqrt() / largest(&sizes).sqrt()));
    let axes: Square<T, N> = from_fn(|i| scaled(shape[i], sizes[i]));
    let reciprocal: Square<T, N> = from_fn(|i| scaled(reciprocal[i], T::ONE / sizes[i]));
    let balance = (largest(reciprocal.as_flattened()) / largest(&sizes)).sqrt();
    let half = T::from_f64(0.5);
    let mean: Square<T, N> = from_fn(|i| {
        add_scaled(
            scaled(axes[i], half * balance),
            reciprocal[i],
            half / balance,
        )
    });
    if !all_finite(mean.as_flattened()) {
        return Err(Error::Overflow {
            what: "the ratio of the matrix's scales",
        });
    }
    Ok(mean)
}

/// The inverse transpose of a matrix whose rows each reach 1.
fn reciprocal_axes<T: Float, const N: usize>(shape: Square<T, N>) -> Result<Square<T, N>, Error> {
    let (mut left, mut inverse): (_, Square<T, N>) = (transposed(shape), from_fn(one_hot));
    solve::<T, T>(N, left.as_flattened_mut(), inverse.as_flattened_mut());
    let thickness = T::ONE / largest(inverse.as_flattened());
    if !thickness.is_finite() || is_rounding(thickness, T::from_f64(N as f64)) {
        return Err(SINGULAR);
    }
    Ok(inverse)
}
