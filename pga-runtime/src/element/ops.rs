//! The traits behind the algebra's binary methods and operators.
//!
//! Every type has these as inherent methods too, so only generic code needs to import
//! them. A product that is always zero has no impl.
//!
//! Bound generic code by them, but leave implementing them to the macro: they may gain items.

pub use super::operators::{Divisor, Subtrahend};

/// The meet, or outer product: `a ^ b`.
#[diagnostic::on_unimplemented(
    message = "the meet of `{Self}` and `{Rhs}` is always zero, or they are not of one algebra and scalar type",
    label = "no meet of these types",
    note = "for the line through two points, or the plane through a point and a line, use `join` (`a & b`)"
)]
pub trait Meet<Rhs> {
    /// The smallest type that holds the result.
    type Output;
    /// Where the two intersect.
    fn meet(self, rhs: Rhs) -> Self::Output;
}

/// The join, or regressive product: `a & b`.
#[diagnostic::on_unimplemented(
    message = "the join of `{Self}` and `{Rhs}` is always zero, or they are not of one algebra and scalar type",
    label = "no join of these types",
    note = "for where planes or lines intersect, use `meet` (`a ^ b`)"
)]
pub trait Join<Rhs> {
    /// The smallest type that holds the result.
    type Output;
    /// The smallest flat that holds both.
    fn join(self, rhs: Rhs) -> Self::Output;
}

macro_rules! product_trait {
    ($(#[$doc:meta])* $name:ident $method:ident $message:literal $(, $note:literal)?) => {
        $(#[$doc])*
        #[diagnostic::on_unimplemented(message = $message $(, note = $note)?)]
        pub trait $name<Rhs> {
            /// The smallest type that holds the result.
            type Output;
            /// Computes the product.
            fn $method(self, rhs: Rhs) -> Self::Output;
        }
    };
}

product_trait! {
    /// The inner product, `a | b`: for grades k and m, the part of `a * b` of grade |k - m|.
    Inner inner
    "the inner product of `{Self}` and `{Rhs}` is always zero, or they are not of one algebra and scalar type",
    "for the dot product of two directions, use `dot`"
}
product_trait! {
    /// The commutator product, `(a * b - b * a) / 2`.
    Commutator commutator
    "the commutator of `{Self}` and `{Rhs}` is always zero, or they are not of one algebra and scalar type"
}
product_trait! {
    /// The left contraction: for grades k and m, the part of `a * b` of grade m - k.
    LeftContraction left_contraction
    "the left contraction of `{Self}` and `{Rhs}` is always zero, or they are not of one algebra and scalar type"
}
product_trait! {
    /// The right contraction: for grades k and m, the part of `a * b` of grade k - m.
    RightContraction right_contraction
    "the right contraction of `{Self}` and `{Rhs}` is always zero, or they are not of one algebra and scalar type"
}
product_trait! {
    /// The sandwich, `a >> b`: `a * b * a.reverse()`, negated where both are odd.
    Sandwich sandwich
    "the sandwich of `{Rhs}` by `{Self}` is always zero, or they are not of one algebra and scalar type"
}

/// A motion or mirror that can move an `X` and keep its type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot transform `{X}`",
    note = "both must be of one algebra and scalar type; where the result would be a larger type, use `sandwich`"
)]
pub trait Transform<X> {
    /// Moves `x`, with no check that a motor is of unit norm.
    fn transform(self, x: X) -> X;
}

/// Selection of the part of grade `K`.
#[diagnostic::on_unimplemented(message = "`{Self}` has no part of grade {K}")]
pub trait Grade<const K: usize> {
    /// The smallest type that holds the part.
    type Output;
    /// The part of grade `K`.
    fn grade(self) -> Self::Output;
}
