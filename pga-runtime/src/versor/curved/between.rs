//! The motion of a curved space that carries one flat onto another.

use core::ops::Mul;

use super::measure::{require_inside, unit};
use crate::arrays::sign;
use crate::motion::between::NAMES;
use crate::versor::normalization::of_even;
use crate::versor::parts::{Parts, noise};
use crate::{Error, Float};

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
    let (a, mut b): (All, All) = (unit(a).cast(), unit(b).cast());
    let quotient = |a: All, b: All| of_even((b * a.reversed()).cast::<E, M>());
    if X::blades()[0].grade() + 1 == X::SIGNATURE.dimensions() {
        b = b.scaled(sign(quotient(a, b).scalar()));
    }

    let mut motion = E::constant(T::ONE);
    let mut rest = quotient(a, b);
    if rest.scalar().less_than(T::ZERO) {
        motion = reversing_turn(a, rest);
        rest = rest.scaled(-T::ONE);
    }
    // Elliptic lines can be opposite in one of their two halves, which only a quarter turn mends.
    let margin = rest.scalar() + T::from_f64(0.99);
    let is_half_opposite = (margin * margin).less_than(rest.square_of_grade(4));
    if is_half_opposite {
        motion = of_even(reversing_turn(a, rest).plus_scalar(T::ONE)) * motion;
        rest = quotient(moved(motion, a), b);
    }
    motion = of_even(rest.plus_scalar(T::ONE)) * motion;
    if T::ZERO.less_than(rest.square_of_grade(4)) {
        // Near that case the root loses digits, which a second and tiny step restores.
        motion = of_even(quotient(moved(motion, a), b).plus_scalar(T::ONE)) * motion;
    }
    if motion.finite() {
        Ok(motion)
    } else {
        Err(Error::Degenerate {
            why: "the elements are too far apart for the scalar type",
        })
    }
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

/// A half turn that negates `a`. Its axis is that of `preferred`, if that keeps the digits.
fn reversing_turn<T, E, All, const M: usize, const K: usize>(a: All, preferred: E) -> E
where
    T: Float,
    E: Parts<T, M> + Mul<Output = E>,
    All: Parts<T, K> + Mul<Output = All>,
{
    let with_error = |bivector: E| {
        let conjugate = (a * bivector.cast::<All, K>() * a.reversed()).cast();
        let turn = of_even(bivector.plus(conjugate, -T::ONE).of_grade(2));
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
