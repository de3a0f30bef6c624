//! Decides whether two values are the same function of the inputs, without expanding them.
//!
//! Every variable is evaluated exactly, at one pseudo-random point modulo each of two large
//! primes. Two different polynomials of degree d agree at such a point with a chance of at
//! most d / p (Schwartz and Zippel), so the cost is linear however long a formula is.

use super::{Constraint, Factors, Polynomial, Variable};

/// Both are 3 modulo 4, which makes a square root a power.
const PRIMES: [u64; 2] = [(1 << 62) - 57, (1 << 63) - 25];
/// A value of higher degree counts as a new unknown, which keeps that chance below 2^-80.
const MAX_DEGREE: u32 = 1 << 20;
/// The largest integer that is recognised as a constant.
const MAX_CONSTANT: u64 = 1 << 24;
const BUCKETS: usize = 512;

#[derive(Clone, Copy)]
pub struct Fingerprint {
    residues: [u64; 2],
    degree: u32,
}

impl Fingerprint {
    pub fn is_zero(self) -> bool {
        self.residues == [0, 0]
    }

    /// The small integer that has this fingerprint, if any does.
    pub fn as_constant(self) -> Option<f64> {
        for ([a, b], sign) in self.signed() {
            if a == b && a <= MAX_CONSTANT && self.degree <= MAX_DEGREE {
                return Some(sign * a as f64);
            }
        }
        None
    }

    /// The residues of this value and of its negative, each with its sign.
    fn signed(self) -> [([u64; 2], f64); 2] {
        let [a, b] = self.residues;
        let negative = [(PRIMES[0] - a) % PRIMES[0], (PRIMES[1] - b) % PRIMES[1]];
        [(self.residues, 1.0), (negative, -1.0)]
    }

    pub fn times(self, other: Self) -> Self {
        Self {
            residues: [0, 1].map(|i| multiply(self.residues[i], other.residues[i], PRIMES[i])),
            degree: self.degree.saturating_add(other.degree),
        }
    }

    pub fn inverse(self) -> Self {
        Self {
            residues: [0, 1].map(|i| inverse(self.residues[i], PRIMES[i])),
            degree: self.degree,
        }
    }
}

/// The fingerprint of each variable of a recipe.
#[derive(Default)]
pub struct Fingerprints {
    of_variables: Vec<Fingerprint>,
    /// The variables, by the low bits of their first residue.
    buckets: Vec<Vec<Variable>>,
    draws: u64,
}

impl Fingerprints {
    /// The fingerprint of a value of which nothing is known.
    pub fn unknown(&mut self) -> Fingerprint {
        Fingerprint {
            residues: [self.draw(PRIMES[0]), self.draw(PRIMES[1])],
            degree: 1,
        }
    }

    /// Records the fingerprint of the next variable.
    pub fn push(&mut self, mut print: Fingerprint) {
        if print.degree > MAX_DEGREE {
            print = self.unknown();
        }
        self.buckets.resize(BUCKETS, Vec::new());
        self.buckets[print.residues[0] as usize % BUCKETS].push(self.of_variables.len());
        self.of_variables.push(print);
    }

    pub fn of(&self, polynomial: &Polynomial) -> Fingerprint {
        evaluate(polynomial, &self.of_variables)
    }

    /// Each signed variable that has this fingerprint.
    pub fn equals(&self, print: Fingerprint) -> Vec<(Variable, f64)> {
        let mut found = Vec::new();
        if print.degree > MAX_DEGREE || self.buckets.is_empty() {
            return found;
        }
        for (residues, sign) in print.signed() {
            for &variable in &self.buckets[residues[0] as usize % BUCKETS] {
                if self.of_variables[variable].residues == residues {
                    found.push((variable, sign));
                }
            }
        }
        found
    }

