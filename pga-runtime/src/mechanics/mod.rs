//! Kinematics, statics and rigid bodies.
//!
//! The macros hold what reads best in the algebra. The numerics are plain functions on
//! triples, to which the plane is the slice `z = 0` of space.

pub mod jacobian;
mod kinematics;
pub mod screw;
pub mod statics;

#[cfg(feature = "mechanics")]
pub mod rigid;

/// The arguments that it passes on are the dimension, the number of blades of a bivector,
/// and the type of an angular quantity.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_mechanics {
    (euclidean 2) => {
        $crate::__pga_mechanics! { @all 2 3 T }
    };
    (euclidean 3) => {
        $crate::__pga_mechanics! { @all 3 6 [T; 3] }
    };
    (@all $n:tt $blades:tt $angular:ty) => {
        use $crate::__private::mechanics::{self as __mechanics, screw as __vector};
        $crate::__pga_kinematics! { $n $angular }
        $crate::__pga_jacobians! { $blades }
        $crate::__pga_statics! { $n $angular }
        $crate::__pga_rigid_bodies! { $n $angular }
    };
    ($geometry:tt $n:tt) => {};
}

#[cfg(not(feature = "mechanics"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_rigid_bodies {
    ($n:tt $angular:ty) => {};
}
