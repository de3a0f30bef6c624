//! Projective geometric algebra: points, lines, planes and rigid motions as small structs
//! that hold only their non-zero components.
//!
//! Use the ready-made `pga2d` and `pga3d`, or declare any signature with [`derive_algebra`].
//!
//! ```
//! #[pga_runtime::derive_algebra(p = 3, q = 0, r = 1)]
//! pub mod pga {}
//! use pga::{Direction, Motor, Plane, Point};
//!
//! let axis = Point::new(0.0, 0.0, 0.0) & Direction::new(0.0, 0.0, 1.0);
//! let hit = axis ^ Plane::new(0.0, 0.0, 1.0, -2.0);
//! assert_eq!(hit.coords(), [0.0, 0.0, 2.0]);
//!
//! let quarter_turn = Motor::rotation(axis, std::f32::consts::FRAC_PI_2);
//! let [x, y, _] = quarter_turn.transform(Point::new(1.0, 0.0, 0.0)).coords();
//! assert!(x.abs() < 1e-6 && (y - 1.0).abs() < 1e-6);
//! ```
//!
//! | Operator | Method | Gives |
//! |---|---|---|
//! | `a & b` | `join` | the line or plane through both |
//! | `a ^ b` | `meet` | where they cross |
//! | `a \| b` | `inner` | what is on one and perpendicular to the other |
//! | `a * b` | | the geometric product: of motions, `b` and then `a` |
//! | | `m.transform(x)` | `x`, moved by the motion or mirror `m` |
//!
//! Importing a type is enough to call its methods. The traits here are for generic code: with the
//! [`prelude`], one bound on [`Motion`] or [`Euclidean`] serves every algebra or every dimension.
//!
//! [`curve`] has splines through poses.
//!
//! A plain method gives values that are not finite on bad input, and its `try_` twin an [`Error`].
//!
//! # Features
//!
//! | Feature | Gives |
//! |---|---|
//! | `pga2d`, `pga3d` (default) | the ready-made modules |
//! | `std`, `simd` (default) | the standard library's float functions, and explicit SIMD |
//! | `formulas` (default) | `#[formula]` and `#[blades]` in your own module |
//! | `libm` | float functions for `no_std` |
//! | `deterministic` | the same bits in every build, whatever other features are on |
//! | `wide`, `num-dual` | SIMD lanes and that crate's dual numbers as scalars |
//! | `rayon` | threads for slices |
//! | `mechanics` | `Inertia` and `RigidBody` |
//! | `draw` | SVG pictures |
//! | `shader` | any generic function as WGSL or GLSL |
//! | `glam`, `nalgebra`, `mint` | conversions with `From` |
//! | `glam-032`, `glam-033`, `glam-034` | the same for the glam of an engine; `glam` is the last |
//! | `approx`, `approx-05`, `bytemuck`, `serde`, `rand` | those crates' traits |

#![no_std]

#[cfg(any(feature = "std", not(feature = "libm")))]
extern crate std;

// Each layer uses only those above it in this list.
mod error;
mod unchecked;

mod scalar;
mod simd;

mod vector;

mod derivative;
mod element;
mod formula;

mod versor;

pub mod curve;
mod euclidean;

mod curved;

mod batch;
#[cfg(feature = "draw")]
pub mod draw;
mod integrations;
mod mechanics;
#[cfg(feature = "shader")]
pub mod shader;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
mod doc_examples;
mod dual_order;
pub mod generic;
pub mod prelude;
#[allow(clippy::deprecated_cfg_attr, reason = "the bare attribute would stop the macros from calling each other")]
#[cfg_attr(rustfmt, rustfmt::skip)]
mod tables;

pub use batch::Pairwise;
pub use derivative::Gradient;
pub use element::relations::{Angle, Between, Distance, ProjectOnto, RejectFrom};
pub use element::{Blade, Element, Signature, ops};
pub use error::Error;
pub use euclidean::conversions::euler::EulerOrder;
pub use euclidean::conversions::frustum::{DepthRange, Frustum};
pub use euclidean::space::Euclidean;
#[cfg(any(feature = "approx", feature = "approx-05"))]
pub use integrations::approx::{UpToSign, up_to_sign, up_to_weight};
#[cfg(feature = "mechanics")]
pub use mechanics::rigid::{Holes, OpenEdge, open_edges};
pub use mechanics::statics::Resultant;
pub use pga_macros::derive_algebra;
#[cfg(feature = "wide")]
pub use scalar::Lanes;
pub use scalar::{Float, Mask, Number, Real, Scalar};
pub use simd::Flat;
#[doc(hidden)]
#[allow(unused_imports, reason = "with every feature on, it is empty")]
pub use tables::absent::*;
pub use versor::motion::Motion;

/// The euclidean plane, (2,0,1).
///
/// Start with [`Position`](pga2d::Position), [`Direction`](pga2d::Direction) and
/// [`Line`](pga2d::Line), and move them with a [`Motor`](pga2d::Motor). Lines meet in a
/// [`Point`](pga2d::Point), which has a weight and so may lie at infinity.
#[cfg(feature = "pga2d")]
#[allow(
    unsafe_code,
    reason = "the layout promises of `unchecked.rs` expand here"
)]
#[derive_algebra(p = 2, q = 0, r = 1, crate = crate, __examples = crate::doc_examples::pga2d::example)]
pub mod pga2d {}

/// Euclidean space, (3,0,1).
///
/// Start with [`Position`](pga3d::Position), [`Direction`](pga3d::Direction),
/// [`Line`](pga3d::Line) and [`Plane`](pga3d::Plane), and move them with a
/// [`Motor`](pga3d::Motor). A line meets a plane in a [`Point`](pga3d::Point), which has a
/// weight and so may lie at infinity.
#[cfg(feature = "pga3d")]
#[allow(
    unsafe_code,
    reason = "the layout promises of `unchecked.rs` expand here"
)]
#[derive_algebra(p = 3, q = 0, r = 1, crate = crate, __examples = crate::doc_examples::pga3d::example)]
pub mod pga3d {}
