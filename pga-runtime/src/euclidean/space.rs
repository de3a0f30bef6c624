//! The trait that ties the types of one euclidean space together.

use core::ops::{Add, AddAssign, BitXor, Index, IndexMut, Mul, Sub, SubAssign};

use super::roles::{
    BivectorOps, DirectionOps, HyperplaneOps, LineOps, MotorOps, PointOps, PositionOps,
};
use crate::element::ops::{Commutator, Transform};
use crate::element::relations::{Angle, Distance, ProjectOnto, RejectFrom};
use crate::scalar::Real;
use crate::simd::Flat;
use crate::versor::motion::{Exp, Motion};

/// Euclidean space of some dimension. The marker `Space<T>` of every (n,0,1) module implements it.
///
/// With the [`prelude`](crate::prelude) in scope, this one bound is enough:
///
/// ```
/// use pga_runtime::prelude::*;
/// use pga_runtime::{pga2d, pga3d};
///
/// /// How far `p` is from its image in `wall`, after `m` has moved it.
/// fn gap<S: Euclidean>(m: S::Motor, wall: S::Hyperplane, p: S::Position) -> S::Scalar {
///     let moved = m.transform(p);
///     wall.transform(moved).distance(moved)
/// }
///
/// let (m, wall) = (pga2d::Motor::translation([1.0, 0.0]), pga2d::Line::new(1.0, 0.0, -4.0));
/// assert_eq!(gap::<pga2d::Space>(m, wall, pga2d::Position::ORIGIN), 6.0);
///
/// let (m, wall) = (pga3d::Motor::IDENTITY, pga3d::Plane::new(0.0, 0.0, 1.0, -4.0));
/// assert_eq!(gap::<pga3d::Space<f64>>(m, wall, pga3d::Position::ORIGIN), 8.0);
/// ```
///
/// Each type's methods are in the trait that its bounds name first, and have the names and the
/// meanings of the inherent ones. One differs: in 2D, `rotation` follows the sign of its centre's
/// weight, where the inherent method always turns anticlockwise.
///
/// Leave implementing it to the macro: it may gain items.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the `Space` of an (n,0,1) algebra with real coefficients",
    note = "name a module's marker, as in `pga3d::Space<f64>`"
)]
pub trait Euclidean: Copy {
    /// The number of coordinates.
    const DIMENSIONS: usize;

    /// The type of the coefficients.
    type Scalar: Real;

    /// The array of a position's or a direction's coordinates.
    type Coords: Flat<Scalar = Self::Scalar>
        + AsRef<[Self::Scalar]>
        + AsMut<[Self::Scalar]>
        + Index<usize, Output = Self::Scalar>
        + IndexMut<usize>
        + IntoIterator<Item = Self::Scalar>;

    /// A point of weight 1.
    type Position: PositionOps<Self>
        + Sub<Output = Self::Direction>
        + Add<Self::Direction, Output = Self::Position>
        + Sub<Self::Direction, Output = Self::Position>
        + AddAssign<Self::Direction>
        + SubAssign<Self::Direction>
        + Distance<Self::Position, Output = Self::Scalar>
        + Distance<Self::Point, Output = Self::Scalar>
        + Distance<Self::Hyperplane, Output = Self::Scalar>
        + ProjectOnto<Self::Hyperplane>
        + RejectFrom<Self::Hyperplane, Output = Self::Direction>;

    /// A free vector.
    type Direction: DirectionOps<Self>
        + Add<Self::Position, Output = Self::Position>
        + Angle<Self::Direction, Output = Self::Scalar>
        + Angle<Self::Hyperplane, Output = Self::Scalar>
        + ProjectOnto<Self::Direction>
        + ProjectOnto<Self::Hyperplane>
        + RejectFrom<Self::Direction, Output = Self::Direction>
        + RejectFrom<Self::Hyperplane, Output = Self::Direction>;

    /// A point with a weight.
    type Point: PointOps<Self>
        + From<Self::Position>
        + From<Self::Direction>
        + Add<Self::Direction, Output = Self::Point>
        + Sub<Self::Direction, Output = Self::Point>
        + Distance<Self::Position, Output = Self::Scalar>
        + Distance<Self::Point, Output = Self::Scalar>
        + Distance<Self::Hyperplane, Output = Self::Scalar>
        + ProjectOnto<Self::Hyperplane>
        + RejectFrom<Self::Hyperplane, Output = Self::Direction>;

    /// A flat of one dimension less than the space, which is also the mirror in it: a `Plane`
    /// in 3D, a `Line` in 2D, and in 1D a `Point`, which has no finite angle.
    type Hyperplane: HyperplaneOps<Self>
        + Mul<Output = Self::Motor>
        + BitXor<Output = Self::Bivector>
        + Transform<Self::Position>
        + Transform<Self::Direction>
        + Transform<Self::Point>
        + Transform<Self::Hyperplane>
        + Transform<Self::Line>
        + Transform<Self::Bivector>
        + Distance<Self::Position, Output = Self::Scalar>
        + Distance<Self::Point, Output = Self::Scalar>
        + Distance<Self::Hyperplane, Output = Self::Scalar>
        + Angle<Self::Hyperplane, Output = Self::Scalar>
        + Angle<Self::Direction, Output = Self::Scalar>
        + ProjectOnto<Self::Position>
        + ProjectOnto<Self::Point>
        + ProjectOnto<Self::Hyperplane>;

    /// A line, and so a force or a momentum. In 1D, which has one line, it is a `Direction`.
    type Line: LineOps<Self>;

    /// An axis or a velocity state: a `Line` in 3D and a `Point` in 2D.
    type Bivector: BivectorOps<Self>
        + Exp<Self::Motor>
        + Commutator<Self::Position, Output = Self::Direction>
        + Commutator<Self::Point, Output = Self::Direction>;

    /// A rigid motion.
    type Motor: MotorOps<Self>
        + Motion<Scalar = Self::Scalar, Bivector = Self::Bivector>
        + Transform<Self::Position>
        + Transform<Self::Direction>
        + Transform<Self::Point>
        + Transform<Self::Hyperplane>
        + Transform<Self::Line>
        + Transform<Self::Bivector>;
}
