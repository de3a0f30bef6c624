//! What code needs that is generic over a [`Motion`], a [`Euclidean`] space or a scalar.
//!
//! ```
//! use pga_runtime::prelude::*;
//! ```
//!
//! Code on particular types needs none of it. The other traits come in without their names, so
//! that they cannot clash with those of another crate, such as an engine's `Transform`.

pub use crate::element::linear::{Linear as _, Normed as _};
pub use crate::element::ops::{Commutator as _, Transform as _};
pub use crate::element::relations::{Angle as _, Distance as _, ProjectOnto as _, RejectFrom as _};
pub use crate::euclidean::roles::{
    BivectorOps as _, DirectionOps as _, HyperplaneOps as _, LineOps as _, MotorOps as _,
    PointOps as _, PositionOps as _,
};
pub use crate::euclidean::space::Euclidean;
pub use crate::scalar::functions::RealFunctions as _;
pub use crate::scalar::{Float, Number, Real, Scalar};
// These stay in scope even where a user's own `Real` or `Scalar` hides the name.
pub use crate::scalar::{Mask as _, Real as _, Scalar as _};
pub use crate::versor::motion::{Exp as _, Motion};
