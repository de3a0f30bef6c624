//! The methods of each type of a [`Euclidean`] space, for code that serves every dimension.

use super::space::Euclidean;
use crate::element::linear::{Linear, Normed};
use crate::element::ops::{Commutator, Transform};
use crate::element::weighted::Weighted;
use crate::scalar::{Real, Scalar};
use crate::simd::Flat;
use crate::versor::motion::Exp;

/// The vectors of the blade `e0`.
pub(super) const E0: usize = 1;

/// The methods of [`Euclidean::Position`]. Leave implementing it to the macro: it may gain items.
pub trait PositionOps<S: Euclidean>: Normed<S::Scalar> + From<S::Coords> {
    /// The origin.
    const ORIGIN: Self;

    /// The coordinates.
    #[must_use]
    fn coords(self) -> S::Coords;

    /// The position whose coordinate on each axis is `f` of that axis's index.
    #[inline]
    #[must_use]
    fn from_coords_fn(f: impl FnMut(usize) -> S::Scalar) -> Self {
        Self::from(S::Coords::from_fn(f))
    }

    /// The straight path from `self`, at `t = 0`, to `other`, at `t = 1`, and beyond.
    #[inline]
    #[must_use]
    fn lerp(self, other: Self, t: S::Scalar) -> Self {
        let (from, to) = (self.coords(), other.coords());
        Self::from_coords_fn(|axis| from[axis] * (S::Scalar::ONE - t) + to[axis] * t)
    }
}

/// The methods of [`Euclidean::Direction`]. Leave implementing it to the macro: it may gain items.
pub trait DirectionOps<S: Euclidean>: Linear<S::Scalar> + From<S::Coords> {
    /// The coordinates.
    #[must_use]
    fn coords(self) -> S::Coords;

    /// The direction whose coordinate on each axis is `f` of that axis's index.
    #[inline]
    #[must_use]
    fn from_coords_fn(f: impl FnMut(usize) -> S::Scalar) -> Self {
        Self::from(S::Coords::from_fn(f))
    }

    /// The unit vector along the axis with this index: 0 for x, 1 for y, and so on.
    ///
    /// # Panics
    ///
    /// If the space has no such axis.
    #[inline]
    #[must_use]
    #[track_caller]
    fn along_axis(index: usize) -> Self {
        let dimensions = S::DIMENSIONS;
        assert!(
            index < dimensions,
            "there is no axis {index} in {dimensions}D: the first is 0"
        );
        Self::from_coords_fn(|axis| {
            if axis == index {
                S::Scalar::ONE
            } else {
                S::Scalar::ZERO
            }
        })
    }

    /// The dot product.
    #[inline]
    #[must_use]
    fn dot(self, other: Self) -> S::Scalar {
        let (a, b) = (self.coords(), other.coords());
        (1..S::DIMENSIONS).fold(a[0] * b[0], |sum, axis| sum + a[axis] * b[axis])
    }

    /// The square of the length.
    #[inline]
    #[must_use]
    fn length_squared(self) -> S::Scalar {
        self.dot(self)
    }

    /// The length, safe from overflow and underflow.
    #[inline]
    #[must_use]
    fn length(self) -> S::Scalar {
        self.ideal_norm()
    }

    /// The straight path from `self`, at `t = 0`, to `other`, at `t = 1`, and beyond.
    #[inline]
    #[must_use]
    fn lerp(self, other: Self, t: S::Scalar) -> Self {
        self * (S::Scalar::ONE - t) + other * t
    }
}

/// The methods of [`Euclidean::Point`]. Leave implementing it to the macro: it may gain items.
pub trait PointOps<S: Euclidean>: Linear<S::Scalar> + From<S::Coords> {
    /// The homogeneous weight, with its sign. It is 0 for a direction.
    #[must_use]
    fn weight(self) -> S::Scalar;
    /// The point without its weight: its coordinates, times that weight.
    #[must_use]
    fn direction_part(self) -> S::Direction;

    /// The coordinates, divided by the weight. Not finite for an ideal point.
    #[inline]
    #[must_use]
    fn coords(self) -> S::Coords {
        self.direction_part().divided_by(self.weight()).coords()
    }

    /// The same point with weight 1. Not finite for an ideal point.
    #[inline]
    #[must_use]
    fn to_position(self) -> S::Position {
        self.coords().into()
    }
}

/// The methods of [`Euclidean::Hyperplane`]. Leave implementing it to the macro: it may gain items.
pub trait HyperplaneOps<S: Euclidean>: Linear<S::Scalar> {
    /// The normal, as long as its norm. It points to the side of positive `signed_distance`.
    #[must_use]
    fn normal(self) -> S::Direction;

    /// The one through `point`, of any weight, with this `normal`. Not finite for an ideal point.
    #[inline]
    #[must_use]
    fn from_point_normal(point: impl Into<S::Point>, normal: impl Into<S::Direction>) -> Self {
        let normal: S::Direction = normal.into();
        let offset = -normal.dot(point.into().coords().into());
        let normal = normal.coords();
        Self::from_blades(|vector| match vector {
            E0 => offset,
            _ => normal[vector.ilog2() as usize - 1],
        })
    }

