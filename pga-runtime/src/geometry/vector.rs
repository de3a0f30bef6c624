//! Vector algebra on coordinates, in any dimension, safe from overflow and underflow.

use core::array::from_fn;

use crate::arrays::select;
use crate::norm::is_in_range;
use crate::{Element, Mask, Real, Scalar};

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

#[inline]
fn is_within<T: Real>(value: T, least: f64) -> T::Mask {
    T::from_f64(least).less_than(value) & value.less_than(T::from_f64(1.0 / least))
}

/// Divides `values` by the largest of those that count, except where `keep` holds.
#[cold]
fn rescaled<T: Real, const N: usize>(
    values: [T; N],
    keep: T::Mask,
    counts: impl Fn(&usize) -> bool,
) -> [T; N] {
    let counted = (0..N).filter(counts);
    let largest = counted.fold(T::ZERO, |largest, i| largest.max(values[i].abs()));
    select(keep, values, values.map(|value| value / largest))
}

/// A positive multiple of `v` that is safe in products. Zero gives NaN.
///
/// Unlike normalising, it leaves an ordinary vector as it is, with no rounding.
#[inline]
pub fn moderate<T: Real, const N: usize>(v: [T; N]) -> [T; N] {
    let keep = is_within(dot(v, v), T::EPSILON * T::EPSILON);
    if keep.all() {
        v
    } else {
        rescaled(v, keep, |_| true)
    }
}

/// As `moderate`, for the weight of a point, line or plane. An ideal one gives non-finite values.
#[inline]
pub fn moderate_weight<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    norm_squared: T,
) -> X {
    // The range is narrower, to leave room for the weight of a second operand.
    let keep = is_within(norm_squared, T::EPSILON);
    if keep.all() {
        return x;
    }
    X::from_array(rescaled(x.to_array(), keep, has_weight::<X, N>))
}

/// Whether a field of `X` counts towards its norm.
pub(super) fn has_weight<X: Element<N>, const N: usize>(field: &usize) -> bool {
    X::FIELDS[*field].vectors & X::SIGNATURE.null_vectors() == 0
}

/// The length.
#[inline]
pub(super) fn length<T: Real, const N: usize>(v: [T; N]) -> T {
    let squared = dot(v, v);
    let is_safe = is_in_range(squared);
    if is_safe.all() {
        return squared.sqrt();
    }
    let size = v.iter().fold(T::ZERO, |sum, value| sum + value.abs());
    let rescued = T::select(size.at_most(T::ZERO), T::ZERO, dot(unit(v), v));
    T::select(is_safe, squared.sqrt(), rescued)
}

/// The multiple of length 1. Zero gives NaN.
#[inline]
pub(super) fn unit<T: Real, const N: usize>(v: [T; N]) -> [T; N] {
    let v = moderate(v);
    let length = dot(v, v).sqrt();
    v.map(|value| value / length)
}

/// The parts of `v` along `axis` and across it.
#[inline]
pub fn split<T: Real, const N: usize>(v: [T; N], axis: [T; N]) -> ([T; N], [T; N]) {
    let axis = moderate(axis);
    let factor = dot(v, axis) / dot(axis, axis);
    (axis.map(|value| value * factor), minus(v, axis, factor))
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
