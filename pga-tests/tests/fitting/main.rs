//! The best rigid motion between point sets, and what it is built on.

mod derivatives;
mod eigen;
mod errors;
mod plane;
mod space;
#[path = "../../../pga-runtime/examples/support/text.rs"]
mod text;
mod trajectories;
#[path = "../../../pga-runtime/examples/support/trajectory.rs"]
mod trajectory;
mod trajectory_formats;
