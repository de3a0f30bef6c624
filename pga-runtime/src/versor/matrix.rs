//! Square matrices with a row for each basis vector.

use core::ops::Mul;

use crate::scalar::shorthand::{by_precision, half, nowhere};
use crate::scalar::tolerance::drift;
use crate::scalar::{Mask, Real};
use crate::vector::elimination::solve;

#[derive(Clone, Copy)]
pub struct Matrix<T> {
    n: usize,
    entries: [T; 64],
}

/// A column, padded with zeros.
pub type Column<T> = [T; 8];

impl<T: Real> Matrix<T> {
    /// The matrix of `n` rows with this entry in each row and column.
    pub fn from_fn(n: usize, entry: impl Fn(usize, usize) -> T) -> Self {
        let mut entries = [T::ZERO; 64];
        for (place, value) in entries[..n * n].iter_mut().enumerate() {
            *value = entry(place / n, place % n);
        }
        Self { n, entries }
    }

    #[inline]
    pub fn at(&self, row: usize, column: usize) -> T {
        self.entries[row * self.n + column]
    }

    pub fn column(&self, column: usize) -> Column<T> {
        core::array::from_fn(|row| {
            if row < self.n {
                self.at(row, column)
            } else {
                T::ZERO
            }
        })
    }

    pub fn apply(&self, vector: Column<T>) -> Column<T> {
        let entry = |row| (0..self.n).fold(T::ZERO, |sum, k| sum + self.at(row, k) * vector[k]);
        core::array::from_fn(|row| if row < self.n { entry(row) } else { T::ZERO })
    }

    /// `self * factor + diagonal`
    pub fn affine(&self, factor: T, diagonal: T) -> Self {
        Self::from_fn(self.n, |i, j| {
            self.at(i, j) * factor + if i == j { diagonal } else { T::ZERO }
        })
    }

    /// The sum of the squares of the entries, without the first `skipped` rows and columns.
    pub fn size_squared(&self, skipped: usize) -> T {
        let rows = self.entries[..self.n * self.n].chunks(self.n).skip(skipped);
        rows.flat_map(|row| &row[skipped..])
            .fold(T::ZERO, |sum, &entry| sum + entry * entry)
    }

    /// `divisor⁻¹ self`
    pub fn left_divided_by(mut self, mut divisor: Self) -> Self {
        solve::<T, T>(self.n, &mut divisor.entries, &mut self.entries);
        self
    }

    pub fn inverse(self) -> Self {
        Self::from_fn(self.n, |i, j| T::from_i32((i == j).into())).left_divided_by(self)
    }

    /// The principal root, by the product form of the Denman-Beavers iteration, or NaN.
    ///
    /// The first `passive` rows follow the others, and have no say in when it ends.
    pub fn sqrt(self, passive: usize) -> Self {
        let one_half = T::from_f64(0.5);
        let (mut root, mut rest, mut is_done) = (self, self, nowhere::<T>());
        for _ in 0..by_precision::<T>(24, 48) {
            let was_done = is_done;
            is_done = rest
                .affine(T::ONE, -T::ONE)
                .size_squared(passive)
                .sqrt()
                .at_most(drift());
            let inverse = rest.inverse();
            root = root * inverse.affine(one_half, one_half);
            rest = Self::from_fn(self.n, |i, j| half(rest.at(i, j) + inverse.at(i, j)))
                .affine(one_half, one_half);
            if (was_done | !rest.size_squared(passive).is_finite()).all() {
                break;
            }
        }
        root.affine(T::select(is_done, T::ONE, T::from_f64(f64::NAN)), T::ZERO)
    }

    /// The multiple whose squared entries add up to 1.
    pub fn unit(self) -> Self {
        self.affine(T::ONE / self.size_squared(0).sqrt(), T::ZERO)
    }
}

impl<T: Real> Mul for Matrix<T> {
    type Output = Self;

    fn mul(self, rhs: Self) -> Self {
        Self::from_fn(self.n, |i, j| {
            (0..self.n).fold(T::ZERO, |sum, k| sum + self.at(i, k) * rhs.at(k, j))
        })
    }
}
