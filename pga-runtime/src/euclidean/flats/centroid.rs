//! The mean of many positions.

use crate::element::Element;
use crate::element::linear::Normed;
use crate::error::Error;
use crate::scalar::Real;
use crate::scalar::range::not_a_number;
use crate::vector::{add, difference, divide, sum_in_halves};

/// The mean, summed from the first position: far from the origin those differences are exact.
#[inline(always)]
pub fn of<T: Real, P: Element<N, Scalar = T>, const N: usize>(positions: &[P]) -> P {
    let Some(first) = positions.first().map(|first| first.to_array()) else {
        return P::from_array([not_a_number(); N]);
    };
    let offset = |index: usize| difference(positions[index].to_array(), first);
    let sum = sum_in_halves(0..positions.len(), &offset, &add);
    P::from_array(add(first, divide(sum, T::from_f64(positions.len() as f64))))
}

/// The same, if it is finite.
#[inline(always)]
pub fn checked<T: Real, P: Element<N, Scalar = T> + Normed<T>, const N: usize>(
    positions: &[P],
) -> Result<P, Error> {
    let centroid = of(positions);
    if !centroid.is_finite() {
        return Err(fault(positions));
    }
    Ok(centroid)
}

/// Why the mean is not finite. A call would force a caller's short array out of its registers.
#[inline(always)]
fn fault<T: Real>(positions: &[impl Normed<T>]) -> Error {
    if positions.is_empty() {
        Error::Empty {
            what: "the slice of positions",
        }
    } else if positions.iter().all(|position| position.is_finite()) {
        Error::Overflow {
            what: "the sum of the positions",
        }
    } else {
        Error::NotFinite { what: "a position" }
    }
}
