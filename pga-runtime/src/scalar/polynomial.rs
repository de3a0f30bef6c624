//! Polynomials with constant coefficients.

use core::array::from_fn;

use super::Real;

/// `(atan(t) / t - 1) / t²` in `t²`, for `t` up to `tan(π/8)`. It is a Chebyshev fit, which gives
/// the arctangent to 2.7e-9 of itself.
#[cfg(any(not(feature = "deterministic"), feature = "shader"))]
#[rustfmt::skip]
pub const ARCTANGENT: [f64; 5] = [
    -0.3333333176000804, 0.19999540216937534, -0.1426394635791234, 0.10743631627144574,
    -0.06451597258952992,
];

/// A polynomial by Estrin's scheme, whose chain of dependent operations is the shortest.
#[inline(always)]
pub fn estrin<V: Copy, const N: usize>(
    mut terms: [V; N],
    x: V,
    square: impl Fn(V) -> V,
    multiply_add: impl Fn(V, V, V) -> V,
) -> V {
    let mut power = x;
    for level in 0..N.next_power_of_two().ilog2() {
        let stride = 1 << level;
        for pair in 0..(N - stride).div_ceil(2 * stride) {
            let low = 2 * stride * pair;
            terms[low] = multiply_add(terms[low + stride], power, terms[low]);
        }
        power = square(power);
    }
    terms[0]
}

/// The polynomial with the first `N` coefficients.
#[inline(always)]
pub fn polynomial<T: Real, const N: usize>(coefficients: &[f64], x: T) -> T {
    estrin::<T, N>(
        from_fn(|k| T::from_f64(coefficients[k])),
        x,
        |x| x * x,
        T::multiply_add,
    )
}
