//! The scalar that records what is done to it.

use core::fmt::{self, Debug, Formatter};
use core::iter::{Product, Sum};
use core::ops::{
    Add, AddAssign, BitAnd, BitOr, Div, DivAssign, Mul, MulAssign, Neg, Not, Sub, SubAssign,
};

use super::faults::READ_AS_NUMBER;
use super::graph::{FALSE, TRUE};
use super::op::{Op, Term};
use super::recorder::Recorded;
use super::{functions, paths};
use crate::scalar::{Mask, Real, Scalar, StepFunction};

/// An `f32` of a shader: a [`Real`] that records what is done to it.
///
/// Give [`Shader::function`](super::Shader::function) a function of these. A value that depends
/// on a parameter has no number, and means nothing outside that call or on another thread.
/// A constant serves anywhere.
#[derive(Clone, Copy)]
pub struct Traced(pub(super) Recorded);

/// A `bool` of a shader: the result of comparing [`Traced`] numbers.
///
/// [`Real::select`] chooses by it. `any` and `all` work too, but each test with them doubles the
/// paths to record.
#[derive(Clone, Copy)]
pub struct TracedMask(pub(super) Recorded);

impl Traced {
    pub(super) fn apply<const N: usize>(op: Op, operands: [Self; N]) -> Self {
        Self(Recorded::apply(op, operands.map(|operand| operand.0)))
    }
}

impl Scalar for Traced {
    const ZERO: Self = Self(Recorded::constant(Term::ZERO));
    const ONE: Self = Self(Recorded::constant(Term::ONE));
    const __ROUNDS: bool = true;

    fn from_i32(value: i32) -> Self {
        Self::from_f64(value.into())
    }

    fn __fraction(value: f64) -> Self {
        Self::from_f64(value)
    }
}

impl Real for Traced {
    type Mask = TracedMask;
    const EPSILON: f64 = <f32 as Real>::EPSILON;
    const MIN_POSITIVE: f64 = <f32 as Real>::MIN_POSITIVE;

    fn from_f64(value: f64) -> Self {
        (value as f32).into()
    }

    /// The value of a constant. Any other gives NaN, and makes its function an error.
    fn to_f64(self) -> f64 {
        let failed = || self.0.read(|recorder, _| recorder.fail(READ_AS_NUMBER));
        let constant = self.0.as_constant().or_else(failed);
        constant.map_or(f64::NAN, f64::from)
    }

    fn less_than(self, other: Self) -> TracedMask {
        TracedMask(Recorded::apply(Op::Less, [self.0, other.0]))
    }

    fn at_most(self, other: Self) -> TracedMask {
        TracedMask(Recorded::apply(Op::AtMost, [self.0, other.0]))
    }

    fn select(mask: TracedMask, if_true: Self, if_false: Self) -> Self {
        Self(Recorded::apply(Op::Select, [mask.0, if_true.0, if_false.0]))
    }

    fn sqrt(self) -> Self {
        Self::apply(Op::Sqrt, [self])
    }

    fn sin_cos(self) -> (Self, Self) {
        (Self::apply(Op::Sin, [self]), Self::apply(Op::Cos, [self]))
    }

    fn atan2(self, x: Self) -> Self {
        functions::atan2(self, x)
    }

    fn exp(self) -> Self {
        Self::apply(Op::Exp, [self])
    }

    fn ln(self) -> Self {
        Self::apply(Op::Ln, [self])
    }

    fn abs(self) -> Self {
        Self::apply(Op::Abs, [self])
    }

    fn max(self, other: Self) -> Self {
        Self::apply(Op::Max, [self, other])
    }

    fn min(self, other: Self) -> Self {
        Self::apply(Op::Min, [self, other])
    }

    fn is_finite(self) -> TracedMask {
        functions::is_finite(self)
    }

    fn __powf(self, exponent: Self) -> Self {
        functions::pow(self, exponent)
    }

