//! Which names can be multiplied out without losing digits.
//!
//! A sum rounds in proportion to its terms, not to its value. Once `b - a` is named, what follows
//! rounds in proportion to that difference; multiplied out, it rounds as `a` and `b` do. No input
//! is ruled out, so any sum that can cancel keeps its name, but for the cases here.

use super::constraint::{Relation, divided};
use super::{Monomial, Polynomial, Recipe, Source, Step, Term, Variable};

/// Whether `variable`, which is `definition`, can be multiplied out in `term`.
pub fn can_replace(
    recipe: &Recipe,
    variable: Variable,
    definition: &Polynomial,
    term: &Term,
) -> bool {
    let is_summand = term.monomial.degree() == 1;
    cannot_cancel(definition) || (is_summand && has_rounded(recipe, variable, definition))
}

/// Whether its error is small beside its own value, so that no equal form is more accurate.
pub fn keeps_every_digit(form: &Polynomial) -> bool {
    let is_variable = |term: Term| term.monomial.degree() == 1;
    match *form.terms() {
        [a, b] if is_variable(a) && is_variable(b) => a.coefficient.abs() == b.coefficient.abs(),
        _ => cannot_cancel(form),
    }
}

/// Whether `definition`, which multiplies out to `expanded`, ends a sandwich by a unit versor.
///
/// A versor keeps norms, so the first product of a sandwich is as large as its operand, and the
/// second rounds as much as any term of `expanded` does. The mark of one is a term for each
/// square in the versor's norm: a projection, which can be small, lacks some.
pub fn is_sandwich(definition: &Polynomial, expanded: &Polynomial, relations: &[Relation]) -> bool {
    let is_by = |relation: &Relation| {
        let degree = |term: &Term| {
            let factors = term.monomial.variables();
            factors.filter(|v| relation.variables.contains(v)).count()
        };
        // Only a norm has a constant term, and that comes first.
        let [one, first, others @ ..] = relation.polynomial.terms() else {
            return false;
        };
        let starts_norm = |term: &Term| {
            divided(term.monomial, first.monomial).is_some_and(|rest| {
                let is_present =
                    |square: &Term| expanded.coefficient(square.monomial.times(rest)) != 0.0;
                others.iter().all(is_present)
            })
        };
        one.monomial == Monomial::ONE
            && !others.is_empty()
            && definition.terms().iter().all(|term| degree(term) >= 1)
            && expanded.terms().iter().all(|term| degree(term) == 2)
            && expanded.terms().iter().any(starts_norm)
    };
    relations.iter().any(is_by)
}

/// Whether it is one term, or squares of one sign.
fn cannot_cancel(form: &Polynomial) -> bool {
    let terms = form.terms();
    let is_like_first = |term: &Term| (term.coefficient > 0.0) == (terms[0].coefficient > 0.0);
    terms.len() < 2
        || terms
            .iter()
            .all(|term| is_like_first(term) && is_square(term.monomial))
}

fn is_square(monomial: Monomial) -> bool {
    let mut variables = monomial.variables();
    while let Some(variable) = variables.next() {
        if variables.next() != Some(variable) {
            return false;
        }
    }
    true
}

/// Whether it is a component of a product as large as that of two rotations. Those terms have
/// rounded before they cancel, so they may as well join a longer sum: `a b + a c` is `a (b + c)`.
///
/// The joins and meets of flats are smaller. They hold exact differences, because the weight of a
/// point is often 1, and a normal often along an axis.
fn has_rounded(recipe: &Recipe, variable: Variable, sum: &Polynomial) -> bool {
    const LEAST: usize = 4;
    let Source::Stage { stage, .. } = recipe.variables[variable].0 else {
        return false;
    };
    matches!(&recipe.stages[stage], Step::Forms(forms) if forms[0].len() >= LEAST)
        && sum.terms().len() >= LEAST
        && sum.terms().iter().all(|term| term.monomial.degree() >= 2)
}
