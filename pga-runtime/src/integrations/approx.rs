//! Approximate equality, coefficient by coefficient, for approx 0.7 and 0.5.

#[cfg(feature = "approx")]
pub use ::approx as v07;
#[cfg(feature = "approx-05")]
pub use ::approx_05 as v05;

use crate::element::Element;
use crate::element::range::weights;
use crate::scalar::{Float, Real, Scalar};
use crate::vector::largest;

/// An element that equals its own negative in comparisons. See [`up_to_sign`] and [`up_to_weight`].
#[derive(Clone, Copy, Debug)]
pub struct UpToSign<X, const N: usize>(X);

/// Wraps a motor, or any element, so that approx's macros take `x` and `-x` as equal.
#[must_use]
pub fn up_to_sign<X: Element<N>, const N: usize>(element: X) -> UpToSign<X, N> {
    UpToSign(element)
}

/// Wraps an element so that approx's macros take all its non-zero multiples as equal.
///
/// It is scaled to weight 1, so a tolerance applies to a point's coordinates or a plane's
/// distance. An ideal element is scaled to length 1, and zero equals only zero.
#[must_use]
pub fn up_to_weight<X: Element<N, Scalar: Float>, const N: usize>(element: X) -> UpToSign<X, N> {
    let zero = X::Scalar::ZERO;
    let values = element.to_array();
    let scaled = [weights(element), values]
        .into_iter()
        .find_map(|part: [X::Scalar; N]| {
            // Dividing by the largest first keeps the squares in range.
            let largest = largest(&part);
            let squares = part.iter().map(|&x| (x / largest) * (x / largest));
            let length = squares.fold(zero, |sum, square| sum + square).sqrt();
            (!largest.at_most(zero)).then(|| values.map(|x| x / largest / length))
        });
    UpToSign(
        scaled
            .filter(|_| X::FIXED.is_none())
            .map_or(element, X::from_array),
    )
}

impl<X: Element<N, Scalar: Scalar>, const N: usize> UpToSign<X, N> {
    /// Whether `test` holds of `other` or of its negative. A fixed coefficient rules the negative out.
    pub(crate) fn either(&self, other: &Self, test: impl Fn(&X, &X) -> bool) -> bool {
        let negative = X::from_array(other.0.to_array().map(|x| -x));
        test(&self.0, &other.0) || (X::FIXED.is_none() && test(&self.0, &negative))
    }
}

impl<X: Element<N, Scalar: Scalar> + PartialEq, const N: usize> PartialEq for UpToSign<X, N> {
    fn eq(&self, other: &Self) -> bool {
        self.either(other, X::eq)
    }
}

/// Whether `test` holds of each pair of coefficients.
#[inline]
pub fn each<X: Element<N>, const N: usize>(
    a: &X,
    b: &X,
    test: impl Fn(&X::Scalar, &X::Scalar) -> bool,
) -> bool {
    a.to_array()
        .iter()
        .zip(&b.to_array())
        .all(|(a, b)| test(a, b))
}
