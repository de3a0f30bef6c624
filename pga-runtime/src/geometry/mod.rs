//! Distances, angles, projections and other constructions of euclidean geometry.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_geometry {
    ($geometry:tt $n:tt) => {};
}

/// What the crate root re-exports.
pub(crate) mod exports {}
