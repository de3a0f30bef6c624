//! A matrix in the layout that its caller has, so that it is loaded as it is stored.

use core::array::from_fn;

use super::matrix::refitted;
use crate::scalar::Real;
use crate::vector::{Triple, resized, transposed};

/// A linear part, which a translation may follow, and that a last row. It is `A` arrays of `B`.
#[derive(Clone, Copy)]
pub struct Given<T, const A: usize, const B: usize, const BY_COLUMNS: bool>([[T; B]; A]);

/// The matrix with these rows.
#[inline(always)]
pub fn by_rows<T, const A: usize, const B: usize>(rows: [[T; B]; A]) -> Given<T, A, B, false> {
    Given(rows)
}

/// The matrix with these columns.
#[inline(always)]
pub fn by_cols<T, const A: usize, const B: usize>(cols: [[T; B]; A]) -> Given<T, A, B, true> {
    Given(cols)
}

/// A matrix in any layout.
pub trait Matrix<T: Real>: Copy {
    /// The number of its rows.
    const HEIGHT: usize;
    /// The number of its columns.
    const WIDTH: usize;
    /// Whether it is stored column by column.
    const BY_COLUMNS: bool;

    /// As much of it as fits in this size, with zeros for the rest.
    fn rows<const R: usize, const C: usize>(self) -> [[T; C]; R];
    /// The three rows or columns in which a linear part of space is stored.
    fn triples(self) -> [Triple<T>; 3];

    /// Its translation, in `N` dimensions.
    #[inline(always)]
    fn offset<const N: usize>(self) -> [T; N] {
        from_fn(|row| self.entry(row, N))
    }

    /// One entry, or zero beyond its edges.
    fn entry(self, row: usize, column: usize) -> T;
}

impl<T: Real, const A: usize, const B: usize, const BY_COLUMNS: bool> Matrix<T>
    for Given<T, A, B, BY_COLUMNS>
{
    const HEIGHT: usize = if BY_COLUMNS { B } else { A };
    const WIDTH: usize = if BY_COLUMNS { A } else { B };
    const BY_COLUMNS: bool = BY_COLUMNS;

    #[inline(always)]
    fn rows<const R: usize, const C: usize>(self) -> [[T; C]; R] {
        if BY_COLUMNS {
            transposed(refitted(self.0))
        } else {
            refitted(self.0)
        }
    }

    #[inline(always)]
    fn triples(self) -> [Triple<T>; 3] {
        let triple = |index: usize| match self.0[index % A] {
            stored if B > 3 => Triple::and_last(resized(stored)).0,
            stored => Triple::new(resized(stored)),
        };
        [triple(0), triple(1), triple(2)]
    }

    #[inline(always)]
    fn entry(self, row: usize, column: usize) -> T {
        let (outer, inner) = if BY_COLUMNS {
            (column, row)
        } else {
            (row, column)
        };
        if outer < A && inner < B {
            self.0[outer][inner]
        } else {
            T::ZERO
        }
    }
}
