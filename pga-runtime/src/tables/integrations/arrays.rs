//! Conversions for the types of any crate that convert to and from arrays.

/// Each arm takes the parameters of its impls in brackets.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_like_arrays {
    (coords [$($generics:tt)*] $t:ty, $vector:ty, $point:ty) => {
        impl<$($generics)*> From<$vector> for Direction<$t> { #[inline] fn from(v: $vector) -> Self { Self::from_array(v.into()) } }
        impl<$($generics)*> From<Direction<$t>> for $vector { #[inline] fn from(d: Direction<$t>) -> Self { d.coords().into() } }
        impl<$($generics)*> From<$point> for Position<$t> { #[inline] fn from(p: $point) -> Self { Self::from_array(p.into()) } }
        impl<$($generics)*> From<Position<$t>> for $point { #[inline] fn from(p: Position<$t>) -> Self { p.coords().into() } }
        impl<$($generics)*> From<$point> for Point<$t> { #[inline] fn from(p: $point) -> Self { Position::from_array(p.into()).into() } }
        impl<$($generics)*> TryFrom<Point<$t>> for $point {
            type Error = Error;
            #[inline] fn try_from(p: Point<$t>) -> Result<Self, Error> { p.try_coords().map(Self::from) }
        }
    };
    // Takes a motion, and its methods for the layout of the matrix.
    (matrix [$($generics:tt)*] $name:ident $to:ident $try_from:ident $matrix:ty) => {
        impl<$($generics)*> From<$name<T>> for $matrix { #[inline] fn from(motion: $name<T>) -> Self { motion.$to().into() } }
        impl<$($generics)*> TryFrom<$matrix> for $name<T> {
            type Error = Error;
            #[inline] fn try_from(matrix: $matrix) -> Result<Self, Error> { Self::$try_from(matrix.into()) }
        }
    };
}
