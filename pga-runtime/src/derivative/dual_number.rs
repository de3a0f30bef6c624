//! The scalars and pseudoscalars of (n,0,1) as numbers that carry one derivative.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_dual_number {
    () => {
        impl<T: Scalar> DualNumber<T> {
            /// The number `value + derivative I`.
            #[inline]
            #[must_use]
            pub const fn new(value: T, derivative: T) -> Self {
                Self::from_array([value, derivative])
            }

            /// The input to differentiate by: `value`, with derivative 1.
            ///
            /// Apply it twice for second derivatives.
            #[inline]
            #[must_use]
            pub const fn variable(value: T) -> Self {
                Self::new(value, T::ONE)
            }

            /// A number that does not depend on the variable: `value`, with derivative 0.
            ///
            /// `x.map(DualNumber::constant)` does this to a whole point, line or motor.
            #[inline]
            #[must_use]
            pub const fn constant(value: T) -> Self {
                Self::new(value, T::ZERO)
            }

            /// The value, which is the scalar part.
            #[inline]
            #[must_use]
            pub const fn value(self) -> T {
                self.s
            }

            /// The derivative, which is the coefficient of `I`.
            #[inline]
            #[must_use]
            pub const fn derivative(self) -> T {
                self.to_array()[1]
            }
        }

        impl<T: Real> DualNumber<T> {
            #[inline]
            fn chain_rule(self, [value, slope]: [T; 2]) -> Self {
                use $crate::__private::derivative::elementary::chain;
                Self::new(value, chain([self.derivative()], slope)[0])
            }

            #[inline]
            fn select_parts(self, mask: T::Mask, other: Self) -> Self {
                let derivative = T::select(mask, self.derivative(), other.derivative());
                Self::new(T::select(mask, self.s, other.s), derivative)
            }
        }

        $crate::__pga_differentiable! { [] DualNumber<T> }
        $crate::__pga_dual_number! { @nested Add add Scalar, Sub sub Scalar, Mul mul Scalar, Div div Real }
    };
    // Plain numbers mix with the numbers for second derivatives too.
    (@nested $($operator:ident $method:ident $bound:ident),*) => {$(
        impl<T: $bound> $operator<T> for DualNumber<DualNumber<T>> {
            type Output = Self;
            #[inline]
            fn $method(self, rhs: T) -> Self {
                <Self as $operator<DualNumber<T>>>::$method(self, DualNumber::constant(rhs))
            }
        }
        $crate::__pga_dual_number! { @left $operator $method f32 }
        $crate::__pga_dual_number! { @left $operator $method f64 }
    )*};
    (@left $operator:ident $method:ident $float:ty) => {
        impl $operator<DualNumber<DualNumber<$float>>> for $float {
            type Output = DualNumber<DualNumber<$float>>;
            #[inline]
            fn $method(self, rhs: Self::Output) -> Self::Output {
                <Self::Output as $operator>::$method(DualNumber::constant(DualNumber::constant(self)), rhs)
            }
        }
    };
}
