//! Traits and conversions of other crates, each behind its feature.
//!
//! Each file re-exports its crate, so that a user's crate need not name it as a dependency.

#[cfg(any(feature = "approx", feature = "approx-05"))]
pub mod approx;
#[cfg(feature = "bytemuck")]
pub use ::bytemuck;
#[cfg(any(feature = "glam", feature = "mint", feature = "nalgebra"))]
mod convert;
#[cfg(feature = "glam")]
pub mod glam;
#[cfg(feature = "mint")]
pub mod mint;
#[cfg(feature = "nalgebra")]
pub mod nalgebra;
#[cfg(feature = "rand")]
pub mod rand;
#[cfg(feature = "serde")]
pub mod serde;

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_integrations {
    (euclidean 2) => {
        $crate::__pga_integrations! { @space 2 }
    };
    (euclidean 3) => {
        $crate::__pga_integrations! { @space 3 }
    };
    (@space $n:tt) => {
        $crate::__pga_glam! { $n }
        $crate::__pga_mint! { $n }
        $crate::__pga_nalgebra! { $n }
        $crate::__pga_rand! {}
    };
    ($geometry:tt $n:tt) => {};
}

/// Other crates' traits for one type: all of them, or one that its user does not derive.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_trait {
    (all $name:ident $fields:tt) => {
        $crate::__pga_trait! { Approx $name $fields }
        $crate::__pga_bytemuck! { Zeroable $name }
        $crate::__pga_bytemuck! { Pod $name }
        $crate::__pga_serde! { Serialize $name $fields }
        $crate::__pga_serde! { Deserialize $name $fields }
    };
    (Approx $name:ident $fields:tt) => {
        $crate::__pga_approx_05! { $name }
        $crate::__pga_approx_07! { $name }
    };
    (Zeroable $name:ident $fields:tt) => {
        $crate::__pga_bytemuck! { Zeroable $name }
    };
    (Pod $name:ident $fields:tt) => {
        $crate::__pga_bytemuck! { Pod $name }
    };
    ($serde:ident $name:ident $fields:tt) => {
        $crate::__pga_serde! { $serde $name $fields }
    };
}

// What stands in for each feature that is off.

#[cfg(not(feature = "approx-05"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_approx_05 {
    ($($any:tt)*) => {};
}

#[cfg(not(feature = "approx"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_approx_07 {
    ($($any:tt)*) => {};
}

#[cfg(not(feature = "bytemuck"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_bytemuck {
    ($($any:tt)*) => {};
}

#[cfg(not(feature = "glam"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_glam {
    ($($any:tt)*) => {};
}

#[cfg(not(feature = "mint"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_mint {
    ($($any:tt)*) => {};
}

#[cfg(not(feature = "nalgebra"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_nalgebra {
    ($($any:tt)*) => {};
}

#[cfg(not(feature = "rand"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_rand {
    ($($any:tt)*) => {};
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_serde {
    ($($any:tt)*) => {};
}
