//! Branches, loops and early exits.
//!
//! Both sides of a branch are evaluated, and a `select` merges each number that they leave
//! different. An exit keeps its state until its target ends, and is merged there in the same way.

use std::rc::Rc;

use proc_macro2::Span;
use syn::{Block, Expr, ExprBlock, ExprForLoop, ExprIf, ExprWhile, Label, Lifetime};

use super::syntax::blame;
use super::variables::Assigned;
use super::{Fusion, Item, Shape, on};
use crate::symbolic::Polynomial;

pub type Flow<X> = Result<X, Stop>;

/// Why an expression has no value.
pub enum Stop {
    Error(syn::Error),
    /// It always returns, breaks or continues.
    Left,
}

impl From<syn::Error> for Stop {
    fn from(error: syn::Error) -> Self {
        Self::Error(error)
    }
}

/// The outcome of what no exit can leave.
pub fn settled<X>(outcome: Flow<X>, span: Span) -> syn::Result<X> {
    outcome.map_err(|stop| match stop {
        Stop::Error(error) => error,
        Stop::Left => syn::Error::new(span, "this must have a value, but it always leaves"),
    })
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Target {
    Return,
    Break,
    Continue,
    /// A block, which only a `break` with its label leaves.
    Labelled,
}

/// A function, a loop or one turn of it, with the exits that lead to its end.
pub struct Frame {
    target: Target,
    label: Option<String>,
    declared: Option<Shape>,
    exits: Vec<End>,
}

/// The state at the end of one path.
struct End {
    value: Item,
    assigned: Assigned,
    /// The mask under which the path is taken.
    condition: Polynomial,
}

/// What it takes to merge the paths from one point.
struct Start {
    slots: usize,
    exits: usize,
    bypassed: usize,
    condition: Polynomial,
}

/// Evaluates one side of a branch.
type Side<'s, 'a> = &'s mut dyn FnMut(&mut Fusion<'a>, bool) -> Flow<Item>;

impl<'a> Fusion<'a> {
    pub(super) fn conditional(&mut self, branch: &ExprIf, declared: Option<&Shape>) -> Flow<Item> {
        let (mask, span) = (self.condition(&branch.cond)?, branch.if_token.span);
        let declared = declared.filter(|_| branch.else_branch.is_some());
        let side: Side = &mut |this, holds| {
            let value = match &branch.else_branch {
                _ if holds => this.block(&branch.then_branch, declared)?,
                Some((_, otherwise)) => this.item_as(otherwise, declared)?,
                None => Item::NOTHING,
            };
            Ok(this.coerce_if_declared(value, declared, "this branch")?)
        };
        self.branch(&mask, side, span)
    }

    /// The value of `side` for `true` where `mask` holds, and for `false` elsewhere.
    pub(super) fn branch(
        &mut self,
        mask: &Polynomial,
        side: Side<'_, 'a>,
        span: Span,
    ) -> Flow<Item> {
        if let Some(constant) = mask.as_constant() {
            return side(self, constant != 0.0);
        }
        let (start, before) = (self.start(), self.variables.assigned.clone());
        let (mut ends, mut left) = (Vec::new(), Vec::new());
        for holds in [true, false] {
            self.spend(before.len() / 8, span)?;
            self.variables.assigned.clone_from(&before);
            let narrowed = self
                .narrowed(&start.condition, mask, holds)
                .map_err(on(span))?;
            self.builder.condition = Some(narrowed);
            let first = self.builder.plan.recipe.variables.len();
            let outcome = side(self, holds);
            let made = first..self.builder.plan.recipe.variables.len();
            match outcome {
                Ok(value) => ends.push((mask.clone(), self.end(value))),
                Err(Stop::Left) => left.push(made.clone()),
                Err(error) => return Err(error),
            }
            self.builder.bypassed.push(made);
        }
        // What follows the branch still bypasses a side that has left.
        self.builder.bypassed.truncate(start.bypassed);
        self.builder.bypassed.extend(left);
        self.merge(start, ends, span)
    }

    /// Evaluates what an exit for `target` leads to the end of.
    pub(super) fn until(
        &mut self,
        (target, label): (Target, Option<&Label>),
        declared: Option<&Shape>,
        body: &mut dyn FnMut(&mut Self) -> Flow<Item>,
        span: Span,
    ) -> Flow<Item> {
        let (start, visible) = (self.start(), self.variables.visible.len());
        self.frames.push(Frame {
            target,
            label: label.map(|label| label.name.to_string()),
            declared: declared.cloned(),
            exits: Vec::new(),
        });
        let outcome = body(self);
        self.builder.bypassed.truncate(start.bypassed);
        self.variables.visible.truncate(visible);
        let mut ends = self
            .frames
            .pop()
            .map(|frame| frame.exits)
            .unwrap_or_default();
        match outcome {
            Ok(value) => {
                let value = self.coerce_if_declared(value, declared, "the result")?;
                ends.push(self.end(value));
            }
            Err(Stop::Left) => {}
            Err(error) => return Err(error),
        }
        let ends = ends.into_iter().map(|end| (end.condition.clone(), end));
        self.merge(start, ends.collect(), span)
    }

