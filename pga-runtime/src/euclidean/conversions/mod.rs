//! Motions to and from matrices, quaternions, complex numbers and angles.

pub mod axis;
pub mod complex;
pub mod euler;
pub mod from_matrix;
pub mod matrix;
pub mod polar;
pub mod quaternion;
pub mod rigidity;
pub mod shepperd;
