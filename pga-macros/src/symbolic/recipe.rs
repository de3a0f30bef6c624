//! A computation as stages, each of which gives names to some polynomials.
//!
//! Naming the result of each operation keeps polynomials small however long a
//! formula is. A stage may offer several equal forms, for the optimiser to choose from.

use super::{Monomial, Multivector, Polynomial, Variable};
use crate::algebra::Blade;

/// Where a variable gets its value.
#[derive(Clone, Copy, Debug)]
pub enum Source {
    Input { parameter: usize, field: usize },
    Stage { stage: usize, component: usize },
}

/// How a stage computes its components.
#[derive(Clone, Debug)]
pub enum Step {
    /// Equal forms, each with one polynomial for each component.
    Forms(Vec<Vec<Polynomial>>),
    Quotients {
        numerators: Vec<Polynomial>,
        denominator: Polynomial,
    },
}

impl Step {
    /// Each list that has a polynomial for each component.
    fn lists(&mut self) -> &mut [Vec<Polynomial>] {
        match self {
            Self::Forms(forms) => forms,
            Self::Quotients { numerators, .. } => std::slice::from_mut(numerators),
        }
    }
}

/// The stages of a computation, in an order in which they can run.
#[derive(Clone, Debug, Default)]
pub struct Recipe {
    /// The source of each variable, and the blade whose coefficient it is.
    pub variables: Vec<(Source, Blade)>,
    pub stages: Vec<Step>,
    /// Equal definitions of some variables, which keep more digits where the scalar rounds.
    /// Integers keep the stage's own, which is exact and overflows later.
    pub float_forms: Vec<(Variable, Polynomial)>,
    /// Whether it is only for scalars that round, all of which have fractions.
    pub is_for_floats: bool,
}

impl Recipe {
    /// A new variable for one field of a parameter.
    pub fn input(&mut self, parameter: usize, field: usize, blade: Blade) -> Polynomial {
        self.variable(Source::Input { parameter, field }, blade)
    }

    /// Names the components of a value that is given in one or more equal forms.
    ///
    /// Constants need no name, nor do multiples of a variable that are the only form.
    pub fn stage(&mut self, forms: &[Multivector]) -> Multivector {
        let mut components = Vec::new();
        let mut named = vec![Vec::new(); forms.len()];
        for &(blade, _) in forms[0].components() {
            let first = forms[0].coefficient(blade);
            let mut all = forms.iter().map(|form| form.coefficient(blade));
            let trivial = if forms.len() == 1 {
                first.is_trivial().then_some(first)
            } else {
                all.find(|coefficient| coefficient.as_constant().is_some())
            };
            let coefficient = match trivial {
                Some(coefficient) => coefficient.clone(),
                None => {
                    let variable = self.next_component(named[0].len(), blade);
                    for (polynomials, form) in named.iter_mut().zip(forms) {
                        polynomials.push(form.coefficient(blade).clone());
                    }
                    variable
                }
            };
            components.push((blade, coefficient));
        }
        if !named[0].is_empty() {
            self.stages.push(Step::Forms(named));
        }
        Multivector::new(components)
    }

    /// Divides every component by one polynomial.
    pub fn divide(&mut self, value: &Multivector, denominator: &Polynomial) -> Multivector {
        if let Some(constant) = denominator.as_constant() {
            return value.scaled(1.0 / constant);
        }
        let (blades, numerators): (Vec<_>, Vec<_>) = value.components().iter().cloned().unzip();
        let quotients = blades.into_iter().enumerate();
        let quotients = quotients.map(|(index, blade)| (blade, self.next_component(index, blade)));
        let quotients = Multivector::new(quotients.collect());
        self.stages.push(Step::Quotients {
            numerators,
            denominator: denominator.clone(),
        });
        quotients
    }

    /// The same computation for scalars that round.
    pub fn for_floats(&self) -> Self {
        let mut recipe = self.clone();
        for (variable, form) in std::mem::take(&mut recipe.float_forms) {
            if let Some(definition) = recipe.definition_mut(variable) {
                *definition = form;
            }
        }
        recipe.is_for_floats = true;
        recipe
    }

    /// The polynomial with every name replaced by what it stands for.
    ///
    /// Gives `None` if that takes more than `budget` terms.
    pub fn expand(&self, polynomial: &Polynomial, budget: &mut usize) -> Option<Polynomial> {
        let mut terms = Vec::new();
        for term in polynomial.terms() {
            let mut product = Polynomial::constant(term.coefficient);
            for variable in term.monomial.variables() {
                let factor = match self.definition(variable) {
                    Some(definition) => self.expand(definition, budget)?,
                    None => Polynomial::variable(variable),
                };
                *budget = budget.checked_sub(product.terms().len() * factor.terms().len())?;
                if product.degree() + factor.degree() > Monomial::MAX_DEGREE {
                    return None;
                }
                product = product.times(&factor);
            }
            terms.extend_from_slice(product.terms());
        }
        Some(Polynomial::from_terms(terms))
    }

    /// The first form of a variable, unless it is an input or a quotient.
    pub(super) fn definition(&self, variable: Variable) -> Option<&Polynomial> {
        let Source::Stage { stage, component } = self.variables[variable].0 else {
            return None;
        };
        match &self.stages[stage] {
            Step::Forms(forms) => Some(&forms[0][component]),
            Step::Quotients { .. } => None,
        }
    }

    /// The same form, to be replaced by an equal one.
    pub fn definition_mut(&mut self, variable: Variable) -> Option<&mut Polynomial> {
        let Source::Stage { stage, component } = self.variables[variable].0 else {
            return None;
        };
        match &mut self.stages[stage] {
            Step::Forms(forms) => Some(&mut forms[0][component]),
            Step::Quotients { .. } => None,
        }
    }

    pub(super) fn float_form(&self, variable: Variable) -> Option<&Polynomial> {
        let found = self.float_forms.iter().find(|form| form.0 == variable);
        found.map(|form| &form.1)
    }

    /// A new variable for a component of the stage that is pushed next.
    pub(super) fn next_component(&mut self, component: usize, blade: Blade) -> Polynomial {
        let stage = self.stages.len();
        self.variable(Source::Stage { stage, component }, blade)
    }

    /// Adds a component to the last stage, given each of its forms or else its numerator.
    pub(super) fn extend_stage<'a>(
        &mut self,
        forms: impl IntoIterator<Item = &'a Polynomial>,
        blade: Blade,
    ) -> Polynomial {
        let stage = self.stages.len() - 1;
        let lists = self.stages[stage].lists();
        let component = lists[0].len();
        for (list, form) in lists.iter_mut().zip(forms) {
            list.push(form.clone());
        }
        self.variable(Source::Stage { stage, component }, blade)
    }

    /// Drops the last stage if it got no components.
    pub(super) fn close_stage(&mut self) {
        self.stages.pop_if(|stage| stage.lists()[0].is_empty());
    }

    fn variable(&mut self, source: Source, blade: Blade) -> Polynomial {
        self.variables.push((source, blade));
        Polynomial::variable(self.variables.len() - 1)
    }
}
