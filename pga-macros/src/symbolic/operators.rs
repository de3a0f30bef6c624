//! A formula in which some operations stay the calls that ordinary code makes.
//!
//! Sharing can scatter the components of one value over several stages, which suits scalars
//! but not registers. An operator that is called keeps its four-lane form.

use super::{Builder, Call, Facts, Part, Plan, Polynomial, Source, Variable};

/// How far back to look for the result that an argument is, which keeps the work linear.
const RECENT_RESULTS: usize = 8;

/// Whether to make a call in place of a part, or of the parts of a shortcut.
pub type Choice<'a> = &'a mut dyn FnMut(&Call, Option<&Part>) -> bool;

impl Plan {
    /// A plan with the same results, which calls the operator of each part that `is_called`.
    pub fn with_operators(&self, is_called: Choice) -> Option<Self> {
        // The replay of an inner formula would lose the branch that such a call is in.
        if self.calls.iter().any(|call| call.asserts) {
            return None;
        }
        let mut blades = vec![Vec::new(); self.parameters];
        for &(source, blade) in &self.recipe.variables {
            if let Source::Input { parameter, .. } = source
                && parameter < self.parameters
            {
                blades[parameter].push(blade);
            }
        }
        let mut builder = Builder::default();
        let mut inputs = Vec::new();
        for blades in &blades {
            inputs.push(builder.parameter(blades, None).ok()?);
        }
        let results = Replay::new(self, &inputs).results(&mut builder, is_called)?;
        let mut plan = builder.plan;
        plan.recipe.is_for_floats = self.recipe.is_for_floats;
        plan.outputs = self.outputs.iter().map(|o| o.0).zip(results).collect();
        Some(plan)
    }

    /// Whether each variable is a result, or goes into a part or a call.
    fn read_variables(&self) -> Vec<bool> {
        let mut is_read = vec![false; self.recipe.variables.len()];
        let operands = self.parts.iter().flat_map(|part| &part.inputs).flatten();
        let arguments = self.calls.iter().flat_map(|call| &call.arguments);
        let results = self.outputs.iter().map(|output| &output.1);
        let all = operands.chain(arguments).chain(results);
        for (variable, _) in all.filter_map(Polynomial::as_variable) {
            is_read[variable] = true;
        }
        is_read
    }
}

/// Puts the parts and the calls of a plan into another, in order.
struct Replay<'a> {
    plan: &'a Plan,
    /// What each variable has become.
    values: Vec<Option<Polynomial>>,
    /// The variable and the field of each number that each call gives.
    called: Vec<Vec<(Variable, usize)>>,
    /// How many calls have had their turn.
    calls_made: usize,
    /// The result of each operator that is called: as the plan has it, and as the call gives it.
    elements: Vec<(&'a [Polynomial], Vec<Polynomial>)>,
}

impl<'a> Replay<'a> {
    fn new(plan: &'a Plan, inputs: &[Vec<Polynomial>]) -> Self {
        let mut values = vec![None; plan.recipe.variables.len()];
        let mut called = vec![Vec::new(); plan.calls.len()];
        for (variable, &(source, _)) in plan.recipe.variables.iter().enumerate() {
            if let Source::Input { parameter, field } = source {
                match parameter.checked_sub(plan.parameters) {
                    Some(call) => called[call].push((variable, field)),
                    None => values[variable] = Some(inputs[parameter][field].clone()),
                }
            }
        }
        Self {
            plan,
            values,
            called,
            calls_made: 0,
            elements: Vec::new(),
        }
    }

