//! Kinematics, statics and rigid bodies.
//!
//! Velocities, forces and particles serve every dimension. The numerics of the rest are plain
//! functions on triples, to which the plane is the slice `z = 0` of space.

pub mod angular;
pub mod jacobian;
pub mod kinematics;
pub mod point_mass;
mod screw;
pub mod statics;

#[cfg(feature = "mechanics")]
pub mod rigid;
