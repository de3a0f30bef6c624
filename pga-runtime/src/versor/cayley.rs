//! The logarithm in six dimensions or more.
//!
//! If a versor is `exp(b1 + b2 + ...)`, its bivector part over its scalar is the Cayley
//! transform `tanh(b1) + tanh(b2) + ...`. As a matrix, that has the logarithm as its `atanh`.

use core::f64::consts::FRAC_PI_2;
use core::ops::Mul;

use super::exponential::exp;
use super::half_turn;
use super::matrix::Matrix;
use super::normalization::is_near;
use crate::element::parts::{Parts, is_negative};
use crate::scalar::paths::possibly;
use crate::scalar::shorthand::{by_precision, negated_if};
use crate::scalar::tolerance::{drift, noise};
use crate::scalar::{Mask, Real};

/// The logarithm of a versor whose square is 1, or of its negative.
pub fn log<T, E, B, const N: usize, const M: usize>(unit: E) -> B
where
    T: Real,
    E: Parts<T, N> + Mul<Output = E>,
    B: Parts<T, M>,
{
    // A half turn has no Cayley transform, so each plane that is near one is turned back by one.
    let (mut rest, mut log) = (unit, B::constant(T::ZERO));
    for _ in 0..(E::SIGNATURE.p + E::SIGNATURE.q) / 2 {
        let scalar = rest.scalar() * T::from_i32(8);
        let is_near_pole = (scalar * scalar).less_than(rest.weight_squared());
        if !possibly(is_near_pole) {
            break;
        }
        let (plane, is_found) = half_turn::search::<T, E, B, N, M>(rest);
        let is_turned = is_near_pole & is_found;
        if !possibly(is_turned) {
            break;
        }
        rest = (rest * plane.cast::<E, N>()).or_else(is_turned, rest);
        log = log
            .plus(plane, T::from_f64(FRAC_PI_2))
            .or_else(is_turned, log);
    }
    let log = log.plus(atanh(rest.cast::<B, M>().over(rest.scalar())), T::ONE);
    if E::SIGNATURE.p == 0 || E::SIGNATURE.q == 0 {
        return log;
    }
    // With mixed signs there may be no logarithm, and rounding can lead the roots to a false one.
    let again: E = exp(log);
    let allowed = (drift::<T>() + noise(unit.weight_squared())) * T::from_i32(8);
    let allowed = allowed.min(T::from_f64(0.125));
    log.provided(is_near(again, unit, allowed) | is_near(again.scaled(-T::ONE), unit, allowed))
}

/// Halves the angles until a series converges fast.
fn atanh<T: Real, B: Parts<T, M>, const M: usize>(bivector: B) -> B {
    let (n, null_vectors) = (B::SIGNATURE.dimensions() as usize, B::SIGNATURE.r as usize);
    let all = bivector.spread();
    let mut tanh = Matrix::from_fn(n, |i, j| {
        if i == j {
            T::ZERO
        } else {
            negated_if(i > j, all[1 << i | 1 << j])
        }
    });
    // The metric goes only between factors, which keeps the planes of two null vectors.
    let square = |tensor: Matrix<T>| {
        let map = Matrix::from_fn(n, |i, j| {
            is_negative(B::SIGNATURE, 1 << j, 1 << j)
                .map_or(T::ZERO, |negative| negated_if(negative, tensor.at(i, j)))
        });
        map * map
    };
    let mut scale = T::ONE;
    loop {
        let size = tanh.size_squared(null_vectors);
        if !(T::from_f64(1.0 / 16.0).less_than(size) & (size * scale).is_finite()).any() {
            break;
        }
        let sech = square(tanh).affine(-T::ONE, T::ONE).sqrt(null_vectors);
        tanh = tanh.left_divided_by(sech.affine(T::ONE, T::ONE));
        scale = scale + scale;
    }
    let square = square(tanh);
    let mut series = square.affine(T::ZERO, T::ZERO);
    for k in (0..by_precision::<T>(7, 13) as i32).rev() {
        series = (series * square).affine(T::ONE, scale / T::from_i32(2 * k + 1));
    }
    let log = series * tanh;
    B::gather(|blade| {
        let (i, j) = (blade.trailing_zeros() as usize, blade.ilog2() as usize);
        (log.at(i, j) - log.at(j, i)) * T::from_f64(0.5)
    })
}
