//! What expansions call. It changes without notice.

pub use crate::element::advice;
pub use crate::element::dense::dense_product;
pub use crate::element::display::display;
pub use crate::element::range;
pub use crate::element::unit::{assert_marked_unit, assert_unit};
pub use crate::unchecked::{Widest, is_like_an_array, require_flat};
pub use crate::vector::{eigen, one_hot};

/// Opens folders that are private at the root.
macro_rules! folders {
    ($($folder:ident)*) => {$(
        pub mod $folder {
            #[allow(unused_imports, reason = "without their features, some export nothing")]
            pub use crate::$folder::*;
        }
    )*};
}
folders!(batch curved formula integrations simd vector versor);

/// The names that generated code and the tables use bare.
///
/// The user's own prelude may be older, or turned off. Each type's products are in a module of its
/// name, which hides one from here: so an algebra that has a `Vector` cannot say `vector`. A trait
/// whose methods are not all inherent too goes by its module, since a user's own method would take
/// over `x.method()`.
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

    pub use super::{batch, curved, vector, versor};
    pub use crate::derivative::chain_rule;
    pub use crate::element::dense::Product;
    pub use crate::element::operators::DivideByScalar;
    pub use crate::element::ops::*;
    pub use crate::element::relations::{Angle, Between, Distance, ProjectOnto, RejectFrom};
    pub use crate::element::unit::{checked_unit, checked_units};
    pub use crate::element::{Blade, Element, Signature, formulas, linear, norm, weighted};
    pub use crate::error::Error;
    pub use crate::euclidean::conversions::euler::EulerOrder;
    pub use crate::euclidean::conversions::{
        axis, complex, euler, from_matrix, frustum, matrix, quaternion, rigidity,
    };
    pub use crate::euclidean::fit;
    pub use crate::euclidean::flats::{
        angle, centroid, constructions, coordinates, distance, gap, lines, projection, simplex,
    };
    pub use crate::euclidean::isometries::Isometries;
    pub use crate::euclidean::motions::{
        between, exponential, frame, look, mirrors, rigid, screw, split,
    };
    pub use crate::euclidean::roles;
    pub use crate::euclidean::space::Euclidean;
    pub use crate::mechanics::angular;
    #[cfg(feature = "mechanics")]
    pub use crate::mechanics::rigid::{Body, Mass, inertia};
    pub use crate::mechanics::{jacobian, kinematics, point_mass, statics};
    pub use crate::scalar::{Float, Mask, Real, Scalar, StepFunction, elementary};
    pub use crate::simd::{Flat, Quad};
    pub use crate::versor::inverse::{
        inverse_by_elimination, inverse_by_reverse, inverse_by_square,
    };
    pub use crate::versor::{adjoint, blend, logarithm, motion, normalization};
}
