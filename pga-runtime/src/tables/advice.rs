//! Items that can never be used, and exist for what the compiler says when someone tries.
//!
//! As their bounds are known to fail, they neither hide nor conflict with the user's own.

/// Takes the type of a motor times a point, and the methods of a point that it lacks.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_advice {
    ($product:ident: $($method:ident)*) => {
        mod advice {
            use $crate::__private::advice::{MovePointsWithTransform, CallToPositionFirst};
            use super::*;
            $crate::__pga_advice! { @from $product Point MovePointsWithTransform }
            $crate::__pga_advice! { @from $product Position MovePointsWithTransform }
            $crate::__pga_advice! { @from Point Position CallToPositionFirst }
            impl<T> $product<T> where Self: MovePointsWithTransform {$(
                #[doc(hidden)] pub fn $method(self) {}
            )*}
            impl<T> Point<T> where Self: CallToPositionFirst {
                #[doc(hidden)] pub fn lerp(self) {}
            }
        }
    };
    (@from $source:ident $target:ident $advice:ident) => {
        #[doc(hidden)]
        impl<T> From<$source<T>> for $target<T> where $source<T>: $advice {
            fn from(_: $source<T>) -> Self { ::core::unreachable!() }
        }
    };
}
