//! Study numbers: a scalar plus a multiple of an element whose square is a scalar.
//!
//! Up to five dimensions every element of grade 4 has a scalar square. So the square of a
//! bivector is a Study number, and so is a versor times its reverse. One arithmetic serves
//! whether that square is positive, negative or zero.

use core::ops::Mul;

use crate::scalar::Real;
use crate::scalar::shorthand::half;

/// `scalar + multiple * W`, where `W * W` is `square`.
#[derive(Clone, Copy)]
pub struct Study<T> {
    pub scalar: T,
    pub multiple: T,
    pub square: T,
}

impl<T: Real> Study<T> {
    #[inline]
    pub fn new(scalar: T, multiple: T, square: T) -> Self {
        Self {
            scalar,
            multiple,
            square,
        }
    }

    /// `Real::select`, for two with the same `W`.
    #[inline]
    pub fn select(mask: T::Mask, if_true: Self, if_false: Self) -> Self {
        let scalar = T::select(mask, if_true.scalar, if_false.scalar);
        let multiple = T::select(mask, if_true.multiple, if_false.multiple);
        Self::new(scalar, multiple, if_true.square)
    }

    /// `self * factor + addend`
    #[inline]
    pub fn affine(self, factor: T, addend: T) -> Self {
        Self::new(
            self.scalar * factor + addend,
            self.multiple * factor,
            self.square,
        )
    }

    /// The product of the two eigenvalues.
    #[inline]
    pub fn determinant(self) -> T {
        self.scalar * self.scalar - self.multiple * self.multiple * self.square
    }

    #[inline]
    pub fn inverse(self) -> Self {
        let determinant = self.determinant();
        Self::new(
            self.scalar / determinant,
            -self.multiple / determinant,
            self.square,
        )
    }

    /// The principal root.
    #[inline]
    pub fn sqrt(self) -> Self {
        let scalar = half(self.scalar + self.determinant().sqrt()).sqrt();
        Self::new(scalar, half(self.multiple) / scalar, self.square)
    }

    /// The polynomial with these coefficients, the constant first.
    #[inline]
    pub fn polynomial(self, coefficients: &[f64]) -> Self {
        let zero = Self::new(T::ZERO, T::ZERO, self.square);
        coefficients.iter().rfold(zero, |sum, &coefficient| {
            let product = sum * self;
            Self {
                scalar: product.scalar + T::from_f64(coefficient),
                ..product
            }
        })
    }
}

impl<T: Real> Mul for Study<T> {
    type Output = Self;

    #[inline]
    fn mul(self, rhs: Self) -> Self {
        Self::new(
            self.scalar * rhs.scalar + self.multiple * (rhs.multiple * self.square),
            self.scalar * rhs.multiple + self.multiple * rhs.scalar,
            self.square,
        )
    }
}

/// The polynomial in a plain number with these coefficients, the constant first.
#[inline]
pub fn polynomial<T: Real>(coefficients: &[f64], x: T) -> T {
    coefficients.iter().rfold(T::ZERO, |sum, &coefficient| {
        sum.multiply_add(x, T::from_f64(coefficient))
    })
}
