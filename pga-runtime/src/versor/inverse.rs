//! Inverses of the types in which rounding can hide that an element is singular.
//!
//! Each is NaN where a change in the last three bits of the weight could make it singular.

use core::ops::Mul;

use super::normalization::is_unit_as_far_as_known;
use super::representation::inverse_of_weight;
use crate::element::check::{divisor, unless_in_doubt};
use crate::element::parts::Parts;
use crate::element::range;
use crate::element::range::{rescaled, weight_factor, weights};
use crate::error::Error;
use crate::scalar::paths::{possibly, surely};
use crate::scalar::range::is_in_range;
use crate::scalar::shorthand::half;
use crate::scalar::tolerance::{is_zero, noise};
use crate::scalar::{Mask, Real};
use crate::vector::{Finite, require_finite};

/// For an `x` whose product with its reverse is a scalar of either sign.
#[inline]
pub fn inverse_by_reverse<T: Real, X: Parts<T, N>, const N: usize>(x: X) -> X {
    range::inverse(x, |x: X| {
        let (square, size) = (x.signed_weight_squared(), x.weight_squared());
        let divisor = T::select(noise(size).less_than(square.abs()), square, T::ZERO);
        (x.reversed().over(divisor), size)
    })
}

/// For an even or odd `x` in up to five dimensions, where `x ~x` is a Study number.
///
/// That closed form squares the condition number, so it serves only where the square is far
/// from singular, as it is for every versor.
#[inline]
pub fn inverse_by_square<T, X, E, All, const N: usize, const M: usize>(
    x: X,
    widen: impl Fn(X) -> All,
) -> All
where
    T: Real,
    X: Parts<T, N> + Mul<Output = E> + Mul<E, Output = X>,
    E: Parts<T, N>,
    All: Parts<T, M> + Mul<Output = All>,
{
    let mut square: E = x * x.reversed();
    let is_unit = is_unit_as_far_as_known(x.weight_squared(), square);
    if possibly(is_unit) {
        square = E::constant(T::ONE).or_else(is_unit, square);
    }
    let (scalar, rest) = (square.scalar(), square.of_grade(4));
    let determinant = scalar * scalar - rest.square_of_grade(4);
    let size = scalar * scalar + rest.weight_squared();
    let error = noise(x.weight_squared());
    let is_clear = half(size).less_than(determinant.abs())
        & (error * error).less_than(size)
        & is_in_range(size);
    let closed = widen(x.reversed() * rest.plus_scalar(-scalar).over(-determinant));
    if surely(is_clear) {
        return closed;
    }
    closed.or_else(is_clear, inverse_by_elimination(widen(x)))
}

/// For any `x`, as the type that has every blade.
pub fn inverse_by_elimination<T, All, const N: usize>(x: All) -> All
where
    T: Real,
    All: Parts<T, N> + Mul<Output = All>,
{
    let factor = weight_factor(x);
    let x = x.scaled(factor);
    let (mut inverse, inverse_size) = inverse_of_weight(x);
    let condition = (x.weight_squared() * inverse_size).sqrt();
    // The ideal part is nilpotent, so its geometric series ends. Each step doubles the terms.
    let null_vectors = All::SIGNATURE.r;
    if null_vectors > 0 {
        let mut ratio = inverse * x.only(|blade| !All::is_weight(blade));
        inverse = inverse.plus(ratio * inverse, -T::ONE);
        for _ in 0..null_vectors.ilog2() {
            ratio = ratio * ratio;
            inverse = inverse.plus(ratio * inverse, T::ONE);
        }
    }
    inverse
        .scaled(factor)
        .provided(noise(condition).less_than(T::ONE))
}

/// The body of every `try_inverse`.
#[inline(always)]
pub fn try_inverse<T, X, Y, const N: usize, const M: usize>(
    x: X,
    inverse: impl Fn(X) -> Y,
) -> Result<Y, Error>
where
    T: Real,
    X: Parts<T, N>,
    Y: Parts<T, M>,
{
    let result = inverse(x);
    let is_plain = Finite::of(result.to_array()).and([divisor(x)]).holds();
    unless_in_doubt(result, is_plain, move || {
        require_finite(&x.to_array(), "the element")?;
        // The weight alone decides whether there is an inverse.
        if inverse(rescaled(X::from_array(weights(x)))).finite().all() {
            Err(Error::Overflow {
                what: "the inverse",
            })
        } else {
            Err(Error::NotInvertible)
        }
    })
}

/// The same for a type that holds only a scalar.
pub fn try_inverse_of_scalar<T: Real>(x: T) -> Result<T, Error> {
    require_finite(&[x], "the element")?;
    if is_zero(x).any() {
        return Err(Error::NotInvertible);
    }
    let (inverse, what) = (T::ONE / x, "the inverse");
    require_finite(&[inverse], what).map_or(Err(Error::Overflow { what }), |()| Ok(inverse))
}
