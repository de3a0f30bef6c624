//! The isometry nearest to a matrix, and the scale that is left: the polar decomposition.
//!
//! Newton's iteration averages a matrix with its inverse transpose. Unlike singular vectors, that
//! is smooth where scales are equal, and it keeps the digits of a short axis beside a long one.

use core::array::from_fn;

use super::matrix::Square;
use crate::error::Error;
use crate::scalar::range::is_moderate;
use crate::scalar::tolerance::{drift, is_rounding};
use crate::scalar::{Float, rarely};
use crate::vector::elimination::solve;
use crate::vector::{
    add_scaled, all_finite, difference, fused_dot, largest, one_hot, require_finite, scaled,
    transposed, unit,
};

/// Each step takes the square root of the ratio of the scales, so any `f64` needs under 20.
const MAX_STEPS: usize = 32;

/// The second of these small steps is for derivatives, which comparisons cannot see.
const SETTLED_STEPS: usize = 2;

const SINGULAR: Error = Error::Degenerate {
    why: "the matrix is singular: it scales some direction to zero",
};

/// The rows of the nearest orthonormal matrix, and the scale along each of its columns.
#[inline(always)]
pub fn of_linear<T: Float, const N: usize>(
    rows: Square<T, N>,
) -> Result<(Square<T, N>, [T; N]), Error> {
    // One step is right to rounding, but not in the higher derivatives.
    if T::__PACKS
        && let Some((axes, scale)) = without_shear(transposed(rows))
    {
        return Ok((transposed(axes), scale));
    }
    rarely(move || by_iteration(rows))
}

/// The same, as columns, if these are so nearly perpendicular that the square of their skew is rounding.
#[inline(always)]
fn without_shear<T: Float, const N: usize>(
    columns: Square<T, N>,
) -> Option<(Square<T, N>, [T; N])> {
    let (mut units, mut scale, mut is_in_range) = (columns, [T::ZERO; N], true);
    for i in 0..N {
        let squared = fused_dot(columns[i], columns[i]);
        is_in_range &= is_moderate(squared);
        scale[i] = squared.sqrt();
        units[i] = scaled(columns[i], T::ONE / scale[i]);
    }
    let (mut axes, mut shear) = (units, T::ZERO);
    for i in 0..N {
        for j in 0..i {
            // Of two axes, the shorter gives way more.
            let skew = fused_dot(units[i], units[j]);
            let share = skew / (scale[i] + scale[j]);
            axes[i] = add_scaled(axes[i], units[j], -share * scale[j]);
            axes[j] = add_scaled(axes[j], units[i], -share * scale[i]);
            shear = skew.multiply_add(skew, shear);
        }
    }
    (is_in_range & shear.at_most(T::from_f64(T::EPSILON / 16.0))).then_some((axes, scale))
}

fn by_iteration<T: Float, const N: usize>(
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
