//! The operators that follow from the generated ones.
//!
//! Each is one generic impl for a type. An impl for each pair of types would cost every
//! user's module build time.

/// Subtraction and division for a built-in type.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_inverse_operator {
    (Sub $name:ident) => {
        impl<T, R: Subtrahend<Self, T>> Sub<R> for $name<T> {
            type Output = R::Output;
            /// Computes `a + -b`: one addition for each blade that both have.
            #[inline] fn sub(self, rhs: R) -> R::Output { rhs.subtract_from(self) }
        }
    };
    (Subtrahend $name:ident) => {
        impl<T: Scalar, L: Add<<Self as Neg>::Output>> Subtrahend<L, T> for $name<T> {
            type Output = L::Output;
            #[inline] fn subtract_from(self, minuend: L) -> L::Output { Add::add(minuend, -self) }
        }
    };
    (Div $name:ident) => {
        impl<T, R: Divisor<Self, T>> Div<R> for $name<T> {
            type Output = R::Output;
            /// Computes `a b⁻¹`: an inverse and a product, or by a scalar a division for each field.
            #[inline] fn div(self, rhs: R) -> R::Output { rhs.divide(self) }
        }
    };
    (Div $name:ident by $($divisor:ty),*) => {$(
        impl<T> Div<$divisor> for $name<T> where $divisor: Divisor<Self, T> {
            type Output = <$divisor as Divisor<Self, T>>::Output;
            /// Computes `a b⁻¹`.
            #[inline] fn div(self, rhs: $divisor) -> Self::Output { Divisor::divide(rhs, self) }
        }
    )*};
}

/// The operators of one type that follow from its other impls.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_operators {
    ($name:ident) => {
        $crate::__pga_operators! { @symbols $name:
            BitXor bitxor Meet meet, BitAnd bitand Join join,
            BitOr bitor Inner inner, Shr shr Sandwich sandwich
        }
        $crate::__pga_operators! { @assign $name:
            AddAssign add_assign Add add, SubAssign sub_assign Sub sub,
            MulAssign mul_assign Mul mul, DivAssign div_assign Div div
        }
        $crate::__pga_operators! { @left $name: f32, f64, i32, i64 }
    };
    (@symbols $name:ident: $($operator:ident $call:ident $product:ident $method:ident),*) => {$(
        impl<T, R> ::core::ops::$operator<R> for $name<T> where Self: $product<R> {
            type Output = <Self as $product<R>>::Output;
            #[inline] fn $call(self, rhs: R) -> Self::Output { $product::$method(self, rhs) }
        }
    )*};
    (@assign $name:ident: $($operator:ident $call:ident $product:ident $method:ident),*) => {$(
        impl<T: Copy, R> ::core::ops::$operator<R> for $name<T> where Self: $product<R, Output: Into<Self>> {
            #[inline] fn $call(&mut self, rhs: R) { *self = $product::$method(*self, rhs).into(); }
        }
    )*};
    // The orphan rule allows a scalar on the left only type by type.
    (@left $name:ident: $($scalar:ty),*) => {$(
        impl Mul<$name<$scalar>> for $scalar {
            type Output = <$name<$scalar> as Mul<$scalar>>::Output;
            #[inline] fn mul(self, rhs: $name<$scalar>) -> Self::Output { rhs * self }
        }
        impl Add<$name<$scalar>> for $scalar {
            type Output = <$name<$scalar> as Add<$scalar>>::Output;
            #[inline] fn add(self, rhs: $name<$scalar>) -> Self::Output { rhs + self }
        }
        impl Sub<$name<$scalar>> for $scalar {
            type Output = <<$name<$scalar> as Neg>::Output as Add<$scalar>>::Output;
            #[inline] fn sub(self, rhs: $name<$scalar>) -> Self::Output { -rhs + self }
        }
    )*};
}

/// What follows from a type's `inverse`.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_invertible {
    // In one dimension, the even type holds only a scalar.
    ($name:ident -> T) => {
        impl<T: Real> $name<T> {
            /// The inverse under the geometric product.
            ///
            /// # Errors
            ///
            /// If `self` is not finite, or is zero.
            #[inline]
            pub fn try_inverse(self) -> Result<T, Error> { versor::inverse::try_inverse_of_scalar(self.s) }
        }
        $crate::__pga_invertible! { @divisor $name T }
    };
    ($name:ident -> $inverse:ident<T>) => {
        impl<T: Real> $name<T> {
            /// The inverse under the geometric product.
            ///
            /// # Errors
            ///
            /// If `self` is not finite, or is singular or within rounding of it, or the inverse overflows.
            #[inline]
            pub fn try_inverse(self) -> Result<$inverse<T>, Error> { versor::inverse::try_inverse(self, Self::inverse) }
        }
        $crate::__pga_invertible! { @divisor $name $inverse<T> }
        $crate::__pga_invertible! { @left $name $inverse f32 }
        $crate::__pga_invertible! { @left $name $inverse f64 }
    };
    (@divisor $name:ident $inverse:ty) => {
        impl<T: Real, L: Mul<$inverse>> Divisor<L, T> for $name<T> {
            type Output = L::Output;
            #[inline] fn divide(self, dividend: L) -> L::Output { dividend * self.inverse() }
        }
    };
    (@left $name:ident $inverse:ident $scalar:ty) => {
        impl Div<$name<$scalar>> for $scalar {
            type Output = <$inverse<$scalar> as Mul<$scalar>>::Output;
            #[inline] fn div(self, rhs: $name<$scalar>) -> Self::Output { Mul::mul(rhs.inverse(), self) }
        }
    };
}
