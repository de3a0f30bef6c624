//! Code that is written once over `Motion` and `Euclidean`, against plain vector formulas.

mod motion;
mod names;
mod space;

use pga_runtime::derive_algebra;

#[derive_algebra(p = 1, r = 1)]
pub mod pga1d {}
#[derive_algebra(p = 4, r = 1)]
pub mod pga4d {}
#[derive_algebra(p = 5, r = 1)]
pub mod pga5d {}
