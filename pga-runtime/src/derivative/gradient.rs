//! Numbers that carry derivatives by several variables.

#![allow(
    clippy::suspicious_arithmetic_impl,
    reason = "the product and quotient rules"
)]

use core::array::from_fn;
use core::fmt::{self, Display, Formatter};
use core::iter::Sum;
use core::ops::{Add, Div, Mul, Neg, Sub};

use super::chain_rule::Differentiable;
use crate::scalar::{Real, Scalar};
use crate::vector::one_hot;

/// A value with its partial derivatives by `N` variables, all found in one pass.
///
/// It is a dual number with `N` nilpotent parts, whose products are all zero, as those of
/// the ideal directions are. It can be the scalar of any type of any algebra.
///
/// `<` orders by value, and then by the derivatives, which agrees with `==`.
///
/// ```
/// use pga_runtime::Gradient;
///
/// let [x, y] = Gradient::variables([3.0, 4.0]);
/// let f = x * x * y + 1.0;
/// assert_eq!(f.value(), 37.0);
/// assert_eq!(f.derivatives(), [24.0, 9.0]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Hash)]
pub struct Gradient<T, const N: usize> {
    value: T,
    derivatives: [T; N],
}

impl<T: Scalar, const N: usize> Gradient<T, N> {
    /// The number with this value and these partial derivatives.
    #[inline]
    #[must_use]
    pub const fn new(value: T, derivatives: [T; N]) -> Self {
        Self { value, derivatives }
    }

    /// The inputs to differentiate by, each with derivative 1 by itself and 0 by the others.
    ///
    /// Apply it twice for second derivatives.
    #[inline]
    #[must_use]
    pub fn variables(values: [T; N]) -> [Self; N] {
        from_fn(|index| Self::new(values[index], one_hot(index)))
    }

    /// A number that depends on none of the variables.
    ///
    /// `x.map(Gradient::constant)` does this to a whole point, line or motor.
    #[inline]
    #[must_use]
    pub const fn constant(value: T) -> Self {
        Self::new(value, [T::ZERO; N])
    }

    /// The value.
    #[inline]
    #[must_use]
    pub const fn value(self) -> T {
        self.value
    }

    /// The partial derivatives, in the order of the variables.
    #[inline]
    #[must_use]
    pub const fn derivatives(self) -> [T; N] {
        self.derivatives
    }

    #[inline]
    fn map(self, f: impl Fn(T) -> T) -> Self {
        Self::new(f(self.value), self.derivatives.map(f))
    }

    /// `value`, with derivatives that `f` makes from those of the two.
    #[inline]
    fn combine(self, other: Self, value: T, f: impl Fn(T, T) -> T) -> Self {
        let derivatives = from_fn(|i| f(self.derivatives[i], other.derivatives[i]));
        Self::new(value, derivatives)
    }
}

impl<T: Scalar, const N: usize> Differentiable<T, N> for Gradient<T, N> {
    #[inline]
    fn from_parts(value: T, derivatives: [T; N]) -> Self {
        Self::new(value, derivatives)
    }

    #[inline]
    fn parts(self) -> (T, [T; N]) {
        (self.value, self.derivatives)
    }
}

impl<T: Scalar, const N: usize> Add for Gradient<T, N> {
    type Output = Self;
    #[inline]
    fn add(self, rhs: Self) -> Self {
        self.combine(rhs, self.value + rhs.value, T::add)
    }
}

impl<T: Scalar, const N: usize> Add<T> for Gradient<T, N> {
    type Output = Self;
    #[inline]
    fn add(self, rhs: T) -> Self {
        Self::new(self.value + rhs, self.derivatives)
    }
}

impl<T: Scalar, const N: usize> Sub for Gradient<T, N> {
    type Output = Self;
    #[inline]
    fn sub(self, rhs: Self) -> Self {
        self.combine(rhs, self.value - rhs.value, T::sub)
    }
}

