//! The tables of kinematics, statics and rigid bodies.

mod forces;
#[cfg(feature = "mechanics")] mod inertia;
mod jacobians;
mod joints;
mod particle;
#[cfg(feature = "mechanics")] mod rigid_body;
mod velocities;
