//! The orthogonal decompositions: each element is its projection plus its rejection.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_projections {
    (1) => {
        $crate::__pga_projections! { @shared }
    };
    (2) => {
        $crate::__pga_projections! { @shared }
        $crate::__pga_projections! { @hyperplanes }
    };
    (3) => {
        $crate::__pga_projections! { @shared }
        $crate::__pga_projections! { @hyperplanes Line }
        $crate::__pga_projections! { @span Line 2, 3: Vector }
    };
    ($n:tt) => {
        $crate::__pga_projections! { @shared }
        $crate::__pga_projections! { @hyperplanes Line Plane }
        $crate::__pga_projections! { @span Line { $n - 1 }, 3: Vector Plane }
        $crate::__pga_projections! { @span Plane { $n - 2 }, 4: Vector Line }
    };
    (@shared) => {
        $crate::__pga_relation! {
            /// The nearest point of a line or plane, with the weight of `self`.
            ///
            /// The target may have any weight. Not finite if it is ideal or zero; see `try_project_onto`.
            project_onto: Point Position
        }
        $crate::__pga_relation! {
            /// The part that lies along a direction or a line, or in a plane.
            ///
            /// The target may have any weight. Not finite if it is an ideal line or plane, or
            /// zero; see `try_project_onto`.
            project_onto: Direction
        }
        $crate::__pga_relation! {
            /// `self` minus its projection: the `Direction` across `target` that leads from it to `self`.
            ///
            /// It scales with the weight of `self`. Not finite where `project_onto` is not.
            reject_from: Point Position Direction
        }
        $crate::__pga_projections! { @points Point }
        $crate::__pga_projections! { @points Position }

        impl<T: Real> Point<T> {
            #[inline]
            fn as_target(self) -> Position<T> {
                self.to_position()
            }
        }

        impl<T: Real> Position<T> {
            #[inline]
            fn as_target(self) -> Self {
                self
            }

            /// The ideal part of the projection of `point` onto `self`, and the rejection.
            #[inline]
            fn split_point(self, point: Point<T>) -> (Direction<T>, Direction<T>) {
                let nearest = Direction::from_array(self.to_array()) * point.weight();
                (nearest, point.direction_part() - nearest)
            }
        }

        impl<T: Real> $crate::ProjectOnto<Self> for Direction<T> {
            #[inline]
            fn project_onto(self, target: Self) -> Self {
                Self::from_array($crate::__private::geometry::vector::split(self.to_array(), target.to_array()).0)
            }
        }

        impl<T: Real> $crate::RejectFrom<Self> for Direction<T> {
            type Output = Self;
            #[inline]
            fn reject_from(self, target: Self) -> Self {
                Self::from_array($crate::__private::geometry::vector::split(self.to_array(), target.to_array()).1)
            }
        }
    };
    (@hyperplanes $($target:ident)*) => {
        impl<T: Real> Vector<T> {
            #[inline]
            fn split_point(self, point: Point<T>) -> (Direction<T>, Direction<T>) {
                let height = self.normal().dot(point.direction_part()) + self.e0 * point.weight();
                let offset = self.normal() * (height / self.norm_squared());
                (point.direction_part() - offset, offset)
            }
        }
        $crate::__pga_projections! { @flat Vector 1: $($target)* }
    };
    // A point times this flat is their inner product plus a part of the grade `$rest`.
    (@span $name:ident $grade:tt, $rest:tt: $($target:ident)*) => {
        impl<T: Real> $name<T> {
            #[inline]
            fn split_point(self, point: Point<T>) -> (Direction<T>, Direction<T>) {
                let nearest = (point | self) ^ self.reverse();
                let offset = (point * self).grade::<$rest>() * self.reverse();
                (nearest.direction_part() / self.norm_squared(), offset.direction_part() / self.norm_squared())
            }
        }
        $crate::__pga_projections! { @flat $name $grade: $($target)* }
    };
    (@flat $name:ident $grade:tt: $($target:ident)*) => {
        $crate::__pga_relation! {
            /// The orthogonal projection, which keeps the orientation of `self`.
            ///
            /// Onto a point it is the parallel through that point. A line onto a plane is its
            /// shadow, a plane onto a line is the plane through that line which tilts least, and
            /// onto one of its own kind it is the target. The weight of `self` shrinks by the
            /// cosine of their angle, so at a right angle nothing is left.
            ///
            /// The target may have any weight. Not finite if it is ideal or zero; see `try_project_onto`.
            project_onto: $name
        }
        $crate::__pga_relation! {
            /// `self` minus its projection onto `target`.
            ///
            /// It is perpendicular to a line or plane that `self` crosses, and ideal for a point
            /// or a parallel. Not finite where `project_onto` is not.
            reject_from: $name
        }
        $crate::__pga_projections! { @points $name }
        $crate::__pga_projections! { @onto $name $grade: Point Position $($target)* }

        impl<T: Real> $name<T> {
            #[inline(always)]
            fn as_target(self) -> Self {
                // A projection multiplies by its target twice.
                let squared = self.norm_squared();
                $crate::__private::range::moderate_weight(self, squared * squared)
            }
        }

        impl<T: Real> $crate::ProjectOnto<Self> for $name<T> {
            #[inline]
            fn project_onto(self, target: Self) -> Self {
                let target = target.as_target();
                target * ((self | target.reverse()) / target.norm_squared())
            }
        }

        impl<T: Real> $crate::ProjectOnto<$name<T>> for Direction<T> {
            #[inline]
            fn project_onto(self, target: $name<T>) -> Self {
                target.as_target().split_point(self.into()).0
            }
        }
        $crate::__pga_projections! { @reject Direction $name }

        impl<T: Real, R> $crate::RejectFrom<R> for $name<T>
        where
            Self: $crate::ProjectOnto<R>,
        {
            type Output = Self;
            #[inline]
            fn reject_from(self, target: R) -> Self {
                self - $crate::ProjectOnto::project_onto(self, target)
            }
        }
    };
    (@onto $name:ident $grade:tt: $($target:ident)*) => {$(
        impl<T: Real> $crate::ProjectOnto<$target<T>> for $name<T> {
            #[inline]
            fn project_onto(self, target: $target<T>) -> Self {
                let target = target.as_target();
                ((self | target) * target.reverse()).grade::<$grade>() / target.norm_squared()
            }
        }
    )*};
    (@points $target:ident) => {
        impl<T: Real> $crate::ProjectOnto<$target<T>> for Point<T> {
            #[inline]
            fn project_onto(self, target: $target<T>) -> Self {
                let (nearest, _) = target.as_target().split_point(self);
                Self::from_array($crate::__private::geometry::vector::with_leading(self.to_array(), nearest.to_array()))
            }
        }

        impl<T: Real> $crate::ProjectOnto<$target<T>> for Position<T> {
            #[inline]
            fn project_onto(self, target: $target<T>) -> Self {
                Self::from_array(target.as_target().split_point(self.into()).0.to_array())
            }
        }
        $crate::__pga_projections! { @reject Point $target }
        $crate::__pga_projections! { @reject Position $target }
    };
    (@reject $name:ident $target:ident) => {
        impl<T: Real> $crate::RejectFrom<$target<T>> for $name<T> {
            type Output = Direction<T>;
            #[inline]
            fn reject_from(self, target: $target<T>) -> Direction<T> {
                target.as_target().split_point(self.into()).1
            }
        }
    };
}
