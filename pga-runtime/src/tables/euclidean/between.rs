//! The motion that carries one element onto another.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_between {
    (any $($point:ident)*) => {
        $crate::__pga_relation! {
            /// The motion that carries `a` onto `b`, whatever their weights.
            ///
            /// - Points give a translation, and directions the least turn about the origin.
            /// - Planes, and lines in 2D, give the turn about their meet.
            /// - Lines in space give the screw about their common normal.
            /// - Parallel elements give the shortest translation, and opposite ones a half turn.
            ///
            /// Both are of one type: to pair a `Position` with a `Point`, widen it with `into()`.
            ///
            /// Orientation counts, but for the sign of a point's weight. Where nearly opposite
            /// elements meet very far away, the turn is about a nearer axis, to keep its digits.
            ///
            /// # Errors
            ///
            /// If an element is zero, not finite or ideal. Two ideal points count as directions.
            Motor: between
        }
        $crate::__pga_relation! {
            /// The translation from the point `a` to the point `b`, whatever their weights.
            ///
            /// # Errors
            ///
            /// If a point is zero, not finite or ideal.
            Translator: between
        }
        $($crate::__pga_between! { Translator $point by translation, Motor $point by points })*
        $crate::__pga_between! { Motor Direction by directions }
    };
    (turning $n:tt) => {
        $crate::__pga_relation! {
            /// The least turn from the direction `a` to the direction `b`, whatever their lengths.
            ///
            /// Opposite directions give a half turn.
            ///
            /// # Errors
            ///
            /// If a direction is zero or not finite.
            Rotor: between
        }
        $crate::__pga_between! { Rotor Direction by directions, Motor Vector by hyperplanes }
        impl<T: Float> Motor<T> {
            /// The motion that carries the points `from` onto the points `to`: three in space,
            /// two in the plane.
            ///
            /// If the shapes differ, it still matches the first point, then the direction to the
            /// second, then the half plane of the third. To share the error out, use `fit`.
            ///
            /// # Errors
            ///
            /// If a point is ideal or not finite, or either set is too flat to fix a rotation:
            /// collinear in space, or coincident in the plane.
            #[inline]
            pub fn try_from_point_pairs<P: Into<Point<T>>>(from: [P; $n], to: [P; $n]) -> Result<Self, Error> {
                frame::motor::<Space<T>, _>(from.map(P::into), to.map(P::into))
            }
        }
    };
    ($($motion:ident $element:ident by $function:ident),*) => {$(
        impl<T: Float> Between<$element<T>> for $motion<T> {
            #[inline]
            fn between(a: $element<T>, b: $element<T>) -> Result<Self, Error> {
                between::$function::<Space<T>, _>(a.into(), b.into()).map(Into::into)
            }
        }
    )*};
}
