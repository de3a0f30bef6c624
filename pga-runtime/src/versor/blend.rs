//! Weighted means of motions.

use crate::element::Element;
use crate::element::range::has_weight;
use crate::error::Error;
use crate::scalar::Real;
use crate::scalar::shorthand::sign;
use crate::vector::{
    add_scaled, fused_dot, only, require_finite, require_nonzero, require_not_negative, select,
};

/// The weighted mean of the coefficients, with each motion signed to lie near the heaviest.
///
/// With no negative weight its rotation cannot cancel, since every term leans toward that one.
#[inline]
#[track_caller]
pub fn mean<T: Real, X: Element<N, Scalar = T>, const N: usize>(motions: &[X], weights: &[T]) -> X {
    assert!(
        motions.len() == weights.len(),
        "`blend` needs one weight for each motion, but got {} motions and {} weights",
        motions.len(),
        weights.len()
    );
    let terms = || motions.iter().map(|motion| motion.to_array()).zip(weights);
    let (mut pivot, mut heaviest, mut total) = ([T::ZERO; N], T::ZERO, T::ZERO);
    for (motion, &weight) in terms() {
        let is_heavier = heaviest.less_than(weight.abs());
        pivot = select(is_heavier, motion, pivot);
        heaviest = T::select(is_heavier, weight.abs(), heaviest);
        total = total + weight;
    }
    let pivot = only(pivot, has_weight::<X, N>);
    // With no terms, or a total that overflowed, this start is what makes the result not finite.
    let start = [total * T::ZERO / total; N];
    X::from_array(terms().fold(start, |sum, (motion, &weight)| {
        add_scaled(sum, motion, sign(fused_dot(pivot, motion)) * weight / total)
    }))
}

/// The `mean`, unless the inputs have none.
pub fn checked_mean<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    motions: &[X],
    weights: &[T],
) -> Result<X, Error> {
    let (left, right) = (motions.len(), weights.len());
    if left != right {
        return Err(Error::LengthMismatch { left, right });
    }
    if motions.is_empty() {
        return Err(Error::Empty {
            what: "the slice of motions",
        });
    }
    for motion in motions {
        require_finite(&motion.to_array(), "a motion")?;
    }
    require_not_negative(weights, "a weight")?;
    let total = weights.iter().fold(T::ZERO, |sum, &weight| sum + weight);
    let what = "the sum of the weights";
    require_finite(&[total], what).map_err(|_| Error::Overflow { what })?;
    require_nonzero(&[total], what).map(|()| mean(motions, weights))
}
