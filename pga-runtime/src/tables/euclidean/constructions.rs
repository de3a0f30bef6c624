//! Lines and planes through given points: joins, parallels and perpendiculars.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_constructions {
    (ideal $($name:ident)*) => {$(
        impl<T: Real> $name<T> {
            /// Whether its norm is exactly 0, so that it has no finite place.
            ///
            /// That holds where parallels meet, and for zero. There is no tolerance, since a
            /// small weight only means far away; to allow for rounding, test the `angle`.
            #[inline] #[must_use]
            pub fn is_ideal(self) -> bool { Mask::all(weighted::Weighted::has_no_weight(self)) }
        }
    )*};
    (hyperplanes) => {
        $crate::__pga_constructions! { flat Vector }
        impl<T: Real> Line<T> {
            /// The line from `a` to `b`, points of any weights. Its direction is `b - a`.
            ///
            /// For points of weight 1 it is `a & b`, but it stays accurate far from the origin.
            /// It is zero if they coincide; see `try_from_points`.
            #[inline] #[must_use]
            pub fn from_points(a: impl Into<Point<T>>, b: impl Into<Point<T>>) -> Self { roles::LineOps::from_points(a, b) }
            /// The checked form of `from_points`.
            ///
            /// # Errors
            ///
            /// If the points coincide but for rounding, or one is ideal or not finite.
            #[inline]
            pub fn try_from_points(a: impl Into<Point<T>>, b: impl Into<Point<T>>) -> Result<Self, Error> {
                constructions::checked_line::<Space<T>, _>(a.into(), b.into())
            }
            /// The line through `point`, of any weight, with this `direction`.
            ///
            /// Not finite for an ideal point; see `try_from_point_direction`.
            #[inline] #[must_use]
            pub fn from_point_direction(point: impl Into<Point<T>>, direction: impl Into<Direction<T>>) -> Self {
                roles::LineOps::from_point_direction(point, direction)
            }
            /// The checked form of `from_point_direction`.
            ///
            /// # Errors
            ///
            /// If the point is ideal, or an input is zero or not finite.
            #[inline]
            pub fn try_from_point_direction(point: impl Into<Point<T>>, direction: impl Into<Direction<T>>) -> Result<Self, Error> {
                constructions::checked_line_along::<Space<T>>(point.into(), direction.into())
            }
        }
        impl<T: Real> Vector<T> {
            /// The one through `point`, of any weight, with this `normal`.
            ///
            /// Not finite for an ideal point; see `try_from_point_normal`.
            #[inline] #[must_use]
            pub fn from_point_normal(point: impl Into<Point<T>>, normal: impl Into<Direction<T>>) -> Self {
                roles::HyperplaneOps::from_point_normal(point, normal)
            }
            /// The checked form of `from_point_normal`.
            ///
            /// # Errors
            ///
            /// If the point is ideal, or an input is zero or not finite.
            #[inline]
            pub fn try_from_point_normal(point: impl Into<Point<T>>, normal: impl Into<Direction<T>>) -> Result<Self, Error> {
                constructions::checked_hyperplane::<Space<T>>(point.into(), normal.into())
            }
            /// The line through `point`, of any weight, whose direction is the normal of `self`.
            ///
            /// Not finite for an ideal point; see `try_perpendicular_line_through`.
            #[inline] #[must_use]
            pub fn perpendicular_line_through(self, point: impl Into<Point<T>>) -> Line<T> {
                Line::from_point_direction(point, self.normal())
            }
            /// The checked form of `perpendicular_line_through`.
            ///
            /// # Errors
            ///
            /// If an input is ideal, zero or not finite.
            #[inline]
            pub fn try_perpendicular_line_through(self, point: impl Into<Point<T>>) -> Result<Line<T>, Error> {
                constructions::checked_normal_line::<Space<T>>(self, point.into())
            }
        }
    };
    (lines $method:ident $checked:ident) => {
        $crate::__pga_constructions! { ideal IdealLine }
        $crate::__pga_constructions! { span Line }
        impl<T: Real> Line<T> {
            /// The one through `point`, of any weight, whose normal is this line's direction.
            ///
            /// Not finite for an ideal point; see the `try_` form.
            #[inline] #[must_use]
            pub fn $method(self, point: impl Into<Point<T>>) -> Vector<T> { Vector::from_point_normal(point, self.direction()) }
            #[doc = concat!("The checked form of `", stringify!($method), "`.")]
            ///
            /// # Errors
            ///
            /// If an input is ideal, zero or not finite.
            #[inline]
            pub fn $checked(self, point: impl Into<Point<T>>) -> Result<Vector<T>, Error> {
                constructions::checked_cross_section::<Space<T>>(self, point.into())
            }
        }
    };
    (space) => {
        impl<T: Real> Plane<T> {
            /// The plane through three points of any weights. Its normal is `(b - a) × (c - a)`.
            ///
            /// For points of weight 1 it is `a & b & c`, but it stays accurate far from the
            /// origin. It is zero for collinear points; see `try_from_points`.
            #[inline] #[must_use]
            pub fn from_points(a: impl Into<Point<T>>, b: impl Into<Point<T>>, c: impl Into<Point<T>>) -> Self {
                constructions::plane::<Space<T>>(a.into(), b.into(), c.into())
            }
            /// The checked form of `from_points`.
            ///
            /// # Errors
            ///
            /// If the points are collinear, exactly (`Degenerate`) or but for rounding
            /// (`Collinear`), or one is ideal or not finite.
            #[inline]
            pub fn try_from_points(a: impl Into<Point<T>>, b: impl Into<Point<T>>, c: impl Into<Point<T>>) -> Result<Self, Error> {
                constructions::checked_plane::<Space<T>>(a.into(), b.into(), c.into())
            }
            /// The plane through `line` at right angles to `self`. Its normal is the cross
            /// product of that of `self`, made unit, with the line's direction.
            ///
            /// It is zero if the line is perpendicular to `self`, since every plane through
            /// it would do; see `try_perpendicular_plane_through`.
            #[inline] #[must_use]
            pub fn perpendicular_plane_through(self, line: Line<T>) -> Self {
                constructions::plane_across::<Space<T>>(self, line)
            }
            /// The checked form of `perpendicular_plane_through`.
            ///
            /// # Errors
            ///
            /// If the line is perpendicular to `self` but for rounding, or an input is ideal, zero
            /// or not finite.
            #[inline]
            pub fn try_perpendicular_plane_through(self, line: Line<T>) -> Result<Self, Error> {
                constructions::checked_plane_across::<Space<T>>(self, line)
            }
        }
    };
    (span $name:ident) => {
        $crate::__pga_constructions! { flat $name }
        impl<T: Real> $name<T> {
            /// The line that runs from `point` to the nearest point of `self`. Any weights will do.
            ///
            /// Its norm is the distance, so it is zero for a point on `self`, where there are
            /// many perpendiculars; see `try_perpendicular_line_through`.
            #[inline] #[must_use]
            pub fn perpendicular_line_through(self, point: impl Into<Point<T>>) -> Line<T> {
                constructions::perpendicular(self, point.into())
            }
            /// The checked form of `perpendicular_line_through`.
            ///
            /// # Errors
            ///
            /// If the point lies on `self` but for rounding, or an input is ideal, zero or not finite.
            #[inline]
            pub fn try_perpendicular_line_through(self, point: impl Into<Point<T>>) -> Result<Line<T>, Error> {
                constructions::checked_perpendicular(self, point.into())
            }
        }
    };
    (flat $name:ident) => {
        $crate::__pga_constructions! { ideal $name }
        impl<T: Real> $name<T> {
            /// The parallel through `point`, of any weight, with the orientation and norm of `self`.
            ///
            /// Not finite for an ideal point; see `try_parallel_through`.
            #[inline] #[must_use]
            pub fn parallel_through(self, point: impl Into<Point<T>>) -> Self { projection::onto_point(self, point.into()) }
            /// The checked form of `parallel_through`.
            ///
            /// # Errors
            ///
            /// If an input is ideal, zero or not finite.
            #[inline]
            pub fn try_parallel_through(self, point: impl Into<Point<T>>) -> Result<Self, Error> {
                constructions::checked_parallel::<Space<T>, _>(self, point.into())
            }
        }
    };
}
