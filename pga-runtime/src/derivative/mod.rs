//! Automatic differentiation by dual numbers.

mod dual_number;
mod functions;
mod gradient;
#[cfg(feature = "num-dual")]
mod num_dual;

pub use gradient::Gradient;

pub use crate::scalar::elementary;

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_derivative {
    (euclidean $n:tt) => {
        $crate::__pga_dual_number! {}
    };
    ($geometry:tt $n:tt) => {};
}
