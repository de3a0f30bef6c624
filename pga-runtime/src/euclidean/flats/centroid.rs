//! The mean of many positions.

use crate::element::Element;
use crate::element::check::{representable, unless_in_doubt};
use crate::error::Error;
use crate::scalar::Real;
use crate::scalar::range::not_a_number;
use crate::vector::{add, all_finite, difference, divide, require_finite, sum_in_halves};

/// The mean, summed from the first position: far from the origin those differences are exact.
#[inline]
pub fn of<T: Real, P: Element<N, Scalar = T>, const N: usize>(positions: &[P]) -> P {
    let Some(first) = positions.first().map(|first| first.to_array()) else {
        return P::from_array([not_a_number(); N]);
    };
    let offset = |index: usize| difference(positions[index].to_array(), first);
    let sum = sum_in_halves(0..positions.len(), &offset, &add);
    P::from_array(add(first, divide(sum, T::from_f64(positions.len() as f64))))
}

/// The same, if it is finite.
#[inline]
pub fn checked<T: Real, P: Element<N, Scalar = T>, const N: usize>(
    positions: &[P],
) -> Result<P, Error> {
    let centroid = of(positions);
    unless_in_doubt(centroid, all_finite(&centroid.to_array()), move || {
        if positions.is_empty() {
            let what = "the slice of positions";
            return Err(Error::Empty { what });
        }
        for position in positions {
            require_finite(&position.to_array(), "a position")?;
        }
        representable(centroid)
    })
}