    fn __step(self, function: StepFunction) -> Option<Self> {
        let op = match function {
            StepFunction::Floor => Op::Floor,
            StepFunction::Ceil => Op::Ceil,
            StepFunction::Trunc => Op::Trunc,
            StepFunction::Rescaling => Op::Rescaling,
        };
        Some(Self::apply(op, [self]))
    }
}

impl From<f32> for Traced {
    fn from(value: f32) -> Self {
        Self(Recorded::constant(Term::number(value)))
    }
}

impl Default for Traced {
    fn default() -> Self {
        Self::ZERO
    }
}

impl Neg for Traced {
    type Output = Self;

    fn neg(self) -> Self {
        Self(self.0.negated())
    }
}

macro_rules! arithmetic {
    ($($trait:ident $method:ident $assigning:ident $assign:ident => $op:ident($($sign:tt)?);)*) => {$(
        arithmetic!(@with Self: $trait $method $assigning $assign $op $($sign)?);
        arithmetic!(@with f32: $trait $method $assigning $assign $op $($sign)?);

        impl $trait<Traced> for f32 {
            type Output = Traced;

            fn $method(self, rhs: Traced) -> Traced {
                $trait::$method(Traced::from(self), rhs)
            }
        }
    )*};
    (@with $rhs:ty: $trait:ident $method:ident $assigning:ident $assign:ident $op:ident $($sign:tt)?) => {
        impl $trait<$rhs> for Traced {
            type Output = Self;

            fn $method(self, rhs: $rhs) -> Self {
                Self::apply(Op::$op, [self, $($sign)? Self::from(rhs)])
            }
        }

        impl $assigning<$rhs> for Traced {
            fn $assign(&mut self, rhs: $rhs) {
                *self = $trait::$method(*self, rhs);
            }
        }
    };
}

arithmetic! {
    Add add AddAssign add_assign => Add();
    Sub sub SubAssign sub_assign => Add(-);
    Mul mul MulAssign mul_assign => Multiply();
    Div div DivAssign div_assign => Divide();
}

impl Sum for Traced {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Self::add)
    }
}

impl Product for Traced {
    fn product<I: Iterator<Item = Self>>(factors: I) -> Self {
        factors.fold(Self::ONE, Self::mul)
    }
}

impl Debug for Traced {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.0.as_constant() {
            Some(constant) => write!(f, "Traced({constant:?})"),
            None => f.write_str("Traced(..)"),
        }
    }
}

impl Mask for TracedMask {
    const __IS_RECORDED: bool = true;

    fn any(self) -> bool {
        paths::holds(self.0)
    }

    fn all(self) -> bool {
        paths::holds(self.0)
    }

    fn __is_known(self) -> bool {
        self.0.as_constant().is_some()
    }

    fn __rejoined<R>(
        name: &'static str,
        select: impl Fn(Self, R, R) -> R,
        mut work: impl FnMut() -> R,
    ) -> R {
        paths::explore(name, &mut work, &|mask, a, b| select(Self(mask), a, b))
    }
}

impl From<bool> for TracedMask {
    fn from(holds: bool) -> Self {
        Self(Recorded::constant(Term::Truth(holds)))
    }
}

impl BitAnd for TracedMask {
    type Output = Self;

    fn bitand(self, rhs: Self) -> Self {
        let never = Recorded::constant(FALSE);
        Self(Recorded::apply(Op::Choose, [self.0, rhs.0, never]))
    }
}

impl BitOr for TracedMask {
    type Output = Self;

    fn bitor(self, rhs: Self) -> Self {
        let always = Recorded::constant(TRUE);
        Self(Recorded::apply(Op::Choose, [self.0, always, rhs.0]))
    }
}

impl Not for TracedMask {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0.negated())
    }
}

impl Debug for TracedMask {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.0.as_constant() {
            Some(constant) => write!(f, "TracedMask({})", constant != 0.0),
            None => f.write_str("TracedMask(..)"),
        }
    }
}
