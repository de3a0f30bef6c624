//! Making, splitting, blending and converting euclidean motions.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_motion {
    ($geometry:tt $n:tt) => {};
}

/// What the crate root re-exports.
pub(crate) mod exports {}
