//! Points, directions and hyperplanes, to and from coordinates.

/// Takes each axis's name, constant and index, and then a hyperplane's equation and its coefficients.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_coordinates {
    (numbered $n:tt: $($axis:ident $unit:ident $index:tt $coefficient:ident),*) => {
        $crate::__pga_coordinates! { $n: x X 0, y Y 1, z Z 2, w W 3, $($axis $unit $index),*;
            "hyperplane `a1 x + a2 y + ... + offset = 0`": a1 a2 a3 a4 $($coefficient)* offset }
    };
    ($n:literal: $($axis:ident $unit:ident $index:tt),*; $equation:literal: $($coefficient:ident)*) => {
        impl<T: Scalar> Point<T> {
            /// The point at these coordinates, of weight 1.
            #[doc = self::example!(Point::new)]
            #[inline] #[must_use]
            pub const fn new($($axis: T),*) -> Self { Self::from_array([$($axis,)* T::ONE]) }
            /// The homogeneous weight, with its sign. It is 0 for a direction.
            #[inline] #[must_use]
            pub const fn weight(self) -> T { self.to_array()[$n] }
        }
        $crate::__pga_coordinates! { point $n: $($axis)* }
        impl<T: Real> Point<T> {$(
            #[doc = concat!("The ", stringify!($axis), " coordinate, divided by the weight.")]
            #[inline] #[must_use]
            pub fn $axis(self) -> T { self.to_array()[$index] / self.weight() }
        )*}
        impl<T: Scalar> Position<T> {
            /// The homogeneous weight, which is always 1.
            #[inline] #[must_use]
            pub const fn weight(self) -> T { T::ONE }
        }
        impl<T: Scalar> Direction<T> {$(
            #[doc = concat!("The unit vector along +", stringify!($axis), ".")]
            pub const $unit: Self = Self::from_array(vector::one_hot($index));
        )*}
        $crate::__pga_coordinates! { plain Position $n: $($axis $index),* }
        $crate::__pga_coordinates! { plain Direction $n: $($axis $index),* }
        impl<T: Scalar> Vector<T> {
            #[doc = concat!("The ", $equation, ". Its normal points to where that sum is positive.")]
            #[doc = self::example!(Vector::new)]
            #[inline] #[must_use]
            pub const fn new($($coefficient: T),*) -> Self { Self::from_array([$($coefficient),*]) }
        }
    };
    (plain $name:ident $n:tt: $($axis:ident $index:tt),*) => {
        impl<T: Scalar> $name<T> {
            /// The value with these coordinates.
            #[doc = self::example!($name::new)]
            #[inline] #[must_use]
            pub const fn new($($axis: T),*) -> Self { Self::from_array([$($axis),*]) }
            /// The coordinates.
            #[inline] #[must_use]
            pub const fn coords(self) -> [T; $n] { self.to_array() }
            /// The coordinates.
            ///
            /// # Errors
            ///
            /// If one is not finite.
            #[inline]
            pub fn try_coords(self) -> Result<[T; $n], Error> where T: Real { coordinates::finite(self.to_array()) }
            $(
                #[doc = concat!("The ", stringify!($axis), " coordinate.")]
                #[inline] #[must_use]
                pub const fn $axis(self) -> T { self.to_array()[$index] }
            )*
        }
        $crate::__pga_coordinates! { arrays $name $n: $($axis)* }
    };
    (point $n:tt: $($axis:ident)*) => {
        impl<T: Real> Point<T> {
            /// The coordinates, divided by the weight. Not finite for an ideal point; see `try_coords`.
            #[doc = self::example!(Point::coords)]
            #[inline] #[must_use]
            pub fn coords(self) -> [T; $n] { roles::PointOps::coords(self) }
            /// The coordinates, divided by the weight.
            ///
            /// # Errors
            ///
            /// If the point is ideal or not finite, or a coordinate overflows.
            #[inline]
            pub fn try_coords(self) -> Result<[T; $n], Error> { coordinates::of_point::<Space<T>>(self) }
            /// The same point with weight 1. Not finite for an ideal point; see `try_to_position`.
            #[inline] #[must_use]
            pub fn to_position(self) -> Position<T> { roles::PointOps::to_position(self) }
            /// The same point with weight 1.
            ///
            /// # Errors
            ///
            /// If the point is ideal or not finite.
            #[inline]
            pub fn try_to_position(self) -> Result<Position<T>, Error> { self.try_coords().map(Position::from) }
        }
        impl<T: Scalar> From<[T; $n]> for Point<T> {
            #[inline] fn from([$($axis),*]: [T; $n]) -> Self { Self::new($($axis),*) }
        }
    };
    (arrays $name:ident $n:tt: $($axis:ident)*) => {
        impl<T: Scalar> From<[T; $n]> for $name<T> {
            #[inline] fn from([$($axis),*]: [T; $n]) -> Self { Self::new($($axis),*) }
        }
        impl<T: Scalar> From<$name<T>> for [T; $n] {
            #[inline] fn from(value: $name<T>) -> Self { value.coords() }
        }
    };
    // The point `a` is the hyperplane `x - a = 0`, so it stores `-a`.
    (number_line $($name:ident)*) => {
        impl<T: Scalar> Point<T> {
            /// The point at `x`, of weight 1. It is also the mirror in that point.
            #[inline] #[must_use]
            pub fn new(x: T) -> Self { Self { e0: -x, e1: T::ONE } }
            /// The homogeneous weight, with its sign. It is 0 for a direction.
            #[inline] #[must_use]
            pub const fn weight(self) -> T { self.e1 }
            /// The normal of this point as a hyperplane: its weight, along +x.
            #[inline] #[must_use]
            pub fn normal(self) -> Direction<T> { Direction::new(self.weight()) }
        }
        $crate::__pga_coordinates! { point 1: x }
        impl<T: coordinates::MinusOne> Direction<T> {
            /// The unit vector along +x, for the built-in numbers.
            pub const X: Self = Self { e0: T::MINUS_ONE };
        }
        $(impl<T: Scalar> $name<T> {
            /// The value with this coordinate.
            #[inline] #[must_use]
            pub fn new(x: T) -> Self { Self { e0: -x } }
            /// The coordinate, in an array as in other dimensions.
            #[inline] #[must_use]
            pub fn coords(self) -> [T; 1] { [self.x()] }
            /// The x coordinate.
            #[inline] #[must_use]
            pub fn x(self) -> T { -self.e0 }
        }
        $crate::__pga_coordinates! { arrays $name 1: x })*
    };
}
