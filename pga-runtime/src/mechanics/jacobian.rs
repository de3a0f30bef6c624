//! The Jacobians of `exp`, as polynomials in the commutator with the bivector.
//!
//! Call that map `c`, and the squared norm `x`. Since `c (c² + x)² = 0`, the series
//! `1 + f(-c²) c + g(-c²) c²` needs only the values and slopes of `f` and `g` at `x`.

use core::array::from_fn;

use crate::element::Element;
use crate::element::linear::Normed;
use crate::element::ops::Commutator;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::motions::series;
use crate::euclidean::motions::series::Exp;
use crate::scalar::tolerance::is_rounding;
use crate::scalar::{Mask, Real};
use crate::vector::{all_finite, one_hot, transposed};

/// A bivector of the plane or of space, with `M` blades.
pub trait Twist<T: Real, const M: usize>:
    Normed<T> + Element<M, Scalar = T> + Commutator<Self, Output: Into<Self>>
{
}

impl<T: Real, B, const M: usize> Twist<T, M> for B where
    B: Normed<T> + Element<M, Scalar = T> + Commutator<B, Output: Into<B>>
{
}

/// A function of the squared norm.
struct Sloped<T> {
    value: T,
    slope: T,
}

/// The derivative of `Exp::slope` by `x`, which near 0 needs a series of its own.
fn curvature<T: Real>(x: T, exp: &Exp<T>) -> T {
    let near = (0..10).rev().fold(T::ONE, |sum, k| {
        T::ONE - sum * x * T::from_f64(1.0 / f64::from((2 * k + 2) * (2 * k + 7)))
    });
    let far = (exp.sinc + T::from_i32(3) * exp.slope) / -(x + x);
    T::select(x.at_most(T::from_i32(2)), near / T::from_i32(30), far)
}

/// The rows of `1 + f(-c²) c + g(-c²) c²`.
#[inline]
fn rows<T: Real, B: Twist<T, M>, const M: usize>(
    bivector: B,
    [f, g]: [Sloped<T>; 2],
) -> [[T; M]; M] {
    let x = bivector.norm_squared();
    let factors = [
        f.value - f.slope * x,
        g.value - g.slope * x,
        -f.slope,
        -g.slope,
    ];
    let columns: [[T; M]; M] = from_fn(|j| {
        let mut power = one_hot(j);
        factors.iter().fold(power, |sum, &factor| {
            power = bivector.commutator(B::from_array(power)).into().to_array();
            from_fn(|i| power[i].multiply_add(factor, sum[i]))
        })
    });
    transposed(columns)
}

/// The left Jacobian at a bivector.
#[inline]
pub fn left<T: Real, const M: usize>(bivector: impl Twist<T, M>) -> [[T; M]; M] {
    let x = bivector.norm_squared();
    let exp = series::exp(x);
    let f = Sloped {
        value: exp.sinc * exp.sinc,
        slope: exp.sinc * exp.slope,
    };
    let g = Sloped {
        value: f.value + exp.slope * exp.cos,
        slope: f.slope * T::from_f64(0.5) + curvature(x, &exp) * exp.cos,
    };
    rows(bivector, [f, g])
}

#[inline]
fn is_whole_turn<T: Real>(exp: &Exp<T>) -> T::Mask {
    is_rounding(exp.sinc, T::ONE)
}

/// The inverse of `left`.
#[inline]
pub fn left_inverse<T: Real, const M: usize>(bivector: impl Twist<T, M>) -> [[T; M]; M] {
    let x = bivector.norm_squared();
    let exp = series::exp(x);
    let sinc = T::select(is_whole_turn(&exp), T::ZERO, exp.sinc);
    let value = -exp.slope / sinc;
    let slope = value * value * T::from_f64(0.5) - curvature(x, &exp) / sinc;
    let f = Sloped {
        value: -T::ONE,
        slope: T::ZERO,
    };
    rows(bivector, [f, Sloped { value, slope }])
}

/// The same, if it exists.
pub fn checked_left_inverse<T: Real, const M: usize>(
    bivector: impl Twist<T, M>,
) -> Result<[[T; M]; M], Error> {
    let inverse = left_inverse(bivector.checked_finite("the bivector")?);
    if all_finite(inverse.as_flattened()) {
        Ok(inverse)
    } else if is_whole_turn(&series::exp(bivector.norm_squared())).any() {
        let why = "the Jacobian of `exp` has no inverse at a whole turn";
        Err(Error::Degenerate { why })
    } else {
        Err(Error::Overflow {
            what: "the Jacobian",
        })
    }
}
