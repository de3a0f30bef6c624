//! Approximate equality, for approx 0.7 and 0.5.

use crate::element::Element;
use crate::integrations::approx::UpToSign;
use crate::scalar::Scalar;

/// Takes a version, its methods for the default relative tolerance, and a type.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_approx {
    ($version:ident $defaults:tt $name:ident) => {
        $crate::__pga_approx! { $version $defaults [T: ::core::marker::Copy] $name<T>, T, $crate::__private::integrations::approx::each }
    };
    // The function `$compare` applies a test to the parts of two values.
    ($version:ident [$($default:ident)*] [$($generics:tt)*] $type:ty, $part:ident, $compare:path) => {
        const _: () = {
            use $crate::__private::integrations::approx::$version as approx;
            impl<$($generics)*> approx::AbsDiffEq for $type where $part: approx::AbsDiffEq<Epsilon: ::core::marker::Copy> {
                type Epsilon = $part::Epsilon;
                fn default_epsilon() -> Self::Epsilon { $part::default_epsilon() }
                fn abs_diff_eq(&self, other: &Self, epsilon: Self::Epsilon) -> bool {
                    $compare(self, other, |a, b| $part::abs_diff_eq(a, b, epsilon))
                }
            }
            impl<$($generics)*> approx::RelativeEq for $type where $part: approx::RelativeEq<Epsilon: ::core::marker::Copy> {
                $(fn $default() -> Self::Epsilon { $part::$default() })*
                fn relative_eq(&self, other: &Self, epsilon: Self::Epsilon, max_relative: Self::Epsilon) -> bool {
                    $compare(self, other, |a, b| $part::relative_eq(a, b, epsilon, max_relative))
                }
            }
            impl<$($generics)*> approx::UlpsEq for $type where $part: approx::UlpsEq<Epsilon: ::core::marker::Copy> {
                fn default_max_ulps() -> u32 { $part::default_max_ulps() }
                fn ulps_eq(&self, other: &Self, epsilon: Self::Epsilon, max_ulps: u32) -> bool {
                    $compare(self, other, |a, b| $part::ulps_eq(a, b, epsilon, max_ulps))
                }
            }
        };
    };
}

#[cfg(feature = "approx")]
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_approx_07 {
    ($($type:tt)*) => { $crate::__pga_approx! { v07 [default_max_relative default_relative_epsilon] $($type)* } };
}

#[cfg(feature = "approx-05")]
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_approx_05 {
    ($($type:tt)*) => { $crate::__pga_approx! { v05 [default_max_relative] $($type)* } };
}

crate::__pga_approx_05! { [X: Element<N, Scalar: Scalar>, const N: usize] UpToSign<X, N>, X, Self::either }
crate::__pga_approx_07! { [X: Element<N, Scalar: Scalar>, const N: usize] UpToSign<X, N>, X, Self::either }
