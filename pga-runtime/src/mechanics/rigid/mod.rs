//! Inertia and rigid bodies.

mod body;
mod closure;
mod inertia;
mod mass;
mod mesh;
mod step;
mod top;

pub use mass::Mass;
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
