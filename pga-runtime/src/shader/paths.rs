//! Follows every path through code that branches on a recorded condition.
//!
//! Rust takes one path in each run, so the code runs once for each, and a choice between the
//! results stands for the branch. The paths of a library method are followed within that method,
//! which keeps them from multiplying with those of its caller.

use std::vec::Vec;

use super::faults::{MOST_TESTS, TOO_MANY_TESTS, UNREPEATABLE};
use super::graph::Place;
use super::op::{Op, Term};
use super::recorder::{Recorded, Recorder, arbitrary_answer, step};

#[derive(Default)]
pub struct Paths {
    /// The user's function, and then each method that is running within it.
    scopes: Vec<Scope>,
    /// What holds on the path so far.
    facts: Vec<Term>,
}

struct Scope {
    /// The conditions that this run tests, each with its answer.
    script: Vec<(Term, bool)>,
    /// How many of them it has come to.
    asked: usize,
    /// Whether it has come to any test, even one that the facts settle.
    has_tested: bool,
    /// How many facts there were at its start.
    facts: usize,
}

impl Paths {
    fn place(&self) -> Place {
        match self.scopes.iter().rposition(|scope| scope.has_tested) {
            None => Place::Common,
            Some(0) => Place::Path,
            Some(_) => Place::Method,
        }
    }
}

impl Recorder {
    fn answer(&mut self, condition: Term) -> Option<bool> {
        self.paths.scopes.last_mut()?.has_tested = true;
        self.graph.place = self.paths.place();
        let scope = self.paths.scopes.last_mut()?;
        if let Some(holds) = self.graph.verdict(condition, &self.paths.facts) {
            return Some(holds);
        }
        if scope.asked == MOST_TESTS {
            return self.fail(TOO_MANY_TESTS);
        } else if scope.asked == scope.script.len() {
            scope.script.push((condition, true));
        }
        let (expected, holds) = scope.script[scope.asked];
        if expected != condition {
            return self.fail(UNREPEATABLE);
        }
        scope.asked += 1;
        let fact = condition.negated_if(!holds);
        self.graph.assume(fact, &mut self.paths.facts);
        Some(holds)
    }

    /// Goes back to the start of the innermost scope, or else to after the tests of its script.
    fn rewind(&mut self, is_to_start: bool) -> Option<()> {
        let scope = self.paths.scopes.last_mut()?;
        scope.asked = if is_to_start { 0 } else { scope.script.len() };
        scope.has_tested = scope.asked > 0;
        self.paths.facts.truncate(scope.facts);
        self.graph.place = self.paths.place();
        Some(())
    }

    /// Has the next run fail the last test, if that is not among the first `settled`.
    /// It gives the condition, and the length of the script.
    fn turn_off(&mut self, settled: usize) -> Option<(Recorded, usize)> {
        let scope = self.paths.scopes.last_mut()?;
        if scope.asked < scope.script.len() {
            return self.fail(UNREPEATABLE);
        }
        let (condition, holds) = scope.script[settled..].last_mut()?;
        *holds = false;
        let (condition, length) = (*condition, scope.script.len());
        Some((self.recorded(condition), length))
    }
}

/// Whether `condition` holds on the path that this run follows.
pub fn holds(condition: Recorded) -> bool {
    match condition.as_constant() {
        Some(constant) => constant != 0.0,
        None => condition
            .read(Recorder::answer)
            .unwrap_or_else(arbitrary_answer),
    }
}

/// Given a condition, the result where it holds and the result elsewhere.
pub type Merge<'a, R> = &'a dyn Fn(Recorded, R, R) -> R;

/// The results of `work` on all its paths, merged. The choices between them get the `name`.
pub fn explore<R>(name: &'static str, work: &mut dyn FnMut() -> R, merge: Merge<R>) -> R {
    step(|recorder| {
        recorder.paths.scopes.push(Scope {
            script: Vec::new(),
            asked: 0,
            has_tested: false,
            facts: recorder.paths.facts.len(),
        });
        Some(())
    });
    let result = follow(0, name, work, merge);
    step(|recorder| {
        recorder.rewind(true);
        recorder.paths.scopes.pop()
    });
    result
}

/// The same for the paths that start with the `settled` answers of the script.
fn follow<R>(
    settled: usize,
    name: &'static str,
    work: &mut dyn FnMut() -> R,
    merge: Merge<R>,
) -> R {
    step(|recorder| recorder.rewind(true));
    let mut result = work();
    while let Some((condition, length)) = step(|recorder| recorder.turn_off(settled)) {
        let other = follow(length, name, work, merge);
        step(|recorder| {
            recorder.paths.scopes.last_mut()?.script.pop();
            recorder.graph.name = Some(name);
            recorder.rewind(false)
        });
        result = merge(condition, result, other);
        step(|recorder| recorder.graph.name.take());
    }
    result
}

/// Merges the outputs of two paths of the user's function, each by its `op`.
///
/// Code that is written for lanes tests a mask only to skip work. One of its paths is then right
/// for every input, and to keep that one alone saves a copy of all that follows the test.
pub fn merge_outputs(
    ops: &[Op],
    condition: Recorded,
    [a, b]: [Option<Vec<Term>>; 2],
) -> Option<Vec<Term>> {
    let (a, b) = (a?, b?);
    condition.read(|Recorder { graph, steps, .. }, condition| {
        let is_a_enough = graph.agree_where(-condition, &a, &b, steps);
        let is_b_enough = !is_a_enough && graph.agree_where(condition, &a, &b, steps);
        let choices = ops.iter().zip(a.iter().zip(&b));
        Some(if is_a_enough {
            a
        } else if is_b_enough {
            b
        } else {
            Vec::from_iter(choices.map(|(&op, (&a, &b))| graph.merged(op, condition, a, b)))
        })
    })
}
