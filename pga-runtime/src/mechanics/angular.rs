//! The angular and the linear part of a velocity state or a force, in any dimension from 2.
//!
//! A bivector holds the angular part on its blades without `e0`, and the linear part on `e01`,
//! `e02` and so on. A velocity state is `-1/2` of that bivector, and a force is its undual.

use crate::element::weighted::Weighted;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::{DirectionOps, LineOps};
use crate::scalar::Real;

/// An angular quantity: an entry for each coordinate plane, which in 2D is a bare number.
pub trait Angular<T: Real>: Copy {
    /// The coefficients of the blades without `e0`.
    fn of(bivector: impl Weighted<T>) -> Self;
    /// The entry for the plane with this index.
    fn in_plane(self, index: usize) -> T;
}

impl<T: Real> Angular<T> for T {
    #[inline]
    fn of(bivector: impl Weighted<T>) -> Self {
        let [_, _, e12] = bivector.coefficients();
        e12
    }

    #[inline]
    fn in_plane(self, _: usize) -> T {
        self
    }
}

impl<T: Real, const PLANES: usize> Angular<T> for [T; PLANES] {
    #[inline]
    fn of(bivector: impl Weighted<T>) -> Self {
        bivector.coefficients()
    }

    #[inline]
    fn in_plane(self, index: usize) -> T {
        self[index]
    }
}

/// A space in which things can turn, and so have an angular part.
pub trait Turning<const N: usize>: Isometries<N> {
    /// An angular velocity, a torque or an angular momentum.
    type Angular: Angular<Self::Scalar>;

    /// `line.dual()`
    fn dual(line: Self::Line) -> Self::Bivector;
    /// `bivector.undual()`
    fn undual(bivector: Self::Bivector) -> Self::Line;

    /// The bivector that holds these parts.
    #[inline]
    fn bivector(angular: Self::Angular, linear: [Self::Scalar; N]) -> Self::Bivector {
        let planes = N * (N - 1) / 2;
        // The angular blades come first, but in the plane the order is e20, e01, e12.
        Self::Bivector::from_fields(|field| match (N, field) {
            (2, 0) => -linear[N - 1],
            (2, 1) => linear[0],
            (2, _) => angular.in_plane(0),
            _ if field < planes => angular.in_plane(field),
            _ => linear[field - planes],
        })
    }

    /// The parts that a bivector holds.
    #[inline]
    fn parts(bivector: Self::Bivector) -> (Self::Angular, [Self::Scalar; N]) {
        let linear = Self::undual(bivector).direction().coords();
        (Angular::of(bivector), linear)
    }
}
