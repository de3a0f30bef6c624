//! A plain dense algebra of floats, to judge the library's results by.

use std::ops::{Add, Mul, Sub};

use pga_runtime::{Element, Float, Signature};
use pga_tests::Random;

/// A coefficient for each ascending blade, indexed by a bit for each of its vectors.
#[derive(Clone, Debug)]
pub struct Value {
    pub signature: Signature,
    pub coefficients: Vec<f64>,
}

/// The ascending blade that a name such as `e31` spells, and the sign between the two.
fn parse(signature: Signature, name: &str) -> (usize, f64) {
    let digits = name.chars().filter_map(|digit| digit.to_digit(10));
    digits.fold((0usize, 1.0), |(blade, sign), digit| {
        let index = digit - u32::from(signature.r == 0);
        let passed = (blade >> index).count_ones() as i32;
        (blade | 1 << index, sign * (-1.0f64).powi(passed))
    })
}

impl Value {
    pub fn blade(signature: Signature, blade: usize) -> Self {
        let mut coefficients = vec![0.0; 1 << signature.dimensions()];
        coefficients[blade] = 1.0;
        Self {
            signature,
            coefficients,
        }
    }

    pub fn one(&self) -> Self {
        Self::blade(self.signature, 0)
    }

    /// Coefficients from -1 to 1 on the grades that pass `keep`.
    pub fn random(signature: Signature, random: &mut Random, keep: impl Fn(u32) -> bool) -> Self {
        Self::blade(signature, 0).map(|blade, _| {
            if keep(blade.count_ones()) {
                random.real()
            } else {
                0.0
            }
        })
    }

    pub fn of<T: Float, X: Element<N, Scalar = T>, const N: usize>(x: X) -> Self {
        let mut value = Self::blade(X::SIGNATURE, 0).scaled(0.0);
        for (field, coefficient) in X::FIELDS.iter().zip(x.to_array()) {
            let (blade, sign) = parse(X::SIGNATURE, field.name());
            value.coefficients[blade] = sign * coefficient.to_f64();
        }
        value
    }

    pub fn to<T: Float, X: Element<N, Scalar = T>, const N: usize>(&self) -> X {
        X::from_array(X::FIELDS.map(|field| {
            let (blade, sign) = parse(X::SIGNATURE, field.name());
            T::from_f64(sign * self.coefficients[blade])
        }))
    }

    pub fn map(&self, mut f: impl FnMut(usize, f64) -> f64) -> Self {
        let coefficients = self.coefficients.iter().enumerate();
        Self {
            signature: self.signature,
            coefficients: coefficients
                .map(|(blade, &value)| f(blade, value))
                .collect(),
        }
    }

    pub fn scaled(&self, factor: f64) -> Self {
        self.map(|_, value| value * factor)
    }

    pub fn grade(&self, grade: u32) -> Self {
        self.map(|blade, value| {
            if blade.count_ones() == grade {
                value
            } else {
                0.0
            }
        })
    }

    pub fn reverse(&self) -> Self {
        self.map(|blade, value| {
            if blade.count_ones() % 4 < 2 {
                value
            } else {
                -value
            }
        })
    }

    /// The part with no null vector.
    pub fn weight(&self) -> Self {
        self.map(|blade, value| {
            if blade % (1 << self.signature.r) == 0 {
                value
            } else {
                0.0
            }
        })
    }

    /// The root of the sum of the squares of all coefficients.
    pub fn size(&self) -> f64 {
        self.coefficients
            .iter()
            .map(|value| value * value)
            .sum::<f64>()
            .sqrt()
    }

    /// The Taylor series, summed until its terms no longer count.
    pub fn exp(&self) -> Self {
        let (mut sum, mut term, mut k) = (self.one(), self.one(), 0.0);
        while term.size() > 1e-18 {
            k += 1.0;
            term = (&term * self).scaled(1.0 / k);
            sum = &sum + &term;
        }
        sum
    }
}

impl Add for &Value {
    type Output = Value;

    fn add(self, rhs: Self) -> Value {
        self.map(|blade, value| value + rhs.coefficients[blade])
    }
}

impl Sub for &Value {
    type Output = Value;

    fn sub(self, rhs: Self) -> Value {
        self.map(|blade, value| value - rhs.coefficients[blade])
    }
}

impl Mul for &Value {
    type Output = Value;

    /// Builds the product with each blade of `rhs` from that with one vector fewer.
    fn mul(self, rhs: Self) -> Value {
        let mut sum = self.scaled(0.0);
        let terms: Vec<_> = self
            .coefficients
            .iter()
            .copied()
            .enumerate()
            .filter(|term| term.1 != 0.0)
            .collect();
        accumulate(&terms, rhs, 0, &mut sum.coefficients);
        sum
    }
}

/// Adds the part of the product that comes from `blade` of `rhs` and from those that extend it,
/// given the terms of the left factor times `blade`.
fn accumulate(terms: &[(usize, f64)], rhs: &Value, blade: usize, sum: &mut [f64]) {
    let factor = rhs.coefficients[blade];
    for &(left, value) in terms {
        sum[left] += value * factor;
    }
    let Signature { p, r, .. } = rhs.signature;
    for index in usize::BITS - blade.leading_zeros()..rhs.signature.dimensions() {
        let (vector, mut extended) = (1 << index, terms.to_vec());
        if rhs
            .coefficients
            .iter()
            .skip(blade | vector)
            .step_by(2 * vector)
            .all(|&value| value == 0.0)
        {
            continue;
        }
        let square = if index < r {
            0.0
        } else if index < r + p {
            1.0
        } else {
            -1.0
        };
        for (left, value) in &mut extended {
            if (*left >> index >> 1).count_ones() % 2 == 1 {
                *value = -*value;
            }
            if *left & vector != 0 {
                *value *= square;
            }
            *left ^= vector;
        }
        accumulate(&extended, rhs, blade | vector, sum);
    }
}
