//! A scalar that counts its operations.

use std::cell::Cell;
use std::ops::{Add, Mul, Neg, Sub};

use pga_runtime::Scalar;
use pga_tests::Random;

const PRIME: i64 = 2_147_483_629;

thread_local!(static COUNTS: Cell<(usize, usize)> = const { Cell::new((0, 0)) });

/// An integer modulo a prime. It never overflows, and it has exact unit motors.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Counted(i64);

/// The value of `work`, and its multiplications and additions.
pub fn count<R>(work: impl FnOnce() -> R) -> (R, (usize, usize)) {
    COUNTS.set((0, 0));
    (work(), COUNTS.get())
}

impl Counted {
    pub fn random(random: &mut Random) -> Self {
        Self((random.bits() >> 1) as i64 % PRIME)
    }

    pub fn array<const N: usize>(random: &mut Random) -> [Self; N] {
        std::array::from_fn(|_| Self::random(random))
    }

    pub fn reciprocal(self) -> Self {
        (0..31).rev().fold(Self::ONE, |power, bit| {
            power
                * power
                * if (PRIME - 2) >> bit & 1 == 1 {
                    self
                } else {
                    Self::ONE
                }
        })
    }
}

impl Scalar for Counted {
    const ZERO: Self = Self(0);
    const ONE: Self = Self(1);

    fn from_i32(value: i32) -> Self {
        Self(i64::from(value).rem_euclid(PRIME))
    }

    fn __fraction(value: f64) -> Self {
        if value.fract() == 0.0 {
            return Self::from_i32(value as i32);
        }
        Self(Self::__fraction(2.0 * value).0 * ((PRIME + 1) / 2) % PRIME)
    }
}

impl Mul for Counted {
    type Output = Self;
    fn mul(self, rhs: Self) -> Self {
        let (multiplications, additions) = COUNTS.get();
        COUNTS.set((multiplications + 1, additions));
        Self(self.0 * rhs.0 % PRIME)
    }
}

impl Add for Counted {
    type Output = Self;
    fn add(self, rhs: Self) -> Self {
        let (multiplications, additions) = COUNTS.get();
        COUNTS.set((multiplications, additions + 1));
        Self((self.0 + rhs.0) % PRIME)
    }
}

impl Sub for Counted {
    type Output = Self;
    fn sub(self, rhs: Self) -> Self {
        self.add(-rhs)
    }
}

impl Neg for Counted {
    type Output = Self;
    fn neg(self) -> Self {
        Self((PRIME - self.0) % PRIME)
    }
}

/// A general unit versor of even grades, made from the type `$vector` of grade 1.
macro_rules! unit_motor {
    ($vector:ident, $random:expr) => {{
        let [a, b, c, d] =
            [(); 4].map(|()| $vector::from_array($crate::counted::Counted::array($random)));
        let versor = a * b * c * d;
        versor * versor * versor.norm_squared().reciprocal()
    }};
}
pub(crate) use unit_motor;
