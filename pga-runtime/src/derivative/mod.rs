//! Automatic differentiation by dual numbers.

pub mod chain_rule;
mod gradient;
#[cfg(feature = "num-dual")]
mod num_dual;

pub use gradient::Gradient;
