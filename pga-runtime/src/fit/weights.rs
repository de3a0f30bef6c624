//! Weighted sums over the pairs of points.

use core::array::from_fn;
use core::ops::Range;

use super::{largest, unit_scale};
use crate::norm::require_finite;
use crate::{Error, Float};

/// Longer runs are summed in halves, so that rounding does not grow with the number of points.
const RUN: usize = 16;

/// A weight for each pair, scaled so that the largest is near 1.
pub struct Weights<'a, T> {
    /// `None` where all are 1.
    given: Option<&'a [T]>,
    count: usize,
    scale: T,
    /// The index of the largest.
    pub heaviest: usize,
}

impl<'a, T: Float> Weights<'a, T> {
    pub fn new(given: Option<&'a [T]>, count: usize) -> Result<Self, Error> {
        let uniform = [T::ONE];
        let values = given.unwrap_or(&uniform);
        require_finite(values, "a weight")?;
        if values.iter().any(|weight| weight.less_than(T::ZERO)) {
            return Err(Error::Negative { what: "a weight" });
        }
        let size = largest(values);
        let is_heaviest = |weight: &T| size > 0.0 && weight.to_f64() == size;
        let heaviest = values.iter().position(is_heaviest).ok_or(Error::Zero {
            what: "every weight",
        })?;
        Ok(Self {
            given,
            count,
            scale: unit_scale(size),
            heaviest,
        })
    }

    /// The indices of the pairs that have weight.
    pub fn indices(&self) -> impl Iterator<Item = usize> {
        (0..self.count).filter(|&index| self.get(index).is_some())
    }

    /// The weighted sum of `a[row] * b[column]`, where `pair` gives `(a, b)` for an index.
    pub fn moments<const R: usize, const C: usize>(
        &self,
        pair: impl Fn(usize) -> ([T; R], [T; C]),
    ) -> [[T; C]; R] {
        self.moments_over(0..self.count, &pair)
    }

    fn moments_over<const R: usize, const C: usize>(
        &self,
        indices: Range<usize>,
        pair: &impl Fn(usize) -> ([T; R], [T; C]),
    ) -> [[T; C]; R] {
        if indices.len() > RUN {
            let middle = indices.start.midpoint(indices.end);
            let first = self.moments_over(indices.start..middle, pair);
            let second = self.moments_over(middle..indices.end, pair);
            return from_fn(|row| from_fn(|column| first[row][column] + second[row][column]));
        }
        let mut sums = [[T::ZERO; C]; R];
        for index in indices {
            let Some(weight) = self.get(index) else {
                continue;
            };
            let (a, b) = pair(index);
            for (row, a) in sums.iter_mut().zip(a) {
                let weighted = weight * a;
                for (sum, b) in row.iter_mut().zip(b) {
                    *sum = *sum + weighted * b;
                }
            }
        }
        sums
    }

    fn get(&self, index: usize) -> Option<T> {
        let Some(given) = self.given else {
            return Some(T::ONE);
        };
        let weight = given[index] * self.scale;
        T::ZERO.less_than(weight).then_some(weight)
    }
}
