//! From an even or odd element to a unit versor: one whose product with its reverse is 1 or -1.

use core::ops::Mul;

use super::study::Study;
use crate::element::dense::{Product, dense_product};
use crate::element::parts::{Parts, Spread, is_negative};
use crate::element::range::{rescaled, weights};
use crate::element::{Signature, choose};
use crate::error::Error;
use crate::formula::choose as choose_mask;
use crate::scalar::paths::{each, possibly, rejoined};
use crate::scalar::shorthand::{by_precision, half, negated_if, nowhere, sign};
use crate::scalar::tolerance::{drift, noise};
use crate::scalar::{Mask, Real};
use crate::vector::{require_finite, require_representable};

/// The unit versor of an even element.
#[inline]
pub fn of_even<T: Real, E: Parts<T, N> + Mul<Output = E>, const N: usize>(x: E) -> E {
    normalized(x, |a, b| a * b, |a, b| a * b)
}

/// The same by loops, for a type whose products have other types in some signatures.
#[inline]
pub fn by_loops<T: Real, X: Parts<T, N>, E: Parts<T, N>, const N: usize>(x: X) -> X {
    normalized::<T, X, E, N>(
        x,
        |a, b| dense_product(Product::Geometric, a, b),
        |a, b| dense_product(Product::Geometric, a, b),
    )
}

/// `x (±~x x)^(-1/2)`, given the products of `x` with its own type and with the even one.
#[inline]
fn normalized<T: Real, X: Parts<T, N>, E: Parts<T, N>, const N: usize>(
    x: X,
    times_own: impl Fn(X, X) -> E,
    times_even: impl Fn(X, E) -> X,
) -> X {
    let x = x.moderated();
    let size = x.weight_squared();
    let square = times_own(x.reversed(), x);
    let side = sign(square.scalar());
    let square = square.scaled(side);
    let unit = if const { X::SIGNATURE.dimensions() <= 3 } {
        x.over(square.scalar().sqrt())
            .provided(noise(size).less_than(square.scalar()))
    } else if const { X::SIGNATURE.dimensions() <= 5 } {
        let rest = square.of_grade(4);
        let study = Study::new(square.scalar(), T::ONE, rest.square_of_grade(4));
        let error = noise(size) * (study.scalar + rest.largest(E::is_weight));
        let factor = study.sqrt().inverse();
        let unit = times_even(x, rest.scaled(factor.multiple).plus_scalar(factor.scalar));
        unit.provided(error.less_than(study.determinant()))
    } else {
        let polar = by_iteration(
            x,
            square,
            |x| times_own(x.reversed(), x).scaled(side),
            times_even,
        );
        let versor = rebuilt_as_versor(polar);
        versor.over(versor.signed_weight_squared().abs().sqrt())
    };
    let is_unit = is_unit_as_far_as_known(size, square);
    if possibly(is_unit) {
        x.or_else(is_unit, unit)
    } else {
        unit
    }
}

/// Whether a versor's `square` is 1 but for the error of cancelling terms that add up to `size`.
///
/// To divide a large boost or a conformal translation by such a square would only add error.
#[inline]
pub(super) fn is_unit_as_far_as_known<T: Real, E: Parts<T, N>, const N: usize>(
    size: T,
    square: E,
) -> T::Mask {
    let is_large = T::from_i32(64).less_than(size) & noise(size).less_than(T::ONE);
    if E::SIGNATURE.r > 0 || !possibly(is_large) {
        return nowhere::<T>();
    }
    is_large
        & square
            .plus_scalar(-T::ONE)
            .largest(|_| true)
            .at_most(half(noise(size)))
}

/// The Newton-Schulz iteration, from `x` and its square, until the square is 1.
fn by_iteration<T: Real, X: Parts<T, N>, E: Parts<T, N>, const N: usize>(
    x: X,
    square: E,
    square_of: impl Fn(X) -> E,
    times_even: impl Fn(X, E) -> X,
) -> X {
    let bound = square
        .only(E::is_weight)
        .folded(T::ZERO, |sum, _, value| sum + value.abs());
    let is_clear = noise(x.weight_squared()).less_than(square.scalar());
    let step = |x: X, square: E| {
        times_even(
            x,
            square
                .scaled(T::from_f64(-0.5))
                .plus_scalar(T::from_f64(1.5)),
        )
    };
    let (mut x, is_done) = rejoined!(T, "versor", each(choose, choose_mask), {
        let (mut x, mut square) = (x.over(bound.sqrt()), square.over(bound));
        let mut is_done = nowhere::<T>();
        // Too few steps to blow rounding error up into a missing eigenvalue.
        for _ in 0..by_precision::<T>(24, 48) {
            let defect = square.plus_scalar(-T::ONE).largest(E::is_weight);
            is_done = defect.at_most(drift::<T>() / T::from_i32(8) + noise(x.weight_squared()));
            x = step(x, square);
            if (is_done | !is_clear).all() {
                break;
            }
            square = square_of(x);
        }
        (x, is_done)
    });
    // Each further step mends twice as many orders of the ideal part.
    for _ in 0..u32::BITS - X::SIGNATURE.r.leading_zeros() {
        x = step(x, square_of(x));
    }
    x.provided(is_done & is_clear)
}

