//! Making motions and mirrors, and taking them apart.

pub mod between;
pub mod exponential;
pub mod frame;
pub mod look;
pub mod mirrors;
pub mod rigid;
pub mod screw;
pub mod series;
pub mod split;
pub mod turn;
