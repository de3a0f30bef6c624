//! Further forms of a recipe's stages, with the names of earlier stages multiplied out.

use super::constraint::reduced;
use super::rounding::{can_replace, is_sandwich, keeps_every_digit};
use super::{Monomial, Plan, Polynomial, Term, Variable};

/// The most terms that one component may have before like terms are summed, and after.
const MAX_RAW_TERMS: usize = 400;
const MAX_TERMS: usize = 40;
/// The most terms made for a whole plan.
const BUDGET: usize = 16_000;
/// Coefficients stay within this factor of 1, so that they are exact and suit an `f32`.
const MAX_COEFFICIENT: f64 = i32::MAX as f64;

/// What each variable stands for, as far as that is small enough and keeps its digits.
pub struct Expansion {
    /// In terms of what its operands are made from.
    pub shallow: Vec<Option<Polynomial>>,
    /// In terms of the inputs, or of the latest values that had to keep their names.
    pub deep: Vec<Option<Polynomial>>,
}

impl Expansion {
    pub fn new(plan: &Plan) -> Self {
        let (mut shallow, mut deep, mut own) = (Vec::new(), Vec::new(), Vec::new());
        // With every name multiplied out, which shows what cancels exactly.
        let mut whole = Vec::new();
        let mut budget = BUDGET;
        let shorten =
            |form: Option<Polynomial>| Some(reduced(form?, &plan.relations)).filter(is_tame);
        let any: Rule = &|_, _, _| true;
        let safe: Rule = &|variable, value, term| can_replace(&plan.recipe, variable, value, term);
        for variable in 0..plan.recipe.variables.len() {
            let definition = plan.recipe.definition(variable);
            let mut expand = |values: &[Option<Polynomial>], allows: Rule| {
                substituted(definition?, values, allows, &mut budget)
            };
            let once = expand(&own, any);
            let ends_sandwich = (definition.zip(once.as_ref()))
                .is_some_and(|(definition, once)| is_sandwich(definition, once, &plan.relations));
            let once = shorten(once).filter(|form| ends_sandwich || keeps_every_digit(form));
            shallow.push(once.or_else(|| shorten(expand(&own, safe))));

            let all = shorten(expand(&whole, any));
            let exact = all.clone().filter(keeps_every_digit);
            deep.push(exact.or_else(|| shorten(expand(&deep, safe))));
            whole.push(all);
            own.push(definition.cloned());
        }
        Self { shallow, deep }
    }
}

/// Whether a value may take the place of its name in a term.
type Rule<'a> = &'a dyn Fn(Variable, &Polynomial, &Term) -> bool;

fn is_tame(form: &Polynomial) -> bool {
    let range = 1.0 / MAX_COEFFICIENT..=MAX_COEFFICIENT;
    let terms = form.terms();
    terms.len() <= MAX_TERMS && terms.iter().all(|t| range.contains(&t.coefficient.abs()))
}

fn substituted(
    polynomial: &Polynomial,
    values: &[Option<Polynomial>],
    allows: Rule,
    budget: &mut usize,
) -> Option<Polynomial> {
    let value_in = |term: &Term, variable: Variable| {
        values[variable]
            .as_ref()
            .filter(|value| allows(variable, value, term))
    };
    let mut size = 0usize;
    for term in polynomial.terms() {
        let (mut count, mut degree) = (1usize, 0);
        for variable in term.monomial.variables() {
            let value = value_in(term, variable);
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
            product = match value_in(term, variable) {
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
