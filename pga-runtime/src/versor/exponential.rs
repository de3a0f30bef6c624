//! The exponential of a bivector in any signature.

use core::ops::Mul;

use super::study::{Study, polynomial};
use crate::element::dense::{Product, dense_product};
use crate::element::parts::Parts;
use crate::scalar::Real;
use crate::scalar::paths::{is_recorded, possibly};
use crate::scalar::shorthand::{by_precision, half, sign};

/// The Taylor coefficients of `cosh(a)` and of `sinh(a) / a`, in `a²`.
const TAYLOR: [[f64; 12]; 2] = {
    let (mut table, mut term, mut k) = ([[0.0; 12]; 2], 1.0, 0);
    while k < 24 {
        table[k % 2][k / 2] = term;
        k += 1;
        term /= k as f64;
    }
    table
};

/// As much of `TAYLOR` as a square of up to 2 needs.
#[inline]
fn taylor<T: Real>() -> [&'static [f64]; 2] {
    let terms = by_precision::<T>(8, 12);
    [&TAYLOR[0][..terms], &TAYLOR[1][..terms]]
}

/// `cosh(a)` and `sinh(a) / a`, given `a²` of either sign.
#[inline]
fn cosh_sinhc<T: Real>(square: T) -> [T; 2] {
    let mut pair = taylor::<T>().map(|coefficients| polynomial(coefficients, square));
    let range = T::from_i32(2);
    let (turns, boosts) = (square.less_than(-range), range.less_than(square));
    if possibly(turns) {
        let angle = (-square).sqrt();
        let (sin, cos) = angle.sin_cos();
        pair = [
            T::select(turns, cos, pair[0]),
            T::select(turns, sin / angle, pair[1]),
        ];
    }
    if possibly(boosts) {
        let rapidity = square.sqrt();
        let grown = rapidity.exp();
        let (cosh, sinh) = (half(grown + T::ONE / grown), half(grown - T::ONE / grown));
        pair = [
            T::select(boosts, cosh, pair[0]),
            T::select(boosts, sinh / rapidity, pair[1]),
        ];
    }
    pair
}

/// The exponential of `bivector`, as the even type.
#[inline]
pub fn exp<T, B, E, const M: usize, const N: usize>(bivector: B) -> E
where
    T: Real,
    B: Parts<T, M>,
    E: Parts<T, N> + Mul<Output = E>,
{
    if const { E::SIGNATURE.dimensions() <= 3 } {
        let [cosh, sinhc] = cosh_sinhc(bivector.square_of_grade(2));
        bivector.scaled(sinhc).cast::<E, N>().plus_scalar(cosh)
    } else if const { E::SIGNATURE.dimensions() <= 5 } {
        of_two_planes(bivector.cast::<E, N>())
    } else {
        by_scaling_and_squaring(bivector)
    }
}

/// For `b = b1 + b2`, a sum of commuting simple bivectors, which may be complex or not unique.
///
/// It never finds them. It needs only `b1² + b2²` and `b1 b2`, which `b²` holds.
#[inline]
fn of_two_planes<T: Real, E: Parts<T, N> + Mul<Output = E>, const N: usize>(b: E) -> E {
    let both = (b * b).of_grade(4).scaled(T::from_f64(0.5));
    let swapped = (b * both).of_grade(2);
    let (sum, product) = (b.square_of_grade(2), both.square_of_grade(4));
    let assemble = |[scalar, of_both, of_b, of_swapped]: [T; 4]| {
        b.scaled(of_b)
            .plus(swapped, of_swapped)
            .plus(both, of_both)
            .plus_scalar(scalar)
    };

    let is_small = sum.abs().at_most(T::ONE) & product.abs().at_most(T::from_f64(0.25));
    let square = Study::new(sum, T::from_i32(2), product);
    let [cosh, sinhc] = taylor::<T>().map(|coefficients| square.polynomial(coefficients));
    let mut result = assemble([cosh.scalar, cosh.multiple, sinhc.scalar, sinhc.multiple]);

    // Each of the other two forms divides by what vanishes only in the other's range.
    let are_alike = (sum * sum).less_than(product * T::from_i32(8));
    let by_planes = !is_small & !are_alike;
    if possibly(by_planes) {
        let gap = sign(sum) * (sum * sum - product * T::from_i32(4)).sqrt();
        let first = half(sum + gap);
        let second = product / first;
        let ([c1, s1], [c2, s2]) = (cosh_sinhc(first), cosh_sinhc(second));
        let of_b = (s1 * c2 * first - c1 * s2 * second) / gap;
        result = assemble([c1 * c2, s1 * s2, of_b, (c1 * s2 - s1 * c2) / gap])
            .or_else(by_planes, result);
    }
    let by_halves = !is_small & are_alike;
    if possibly(by_halves) {
        // The self-dual and anti-self-dual halves annihilate each other, and each squares to a
        // multiple of its projector.
        let [plus, minus] = [T::ONE, -T::ONE].map(|side| {
            let duality = side / product.sqrt();
            let doubled = b.plus(swapped, duality);
            let [cosh, sinhc] = cosh_sinhc(half(doubled.square_of_grade(2)));
            doubled
                .scaled(sinhc)
                .plus(both, duality * cosh)
                .plus_scalar(cosh)
        });
        result = plus
            .paired(minus, |a, b| half(a + b))
            .or_else(by_halves, result);
    }
    result
}

fn by_scaling_and_squaring<T, B, E, const M: usize, const N: usize>(bivector: B) -> E
where
    T: Real,
    B: Parts<T, M>,
    E: Parts<T, N> + Mul<Output = E>,
{
    // Four planes at most share this size, so the scaled bivector's eigenvalues are within 1.
    let size = bivector.weight_squared().sqrt();
    let mut scale = T::ONE;
    // A recording needs an end. Beyond this one, an `f32` angle has no digit left.
    let halvings = 0..if is_recorded::<T>() { 24 } else { usize::MAX };
    for _ in halvings.clone() {
        let is_large = T::from_f64(0.5).less_than(size * scale) & size.is_finite();
        if !possibly(is_large) {
            break;
        }
        scale = T::select(is_large, half(scale), scale);
    }
    // An ideal part of any size is nilpotent, and delays the series by a term for each null vector.
    let terms = by_precision::<T>(11, 18) as i32 + E::SIGNATURE.r as i32;
    let mut result = E::constant(T::ONE);
    for k in (1..=terms).rev() {
        let step = bivector.scaled(scale / T::from_i32(k));
        result = dense_product::<T, B, E, E, M, N, N>(Product::Geometric, step, result)
            .plus_scalar(T::ONE);
    }
    for _ in halvings {
        let is_scaled = scale.less_than(T::ONE);
        if !possibly(is_scaled) {
            break;
        }
        result = (result * result).or_else(is_scaled, result);
        scale = scale + scale;
    }
    result.provided(size.is_finite())
}
