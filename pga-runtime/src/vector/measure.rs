//! Lengths, areas and angles of vectors, in any dimension, safe from overflow and underflow.

use core::array::from_fn;

use super::{cross, dot, fused_dot, magnitude, minus_scaled, scaled, select};
use crate::scalar::range::{is_in_range, is_moderate, rescaling_factor};
use crate::scalar::{Mask, Real};

/// The parts of `v` along `axis` and across it.
#[inline]
pub fn split<T: Real, const N: usize>(v: [T; N], axis: [T; N]) -> ([T; N], [T; N]) {
    let axis = moderate(axis);
    let factor = dot(v, axis) / dot(axis, axis);
    (
        axis.map(|value| value * factor),
        minus_scaled(v, axis, factor),
    )
}

/// Whether two vectors are so nearly parallel that rounding tilts their `cross` product off them.
#[inline]
pub fn is_thin<T: Real>(cross: [T; 3], dot: T) -> T::Mask {
    (magnitude(cross) * T::from_i32(16)).less_than(dot.abs())
}

/// The cross product, which is perpendicular to both vectors however nearly parallel they are.
#[inline]
pub fn normal<T: Real>(a: [T; 3], b: [T; 3]) -> [T; 3] {
    let normal = cross(a, b);
    let is_thin = is_thin(normal, dot(a, b));
    if is_thin.any() {
        return select(is_thin, split(normal, a).1, normal);
    }
    normal
}

/// The area of the parallelogram on `a` and `b`: in 3D, the length of their cross product.
#[inline]
pub fn area<T: Real, const N: usize>(a: [T; N], b: [T; N]) -> T {
    let minor = |i: usize, j: usize| a[i] * b[j] - a[j] * b[i];
    let mut squared = T::ZERO;
    for i in 0..N {
        for j in 0..i {
            squared = squared + minor(i, j) * minor(i, j);
        }
    }
    if is_in_range(squared).all() {
        return squared.sqrt();
    }
    let row = |i| length::<T, N>(from_fn(|j| if j < i { minor(i, j) } else { T::ZERO }));
    length::<T, N>(from_fn(row))
}

/// The angle between two vectors, from 0 to π.
#[inline]
pub fn angle<T: Real, const N: usize>(a: [T; N], b: [T; N]) -> T {
    let (a, b) = (moderate(a), moderate(b));
    area(a, b).atan2(dot(a, b))
}

/// The angle by which `v` rises from the hyperplane with this `normal`, from -π/2 to π/2.
#[inline]
pub fn elevation<T: Real, const N: usize>(v: [T; N], normal: [T; N]) -> T {
    let (v, normal) = (moderate(v), moderate(normal));
    dot(v, normal).atan2(area(v, normal))
}

/// The anticlockwise turn from `a` to `b`, above -π and up to π.
#[inline]
pub fn turn<T: Real>(a: [T; 2], b: [T; 2]) -> T {
    let (a, b) = (moderate(a), moderate(b));
    // Adding zero turns -0 into +0, so that opposite vectors always give +π.
    (a[0] * b[1] - a[1] * b[0] + T::ZERO).atan2(dot(a, b))
}

/// The unit vector and the length, safe from overflow and underflow. Zero has no finite unit vector.
#[inline]
pub fn unit_and_length<T: Real, const N: usize>(a: [T; N]) -> ([T; N], T) {
    let squared = fused_dot(a, a);
    if is_in_range(squared).all() {
        let length = squared.sqrt();
        return (from_fn(|i| a[i] / length), length);
    }
    let factor = vector_factor(a);
    let shrunk = scaled(a, factor);
    let length = fused_dot(shrunk, shrunk).sqrt();
    (
        shrunk.map(|x| x / length),
        T::select(magnitude(a).at_most(T::ZERO), T::ZERO, length / factor),
    )
}

/// The unit vector along `a`, which is not finite for zero.
#[inline]
pub fn unit<T: Real, const N: usize>(a: [T; N]) -> [T; N] {
    unit_and_length(a).0
}

/// The length, safe from overflow and underflow.
#[inline]
pub fn length<T: Real, const N: usize>(a: [T; N]) -> T {
    unit_and_length(a).1
}

/// The `rescaling_factor` for a vector, which is NaN for zero.
///
/// This and its callers are inlined, so that only a number goes to the cold call. To pass it a
/// whole element would keep that in memory on the ordinary path too.
#[inline(always)]
pub fn vector_factor<T: Real, const N: usize>(v: [T; N]) -> T {
    // A sum that overflows gets the least factor, which suits its terms.
    rescaling_factor(magnitude(v))
}

/// 1 for a vector of moderate length, and otherwise its `rescaling_factor`.
#[inline]
pub fn moderating_factor<T: Real, const N: usize>(v: [T; N]) -> T {
    if is_moderate(fused_dot(v, v)).all() {
        T::ONE
    } else {
        vector_factor(v)
    }
}

/// A positive multiple of `v` that is safe in products. Zero gives NaN.
#[inline]
pub fn moderate<T: Real, const N: usize>(v: [T; N]) -> [T; N] {
    if is_moderate(fused_dot(v, v)).all() {
        v
    } else {
        scaled(v, vector_factor(v))
    }
}