    /// `return`, `break` or `continue`.
    pub(super) fn leave(
        &mut self,
        target: Target,
        label: Option<&Lifetime>,
        value: Option<&Expr>,
        span: Span,
    ) -> Flow<Item> {
        let label = label.map(ToString::to_string);
        let is_meant = |frame: &Frame| match (&label, frame.target) {
            (None, found) => found == target,
            (_, Target::Labelled) => target == Target::Break && frame.label == label,
            (_, found) => found == target && frame.label == label,
        };
        let function = self
            .frames
            .iter()
            .rposition(|frame| frame.target == Target::Return);
        let Some(index) = self
            .frames
            .iter()
            .rposition(is_meant)
            .filter(|&index| Some(index) >= function)
        else {
            return Err(syn::Error::new(span, "there is no such loop here to leave").into());
        };
        let declared = self.frames[index].declared.clone();
        let value = value.map_or(Ok(Item::NOTHING), |value| {
            self.item_as(value, declared.as_ref())
        })?;
        let value = self.coerce_if_declared(value, declared.as_ref(), "the returned value");
        let end = self.end(value.map_err(|error| syn::Error::new(span, error))?);
        self.frames[index].exits.push(end);
        Err(Stop::Left)
    }

    pub(super) fn labelled(
        &mut self,
        block: &ExprBlock,
        declared: Option<&Shape>,
        span: Span,
    ) -> Flow<Item> {
        let body = &mut |this: &mut Self| this.block(&block.block, declared);
        self.until(
            (Target::Labelled, block.label.as_ref()),
            declared,
            body,
            span,
        )
    }

    pub(super) fn for_loop(&mut self, repeat: &ExprForLoop, span: Span) -> Flow<Item> {
        let entries = self
            .item(&repeat.expr)?
            .into_entries()
            .map_err(on(blame(&repeat.expr)))?;
        let label = repeat.label.as_ref();
        let turns = &mut |this: &mut Self| {
            for (mask, entry) in &entries {
                let turn: Side = &mut |this, is_taken| {
                    if !is_taken {
                        return Ok(Item::NOTHING);
                    }
                    this.turn(Some((&repeat.pat, entry)), label, &repeat.body, span)
                };
                this.branch(mask, turn, span)?;
            }
            Ok(Item::NOTHING)
        };
        self.until((Target::Break, label), None, turns, span)
    }

    pub(super) fn while_loop(&mut self, repeat: &ExprWhile, span: Span) -> Flow<Item> {
        let label = repeat.label.as_ref();
        let turns = &mut |this: &mut Self| loop {
            match this.condition(&repeat.cond)?.as_constant() {
                Some(0.0) => return Ok(Item::NOTHING),
                Some(_) => this.turn(None, label, &repeat.body, span)?,
                None => {
                    let message = "a formula unrolls its loops, so this must not depend on a \
                                   parameter; use `for` over a constant range, with `break`";
                    return Err(syn::Error::new(blame(&repeat.cond), message).into());
                }
            };
        };
        self.until((Target::Break, label), None, turns, span)
    }

    fn turn(
        &mut self,
        binding: Option<(&syn::Pat, &Item)>,
        label: Option<&Label>,
        body: &Block,
        span: Span,
    ) -> Flow<Item> {
        self.spend(1, span)?;
        let body = &mut |this: &mut Self| {
            if let Some((pattern, entry)) = binding {
                this.bind(pattern, entry.clone())?;
            }
            this.block(body, None).map(|_| Item::NOTHING)
        };
        self.until((Target::Continue, label), None, body, span)
    }

    fn start(&self) -> Start {
        Start {
            slots: self.variables.slots.len(),
            exits: self.frames.iter().map(|frame| frame.exits.len()).sum(),
            bypassed: self.builder.bypassed.len(),
            condition: self
                .builder
                .condition
                .clone()
                .unwrap_or(Polynomial::constant(1.0)),
        }
    }

    fn end(&mut self, value: Item) -> End {
        End {
            value,
            assigned: std::mem::take(&mut self.variables.assigned),
            condition: self.start().condition,
        }
    }

    /// Goes on from the first of `ends` whose mask holds, or else from the last.
    fn merge(&mut self, start: Start, mut ends: Vec<(Polynomial, End)>, span: Span) -> Flow<Item> {
        let has_outer_exits = self.start().exits > start.exits;
        let (_, mut merged) = ends.pop().ok_or(Stop::Left)?;
        merged.assigned.split_off(&start.slots);
        for (mask, mut end) in ends.into_iter().rev() {
            end.assigned.split_off(&start.slots);
            let mut slots: Vec<usize> = end
                .assigned
                .keys()
                .chain(merged.assigned.keys())
                .copied()
                .collect();
            slots.sort_unstable();
            slots.dedup();
            self.spend(slots.len() / 8, span)?;
            for slot in slots {
                let first = &self.variables.slots[slot];
                let [a, b] =
                    [&end, &merged].map(|end| Rc::clone(end.assigned.get(&slot).unwrap_or(first)));
                if !Rc::ptr_eq(&a, &b) {
                    merged
                        .assigned
                        .insert(slot, Rc::new(self.select(&mask, &a, &b, span)?));
                }
            }
            merged.value = self.select(&mask, &end.value, &merged.value, span)?;
            if has_outer_exits {
                let always = Polynomial::constant(1.0);
                merged.condition = self
                    .select_mask(&end.condition, &always, &merged.condition)
                    .map_err(on(span))?;
            }
        }
        let condition = if has_outer_exits {
            merged.condition
        } else {
            start.condition
        };
        self.builder.condition = condition.as_constant().is_none().then_some(condition);
        self.variables.assigned = merged.assigned;
        Ok(merged.value)
    }
}
