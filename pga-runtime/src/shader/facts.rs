//! What follows from knowing that a condition holds.

use std::collections::{BTreeMap, BTreeSet};
use std::vec::Vec;

use super::graph::{FALSE, Graph, Place, TRUE};
use super::op::{Op, Term};

/// How far into a compound condition to look. To miss a fact only leaves a branch that is never taken.
const DEPTH: usize = 4;

impl Graph {
    /// Adds `fact` to `facts`, and both halves if it is a conjunction.
    pub fn assume(&self, fact: Term, facts: &mut Vec<Term>) {
        self.assume_within(DEPTH, fact, facts);
    }

    fn assume_within(&self, depth: usize, fact: Term, facts: &mut Vec<Term>) {
        facts.push(fact);
        let halves = match self.sides(Op::Choose, fact) {
            Some([condition, rest, FALSE]) if depth > 0 => [condition, rest],
            Some([condition, FALSE, rest]) if depth > 0 => [-condition, rest],
            _ => return,
        };
        for half in halves {
            self.assume_within(depth - 1, half, facts);
        }
    }

    /// Whether `condition` holds, if the `facts` settle that.
    pub fn verdict(&self, condition: Term, facts: &[Term]) -> Option<bool> {
        self.verdict_within(DEPTH, condition, facts)
    }

    fn verdict_within(&self, depth: usize, condition: Term, facts: &[Term]) -> Option<bool> {
        let holds = |term: Term| term == TRUE || facts.contains(&term);
        if holds(condition) || holds(-condition) {
            return Some(holds(condition));
        }
        let depth = depth.checked_sub(1)?;
        let parts = self.sides(Op::Choose, condition)?;
        match parts.map(|part| self.verdict_within(depth, part, facts)) {
            [Some(true), side, _] | [Some(false), _, side] => side,
            [None, a, b] => a.filter(|_| a == b),
        }
    }

    /// Whether `a` and `b` are the same operations wherever `fact` holds. It counts its `steps`.
    pub fn agree_where(&mut self, fact: Term, a: &[Term], b: &[Term], steps: &mut usize) -> bool {
        let mut facts = Vec::new();
        self.assume(fact, &mut facts);
        let first = facts.iter().filter_map(|fact| fact.index()).min();
        let (mut pending, mut affected) = ([a, b].concat(), BTreeSet::new());
        while let Some(term) = pending.pop() {
            if let Some(index) = term.index().filter(|&index| Some(index) >= first)
                && affected.insert(index)
            {
                pending.extend(self.nodes[index].operands);
            }
        }
        *steps += affected.len();
        let mut changed = BTreeMap::new();
        let now = |changed: &BTreeMap<usize, Term>, term: Term| {
            let new = term.index().and_then(|index| changed.get(&index));
            new.map_or(term, |new| new.negated_if(term.is_negated()))
        };
        for fact in facts {
            changed.extend(fact.index().zip(Some(Term::Truth(!fact.is_negated()))));
        }
        // The test may be what guards a quotient by zero. And no use of these nodes is a real one.
        let place = core::mem::replace(&mut self.place, Place::Method);
        self.is_wary = true;
        for index in affected {
            let node = self.nodes[index];
            let operands = node.operands.map(|operand| now(&changed, operand));
            if operands != node.operands && !changed.contains_key(&index) {
                changed.insert(index, self.apply(node.op, operands));
            }
        }
        (self.place, self.is_wary) = (place, false);
        a.iter()
            .zip(b)
            .all(|(&a, &b)| now(&changed, a) == now(&changed, b))
    }

    /// A choice between the results of two paths. Where two tests in turn lead to one result,
    /// they become one test.
    pub fn merged(&mut self, op: Op, condition: Term, a: Term, b: Term) -> Term {
        for (condition, inner, shared) in [(condition, a, b), (-condition, b, a)] {
            let (next, other) = match self.sides(op, inner) {
                Some([next, other, side]) if side == shared => (next, other),
                Some([next, side, other]) if side == shared => (-next, other),
                _ => continue,
            };
            // A choice within one path, unlike a choice of paths, differs from number to number.
            if inner
                .index()
                .is_some_and(|index| self.nodes[index].name == self.name)
            {
                let both = self.apply(Op::Choose, [condition, next, FALSE]);
                return self.apply(op, [both, other, shared]);
            }
        }
        self.apply(op, [condition, a, b])
    }
}
