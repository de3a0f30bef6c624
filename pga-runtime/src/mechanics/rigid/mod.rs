//! Inertia and rigid bodies.

mod blur;
mod body;
mod checked;
pub mod inertia;
mod mass;
mod mesh;
mod pieces;
mod runge_kutta;
mod symplectic;
mod tensor;
mod top;

pub use body::Body;
pub use mass::Mass;
pub use mesh::{Holes, OpenEdge, open_edges};
