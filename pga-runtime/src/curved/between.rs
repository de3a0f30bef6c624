//! The motion of a curved space that carries one flat onto another.

use core::ops::Mul;

use super::check::require_inside;
use super::measure::{product_of_like, unit};
use crate::element::check::representable;
use crate::element::parts::Parts;
use crate::element::relations::NAMES;
use crate::error::Error;
use crate::scalar::Float;
use crate::scalar::shorthand::sign;
use crate::scalar::tolerance::noise;
use crate::versor::normalization::of_even;
use crate::versor::study::Study;

/// The root of `b / a`, after a turn that brings `a` to where that root is well defined.
pub fn motor<T, X, E, All, const N: usize, const M: usize, const K: usize>(
    a: X,
    b: X,
) -> Result<E, Error>
where
    T: Float,
    X: Parts<T, N>,
    E: Parts<T, M> + Mul<Output = E>,
    All: Parts<T, K> + Mul<Output = All>,
{
    require_inside(a, NAMES[0])?;
    require_inside(b, NAMES[1])?;
    let (a, b): (All, All) = (unit(a).cast(), unit(b).cast());
    // A turn about a far flat has large coefficients, so start from the one nearer the origin.
    let is_backward = X::SIGNATURE.q > 0 && b.weight_squared().less_than(a.weight_squared());
    let (a, mut b) = if is_backward { (b, a) } else { (a, b) };
    let quotient = |a: All, b: All| product_of_like(b, a, |b, a| b * a).cast::<E, M>();
    if X::blades()[0].grade() + 1 == X::SIGNATURE.dimensions() {
        b = b.scaled(sign(quotient(a, b).scalar()));
    }

    let mut motion = E::constant(T::ONE);
    let mut rest = quotient(a, b);
    if rest.scalar().less_than(T::ZERO) {
        motion = if X::SIGNATURE.q > 0 && X::SIGNATURE.p == 3 && X::blades()[0].grade() == 2 {
            turn_about_common_normal(a, rest)
        } else {
            reversing_turn(a, rest)
        };
        rest = rest.scaled(-T::ONE);
    }
    // Elliptic lines can be opposite in one of their two halves, which only a quarter turn mends.
    let margin = rest.scalar() + T::from_f64(0.99);
    let is_half_opposite = (margin * margin).less_than(rest.square_of_grade(4));
    if is_half_opposite {
        motion = of_even(reversing_turn(a, rest).plus_scalar(T::ONE)) * motion;
        rest = quotient(moved(motion, a), b);
    }
    motion = root(rest) * motion;
    if T::ZERO.less_than(rest.square_of_grade(4)) {
        // Near that case the root loses digits, which a second and tiny step restores.
        motion = root(quotient(moved(motion, a), b)) * motion;
    }
    representable(motion.reversed().or_else(is_backward, motion))
}

/// The root of a unit versor that turns in two planes at most, and is not near a half turn.
fn root<T: Float, E: Parts<T, M> + Mul<Output = E>, const M: usize>(versor: E) -> E {
    // The squared norm of `1 + v` is `2 + v + ~v`. Squaring a long slide would cancel every digit.
    let (sum, two) = (versor.plus_scalar(T::ONE), T::from_i32(2));
    let factor = Study::new(sum.scalar() * two, two, sum.square_of_grade(4))
        .sqrt()
        .inverse();
    let root = sum
        * sum
            .of_grade(4)
            .scaled(factor.multiple)
            .plus_scalar(factor.scalar);
    let without_drift = of_even(root);
    without_drift.or_else(without_drift.finite(), root)
}

fn moved<
    T: Float,
    E: Parts<T, M>,
    All: Parts<T, K> + Mul<Output = All>,
    const M: usize,
    const K: usize,
>(
    motion: E,
    x: All,
) -> All {
    let motion: All = motion.cast();
    motion * x * motion.reversed()
}

/// The half turn about the common normal of two hyperbolic lines, given the first and their quotient.
fn turn_about_common_normal<T, E, All, const M: usize, const K: usize>(a: All, quotient: E) -> E
where
    T: Float,
    E: Parts<T, M> + Mul<Output = E>,
    All: Parts<T, K> + Mul<Output = All>,
{
    let mut normal = quotient.of_grade(2);
    // A quotient that slides more than it turns is nearer to the normal's polar.
    if normal.signed_weight_squared().less_than(T::ZERO) {
        normal = normal * E::basis(E::SIGNATURE.all_vectors());
    }
    let turn = of_even(normal);
    let is_clear = quotient.scalar().less_than(T::from_i32(-2)) && turn.finite();
    if is_clear {
        turn
    } else {
        reversing_turn(a, normal)
    }
}

/// A half turn that negates `a`. Its axis is that of `preferred`, if that keeps the digits.
fn reversing_turn<T, E, All, const M: usize, const K: usize>(a: All, preferred: E) -> E
where
    T: Float,
    E: Parts<T, M> + Mul<Output = E>,
    All: Parts<T, K> + Mul<Output = All>,
{
    let with_error = |bivector: E| {
        let conjugate = (a * bivector.cast::<All, K>() * a.reversed()).cast();
        let axis = bivector.plus(conjugate, -T::ONE).of_grade(2).moderated();
        // Scaled first, a far axis is left as it is, and not corrected by its own rounding.
        let turn = of_even(axis.over(axis.signed_weight_squared().sqrt()));
        let miss = moved(turn, a).plus(a, T::ONE).largest(|_| true) / a.largest(|_| true);
        let is_real = T::ZERO.less_than(turn.signed_weight_squared()) && turn.finite();
        (
            turn,
            if is_real {
                miss + noise(turn.weight_squared())
            } else {
                T::from_f64(f64::INFINITY)
            },
        )
    };
    let (mut best, error) = with_error(preferred.of_grade(2));
    let mut least = error / T::from_i32(16);
    for blade in E::blades().iter().filter(|blade| blade.grade() == 2) {
        if least.at_most(noise(T::ONE)) {
            break;
        }
        let (turn, error) = with_error(E::basis(blade.vectors));
        if error.less_than(least) {
            (best, least) = (turn, error);
        }
    }
    best
}
