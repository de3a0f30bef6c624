//! Elements into SIMD lanes and out again, with the `wide` feature.

#[cfg(not(feature = "wide"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_pack {
    ($name:ident $count:tt) => {};
}

#[cfg(feature = "wide")]
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_pack {
    ($name:ident $count:tt) => {
        impl<T: Real> $name<T> {
            /// One value with an element in each lane.
            #[inline]
            #[must_use]
            pub fn pack<const N: usize>(elements: [$name<T::Lane>; N]) -> Self
            where
                T: $crate::Lanes<N>,
            {
                Flat::from_fn(|field| {
                    T::from_lanes(elements.map(|element| element.to_array()[field]))
                })
            }

            /// The same element in every lane.
            #[inline]
            #[must_use]
            pub fn splat<const N: usize>(element: $name<T::Lane>) -> Self
            where
                T: $crate::Lanes<N>,
            {
                Self::pack([element; N])
            }

            /// The element in each lane.
            #[inline]
            #[must_use]
            pub fn unpack<const N: usize>(self) -> [$name<T::Lane>; N]
            where
                T: $crate::Lanes<N>,
            {
                let fields = self.to_array().map(T::to_lanes);
                ::core::array::from_fn(|lane| Flat::from_fn(|field| fields[field][lane]))
            }
        }
    };
}
