//! Tables of `From` and `TryFrom`, for the crates that have vectors and matrices.

/// One impl for each row. A `from_unit` row has the debug check of `transform`.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_convert {
    ($generics:tt $($kind:ident |$value:ident: $from:ty| -> $to:ty $body:block)*) => {$(
        $crate::__pga_convert! { @$kind $generics $value $from, $to, $body }
    )*};
    (@from [$($generics:tt)*] $value:ident $from:ty, $to:ty, $body:block) => {
        impl<$($generics)*> From<$from> for $to {
            #[inline]
            fn from($value: $from) -> Self $body
        }
    };
    (@from_unit [$($generics:tt)*] $value:ident $from:ty, $to:ty, $body:block) => {
        impl<$($generics)*> From<$from> for $to {
            #[inline]
            #[track_caller]
            fn from($value: $from) -> Self {
                if cfg!(debug_assertions) {
                    $crate::__private::assert_unit($value);
                }
                $body
            }
        }
    };
    (@try_from [$($generics:tt)*] $value:ident $from:ty, $to:ty, $body:block) => {
        impl<$($generics)*> TryFrom<$from> for $to {
            type Error = Error;

            #[inline]
            fn try_from($value: $from) -> Result<Self, Error> $body
        }
    };
}

/// Directions, positions and points, for types that convert to and from `[T; n]`.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_convert_coords {
    ($generics:tt $t:ty, $vector:ty, $point:ty) => {
        $crate::__pga_convert! { $generics
            from |v: $vector| -> Direction<$t> { Self::from_array(v.into()) }
            from |d: Direction<$t>| -> $vector { d.coords().into() }
            from |p: $point| -> Position<$t> { Self::from_array(p.into()) }
            from |p: Position<$t>| -> $point { p.coords().into() }
            from |p: $point| -> Point<$t> { Position::from_array(p.into()).into() }
            try_from |p: Point<$t>| -> $point { p.try_coords().map(Self::from) }
        }
    };
}

/// Motions and their matrices, for types that convert to and from arrays of rows or of columns.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_convert_matrix {
    ($generics:tt $to:ident $try_from:ident: $($name:ident)* => $matrix:ty) => {$(
        $crate::__pga_convert! { $generics
            from |motion: $name<T>| -> $matrix { motion.$to().into() }
            try_from |matrix: $matrix| -> $name<T> { Self::$try_from(matrix.into()) }
        }
    )*};
}
