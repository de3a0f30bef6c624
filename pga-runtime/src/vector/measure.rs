//! Lengths, areas and angles of vectors, in any dimension, safe from overflow and underflow.

use core::array::from_fn;

use super::{
    Triple, cross, divide, dot, either, fused_dot, loaded, magnitude, minus_scaled, scaled, select,
};
use crate::scalar::paths::{each, rejoined};
use crate::scalar::range::{is_in_range, is_moderate, not_a_number, rescaling_factor};
use crate::scalar::{Mask, Real, rarely};

/// The parts of `v` along `axis` and across it.
#[inline(always)]
pub fn split<T: Real, const N: usize>(v: [T; N], axis: [T; N]) -> ([T; N], [T; N]) {
    let (v, axis) = (loaded(v), loaded(axis));
    let parts = move |axis: [T; N]| {
        let factor = dot(v, axis) / dot(axis, axis);
        (scaled(axis, factor), minus_scaled(v, axis, factor))
    };
    rejoined!(T, "part", each(select, select), {
        if is_moderate(dot(axis, axis)).all() {
            return parts(axis);
        }
        rarely(move || parts(moderate(axis)))
    })
}

/// Whether two vectors are so nearly parallel that rounding tilts their `cross` product off them.
#[inline]
pub fn is_thin<T: Real>(cross: [T; 3], dot: T) -> T::Mask {
    (magnitude(cross) * T::from_i32(16)).less_than(dot.abs())
}

/// Whether they are surely not, in fewer steps.
#[inline(always)]
pub fn is_plainly_stout<T: Real>(a: Triple<T>, b: Triple<T>) -> bool {
    let along = a.dot(b);
    (along * along * T::from_f64(1.0 / 128.0))
        .less_than(a.cross(b).squared())
        .all()
}

/// The cross product, which is perpendicular to both vectors however nearly parallel they are.
pub fn normal<T: Real>(a: [T; 3], b: [T; 3]) -> [T; 3] {
    let normal = cross(a, b);
    either(is_thin(normal, dot(a, b)), || split(normal, a).1, || normal)
}

/// The square of the `area`, which may overflow or underflow.
#[inline(always)]
pub fn area_squared<T: Real, const N: usize>(a: [T; N], b: [T; N]) -> T {
    let square = |i, j| minor(a, b, i, j) * minor(a, b, i, j);
    match N {
        2 => square(0, 1),
        3 => square(1, 2) + square(2, 0) + square(0, 1),
        _ => (0..N).fold(T::ZERO, |sum, i| {
            (0..i).fold(sum, |sum, j| sum + square(i, j))
        }),
    }
}

#[inline(always)]
fn minor<T: Real, const N: usize>(a: [T; N], b: [T; N], i: usize, j: usize) -> T {
    a[i] * b[j] - a[j] * b[i]
}

/// The area of the parallelogram on `a` and `b`: in 3D, the length of their cross product.
#[inline(always)]
pub fn area<T: Real, const N: usize>(a: [T; N], b: [T; N]) -> T {
    if N == 2 {
        return minor(a, b, 0, N - 1).abs();
    }
    let squared = area_squared(a, b);
    rejoined!(T, "area", T::select, {
        if is_in_range(squared).all() {
            return squared.sqrt();
        }
        rarely(move || {
            let row =
                |i| length::<T, N>(from_fn(|j| if j < i { minor(a, b, i, j) } else { T::ZERO }));
            length::<T, N>(from_fn(row))
        })
    })
}

/// The `sine` and the cosine of the angle between two vectors, times one positive number.
#[inline(always)]
fn sine_and_cosine<T: Real, const N: usize>(
    a: [T; N],
    b: [T; N],
    sine: impl Fn([T; N], [T; N]) -> T + Copy,
) -> [T; 2] {
    let (a, b) = (loaded(a), loaded(b));
    let (sin, cos) = (sine(a, b), dot(a, b));
    rejoined!(T, "side", select, {
        if is_moderate(sin.abs() + cos.abs()).all() {
            return [sin, cos];
        }
        let (sin, cos) = rarely(move || {
            let (a, b) = (moderate(a), moderate(b));
            let cos = dot(a, b);
            // Two infinities would have an angle.
            (sine(a, b), T::select(cos.is_finite(), cos, not_a_number()))
        });
        [sin, cos]
    })
}

/// The angle between two vectors, from 0 to π.
#[inline(always)]
pub fn angle<T: Real, const N: usize>(a: [T; N], b: [T; N]) -> T {
    let [sin, cos] = sine_and_cosine(a, b, area);
    sin.__angle(cos)
}

/// The angle by which `v` rises from the hyperplane with this `normal`, from -π/2 to π/2.
#[inline(always)]
pub fn elevation<T: Real, const N: usize>(v: [T; N], normal: [T; N]) -> T {
    let [sin, cos] = sine_and_cosine(v, normal, area);
    cos.__angle(sin)
}

/// The anticlockwise turn from `a` to `b`, above -π and up to π.
#[inline(always)]
pub fn turn<T: Real>(a: [T; 2], b: [T; 2]) -> T {
    let [sin, cos] = sine_and_cosine(a, b, |a, b| minor(a, b, 0, 1));
    // Adding zero turns -0 into +0, so that opposite vectors always give +π.
    (sin + T::ZERO).__angle(cos)
}

/// The unit vector and the length, safe from overflow and underflow. Zero has no finite unit vector.
#[inline(always)]
pub fn unit_and_length<T: Real, const N: usize>(a: [T; N]) -> ([T; N], T) {
    let squared = fused_dot(a, a);
    rejoined!(T, "unit", each(select, T::select), {
        if is_in_range(squared).all() {
            let length = squared.sqrt();
            return (divide(a, length), length);
        }
        rarely(move || {
            let factor = vector_factor(a);
            let shrunk = scaled(a, factor);
            let length = fused_dot(shrunk, shrunk).sqrt();
            let is_zero = magnitude(a).at_most(T::ZERO);
            (
                divide(shrunk, length),
                T::select(is_zero, T::ZERO, length / factor),
            )
        })
    })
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
    rejoined!(T, "factor", T::select, {
        if is_moderate(fused_dot(v, v)).all() {
            T::ONE
        } else {
            vector_factor(v)
        }
    })
}

/// A positive multiple of `v` that is safe in products. Zero gives NaN.
#[inline]
pub fn moderate<T: Real, const N: usize>(v: [T; N]) -> [T; N] {
    rejoined!(T, "moderate", select, {
        if is_moderate(fused_dot(v, v)).all() {
            v
        } else {
            scaled(v, vector_factor(v))
        }
    })
}
