//! Distances, angles, projections and other constructions of euclidean geometry.

pub mod check;
mod directions;
mod relations;
pub mod vector;

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_geometry {
    (euclidean 1) => {};
    (euclidean $n:tt) => {
        $crate::__pga_directions! { $n }
    };
    ($geometry:tt $n:tt) => {};
}

/// What the crate root re-exports.
pub(crate) mod exports {
    pub use super::relations::{Angle, Distance, ProjectOnto, RejectFrom};
}
