//! A scalar that counts the operations done on it.

use std::cell::Cell;
use std::ops::{Add, Mul, Neg, Sub};

use pga_runtime::Scalar;

thread_local! {
    static COUNTS: Cell<[usize; 2]> = const { Cell::new([0; 2]) };
}

/// Stands for a number. It panics where code multiplies by 0 or 1, or adds 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counted {
    /// An input, or anything computed from one.
    Unknown,
    /// A constant of the generated code.
    Constant(i32),
}

/// The multiplications and the additions that `work` makes.
pub fn count<R>(work: impl FnOnce() -> R) -> [usize; 2] {
    COUNTS.set([0; 2]);
    work();
    COUNTS.get()
}

fn record(kind: usize, operands: [Counted; 2], pointless: &[i32]) -> Counted {
    for operand in operands {
        assert!(
            !matches!(operand, Counted::Constant(value) if pointless.contains(&value)),
            "a term has {operand:?}"
        );
    }
    let mut counts = COUNTS.get();
    counts[kind] += 1;
    COUNTS.set(counts);
    Counted::Unknown
}

impl Mul for Counted {
    type Output = Self;
    fn mul(self, rhs: Self) -> Self {
        record(0, [self, rhs], &[-1, 0, 1])
    }
}

impl Add for Counted {
    type Output = Self;
    fn add(self, rhs: Self) -> Self {
        record(1, [self, rhs], &[0])
    }
}

impl Sub for Counted {
    type Output = Self;
    fn sub(self, rhs: Self) -> Self {
        record(1, [self, rhs], &[0])
    }
}

impl Neg for Counted {
    type Output = Self;
    fn neg(self) -> Self {
        match self {
            Self::Unknown => self,
            Self::Constant(value) => Self::Constant(-value),
        }
    }
}

impl Scalar for Counted {
    const ZERO: Self = Self::Constant(0);
    const ONE: Self = Self::Constant(1);

    fn from_i32(value: i32) -> Self {
        Self::Constant(value)
    }
}
