//! Lines and planes through given points: joins, parallels and perpendiculars.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_constructions {
    (1) => {
        $crate::__pga_constructions! { @ideal Point Position Direction }
    };
    (2) => {
        $crate::__pga_constructions! { @shared }
    };
    (3) => {
        $crate::__pga_constructions! { @shared }
        $crate::__pga_constructions! { @space perpendicular_plane_through try_perpendicular_plane_through }

        impl<T: Real> Plane<T> {
            /// The plane through three points of any weights. Its normal is `(b - a) × (c - a)`.
            ///
            /// For points of weight 1 it is `a & b & c`, but it stays accurate far from the
            /// origin. It is zero for collinear points; see `try_from_points`.
            #[inline]
            #[must_use]
            pub fn from_points(a: impl Into<Point<T>>, b: impl Into<Point<T>>, c: impl Into<Point<T>>) -> Self {
                let a = a.into().to_position();
                let (ab, ac) = (b.into().to_position() - a, c.into().to_position() - a);
                Self::from_point_normal(a, $crate::__private::geometry::vector::normal(ab.coords(), ac.coords()))
            }

            /// The checked form of `from_points`.
            ///
            /// # Errors
            ///
            /// If the points are collinear, exactly (`Degenerate`) or but for rounding
            /// (`Collinear`), or one is ideal or not finite.
            pub fn try_from_points(a: impl Into<Point<T>>, b: impl Into<Point<T>>, c: impl Into<Point<T>>) -> Result<Self, Error> {
                use $crate::__private::{arrays::largest, geometry::{check, degenerate}};
                let a = a.into().checked_position("the argument `a`")?;
                let b = b.into().checked_position("the argument `b`")?;
                let c = c.into().checked_position("the argument `c`")?;
                let corners = [a.coords(), b.coords(), c.coords()];
                degenerate::require_triangle(corners)?;
                check::flat(Self::from_points(a, b, c), largest(corners.as_flattened()))
            }

            /// The plane through `line` at right angles to `self`. Its normal is the cross
            /// product of that of `self`, made unit, with the line's direction.
            ///
            /// It is zero if the line is perpendicular to `self`, since every plane through
            /// it would do; see `try_perpendicular_plane_through`.
            #[inline]
            #[must_use]
            pub fn perpendicular_plane_through(self, line: Line<T>) -> Self {
                use $crate::__private::geometry::vector::{is_thin, normal};
                let mirror = $crate::__private::range::unit_weight(self, Self::norm_squared);
                let (plane, ahead) = (line | mirror, line.direction());
                let is_thin = is_thin(plane.normal().coords(), mirror.normal().dot(ahead));
                if !is_thin.any() {
                    return plane;
                }
                let anchor = Position::ORIGIN.project_onto(line);
                let careful = Self::from_point_normal(anchor, normal(mirror.normal().coords(), ahead.coords()));
                Self::from_array($crate::__private::arrays::select(is_thin, careful.to_array(), plane.to_array()))
            }

            /// The checked form of `perpendicular_plane_through`.
            ///
            /// # Errors
            ///
            /// If the line is perpendicular to `self` but for rounding, or an input is ideal, zero
            /// or not finite.
            pub fn try_perpendicular_plane_through(self, line: Line<T>) -> Result<Self, Error> {
                use $crate::__private::geometry::{check, degenerate};
                check::input(self, "the element")?;
                check::input(line, "the argument `line`")?;
                degenerate::require_crossing(self.normal().coords(), line.direction().coords(), "the line is perpendicular to the plane")?;
                check::flat(self.perpendicular_plane_through(line), T::ONE)
            }
        }
    };
    ($n:tt) => {
        $crate::__pga_constructions! { @shared }
        $crate::__pga_constructions! { @space perpendicular_hyperplane_through try_perpendicular_hyperplane_through }
        $crate::__pga_constructions! { @span Plane }
    };
    (@shared) => {
        $crate::__pga_constructions! { @ideal Point Position Direction }
        $crate::__pga_constructions! { @flat Vector }

        impl<T: Real> Point<T> {
            fn checked_position(self, what: &'static str) -> Result<Position<T>, Error> {
                $crate::__private::geometry::check::input(self, what)?;
                self.try_to_position()
            }
        }

        impl<T: Real> Line<T> {
            /// The line from `a` to `b`, points of any weights. Its direction is `b - a`.
            ///
            /// For points of weight 1 it is `a & b`, but it stays accurate far from the origin.
            /// It is zero if they coincide; see `try_from_points`.
            #[inline]
            #[must_use]
            pub fn from_points(a: impl Into<Point<T>>, b: impl Into<Point<T>>) -> Self {
                let a = a.into().to_position();
                a & (b.into().to_position() - a)
            }

            /// The checked form of `from_points`.
            ///
            /// # Errors
            ///
            /// If the points coincide but for rounding, or one is ideal or not finite.
            pub fn try_from_points(a: impl Into<Point<T>>, b: impl Into<Point<T>>) -> Result<Self, Error> {
                use $crate::__private::{arrays::largest, geometry::{check, degenerate}};
                let a = a.into().checked_position("the argument `a`")?;
                let b = b.into().checked_position("the argument `b`")?;
                degenerate::require_step(a.coords(), (b - a).coords(), "the points coincide, so they span no line")?;
                check::flat(Self::from_points(a, b), largest([a.coords(), b.coords()].as_flattened()))
            }

            /// The line through `point`, of any weight, with this `direction`.
            ///
            /// Not finite for an ideal point; see `try_from_point_direction`.
            #[inline]
            #[must_use]
            pub fn from_point_direction(point: impl Into<Point<T>>, direction: impl Into<Direction<T>>) -> Self {
                point.into().to_position() & direction.into()
            }

            $crate::__pga_checked! {
                Self::try_from_point_direction from_point_direction(point: Point, direction: Direction)
                "If the point is ideal, or an input is zero or not finite."
            }
        }

        impl<T: Real> Vector<T> {
            /// The one through `point`, of any weight, with this `normal`.
            ///
            /// Not finite for an ideal point; see `try_from_point_normal`.
            #[inline]
            #[must_use]
            pub fn from_point_normal(point: impl Into<Point<T>>, normal: impl Into<Direction<T>>) -> Self {
                use $crate::__private::geometry::vector::{dot, with_leading};
                let normal = normal.into().to_array();
                let e0 = -dot(normal, point.into().coords());
                Self::from_array(with_leading(Self { e0, ..Self::ZERO }.to_array(), normal))
            }

            $crate::__pga_checked! {
                Self::try_from_point_normal from_point_normal(point: Point, normal: Direction)
                "If the point is ideal, or an input is zero or not finite."
            }

            /// The line through `point`, of any weight, whose direction is the normal of `self`.
            ///
            /// Not finite for an ideal point; see `try_perpendicular_line_through`.
            #[inline]
            #[must_use]
            pub fn perpendicular_line_through(self, point: impl Into<Point<T>>) -> Line<T> {
                Line::from_point_direction(point, self.normal())
            }

            $crate::__pga_checked! {
                try_perpendicular_line_through perpendicular_line_through(point: impl Into<Point<T>> => Point) -> Line<T>,
                element "If an input is ideal, zero or not finite."
            }
        }
    };
    (@space $method:ident $checked:ident) => {
        $crate::__pga_constructions! { @ideal IdealLine }
        $crate::__pga_constructions! { @span Line }

        impl<T: Real> Line<T> {
            /// The one through `point`, of any weight, whose normal is this line's direction.
            ///
            /// Not finite for an ideal point; see the `try_` form.
            #[inline]
            #[must_use]
            pub fn $method(self, point: impl Into<Point<T>>) -> Vector<T> {
                Vector::from_point_normal(point, self.direction())
            }

            $crate::__pga_checked! {
                $checked $method(point: impl Into<Point<T>> => Point) -> Vector<T>,
                element "If an input is ideal, zero or not finite."
            }
        }
    };
    (@span $name:ident) => {
        $crate::__pga_constructions! { @flat $name }

        impl<T: Real> $name<T> {
            /// The line that runs from `point` to the nearest point of `self`. Any weights will do.
            ///
            /// Its norm is the distance, so it is zero for a point on `self`, where there are
            /// many perpendiculars; see `try_perpendicular_line_through`.
            #[inline]
            #[must_use]
            pub fn perpendicular_line_through(self, point: impl Into<Point<T>>) -> Line<T> {
                let point = point.into().to_position();
                point & -point.reject_from(self)
            }

            /// The checked form of `perpendicular_line_through`.
            ///
            /// # Errors
            ///
            /// If the point lies on `self` but for rounding, or an input is ideal, zero or not finite.
            pub fn try_perpendicular_line_through(self, point: impl Into<Point<T>>) -> Result<Line<T>, Error> {
                use $crate::__private::geometry::{check, degenerate};
                check::input(self, "the element")?;
                let point = point.into().checked_position("the argument `point`")?;
                let line = self.perpendicular_line_through(point);
                let why = "the point lies on the element, so the perpendicular is not unique";
                degenerate::require_step(point.coords(), line.direction().coords(), why)?;
                check::element(line)
            }
        }
    };
    (@flat $name:ident) => {
        $crate::__pga_constructions! { @ideal $name }

        impl<T: Real> $name<T> {
            /// The parallel through `point`, of any weight, with the orientation and norm of `self`.
            ///
            /// Not finite for an ideal point; see `try_parallel_through`.
            #[inline]
            #[must_use]
            pub fn parallel_through(self, point: impl Into<Point<T>>) -> Self {
                self.project_onto(point.into().to_position())
            }

            $crate::__pga_checked! {
                try_parallel_through parallel_through(point: impl Into<Point<T>> => Point) -> Self,
                element "If an input is ideal, zero or not finite."
            }
        }
    };
    (@ideal $($name:ident)*) => {$(
        impl<T: Real> $name<T> {
            /// Whether its norm is exactly 0, so that it has no finite place.
            ///
            /// That holds where parallels meet, and for zero. There is no tolerance, since a
            /// small weight only means far away; to allow for rounding, test the `angle`.
            #[inline]
            #[must_use]
            pub fn is_ideal(self) -> bool {
                self.norm().at_most(T::ZERO).all()
            }
        }
    )*};
}
