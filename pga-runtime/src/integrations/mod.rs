//! What the traits and conversions of other crates call, each behind its feature.
//!
//! Each crate is re-exported, so that a user's crate need not name it as a dependency.

#[cfg(any(feature = "approx", feature = "approx-05"))]
pub mod approx;
#[cfg(feature = "nalgebra")]
pub mod nalgebra;
#[cfg(feature = "rand")]
pub mod rand;
#[cfg(feature = "serde")]
pub mod serde;

#[cfg(feature = "bytemuck")]
pub use ::bytemuck;
#[cfg(feature = "glam-034")]
pub use ::glam as glam_034;
#[cfg(feature = "glam-032")]
pub use ::glam_032;
#[cfg(feature = "glam-033")]
pub use ::glam_033;
#[cfg(feature = "mint")]
pub use ::mint;
