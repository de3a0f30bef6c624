//! Other crates' traits and types, on the ready-made algebras and on a user's own.
#![forbid(unsafe_code)]
#![cfg(any(
    feature = "approx",
    feature = "bytemuck",
    feature = "glam",
    feature = "glam-032",
    feature = "glam-033",
    feature = "mint",
    feature = "nalgebra",
    feature = "rand",
    feature = "serde"
))]

#[pga_runtime::derive_algebra(p = 2, q = 0, r = 1)]
mod own2d {}

#[pga_runtime::derive_algebra(p = 3, q = 0, r = 1)]
mod own3d {
    /// A vertical plane.
    #[blades(e1, e2, e0)]
    pub struct Wall;
}

/// Compiles its items for each precision, with `pga2d` and `pga3d` as ours and as a user's.
#[allow(unused_macros, reason = "some features have no use for it")]
macro_rules! in_every_module {
    ($($item:item)*) => {
        mod ready_made {
            use super::*;
            use pga_runtime::{pga2d, pga3d};
            pga_tests::in_both_precisions!($($item)*);
        }
        mod own {
            use super::*;
            use crate::{own2d as pga2d, own3d as pga3d};
            pga_tests::in_both_precisions!($($item)*);
        }
    };
}

/// The same tests for each version of glam.
macro_rules! with_glam {
    ($($feature:literal $module:ident $version:ident,)*) => {$(
        #[cfg(feature = $feature)]
        #[path = "."]
        #[allow(clippy::duplicate_mod, reason = "each copy has its own `glam`")]
        mod $module {
            use ::$version as glam;
            mod with_glam;
        }
    )*};
}
with_glam! {
    "glam-032" version_032 glam_032,
    "glam-033" version_033 glam_033,
    "glam" version_034 glam,
}

#[cfg(all(feature = "bytemuck", feature = "serde"))]
mod derives;
#[cfg(feature = "approx")]
mod with_approx;
#[cfg(feature = "bytemuck")]
mod with_bytemuck;
#[cfg(feature = "mint")]
mod with_mint;
#[cfg(feature = "nalgebra")]
mod with_nalgebra;
#[cfg(feature = "rand")]
mod with_rand;
#[cfg(feature = "serde")]
mod with_serde;
