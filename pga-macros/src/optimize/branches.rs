//! Moves the work that only one side of a `select` needs into that side.
//!
//! A scalar can then skip the side that it does not take, as ordinary code does. Each value goes
//! in the innermost side that holds all of its uses.

use std::ops::Range;

use super::{Node, Program, Signed};
use crate::symbolic::Plan;

/// Sides nest no deeper, since the compiler recurses on them.
const MAX_DEPTH: usize = 24;
/// A side with fewer additions' worth of work is not worth a branch.
const LEAST_TO_SKIP: usize = 4;

/// What the schedule must know of a call.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    /// Its arguments are a mask, and the values for where that holds and where it does not.
    Select,
    Free,
    Slight,
    Great,
}

pub enum Action {
    /// Values that were written before the next call. Left for later, they would hold registers.
    Bind(Vec<Signed>),
    Call(usize),
    Choice(Choice),
}

/// The selects of one `if`.
pub struct Choice {
    pub selects: Vec<usize>,
    /// The values that the sides read, and that must be bound before them.
    pub captured: Vec<Signed>,
    /// For where the mask holds, and for where it does not.
    pub sides: [Side; 2],
}

#[derive(Default)]
pub struct Side {
    pub actions: Vec<Action>,
    pub is_worth_skipping: bool,
}

/// The whole function, or one side of a choice.
#[derive(Clone, Default)]
struct Region {
    parent: usize,
    depth: usize,
    /// The group of selects whose side it is, and the first call after their mask.
    group: usize,
    start: usize,
    work: usize,
    /// Its groups, the last first.
    groups: Vec<usize>,
    /// The nodes that it computes.
    nodes: Vec<usize>,
}

/// Live calls that run as one: the selects of one `if`, or any other call alone.
struct Group {
    calls: Vec<usize>,
    sides: Option<[usize; 2]>,
    captured: Vec<Signed>,
}

struct Schedule<'a> {
    plan: &'a Plan,
    program: &'a Program,
    arguments: Vec<Range<usize>>,
    efforts: &'a [Effort],
    /// For each node, how many calls must come before it.
    ready: Vec<usize>,
    groups: Vec<Group>,
    regions: Vec<Region>,
    /// The regions that read each node, and the result of each call.
    node_uses: Vec<Vec<usize>>,
    call_uses: Vec<Vec<usize>>,
}

/// The live calls of a program, in an order in which they can run. `efforts` has one for each call.
pub fn schedule(plan: &Plan, program: &Program, efforts: &[Effort]) -> Vec<Action> {
    let mut ready: Vec<usize> = Vec::with_capacity(program.nodes.len());
    for node in &program.nodes {
        ready.push(match (*node, node.operands()) {
            (Node::Input { parameter, .. }, _) => (parameter + 1).saturating_sub(plan.parameters),
            (_, Some((a, b))) => ready[a].max(ready[b]),
            _ => 0,
        });
    }
    let mut schedule = Schedule {
        plan,
        program,
        arguments: program.argument_ranges(plan),
        efforts,
        ready,
        groups: Vec::new(),
        regions: vec![Region::default()],
        node_uses: vec![Vec::new(); program.nodes.len()],
        call_uses: vec![Vec::new(); plan.calls.len()],
    };
    schedule.group_calls();
    schedule.place_all();
    schedule.side(0).actions
}

