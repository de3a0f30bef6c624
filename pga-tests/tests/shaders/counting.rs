//! An `f32` that counts the arithmetic done on it.

use std::cell::Cell;
use std::ops::{Add, Div, Mul, Neg, Sub};

use pga_runtime::{Real, Scalar};

/// About how many operations a shader takes for `atan2`, and for `powf`.
const COMPOUND: usize = 32;

thread_local! {
    static COUNT: Cell<usize> = const { Cell::new(0) };
}

#[derive(Clone, Copy, Debug)]
pub struct Counting(pub f32);

/// The result of `work`, and how many sums, products, quotients and functions it took.
pub fn count<R>(work: impl FnOnce() -> R) -> (R, usize) {
    COUNT.set(0);
    (work(), COUNT.get())
}

fn counted(operations: usize, value: f32) -> Counting {
    COUNT.set(COUNT.get() + operations);
    Counting(value)
}

macro_rules! arithmetic {
    ($($trait:ident $method:ident)*) => {$(
        impl $trait for Counting {
            type Output = Self;

            fn $method(self, rhs: Self) -> Self {
                counted(1, self.0.$method(rhs.0))
            }
        }
    )*};
}
arithmetic!(Add add Sub sub Mul mul Div div);

impl Neg for Counting {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Scalar for Counting {
    const ZERO: Self = Self(0.0);
    const ONE: Self = Self(1.0);
    const __ROUNDS: bool = true;

    fn from_i32(value: i32) -> Self {
        Self(value as f32)
    }

    fn __fraction(value: f64) -> Self {
        Self(value as f32)
    }
}

impl Real for Counting {
    type Mask = bool;
    const EPSILON: f64 = f32::EPSILON as f64;
    const MIN_POSITIVE: f64 = f32::MIN_POSITIVE as f64;

    fn from_f64(value: f64) -> Self {
        Self(value as f32)
    }

    fn to_f64(self) -> f64 {
        self.0.into()
    }

    fn less_than(self, other: Self) -> bool {
        self.0 < other.0
    }

    fn at_most(self, other: Self) -> bool {
        self.0 <= other.0
    }

    fn select(mask: bool, if_true: Self, if_false: Self) -> Self {
        if mask { if_true } else { if_false }
    }

    fn sqrt(self) -> Self {
        counted(1, self.0.sqrt())
    }

    fn sin_cos(self) -> (Self, Self) {
        (counted(1, self.0.sin()), counted(1, self.0.cos()))
    }

    /// A shader has no sign of zero.
    fn atan2(self, x: Self) -> Self {
        counted(COMPOUND, (self.0 + 0.0).atan2(x.0 + 0.0))
    }

    fn exp(self) -> Self {
        counted(1, self.0.exp())
    }

    fn ln(self) -> Self {
        counted(1, self.0.ln())
    }

    fn __powf(self, exponent: Self) -> Self {
        counted(COMPOUND, self.0.powf(exponent.0))
    }
}
