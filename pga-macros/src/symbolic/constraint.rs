//! What `#[unit]` says of a value, and the simplifications that follow.

use std::ops::Range;

use super::{Monomial, Polynomial, Term, Variable};

/// Equations in the fields of a value, each field being the variable of its index.
pub struct Constraint {
    /// A sum of squares with signs, which is 1.
    pub norm: Polynomial,
    /// Sums of products of two different fields, which are 0.
    pub zeros: Vec<Polynomial>,
    /// A way to make general solutions, where there are too many `zeros` to solve.
    pub factors: Option<Factors>,
}

/// A product of vectors. Its variables are a multivector's blades, and then a vector's.
pub struct Factors {
    pub count: usize,
    /// The coefficient of each blade in the product of that multivector and that vector.
    pub step: Vec<Polynomial>,
    /// The fields of the value, in terms of the multivector.
    pub fields: Vec<Polynomial>,
}

/// A polynomial that is zero on valid input.
#[derive(Clone)]
pub struct Relation {
    /// The fields of the value that it is about.
    pub variables: Range<Variable>,
    pub polynomial: Polynomial,
}

/// Subtracts multiples of `relations` for as long as that leaves fewer terms.
///
/// They are in the order of their variables. No step brings in a difference: of a unit vector,
/// `x² + y²` is not written as `1 - z²`, which has no digits left where `z` is near 1.
pub fn reduced(mut polynomial: Polynomial, relations: &[Relation]) -> Polynomial {
    let mut relevant = Vec::new();
    for term in polynomial.terms().iter().filter(|_| !relations.is_empty()) {
        for variable in term.monomial.variables() {
            let first = relations.partition_point(|r| r.variables.end <= variable);
            for index in first..relations.partition_point(|r| r.variables.start <= variable) {
                if !relevant.contains(&index) {
                    relevant.push(index);
                }
            }
        }
    }
    while let Some(shorter) = relevant
        .iter()
        .find_map(|&index| shortened(&polynomial, &relations[index].polynomial))
    {
        polynomial = shorter;
    }
    polynomial
}

fn shortened(polynomial: &Polynomial, relation: &Polynomial) -> Option<Polynomial> {
    let terms = polynomial.terms();
    for term in terms {
        // A multiple that shortens must meet most of its terms, so one of the first half.
        let pivots = relation
            .terms()
            .iter()
            .filter(|t| t.monomial != Monomial::ONE);
        for pivot in pivots.take(relation.terms().len().div_ceil(2)) {
            let Some(quotient) = divided(term.monomial, pivot.monomial) else {
                continue;
            };
            let factor = -term.coefficient / pivot.coefficient;
            let multiple = relation.terms().iter().map(|other| Term {
                monomial: other.monomial.times(quotient),
                coefficient: other.coefficient * factor,
            });
            let multiple: Vec<Term> = multiple.collect();
            let (mut growth, mut merged, mut larger) = (0, 0, 0);
            for added in &multiple {
                let present = polynomial.coefficient(added.monomial);
                match present {
                    0.0 => growth += 1,
                    _ if present == -added.coefficient => growth -= 1,
                    _ => merged += 1,
                }
                larger += usize::from(present.abs() < added.coefficient.abs());
            }
            // One such term is the sum of the others, so it is no larger than what was there.
            if larger > 1 {
                continue;
            }
            // Replacing a lone square by 1 keeps the count, but lowers the degree.
            let lowers = multiple.len() == 2 && relation.terms()[0].monomial == Monomial::ONE;
            if growth < 0 || (lowers && growth + merged <= 0) {
                return Some(Polynomial::from_terms([terms, &multiple].concat()));
            }
        }
    }
    None
}

pub fn divided(mut monomial: Monomial, mut divisor: Monomial) -> Option<Monomial> {
    while let Some((variable, rest)) = divisor.split_first() {
        monomial = monomial.without(variable)?;
        divisor = rest;
    }
    Some(monomial)
}
