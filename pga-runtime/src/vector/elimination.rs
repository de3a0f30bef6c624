//! Gaussian elimination on real or complex matrices, with pivots chosen lane by lane.

use core::ops::{Mul, Sub};

use crate::scalar::Real;
use crate::scalar::paths::possibly;

#[derive(Clone, Copy)]
pub struct Complex<T> {
    pub re: T,
    pub im: T,
}

impl<T: Real> Sub for Complex<T> {
    type Output = Self;

    #[inline]
    fn sub(self, rhs: Self) -> Self {
        Self {
            re: self.re - rhs.re,
            im: self.im - rhs.im,
        }
    }
}

impl<T: Real> Mul for Complex<T> {
    type Output = Self;

    #[inline]
    fn mul(self, rhs: Self) -> Self {
        Self {
            re: self.re * rhs.re - self.im * rhs.im,
            im: self.re * rhs.im + self.im * rhs.re,
        }
    }
}

/// A number in a matrix.
pub trait Entry<T: Real>: Copy + Sub<Output = Self> + Mul<Output = Self> {
    fn size(self) -> T;
    fn reciprocal(self) -> Self;
    fn choose(mask: T::Mask, if_true: Self, if_false: Self) -> Self;
}

impl<T: Real> Entry<T> for T {
    #[inline]
    fn size(self) -> T {
        self.abs()
    }

    #[inline]
    fn reciprocal(self) -> Self {
        T::ONE / self
    }

    #[inline]
    fn choose(mask: T::Mask, if_true: Self, if_false: Self) -> Self {
        T::select(mask, if_true, if_false)
    }
}

impl<T: Real> Entry<T> for Complex<T> {
    #[inline]
    fn size(self) -> T {
        self.re * self.re + self.im * self.im
    }

    #[inline]
    fn reciprocal(self) -> Self {
        let size = self.re * self.re + self.im * self.im;
        Self {
            re: self.re / size,
            im: -self.im / size,
        }
    }

    #[inline]
    fn choose(mask: T::Mask, if_true: Self, if_false: Self) -> Self {
        Self {
            re: T::select(mask, if_true.re, if_false.re),
            im: T::select(mask, if_true.im, if_false.im),
        }
    }
}

/// Replaces `right` by `left⁻¹ right`, and spoils `left`. Both hold `n` rows of `n`.
#[inline]
pub fn solve<T: Real, C: Entry<T>>(n: usize, left: &mut [C], right: &mut [C]) {
    for pivot in 0..n {
        for row in pivot + 1..n {
            let is_larger = left[pivot * n + pivot]
                .size()
                .less_than(left[row * n + pivot].size());
            if possibly(is_larger) {
                for matrix in [&mut *left, &mut *right] {
                    for column in 0..n {
                        let (a, b) = (matrix[pivot * n + column], matrix[row * n + column]);
                        matrix[pivot * n + column] = C::choose(is_larger, b, a);
                        matrix[row * n + column] = C::choose(is_larger, a, b);
                    }
                }
            }
        }
        let reciprocal = left[pivot * n + pivot].reciprocal();
        for matrix in [&mut *left, &mut *right] {
            for entry in &mut matrix[pivot * n..][..n] {
                *entry = *entry * reciprocal;
            }
        }
        for row in pivot + 1..n {
            let factor = left[row * n + pivot];
            subtract_row(n, left, row, pivot, factor);
            subtract_row(n, right, row, pivot, factor);
        }
    }
    for pivot in (0..n).rev() {
        for row in 0..pivot {
            subtract_row(n, right, row, pivot, left[row * n + pivot]);
        }
    }
}

#[inline]
fn subtract_row<T: Real, C: Entry<T>>(
    n: usize,
    matrix: &mut [C],
    row: usize,
    pivot: usize,
    factor: C,
) {
    for column in 0..n {
        matrix[row * n + column] = matrix[row * n + column] - factor * matrix[pivot * n + column];
    }
}
