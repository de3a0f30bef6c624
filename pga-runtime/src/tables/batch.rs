//! Many elements at once: slices, and SIMD lanes.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_batch {
    // In space, a few positions go through the kernel that `pairwise` declares.
    (@mover Motor 3) => { batch::transform_by::<Position<T>, _, _, _, _, _> };
    (@mover Rotor 3) => { batch::transform_by::<Self, _, _, _, _, _> };
    (@mover $($other:tt)*) => { batch::transform };
    (slices $name:ident $($n:tt)?) => {
        impl<T: Scalar> $name<T> {
            /// Moves every item in place: any element that `transform` takes, or arrays as positions.
            /// With its feature, glam's vectors are positions too, but for the padded `Vec3A`.
            ///
            /// Where that is faster, it converts to a matrix once, and uses the widest SIMD that the CPU has.
            ///
            /// # Panics
            ///
            /// Wherever `transform` does.
            #[doc = self::example!($name::transform_slice)]
            #[inline] #[track_caller]
            pub fn transform_slice<X: Flat<Scalar = T>>(self, items: &mut [X]) where Self: Transform<X> {
                $crate::__pga_batch!(@mover $name $($n)?)(batch::Best, checked_unit(self, ::core::cfg!(debug_assertions)), None, items);
            }
            /// The same as `transform_slice`, from `input` to `output`.
            ///
            /// # Panics
            ///
            /// If the lengths differ, and wherever `transform` does.
            #[inline] #[track_caller]
            pub fn transform_into<X: Flat<Scalar = T>>(self, input: &[X], output: &mut [X]) where Self: Transform<X> {
                $crate::__pga_batch!(@mover $name $($n)?)(batch::Best, checked_unit(self, ::core::cfg!(debug_assertions)), Some(input), output);
            }
        }
    };
    (positions $n:tt: $($name:ident)*) => {$(
        $crate::__pga_batch! { slices $name $n }
        impl<T: Scalar> $name<T> where Self: Transform<Position<T>> {
            /// Moves in place the positions whose coordinates are in one array for each axis.
            /// This is the fastest layout.
            ///
            /// # Panics
            ///
            /// If the lengths differ, and wherever `transform` does.
            #[inline] #[track_caller]
            pub fn transform_arrays(self, axes: [&mut [T]; $n]) {
                batch::transform_arrays(batch::Best, checked_unit(self, ::core::cfg!(debug_assertions)), axes);
            }
        }
        impl<T: Scalar> Transform<[T; $n]> for $name<T> where Self: Transform<Position<T>> {
            #[inline(always)]
            fn transform(self, coords: [T; $n]) -> [T; $n] { Transform::<Position<T>>::transform(self, coords.into()).coords() }
        }
    )*};
    (@operand $operand:ty, $kernel:ty) => {
        impl<T: Copy> batch::Pairwise<Motor<T>> for $operand {
            type Kernel = $kernel;
            #[inline(always)]
            fn __moved(motor: Motor<T>, operand: Self) -> Self where T: Scalar { Transform::transform(motor, operand) }
        }
    };
    // Takes the types that each motor of a slice can move.
    (pairwise $n:tt: $($name:ident)*) => {
        impl<T: Scalar> Motor<T> {
            /// Writes each `left[i] * right[i]` to `output[i]`, with the widest SIMD that the CPU has.
            ///
            /// # Panics
            ///
            /// If the lengths differ.
            #[inline] #[track_caller]
            pub fn compose_pairwise(left: &[Self], right: &[Self], output: &mut [Self]) {
                batch::pairwise::<Self, _, _, _, _>(batch::Best, left, right, output, Mul::mul);
            }
            /// Writes each `motors[i].transform(input[i])` to `output[i]`, with the widest SIMD
            /// that the CPU has.
            ///
            /// # Panics
            ///
            /// If the lengths differ, and wherever `transform` does.
            #[inline] #[track_caller]
            pub fn transform_pairwise<X: batch::Pairwise<Self, Scalar = T>>(motors: &[Self], input: &[X], output: &mut [X]) {
                batch::pairwise::<X::Kernel, _, _, _, _>(batch::Best, checked_units(motors, ::core::cfg!(debug_assertions)), input, output, <X as batch::Pairwise<Self>>::__moved);
            }
            /// Skins a mesh: writes each `input[i]` to `output[i]`, moved by the `blend` of the
            /// bones that `joints[i]` names, with `weights[i]`.
            ///
            /// A joint at weight 0 is ignored, whatever its index or its bone, and a vertex whose
            /// weights are all 0 stays where it is.
            ///
            /// # Panics
            ///
            /// If any other joint is not an index of `bones`, or the other lengths differ.
            #[inline] #[track_caller]
            pub fn skin<X: Flat<Scalar = T>, const J: usize>(
                bones: &[Self], joints: &[[u16; J]], weights: &[[T; J]], input: &[X], output: &mut [X],
            ) where T: Real, Self: Transform<X> {
                batch::skin(batch::Best, bones, (joints, weights), (input, output), Self::normalized);
            }
        }
        impl<T> batch::PairKernel for Motor<T> {
            #[inline(always)]
            fn apply<U: Scalar>(a: &[U; 8], b: &[U; 8]) -> [U; 8] {
                batch::padded(batch::unpadded::<Motor<U>>(a) * batch::unpadded::<Motor<U>>(b))
            }
        }
        impl<T> batch::PairKernel for Rotor<T> {
            #[inline(always)]
            fn apply<U: Scalar>(a: &[U; 8], b: &[U; 8]) -> [U; 8] {
                batch::padded(Transform::transform(batch::unpadded::<Rotor<U>>(a), batch::unpadded::<Position<U>>(b)))
            }
        }
        $crate::__pga_batch! { @operand [T; $n], Position<T> }
        $(
            $crate::__pga_batch! { @operand $name<T>, Self }
            impl<T> batch::PairKernel for $name<T> {
                #[inline(always)]
                fn apply<U: Scalar>(a: &[U; 8], b: &[U; 8]) -> [U; 8] {
                    batch::padded(Transform::transform(batch::unpadded::<Motor<U>>(a), batch::unpadded::<$name<U>>(b)))
                }
            }
        )*
    };
}

/// Takes any type, a user's own too.
#[cfg(feature = "wide")]
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_pack {
    ($name:ident) => {
        impl<T: $crate::Real> $name<T> {
            /// One value with an element in each lane.
            #[inline] #[must_use]
            pub fn pack<const N: usize>(elements: [$name<T::Lane>; N]) -> Self
            where T: $crate::Lanes<N> { $crate::__private::batch::pack(elements) }
            /// The same element in every lane.
            #[inline] #[must_use]
            pub fn splat<const N: usize>(element: $name<T::Lane>) -> Self
            where T: $crate::Lanes<N> { Self::pack([element; N]) }
            /// The element in each lane.
            #[inline] #[must_use]
            pub fn unpack<const N: usize>(self) -> [$name<T::Lane>; N]
            where T: $crate::Lanes<N> { $crate::__private::batch::unpack(self) }
        }
    };
}
