//! Plain vectors and matrices, so that the numerics are compiled once and not in each algebra.

mod check;
pub mod eigen;
pub(crate) mod elimination;
mod finite;
mod matrix;
mod measure;
mod total;
mod triple;

use core::array::from_fn;

pub use check::*;
pub use finite::{Finite, all_finite};
pub use matrix::*;
pub use measure::*;
pub use total::{Total, sum_in_halves};
pub use triple::Triple;

use crate::scalar::paths::{possibly, surely};
use crate::scalar::{Real, Scalar};
use crate::simd::Quad;

/// `f` of each pair. Unoptimised, this loop is several times as fast as an iterator.
#[inline(always)]
fn zipped<T: Copy, const N: usize>(mut a: [T; N], b: [T; N], f: impl Fn(T, T) -> T) -> [T; N] {
    let mut i = 0;
    while i < N {
        a[i] = f(a[i], b[i]);
        i += 1;
    }
    a
}

/// `a + b`
#[inline]
pub fn add<T: Scalar, const N: usize>(a: [T; N], b: [T; N]) -> [T; N] {
    zipped(a, b, T::add)
}

/// `a - b`
#[inline]
pub fn difference<T: Scalar, const N: usize>(a: [T; N], b: [T; N]) -> [T; N] {
    zipped(a, b, T::sub)
}

/// The product, coordinate by coordinate.
#[inline]
pub fn stretch<T: Scalar, const N: usize>(a: [T; N], b: [T; N]) -> [T; N] {
    zipped(a, b, T::mul)
}

/// `a * factor`
#[inline]
pub fn scaled<T: Scalar, const N: usize>(a: [T; N], factor: T) -> [T; N] {
    zipped(a, a, |x, _| x * factor)
}

/// `a / divisor`
#[inline]
pub fn divide<T: Real, const N: usize>(a: [T; N], divisor: T) -> [T; N] {
    // LLVM would make two instructions of three quotients.
    if N == 3 && T::__PACKS_IN_ONE {
        return resized(Quad(resized(a)).over(Quad([divisor; 4])).0);
    }
    zipped(a, a, |x, _| x / divisor)
}

/// `a + b * factor`, fused where the target can.
#[inline]
pub fn add_scaled<T: Real, const N: usize>(a: [T; N], b: [T; N], factor: T) -> [T; N] {
    zipped(a, b, |x, y| y.multiply_add(factor, x))
}

/// `a - b * factor`, never fused, so that what is equal cancels exactly.
#[inline]
pub fn minus_scaled<T: Scalar, const N: usize>(a: [T; N], b: [T; N], factor: T) -> [T; N] {
    zipped(a, b, |x, y| x - y * factor)
}

/// The dot product, never fused, so that opposite terms cancel exactly.
#[inline]
pub fn dot<T: Scalar, const N: usize>(a: [T; N], b: [T; N]) -> T {
    let (mut sum, mut i) = (a[0] * b[0], 1);
    while i < N {
        sum = sum + a[i] * b[i];
        i += 1;
    }
    sum
}

/// The dot product, fused where the target can.
#[inline]
pub fn fused_dot<T: Real, const N: usize>(a: [T; N], b: [T; N]) -> T {
    (1..N).fold(a[0] * b[0], |sum, i| a[i].multiply_add(b[i], sum))
}

/// The sum of the lanes of a register.
#[inline(always)]
pub fn lane_sum<T: Scalar>(lanes: Quad<T>) -> T {
    let pairs = lanes.plus(lanes.zwxy());
    pairs.plus(pairs.yxwz()).0[0]
}

/// The cross product.
#[inline]
pub fn cross<T: Scalar>([a, b, c]: [T; 3], [x, y, z]: [T; 3]) -> [T; 3] {
    [b * z - c * y, c * x - a * z, a * y - b * x]
}

/// The part of `a` that is perpendicular to a unit vector.
#[inline]
pub fn rejected<T: Real, const N: usize>(a: [T; N], unit: [T; N]) -> [T; N] {
    add_scaled(a, unit, -fused_dot(a, unit))
}

/// `Real::select` on each coordinate.
#[inline]
pub fn select<T: Real, const N: usize>(mask: T::Mask, if_true: [T; N], if_false: [T; N]) -> [T; N] {
    from_fn(|i| T::select(mask, if_true[i], if_false[i]))
}

/// `select`, which works out only the side that some lane needs.
#[inline(always)]
pub fn either<T: Real, const N: usize>(
    mask: T::Mask,
    if_true: impl FnOnce() -> [T; N],
    if_false: impl FnOnce() -> [T; N],
) -> [T; N] {
    if surely(mask) {
        if_true()
    } else if possibly(mask) {
        select(mask, if_true(), if_false())
    } else {
        if_false()
    }
}

/// `values`, with zeros for those that do not count.
#[inline]
pub fn only<T: Real, const N: usize>(values: [T; N], counts: impl Fn(usize) -> bool) -> [T; N] {
    from_fn(|i| if counts(i) { values[i] } else { T::ZERO })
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

/// The first `M` values, with zeros after them if there are too few.
#[inline]
pub fn resized<T: Scalar, const N: usize, const M: usize>(values: [T; N]) -> [T; M] {
    from_fn(|i| if i < N { values[i] } else { T::ZERO })
}

/// The same values, from a register if there are two.
///
/// Where a cold path takes two `f32` as an array, LLVM would otherwise hold them as one integer.
#[inline(always)]
pub fn loaded<T: Scalar, const N: usize>(values: [T; N]) -> [T; N] {
    if T::__PACKS_IN_ONE && N == 2 {
        return resized(Quad::load(&values, 0).0);
    }
    values
}

/// The point a fraction `t` of the way from `a` to `b`, exact at both ends.
#[inline]
pub fn lerp<T: Scalar, const N: usize>(a: [T; N], b: [T; N], t: T) -> [T; N] {
    from_fn(|i| a[i] * (T::ONE - t) + b[i] * t)
}

/// Zeros, with a 1 at `index`.
#[must_use]
pub const fn one_hot<T: Scalar, const N: usize>(index: usize) -> [T; N] {
    let mut array = [T::ZERO; N];
    array[index] = T::ONE;
    array
}
