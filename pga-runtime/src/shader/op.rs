//! The operations of a shader, and their operands.

use core::ops::Neg;

use crate::scalar::{Real, math};

/// A constant, or the result of a node. The negative of a truth value is its opposite.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Term {
    Node {
        index: u32,
        is_negated: bool,
    },
    /// The bits of an `f32`.
    Number(u32),
    Truth(bool),
}

impl Term {
    pub const ZERO: Self = Self::number(0.0);
    pub const ONE: Self = Self::number(1.0);
    pub const INFINITY: Self = Self::number(f32::INFINITY);
    pub const NAN: Self = Self::number(f32::NAN);

    /// A shader need not keep the sign of a zero, so there is one zero, and one NaN.
    pub const fn number(value: f32) -> Self {
        Self::Number(
            if value.is_nan() {
                f32::NAN
            } else {
                value + 0.0
            }
            .to_bits(),
        )
    }

    pub fn node(index: usize) -> Self {
        Self::Node {
            index: index as u32,
            is_negated: false,
        }
    }

    pub fn index(self) -> Option<usize> {
        match self {
            Self::Node { index, .. } => Some(index as usize),
            _ => None,
        }
    }

    /// The value of a constant, with 1 for true.
    pub fn constant(self) -> Option<f32> {
        match self {
            Self::Node { .. } => None,
            Self::Number(bits) => Some(f32::from_bits(bits)),
            Self::Truth(holds) => Some(holds.into()),
        }
    }

    /// Whether it is written with `-` or `!`.
    pub fn is_negated(self) -> bool {
        match self {
            Self::Node { is_negated, .. } => is_negated,
            Self::Number(bits) => f32::from_bits(bits) < 0.0,
            Self::Truth(_) => false,
        }
    }

    pub fn negated_if(self, is_negated: bool) -> Self {
        if is_negated { -self } else { self }
    }

    pub fn unsigned(self) -> Self {
        self.negated_if(self.is_negated())
    }
}

impl Neg for Term {
    type Output = Self;

    fn neg(self) -> Self {
        match self {
            Self::Node { index, is_negated } => Self::Node {
                index,
                is_negated: !is_negated,
            },
            Self::Number(bits) => Self::number(-f32::from_bits(bits)),
            Self::Truth(holds) => Self::Truth(!holds),
        }
    }
}

/// What a node does. A difference is a sum with a negated term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    /// One number or truth value of the parameters.
    Input(u32),
    Add,
    Multiply,
    Divide,
    Abs,
    Sqrt,
    Sin,
    Cos,
    Exp,
    Ln,
    /// A power of a positive number.
    Pow,
    Max,
    Min,
    Floor,
    Ceil,
    Trunc,
    /// The power of two that takes a positive number to between 1 and 2, or as near as is normal.
    Rescaling,
    Less,
    AtMost,
    /// By a condition, one of two numbers.
    Select,
    /// The same for truth values, which gives `&&` and `||` too.
    Choose,
}

/// The operands of an operation, and zeros after them.
pub type Operands = [Term; 3];

/// The bits of the exponent of an `f32`.
pub const EXPONENT: u32 = 0x7f80_0000;
/// The greatest exponent whose reciprocal is a normal number.
pub const LAST_EXPONENT: u32 = 0x7e80_0000;
/// What the exponents of a power of two and of its reciprocal add up to.
pub const BOTH_EXPONENTS: u32 = 0x7f00_0000;

impl Op {
    pub fn is_choice(self) -> bool {
        matches!(self, Self::Select | Self::Choose)
    }

    pub fn gives_truth(self) -> bool {
        matches!(self, Self::Less | Self::AtMost | Self::Choose)
    }

    /// The built-in function that its text calls, if there is one that a parameter could hide.
    pub fn callee(self) -> &'static str {
        match self {
            Self::Abs => "abs",
            Self::Sqrt => "sqrt",
            Self::Sin => "sin",
            Self::Cos => "cos",
            Self::Exp => "exp",
            Self::Ln => "log",
            Self::Pow => "pow",
            Self::Max => "max",
            Self::Min | Self::Rescaling => "min",
            Self::Floor => "floor",
            Self::Ceil => "ceil",
            Self::Trunc => "trunc",
            _ => "",
        }
    }

    /// The result, if the operands are constants.
    pub fn fold(self, operands: Operands) -> Option<Term> {
        let [a, b, c] = operands.map(Term::constant);
        let (a, b, _) = (a?, b?, c?);
        Some(Term::number(match self {
            Self::Input(_) => return None,
            Self::Less => return Some(Term::Truth(a < b)),
            Self::AtMost => return Some(Term::Truth(a <= b)),
            Self::Select | Self::Choose => return Some(operands[if a == 0.0 { 2 } else { 1 }]),
            Self::Add => a + b,
            Self::Multiply => a * b,
            Self::Divide => a / b,
            Self::Abs => a.abs(),
            Self::Sqrt => Real::sqrt(a),
            Self::Sin => rounded(a, |x| Real::sin_cos(x).0),
            Self::Cos => rounded(a, |x| Real::sin_cos(x).1),
            Self::Exp => rounded(a, Real::exp),
            Self::Ln => rounded(a, Real::ln),
            Self::Pow => rounded(a, |x| x.__powf(b.into())),
            Self::Max => Real::max(a, b),
            Self::Min => Real::min(a, b),
            Self::Floor => math!(f32, floor | floor(a)),
            Self::Ceil => math!(f32, ceil | ceil(a)),
            Self::Trunc => math!(f32, trunc | trunc(a)),
            Self::Rescaling => {
                f32::from_bits(BOTH_EXPONENTS - LAST_EXPONENT.min(a.to_bits() & EXPONENT))
            }
        }))
    }
}

/// By way of `f64`, so that the last bit of a platform's function does not reach the text.
fn rounded(x: f32, function: impl Fn(f64) -> f64) -> f32 {
    function(x.into()) as f32
}
