//! Distances between points, lines and planes.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_distances {
    (1) => {
        $crate::__pga_distances! { @shared 1: }
    };
    (2) => {
        $crate::__pga_distances! { @shared 2: Vector }
        $crate::__pga_distances! { @hyperplanes 2 }
    };
    (3) => {
        $crate::__pga_distances! { @shared 3: Vector Line }
        $crate::__pga_distances! { @hyperplanes 3 }
        $crate::__pga_distances! { @span Line }
    };
    ($n:tt) => {
        $crate::__pga_distances! { @shared $n: Vector Line Plane }
        $crate::__pga_distances! { @hyperplanes $n }
        $crate::__pga_distances! { @span Line }
        $crate::__pga_distances! { @span Plane }
        $crate::__pga_distances! { @flats Plane as_span Line as_span }
        $crate::__pga_distances! { @flats Line as_span Plane as_span }

        impl<T: Real> Plane<T> {
            fn as_span(self) -> $crate::__private::geometry::flat::Span<T, $n, 2> {
                let anchor = Position::ORIGIN.project_onto(self).to_array();
                let project = |v| Direction::from_array(v).project_onto(self).to_array();
                $crate::__private::geometry::flat::Span::plane(anchor, project)
            }
        }
    };
    (@shared $n:tt: $($flat:ident)*) => {
        $crate::__pga_relation! {
            /// The least distance to a point, line or plane. Any weights will do.
            ///
            /// It is 0 if the two cross. Lines and planes count as parallel up to an angle of
            /// about 6e-6 in `f32` and 2e-12 in `f64`; `distance_with_tolerance` takes your own.
            /// Not finite if either is ideal or zero; see `try_distance`.
            distance: Point Position $($flat)*
        }
        $(impl<T: Real> $flat<T> {
            /// The same as `distance`, but lines and planes also count as parallel up to `angle` radians.
            ///
            /// The gap between them is then measured where they pass the origin. Not finite if
            /// either is ideal or zero, or `angle` is negative; see `try_distance_with_tolerance`.
            #[inline]
            #[must_use]
            pub fn distance_with_tolerance<R>(self, other: R, angle: T) -> T
            where
                Self: $crate::Distance<R, Output = T>,
            {
                let distance = $crate::Distance::distance_with_tolerance(self, other, angle);
                T::select(T::ZERO.at_most(angle), distance, T::from_f64(f64::NAN))
            }

            /// The same as `distance_with_tolerance`, where that is finite.
            ///
            /// # Errors
            ///
            /// If an input is ideal, zero or not finite, or `angle` is negative.
            pub fn try_distance_with_tolerance<R: Element<N, Scalar = T>, const N: usize>(self, other: R, angle: T) -> Result<T, Error>
            where
                Self: $crate::Distance<R, Output = T>,
            {
                $crate::__private::geometry::check::distance_with_tolerance(self, other, angle)
            }
        })*
        $crate::__pga_symmetric! { Distance distance: Position |a, b| { (a - b).length() } }
        $crate::__pga_symmetric! { Distance distance: Point |a, b| { (a.to_position() - b.to_position()).length() } }
        $crate::__pga_symmetric! { Distance distance: Point Position |a, b| { (a.to_position() - b).length() } }
        $($crate::__pga_symmetric! { Distance distance: Point $flat |a, b| { a.to_position().distance(b) } })*

        impl<T: Real> Vector<T> {
            /// The distance of `point`, positive on the side that the normal points to.
            ///
            /// The point may have any weight, and `self` need not be normalised.
            /// Not finite if either is ideal or zero; see `try_signed_distance`.
            #[inline]
            #[must_use]
            pub fn signed_distance(self, point: impl Into<Point<T>>) -> T {
                let (mirror, squared) = $crate::__private::range::weighed(self, Self::norm_squared);
                let place = Direction::from_array(point.into().to_position().to_array());
                (mirror.normal().dot(place) + mirror.e0) / squared.sqrt()
            }

            $crate::__pga_checked! {
                try_signed_distance signed_distance(point: impl Into<Point<T>> => Point) -> T,
                number "If an input is ideal, zero or not finite."
            }
        }
    };
    (@hyperplanes $n:tt) => {
        impl<T: Real> Vector<T> {
            #[inline]
            fn as_equation(self) -> $crate::__private::geometry::flat::Equation<T, $n> {
                $crate::__private::geometry::flat::Equation::new(self.normal().to_array(), self.e0)
            }
        }
        $crate::__pga_symmetric! { Distance distance: Position Vector |a, b| { b.signed_distance(a).abs() } }
        $crate::__pga_distances! { @flats Vector as_equation Vector as_equation }
    };
    (@span $name:ident) => {
        $crate::__pga_symmetric! { Distance distance: Position $name |a, b| {
            let (b, squared) = $crate::__private::range::weighed(b, $name::norm_squared);
            (a & b).norm() / squared.sqrt()
        } }
        $crate::__pga_distances! { @flats $name as_span $name as_span }
        $crate::__pga_distances! { @flats $name as_span Vector as_equation }
        $crate::__pga_distances! { @flats Vector as_equation $name as_span }
    };
    (@flats $left:ident $as_left:ident $right:ident $as_right:ident) => {
        impl<T: Real> $crate::Distance<$right<T>> for $left<T> {
            type Output = T;
            #[inline]
            fn distance(self, other: $right<T>) -> T {
                $crate::__private::geometry::flat::Gap::gap(self.$as_left(), other.$as_right(), T::ZERO)
            }
            #[inline]
            fn distance_with_tolerance(self, other: $right<T>, angle: T) -> T {
                use $crate::__private::geometry::flat::{Gap, allowed_sine};
                Gap::gap(self.$as_left(), other.$as_right(), allowed_sine(angle))
            }
        }
    };
}
