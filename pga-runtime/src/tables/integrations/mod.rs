//! Traits and conversions of other crates. The table for `bytemuck` is with the other `unsafe` code.

#[cfg(any(feature = "approx", feature = "approx-05"))]
mod approx;
#[cfg(any(feature = "glam-032", feature = "glam-033", feature = "glam-034", feature = "mint", feature = "nalgebra"))]
mod arrays;
#[cfg(any(feature = "glam-032", feature = "glam-033", feature = "glam-034"))]
mod glam;
#[cfg(feature = "mint")]
mod mint;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "serde")]
mod serde;

/// Other crates' traits for one type: all of them, or one that its user does not derive.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_trait {
    (all $name:ident $fields:tt) => {
        $crate::__pga_trait! { Approx $name $fields }
        $crate::__pga_trait! { Zeroable $name $fields }
        $crate::__pga_trait! { Pod $name $fields }
        $crate::__pga_trait! { Serialize $name $fields }
        $crate::__pga_trait! { Deserialize $name $fields }
    };
    (Approx $name:ident $fields:tt) => {
        $crate::__pga_approx_05! { $name }
        $crate::__pga_approx_07! { $name }
    };
    (Zeroable $name:ident $fields:tt) => { $crate::__pga_bytemuck! { Zeroable $name } };
    (Pod $name:ident $fields:tt) => { $crate::__pga_bytemuck! { Pod $name } };
    ($serde:ident $name:ident $fields:tt) => { $crate::__pga_serde! { $serde $name $fields } };
}
