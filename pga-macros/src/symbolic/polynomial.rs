//! Sparse polynomials in commuting variables.
//!
//! Cargo builds a macro unoptimised, so the hot loops here avoid iterator chains.

/// The index of an input or of an intermediate value.
pub type Variable = usize;

/// A product of variables: sixteen bits each, ascending from the top bits down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Monomial(u128);

impl Monomial {
    pub const ONE: Self = Self(0);
    pub const MAX_DEGREE: u32 = 8;

    pub fn variable(variable: Variable) -> Self {
        Self((variable as u128 + 1) << 112)
    }

    pub fn degree(self) -> u32 {
        Self::MAX_DEGREE - self.0.trailing_zeros() / 16
    }

    /// The lowest variable and the product of the others.
    pub fn split_first(self) -> Option<(Variable, Self)> {
        if self.0 == 0 {
            return None;
        }
        Some(((self.0 >> 112) as usize - 1, Self(self.0 << 16)))
    }

    /// Each variable, as often as its power.
    pub fn variables(mut self) -> impl Iterator<Item = Variable> {
        std::iter::from_fn(move || {
            let (first, rest) = self.split_first()?;
            self = rest;
            Some(first)
        })
    }

    /// The product, whose degree the caller keeps within `MAX_DEGREE`.
    pub fn times(self, other: Self) -> Self {
        let (mut a, mut b) = (self.0, other.0);
        let (mut merged, mut filled) = (0, 0);
        while a != 0 && b != 0 {
            let lower = if a <= b { &mut a } else { &mut b };
            merged |= *lower >> 112 << 112 >> filled;
            *lower <<= 16;
            filled += 16;
        }
        Self(merged | (a | b) >> filled)
    }

    /// The quotient by a variable, if it is a factor.
    pub fn without(self, variable: Variable) -> Option<Self> {
        let (first, rest) = self.split_first()?;
        if first == variable {
            return Some(rest);
        }
        Some(Self::variable(first).times(rest.without(variable)?))
    }
}

/// A multiple of a monomial. The coefficient is exact for integers below 2^53.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Term {
    pub monomial: Monomial,
    pub coefficient: f64,
}

/// A sum of terms, sorted by monomial, none zero and no two alike.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Polynomial {
    terms: Vec<Term>,
}

impl Polynomial {
    pub const ZERO: Self = Self { terms: Vec::new() };

    pub fn constant(coefficient: f64) -> Self {
        Self::from_terms(vec![Term {
            monomial: Monomial::ONE,
            coefficient,
        }])
    }

    pub fn variable(variable: Variable) -> Self {
        let monomial = Monomial::variable(variable);
        Self {
            terms: vec![Term {
                monomial,
                coefficient: 1.0,
            }],
        }
    }

    /// Sums the terms, cancelling what cancels.
    pub fn from_terms(mut terms: Vec<Term>) -> Self {
        terms.sort_by_key(|term| term.monomial.0);
        let slice = terms.as_mut_slice();
        let (mut kept, mut next) = (0, 0);
        while next < slice.len() {
            let mut sum = slice[next];
            next += 1;
            while next < slice.len() && slice[next].monomial.0 == sum.monomial.0 {
                sum.coefficient += slice[next].coefficient;
                next += 1;
            }
            if sum.coefficient != 0.0 {
                slice[kept] = sum;
                kept += 1;
            }
        }
        terms.truncate(kept);
        Self { terms }
    }

    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    pub fn coefficient(&self, monomial: Monomial) -> f64 {
        let found = self
            .terms
            .binary_search_by(|term| term.monomial.cmp(&monomial));
        found.map_or(0.0, |index| self.terms[index].coefficient)
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    pub fn as_constant(&self) -> Option<f64> {
        match *self.terms() {
            [] => Some(0.0),
            [term] if term.monomial.0 == 0 => Some(term.coefficient),
            _ => None,
        }
    }

    /// Whether this is a constant or a multiple of one variable.
    pub fn is_trivial(&self) -> bool {
        match *self.terms() {
            [] => true,
            [term] => term.monomial.degree() <= 1,
            _ => false,
        }
    }

    /// The variable and whether it is negated, if this is plus or minus a variable.
    pub fn as_variable(&self) -> Option<(Variable, bool)> {
        let [term] = *self.terms() else { return None };
        let (variable, rest) = term.monomial.split_first()?;
        (rest == Monomial::ONE && term.coefficient.abs() == 1.0)
            .then_some((variable, term.coefficient < 0.0))
    }

    /// Whether this takes no arithmetic: a constant, or plus or minus a variable.
    pub fn is_free(&self) -> bool {
        self.as_constant().is_some() || self.as_variable().is_some()
    }

    /// Puts in the value of each variable, which has at most one term, of at most degree 1.
    pub fn renamed(&self, values: &[Self]) -> Self {
        let mut terms = Vec::with_capacity(self.terms.len());
        'terms: for term in &self.terms {
            let (mut rest, mut coefficient) = (term.monomial, term.coefficient);
            let mut monomial = Monomial::ONE;
            while let Some((variable, others)) = rest.split_first() {
                let [factor] = values[variable].terms() else {
                    continue 'terms;
                };
                monomial = monomial.times(factor.monomial);
                coefficient *= factor.coefficient;
                rest = others;
            }
            terms.push(Term {
                monomial,
                coefficient,
            });
        }
        Self::from_terms(terms)
    }

    pub fn degree(&self) -> u32 {
        self.terms
            .iter()
            .map(|term| term.monomial.degree())
            .max()
            .unwrap_or(0)
    }

    pub fn scaled(&self, factor: f64) -> Self {
        if factor == 0.0 {
            return Self::ZERO;
        }
        let mut scaled = self.clone();
        for term in &mut scaled.terms {
            term.coefficient *= factor;
        }
        scaled
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self::from_terms([self.terms(), other.terms()].concat())
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut terms = Vec::new();
        self.push_product(other, 1.0, &mut terms);
        Self::from_terms(terms)
    }

    /// Appends the terms of `factor * self * other`, to be summed later.
    pub fn push_product(&self, other: &Self, factor: f64, terms: &mut Vec<Term>) {
        for a in &self.terms {
            for b in &other.terms {
                terms.push(Term {
                    monomial: a.monomial.times(b.monomial),
                    coefficient: factor * a.coefficient * b.coefficient,
                });
            }
        }
    }
}
