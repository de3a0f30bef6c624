//! Plain vectors and matrices, so that the numerics are compiled once and not in each algebra.

use core::array::from_fn;

use crate::norm::{require_finite, require_representable};
use crate::range::{is_in_range, vector_factor};
use crate::{Element, Error, Mask, Real, Scalar};

/// The dot product, fused where the target can.
#[inline]
pub fn dot<T: Real, const N: usize>(a: [T; N], b: [T; N]) -> T {
    (1..N).fold(a[0] * b[0], |sum, i| a[i].multiply_add(b[i], sum))
}

/// The cross product.
#[inline]
pub fn cross<T: Scalar>([a, b, c]: [T; 3], [x, y, z]: [T; 3]) -> [T; 3] {
    [b * z - c * y, c * x - a * z, a * y - b * x]
}

/// `a * factor`
#[inline]
pub fn scaled<T: Real, const N: usize>(a: [T; N], factor: T) -> [T; N] {
    from_fn(|i| a[i] * factor)
}

/// `a + b * factor`
#[inline]
pub fn add_scaled<T: Real, const N: usize>(a: [T; N], b: [T; N], factor: T) -> [T; N] {
    from_fn(|i| b[i].multiply_add(factor, a[i]))
}

/// `a - b`
#[inline]
pub fn difference<T: Real, const N: usize>(a: [T; N], b: [T; N]) -> [T; N] {
    from_fn(|i| a[i] - b[i])
}

/// The part of `a` that is perpendicular to a unit vector.
#[inline]
pub fn rejected<T: Real, const N: usize>(a: [T; N], unit: [T; N]) -> [T; N] {
    add_scaled(a, unit, -dot(a, unit))
}

/// `Real::select` on each coordinate.
#[inline]
pub fn select<T: Real, const N: usize>(mask: T::Mask, if_true: [T; N], if_false: [T; N]) -> [T; N] {
    from_fn(|i| T::select(mask, if_true[i], if_false[i]))
}

/// `values`, with zeros for those that do not count.
#[inline]
pub fn only<T: Real, const N: usize>(values: [T; N], counts: impl Fn(usize) -> bool) -> [T; N] {
    from_fn(|i| if counts(i) { values[i] } else { T::ZERO })
}

/// -1 for a negative value, and 1 for any other.
#[inline]
pub fn sign<T: Real>(value: T) -> T {
    T::select(value.less_than(T::ZERO), -T::ONE, T::ONE)
}

/// The largest magnitude.
#[inline]
pub fn largest<T: Real>(values: &[T]) -> T {
    values.iter().fold(T::ZERO, |most, x| most.max(x.abs()))
}

/// The sum of the magnitudes, which is quicker to find than the `largest`.
#[inline(always)]
pub fn magnitude<T: Real, const N: usize>(a: [T; N]) -> T {
    (1..N).fold(a[0].abs(), |sum, i| sum + a[i].abs())
}

/// The unit vector and the length, safe from overflow and underflow. Zero has no finite unit vector.
#[inline]
pub fn unit_and_length<T: Real, const N: usize>(a: [T; N]) -> ([T; N], T) {
    let squared = dot(a, a);
    if is_in_range(squared).all() {
        let length = squared.sqrt();
        return (from_fn(|i| a[i] / length), length);
    }
    let factor = vector_factor(a);
    let shrunk = scaled(a, factor);
    let length = dot(shrunk, shrunk).sqrt();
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

/// Refuses what has no direction, naming the input `what`.
#[inline]
pub fn require_nonzero<T: Real>(values: &[T], what: &'static str) -> Result<(), Error> {
    require_finite(values, what)?;
    if largest(values).at_most(T::ZERO).any() {
        return Err(Error::Zero { what });
    }
    Ok(())
}

/// The first `M` values, with zeros after them if there are too few.
#[inline]
pub fn resized<T: Scalar, const N: usize, const M: usize>(values: [T; N]) -> [T; M] {
    from_fn(|i| if i < N { values[i] } else { T::ZERO })
}

/// Columns for rows.
#[inline]
pub fn transposed<T: Copy, const R: usize, const C: usize>(rows: [[T; C]; R]) -> [[T; R]; C] {
    from_fn(|column| from_fn(|row| rows[row][column]))
}

/// Refuses a result that overflowed, though its inputs were finite.
#[inline]
pub fn representable<X: Element<N, Scalar: Real>, const N: usize>(result: X) -> Result<X, Error> {
    require_representable(&result.to_array()).map(|()| result)
}
