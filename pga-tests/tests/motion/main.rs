//! Making, splitting, blending and converting motions, against nalgebra and plain vector formulas.

mod angles;
mod between;
mod blending;
mod cases;
mod constructors;
mod dimensions;
mod flectors;
mod frames;
mod frustum;
mod matrices;
mod noisy_matrices;
mod quaternions;
mod scaled_matrices;
mod shortcuts;
mod smoothness;
mod splitting;
mod support;
mod unchecked_matrices;
