//! Scalars that choose which of a function's programs runs, in any build.

use std::cell::Cell;
use std::ops::{Add, Mul, Neg, Sub};

use pga_runtime::__private::simd::Job;
use pga_runtime::Scalar;

thread_local!(static INSTRUCTIONS: Cell<usize> = const { Cell::new(0) });

/// A scalar that asks for the packed programs, and counts their instructions.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Packed<T>(pub T);

/// A scalar that asks for the programs of floats, though it may be exact.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rounding<T>(pub T);

macro_rules! wrapper {
    ($wrapper:ident { $($item:item)* }) => {
        wrapper!($wrapper: Add add, Sub sub, Mul mul);

        impl<T: Scalar> Neg for $wrapper<T> {
            type Output = Self;
            fn neg(self) -> Self {
                Self(-self.0)
            }
        }

        impl<T: Scalar> Scalar for $wrapper<T> {
            const ZERO: Self = Self(T::ZERO);
            const ONE: Self = Self(T::ONE);
            $($item)*

            fn __fraction(value: f64) -> Self {
                Self(T::__fraction(value))
            }
        }
    };
    ($wrapper:ident: $($name:ident $method:ident),*) => {$(
        impl<T: Scalar> $name for $wrapper<T> {
            type Output = Self;
            fn $method(self, rhs: Self) -> Self {
                Self(self.0.$method(rhs.0))
            }
        }
    )*};
}

wrapper!(Packed {
    const __ROUNDS: bool = T::__ROUNDS;
    const __PACKS: bool = true;

    fn __run<J: Job<Self>>(job: J) -> J::Output {
        INSTRUCTIONS.set(INSTRUCTIONS.get() + 1);
        job.portable()
    }
});

wrapper!(Rounding {
    const __ROUNDS: bool = true;

    fn from_i32(value: i32) -> Self {
        Self(T::from_i32(value))
    }
});

/// The value of `work`, and how many four-lane instructions it ran.
pub fn instructions<R>(work: impl FnOnce() -> R) -> (R, usize) {
    INSTRUCTIONS.set(0);
    (work(), INSTRUCTIONS.get())
}
