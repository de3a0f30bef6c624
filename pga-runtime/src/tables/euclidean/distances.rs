//! Distances between points, lines and planes.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_distances {
    (any) => {
        $crate::__pga_distances! { method Point Position }
        $crate::__pga_pairs! { Distance distance by distance::of_points: Point }
        $crate::__pga_pairs! { Distance distance by distance::of_points: Position }
        $crate::__pga_pairs! { Distance distance by distance::of_points: Point Position }
        impl<T: Real> Vector<T> {
            /// The distance of `point`, positive on the side that the normal points to.
            ///
            /// The point may have any weight, and `self` need not be normalised.
            /// Not finite if either is ideal or zero; see `try_signed_distance`.
            #[doc = self::example!(Vector::signed_distance)]
            #[inline] #[must_use]
            pub fn signed_distance(self, point: impl Into<Point<T>>) -> T { roles::HyperplaneOps::signed_distance(self, point) }
            /// The checked form of `signed_distance`.
            ///
            /// # Errors
            ///
            /// If an input is ideal, zero or not finite.
            #[inline]
            pub fn try_signed_distance(self, point: impl Into<Point<T>>) -> Result<T, Error> {
                distance::checked_signed::<Space<T>>(self, point.into())
            }
        }
    };
    (hyperplanes $n:tt) => {
        impl<T: Real> distance::Extent<Space<T>> for Vector<T> {
            type Form = gap::Equation<T, $n>;
            #[inline] fn form(self) -> Self::Form { distance::equation::<Space<T>, _>(self) }
            #[inline] fn distance_to(self, position: Position<T>) -> T { self.signed_distance(position).abs() }
        }
        $crate::__pga_distances! { flat Vector: Vector Vector by distance::of_hyperplanes::<Space<T>, _> }
    };
    (lines $n:tt) => {
        impl<T: Real> distance::Extent<Space<T>> for Line<T> {
            type Form = gap::Span<T, $n, 1>;
            #[inline(always)] fn form(self) -> Self::Form { lines::span::<Space<T>, _>(self) }
            #[inline] fn distance_to(self, position: Position<T>) -> T { distance::to_span(position, self) }
        }
        $crate::__pga_distances! { flat Line: Line Line by distance::of_lines::<Space<T>, _>,
            Line Vector by distance::of_line_and_hyperplane::<Space<T>, _>,
            Vector Line by distance::of_hyperplane_and_line::<Space<T>, _> }
    };
    (planes $n:tt) => {
        impl<T: Real> distance::Extent<Space<T>> for Plane<T> {
            type Form = gap::Span<T, $n, 2>;
            fn form(self) -> Self::Form { distance::plane_span(self) }
            #[inline] fn distance_to(self, position: Position<T>) -> T { distance::to_span(position, self) }
        }
        $crate::__pga_distances! { flat Plane: Plane Plane by distance::of_flats,
            Plane Line by distance::of_flats, Line Plane by distance::of_flats,
            Plane Vector by distance::of_flats, Vector Plane by distance::of_flats }
    };
    (method $($name:ident)*) => {$(
        $crate::__pga_relation! {
            /// The least distance to a point, line or plane. Any weights will do.
            ///
            /// It is 0 if the two cross. Lines and planes count as parallel up to an angle of
            /// about 6e-6 in `f32` and 2e-12 in `f64`; `distance_with_tolerance` takes your own.
            /// Not finite if either is ideal or zero; see `try_distance`.
            $name: Distance distance try_distance by distance::checked
        }
    )*};
    (flat $name:ident: $($left:ident $right:ident by $function:path),*) => {
        $crate::__pga_distances! { method $name }
        impl<T: Real> $name<T> {
            /// The same as `distance`, but lines and planes also count as parallel up to `angle` radians.
            ///
            /// The gap between them is then measured where they pass the origin. Not finite if
            /// either is ideal or zero, or `angle` is negative; see `try_distance_with_tolerance`.
            #[inline] #[must_use]
            pub fn distance_with_tolerance<R>(self, other: R, angle: T) -> T where Self: Distance<R, Output = T> {
                distance::with_tolerance(self, other, angle)
            }
            /// The same as `distance_with_tolerance`, where that is finite.
            ///
            /// # Errors
            ///
            /// If an input is ideal, zero or not finite, or `angle` is negative.
            #[inline]
            pub fn try_distance_with_tolerance<R: Element<N, Scalar = T>, const N: usize>(self, other: R, angle: T) -> Result<T, Error>
            where Self: Distance<R, Output = T> { distance::checked_with_tolerance(self, other, angle) }
        }
        $crate::__pga_pairs! { Distance distance by distance::to_flat: Point $name, Position $name }
        $(impl<T: Real> Distance<$right<T>> for $left<T> {
            type Output = T;
            #[inline] fn distance(self, other: $right<T>) -> T { $function(self, other, None) }
            #[inline]
            fn distance_with_tolerance(self, other: $right<T>, angle: T) -> T { $function(self, other, Some(angle)) }
        })*
    };
}
