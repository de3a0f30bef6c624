//! Projections and rejections.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_projections {
    (any) => {
        $crate::__pga_projections! { points Point Position }
        $crate::__pga_relation! {
            /// The part that lies along a direction or a line, or in a plane.
            ///
            /// The target may have any weight. Not finite if it is an ideal line or plane, or
            /// zero; see `try_project_onto`.
            Direction: project_onto by projection::checked
        }
        $crate::__pga_projections! { rejected Point Position Direction }
        impl<T: Real> ProjectOnto<Self> for Direction<T> {
            #[inline] fn project_onto(self, target: Self) -> Self { projection::of_direction(self, target).0 }
        }
        impl<T: Real> RejectFrom<Self> for Direction<T> {
            type Output = Self;
            #[inline] fn reject_from(self, target: Self) -> Self { projection::of_direction(self, target).1 }
        }
    };
    (hyperplanes) => {
        $crate::__pga_projections! { flat Vector by projection::split_by_hyperplane, projection::onto_hyperplane::<Space<T>, _> }
    };
    (lines) => {
        $crate::__pga_projections! { flat Line by projection::split_by_span, projection::onto_line::<Space<T>, _> }
        $crate::__pga_projections! { by onto_flat: Line Vector, Vector Line }
    };
    (planes) => {
        $crate::__pga_projections! { flat Plane by projection::split_by_span, projection::of_point }
        $crate::__pga_projections! { by onto_flat: Plane Vector, Vector Plane, Plane Line, Line Plane }
    };
    (points $($name:ident)*) => {$(
        $crate::__pga_relation! {
            /// The nearest point of a line or plane, with the weight of `self`.
            ///
            /// The target may have any weight. Not finite if it is ideal or zero; see `try_project_onto`.
            $name: project_onto by projection::checked
        }
        $crate::__pga_projections! { target $name by projection::split_by_point }
    )*};
    (rejected $($name:ident)*) => {$(
        $crate::__pga_relation! {
            /// `self` minus its projection: the `Direction` across `target` that leads from it to `self`.
            ///
            /// It scales with the weight of `self`. Not finite where `project_onto` is not.
            $name: reject_from by projection::checked_rejection
        }
    )*};
    (target $target:ident by $split:path) => {
        impl<T: Real> projection::Target<Space<T>> for $target<T> {
            #[inline(always)] fn split(self, point: Point<T>) -> projection::Split<Space<T>> { $split(self, point) }
        }
        $crate::__pga_projections! { onto $target by projection::of_point: Point Position }
    };
    (onto $target:ident by $project:path: $($name:ident)*) => {$(
        impl<T: Real> ProjectOnto<$target<T>> for $name<T> {
            #[inline] fn project_onto(self, target: $target<T>) -> Self { $project(self, target) }
        }
        impl<T: Real> RejectFrom<$target<T>> for $name<T> {
            type Output = Direction<T>;
            #[inline] fn reject_from(self, target: $target<T>) -> Direction<T> { projection::Target::split(target, self.into()).offset }
        }
    )*};
    (flat $name:ident by $split:path, $of_direction:path) => {
        $crate::__pga_relation! {
            /// The orthogonal projection, which keeps the orientation of `self`.
            ///
            /// Onto a point it is the parallel through that point. A line onto a plane is its
            /// shadow, a plane onto a line is the plane through that line which tilts least, and
            /// onto one of its own kind it is the target. The weight of `self` shrinks by the
            /// cosine of their angle, so at a right angle nothing is left.
            ///
            /// The target may have any weight. Not finite if it is ideal or zero; see `try_project_onto`.
            $name: project_onto by projection::checked
        }
        $crate::__pga_relation! {
            /// `self` minus its projection onto `target`.
            ///
            /// It is perpendicular to a line or plane that `self` crosses, and ideal for a point
            /// or a parallel. Not finite where `project_onto` is not.
            $name: reject_from by projection::checked_rejection
        }
        $crate::__pga_projections! { target $name by $split }
        $crate::__pga_projections! { onto $name by $of_direction: Direction }
        $crate::__pga_projections! { by onto_point: $name Point, $name Position }
        $crate::__pga_projections! { by onto_like: $name $name }
        impl<T: Real, R> RejectFrom<R> for $name<T> where Self: ProjectOnto<R> {
            type Output = Self;
            #[inline] fn reject_from(self, target: R) -> Self { self - ProjectOnto::project_onto(self, target) }
        }
    };
    (by $function:ident: $($name:ident $target:ident),*) => {$(
        impl<T: Real> ProjectOnto<$target<T>> for $name<T> {
            #[inline] fn project_onto(self, target: $target<T>) -> Self { projection::$function(self, target) }
        }
    )*};
}
