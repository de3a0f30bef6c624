//! Signatures, basis blades and signs.

mod basis;
mod product;
mod signature;

pub use basis::{Basis, Blade};
pub use product::{BladeMap, Product};
pub use signature::{Geometry, MAX_DIMENSIONS, Signature};