/// The versor that agrees with `x` on its largest blade and on those two vectors away from it.
///
/// From six dimensions on, a square of 1 does not make a versor. But in any metric, a versor
/// is its scalar times the outer exponential of a bivector, if it has a scalar. Multiplying
/// by basis vectors makes the largest coefficient the scalar.
fn rebuilt_as_versor<T: Real, X: Parts<T, N>, const N: usize>(x: X) -> X {
    let signature = X::SIGNATURE;
    let vectors = signature.r as usize..signature.dimensions() as usize;
    let mut all = x.spread();
    let (mut largest, mut has_vector) = (T::ZERO, [nowhere::<T>(); 8]);
    for blade in X::blades().iter().filter(|&&blade| X::is_weight(blade)) {
        let size = all[blade.vectors].abs();
        let is_larger = largest.less_than(size);
        largest = largest.max(size);
        for (index, has) in has_vector.iter_mut().enumerate() {
            *has = if blade.vectors >> index & 1 == 1 {
                *has | is_larger
            } else {
                *has & !is_larger
            };
        }
    }
    for index in vectors.clone() {
        multiply_by_vector(signature, &mut all, 1 << index, has_vector[index], false);
    }
    // Each coefficient is a Pfaffian, expanded along its first vector.
    for blade in
        (0..=signature.all_vectors()).filter(|blade| matches!(blade.count_ones(), 4 | 6 | 8))
    {
        let first = 1 << blade.trailing_zeros();
        let others = (0..8)
            .map(|index| 1 << index)
            .filter(|other| (blade ^ first) & other != 0);
        let terms = others.map(|other| all[first | other] * all[blade ^ first ^ other]);
        all[blade] = terms.rfold(T::ZERO, |sum, term| term - sum) / all[0];
    }
    for index in vectors.rev() {
        let is_negative = signature.negative_vectors() >> index & 1 == 1;
        multiply_by_vector(
            signature,
            &mut all,
            1 << index,
            has_vector[index],
            is_negative,
        );
    }
    X::gather(|blade| all[blade])
}

/// Multiplies on the right by a basis vector that is not null, or by its negative, where `mask` holds.
fn multiply_by_vector<T: Real>(
    signature: Signature,
    all: &mut Spread<T>,
    vector: usize,
    mask: T::Mask,
    is_negated: bool,
) {
    if !possibly(mask) {
        return;
    }
    let before = *all;
    for blade in 0..=signature.all_vectors() {
        let negative = is_negative(signature, blade, vector) == Some(!is_negated);
        all[blade ^ vector] = T::select(
            mask,
            negated_if(negative, before[blade]),
            before[blade ^ vector],
        );
    }
}

/// Whether `x` is `unit` to within a fraction of its weight, and the same of its ideal part.
pub fn is_near<T: Real, X: Parts<T, N>, const N: usize>(x: X, unit: X, fraction: T) -> T::Mask {
    let (change, is_ideal) = (x.plus(unit, -T::ONE), |blade| !X::is_weight(blade));
    let weight = unit.largest(X::is_weight);
    change.largest(X::is_weight).at_most(weight * fraction)
        & change
            .largest(is_ideal)
            .at_most(unit.largest(is_ideal) * fraction + noise(weight))
}

/// The body of `try_normalized`, given the result of `normalized`.
pub fn checked<T: Real, X: Parts<T, N>, const N: usize>(x: X, unit: X) -> Result<X, Error> {
    require_finite(&x.to_array(), "the element")?;
    if unit.finite().all() {
        return Ok(unit);
    }
    let weight = X::from_array(weights(x)).moderated();
    if !noise(weight.weight_squared())
        .less_than(weight.signed_weight_squared().abs())
        .all()
    {
        return Err(Error::Zero { what: "the norm" });
    }
    // The unit versor is within a few times this, if there is one.
    require_representable(&rescaled(x).scaled(T::from_i32(16)).to_array())?;
    Err(Error::NotVersor)
}

/// Whether `x` is its `unit` versor to half the digits.
pub fn is_normalized<T: Real, X: Parts<T, N>, const N: usize>(x: X, unit: X) -> bool {
    is_near(x, unit, drift()).all()
}
