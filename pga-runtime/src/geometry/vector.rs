//! Vector algebra on coordinates, in any dimension, safe from overflow and underflow.

use core::array::from_fn;

use crate::arrays::{cross, length, magnitude, select};
use crate::range::{is_in_range, moderate};
use crate::{Mask, Real, Scalar};

/// The dot product.
#[inline]
pub fn dot<T: Scalar, const N: usize>(a: [T; N], b: [T; N]) -> T {
    (1..N).fold(a[0] * b[0], |sum, i| sum + a[i] * b[i])
}

/// `values` with its first `N` replaced.
#[inline]
pub fn with_leading<T: Copy, const N: usize, const M: usize>(
    values: [T; M],
    first: [T; N],
) -> [T; M] {
    from_fn(|i| if i < N { first[i] } else { values[i] })
}

/// `a - b * factor`.
#[inline]
pub(super) fn minus<T: Scalar, const N: usize>(a: [T; N], b: [T; N], factor: T) -> [T; N] {
    from_fn(|i| a[i] - b[i] * factor)
}

/// The point a fraction `t` of the way from `a` to `b`, exact at both ends.
#[inline]
pub fn lerp<T: Scalar, const N: usize>(a: [T; N], b: [T; N], t: T) -> [T; N] {
    from_fn(|i| a[i] * (T::ONE - t) + b[i] * t)
}

/// The parts of `v` along `axis` and across it.
#[inline]
pub fn split<T: Real, const N: usize>(v: [T; N], axis: [T; N]) -> ([T; N], [T; N]) {
    let axis = moderate(axis);
    let factor = dot(v, axis) / dot(axis, axis);
    (axis.map(|value| value * factor), minus(v, axis, factor))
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
