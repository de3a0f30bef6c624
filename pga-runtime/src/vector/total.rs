//! Sums of many terms.

use core::ops::Range;

use super::{add, difference};
use crate::scalar::Scalar;

/// The sum of the `term` at each of one or more `indices`. Long runs are summed in halves, so that
/// rounding hardly grows with their number.
#[inline(always)]
pub fn sum_in_halves<S>(
    indices: Range<usize>,
    term: &impl Fn(usize) -> S,
    add: &impl Fn(S, S) -> S,
) -> S {
    const RUN: usize = 16;
    let Range { start, end } = indices;
    if indices.len() <= RUN {
        return (start + 1..end).fold(term(start), |sum, index| add(sum, term(index)));
    }
    of_both_halves(indices, term, add)
}

/// Apart, so that a short sum can be inlined.
fn of_both_halves<S>(
    Range { start, end }: Range<usize>,
    term: &impl Fn(usize) -> S,
    add: &impl Fn(S, S) -> S,
) -> S {
    let middle = start.midpoint(end);
    add(
        sum_in_halves(start..middle, term, add),
        sum_in_halves(middle..end, term, add),
    )
}

/// A sum of triples that carries its rounding error along (Kahan), so that many small terms do not drift.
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
