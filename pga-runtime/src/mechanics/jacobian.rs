//! The Jacobians of `exp`, as functions of the commutator with the bivector.
//!
//! Call that map `c`, and the squared norm `x`. A turn has `c (c² + x) = 0`, so the series is
//! `1 + f(x) c + g(x) c²`. A screw adds the derivative of that along its ideal part.

use crate::element::Element;
use crate::element::linear::Normed;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::conversions::matrix::{Square, refitted};
use crate::euclidean::motions::series;
use crate::euclidean::motions::series::Exp;
use crate::scalar::shorthand::by_precision;
use crate::scalar::tolerance::is_rounding;
use crate::scalar::{Mask, Real, rarely};
use crate::vector::{add_scaled, all_finite, either, fused_dot, scaled};

/// A bivector of the plane or of space, with `M` blades.
pub trait Twist<T: Real, const M: usize>: Normed<T> + Element<M, Scalar = T> {}

impl<T: Real, B: Normed<T> + Element<M, Scalar = T>, const M: usize> Twist<T, M> for B {}

/// A function of the squared norm.
struct Sloped<T> {
    value: T,
    slope: T,
}

/// The derivative of `Exp::slope` by `x`, which near 0 needs a series of its own.
#[inline(always)]
fn curvature<T: Real>(x: T, exp: &Exp<T>) -> T {
    let near = || {
        let sum = (0..by_precision::<T>(7, 10)).rev().fold(T::ONE, |sum, k| {
            T::ONE - sum * (x * T::from_f64(1.0 / ((2 * k + 2) * (2 * k + 7)) as f64))
        });
        [sum * T::from_f64(1.0 / 30.0)]
    };
    let far = || [(exp.sinc + T::from_i32(3) * exp.slope) / -(x + x)];
    either(x.at_most(T::from_i32(2)), near, far)[0]
}

/// The rows of that series.
#[inline(always)]
fn rows<T: Real, const M: usize>(
    bivector: impl Twist<T, M>,
    [f, g]: [Sloped<T>; 2],
) -> Square<T, M> {
    let x = bivector.norm_squared();
    let diagonal = T::ONE - g.value * x;
    if M == 3 {
        let [e20, e01, e12] = bivector.coefficients();
        let (skew, pull) = (f.value * e12, g.value * e12);
        return refitted([
            [diagonal, skew, pull * e20 - f.value * e01],
            [-skew, diagonal, pull * e01 + f.value * e20],
            [T::ZERO, T::ZERO, T::ONE],
        ]);
    }
    let [a, b, c, u, v, w] = bivector.coefficients();
    let (turn, slide) = ([a, b, c], [u, v, w]);
    // This is how fast `x` changes along the ideal part.
    let rate = fused_dot(turn, slide) * T::from_i32(2);
    let pull = scaled(turn, g.value);
    let upper = block(diagonal, scaled(turn, f.value), |i, j| turn[i] * pull[j]);
    let pull = add_scaled(
        scaled(slide, g.value),
        turn,
        g.slope * rate * T::from_f64(0.5),
    );
    let lower = block(
        -(g.value + g.slope * x) * rate,
        add_scaled(scaled(slide, f.value), turn, f.slope * rate),
        |i, j| turn[i] * pull[j] + turn[j] * pull[i],
    );
    let mut rows = [[T::ZERO; 6]; 6];
    for i in 0..3 {
        for j in 0..3 {
            (rows[i][j], rows[i + 3][j], rows[i + 3][j + 3]) =
                (upper[i][j], lower[i][j], upper[i][j]);
        }
    }
    refitted(rows)
}

/// The rows of the sum of a multiple of 1, the map `v × axis`, and a `symmetric` matrix.
#[inline(always)]
fn block<T: Real>(
    diagonal: T,
    [x, y, z]: [T; 3],
    symmetric: impl Fn(usize, usize) -> T,
) -> Square<T, 3> {
    let (xy, xz, yz) = (symmetric(0, 1), symmetric(0, 2), symmetric(1, 2));
    [
        [symmetric(0, 0) + diagonal, xy + z, xz - y],
        [xy - z, symmetric(1, 1) + diagonal, yz + x],
        [xz + y, yz - x, symmetric(2, 2) + diagonal],
    ]
}

/// The left Jacobian at a bivector.
#[inline(always)]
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
#[inline(always)]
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
#[inline(always)]
pub fn checked_left_inverse<T: Real, const M: usize>(
    bivector: impl Twist<T, M>,
) -> Result<[[T; M]; M], Error> {
    let inverse = left_inverse(bivector);
    if !all_finite(inverse.as_flattened()) {
        rarely(move || require_inverse(bivector))?;
    }
    Ok(inverse)
}

fn require_inverse<T: Real, const M: usize>(bivector: impl Twist<T, M>) -> Result<(), Error> {
    if all_finite(left_inverse(bivector.checked_finite("the bivector")?).as_flattened()) {
        Ok(())
    } else if is_whole_turn(&series::exp(bivector.norm_squared())).any() {
        let why = "the Jacobian of `exp` has no inverse at a whole turn";
        Err(Error::Degenerate { why })
    } else {
        Err(Error::Overflow {
            what: "the Jacobian",
        })
    }
}
