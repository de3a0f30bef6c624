//! Angles between directions, lines and planes.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_angles {
    (1) => {
        $crate::__pga_angles! { @shared 1: }
    };
    (2) => {
        $crate::__pga_angles! { @shared 2: Vector }
        $crate::__pga_angles! { @hyperplanes Direction Point }
        $crate::__pga_angles! { @turn Direction }
        $crate::__pga_angles! { @turn Line }
    };
    (3) => {
        $crate::__pga_angles! { @shared 3: Vector Line }
        $crate::__pga_angles! { @lines 3 }
    };
    ($n:tt) => {
        $crate::__pga_angles! { @shared $n: Vector Line Plane }
        $crate::__pga_angles! { @lines $n }
        $crate::__pga_angles! { @planes Direction Point Line }
    };
    (@shared $n:tt: $($flat:ident)*) => {
        $crate::__pga_relation! {
            /// The angle in radians to a direction, line or plane. Weights may have any size.
            ///
            /// It runs from 0 to π between two of a kind, and between a direction and a line in
            /// space, so a negative weight turns an element round. Against a plane, a line or a
            /// direction gives 0 to π/2, as does a direction against a 2D line.
            ///
            /// A `Point` must be ideal, and so a direction. Not finite if it is not, or if a line
            /// or plane is ideal, or for zero; see `try_angle`.
            angle: Direction Point $($flat)*
        }

        impl<T: Real> Direction<T> {
            #[inline]
            fn bearing(self) -> [T; $n] {
                self.to_array()
            }
        }

        impl<T: Real> Point<T> {
            #[inline]
            fn bearing(self) -> [T; $n] {
                let is_ideal = self.weight().abs().at_most(T::ZERO);
                $crate::__private::arrays::select(is_ideal, self.direction_part().to_array(), [T::ZERO; $n])
            }
        }
        $crate::__pga_angles! { @alike Direction }
        $crate::__pga_angles! { @alike Point }
        $crate::__pga_angles! { @alike Point Direction }
    };
    (@lines $n:tt) => {
        impl<T: Real> Line<T> {
            #[inline]
            fn bearing(self) -> [T; $n] {
                self.direction().to_array()
            }
        }
        $crate::__pga_angles! { @alike Line }
        $crate::__pga_angles! { @alike Line Direction }
        $crate::__pga_angles! { @alike Line Point }
        $crate::__pga_angles! { @hyperplanes Direction Point Line }
    };
    (@alike $($name:ident)*) => {
        $crate::__pga_symmetric! { Angle angle: $($name)* |a, b| {
            $crate::__private::geometry::vector::angle(a.bearing(), b.bearing())
        } }
    };
    (@hyperplanes $($name:ident)*) => {
        $crate::__pga_symmetric! { Angle angle: Vector |a, b| {
            $crate::__private::geometry::vector::angle(a.normal().to_array(), b.normal().to_array())
        } }
        $($crate::__pga_symmetric! { Angle angle: $name Vector |a, b| {
            $crate::__private::geometry::vector::elevation(a.bearing(), b.normal().to_array()).abs()
        } })*

        impl<T: Real> Vector<T> {
            /// The angle of `direction` against `self`, from -π/2 to π/2, positive on the side
            /// that the normal points to.
            ///
            /// Not finite if `self` is ideal, or for zero; see `try_signed_angle`.
            #[inline]
            #[must_use]
            pub fn signed_angle(self, direction: impl Into<Direction<T>>) -> T {
                $crate::__private::geometry::vector::elevation(direction.into().to_array(), self.normal().to_array())
            }

            $crate::__pga_checked! {
                try_signed_angle signed_angle(direction: impl Into<Direction<T>> => Direction) -> T,
                number "If `self` is ideal, or an input is zero or not finite."
            }
        }
    };
    (@planes $($name:ident)*) => {$(
        $crate::__pga_symmetric! { Angle angle: $name Plane |a, b| {
            let a = Direction::from_array($crate::__private::range::moderate(a.bearing()));
            a.reject_from(b).length().atan2(a.project_onto(b).length())
        } }
    )*};
    (@turn $name:ident) => {
        impl<T: Real> $name<T> {
            /// The anticlockwise turn from `self` to `other`, from -π to π. `angle` is its size.
            ///
            /// Not finite for an ideal line, or for zero; see `try_angle_to`.
            #[inline]
            #[must_use]
            pub fn angle_to(self, other: Self) -> T {
                use $crate::__private::{arrays::resized, geometry::vector::turn};
                turn(resized(self.to_array()), resized(other.to_array()))
            }

            $crate::__pga_checked! {
                try_angle_to angle_to(other: Self => $name) -> T,
                number "If an input is an ideal line, zero or not finite."
            }
        }
    };
}