impl Schedule<'_> {
    fn arguments(&self, call: usize) -> &[Signed] {
        &self.program.outputs[self.arguments[call].clone()]
    }

    fn group_calls(&mut self) {
        for (call, is_live) in self.program.live_calls(self.plan).into_iter().enumerate() {
            let joins = |first: usize| {
                [first, call]
                    .iter()
                    .all(|&call| self.efforts[call] == Effort::Select)
                    && self.arguments(first)[0] == self.arguments(call)[0]
                    && self
                        .arguments(call)
                        .iter()
                        .all(|value| self.ready[value.node] <= first)
            };
            match self.groups.last().map(|group| joins(group.calls[0])) {
                _ if !is_live => {}
                Some(true) => self
                    .groups
                    .last_mut()
                    .into_iter()
                    .for_each(|group| group.calls.push(call)),
                _ => self.groups.push(Group {
                    calls: vec![call],
                    sides: None,
                    captured: Vec::new(),
                }),
            }
        }
    }

    /// Places each node and group after all that read it.
    fn place_all(&mut self) {
        let results = self
            .arguments
            .first()
            .map_or(self.program.outputs.len(), |range| range.start);
        for result in &self.program.outputs[..results] {
            self.node_uses[result.node].push(0);
        }
        let mut nodes: Vec<usize> = (0..self.program.nodes.len()).collect();
        nodes.sort_by_key(|&node| self.ready[node]);
        for group in (0..self.groups.len()).rev() {
            let first = self.groups[group].calls[0];
            while let Some(node) = nodes.pop_if(|node| self.ready[*node] > first) {
                self.place_node(node);
            }
            self.place_group(group);
        }
        nodes
            .into_iter()
            .rev()
            .for_each(|node| self.place_node(node));
    }

    fn place_node(&mut self, node: usize) {
        let mut uses = std::mem::take(&mut self.node_uses[node]);
        let Some(home) = self.common(&uses) else {
            return;
        };
        let operation = self.program.nodes[node];
        if let Some((a, b)) = operation.operands() {
            self.regions[home].nodes.push(node);
            self.regions[home].work += if matches!(operation, Node::Divide(..)) {
                LEAST_TO_SKIP
            } else {
                1
            };
            [a, b]
                .into_iter()
                .for_each(|operand| self.node_uses[operand].push(home));
            uses.dedup();
            for mut region in uses.into_iter().filter(|&region| region != home) {
                while self.regions[region].parent != home {
                    region = self.regions[region].parent;
                }
                self.groups[self.regions[region].group]
                    .captured
                    .push(Signed {
                        node,
                        negated: false,
                    });
            }
        } else if let Some(call) = self.ready[node].checked_sub(1) {
            self.call_uses[call].push(home);
        }
    }

    fn place_group(&mut self, group: usize) {
        let calls = self.groups[group].calls.clone();
        let uses: Vec<usize> = calls
            .iter()
            .flat_map(|&call| &self.call_uses[call])
            .copied()
            .collect();
        let (mut home, effort) = (self.common(&uses).unwrap_or(0), self.efforts[calls[0]]);
        // A running least or greatest would otherwise become a nest of unpredictable branches.
        while effort == Effort::Select && calls[0] < self.regions[home].start {
            home = self.regions[home].parent;
        }
        self.regions[home].groups.push(group);
        self.regions[home].work += match effort {
            Effort::Free => 0,
            Effort::Select | Effort::Slight => calls.len(),
            Effort::Great => LEAST_TO_SKIP,
        };
        let mut readers = [home; 3];
        if effort == Effort::Select {
            let sides = [1, 2].map(|argument| {
                if self.regions[home].depth < MAX_DEPTH {
                    readers[argument] = self.regions.len();
                }
                let is_negated = |&&call: &&usize| self.arguments(call)[argument].negated;
                self.regions.push(Region {
                    work: calls.iter().filter(is_negated).count(),
                    parent: home,
                    depth: self.regions[home].depth + 1,
                    group,
                    start: self.ready[self.arguments(calls[0])[0].node],
                    ..Region::default()
                });
                self.regions.len() - 1
            });
            self.groups[group].sides = Some(sides);
        }
        for call in calls {
            for (index, output) in self.arguments[call].clone().enumerate() {
                self.node_uses[self.program.outputs[output].node]
                    .push(*readers.get(index).unwrap_or(&home));
            }
        }
    }

    /// The innermost region that holds all of these.
    fn common(&self, regions: &[usize]) -> Option<usize> {
        regions.iter().copied().reduce(|mut a, mut b| {
            // A region is made after its parent.
            while a != b {
                (a, b) = (a.min(b), self.regions[a.max(b)].parent);
            }
            a
        })
    }

    fn side(&mut self, region: usize) -> Side {
        let mut side = Side::default();
        let mut nodes = std::mem::take(&mut self.regions[region].nodes);
        nodes.sort_unstable_by(|a, b| b.cmp(a));
        for group in std::mem::take(&mut self.regions[region].groups)
            .into_iter()
            .rev()
        {
            let call = self.groups[group].calls[0];
            if self.efforts[call] == Effort::Great {
                let last = self.arguments(call).iter().map(|value| value.node).max();
                let earlier = std::iter::from_fn(|| nodes.pop_if(|node| Some(*node) < last));
                let ready = earlier.filter(|&node| self.ready[node] <= call);
                side.actions.push(Action::Bind(
                    ready
                        .map(|node| Signed {
                            node,
                            negated: false,
                        })
                        .collect(),
                ));
            }
            let Group {
                calls,
                sides,
                captured,
            } = &mut self.groups[group];
            let (selects, captured) = (std::mem::take(calls), std::mem::take(captured));
            side.actions.push(match *sides {
                Some(regions) => {
                    let sides = regions.map(|inner| self.side(inner));
                    self.regions[region].work += regions
                        .map(|inner| self.regions[inner].work)
                        .iter()
                        .sum::<usize>();
                    Action::Choice(Choice {
                        selects,
                        captured,
                        sides,
                    })
                }
                None => Action::Call(selects[0]),
            });
        }
        side.is_worth_skipping = self.regions[region].work >= LEAST_TO_SKIP;
        side
    }
}
