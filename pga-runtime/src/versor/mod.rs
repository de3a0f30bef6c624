//! Versors of any signature: their inverses, normalisation, exponentials and blends.

pub mod adjoint;
pub mod blend;
mod cayley;
pub mod exponential;
mod half_turn;
pub mod inverse;
pub mod logarithm;
mod matrix;
mod mean;
pub mod motion;
pub mod normalization;
mod representation;
pub(crate) mod study;
