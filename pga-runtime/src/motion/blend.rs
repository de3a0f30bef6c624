//! Weighted means of motions, and the path on which the origin goes straight.

use crate::arrays::{add_scaled, dot, only, require_nonzero, select, sign};
use crate::norm::{require_finite, require_not_negative};
use crate::range::has_weight;
use crate::{Element, Error, Real};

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
        add_scaled(sum, motion, sign(dot(pivot, motion)) * weight / total)
    }))
}

/// Refuses inputs that have no blend.
pub fn check<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    motions: &[X],
    weights: &[T],
) -> Result<(), Error> {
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
    require_nonzero(&[total], what)
}

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_blend {
    ($($name:ident)*) => {$(
        impl<T: Real> $name<T> {
            /// The weighted blend of unit motions, as in dual quaternion skinning: their normalised sum.
            ///
            /// Each goes the short way from the heaviest, whatever its sign. The weights need not
            /// sum to 1. Not finite if they sum to 0; see `try_blend`.
            ///
            /// # Panics
            ///
            /// If the slices have unequal lengths.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn blend(motions: &[Self], weights: &[T]) -> Self {
                $crate::__private::motion::blend::mean(motions, weights).normalized()
            }

            /// The same as `blend`, with its inputs checked.
            ///
            /// # Errors
            ///
            /// If the slices are empty or of unequal lengths, an input is not finite, a weight is
            /// negative, or the weights or the motions are all zero.
            pub fn try_blend(motions: &[Self], weights: &[T]) -> Result<Self, Error> {
                $crate::__private::motion::blend::check(motions, weights)?;
                $crate::__private::motion::blend::mean(motions, weights).try_normalized()
            }
        }
    )*};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_straight_path {
    (|$start:pat_param, $end:pat_param, $t:pat_param| $turn:expr) => {
        impl<T: Real> Motor<T> {
            /// The path from `self`, at `t = 0`, to `other`, at `t = 1`, on which the origin goes
            /// straight while the body turns steadily, the short way round. Other values of `t`
            /// extrapolate.
            ///
            /// This is slerp and lerp. Unlike `interpolate`, it depends on where the body's origin is.
            ///
            /// # Panics
            ///
            /// In a debug build, if a motor is far from unit. Call `normalized()` first.
            #[doc(alias = "lerp_slerp")]
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn interpolate_straight(self, other: Self, t: T) -> Self {
                let offset = self.offset() * (T::ONE - t) + other.offset() * t;
                let ($start, $end, $t) = (self, other, t);
                Translator::translation(offset) * $turn
            }
        }
    };
}
