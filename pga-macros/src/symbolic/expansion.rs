//! Further forms of a recipe's stages, with the names of earlier stages multiplied out.

use super::constraint::reduced;
use super::{Monomial, Plan, Polynomial};

/// The most terms that one component may have before like terms are summed, and after.
const MAX_RAW_TERMS: usize = 400;
const MAX_TERMS: usize = 40;
/// The most terms made for a whole plan.
const BUDGET: usize = 12_000;
/// Coefficients stay within this factor of 1, so that they are exact and suit an `f32`.
const MAX_COEFFICIENT: f64 = i32::MAX as f64;

/// What each variable stands for, where that is small enough to write out.
pub struct Expansion {
    /// In terms of what its operands are made from.
    pub shallow: Vec<Option<Polynomial>>,
    /// In terms of the inputs, or of the latest values that were too large to expand.
    pub deep: Vec<Option<Polynomial>>,
}

impl Expansion {
    pub fn new(plan: &Plan) -> Self {
        let (mut shallow, mut deep, mut own) = (Vec::new(), Vec::new(), Vec::new());
        let mut budget = BUDGET;
        for variable in 0..plan.recipe.variables.len() {
            let definition = plan.recipe.definition(variable);
            let mut expand = |values: &[Option<Polynomial>]| {
                let expanded = substituted(definition?, values, &mut budget)?;
                let expanded = reduced(expanded, &plan.relations);
                let terms = expanded.terms();
                let range = 1.0 / MAX_COEFFICIENT..=MAX_COEFFICIENT;
                let is_tame = terms.iter().all(|t| range.contains(&t.coefficient.abs()));
                (is_tame && terms.len() <= MAX_TERMS).then_some(expanded)
            };
            let expanded = expand(&deep);
            deep.push(expanded);
            shallow.push(expand(&own));
            own.push(definition.cloned());
        }
        Self { shallow, deep }
    }
}

fn substituted(
    polynomial: &Polynomial,
    values: &[Option<Polynomial>],
    budget: &mut usize,
) -> Option<Polynomial> {
    let mut size = 0usize;
    for term in polynomial.terms() {
        let (mut count, mut degree) = (1usize, 0);
        for variable in term.monomial.variables() {
            let value = values[variable].as_ref();
            count = count.saturating_mul(value.map_or(1, |value| value.terms().len()));
            degree += value.map_or(1, Polynomial::degree);
        }
        size = size.saturating_add(count);
        if size > MAX_RAW_TERMS.min(*budget) || degree > Monomial::MAX_DEGREE {
            return None;
        }
    }
    *budget -= size;
    let mut terms = Vec::with_capacity(size);
    for term in polynomial.terms() {
        let mut product = Polynomial::constant(term.coefficient);
        for variable in term.monomial.variables() {
            product = match &values[variable] {
                Some(value) => product.times(value),
                None => product.times(&Polynomial::variable(variable)),
            };
            // Past this, a product may have rounded or underflowed before it cancels.
            let limit = MAX_COEFFICIENT * 1024.0;
            let is_wild = |c: f64| c > limit || c * limit < 1.0;
            if product.terms().iter().any(|t| is_wild(t.coefficient.abs())) {
                return None;
            }
        }
        terms.extend_from_slice(product.terms());
    }
    Some(Polynomial::from_terms(terms))
}
