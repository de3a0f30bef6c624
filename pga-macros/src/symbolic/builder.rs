//! Puts plans together into one, dropping each value that is zero, constant or known already.
//!
//! Every polynomial that goes in or comes out is free, as `Polynomial::is_free` has it.

use std::ops::Range;
use std::rc::Rc;

use super::constraint::{Relation, reduced};
use super::fingerprint::{Fingerprint, Fingerprints};
use super::plan::Part;
use super::sharing::Unnamed;
use super::{Call, Check, Constraint, Facts, Plan, Polynomial, Source, Step, Variable};
use crate::algebra::Blade;

/// The most terms in one plan. It also keeps the variables within what a monomial can name.
pub const MAX_TERMS: usize = 20_000;

/// A longer relation would take long to try, and hardly ever shortens anything.
const MAX_RELATION_TERMS: usize = 17;

/// Why a plan cannot be built.
pub enum Fault {
    TooLarge,
    DivisionByZero,
    ConstantOverflow,
}

#[derive(Default)]
pub struct Builder {
    pub plan: Plan,
    /// The mask under which the operations now being added run, unless they always do.
    pub condition: Option<Polynomial>,
    /// The variables of each side of a branch that does not run where those operations do.
    pub bypassed: Vec<Range<Variable>>,
    prints: Fingerprints,
    /// The fields of the result of each call.
    results: Vec<Vec<Polynomial>>,
    terms: usize,
}

impl Builder {
    /// The fields of the next parameter. All parameters come before any call.
    pub fn parameter(
        &mut self,
        blades: &[Blade],
        unit: Option<&Constraint>,
    ) -> Result<Vec<Polynomial>, Fault> {
        self.plan.parameters += 1;
        self.unknowns(self.plan.parameters - 1, blades, unit)
    }

    /// The fields of the result of a call.
    pub fn call(&mut self, mut call: Call) -> Result<Vec<Polynomial>, Fault> {
        if call.asserts {
            call.arguments.extend(self.condition.clone());
        }
        let is_same = |old: &Call| old.function == call.function && old.arguments == call.arguments;
        if let Some(index) = self.plan.calls.iter().position(is_same) {
            return Ok(self.results[index].clone());
        }
        self.spend(8 + call.arguments.len())?;
        let parameter = self.plan.parameters + self.plan.calls.len();
        let fields = match &call.facts {
            Facts::None => self.unknowns(parameter, &call.blades, None)?,
            Facts::Unit(unit) => self.unknowns(parameter, &call.blades, Some(unit))?,
            Facts::Equal => {
                let sources: Vec<_> = (0..call.blades.len()).map(Some).collect();
                let one = self.prints.of(&Polynomial::constant(1.0));
                self.multiple(parameter, &call, &sources, one)?
            }
            Facts::Proportional(sources) => {
                let factor = self.prints.unknown();
                self.multiple(parameter, &call, sources, factor)?
            }
        };
        self.plan.calls.push(call);
        self.results.push(fields.clone());
        Ok(fields)
    }

    /// Asks debug builds to check that a value is unit, unless it must be.
    pub fn check(&mut self, mut check: Check) -> Result<(), Fault> {
        check.conditions.extend(self.condition.clone());
        check.excesses.iter().try_for_each(require_finite)?;
        let is_proved = check.excesses.iter().all(|e| self.prints.of(e).is_zero());
        let is_same = |old: &Check| {
            old.excesses == check.excesses && check.conditions.starts_with(&old.conditions)
        };
        if !is_proved && !self.plan.checks.iter().any(is_same) {
            self.plan.checks.push(check);
        }
        Ok(())
    }

