//! Areas of triangles, volumes of tetrahedra, and centroids.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_simplices {
    (centroid) => {
        impl<T: Real> Position<T> {
            /// The mean of `positions`. It keeps its digits far from the origin, and over many.
            ///
            /// Not finite if there are none; see `try_centroid`.
            #[doc(alias = "mean", alias = "barycenter")]
            #[inline] #[must_use]
            pub fn centroid(positions: &[Self]) -> Self { centroid::of(positions) }
            /// The mean of `positions`.
            ///
            /// # Errors
            ///
            /// If there are none, one is not finite, or their differences overflow.
            #[inline]
            pub fn try_centroid(positions: &[Self]) -> Result<Self, Error> { centroid::checked(positions) }
        }
    };
    (any) => {
        $crate::__pga_simplices! { triangle_area try_triangle_area (b c) "The area of the triangle `self`, `b`, `c`." }
    };
    (plane) => {
        $crate::__pga_simplices! { signed_triangle_area try_signed_triangle_area (b c)
            "The area of the triangle `self`, `b`, `c`, positive if they run anticlockwise." }
    };
    (space) => {
        $crate::__pga_simplices! { tetrahedron_volume try_tetrahedron_volume (b c d) "The volume of the tetrahedron `self`, `b`, `c`, `d`." }
        $crate::__pga_simplices! { signed_tetrahedron_volume try_signed_tetrahedron_volume (b c d)
            "The volume of the tetrahedron `self`, `b`, `c`, `d`, positive if the first three run anticlockwise as seen from `d`." }
    };
    ($method:ident $checked:ident $corners:tt $summary:literal) => {
        $crate::__pga_simplices! { Point: $method $checked $corners $summary }
        $crate::__pga_simplices! { Position: $method $checked $corners $summary }
    };
    ($name:ident: $method:ident $checked:ident ($($corner:ident)*) $summary:literal) => {
        impl<T: Real> $name<T> {
            #[doc = $summary]
            ///
            /// The points may have any weights. Not finite if one is ideal; see the `try_` form.
            #[inline] #[must_use]
            pub fn $method(self, $($corner: impl Into<Point<T>>),*) -> T {
                simplex::$method::<Space<T>, _>(self.into(), [$($corner.into()),*])
            }
            #[doc = concat!("The checked form of `", stringify!($method), "`.")]
            ///
            /// # Errors
            ///
            /// If a point is ideal or not finite.
            #[inline]
            pub fn $checked(self, $($corner: impl Into<Point<T>>),*) -> Result<T, Error> {
                simplex::checked::<Space<T>, _, _>(simplex::$method::<Space<T>, _>, self, [$($corner.into()),*])
            }
        }
    };
}
