//! The entry points through which an expansion gets its hand-written methods.
//!
//! What is not polynomial is generic Rust inside `macro_rules!`, so that a user's module
//! gets the same inherent methods as `pga3d`. Features switch these macros here, which
//! keeps every `cfg` out of the user's crate.
//!
//! The macros expand where the algebra's types and `__private::prelude` are in scope,
//! with `Vector`, `Bivector`, `Even` and `Odd` as other names in every geometry.

/// Everything for a whole algebra, given its geometry and the dimension of its space.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_algebra {
    ($geometry:tt $n:tt) => {
        $crate::__pga_euclidean! { $geometry $n }
        $crate::__pga_motion! { $geometry $n }
        $crate::__pga_fit! { $geometry $n }
        $crate::__pga_geometry! { $geometry $n }
        $crate::__pga_versor! { $geometry $n }
        $crate::__pga_batch! { $geometry $n }
        $crate::__pga_derivative! { $geometry $n }
        $crate::__pga_mechanics! { $geometry $n }
        $crate::__pga_integrations! { $geometry $n }
    };
}

/// Everything that all types have, given a type's name, its size and its fields.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_element {
    ($name:ident $count:tt $fields:tt) => {
        impl<T: Copy> $name<T> {
            /// Applies `f` to each coefficient, as to change the scalar type.
            #[inline]
            #[must_use]
            pub fn map<U: Copy>(self, f: impl FnMut(T) -> U) -> $name<U> {
                $name::from_array(self.to_array().map(f))
            }

            /// Whether no coefficient is infinite or NaN.
            #[inline]
            #[must_use]
            pub fn is_finite(self) -> bool
            where
                T: Real,
            {
                $crate::__private::norm::all_finite(&self.to_array())
            }
        }

        impl<T: Scalar + PartialEq + ::core::fmt::Display> ::core::fmt::Display for $name<T> {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::__private::display(*self, f)
            }
        }

        impl<T: Scalar> ::core::iter::Sum for $name<T>
        where
            Self: Add<Output = Self>,
        {
            fn sum<I: Iterator<Item = Self>>(elements: I) -> Self {
                elements.fold(Self::from_array([T::ZERO; $count]), |sum, x| sum + x)
            }
        }

        $crate::__pga_operators! { $name }
        $crate::__pga_flat! { $name $count $fields }
        $crate::__pga_pack! { $name $count }
    };
}
