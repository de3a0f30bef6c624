//! The inherent methods that relate two elements, and their `try_` twins.
//!
//! The caller gives the docs and the function that checks, since both depend on the geometry.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_relation {
    ($(#[$doc:meta])* $name:ident: $relation:ident $method:ident $checked:ident by $check:path) => {
        impl<T: Real> $name<T> {
            $(#[$doc])*
            #[doc = self::example!($name::$method)]
            #[inline] #[must_use]
            pub fn $method<R>(self, other: R) -> T where Self: $relation<R, Output = T> { $relation::$method(self, other) }
            #[doc = concat!("The same as `", stringify!($method), "`, where that is finite.")]
            ///
            /// # Errors
            ///
            /// If an input is not finite, is zero, or is ideal where a finite one is needed.
            #[inline]
            pub fn $checked<R: Element<N, Scalar = T>, const N: usize>(self, other: R) -> Result<T, Error>
            where Self: $relation<R, Output = T> { $check(self, other) }
        }
    };
    ($(#[$doc:meta])* $name:ident: project_onto by $check:path) => {
        impl<T: Real> $name<T> {
            $(#[$doc])*
            #[doc = self::example!($name::project_onto)]
            #[inline] #[must_use]
            pub fn project_onto<R>(self, target: R) -> Self where Self: ProjectOnto<R> { ProjectOnto::project_onto(self, target) }
            /// The same as `project_onto`, where that is finite. A euclidean line or plane that is
            /// at a right angle but for rounding gives zero.
            ///
            /// # Errors
            ///
            /// If an input is not finite, or the target is zero or ideal.
            #[inline]
            pub fn try_project_onto<R: Element<N, Scalar = T>, const N: usize>(self, target: R) -> Result<Self, Error>
            where Self: ProjectOnto<R> { $check(ProjectOnto::project_onto(self, target), self, target) }
        }
    };
    ($(#[$doc:meta])* $name:ident: reject_from by $check:path) => {
        impl<T: Real> $name<T> {
            $(#[$doc])*
            #[inline] #[must_use]
            pub fn reject_from<R>(self, target: R) -> <Self as RejectFrom<R>>::Output where Self: RejectFrom<R> {
                RejectFrom::reject_from(self, target)
            }
            /// The same as `reject_from`, where that is finite. A euclidean line or plane that is
            /// parallel but for rounding gives an ideal one.
            ///
            /// # Errors
            ///
            /// If an input is not finite, or the target is zero or ideal.
            #[inline]
            pub fn try_reject_from<R, X, const N: usize, const M: usize>(self, target: R) -> Result<X, Error>
            where Self: RejectFrom<R, Output = X>, R: Element<N, Scalar = T>, X: Element<M, Scalar = T> {
                $check(RejectFrom::reject_from(self, target), self, target)
            }
        }
    };
    ($(#[$doc:meta])* $name:ident: between) => {
        impl<T> $name<T> {
            $(#[$doc])*
            #[doc = self::example!($name::between)]
            #[inline]
            pub fn between<X>(a: X, b: X) -> Result<Self, Error> where Self: Between<X> { Between::between(a, b) }
        }
    };
}

/// The impls of a scalar relation for one type with itself, or for pairs in both orders.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_pairs {
    ($relation:ident $method:ident by $function:path: $name:ident) => {
        impl<T: Real> $relation<Self> for $name<T> {
            type Output = T;
            #[inline] fn $method(self, other: Self) -> T { $function(self, other) }
        }
    };
    ($relation:ident $method:ident by $function:path: $($left:ident $right:ident),*) => {$(
        impl<T: Real> $relation<$right<T>> for $left<T> {
            type Output = T;
            #[inline] fn $method(self, other: $right<T>) -> T { $function(self, other) }
        }
        impl<T: Real> $relation<$left<T>> for $right<T> {
            type Output = T;
            #[inline] fn $method(self, other: $left<T>) -> T { $function(other, self) }
        }
    )*};
}
