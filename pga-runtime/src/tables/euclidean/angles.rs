//! Angles between directions, lines and planes.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_angles {
    (any $n:tt) => {
        impl<T: Real> angle::Bearing<Space<T>, $n> for Direction<T> {
            #[inline] fn bearing(self) -> [T; $n] { self.coords() }
        }
        impl<T: Real> angle::Bearing<Space<T>, $n> for Point<T> {
            #[inline] fn bearing(self) -> [T; $n] { angle::of_point::<Space<T>, _>(self) }
        }
        $crate::__pga_angles! { alike Direction Point }
        $crate::__pga_pairs! { Angle angle by angle::between: Point Direction }
    };
    (hyperplanes $n:tt) => {
        impl<T: Real> angle::Bearing<Space<T>, $n> for Vector<T> {
            #[inline] fn bearing(self) -> [T; $n] { self.normal().coords() }
        }
        $crate::__pga_angles! { alike Vector }
        $crate::__pga_pairs! { Angle angle by angle::against_hyperplane: Direction Vector, Point Vector }
        impl<T: Real> Vector<T> {
            /// The angle of `direction` against `self`, from -π/2 to π/2, positive on the side
            /// that the normal points to.
            ///
            /// Not finite if `self` is ideal, or for zero; see `try_signed_angle`.
            #[inline] #[must_use]
            pub fn signed_angle(self, direction: impl Into<Direction<T>>) -> T { angle::elevation(direction.into(), self) }
            /// The checked form of `signed_angle`.
            ///
            /// # Errors
            ///
            /// If `self` is ideal, or an input is zero or not finite.
            #[inline]
            pub fn try_signed_angle(self, direction: impl Into<Direction<T>>) -> Result<T, Error> {
                angle::checked_elevation::<Space<T>, _>(direction.into(), self)
            }
        }
    };
    (lines $n:tt) => {
        impl<T: Real> angle::Bearing<Space<T>, $n> for Line<T> {
            #[inline] fn bearing(self) -> [T; $n] { self.direction().coords() }
        }
        $crate::__pga_angles! { alike Line }
        $crate::__pga_pairs! { Angle angle by angle::between: Line Direction, Line Point }
        $crate::__pga_pairs! { Angle angle by angle::against_hyperplane: Line Vector }
    };
    (planes) => {
        $crate::__pga_angles! { method Plane }
        $crate::__pga_pairs! { Angle angle by angle::against_plane: Direction Plane, Point Plane, Line Plane }
    };
    (plane $($name:ident)*) => {$(
        impl<T: Real> $name<T> {
            /// The anticlockwise turn from `self` to `other`, from -π to π. `angle` is its size.
            ///
            /// Not finite for an ideal line, or for zero; see `try_angle_to`.
            #[inline] #[must_use]
            pub fn angle_to(self, other: Self) -> T { angle::turn(self, other) }
            /// The checked form of `angle_to`.
            ///
            /// # Errors
            ///
            /// If an input is an ideal line, zero or not finite.
            #[inline]
            pub fn try_angle_to(self, other: Self) -> Result<T, Error> { angle::checked_turn(self, other) }
        }
    )*};
    (alike $($name:ident)*) => {$(
        $crate::__pga_angles! { method $name }
        $crate::__pga_pairs! { Angle angle by angle::between: $name }
    )*};
    (method $name:ident) => {
        $crate::__pga_relation! {
            /// The angle in radians to a direction, line or plane. Weights may have any size.
            ///
            /// It runs from 0 to π between two of a kind, and between a direction and a line in
            /// space, so a negative weight turns an element round. Against a plane, a line or a
            /// direction gives 0 to π/2, as does a direction against a 2D line.
            ///
            /// A `Point` must be ideal, and so a direction. Not finite if it is not, or if a line
            /// or plane is ideal, or for zero; see `try_angle`.
            $name: Angle angle try_angle by angle::checked
        }
    };
}
