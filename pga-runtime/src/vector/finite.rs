//! One test of whether many numbers are finite.

use core::ops::BitAnd;

use crate::scalar::paths::is_recorded;
use crate::scalar::{Mask, Real};
use crate::simd::Quad;

/// Whether all the numbers that it has been given are finite.
///
/// Floats go into a product with zero, which only an infinity or NaN turns to NaN. That takes one
/// instruction for each register, and one comparison for them all.
#[derive(Clone, Copy)]
pub struct Finite<T> {
    /// That product of the numbers that came in registers, if any did.
    lanes: Option<Quad<T>>,
    /// That of the others.
    lone: T,
    /// The verdict on scalars that are not floats in registers.
    others: bool,
}

impl<T: Real> Finite<T> {
    /// The test of `values`.
    #[inline(always)]
    pub fn of(values: impl AsRef<[T]>) -> Self {
        let (lanes, lone, others) = (None, T::ZERO, true);
        Self {
            lanes,
            lone,
            others,
        }
        .and(values)
    }

    /// The test of `values` too.
    #[inline(always)]
    #[must_use]
    pub fn and(mut self, values: impl AsRef<[T]>) -> Self {
        let values = values.as_ref();
        if !T::__PACKS {
            self.others &= is_each_finite(values);
            return self;
        }
        let (quads, rest) = values.as_chunks::<4>();
        for &quad in quads {
            self = self.and_lanes(quad);
        }
        match *rest {
            [x, y, z] if T::__PACKS_IN_ONE => self.and_lanes([x, y, z, z]),
            [x, y] if self.lanes.is_some() => self.and_lanes([x, y, x, y]),
            _ => {
                self.lone = rest.iter().fold(self.lone, |product, &x| product * x);
                self
            }
        }
    }

    #[inline(always)]
    fn and_lanes(self, lanes: [T; 4]) -> Self {
        let product = self.lanes.unwrap_or(Quad([T::ZERO; 4]));
        let lanes = Some(product.times(Quad(lanes)));
        Self { lanes, ..self }
    }

    /// The verdict.
    #[inline(always)]
    pub fn holds(self) -> bool {
        match self.lanes {
            _ if !T::__PACKS => self.others,
            Some(lanes) => lanes.is_at_most(Quad([self.lone; 4])),
            None => self.lone.at_most(self.lone).all(),
        }
    }
}

/// Whether no value is infinite or NaN.
#[inline(always)]
pub fn all_finite<T: Real>(values: &[T]) -> bool {
    Finite::of(values).holds()
}

#[inline(always)]
fn is_each_finite<T: Real>(values: &[T]) -> bool {
    if is_recorded::<T>() {
        let each = values.iter().map(|value| value.is_finite());
        return each.reduce(BitAnd::bitand).is_none_or(Mask::all);
    }
    // One test of a short sum is quicker than one of each term, and is enough unless it overflows.
    let is_short = matches!(values.len(), 2..=16);
    let sum = || {
        values[1..]
            .iter()
            .fold(values[0], |sum, &value| sum + value)
    };
    is_short && sum().is_finite().all() || values.iter().all(|value| value.is_finite().all())
}
