//! Elliptic and hyperbolic space, of curvature 1 and -1.
//!
//! The last basis vector plays the part of `e0`. It is negated in odd dimensions, so that
//! moving it to the front keeps `I`, and with it every euclidean rule of orientation.

pub mod between;
pub mod check;
pub mod measure;
pub mod motions;
