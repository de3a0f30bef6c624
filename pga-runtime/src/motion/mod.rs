//! Making, splitting, blending and converting euclidean motions.

pub mod arrays;
pub mod axis;
pub mod complex;
pub mod euler;
pub mod matrix;
pub mod quaternion;
pub mod rigidity;
pub mod split;

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_motion {
    (euclidean 2) => {
        $crate::__pga_complex! {}
        $crate::__pga_split! { center }
        $crate::__pga_motion! { @turning 2 }
    };
    (euclidean 3) => {
        $crate::__pga_quaternions! {}
        $crate::__pga_axes! {}
        $crate::__pga_euler! {}
        $crate::__pga_split! { screw }
        $crate::__pga_motion! { @turning 3 }
    };
    // What every space of two dimensions or more has.
    (@turning $n:tt) => {
        $crate::__pga_split! { rotor }
        $crate::__pga_matrices! { rotor $n }
        $crate::__pga_motion! { @sliding $n }
    };
    // What the line has too.
    (@sliding $n:tt) => {
        $crate::__pga_split! { offset Motor Translator }
        $crate::__pga_matrices! { affine $n }
    };
    ($geometry:tt $n:tt) => {};
}

/// What the crate root re-exports.
pub(crate) mod exports {
    pub use super::euler::EulerOrder;
}
