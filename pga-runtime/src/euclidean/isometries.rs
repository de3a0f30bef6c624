//! What the runtime's own algorithms need of a space, beyond [`Euclidean`].

use core::ops::Mul;

use super::roles::DirectionOps;
use super::space::Euclidean;
use crate::element::linear::Normed;
use crate::element::ops::Transform;
use crate::element::weighted::Weighted;
use crate::scalar::{Real, Scalar};
use crate::simd::Quad;
use crate::versor::motion::Motion;

/// A space whose coordinates are `[T; N]`, with its other kinds of motion.
pub trait Isometries<const N: usize>: Euclidean<Coords = [<Self as Euclidean>::Scalar; N]> {
    /// A translation.
    type Translator: Normed<Self::Scalar>
        + Into<Self::Motor>
        + Mul<Self::Rotor, Output = Self::Motor>
        + Mul<Self::Motor, Output = Self::Motor>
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
    /// `cos + axis`
    fn turn(cos: Self::Scalar, axis: Self::Bivector) -> Self::Motor;
    /// `motor * mirror`
    fn after_mirror(motor: Self::Motor, mirror: Self::Hyperplane) -> Self::Flector;

    /// The translation by `offset`.
    #[inline(always)]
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
    #[inline(always)]
    fn motor(rotor: Self::Rotor, offset: impl Into<Self::Direction>) -> Self::Motor {
        if !matches!(N, 2 | 3) || !Self::Scalar::__PACKS_IN_ONE {
            return Self::translator(offset) * rotor;
        }
        let halves = Quad([Self::Scalar::from_f64(0.5); 4]);
        if N == 2 {
            let ([s, e12], [x, y]) = (rotor.coefficients(), offset.into().coefficients());
            let (rotor, offset) = (Quad([s, e12, s, e12]).settled(), Quad([x, y, x, y]));
            let Quad([e20, e01, ..]) = (offset
                .yxyx()
                .times(halves.scale([1, -1, 1, -1]))
                .times(rotor.xxxx()))
            .plus_product(offset.times(halves), rotor.yyyy());
            let Quad([s, e12, ..]) = rotor;
            return Self::Motor::from_coefficients(Quad([e12, s, e20, e01]).settled().0);
        }
        // The same in registers, with the halves and the signs on the offset, which is ready first.
        let [x, y, z] = offset.into().coefficients();
        let share = |value, signs| Quad([value; 4]).times(halves.scale(signs));
        let rotor = Quad(rotor.coefficients());
        let Quad([e01, e02, e03, e0123]) = share(x, [-1, -1, 1, -1])
            .times(rotor.xwzy())
            .plus_product(share(y, [1, -1, -1, -1]), rotor.wxyz())
            .plus_product(share(z, [-1, 1, -1, -1]), rotor.zyxw());
        let Quad([e23, e31, e12, s]) = rotor.yzwx();
        Self::Motor::from_coefficients([e23, e31, e12, s, e01, e02, e03, e0123])
    }
}
