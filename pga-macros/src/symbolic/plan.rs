//! A whole function: a recipe, the opaque steps between its stages, and where it came from.

use std::cell::OnceCell;
use std::rc::Rc;

use super::constraint::Relation;
use super::{Constraint, Polynomial, Recipe, Step};
use crate::algebra::Blade;

#[derive(Default)]
pub struct Plan {
    pub recipe: Recipe,
    /// How many parameters it has. To the recipe, the result of each call is one more.
    pub parameters: usize,
    pub calls: Vec<Call>,
    /// Each result, with the blade whose coefficient it is.
    pub outputs: Vec<(Blade, Polynomial)>,
    /// The operations that were put together, in order. One of the catalog's has none.
    pub parts: Vec<Part>,
    pub shortcuts: Vec<Shortcut>,
    /// Whether it has a shortcut, or one of its parts has.
    pub has_shortcuts: bool,
    pub relations: Vec<Relation>,
    pub checks: Vec<Check>,
    /// What `for_floats` gives, once it is asked. Many parts may share one plan.
    pub float_twin: OnceCell<Option<Rc<Plan>>>,
}

/// A value that debug builds check to be unit.
#[derive(Clone)]
pub struct Check {
    /// The words for the `#[unit]` that asks for it. With none, it is `transform` that asks.
    pub subject: Option<String>,
    /// The index of its type.
    pub kind: usize,
    pub fields: Vec<Polynomial>,
    /// All are zero if it is unit.
    pub excesses: Vec<Polynomial>,
    /// The masks of the branches that it is in.
    pub conditions: Vec<Polynomial>,
}

/// A step that is left to a function of the runtime.
#[derive(Clone)]
pub struct Call {
    /// Which function. Calls with the same number and arguments have the same result.
    pub function: usize,
    /// The fields of all its arguments.
    pub arguments: Vec<Polynomial>,
    /// The blade of each field of its result.
    pub blades: Vec<Blade>,
    pub facts: Facts,
    /// Whether debug builds check its arguments. The masks of the branches that it is in then
    /// follow those.
    pub asserts: bool,
}

/// What is known of the result of a call.
#[derive(Clone)]
pub enum Facts {
    None,
    /// It is the argument, or else it is not finite.
    Equal,
    /// It is a multiple of the argument. For each field, this has the argument's of that blade.
    Proportional(Vec<Option<usize>>),
    Unit(Rc<Constraint>),
}

/// One operation of a formula, as it would run on its own.
pub struct Part {
    /// The operation, as ordinary code has it.
    pub plain: Rc<Plan>,
    /// The same operation, given what the formula knows of its operands.
    pub informed: Rc<Plan>,
    /// The fields of each of its parameters, and then of the result of each of its calls.
    pub inputs: Vec<Vec<Polynomial>>,
    /// Its results, and then the arguments of its calls.
    pub outputs: Vec<Polynomial>,
    /// The call that ordinary code makes, if this is an operation of the catalog.
    pub operator: Option<Call>,
}

/// A call that gives the results of several parts, and in registers is quicker than they are.
#[derive(Clone)]
pub struct Shortcut {
    /// The index of the first of those parts.
    pub part: usize,
    /// How many calls come before it.
    pub earlier_calls: usize,
    pub call: Call,
    pub outputs: Vec<Polynomial>,
}

impl Plan {
    pub fn results(&self) -> Vec<Polynomial> {
        self.outputs.iter().map(|output| output.1.clone()).collect()
    }

    /// The plan for scalars that round, if it is not this one.
    pub fn for_floats(&self) -> Option<&Rc<Self>> {
        let twin = || {
            let either = |plan: &Rc<Self>| Rc::clone(plan.for_floats().unwrap_or(plan));
            let part = |part: &Part| Part {
                plain: either(&part.plain),
                informed: either(&part.informed),
                inputs: part.inputs.clone(),
                outputs: part.outputs.clone(),
                operator: part.operator.clone(),
            };
            Rc::new(Self {
                recipe: self.recipe.for_floats(),
                parameters: self.parameters,
                calls: self.calls.clone(),
                outputs: self.outputs.clone(),
                parts: self.parts.iter().map(part).collect(),
                shortcuts: self.shortcuts.clone(),
                has_shortcuts: self.has_shortcuts,
                relations: self.relations.clone(),
                checks: self.checks.clone(),
                ..Self::default()
            })
        };
        let differs = !self.recipe.float_forms.is_empty();
        self.float_twin.get_or_init(|| differs.then(twin)).as_ref()
    }

    /// How many terms it has in all.
    pub fn size(&self) -> usize {
        let mut polynomials: Vec<&Polynomial> = self.outputs.iter().map(|o| &o.1).collect();
        for step in &self.recipe.stages {
            match step {
                Step::Forms(forms) => polynomials.extend(forms.iter().flatten()),
                Step::Quotients { numerators, .. } => polynomials.extend(numerators),
            }
        }
        polynomials.extend(self.calls.iter().flat_map(|call| &call.arguments));
        polynomials.extend(self.checks.iter().flat_map(|check| &check.fields));
        polynomials.iter().map(|p| p.terms().len().max(1)).sum()
    }

    /// All that a program must compute to give `results`: those, then the arguments of each call.
    pub fn with_arguments(&self, mut results: Vec<Polynomial>) -> Vec<Polynomial> {
        for call in &self.calls {
            results.extend_from_slice(&call.arguments);
        }
        results
    }
}
