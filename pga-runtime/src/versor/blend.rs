//! Weighted sums of motions.

use crate::element::range::weight_product;
use crate::element::{Element, choose};
use crate::error::Error;
use crate::scalar::paths::{possibly, rejoined};
use crate::scalar::range::is_moderate;
use crate::scalar::shorthand::sign;
use crate::scalar::{Mask, Real, rarely};
use crate::vector::{
    add_scaled, all_finite, divide, require_finite, require_nonzero, require_not_negative, scaled,
    select,
};

/// The weighted mean of the coefficients, with each motion signed to lie near the heaviest.
///
/// With no negative weight its rotation cannot cancel, since every term leans toward that one. Unless `X`
/// has a fixed component, it may be any positive multiple of that mean.
#[inline(always)]
#[track_caller]
pub fn mean<T: Real, X: Element<N, Scalar = T>, const N: usize>(motions: &[X], weights: &[T]) -> X {
    assert!(
        motions.len() == weights.len(),
        "`blend` needs one weight for each motion, but got {} motions and {} weights",
        motions.len(),
        weights.len()
    );
    let (&[a, b], &[of_a, of_b]) = (motions, weights) else {
        return of_any(motions, weights);
    };
    rejoined!(T, "mean", choose, {
        if is_moderate(of_a + of_b).all() {
            return of_two(a, b, [of_a, of_b]);
        }
        rarely(move || of_any(&[a, b], &[of_a, of_b]))
    })
}

/// With two there is one sign to find, and the lighter takes it.
#[inline(always)]
fn of_two<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    a: X,
    b: X,
    [of_a, of_b]: [T; 2],
) -> X {
    let (of_a, of_b) = if X::FIXED.is_some() {
        divide([of_a, of_b], of_a + of_b).into()
    } else {
        let is_opposed = weight_product(a, b).less_than(T::ZERO);
        // Blended motions mostly agree in sign, and with a branch the sum need not wait for that.
        if possibly(is_opposed) {
            // Their sum is positive, so the lesser is also the lighter.
            let is_lighter = of_a.less_than(of_b);
            (
                T::select(is_opposed & is_lighter, -of_a, of_a),
                T::select(is_opposed & !is_lighter, -of_b, of_b),
            )
        } else {
            (of_a, of_b)
        }
    };
    X::from_array(add_scaled(scaled(a.to_array(), of_a), b.to_array(), of_b))
}

#[inline]
fn of_any<T: Real, X: Element<N, Scalar = T>, const N: usize>(motions: &[X], weights: &[T]) -> X {
    let terms = || motions.iter().map(|motion| motion.to_array()).zip(weights);
    let (mut pivot, mut heaviest, mut total) = ([T::ZERO; N], T::ZERO, T::ZERO);
    for (motion, &weight) in terms() {
        let is_heavier = heaviest.less_than(weight.abs());
        pivot = select(is_heavier, motion, pivot);
        heaviest = T::select(is_heavier, weight.abs(), heaviest);
        total = total + weight;
    }
    let pivot = X::from_array(pivot);
    // With no terms, or a total that overflowed, this start is what makes the result not finite.
    let start = [total * T::ZERO / total; N];
    X::from_array(terms().fold(start, |sum, (motion, &weight)| {
        add_scaled(
            sum,
            motion,
            sign(weight_product(pivot, X::from_array(motion))) * weight / total,
        )
    }))
}

/// The `normalized` mean, unless the inputs have none. `checked` is the twin of that function.
#[inline(always)]
pub fn checked<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    motions: &[X],
    weights: &[T],
    normalized: impl FnOnce(X) -> X,
    checked: impl FnOnce(X) -> Result<X, Error>,
) -> Result<X, Error> {
    // Every number is a factor in the blend, which is therefore finite only if they all are.
    if motions.len() == weights.len() && weights.iter().all(|&w| T::ZERO.at_most(w).all()) {
        let blend = normalized(mean(motions, weights));
        if all_finite(&blend.to_array()) {
            return Ok(blend);
        }
    }
    // Copies let the usual path keep two motions in registers.
    if let (&[a, b], &[of_a, of_b]) = (motions, weights) {
        return rarely(move || checked(checked_mean(&[a, b], &[of_a, of_b])?));
    }
    rarely(move || checked(checked_mean(motions, weights)?))
}

fn checked_mean<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    motions: &[X],
    weights: &[T],
) -> Result<X, Error> {
    require_weights(motions.len(), weights)?;
    for motion in motions {
        require_finite(&motion.to_array(), "a motion")?;
    }
    let total = weights.iter().fold(T::ZERO, |sum, &weight| sum + weight);
    require_finite(&[total], TOTAL).map_err(|_| Error::Overflow { what: TOTAL })?;
    require_nonzero(&[total], TOTAL).map(|()| mean(motions, weights))
}

/// What errors call the sum.
pub(super) const TOTAL: &str = "the sum of the weights";

/// Refuses `weights` unless there are some, one for each of `count` motions, and none is negative.
pub(super) fn require_weights<T: Real>(count: usize, weights: &[T]) -> Result<(), Error> {
    let (left, right) = (count, weights.len());
    if left != right {
        return Err(Error::LengthMismatch { left, right });
    }
    if count == 0 {
        return Err(Error::Empty {
            what: "the slice of motions",
        });
    }
    require_not_negative(weights, "a weight")
}
