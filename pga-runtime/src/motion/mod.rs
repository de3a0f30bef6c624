//! Making, splitting, blending and converting euclidean motions.

pub mod axis;
pub mod between;
pub mod blend;
pub mod complex;
pub mod euler;
mod flector;
pub mod frame;
pub mod look;
pub mod matrix;
pub mod polar;
pub mod quaternion;
pub mod rigidity;
pub mod split;
pub mod turn;

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_motion {
    (euclidean 1) => {
        $crate::__pga_between! { number_line }
        $crate::__pga_straight_path! { |_, _, _| Motor::<T>::IDENTITY }
        $crate::__pga_matrices! { number_line }
        $crate::__pga_flectors! { point }
        $crate::__pga_motion! { @sliding 1 }
    };
    (euclidean 2) => {
        $crate::__pga_motion! { @turning 2 }
        $crate::__pga_look! { 2 }
        $crate::__pga_split! { center }
        $crate::__pga_complex! {}
    };
    (euclidean 3) => {
        $crate::__pga_motion! { @turning 3 }
        $crate::__pga_between! { lines }
        $crate::__pga_look! { 3 }
        $crate::__pga_flectors! { point }
        $crate::__pga_split! { screw }
        $crate::__pga_quaternions! {}
        $crate::__pga_axes! {}
        $crate::__pga_euler! {}
    };
    // A point is a flector only where it is the meet of an odd number of hyperplanes.
    (euclidean 5) => {
        $crate::__pga_motion! { @high 5 }
        $crate::__pga_flectors! { point }
    };
    (euclidean 7) => {
        $crate::__pga_motion! { @high 7 }
        $crate::__pga_flectors! { point }
    };
    (euclidean $n:tt) => {
        $crate::__pga_motion! { @high $n }
    };
    (@high $n:tt) => {
        $crate::__pga_motion! { @turning $n }
        $crate::__pga_between! { lines }
        $crate::__pga_matrices! { givens $n }
    };
    // What every space of two dimensions or more has.
    (@turning $n:tt) => {
        $crate::__pga_between! { turning $n }
        $crate::__pga_point_pairs! { $n }
        $crate::__pga_blend! { Rotor }
        $crate::__pga_motion! { @product Rotor }
        $crate::__pga_straight_path! { |a, b, t| a.rotor_part().interpolate(b.rotor_part(), t) }
        $crate::__pga_flectors! { glide }
        $crate::__pga_split! { rotor }
        $crate::__pga_matrices! { rotor $n }
        $crate::__pga_motion! { @sliding $n }
    };
    // What the number line has too.
    (@sliding $n:tt) => {
        $crate::__pga_between! { sliding }
        $crate::__pga_blend! { Motor Translator }
        $crate::__pga_flectors! { mirror }
        $crate::__pga_split! { offset Motor Translator }
        $crate::__pga_matrices! { affine $n }
        $crate::__pga_motion! { @product Motor Translator }
    };
    (@product $($name:ident)*) => {$(
        /// Composes from left to right, so the last motion acts first. None give the identity.
        impl<T: Scalar> ::core::iter::Product for $name<T> {
            fn product<I: Iterator<Item = Self>>(motions: I) -> Self {
                motions.reduce(<Self as Mul>::mul).unwrap_or(Self::IDENTITY)
            }
        }
    )*};
    ($geometry:tt $n:tt) => {};
}

/// What the crate root re-exports.
pub(crate) mod exports {
    pub use super::between::Between;
    pub use super::euler::EulerOrder;
}
