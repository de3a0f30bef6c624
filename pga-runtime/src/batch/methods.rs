//! The slice methods of motors and mirrors.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_batch {
    (euclidean 2) => {
        $crate::__pga_batch! { @positions 2: Motor Rotor Translator Vector Flector }
        $crate::__pga_batch! { @pairwise 2: Line Point Position Direction }
    };
    (euclidean 3) => {
        $crate::__pga_batch! { @positions 3: Motor Rotor Translator Vector Flector }
        $crate::__pga_batch! { @pairwise 3: Plane Line IdealLine Point Position Direction }
    };
    (euclidean $n:tt) => {
        $crate::__pga_batch! { @positions $n: Motor Translator Vector Flector }
    };
    (@positions $n:tt: $($name:ident)*) => {$(
        $crate::__pga_batch! { @slices $name }

        impl<T: Scalar> $name<T> where Self: Transform<Position<T>> {
            /// Moves in place the positions whose coordinates are in one array for each axis.
            /// This is the fastest layout.
            ///
            /// # Panics
            ///
            /// If the lengths differ, and wherever `transform` does.
            #[inline]
            #[track_caller]
            pub fn transform_arrays(self, axes: [&mut [T]; $n]) {
                self.assert_can_transform();
                $crate::__private::batch::transform_arrays($crate::__private::batch::Best, self, axes);
            }
        }

        impl<T: Scalar> Transform<[T; $n]> for $name<T> where Self: Transform<Position<T>> {
            #[inline(always)]
            fn transform(self, coords: [T; $n]) -> [T; $n] {
                Transform::<Position<T>>::transform(self, coords.into()).coords()
            }
        }
    )*};
    (@slices $name:ident) => {
        impl<T: Scalar> $name<T> {
            /// Moves every item in place: any type that `transform` takes, or arrays as positions.
            ///
            /// It converts to a matrix once, and uses the widest SIMD that the CPU has.
            ///
            /// # Panics
            ///
            /// Wherever `transform` does.
            #[doc = self::example!($name::transform_slice)]
            #[inline]
            #[track_caller]
            pub fn transform_slice<X: Flat<Scalar = T>>(self, items: &mut [X])
            where
                Self: Transform<X>,
            {
                self.assert_can_transform();
                $crate::__private::batch::transform($crate::__private::batch::Best, self, None, items);
            }

            /// The same as `transform_slice`, from `input` to `output`.
            ///
            /// # Panics
            ///
            /// If the lengths differ, and wherever `transform` does.
            #[inline]
            #[track_caller]
            pub fn transform_into<X: Flat<Scalar = T>>(self, input: &[X], output: &mut [X])
            where
                Self: Transform<X>,
            {
                self.assert_can_transform();
                $crate::__private::batch::transform($crate::__private::batch::Best, self, Some(input), output);
            }
        }
    };
    (@pairwise $n:tt: $($name:ident)*) => {
        const _: () = {
            use $crate::__private::batch::{Best, PairKernel, Pairwise, pairwise, skin};

            impl<T: Scalar> Motor<T> {
                /// Writes each `left[i] * right[i]` to `output[i]`, with the widest SIMD that the CPU has.
                ///
                /// # Panics
                ///
                /// If the lengths differ.
                #[inline]
                #[track_caller]
                pub fn compose_pairwise(left: &[Self], right: &[Self], output: &mut [Self]) {
                    pairwise::<Self, _, _, _, _>(Best, left, right, output);
                }

                /// Writes each `motors[i].transform(input[i])` to `output[i]`, with the widest SIMD
                /// that the CPU has.
                ///
                /// # Panics
                ///
                /// If the lengths differ, and wherever `transform` does.
                #[inline]
                #[track_caller]
                pub fn transform_pairwise<X: Pairwise<Self, Scalar = T>>(motors: &[Self], input: &[X], output: &mut [X]) {
                    for motor in motors {
                        motor.assert_can_transform();
                    }
                    pairwise::<X::Kernel, _, _, _, _>(Best, motors, input, output);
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
                #[inline]
                #[track_caller]
                pub fn skin<X: Flat<Scalar = T>, const J: usize>(
                    bones: &[Self],
                    joints: &[[u16; J]],
                    weights: &[[T; J]],
                    input: &[X],
                    output: &mut [X],
                ) where
                    T: Real,
                    Self: Transform<X>,
                {
                    skin(Best, bones, (joints, weights), (input, output), Self::normalized);
                }
            }

            impl<T> PairKernel for Motor<T> {
                #[inline(always)]
                fn apply<U: Scalar>(a: &[U; 8], b: &[U; 8]) -> [U; 8] {
                    Self::padded(Motor::from_fn(|i| a[i]) * Motor::from_fn(|i| b[i]))
                }
            }

            impl<T: Copy> Pairwise<Motor<T>> for [T; $n] {
                type Kernel = Position<T>;
            }
            $(
                impl<T: Copy> Pairwise<Motor<T>> for $name<T> {
                    type Kernel = Self;
                }
                impl<T> PairKernel for $name<T> {
                    #[inline(always)]
                    fn apply<U: Scalar>(a: &[U; 8], b: &[U; 8]) -> [U; 8] {
                        Self::padded(Transform::transform(Motor::from_fn(|i| a[i]), $name::from_fn(|i| b[i])))
                    }
                }
            )*
        };
    };
    ($geometry:tt $n:tt) => {
        $crate::__pga_batch! { @slices Even }
    };
}
