//! Sums of many triples.

use super::{add, difference};
use crate::scalar::Scalar;

/// A sum that carries its rounding error along (Kahan), so that many small terms do not drift.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Total<T> {
    /// The sum so far.
    pub value: [T; 3],
    excess: [T; 3],
}

impl<T: Scalar> Total<T> {
    /// A sum that starts at `value`.
    #[inline]
    pub fn new(value: [T; 3]) -> Self {
        Self {
            value,
            excess: [T::ZERO; 3],
        }
    }

    /// Adds `term`.
    #[inline]
    pub fn push(&mut self, term: [T; 3]) {
        let term = difference(term, self.excess);
        let value = add(self.value, term);
        self.excess = difference(difference(value, self.value), term);
        self.value = value;
    }
}
