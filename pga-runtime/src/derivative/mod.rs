//! Automatic differentiation by dual numbers.

pub mod eigen;

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_derivative {
    ($geometry:tt $n:tt) => {};
}

/// What the crate root re-exports.
pub(crate) mod exports {}
