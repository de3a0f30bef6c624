//! Triples, and how the quantities of the plane and of space map to them.

use super::angular::Turning;
use crate::euclidean::space::Euclidean;
use crate::scalar::{Real, Scalar};
use crate::vector::resized;

/// The plane or space, whose quantities fit in triples.
pub trait Spatial<const N: usize>: Turning<N, Angular: Axial<<Self as Euclidean>::Scalar>> {}

impl<S: Turning<N, Angular: Axial<S::Scalar>>, const N: usize> Spatial<N> for S {}

/// A position or a linear quantity, in space.
#[inline]
pub fn lift<T: Scalar, const N: usize>(vector: [T; N]) -> [T; 3] {
    resized(vector)
}

/// The inverse of `lift`.
#[inline]
pub fn lower<T: Scalar, const N: usize>(vector: [T; 3]) -> [T; N] {
    resized(vector)
}

/// An angular quantity as a vector in space. That of the plane lies along z.
pub trait Axial<T> {
    /// The vector in space.
    fn lift(self) -> [T; 3];
    /// The inverse of `lift`.
    fn lower(vector: [T; 3]) -> Self;
}

impl<T: Scalar> Axial<T> for T {
    #[inline]
    fn lift(self) -> [T; 3] {
        [T::ZERO, T::ZERO, self]
    }

    #[inline]
    fn lower(vector: [T; 3]) -> Self {
        vector[2]
    }
}

impl<T: Scalar> Axial<T> for [T; 3] {
    #[inline]
    fn lift(self) -> Self {
        self
    }

    #[inline]
    fn lower(vector: Self) -> Self {
        vector
    }
}

/// A velocity state, a force or a momentum as the two vectors of classical mechanics.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Screw<T> {
    /// The angular velocity, or the moment about the origin.
    pub angular: [T; 3],
    /// The velocity at the origin, or the force.
    pub linear: [T; 3],
}

impl<T: Real> Screw<T> {
    /// The vectors of a force or a momentum.
    #[inline]
    pub fn from_force<S: Spatial<N, Scalar = T>, const N: usize>(line: S::Line) -> Self {
        let (angular, linear) = S::parts(S::dual(line));
        Self {
            angular: angular.lift(),
            linear: lift(linear),
        }
    }

    /// The force or momentum with these vectors.
    #[inline]
    pub fn to_force<S: Spatial<N, Scalar = T>, const N: usize>(self) -> S::Line {
        S::undual(S::bivector(Axial::lower(self.angular), lower(self.linear)))
    }
}