    /// The distance of `point`, positive on the side that the normal points to.
    ///
    /// Any weights will do. Not finite if either is ideal or zero.
    #[inline]
    #[must_use]
    fn signed_distance(self, point: impl Into<S::Point>) -> S::Scalar {
        let point = point.into().coords().into();
        self.moderately(
            #[inline(always)]
            move |mirror, squared| {
                (mirror.normal().dot(point) + mirror.blade::<E0>()) / squared.sqrt()
            },
        )
    }
}

/// The methods of [`Euclidean::Line`]. Leave implementing it to the macro: it may gain items.
pub trait LineOps<S: Euclidean>: Linear<S::Scalar> {
    /// `position & direction`
    #[doc(hidden)]
    fn __through(position: S::Position, direction: S::Direction) -> Self;

    /// The way it runs, as long as its norm. Of a force, it is the force's vector.
    #[must_use]
    fn direction(self) -> S::Direction;
    /// The rate at which this force works on a body with that `velocity` state, in the same frame.
    #[must_use]
    fn power(self, velocity: S::Bivector) -> S::Scalar;

    /// The line from `a` to `b`, points of any weights. Its direction is `b - a`.
    #[inline]
    #[must_use]
    fn from_points(a: impl Into<S::Point>, b: impl Into<S::Point>) -> Self {
        let a = a.into().to_position();
        Self::__through(a, b.into().to_position() - a)
    }

    /// The line through `point`, of any weight, with this `direction`. Not finite for an ideal point.
    #[inline]
    #[must_use]
    fn from_point_direction(
        point: impl Into<S::Point>,
        direction: impl Into<S::Direction>,
    ) -> Self {
        Self::__through(point.into().to_position(), direction.into())
    }

    /// The force `vector` acting at the finite `point`, as its line of action. Forces add with `+`
    /// and move with `transform`. An impulse or a momentum is made in the same way.
    #[inline]
    #[must_use]
    fn force(point: impl Into<S::Point>, vector: impl Into<S::Direction>) -> Self {
        Self::from_point_direction(point, vector)
    }
}

/// The methods of [`Euclidean::Bivector`]. Leave implementing it to the macro: it may gain items.
///
/// As a velocity state, `(self * t).exp()` is the motion after a time `t`. Velocity states add.
pub trait BivectorOps<S: Euclidean>: Linear<S::Scalar> {
    /// The multiple of norm 1, and in 3D without its pitch.
    #[doc(hidden)]
    fn __unit_axis(self) -> Self;

    /// The velocity state that moves every point at `velocity`.
    #[must_use]
    fn from_linear_velocity(velocity: impl Into<S::Direction>) -> Self;

    /// The velocity state that turns about `axis` by `rate` radians per unit of time, the way
    /// that [`MotorOps::rotation`] does. Not finite for an ideal or zero axis.
    #[inline]
    #[must_use]
    fn from_axis_rate(axis: Self, rate: S::Scalar) -> Self {
        axis.__unit_axis() * (rate * S::Scalar::from_f64(-0.5))
    }

    /// How fast `x` changes as this velocity state carries it along. Both must be in one frame.
    ///
    /// For a point it is a direction: the point's velocity, times its weight.
    #[inline]
    #[must_use]
    fn velocity_of<X>(self, x: X) -> <Self as Commutator<X>>::Output
    where
        Self: Commutator<X>,
    {
        (self + self).commutator(x)
    }
}

/// The methods of [`Euclidean::Motor`] beyond those of [`Motion`](crate::Motion). Leave
/// implementing it to the macro: it may gain items.
pub trait MotorOps<S: Euclidean>: Normed<S::Scalar> + Transform<S::Position> {
    /// The translation by `offset`, a direction or its coordinates.
    #[must_use]
    fn translation(offset: impl Into<S::Direction>) -> Self;

    /// The turn by `angle` radians about `axis`, which need not be normalised.
    ///
    /// About the meet `a ^ b` of two hyperplanes, it turns the normal of `a` toward that of `b`.
    /// So a centre of negative weight in 2D turns clockwise, unlike with the inherent method.
    /// Not finite for an ideal or zero axis, and so in 1D.
    #[inline]
    #[must_use]
    fn rotation(axis: S::Bivector, angle: S::Scalar) -> S::Motor {
        S::Bivector::from_axis_rate(axis, angle).exp()
    }

    /// How far this motion moves the origin.
    ///
    /// # Panics
    ///
    /// In a debug build, if `self` is far from unit. Call `normalized()` first.
    #[inline]
    #[must_use]
    #[track_caller]
    fn offset(self) -> S::Direction {
        self.debug_assert_unit();
        self.transform(S::Position::ORIGIN).coords().into()
    }
}