impl<T: Scalar, const N: usize> Sub<T> for Gradient<T, N> {
    type Output = Self;
    #[inline]
    fn sub(self, rhs: T) -> Self {
        Self::new(self.value - rhs, self.derivatives)
    }
}

impl<T: Scalar, const N: usize> Mul for Gradient<T, N> {
    type Output = Self;
    #[inline]
    fn mul(self, rhs: Self) -> Self {
        let (a, b) = (self.value, rhs.value);
        self.combine(rhs, a * b, |da, db| da * b + a * db)
    }
}

impl<T: Scalar, const N: usize> Mul<T> for Gradient<T, N> {
    type Output = Self;
    #[inline]
    fn mul(self, rhs: T) -> Self {
        self.map(|part| part * rhs)
    }
}

impl<T: Real, const N: usize> Div for Gradient<T, N> {
    type Output = Self;
    #[inline]
    fn div(self, rhs: Self) -> Self {
        let quotient = self.value / rhs.value;
        self.combine(rhs, quotient, |da, db| (da - quotient * db) / rhs.value)
    }
}

impl<T: Real, const N: usize> Div<T> for Gradient<T, N> {
    type Output = Self;
    #[inline]
    fn div(self, rhs: T) -> Self {
        self.map(|part| part / rhs)
    }
}

impl<T: Scalar, const N: usize> Neg for Gradient<T, N> {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        self.map(T::neg)
    }
}

impl<T: Scalar, const N: usize> Sum for Gradient<T, N> {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, |sum, term| sum + term)
    }
}

impl<T: Scalar, const N: usize> Default for Gradient<T, N> {
    #[inline]
    fn default() -> Self {
        Self::ZERO
    }
}

impl<T: Scalar, const N: usize> From<T> for Gradient<T, N> {
    #[inline]
    fn from(value: T) -> Self {
        Self::constant(value)
    }
}

/// Prints the value and then the derivatives, as `37 + [24, 9] ε`.
impl<T: Display, const N: usize> Display for Gradient<T, N> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)?;
        f.write_str(" + [")?;
        for (index, derivative) in self.derivatives.iter().enumerate() {
            f.write_str(if index == 0 { "" } else { ", " })?;
            derivative.fmt(f)?;
        }
        f.write_str("] ε")
    }
}

/// The forms of an operator that follow from those with a gradient on the left.
macro_rules! gradient_operator {
    ($operator:ident $method:ident, $assign:ident $assign_method:ident, $bound:ident) => {
        impl<T: $bound, const M: usize, const N: usize> $operator<T> for Gradient<Gradient<T, M>, N> {
            type Output = Self;
            #[inline] fn $method(self, rhs: T) -> Self { self.$method(Gradient::<T, M>::constant(rhs)) }
        }
        impl<T: Copy, R, const N: usize> core::ops::$assign<R> for Gradient<T, N> where Self: $operator<R, Output = Self> {
            #[inline] fn $assign_method(&mut self, rhs: R) { *self = $operator::$method(*self, rhs); }
        }
        gradient_operator! { @left $operator $method: f32, f64 }
    };
    (@left $operator:ident $method:ident: $($float:ty),*) => {$(
        impl<const N: usize> $operator<Gradient<$float, N>> for $float {
            type Output = Gradient<$float, N>;
            #[inline] fn $method(self, rhs: Self::Output) -> Self::Output { Self::Output::constant(self).$method(rhs) }
        }
        impl<const M: usize, const N: usize> $operator<Gradient<Gradient<$float, M>, N>> for $float {
            type Output = Gradient<Gradient<$float, M>, N>;
            #[inline]
            fn $method(self, rhs: Self::Output) -> Self::Output { Self::Output::constant(Gradient::constant(self)).$method(rhs) }
        }
    )*};
}

gradient_operator! { Add add, AddAssign add_assign, Scalar }
gradient_operator! { Sub sub, SubAssign sub_assign, Scalar }
gradient_operator! { Mul mul, MulAssign mul_assign, Scalar }
gradient_operator! { Div div, DivAssign div_assign, Real }
