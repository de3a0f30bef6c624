//! A dense geometric algebra that shares no code or method with the library.
//!
//! A blade is a list of indices, and a product is a bubble sort of two lists.

use std::collections::BTreeMap;

use pga_runtime::{Element, Signature};

/// An integer multivector, keyed by ascending indices.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dense {
    signature: Signature,
    /// The non-zero coefficients.
    pub terms: BTreeMap<Vec<u32>, i64>,
}

impl Dense {
    /// The sum of coefficients on blades, each named as `s` or as `e31` is.
    pub fn from_names<'a>(
        signature: Signature,
        terms: impl IntoIterator<Item = (&'a str, i64)>,
    ) -> Self {
        let indices = |name: &str| {
            name.chars()
                .filter_map(|digit| digit.to_digit(10))
                .collect()
        };
        Self::sum(
            signature,
            terms
                .into_iter()
                .map(|(name, value)| (indices(name), value)),
        )
    }

    /// The same value as a generated type holds, read through its field names.
    pub fn of<X: Element<N, Scalar = i64>, const N: usize>(x: X) -> Self {
        let stored = X::FIELDS.into_iter().zip(x.to_array());
        let all = stored.chain(X::FIXED.map(|blade| (blade, 1)));
        Self::from_names(
            X::SIGNATURE,
            all.map(|(blade, value)| (blade.name(), value)),
        )
    }

    /// The components that `X` stores.
    #[must_use]
    pub fn to<X: Element<N, Scalar = i64>, const N: usize>(&self) -> X {
        X::from_array(X::FIELDS.map(|blade| {
            let unit = Self::from_names(self.signature, [(blade.name(), 1)]);
            unit.terms
                .iter()
                .map(|(indices, sign)| sign * self.terms.get(indices).unwrap_or(&0))
                .sum()
        }))
    }

    /// Adds up products of vectors, each given as a list of indices in any order.
    fn sum(signature: Signature, words: impl IntoIterator<Item = (Vec<u32>, i64)>) -> Self {
        let mut terms = BTreeMap::new();
        for (mut word, mut value) in words {
            while let Some(i) = (1..word.len()).find(|&i| word[i - 1] >= word[i]) {
                if word[i - 1] == word[i] {
                    value *= square(signature, word[i]);
                    word.drain(i - 1..=i);
                } else {
                    word.swap(i - 1, i);
                    value = -value;
                }
            }
            *terms.entry(word).or_insert(0) += value;
        }
        terms.retain(|_, value| *value != 0);
        Self { signature, terms }
    }

    /// Rewrites each term.
    fn map(&self, f: impl Fn(&[u32], i64) -> (Vec<u32>, i64)) -> Self {
        Self::sum(
            self.signature,
            self.terms.iter().map(|(blade, &value)| f(blade, value)),
        )
    }

    /// The terms of the geometric product for which `keep(k, m, grade)` holds.
    fn graded_product(&self, other: &Self, keep: impl Fn(usize, usize, usize) -> bool) -> Self {
        let mut words = Vec::new();
        for (a, x) in &self.terms {
            for (b, y) in &other.terms {
                let common = a.iter().filter(|index| b.contains(index)).count();
                if keep(a.len(), b.len(), a.len() + b.len() - 2 * common) {
                    words.push(([a.as_slice(), b].concat(), x * y));
                }
            }
        }
        Self::sum(self.signature, words)
    }

    fn all_indices(&self) -> Vec<u32> {
        let first = u32::from(self.signature.r == 0);
        (first..first + self.signature.dimensions()).collect()
    }

    /// The complement of each blade, signed so that the two in the given order make `I`.
    fn complement(&self, blade_first: bool) -> Self {
        self.map(|blade, value| {
            let mut rest = self.all_indices();
            rest.retain(|index| !blade.contains(index));
            let word = if blade_first {
                [blade, &rest].concat()
            } else {
                [&rest, blade].concat()
            };
            let sign = Self::sum(self.signature, [(word, 1)]).terms[&self.all_indices()];
            (rest, sign * value)
        })
    }
}

/// The operations, by their textbook definitions.
#[allow(missing_docs, reason = "named as in the library")]
impl Dense {
    pub fn geometric(&self, other: &Self) -> Self {
        self.graded_product(other, |_, _, _| true)
    }

    pub fn meet(&self, other: &Self) -> Self {
        self.graded_product(other, |k, m, grade| grade == k + m)
    }

    pub fn join(&self, other: &Self) -> Self {
        self.dual().meet(&other.dual()).undual()
    }

    pub fn inner(&self, other: &Self) -> Self {
        self.graded_product(other, |k, m, grade| grade == k.abs_diff(m))
    }

    pub fn left_contraction(&self, other: &Self) -> Self {
        self.graded_product(other, |k, m, grade| grade + k == m)
    }

    pub fn right_contraction(&self, other: &Self) -> Self {
        self.graded_product(other, |k, m, grade| grade + m == k)
    }

    pub fn commutator(&self, other: &Self) -> Self {
        let twice = self.geometric(other).minus(&other.geometric(self));
        twice.map(|blade, value| (blade.to_vec(), value / 2))
    }

    pub fn sandwich(&self, other: &Self) -> Self {
        let even = self.select(|grade| grade % 2 == 0).geometric(other);
        let odd = self
            .select(|grade| grade % 2 == 1)
            .geometric(&other.involute());
        even.plus(&odd).geometric(&self.reverse())
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self::sum(
            self.signature,
            self.terms.clone().into_iter().chain(other.terms.clone()),
        )
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    pub fn negated(&self) -> Self {
        self.map(|blade, value| (blade.to_vec(), -value))
    }

    pub fn reverse(&self) -> Self {
        self.map(|blade, value| (blade.iter().rev().copied().collect(), value))
    }

    pub fn involute(&self) -> Self {
        self.map(|blade, value| (blade.to_vec(), blade.iter().fold(value, |value, _| -value)))
    }

    pub fn conjugate(&self) -> Self {
        self.reverse().involute()
    }

    pub fn dual(&self) -> Self {
        self.complement(true)
    }

    pub fn undual(&self) -> Self {
        self.complement(false)
    }

    pub fn polar(&self) -> Self {
        self.map(|blade, value| ([blade, &self.all_indices()].concat(), value))
    }

    pub fn select(&self, keep_grade: impl Fn(usize) -> bool) -> Self {
        self.map(|blade, value| {
            (
                blade.to_vec(),
                if keep_grade(blade.len()) { value } else { 0 },
            )
        })
    }
}

fn square(signature: Signature, index: u32) -> i64 {
    let position = index - u32::from(signature.r == 0);
    if position < signature.r {
        0
    } else if position < signature.r + signature.p {
        1
    } else {
        -1
    }
}
