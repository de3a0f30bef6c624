//! Distances, angles, projections and other constructions of euclidean geometry.

mod angle;
pub mod check;
mod constructions;
pub mod degenerate;
mod directions;
mod distance;
pub mod flat;
mod lines;
mod projection;
mod relations;
mod simplex;
pub mod vector;

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_geometry {
    (euclidean $n:tt) => {
        $crate::__pga_distances! { $n }
        $crate::__pga_angles! { $n }
        $crate::__pga_projections! { $n }
        $crate::__pga_directions! { $n }
        $crate::__pga_constructions! { $n }
        $crate::__pga_lines! { $n }
        $crate::__pga_simplices! { $n }
    };
    ($geometry:tt $n:tt) => {};
}

/// What the crate root re-exports.
pub(crate) mod exports {
    pub use super::relations::{Angle, Distance, ProjectOnto, RejectFrom};
}
