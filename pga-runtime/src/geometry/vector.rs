//! Vector algebra on coordinates, in any dimension.

use core::array::from_fn;

use crate::Scalar;

/// The dot product.
#[inline]
pub fn dot<T: Scalar, const N: usize>(a: [T; N], b: [T; N]) -> T {
    (1..N).fold(a[0] * b[0], |sum, i| sum + a[i] * b[i])
}

/// The first `N` values.
#[inline]
pub fn leading<T: Copy, const N: usize, const M: usize>(values: [T; M]) -> [T; N] {
    from_fn(|i| values[i])
}
