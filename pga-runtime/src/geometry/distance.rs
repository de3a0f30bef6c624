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
        $crate::__pga_symmetric! { Distance distance: Plane Line |a, b| {
            $crate::__private::geometry::flat::Gap::gap(a.as_span(), b.as_span())
        } }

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
            /// It is 0 if the two cross. Lines and planes that are parallel but for rounding
            /// count as parallel. Not finite if either is ideal or zero; see `try_distance`.
            distance: Point Position $($flat)*
        }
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
                let mirror = $crate::__private::geometry::vector::moderate_weight(self, self.norm_squared());
                let place = Direction::from_array(point.into().to_position().to_array());
                (mirror.normal().dot(place) + mirror.e0) / mirror.norm_squared().sqrt()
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
        $crate::__pga_symmetric! { Distance distance: Vector |a, b| {
            $crate::__private::geometry::flat::Gap::gap(a.as_equation(), b.as_equation())
        } }
    };
    (@span $name:ident) => {
        $crate::__pga_symmetric! { Distance distance: Position $name |a, b| {
            let b = b.as_target();
            (a & b).norm() / b.norm_squared().sqrt()
        } }
        $crate::__pga_symmetric! { Distance distance: $name Vector |a, b| {
            $crate::__private::geometry::flat::Gap::gap(a.as_span(), b.as_equation())
        } }
        $crate::__pga_symmetric! { Distance distance: $name |a, b| {
            $crate::__private::geometry::flat::Gap::gap(a.as_span(), b.as_span())
        } }
    };
}
