//! What every type has.

/// Takes a type's name, its size and its fields.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_element {
    ($name:ident $count:tt $fields:tt) => {
        impl<T: Copy> $name<T> {
            /// Applies `f` to each coefficient, as to change the scalar type.
            #[inline] #[must_use]
            pub fn map<U: Copy>(self, f: impl FnMut(T) -> U) -> $name<U> { $name::from_array(self.to_array().map(f)) }
            /// Whether no coefficient is infinite or NaN.
            #[inline] #[must_use]
            pub fn is_finite(self) -> bool where T: Real { $crate::__private::vector::all_finite(&self.to_array()) }
        }
        impl<T: Scalar + PartialEq + ::core::fmt::Display> ::core::fmt::Display for $name<T> {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result { $crate::__private::display(*self, f) }
        }
        impl<T: Scalar> ::core::iter::Sum for $name<T> where Self: Add<Output = Self> {
            fn sum<I: Iterator<Item = Self>>(all: I) -> Self { all.fold(Self::from_array([T::ZERO; $count]), Add::add) }
        }
        $crate::__pga_operators! { $name }
        $crate::__pga_flat! { $name $count $fields }
        $crate::__pga_pack! { $name }
    };
}

/// The norms of a built-in type. A `versor` gets its `normalized` where its geometry is known.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_norms {
    (versor $name:ident $count:tt) => {
        impl<T: Real> $name<T> {
            /// The norm: a point's weight, or the length of a line's direction or a plane's normal.
            ///
            /// It is 0 for a direction or any other ideal element, whose size is its `ideal_norm`.
            #[inline] #[must_use]
            pub fn norm(self) -> T { linear::Normed::norm(self) }
            /// The norm of the dual: the size of the ideal part, such as a direction's length.
            #[inline] #[must_use]
            pub fn ideal_norm(self) -> T { linear::Normed::ideal_norm(self) }
        }
        impl<T: Real> linear::Normed<T> for $name<T> {
            type __Array = [T; $count];
            const __IS_DEBUG: bool = ::core::cfg!(debug_assertions);
            #[inline(always)] fn norm_squared(self) -> T { self.norm_squared() }
            #[inline(always)] fn ideal_norm_squared(self) -> T { self.ideal_norm_squared() }
        }
    };
    (fixed $name:ident $count:tt) => {
        $crate::__pga_norms! { versor $name $count }
        impl<T: Real> $name<T> {
            /// The same value, since its norm is fixed at 1.
            #[inline] #[must_use]
            pub fn normalized(self) -> Self { self }
            /// Whether it is finite, since its norm is fixed at 1.
            #[inline] #[must_use]
            pub fn is_normalized(self) -> bool { self.is_finite() }
        }
        $crate::__pga_norms! { checked $name }
    };
    (weight $name:ident $count:tt) => {
        $crate::__pga_norms! { versor $name $count }
        impl<T: Real> linear::Linear<T> for $name<T> { const ZERO: Self = Self::ZERO; }
        impl<T: Real> $name<T> {
            /// Divides by the norm, or by the ideal norm if the norm is 0. The orientation is kept.
            ///
            /// It only scales, so a 3D bivector keeps its pitch; `axis` gives a true line.
            /// Not finite for zero, or where squares of both signs cancel to rounding; see `try_normalized`.
            #[doc = self::example!($name::normalized)]
            #[inline] #[must_use]
            pub fn normalized(self) -> Self { linear::Linear::normalized(self) }
            /// Whether `normalized` would change it by no more than drift.
            #[inline] #[must_use]
            pub fn is_normalized(self) -> bool { linear::Linear::is_normalized(self) }
        }
        $crate::__pga_norms! { checked $name }
    };
    (checked $name:ident) => {
        impl<T: Real> $name<T> {
            /// The same as `normalized`, where that is finite.
            ///
            /// # Errors
            ///
            /// If `self` is not finite, its norm is zero, or the result overflows.
            #[inline]
            pub fn try_normalized(self) -> Result<Self, Error> { norm::try_normalized(self, Self::normalized) }
        }
    };
}