    /// The outputs of `informed` on the fields of some arguments. `plain` computes the same, and
    /// so does a call of `operator`.
    pub fn splice(
        &mut self,
        plain: &Rc<Plan>,
        informed: &Rc<Plan>,
        mut inputs: Vec<Vec<Polynomial>>,
        operator: Option<Call>,
    ) -> Result<Vec<Polynomial>, Fault> {
        self.spend(informed.size())?;
        let recipe = &informed.recipe;
        let mut values: Vec<Polynomial> = Vec::with_capacity(recipe.variables.len());
        let mut arguments = Vec::new();
        while let Some(&(source, _)) = recipe.variables.get(values.len()) {
            match source {
                Source::Input { parameter, field } => {
                    if parameter == inputs.len() {
                        let mut call = informed.calls[parameter - informed.parameters].clone();
                        call.arguments = renamed(&call.arguments, &values);
                        arguments.extend_from_slice(&call.arguments);
                        inputs.push(self.call(call)?);
                    }
                    values.push(inputs[parameter][field].clone());
                }
                Source::Stage { stage, .. } => {
                    let blades = recipe.variables[values.len()..].iter().map(|v| v.1);
                    let components = match &recipe.stages[stage] {
                        Step::Forms(forms) => {
                            let blades: Vec<Blade> = blades.take(forms[0].len()).collect();
                            let forms: Vec<_> = forms.iter().map(|f| renamed(f, &values)).collect();
                            let float_form = |component: usize| {
                                Some(
                                    recipe
                                        .float_form(values.len() + component)?
                                        .renamed(&values),
                                )
                            };
                            self.stage(&forms, &float_form, &blades)?
                        }
                        Step::Quotients {
                            numerators,
                            denominator,
                        } => {
                            let blades: Vec<Blade> = blades.take(numerators.len()).collect();
                            let numerators = renamed(numerators, &values);
                            self.quotients(numerators, denominator.renamed(&values), &blades)?
                        }
                    };
                    values.extend(components);
                }
            }
        }
        let blades: Vec<Blade> = informed.outputs.iter().map(|output| output.0).collect();
        let results = self.stage(&[renamed(&informed.results(), &values)], &|_| None, &blades)?;
        for check in &informed.checks {
            self.check(Check {
                fields: renamed(&check.fields, &values),
                excesses: renamed(&check.excesses, &values),
                conditions: renamed(&check.conditions, &values),
                ..check.clone()
            })?;
        }
        self.plan.has_shortcuts |= informed.has_shortcuts;
        self.plan.parts.push(Part {
            plain: Rc::clone(plain),
            informed: Rc::clone(informed),
            inputs,
            outputs: [results.as_slice(), &arguments].concat(),
            operator,
        });
        Ok(results)
    }

    fn stage(
        &mut self,
        forms: &[Vec<Polynomial>],
        float_form: &dyn Fn(usize) -> Option<Polynomial>,
        blades: &[Blade],
    ) -> Result<Vec<Polynomial>, Fault> {
        let mut values = Vec::with_capacity(blades.len());
        // To take only some components from the other side of a branch would have both sides run.
        let is_new = |(component, form): (usize, &Polynomial)| {
            let float_form = float_form(component);
            let float_form = float_form.as_ref();
            let unnamed = Unnamed::Polynomial { form, float_form };
            !form.is_free() && self.known(self.prints.of(form), unnamed, false).is_none()
        };
        forms.iter().flatten().try_for_each(require_finite)?;
        let keeps_apart = !self.bypassed.is_empty() && forms[0].iter().enumerate().any(is_new);
        self.plan
            .recipe
            .stages
            .push(Step::Forms(vec![Vec::new(); forms.len()]));
        for (component, &blade) in blades.iter().enumerate() {
            if let Some(form) = forms.iter().find(|form| form[component].is_free()) {
                values.push(form[component].clone());
                continue;
            }
            let (form, float_form) = (&forms[0][component], float_form(component));
            float_form.iter().try_for_each(require_finite)?;
            let print = self.prints.of(form);
            let unnamed = Unnamed::Polynomial {
                form,
                float_form: float_form.as_ref(),
            };
            let known = self.known(print, unnamed, keeps_apart).or_else(|| {
                let shorter = reduced(form.clone(), &self.plan.relations);
                shorter.is_free().then_some(shorter)
            });
            values.push(known.unwrap_or_else(|| {
                let recipe = &mut self.plan.recipe;
                let variable = recipe.variables.len();
                recipe
                    .float_forms
                    .extend(float_form.map(|form| (variable, form)));
                self.component(forms.iter().map(|form| &form[component]), blade, print)
            }));
        }
        self.plan.recipe.close_stage();
        Ok(values)
    }

