//! A formula as its operations one after another, with nothing shared between them.
//!
//! Sharing can scatter the components of one value over several stages, which suits scalars
//! but not registers.

use super::{Plan, Polynomial, Source, Step};
use crate::algebra::Blade;

impl Plan {
    /// A plan with the same results, in which each operation keeps its own stages.
    ///
    /// Gives `None` if this one divides or makes a call, or if that takes more than `budget` terms.
    pub fn unfused(&self, mut budget: usize) -> Option<Self> {
        let mut plan = Self {
            parameters: self.parameters,
            ..Self::default()
        };
        plan.recipe.is_for_floats = self.recipe.is_for_floats;
        let mut inputs = vec![Vec::new(); self.parameters];
        for &(source, blade) in &self.recipe.variables {
            if let Source::Input { parameter, field } = source {
                inputs
                    .get_mut(parameter)?
                    .push(plan.recipe.input(parameter, field, blade));
            }
        }
        let results = plan.append(self, &inputs, &mut budget)?;
        for (output, result) in self.outputs.iter().zip(results) {
            plan.outputs.push((output.0, result));
        }
        Some(plan)
    }

    /// Adds the stages of `other` on these `inputs`, and gives its results.
    fn append(
        &mut self,
        other: &Self,
        inputs: &[Vec<Polynomial>],
        budget: &mut usize,
    ) -> Option<Vec<Polynomial>> {
        *budget = budget.checked_sub(other.size())?;
        let variables = &other.recipe.variables;
        let (mut values, mut is_known) = (Vec::new(), vec![false; variables.len()]);
        while let Some(&(source, _)) = variables.get(values.len()) {
            match source {
                Source::Input { parameter, field } => {
                    is_known[values.len()] = true;
                    values.push(inputs.get(parameter)?[field].clone());
                }
                Source::Stage { .. } if !other.parts.is_empty() => values.push(Polynomial::ZERO),
                Source::Stage { stage, .. } => {
                    let Step::Forms(forms) = &other.recipe.stages[stage] else {
                        return None;
                    };
                    let own = &variables[values.len()..];
                    let components = self.append_stage(forms, &values, &|index| own[index].1);
                    values.extend(components);
                }
            }
        }
        if other.parts.is_empty() {
            let blade = |index: usize| other.outputs[index].0;
            return Some(self.append_stage(&[other.results()], &values, &blade));
        }
        for part in &other.parts {
            let mut arguments = Vec::new();
            for fields in &part.inputs {
                arguments.push(known_values(fields, &values, &is_known)?);
            }
            for (output, result) in
                part.outputs
                    .iter()
                    .zip(self.append(&part.informed, &arguments, budget)?)
            {
                if let Some((variable, negated)) = output.as_variable()
                    && !std::mem::replace(&mut is_known[variable], true)
                {
                    values[variable] = result.scaled(if negated { -1.0 } else { 1.0 });
                }
            }
        }
        known_values(&other.results(), &values, &is_known)
    }

    fn append_stage(
        &mut self,
        forms: &[Vec<Polynomial>],
        values: &[Polynomial],
        blade: &dyn Fn(usize) -> Blade,
    ) -> Vec<Polynomial> {
        let (mut named, mut components) = (vec![Vec::new(); forms.len()], Vec::new());
        for (index, first) in forms[0].iter().enumerate() {
            let mut component = first.renamed(values);
            if !component.is_free() {
                component = self.recipe.next_component(named[0].len(), blade(index));
                for (polynomials, form) in named.iter_mut().zip(forms) {
                    polynomials.push(form[index].renamed(values));
                }
            }
            components.push(component);
        }
        if !named[0].is_empty() {
            self.recipe.stages.push(Step::Forms(named));
        }
        components
    }
}

/// The value of each of some free polynomials, if all are known.
fn known_values(
    free: &[Polynomial],
    values: &[Polynomial],
    is_known: &[bool],
) -> Option<Vec<Polynomial>> {
    let mut found = Vec::new();
    for polynomial in free {
        if polynomial.as_constant().is_none() && !is_known[polynomial.as_variable()?.0] {
            return None;
        }
        found.push(polynomial.renamed(values));
    }
    Some(found)
}
