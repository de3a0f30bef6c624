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
//! Importing a type is enough to call its methods. The traits here are for generic code.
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
//! | `glam`, `nalgebra`, `mint` | conversions with `From` |
//! | `approx`, `approx-05`, `bytemuck`, `serde`, `rand` | those crates' traits |

#![no_std]

#[cfg(any(feature = "std", not(feature = "libm")))]
extern crate std;

mod api;
mod arrays;
mod batch;
mod dense;
mod derivative;
mod display;
mod doc_examples;
#[cfg(feature = "draw")]
pub mod draw;
mod eigen;
mod element;
mod error;
mod euclidean;
mod fit;
mod formula;
mod geometry;
mod integrations;
mod mechanics;
mod motion;
mod norm;
mod operators;
pub mod ops;
mod range;
mod scalar;
mod simd;
mod tolerance;
mod unchecked;
mod unit;
mod versor;

pub use batch::Pairwise;
pub use element::{Blade, Element, Signature};
pub use error::Error;
pub use pga_macros::derive_algebra;
#[cfg(feature = "wide")]
pub use scalar::Lanes;
pub use scalar::{Float, Mask, Real, Scalar};
pub use simd::Flat;
#[allow(
    unused_imports,
    reason = "without their features, the integrations export nothing"
)]
pub use {
    derivative::exports::*, geometry::exports::*, integrations::exports::*, mechanics::exports::*,
    motion::exports::*,
};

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
#[derive_algebra(
    p = 2, q = 0, r = 1, crate = crate, __examples = crate::doc_examples::pga2d::example
)]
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
#[derive_algebra(
    p = 3, q = 0, r = 1, crate = crate, __examples = crate::doc_examples::pga3d::example
)]
pub mod pga3d {}

/// What expansions call. It changes without notice.
#[doc(hidden)]
pub mod __private {
    pub use crate::dense::dense_product;
    pub use crate::display::display;
    pub use crate::element::one_hot;
    pub use crate::unchecked::{Widest, is_like_an_array, require_flat};
    pub use crate::unit::{assert_marked_unit, assert_unit};

    /// The names that generated code uses bare. The user's own prelude may be older, or turned off.
    pub mod prelude {
        pub use core::clone::Clone;
        pub use core::cmp::{Eq, Ord, PartialEq, PartialOrd};
        pub use core::convert::{AsMut, AsRef, From, Into, TryFrom, TryInto};
        pub use core::default::Default;
        pub use core::iter::{
            DoubleEndedIterator, ExactSizeIterator, Extend, FromIterator, IntoIterator, Iterator,
        };
        pub use core::marker::{Copy, Send, Sized, Sync};
        pub use core::ops::{Add, Div, Mul, Neg, Not, Sub};
        pub use core::ops::{Fn, FnMut, FnOnce};
        pub use core::option::Option::{self, None, Some};
        pub use core::result::Result::{self, Err, Ok};

        pub use crate::dense::Product;
        pub use crate::operators::DivideByScalar;
        pub use crate::ops::*;
        pub use crate::simd::{Flat, Quad};
        pub use crate::{Blade, Element, Error, Float, Mask, Real, Scalar, Signature};
    }

    /// Re-exports the helpers that the macros of each folder call.
    macro_rules! support {
        ($($folder:ident)*) => {$(
            pub mod $folder {
                #[allow(unused_imports)]
                pub use crate::$folder::*;
            }
        )*};
    }
    support!(arrays batch derivative eigen euclidean fit formula geometry integrations mechanics motion norm range simd tolerance versor);
}
