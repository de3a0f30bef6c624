//! Areas of triangles and volumes of tetrahedra.
//!
//! They are measured from one corner, since a join of distant points cancels badly.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_simplices {
    (1) => {};
    (2) => {
        $crate::__pga_simplices! { @triangle }
        $crate::__pga_simplices! { @measure
            /// The area of the triangle `self`, `b`, `c`, positive if they run anticlockwise.
            signed_triangle_area try_signed_triangle_area |b, c| { b.perp_dot(c) * T::from_f64(0.5) }
        }
    };
    (3) => {
        $crate::__pga_simplices! { @triangle }
        $crate::__pga_simplices! { @measure
            /// The volume of the tetrahedron `self`, `b`, `c`, `d`.
            tetrahedron_volume try_tetrahedron_volume |b, c, d| { b.cross(c).dot(d).abs() / T::from_f64(6.0) }
        }
        $crate::__pga_simplices! { @measure
            /// The volume of the tetrahedron `self`, `b`, `c`, `d`, positive if the first three
            /// run anticlockwise as seen from `d`.
            signed_tetrahedron_volume try_signed_tetrahedron_volume |b, c, d| { b.cross(c).dot(d) / T::from_f64(6.0) }
        }
    };
    ($n:tt) => {
        $crate::__pga_simplices! { @triangle }
    };
    (@triangle) => {
        $crate::__pga_simplices! { @measure
            /// The area of the triangle `self`, `b`, `c`.
            triangle_area try_triangle_area |b, c| {
                $crate::__private::geometry::vector::area(b.to_array(), c.to_array()) * T::from_f64(0.5)
            }
        }
    };
    (@measure $($measure:tt)*) => {
        $crate::__pga_simplices! { @on Point $($measure)* }
        $crate::__pga_simplices! { @on Position $($measure)* }
    };
    // In the body, each corner's name stands for the edge from `self` to it.
    (@on $name:ident $(#[$doc:meta])* $method:ident $checked:ident |$($corner:ident),*| $body:block) => {
        impl<T: Real> $name<T> {
            $(#[$doc])*
            ///
            /// The points may have any weights. Not finite if one is ideal; see the `try_` form.
            #[inline]
            #[must_use]
            pub fn $method(self, $($corner: impl Into<Point<T>>),*) -> T {
                let start = self.as_target();
                $(let $corner = $corner.into().to_position() - start;)*
                $body
            }

            $crate::__pga_checked! {
                $checked $method($($corner: impl Into<Point<T>> => Point),*) -> T,
                number "If a point is ideal or not finite."
            }
        }
    };
}
