//! Functions of any number that carries derivatives, given their values and slopes.

use crate::scalar::Real;
use crate::scalar::elementary::{self, chain};
use crate::vector;

/// A value with its derivatives by `N` variables.
pub trait Differentiable<T, const N: usize>: Copy {
    /// The number with this value and these derivatives.
    fn from_parts(value: T, derivatives: [T; N]) -> Self;
    /// The value and the derivatives.
    fn parts(self) -> (T, [T; N]);
}

/// A `function` of `x`, which gives its value and its slope.
#[inline]
pub fn unary<T: Real, D: Differentiable<T, N>, const N: usize>(
    x: D,
    function: impl FnOnce(T) -> [T; 2],
) -> D {
    let (x, rates) = x.parts();
    let [value, slope] = function(x);
    D::from_parts(value, chain(rates, slope))
}

/// A `function` of `x` and `y`, which gives its value and its slope by each.
#[inline]
pub fn binary<T: Real, D: Differentiable<T, N>, const N: usize>(
    x: D,
    y: D,
    function: impl FnOnce(T, T) -> [T; 3],
) -> D {
    let ((x, x_rates), (y, y_rates)) = (x.parts(), y.parts());
    let [value, by_x, by_y] = function(x, y);
    D::from_parts(
        value,
        vector::add(chain(x_rates, by_x), chain(y_rates, by_y)),
    )
}

/// The sine and the cosine, each of which is the other's slope.
#[inline]
pub fn sin_cos<T: Real, D: Differentiable<T, N>, const N: usize>(x: D) -> (D, D) {
    let (sin, cos) = x.parts().0.sin_cos();
    (unary(x, |_| [sin, cos]), unary(x, |_| [cos, -sin]))
}

/// A constant power.
#[inline]
pub fn powf<T: Real, D: Differentiable<T, N>, const N: usize>(x: D, exponent: f64) -> D {
    unary(x, |x| elementary::powf(x, exponent))
}

/// `if_true` where `mask` holds, and `if_false` elsewhere.
#[inline]
pub fn select<T: Real, D: Differentiable<T, N>, const N: usize>(
    mask: T::Mask,
    if_true: D,
    if_false: D,
) -> D {
    let ((a, a_rates), (b, b_rates)) = (if_true.parts(), if_false.parts());
    D::from_parts(
        T::select(mask, a, b),
        vector::select(mask, a_rates, b_rates),
    )
}
