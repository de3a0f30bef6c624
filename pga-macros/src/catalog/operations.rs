//! Every polynomial operation. A new operation is a new entry here.

use crate::algebra::{BladeMap, Product};

/// An operation on `a`, or on `a` and `b`.
pub struct Operation {
    /// The name of its method.
    pub name: &'static str,
    pub style: Style,
    pub definition: Definition,
    /// The formula, for the docs.
    pub notation: &'static str,
    pub summary: &'static str,
}

/// How Rust code calls an operation.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// An inherent method on one operand.
    Unary,
    /// The method of this `core::ops` trait, on one operand.
    Prefix(&'static str),
    /// The method of this `core::ops` trait, on two operands.
    Infix(&'static str),
    /// The method of this `pga_runtime::ops` trait, with an inherent method that calls it.
    Binary(&'static str),
    /// On two operands, and only in formulas.
    Internal,
}

/// What an operation computes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Definition {
    Product(Product),
    Map(BladeMap),
    /// An expression in `a`, `b`, `I` and the other operations.
    Formula(&'static str),
    Sum,
    Quotient,
    Inverse,
    Sandwich,
    Transform,
}

impl Operation {
    pub fn named(name: &str) -> Option<(usize, &'static Self)> {
        OPERATIONS
            .iter()
            .enumerate()
            .find(|(_, operation)| operation.name == name)
    }

    pub fn operands(&self) -> usize {
        match self.style {
            Style::Unary | Style::Prefix(_) => 1,
            Style::Infix(_) | Style::Binary(_) | Style::Internal => 2,
        }
    }
}

const fn entry(
    name: &'static str,
    style: Style,
    definition: Definition,
    notation: &'static str,
    summary: &'static str,
) -> Operation {
    Operation {
        name,
        style,
        definition,
        notation,
        summary,
    }
}

const fn product(
    name: &'static str,
    style: Style,
    product: Product,
    notation: &'static str,
    summary: &'static str,
) -> Operation {
    entry(name, style, Definition::Product(product), notation, summary)
}

const fn formula(
    name: &'static str,
    style: Style,
    text: &'static str,
    summary: &'static str,
) -> Operation {
    entry(name, style, Definition::Formula(text), text, summary)
}

use Definition::{Inverse, Map, Quotient, Sandwich, Sum, Transform};
use Style::{Binary, Infix, Internal, Prefix, Unary};

#[rustfmt::skip]
pub const OPERATIONS: &[Operation] = &[
    entry("transform", Binary("Transform"), Transform, "±a b a⁻¹",
        "Moves or mirrors `rhs` as the matching matrix would, and keeps its type."),
    product("mul", Infix("Mul"), Product::Geometric, "a b",
        "The geometric product. On motions it applies `rhs` first."),
    product("meet", Binary("Meet"), Product::Outer, "a ∧ b",
        "The meet, `a ^ b`: where the two intersect. It is the outer product."),
    product("join", Binary("Join"), Product::Regressive, "undual(dual(a) ∧ dual(b))",
        "The join, `a & b`: the smallest flat that holds both."),
    product("inner", Binary("Inner"), Product::Inner, "⟨a b⟩ of grade |k - m|",
        "The inner product, `a | b`: what is on one and perpendicular to the other."),
    product("commutator", Binary("Commutator"), Product::Commutator, "(a b - b a) / 2",
        "The commutator product."),
    product("anticommutator", Internal, Product::Anticommutator, "(a b + b a) / 2",
        "The anticommutator product."),
    product("left_contraction", Binary("LeftContraction"), Product::LeftContraction, "⟨a b⟩ of grade m - k",
        "The left contraction of `self`, of grade k, onto `rhs`, of grade m."),
    product("right_contraction", Binary("RightContraction"), Product::RightContraction, "⟨a b⟩ of grade k - m",
        "The right contraction of `self`, of grade k, by `rhs`, of grade m."),
    entry("sandwich", Binary("Sandwich"), Sandwich, "(-1)^(kl) a b reverse(a)",
        "The sandwich, `a >> b`, for a versor of parity k and each grade l. It scales with the squared norm."),
    entry("add", Infix("Add"), Sum, "a + b", "The sum."),
    formula("sub", Infix("Sub"), "a + -b", "The difference."),
    entry("div", Infix("Div"), Quotient, "a b⁻¹", "The quotient."),
    entry("inverse", Unary, Inverse, "a⁻¹",
        "The inverse under the geometric product. It is not finite if there is none; see `try_inverse`."),
    entry("neg", Prefix("Neg"), Map(BladeMap::Negate), "-a", "The negative."),
    entry("reverse", Unary, Map(BladeMap::Reverse), "(-1)^(k(k-1)/2) a",
        "The reverse, with the vectors of each grade k in the opposite order. It undoes a unit motor."),
    entry("involute", Unary, Map(BladeMap::Involute), "(-1)^k a",
        "The grade involution, which negates each odd grade k."),
    formula("conjugate", Unary, "a.reverse().involute()", "The Clifford conjugate."),
    entry("dual", Unary, Map(BladeMap::Dual), "blade ∧ dual(blade) = I",
        "The complement, `!a`, which exchanges points and hyperplanes. It uses no metric."),
    entry("undual", Unary, Map(BladeMap::Undual), "undual(blade) ∧ blade = I", "The inverse of `dual`."),
    formula("polar", Unary, "a * I", "The metric polarity: the orthogonal complement."),
    formula("norm_squared", Unary, "(a * a.reverse()).grade::<0>()",
        "The square of the norm. It can be negative where a basis vector squares to -1."),
    formula("ideal_norm_squared", Unary, "a.dual().norm_squared()", "The square of the ideal norm."),
];
