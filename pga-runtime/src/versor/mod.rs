//! Inverses, exponentials and motions in every other signature.

mod flat;

pub use flat::MinusOne;

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_versor {
    (euclidean 2) => {};
    (euclidean 3) => {};
    (euclidean $n:tt) => {
        $crate::__pga_flat_space! { $n }
    };
    ($geometry:tt $n:tt) => {};
}
