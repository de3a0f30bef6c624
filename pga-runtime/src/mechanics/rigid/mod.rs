//! Inertia and rigid bodies.

mod body;
mod inertia;
mod mass;
mod mesh;
mod pieces;
mod runge_kutta;
mod step;
mod tensor;
mod top;

pub use mass::Mass;
pub use mesh::{Holes, OpenEdge, open_edges};
pub use pieces::{RUNGE_KUTTA_TURN, SYMPLECTIC_TURN, in_pieces};
pub use runge_kutta::Change;
pub use top::{Top, rotor};

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_rigid_bodies {
    ($n:tt $angular:ty) => {
        $crate::__pga_inertia! { $n }
        $crate::__pga_inertia_shapes! { $n }
        $crate::__pga_rigid_body! { $n $angular }
        $crate::__pga_rigid_body_steps! { $n }
    };
}
