//! Motions to and from matrices, quaternions, complex numbers and angles.

pub mod axis;
pub mod complex;
pub mod euler;
pub mod from_matrix;
pub mod frustum;
mod given;
pub mod matrix;
mod nearly_rigid;
pub mod polar;
pub mod quaternion;
pub mod rigidity;
pub mod shepperd;
