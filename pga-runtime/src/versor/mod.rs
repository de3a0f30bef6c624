//! Inverses, and the exponentials and motions of every signature but (2,0,1) and (3,0,1).

mod cayley;
pub mod curved;
pub(crate) mod elimination;
pub mod exponential;
mod flat;
mod half_turn;
pub mod inverse;
pub mod logarithm;
mod matrix;
mod methods;
pub mod normalization;
pub(crate) mod parts;
mod representation;
mod study;

pub use flat::MinusOne;

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_versor {
    (@ euclidean 2) => {};
    (@ euclidean 3) => {};
    (@ euclidean $n:tt) => {
        $crate::__pga_flat_space! { $n }
        $crate::__pga_versor_methods! { Flector }
    };
    // One vector makes no bivector, and products of even elements are bare scalars.
    (@ abstract 1) => {
        $crate::__pga_versor_methods! { @normalized Even by_loops::<T, Self, Self, _> }
        $crate::__pga_versor_methods! { @normalized Odd by_loops::<T, Self, Even<T>, _> }
    };
    (@ abstract $n:tt) => {
        $crate::__pga_versor_methods! { Odd }
    };
    (@ $curved:tt $n:tt) => {
        $crate::__pga_curved_space! { $n }
        $crate::__pga_versor_methods! { Odd }
    };
    ($geometry:tt $n:tt) => {
        #[allow(unused_imports)]
        use $crate::__private::versor::inverse::{
            inverse_by_elimination, inverse_by_reverse, inverse_by_square,
        };
        $crate::__pga_versor! { @ $geometry $n }
    };
}