    fn quotients(
        &mut self,
        numerators: Vec<Polynomial>,
        denominator: Polynomial,
        blades: &[Blade],
    ) -> Result<Vec<Polynomial>, Fault> {
        require_finite(&denominator)?;
        let divisor = self.prints.of(&denominator);
        if divisor.is_zero() {
            return Err(Fault::DivisionByZero);
        }
        let reciprocal = divisor.inverse();
        let mut values = Vec::new();
        self.plan.recipe.stages.push(Step::Quotients {
            numerators: Vec::new(),
            denominator: denominator.clone(),
        });
        for (numerator, &blade) in numerators.into_iter().zip(blades) {
            require_finite(&numerator)?;
            let print = self.prints.of(&numerator).times(reciprocal);
            let known = match (numerator.as_constant(), denominator.as_constant()) {
                (Some(a), Some(b)) if (a / b).is_finite() => Some(Polynomial::constant(a / b)),
                (Some(_), Some(_)) => return Err(Fault::ConstantOverflow),
                _ => self.known(
                    print,
                    Unnamed::Quotient {
                        numerator: &numerator,
                        denominator: &denominator,
                    },
                    false,
                ),
            };
            values.push(known.unwrap_or_else(|| self.component([&numerator], blade, print)));
        }
        self.plan.recipe.close_stage();
        Ok(values)
    }

    /// The constant or the earlier variable that can take the place of a value.
    fn known(&self, print: Fingerprint, value: Unnamed, keeps_apart: bool) -> Option<Polynomial> {
        if let Some(constant) = print.as_constant() {
            return Some(Polynomial::constant(constant));
        }
        let mut equals = self.prints.equals(print);
        if keeps_apart {
            equals.retain(|(old, _)| !self.bypassed.iter().any(|side| side.contains(old)));
        }
        self.plan.recipe.stand_in(value, &equals)
    }

    fn component<'a>(
        &mut self,
        forms: impl IntoIterator<Item = &'a Polynomial>,
        blade: Blade,
        print: Fingerprint,
    ) -> Polynomial {
        self.prints.push(print);
        self.plan.recipe.extend_stage(forms, blade)
    }

    fn unknowns(
        &mut self,
        parameter: usize,
        blades: &[Blade],
        unit: Option<&Constraint>,
    ) -> Result<Vec<Polynomial>, Fault> {
        self.spend(blades.len())?;
        let prints = match unit {
            Some(unit) => self.prints.constrained(blades.len(), unit),
            None => blades.iter().map(|_| self.prints.unknown()).collect(),
        };
        let mut fields = Vec::new();
        for (field, print) in prints.into_iter().enumerate() {
            self.prints.push(print);
            fields.push(self.plan.recipe.input(parameter, field, blades[field]));
        }
        if let Some(unit) = unit {
            let excess = unit.norm.plus(&Polynomial::constant(-1.0));
            let relations = std::iter::once(&excess).chain(&unit.zeros);
            let relations =
                relations.filter(|relation| relation.terms().len() <= MAX_RELATION_TERMS);
            let end = self.plan.recipe.variables.len();
            self.plan
                .relations
                .extend(relations.map(|relation| Relation {
                    variables: end - fields.len()..end,
                    polynomial: relation.renamed(&fields),
                }));
        }
        Ok(fields)
    }

    /// A multiple of the argument of `call`.
    fn multiple(
        &mut self,
        parameter: usize,
        call: &Call,
        sources: &[Option<usize>],
        factor: Fingerprint,
    ) -> Result<Vec<Polynomial>, Fault> {
        if call.arguments.iter().all(Polynomial::is_zero) {
            return Err(Fault::DivisionByZero);
        }
        let mut fields = Vec::new();
        for (field, source) in sources.iter().enumerate() {
            let zero = Polynomial::ZERO;
            let argument = source.map_or(&zero, |source| &call.arguments[source]);
            fields.push(if argument.is_zero() {
                Polynomial::ZERO
            } else {
                self.prints.push(self.prints.of(argument).times(factor));
                self.plan.recipe.input(parameter, field, call.blades[field])
            });
        }
        Ok(fields)
    }

    fn spend(&mut self, terms: usize) -> Result<(), Fault> {
        self.terms += terms;
        if self.terms > MAX_TERMS {
            return Err(Fault::TooLarge);
        }
        Ok(())
    }
}

fn require_finite(polynomial: &Polynomial) -> Result<(), Fault> {
    let is_finite = polynomial.terms().iter().all(|t| t.coefficient.is_finite());
    is_finite.then_some(()).ok_or(Fault::ConstantOverflow)
}

fn renamed(polynomials: &[Polynomial], values: &[Polynomial]) -> Vec<Polynomial> {
    polynomials.iter().map(|p| p.renamed(values)).collect()
}
