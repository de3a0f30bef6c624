//! Weighted sums over the pairs of points.

use core::array::from_fn;

use super::{largest, unit_scale};
use crate::error::Error;
use crate::scalar::Float;
use crate::vector::{add, require_finite, scaled, sum_in_halves};

/// About what the largest weight is scaled to, which leaves the most room for much lighter ones.
const HEAVIEST: f64 = (1_u64 << 60) as f64;

/// A weight for each pair, scaled by a power of two.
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
            scale: unit_scale(size / HEAVIEST),
            heaviest,
        })
    }

    pub fn are_uniform(&self) -> bool {
        self.given.is_none()
    }

    /// The index and the scaled weight of each pair that has weight. That may underflow to 0.
    pub fn pairs(&self) -> impl Iterator<Item = (usize, f64)> {
        (0..self.count).filter_map(|index| Some((index, self.get(index)?.to_f64())))
    }

    /// The weighted sum of `a[row] * b[column]`, where `pair` gives `(a, b)` for an index.
    pub fn moments<const R: usize, const C: usize>(
        &self,
        pair: impl Fn(usize) -> ([T; R], [T; C]),
    ) -> [[T; C]; R] {
        let term = |index| {
            let Some(weight) = self.get(index) else {
                return [[T::ZERO; C]; R];
            };
            let (a, b) = pair(index);
            a.map(|a| scaled(b, weight * a))
        };
        sum_in_halves(0..self.count, &term, &|a, b| {
            from_fn(|row| add(a[row], b[row]))
        })
    }

    fn get(&self, index: usize) -> Option<T> {
        let Some(given) = self.given else {
            return Some(T::ONE);
        };
        T::ZERO
            .less_than(given[index])
            .then(|| given[index] * self.scale)
    }
}