    fn results(mut self, builder: &mut Builder, is_called: Choice) -> Option<Vec<Polynomial>> {
        let mut shortcuts = self.plan.shortcuts.iter().peekable();
        let is_read = self.plan.read_variables();
        // A call gives every component, so it cannot gain where most are dropped.
        let is_mostly_read = |part: &Part| {
            let variables = part.outputs.iter().filter_map(Polynomial::as_variable);
            let read = variables.clone().filter(|&(variable, _)| is_read[variable]);
            2 * read.count() >= variables.count()
        };
        for (index, part) in self.plan.parts.iter().enumerate() {
            // The first value of a variable counts, so the parts that follow are then not read.
            while let Some(shortcut) = shortcuts.next_if(|shortcut| shortcut.part == index) {
                if is_called(&shortcut.call, None) {
                    // Its result would else have to be kept in memory while those run.
                    self.make_calls(shortcut.earlier_calls, builder);
                    let fields = self.call(&shortcut.call, builder)?;
                    self.elements.push((&shortcut.outputs, fields.clone()));
                    self.bind(&shortcut.outputs, fields);
                }
            }
            let results = match &part.operator {
                Some(operator) if is_mostly_read(part) && is_called(operator, Some(part)) => {
                    let fields = self.call(operator, builder)?;
                    self.elements.push((&part.outputs, fields.clone()));
                    fields
                }
                _ => {
                    let mut inputs = Vec::new();
                    for fields in &part.inputs[..part.informed.parameters] {
                        inputs.push(self.find(fields, builder)?);
                    }
                    if part.informed.parts.is_empty() {
                        builder
                            .splice(&part.plain, &part.informed, inputs, None)
                            .ok()?
                    } else {
                        Replay::new(&part.informed, &inputs).results(builder, is_called)?
                    }
                }
            };
            self.bind(&part.outputs, results);
        }
        self.find(&self.plan.results(), builder)
    }

    fn bind(&mut self, outputs: &[Polynomial], results: Vec<Polynomial>) {
        for (output, result) in outputs.iter().zip(results) {
            if let Some((variable, negated)) = output.as_variable() {
                let sign = if negated { -1.0 } else { 1.0 };
                self.values[variable].get_or_insert_with(|| result.scaled(sign));
            }
        }
    }

    fn call(&mut self, call: &Call, builder: &mut Builder) -> Option<Vec<Polynomial>> {
        let call = Call {
            function: call.function,
            arguments: self.find(&call.arguments, builder)?,
            blades: call.blades.clone(),
            facts: Facts::None,
            asserts: false,
        };
        builder.call(call).ok()
    }

    /// What some free polynomials have become, once the calls that they wait for are made.
    fn find(&mut self, free: &[Polynomial], builder: &mut Builder) -> Option<Vec<Polynomial>> {
        let mut found = Vec::new();
        for polynomial in free {
            let Some((variable, negated)) = polynomial.as_variable() else {
                found.push(Polynomial::constant(polynomial.as_constant()?));
                continue;
            };
            if let (None, Source::Input { parameter, .. }) = (
                &self.values[variable],
                self.plan.recipe.variables[variable].0,
            ) {
                self.make_calls(parameter + 1 - self.plan.parameters, builder);
            }
            let value = self.values[variable].as_ref()?;
            found.push(value.scaled(if negated { -1.0 } else { 1.0 }));
        }
        // A field that an operator only passes on is still best taken with the rest of its result.
        for (known, fields) in self.elements.iter().rev().take(RECENT_RESULTS) {
            if free.starts_with(known) {
                found[..known.len()].clone_from_slice(fields);
            }
            if free.ends_with(known) {
                found[free.len() - known.len()..].clone_from_slice(fields);
            }
        }
        Some(found)
    }

    /// Makes the first `count` calls, but for those whose arguments are inside another formula.
    fn make_calls(&mut self, count: usize, builder: &mut Builder) {
        while self.calls_made < count {
            let index = self.calls_made;
            self.calls_made += 1;
            let Some(fields) = self.call(&self.plan.calls[index], builder) else {
                continue;
            };
            for &(variable, field) in &self.called[index] {
                self.values[variable].get_or_insert_with(|| fields[field].clone());
            }
        }
    }
}
