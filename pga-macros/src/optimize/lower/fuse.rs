//! Compiles a whole formula, at no more than the cost of its operations one by one.

use std::rc::Rc;

use super::{lower, one_by_one, search};
use crate::optimize::{self, Cost, Node, Program};
use crate::symbolic::{Plan, Polynomial};

/// The program of each plan that is compiled so far.
pub type Programs = Vec<(Rc<Plan>, Rc<Program>)>;

impl Program {
    /// The program of a plan. Its outputs are the results, and then the arguments of each call.
    pub fn of_plan(plan: &Rc<Plan>, programs: &mut Programs) -> Rc<Self> {
        if let Some((_, program)) = programs.iter().find(|known| Rc::ptr_eq(&known.0, plan)) {
            return Rc::clone(program);
        }
        let program = if plan.parts.is_empty() {
            let outputs = plan.with_arguments(plan.results());
            optimize::program(&plan.recipe, &outputs).without_dead_calls(plan)
        } else {
            fused(plan, programs)
        };
        let program = Rc::new(program.made_for(&plan.recipe));
        programs.push((Rc::clone(plan), Rc::clone(&program)));
        program
    }

    /// The program of a plan's checks, laid out in the same way.
    pub fn of_checks(plan: &Plan) -> Self {
        let fields = plan
            .checks
            .iter()
            .flat_map(|check| check.fields.iter().chain(&check.conditions));
        let fields: Vec<Polynomial> = fields.cloned().collect();
        let choices = vec![0; plan.recipe.stages.len()];
        lower(&plan.recipe, &choices, &plan.with_arguments(fields)).without_dead_calls(plan)
    }

    /// Whether it reads the result of each of the plan's calls.
    pub fn live_calls(&self, plan: &Plan) -> Vec<bool> {
        let mut is_live = vec![false; plan.calls.len()];
        for (node, uses) in self.nodes.iter().zip(&self.uses) {
            if let (&Node::Input { parameter, .. }, 1..) = (node, uses)
                && parameter >= plan.parameters
            {
                is_live[parameter - plan.parameters] = true;
            }
        }
        is_live
    }

    /// The range of the outputs that is the arguments of each call.
    pub fn argument_ranges(&self, plan: &Plan) -> Vec<std::ops::Range<usize>> {
        let lengths = plan.calls.iter().map(|call| call.arguments.len());
        let mut end = self.outputs.len() - lengths.clone().sum::<usize>();
        let range = |length| {
            end += length;
            end - length..end
        };
        lengths.map(range).collect()
    }

    /// Puts zeros for the arguments of each call that has no bearing on the results.
    pub(super) fn without_dead_calls(mut self, plan: &Plan) -> Self {
        let ranges = self.argument_ranges(plan);
        let Some(first) = ranges.first() else {
            return self;
        };
        let mut is_reached = vec![false; self.nodes.len()];
        let mut is_live = vec![false; ranges.len()];
        let mut pending: Vec<usize> = self.outputs[..first.start].iter().map(|o| o.node).collect();
        while let Some(node) = pending.pop() {
            if std::mem::replace(&mut is_reached[node], true) {
                continue;
            }
            if let Some((a, b)) = self.nodes[node].operands() {
                pending.extend([a, b]);
            } else if let Node::Input { parameter, .. } = self.nodes[node]
                && let Some(call) = parameter.checked_sub(plan.parameters)
                && !std::mem::replace(&mut is_live[call], true)
            {
                pending.extend(self.outputs[ranges[call].clone()].iter().map(|o| o.node));
            }
        }
        let zero = optimize::Signed {
            node: self.nodes.len(),
            negated: false,
        };
        self.nodes.push(Node::Constant(0.0));
        self.labels.push(None);
        for (range, _) in ranges.into_iter().zip(is_live).filter(|call| !call.1) {
            self.outputs[range].fill(zero);
        }
        Self::new(self.nodes, self.labels, self.outputs)
    }
}

fn fused(plan: &Plan, programs: &mut Programs) -> Program {
    let mut ceiling = Cost::default();
    let mut parts = Vec::new();
    for part in &plan.parts {
        let plain = Program::of_plan(&part.plain, programs);
        let informed = Program::of_plan(&part.informed, programs);
        ceiling = ceiling.plus(plain.cost);
        let is_better =
            informed.cost.is_within(plain.cost) || !informed.needs_reals && plain.needs_reals;
        parts.push(if is_better { informed } else { plain });
    }
    let searched = search::cheapest(plan, ceiling);
    match one_by_one::program(plan, &parts) {
        Some(staged) if !search::is_better(&searched, &staged, ceiling) => staged,
        _ => searched,
    }
}
