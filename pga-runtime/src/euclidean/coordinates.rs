//! Points, directions and hyperplanes, to and from coordinates.

/// Constructors and readers, given each axis's name, constant and index.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_coordinates {
    ($n:tt: $($axis:ident $unit:ident $index:tt),*) => {
        impl<T: Scalar> Point<T> {
            /// The point at these coordinates, of weight 1.
            #[inline]
            #[must_use]
            pub const fn new($($axis: T),*) -> Self {
                Self::from_array([$($axis,)* T::ONE])
            }

            /// The homogeneous weight, with its sign. It is 0 for a direction.
            #[inline]
            #[must_use]
            pub const fn weight(self) -> T {
                self.to_array()[$n]
            }
        }

        impl<T: Real> Point<T> {
            /// The coordinates, divided by the weight. Not finite for an ideal point; see `try_coords`.
            #[inline]
            #[must_use]
            pub fn coords(self) -> [T; $n] {
                let [$($axis,)* weight] = self.to_array();
                [$($axis / weight),*]
            }

            $(
                #[doc = concat!("The ", stringify!($axis), " coordinate, divided by the weight.")]
                #[inline]
                #[must_use]
                pub fn $axis(self) -> T {
                    self.to_array()[$index] / self.weight()
                }
            )*

            /// The coordinates, divided by the weight.
            ///
            /// # Errors
            ///
            /// If the point is ideal or not finite, or a coordinate overflows.
            pub fn try_coords(self) -> Result<[T; $n], Error> {
                $crate::__private::geometry::check::coords(&self.to_array(), self.weight(), self.coords())
            }

            /// The same point with weight 1. Not finite for an ideal point; see `try_to_position`.
            #[inline]
            #[must_use]
            pub fn to_position(self) -> Position<T> {
                Position::from_array(self.coords())
            }

            /// The same point with weight 1.
            ///
            /// # Errors
            ///
            /// If the point is ideal or not finite.
            pub fn try_to_position(self) -> Result<Position<T>, Error> {
                self.try_coords().map(Position::from_array)
            }
        }

        impl<T: Scalar> From<[T; $n]> for Point<T> {
            #[inline]
            fn from([$($axis),*]: [T; $n]) -> Self {
                Self::new($($axis),*)
            }
        }

        impl<T: Scalar> Position<T> {
            /// The homogeneous weight, which is always 1.
            #[inline]
            #[must_use]
            pub const fn weight(self) -> T {
                T::ONE
            }
        }

        impl<T: Scalar> Direction<T> {$(
            #[doc = concat!("The unit vector along +", stringify!($axis), ".")]
            pub const $unit: Self = Self::from_array($crate::__private::one_hot($index));
        )*}

        $crate::__pga_coordinates! { @plain Position $n: $($axis $index),* }
        $crate::__pga_coordinates! { @plain Direction $n: $($axis $index),* }
    };
    (@plain $name:ident $n:tt: $($axis:ident $index:tt),*) => {
        impl<T: Scalar> $name<T> {
            /// The value with these coordinates.
            #[inline]
            #[must_use]
            pub const fn new($($axis: T),*) -> Self {
                Self::from_array([$($axis),*])
            }

            /// The coordinates.
            #[inline]
            #[must_use]
            pub const fn coords(self) -> [T; $n] {
                self.to_array()
            }

            /// The coordinates.
            ///
            /// # Errors
            ///
            /// If one is not finite.
            pub fn try_coords(self) -> Result<[T; $n], Error>
            where
                T: Real,
            {
                let coords = self.to_array();
                $crate::__private::norm::require_finite(&coords, "a coordinate").map(|()| coords)
            }

            $(
                #[doc = concat!("The ", stringify!($axis), " coordinate.")]
                #[inline]
                #[must_use]
                pub const fn $axis(self) -> T {
                    self.to_array()[$index]
                }
            )*
        }

        impl<T: Scalar> From<[T; $n]> for $name<T> {
            #[inline]
            fn from(coords: [T; $n]) -> Self {
                Self::from_array(coords)
            }
        }

        impl<T: Scalar> From<$name<T>> for [T; $n] {
            #[inline]
            fn from(value: $name<T>) -> Self {
                value.to_array()
            }
        }
    };
}

/// The constructor of a hyperplane, given its equation and the coefficients in it.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_hyperplane {
    ($equation:literal: $($coefficient:ident)*) => {
        impl<T: Scalar> Vector<T> {
            #[doc = concat!("The ", $equation, ". Its normal points to where that sum is positive.")]
            #[inline]
            #[must_use]
            pub const fn new($($coefficient: T),*) -> Self {
                Self::from_array([$($coefficient),*])
            }
        }
    };
}
