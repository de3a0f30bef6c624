//! The recording that is under way on this thread, and its limits.

use core::cell::RefCell;
use core::sync::atomic::{AtomicUsize, Ordering};
use std::boxed::Box;
use std::collections::BTreeMap;
use std::format;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::string::String;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::faults::{FOREIGN_VALUE, MOST_OPERATIONS, MOST_STEPS, TOO_MANY_OPERATIONS, kept};
use crate::error::Error;

use super::graph::Graph;
use super::op::{Op, Operands, Term};
use super::paths::Paths;

/// How many steps a function gets to end by itself after a fault.
const GRACE: usize = 100_000;

std::thread_local! {
    static CURRENT: RefCell<Option<Recorder>> = const { RefCell::new(None) };
}

/// For each recording under way, whether a thread that was not recording has read one of its values.
static IS_READ_ELSEWHERE: Mutex<BTreeMap<usize, bool>> = Mutex::new(BTreeMap::new());

fn read_elsewhere() -> MutexGuard<'static, BTreeMap<usize, bool>> {
    IS_READ_ELSEWHERE
        .lock()
        .unwrap_or_else(PoisonError::into_inner)
}

/// A term, and the recording that it is of.
#[derive(Clone, Copy, Debug)]
pub struct Recorded {
    /// `None` for what was worked out where its recording was not under way.
    term: Option<Term>,
    recording: usize,
}

impl Recorded {
    pub const fn constant(term: Term) -> Self {
        Self {
            term: Some(term),
            recording: 0,
        }
    }

    pub fn as_constant(self) -> Option<f32> {
        self.term?.constant()
    }

    pub fn negated(self) -> Self {
        let term = self.term.map(|term| -term);
        Self { term, ..self }
    }

    /// The result of `op`, which needs no recording if the operands are constants.
    pub fn apply<const N: usize>(op: Op, operands: [Self; N]) -> Self {
        let folded = padded(operands.map(|operand| operand.term)).and_then(|terms| op.fold(terms));
        if let Some(constant) = folded {
            return Self::constant(constant);
        }
        let recorded = step(|recorder| {
            let terms = padded(operands.map(|operand| recorder.own(operand)))?;
            let term = match terms {
                [condition, a, b] if op.is_choice() && recorder.graph.name.is_some() => {
                    recorder.graph.merged(op, condition, a, b)
                }
                _ => recorder.graph.apply(op, terms),
            };
            Some(recorder.recorded(term))
        });
        recorded.unwrap_or_else(|| Self {
            term: None,
            recording: operands.iter().fold(0, |last, x| last.max(x.recording)),
        })
    }

    /// What `work` makes of its term, in its own recording. Since that may be more than
    /// a recorded value, anywhere else this spoils the recording.
    pub fn read<R>(self, work: impl FnOnce(&mut Recorder, Term) -> Option<R>) -> Option<R> {
        if CURRENT.with_borrow(Option::is_none)
            && let Some(is_read) = read_elsewhere().get_mut(&self.recording)
        {
            *is_read = true;
        }
        step(|recorder| recorder.own(self).and_then(|term| work(recorder, term)))
    }
}

fn padded<const N: usize>(terms: [Option<Term>; N]) -> Option<Operands> {
    let mut operands = [Term::ZERO; 3];
    for (operand, term) in operands.iter_mut().zip(terms) {
        *operand = term?;
    }
    Some(operands)
}

#[derive(Default)]
pub struct Recorder {
    id: usize,
    pub graph: Graph,
    pub paths: Paths,
    pub steps: usize,
    /// The first fault, and the count of steps at which to stop waiting for the function.
    fault: Option<(Error, usize)>,
}

impl Recorder {
    pub fn recorded(&self, term: Term) -> Recorded {
        Recorded {
            term: Some(term),
            recording: self.id,
        }
    }

    /// The term of a constant, or of a value of this recording.
    pub fn own(&mut self, value: Recorded) -> Option<Term> {
        let is_own = |term: &Term| value.recording == self.id || term.index().is_none();
        let term = value.term.filter(is_own);
        term.or_else(|| self.fail(FOREIGN_VALUE))
    }

    pub fn fail<R>(&mut self, error: Error) -> Option<R> {
        self.fault.get_or_insert((error, self.steps + GRACE));
        None
    }
}

/// The result of `work` on this thread's recording, unless there is none or it has failed.
pub fn step<R>(work: impl FnOnce(&mut Recorder) -> Option<R>) -> Option<R> {
    CURRENT.with_borrow_mut(|recorder| {
        let recorder = recorder.as_mut()?;
        recorder.steps += 1;
        match recorder.fault {
            // A loop may be waiting for a number that will never come.
            Some((_, deadline)) if cfg!(panic = "unwind") && recorder.steps > deadline => {
                resume_unwind(Box::new(()))
            }
            Some(_) => None,
            None if recorder.graph.nodes.len() > MOST_OPERATIONS => {
                recorder.fail(TOO_MANY_OPERATIONS)
            }
            None if recorder.steps > MOST_STEPS => recorder.fail(TOO_MANY_OPERATIONS),
            None => work(recorder),
        }
    })
}

/// An answer for a test that has none. They vary, so that any loop ends.
pub fn arbitrary_answer() -> bool {
    static ASKED: AtomicUsize = AtomicUsize::new(0);
    ASKED.fetch_add(1, Ordering::Relaxed).count_ones() % 2 == 1
}

/// Runs `work` in a recording of its own.
pub fn record<R>(work: impl FnOnce() -> Option<R>) -> Result<(Graph, R), Error> {
    static LAST_ID: AtomicUsize = AtomicUsize::new(0);
    let id = LAST_ID.fetch_add(1, Ordering::Relaxed) + 1;
    read_elsewhere().insert(id, false);
    let outer = CURRENT.replace(Some(Recorder {
        id,
        ..Recorder::default()
    }));
    let outcome = catch_unwind(AssertUnwindSafe(work));
    let recorder = CURRENT.replace(outer).unwrap_or_default();
    let is_read_elsewhere = read_elsewhere().remove(&id) == Some(true);
    match (recorder.fault, outcome) {
        (Some((error, _)), _) => Err(error),
        (None, Ok(Some(result))) if !is_read_elsewhere => Ok((recorder.graph, result)),
        (None, Ok(_)) => Err(FOREIGN_VALUE),
        (None, Err(payload)) => {
            let formatted = payload.downcast_ref::<String>().map(String::as_str);
            let message = formatted.or(payload.downcast_ref::<&str>().copied());
            let why = format!(
                "it panics for some input: {}",
                message.unwrap_or("with no message")
            );
            Err(Error::Untraceable { why: kept(&why) })
        }
    }
}
