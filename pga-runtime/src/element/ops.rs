//! The traits behind the algebra's binary methods and operators.
//!
//! Every type has these as inherent methods too, so only generic code needs to import
//! them. A product that is always zero has no impl.
//!
//! Bound generic code by them, but leave implementing them to the macro: they may gain items.

pub use super::operators::{Divisor, Subtrahend};

/// The compiler cannot say which of the two causes of a missing impl it has met, so both are notes.
macro_rules! product_trait {
    ($(#[$doc:meta])* $name:ident $message:literal $(, $note:literal)?; $(#[$result:meta])* $method:ident) => {
        $(#[$doc])*
        #[diagnostic::on_unimplemented(
            message = $message,
            note = "both must be of one algebra and scalar type; `x.map(f64::from)` turns `f32` into `f64`",
            note = "if they are, this product is always zero"
            $(, note = $note)?
        )]
        pub trait $name<Rhs> {
            /// The smallest type that holds the result.
            type Output;
            $(#[$result])*
            fn $method(self, rhs: Rhs) -> Self::Output;
        }
    };
}

product_trait! {
    /// The meet, or outer product: `a ^ b`.
    Meet "there is no meet of `{Self}` and `{Rhs}`",
    "for the line through two points, or the plane through a point and a line, use `join` (`a & b`)";
    /// Where the two intersect.
    meet
}
product_trait! {
    /// The join, or regressive product: `a & b`.
    Join "there is no join of `{Self}` and `{Rhs}`",
    "for where planes or lines intersect, use `meet` (`a ^ b`)";
    /// The smallest flat that holds both.
    join
}
product_trait! {
    /// The inner product, `a | b`: for grades k and m, the part of `a * b` of grade |k - m|.
    Inner "there is no inner product of `{Self}` and `{Rhs}`",
    "for the dot product of two directions, use `dot`";
    /// Computes the product.
    inner
}
product_trait! {
    /// The commutator product, `(a * b - b * a) / 2`.
    Commutator "there is no commutator of `{Self}` and `{Rhs}`";
    /// Computes the product.
    commutator
}
product_trait! {
    /// The left contraction: for grades k and m, the part of `a * b` of grade m - k.
    LeftContraction "there is no left contraction of `{Self}` and `{Rhs}`";
    /// Computes the product.
    left_contraction
}
product_trait! {
    /// The right contraction: for grades k and m, the part of `a * b` of grade k - m.
    RightContraction "there is no right contraction of `{Self}` and `{Rhs}`";
    /// Computes the product.
    right_contraction
}
product_trait! {
    /// The sandwich, `a >> b`: `a * b * a.reverse()`, negated where both are odd.
    Sandwich "there is no sandwich of `{Rhs}` by `{Self}`";
    /// Computes the product.
    sandwich
}

/// A motion or mirror that can move an `X` and keep its type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot transform `{X}`",
    note = "it takes its argument by value, so dereference a reference: `transform(*x)`",
    note = "both must be of one algebra and scalar type; `x.map(f64::from)` turns `f32` into `f64`",
    note = "where the result would be a larger type, use `sandwich`"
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
