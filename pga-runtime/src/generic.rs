//! The traits that [`Motion`](crate::Motion) and [`Euclidean`](crate::Euclidean) rest on, and the
//! functions of every [`Real`](crate::Real).
//!
//! The [`prelude`](crate::prelude) brings their methods into scope. Import one from here to name
//! it in a bound.

pub use crate::element::linear::{Linear, Normed};
pub use crate::euclidean::roles::{
    BivectorOps, DirectionOps, HyperplaneOps, LineOps, MotorOps, PointOps, PositionOps,
};
pub use crate::scalar::functions::RealFunctions;
pub use crate::versor::motion::Exp;
