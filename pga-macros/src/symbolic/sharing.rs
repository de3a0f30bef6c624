//! When an earlier variable may stand in for a new value that equals it.
//!
//! Equal values can differ in their rounding: `p & q` and `p & (q - p)` are one line, and far from
//! the origin only the second has any digits. So being equal is not enough.

use super::{Polynomial, Recipe, Source, Step, Variable};

/// The most terms that are read in the search for what one value is computed from.
const MAX_TERMS_READ: usize = 2_000;

/// A value that has no name yet.
#[derive(Clone, Copy)]
pub enum Unnamed<'a> {
    Polynomial {
        form: &'a Polynomial,
        float_form: Option<&'a Polynomial>,
    },
    Quotient {
        numerator: &'a Polynomial,
        denominator: &'a Polynomial,
    },
}

impl Recipe {
    /// One of `equals`, the signed variables that equal `value`, if it is no less accurate.
    ///
    /// It is so if it is an input, if it is computed in the same way, or if `value` is computed
    /// from it, and so would have its error too.
    pub(super) fn stand_in(
        &self,
        value: Unnamed,
        equals: &[(Variable, f64)],
    ) -> Option<Polynomial> {
        let is_alike = |&&(variable, _): &&(Variable, f64)| {
            self.unnamed(variable).is_none_or(|old| old.is_like(value))
        };
        let &(variable, sign) = equals.iter().find(is_alike).or_else(|| {
            let sources = self.sources(value, equals.iter().map(|equal| equal.0).min()?);
            equals.iter().find(|equal| sources.contains(&equal.0))
        })?;
        Some(Polynomial::variable(variable).scaled(sign))
    }

    /// The variables from `first` on that `value` is computed from, or the nearest of them.
    fn sources(&self, value: Unnamed, first: Variable) -> Vec<Variable> {
        let mut is_found = vec![false; self.variables.len() - first];
        let (mut found, mut pending, mut read) = (Vec::new(), vec![value], 0);
        while let Some(value) = pending.pop().filter(|_| read < MAX_TERMS_READ) {
            for term in value
                .operands()
                .into_iter()
                .flatten()
                .flat_map(Polynomial::terms)
            {
                read += 1;
                for variable in term.monomial.variables().filter(|&v| v >= first) {
                    if !std::mem::replace(&mut is_found[variable - first], true) {
                        found.push(variable);
                        pending.extend(self.unnamed(variable));
                    }
                }
            }
        }
        found
    }

    /// How a variable is computed, unless it is an input.
    fn unnamed(&self, variable: Variable) -> Option<Unnamed<'_>> {
        let Source::Stage { stage, component } = self.variables[variable].0 else {
            return None;
        };
        Some(match &self.stages[stage] {
            Step::Forms(forms) => Unnamed::Polynomial {
                form: &forms[0][component],
                float_form: self.float_form(variable),
            },
            Step::Quotients {
                numerators,
                denominator,
            } => Unnamed::Quotient {
                numerator: &numerators[component],
                denominator,
            },
        })
    }
}

impl<'a> Unnamed<'a> {
    fn operands(self) -> [Option<&'a Polynomial>; 2] {
        match self {
            Self::Polynomial { form, .. } => [Some(form), None],
            Self::Quotient {
                numerator,
                denominator,
            } => [Some(numerator), Some(denominator)],
        }
    }

    /// Whether it is computed as `other` is, but for signs.
    fn is_like(self, other: Self) -> bool {
        let is_same = |a: &Polynomial, b: &Polynomial| a == b || a.scaled(-1.0) == *b;
        match (self, other) {
            (
                Self::Polynomial {
                    form: a,
                    float_form: x,
                },
                Self::Polynomial {
                    form: b,
                    float_form: y,
                },
            ) => is_same(a, b) && is_same(x.unwrap_or(a), y.unwrap_or(b)),
            (
                Self::Quotient {
                    numerator: a,
                    denominator: x,
                },
                Self::Quotient {
                    numerator: b,
                    denominator: y,
                },
            ) => is_same(a, b) && is_same(x, y),
            _ => false,
        }
    }
}
