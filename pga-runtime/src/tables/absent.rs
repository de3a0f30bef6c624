//! What stands in for the table of each feature that is off, and for the examples in the docs.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_nothing {
    ($($any:tt)*) => {};
}

#[cfg(not(feature = "approx"))]    pub use __pga_nothing as __pga_approx_07;
#[cfg(not(feature = "approx-05"))] pub use __pga_nothing as __pga_approx_05;
#[cfg(not(feature = "bytemuck"))]  pub use __pga_nothing as __pga_bytemuck;
#[cfg(not(feature = "glam-032"))]  pub use __pga_nothing as __pga_glam_032;
#[cfg(not(feature = "glam-033"))]  pub use __pga_nothing as __pga_glam_033;
#[cfg(not(feature = "glam-034"))]  pub use __pga_nothing as __pga_glam_034;
#[cfg(not(feature = "mechanics"))] pub use {__pga_nothing as __pga_inertia, __pga_nothing as __pga_rigid_body};
#[cfg(not(feature = "mint"))]      pub use __pga_nothing as __pga_mint;
#[cfg(not(feature = "nalgebra"))]  pub use __pga_nothing as __pga_nalgebra;
#[cfg(not(feature = "rand"))]      pub use __pga_nothing as __pga_rand;
#[cfg(not(feature = "serde"))]     pub use __pga_nothing as __pga_serde;
#[cfg(not(feature = "wide"))]      pub use __pga_nothing as __pga_pack;

/// What `example!` is in a user's module.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_no_example {
    ($($item:tt)*) => { "" };
}