    /// Fingerprints for `count` fields that are as general as `constraint` allows.
    ///
    /// It uses only equations whose solutions are all of one piece. One with a single term,
    /// such as `w w = 1`, has two, and a sample from one says nothing of the other.
    pub fn constrained(&mut self, count: usize, constraint: &Constraint) -> Vec<Fingerprint> {
        let zero = constraint.zeros.iter().find(|zero| zero.terms().len() > 1);
        let solved = zero.and_then(|zero| zero.terms()[0].monomial.split_first());
        let mut fields: Vec<Fingerprint> = (0..count).map(|_| self.unknown()).collect();
        for (lane, prime) in PRIMES.into_iter().enumerate() {
            loop {
                if let Some(factors) = &constraint.factors {
                    let product = self.product(factors);
                    for (field, value) in fields.iter_mut().zip(&factors.fields) {
                        field.residues[lane] = evaluate(value, &product).residues[lane];
                    }
                } else if let (Some(zero), Some((field, _))) = (zero, solved) {
                    let [at_zero, at_one] = [0, 1].map(|value| {
                        fields[field].residues[lane] = value;
                        evaluate(zero, &fields).residues[lane]
                    });
                    let slope = (at_zero + prime - at_one) % prime;
                    fields[field].residues[lane] = multiply(at_zero, inverse(slope, prime), prime);
                }
                if constraint.norm.terms().len() < 2 {
                    break;
                }
                let square = evaluate(&constraint.norm, &fields).residues[lane];
                let root = power(square, prime / 4 + 1, prime);
                let has_root = square != 0 && multiply(root, root, prime) == square;
                let scale = inverse(root, prime);
                for field in &mut fields {
                    field.residues[lane] = if has_root {
                        multiply(field.residues[lane], scale, prime)
                    } else {
                        self.draw(prime)
                    };
                }
                if has_root {
                    break;
                }
            }
        }
        fields
    }

    fn product(&mut self, factors: &Factors) -> Vec<Fingerprint> {
        let size = factors.step.len();
        let mut values = vec![self.of(&Polynomial::ZERO); size];
        values[0].residues = [1, 1];
        for _ in 0..factors.count {
            for _ in 0..size.ilog2() {
                values.push(self.unknown());
            }
            let mut next = Vec::new();
            for coefficient in &factors.step {
                next.push(evaluate(coefficient, &values));
            }
            values = next;
        }
        values
    }

    /// `SplitMix64` from a fixed seed, so that expansion is deterministic.
    fn draw(&mut self, prime: u64) -> u64 {
        self.draws += 1;
        let mut mixed = self.draws.wrapping_mul(0x9e37_79b9_7f4a_7c15);
        mixed = (mixed ^ mixed >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        (mixed ^ mixed >> 31) % prime
    }
}

fn evaluate(polynomial: &Polynomial, variables: &[Fingerprint]) -> Fingerprint {
    let ([p, q], mut sum, mut highest) = (PRIMES, [0, 0], 0);
    for term in polynomial.terms() {
        let (mut a, mut b) = (residue(term.coefficient, p), residue(term.coefficient, q));
        let (mut rest, mut degree) = (term.monomial, 0);
        while let Some((variable, others)) = rest.split_first() {
            let factor = &variables[variable];
            a = multiply(a, factor.residues[0], p);
            b = multiply(b, factor.residues[1], q);
            degree += factor.degree;
            rest = others;
        }
        sum = [(sum[0] + a) % p, (sum[1] + b) % q];
        highest = degree.max(highest);
    }
    Fingerprint {
        residues: sum,
        degree: highest,
    }
}

/// A finite float, which is an integer times a power of two, modulo `prime`.
fn residue(value: f64, prime: u64) -> u64 {
    if value < 0.0 {
        return (prime - residue(-value, prime)) % prime;
    }
    if f64::from(value as u32) == value {
        return value as u64;
    }
    let (biased, fraction) = (value.to_bits() >> 52, value.to_bits() & ((1 << 52) - 1));
    let mantissa = fraction | u64::from(biased != 0) << 52;
    let scale = match biased.max(1) {
        biased @ 1075.. => power(2, biased - 1075, prime),
        biased => power(prime.div_ceil(2), 1075 - biased, prime),
    };
    multiply(mantissa, scale, prime)
}

fn multiply(a: u64, b: u64, prime: u64) -> u64 {
    (a as u128 * b as u128 % prime as u128) as u64
}

fn inverse(value: u64, prime: u64) -> u64 {
    power(value, prime - 2, prime)
}

fn power(mut base: u64, mut exponent: u64, prime: u64) -> u64 {
    let mut result = 1;
    while exponent > 0 {
        if exponent & 1 == 1 {
            result = multiply(result, base, prime);
        }
        base = multiply(base, base, prime);
        exponent >>= 1;
    }
    result
}
