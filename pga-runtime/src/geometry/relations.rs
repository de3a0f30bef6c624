//! The traits behind the methods that relate two elements.

/// The pairs that have a distance: points, lines and planes.
///
/// Each type has `distance` as an inherent method too, so only generic code imports this.
/// Leave implementing it to the macro: it may gain items.
#[diagnostic::on_unimplemented(
    message = "there is no distance between `{Self}` and `{Rhs}`",
    label = "not a point, line or plane of the same algebra and scalar type",
    note = "a `Direction` has no place; for its size use `length`"
)]
pub trait Distance<Rhs> {
    /// The scalar type.
    type Output;
    /// The least distance between the two, whatever their weights.
    fn distance(self, other: Rhs) -> Self::Output;

    /// The same, but euclidean lines and planes also count as parallel up to `angle` radians.
    #[inline]
    fn distance_with_tolerance(self, other: Rhs, angle: Self::Output) -> Self::Output
    where
        Self: Sized,
    {
        let _ = angle;
        self.distance(other)
    }
}

/// The pairs that have an angle: directions, lines and planes.
///
/// Each type has `angle` as an inherent method too, so only generic code imports this.
/// Leave implementing it to the macro: it may gain items.
#[diagnostic::on_unimplemented(
    message = "there is no angle between `{Self}` and `{Rhs}`",
    label = "not a direction, line or plane of the same algebra and scalar type",
    note = "for the angle at `b` between positions `a` and `c`, write `(a - b).angle(c - b)`"
)]
pub trait Angle<Rhs> {
    /// The scalar type.
    type Output;
    /// The angle between the two in radians, whatever the size of their weights.
    fn angle(self, other: Rhs) -> Self::Output;
}

/// The pairs of which the first has an orthogonal projection onto the second.
///
/// Each type has `project_onto` as an inherent method too, so only generic code imports this.
/// Leave implementing it to the macro: it may gain items.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be projected onto `{Target}`",
    label = "not a point, line or plane of the same algebra and scalar type",
    note = "only a `Direction` projects onto a `Direction`; `point & direction` makes a line of one"
)]
pub trait ProjectOnto<Target> {
    /// The projection, which keeps the orientation of `self` whatever the weight of `target`.
    #[must_use]
    fn project_onto(self, target: Target) -> Self;
}

/// The pairs of which the first has a part that its projection onto the second leaves out.
///
/// Each type has `reject_from` as an inherent method too, so only generic code imports this.
/// Leave implementing it to the macro: it may gain items.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be rejected from `{Target}`",
    label = "not a point, line or plane of the same algebra and scalar type",
    note = "only a `Direction` is rejected from a `Direction`; `point & direction` makes a line of one"
)]
pub trait RejectFrom<Target> {
    /// `Direction` for a point, and otherwise `Self`.
    type Output;
    /// `self` minus its projection onto `target`.
    fn reject_from(self, target: Target) -> Self::Output;
}

/// The inherent method of one relation and its `try_` twin, for each type named.
///
/// The caller gives the docs, since ranges and special cases depend on the geometry.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_relation {
    ($(#[$doc:meta])* $relation:ident:) => {};
    ($(#[$doc:meta])* $relation:ident: $name:ident $($rest:ident)*) => {
        $crate::__pga_relation! { @$relation $(#[$doc])* $name }
        $crate::__pga_relation! { $(#[$doc])* $relation: $($rest)* }
    };
    (@distance $($rest:tt)*) => {
        $crate::__pga_relation! { @measure Distance distance try_distance $($rest)* }
    };
    (@angle $($rest:tt)*) => {
        $crate::__pga_relation! { @measure Angle angle try_angle $($rest)* }
    };
    (@measure $relation:ident $method:ident $checked:ident $(#[$doc:meta])* $name:ident) => {
        impl<T: Real> $name<T> {
            $(#[$doc])*
            #[inline]
            #[must_use]
            pub fn $method<R>(self, other: R) -> T
            where
                Self: $crate::$relation<R, Output = T>,
            {
                $crate::$relation::$method(self, other)
            }

            #[doc = concat!("The same as `", stringify!($method), "`, where that is finite.")]
            ///
            /// # Errors
            ///
            /// If an input is not finite, is zero, or is ideal where a finite one is needed.
            pub fn $checked<R: Element<N, Scalar = T>, const N: usize>(self, other: R) -> Result<T, Error>
            where
                Self: $crate::$relation<R, Output = T>,
            {
                $crate::__private::geometry::check::$method(self, other)
            }
        }
    };
    (@project_onto $(#[$doc:meta])* $name:ident) => {
        impl<T: Real> $name<T> {
            $(#[$doc])*
            #[inline]
            #[must_use]
            pub fn project_onto<R>(self, target: R) -> Self
            where
                Self: $crate::ProjectOnto<R>,
            {
                $crate::ProjectOnto::project_onto(self, target)
            }

            /// The same as `project_onto`, where that is finite. A euclidean line or plane that is
            /// at a right angle but for rounding gives zero.
            ///
            /// # Errors
            ///
            /// If an input is not finite, or the target is zero or ideal.
            pub fn try_project_onto<R: Element<N, Scalar = T>, const N: usize>(self, target: R) -> Result<Self, Error>
            where
                Self: $crate::ProjectOnto<R>,
            {
                $crate::__private::geometry::degenerate::projection($crate::ProjectOnto::project_onto(self, target), self, target)
            }
        }
    };
    (@reject_from $(#[$doc:meta])* $name:ident) => {
        impl<T: Real> $name<T> {
            $(#[$doc])*
            #[inline]
            #[must_use]
            pub fn reject_from<R>(self, target: R) -> <Self as $crate::RejectFrom<R>>::Output
            where
                Self: $crate::RejectFrom<R>,
            {
                $crate::RejectFrom::reject_from(self, target)
            }

            /// The same as `reject_from`, where that is finite. A euclidean line or plane that is
            /// parallel but for rounding gives an ideal one.
            ///
            /// # Errors
            ///
            /// If an input is not finite, or the target is zero or ideal.
            pub fn try_reject_from<R, X, const N: usize, const M: usize>(self, target: R) -> Result<X, Error>
            where
                Self: $crate::RejectFrom<R, Output = X>,
                R: Element<N, Scalar = T>,
                X: Element<M, Scalar = T>,
            {
                $crate::__private::geometry::degenerate::rejection($crate::RejectFrom::reject_from(self, target), self, target)
            }
        }
    };
}

/// The impls of a scalar relation for two types in both orders, or for one type with itself.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_symmetric {
    ($relation:ident $method:ident: $name:ident |$a:ident, $b:ident| $body:block) => {
        $crate::__pga_symmetric! { @one $relation $method $name $name $a $b $body }
    };
    ($relation:ident $method:ident: $left:ident $right:ident |$a:ident, $b:ident| $body:block) => {
        $crate::__pga_symmetric! { @one $relation $method $left $right $a $b $body }
        $crate::__pga_symmetric! { @one $relation $method $right $left a b {
            <$left<T> as $crate::$relation<$right<T>>>::$method(b, a)
        } }
    };
    (@one $relation:ident $method:ident $left:ident $right:ident $a:ident $b:ident $body:block) => {
        impl<T: Real> $crate::$relation<$right<T>> for $left<T> {
            type Output = T;
            #[inline]
            fn $method(self, other: $right<T>) -> T {
                let ($a, $b) = (self, other);
                $body
            }
        }
    };
}
