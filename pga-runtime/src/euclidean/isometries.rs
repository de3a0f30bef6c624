//! What the runtime's own algorithms need of a space, beyond [`Euclidean`].

use core::ops::Mul;

use super::roles::DirectionOps;
use super::space::Euclidean;
use crate::element::linear::Normed;
use crate::element::ops::Transform;
use crate::element::weighted::Weighted;
use crate::scalar::{Float, Real};
use crate::versor::motion::Motion;

/// A space whose coordinates are `[T; N]`, with its other kinds of motion.
pub trait Isometries<const N: usize>: Euclidean<Coords = [<Self as Euclidean>::Scalar; N]> {
    /// A translation.
    type Translator: Normed<Self::Scalar>
        + Into<Self::Motor>
        + Mul<Self::Rotor, Output = Self::Motor>
        + Mul<Self::Motor, Output = Self::Motor>
        + Mul<Self::Flector, Output = Self::Flector>
        + Transform<Self::Position>
        + Transform<Self::Line>
        + Transform<Self::Bivector>;

    /// A turn about the origin. The number line has none, and takes a motor that stays the identity.
    type Rotor: Motion<Scalar = Self::Scalar, Bivector = Self::Bivector>
        + Into<Self::Motor>
        + Transform<Self::Direction>
        + Transform<Self::Line>;

    /// An odd number of reflections.
    type Flector: Normed<Self::Scalar>
        + From<Self::Hyperplane>
        + Transform<Self::Position>
        + Transform<Self::Direction>;

    /// The turn of `motor`, without its translation.
    fn rotor_part(motor: Self::Motor) -> Self::Rotor;
    /// The rotor `cos + plane`, for a bivector through the origin.
    fn rotor(cos: Self::Scalar, plane: Self::Bivector) -> Self::Rotor;
    /// `motor * mirror`
    fn after_mirror(motor: Self::Motor, mirror: Self::Hyperplane) -> Self::Flector;
    /// The matrix of a unit rotor, row by row.
    fn rows_of_rotor(rotor: Self::Rotor) -> [[Self::Scalar; N]; N];
    /// The rotor of a matrix that is near a rotation.
    fn rotor_of_rows(rows: [[Self::Scalar; N]; N]) -> Self::Rotor
    where
        Self::Scalar: Float;

    /// The translation by `offset`.
    #[inline]
    fn translator(offset: impl Into<Self::Direction>) -> Self::Translator {
        let half = (offset.into() * Self::Scalar::from_f64(0.5)).coords();
        // The blades are e01, e02 and so on, but in the plane e20 and e01.
        Self::Translator::from_fields(|field| match (N, field) {
            (2, 0) => half[N - 1],
            (2, _) => -half[0],
            _ => -half[field],
        })
    }

    /// The turn `rotor`, and then the translation by `offset`.
    #[inline]
    fn motor(rotor: Self::Rotor, offset: impl Into<Self::Direction>) -> Self::Motor {
        Self::translator(offset) * rotor
    }
}
