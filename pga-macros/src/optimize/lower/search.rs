//! Chooses among the staged and expanded forms of a formula, within a fixed amount of work.
//!
//! Every form on offer keeps the digits of the operators, so only operations are counted here.

use super::{lower, needed_variables};
use crate::optimize::{self, Cost, Program};
use crate::symbolic::{Expansion, Plan, Polynomial, Recipe, Source, Step, Variable};

/// The most nodes made in all trials together, which bounds the time that a formula takes.
const BUDGET: usize = 60_000;

/// Whether `trial` should replace `best`. Being within `ceiling` comes before being cheap,
/// and a program that runs on integers never gives way to one that does not.
pub fn is_better(trial: &Program, best: &Program, ceiling: Cost) -> bool {
    let fits = |program: &Program| program.cost.is_within(ceiling);
    match (fits(trial), fits(best)) {
        _ if trial.needs_reals && !best.needs_reals => false,
        (true, false) => true,
        (false, true) => false,
        _ => trial.cost.is_below(best.cost),
    }
}

pub fn cheapest(plan: &Plan, ceiling: Cost) -> Program {
    let mut search = Search::new(plan, ceiling);
    let expansion = Expansion::new(plan);
    let stages = variables_by_stage(&plan.recipe);
    let expanded = |variables: &[Variable], forms: &[Option<Polynomial>]| -> Vec<Change> {
        let change = |&variable: &Variable| Some((variable, forms[variable].clone()?));
        variables.iter().filter_map(change).collect()
    };
    // An operation's own forms come first, since they are what `#[unit]` gains from.
    for (variables, step) in stages.iter().zip(&plan.recipe.stages).rev() {
        let Step::Forms(forms) = step else { continue };
        for form in &forms[1..] {
            search.attempt(variables.iter().copied().zip(form.clone()).collect());
        }
    }
    // A stage that several results share goes only if all of them are expanded at once.
    search.attempt(expanded(&stages.concat(), &expansion.deep));
    for chunk in [usize::MAX, 1] {
        for variables in stages.iter().rev().flat_map(|stage| stage.chunks(chunk)) {
            for forms in [&expansion.shallow, &expansion.deep] {
                search.attempt(expanded(variables, forms));
            }
        }
    }
    optimize::program(&search.recipe, &search.outputs).without_dead_calls(plan)
}

/// A new definition for a variable.
type Change = (Variable, Polynomial);

struct Search<'a> {
    plan: &'a Plan,
    /// The best form so far of each stage, and no other.
    recipe: Recipe,
    choices: Vec<usize>,
    outputs: Vec<Polynomial>,
    needed: Vec<bool>,
    best: Program,
    ceiling: Cost,
    budget: usize,
}

impl<'a> Search<'a> {
    fn new(plan: &'a Plan, ceiling: Cost) -> Self {
        let mut recipe = plan.recipe.clone();
        for step in &mut recipe.stages {
            if let Step::Forms(forms) = step {
                forms.truncate(1);
            }
        }
        let choices = vec![0; recipe.stages.len()];
        let outputs = plan.with_arguments(plan.results());
        Self {
            plan,
            needed: needed_variables(&recipe, &choices, &outputs),
            best: lower(&recipe, &choices, &outputs).without_dead_calls(plan),
            recipe,
            choices,
            outputs,
            ceiling,
            budget: BUDGET,
        }
    }

    /// Makes the changes, and undoes them unless the whole program is better for them.
    fn attempt(&mut self, mut changes: Vec<Change>) {
        if self.budget < self.best.nodes.len() {
            return;
        }
        changes.retain(|(variable, form)| {
            self.recipe
                .definition_mut(*variable)
                .is_some_and(|old| old != form)
        });
        if !changes.iter().any(|change| self.needed[change.0]) {
            return;
        }
        self.exchange(&mut changes);
        let trial = lower(&self.recipe, &self.choices, &self.outputs).without_dead_calls(self.plan);
        self.budget = self
            .budget
            .saturating_sub(trial.nodes.len() + self.needed.len() / 4);
        if is_better(&trial, &self.best, self.ceiling) {
            self.best = trial;
            self.needed = needed_variables(&self.recipe, &self.choices, &self.outputs);
        } else {
            self.exchange(&mut changes);
        }
    }

    fn exchange(&mut self, changes: &mut [Change]) {
        for (variable, form) in changes {
            if let Some(definition) = self.recipe.definition_mut(*variable) {
                std::mem::swap(definition, form);
            }
        }
    }
}

fn variables_by_stage(recipe: &Recipe) -> Vec<Vec<Variable>> {
    let mut stages = vec![Vec::new(); recipe.stages.len()];
    for (variable, &(source, _)) in recipe.variables.iter().enumerate() {
        if let Source::Stage { stage, .. } = source {
            stages[stage].push(variable);
        }
    }
    stages
}
