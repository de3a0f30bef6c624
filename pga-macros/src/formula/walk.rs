//! Evaluates the expressions of a formula.

use proc_macro2::Span;
use syn::punctuated::Punctuated;
use syn::{Expr, ExprBinary, ExprField, ExprIndex, ExprStruct, Member, Token, UnOp};

use super::flow::{Flow, Target};
use super::syntax::{as_name, attributes, bare, blame, operation, refusal};
use super::{Brackets, Fusion, Item, Shape, on};
use crate::parse::limits::{MAX_HEIGHT, too_tall};
use crate::parse::{is_removed, plain};

/// The most expressions that are evaluated for one formula. Copying a long array counts as several.
pub const MAX_WORK: usize = 200_000;

impl Fusion<'_> {
    pub(super) fn item(&mut self, expression: &Expr) -> Flow<Item> {
        self.item_as(expression, None)
    }

    /// The same, where the type is declared. Each branch then gets that type on its own.
    pub(super) fn item_as(&mut self, expression: &Expr, declared: Option<&Shape>) -> Flow<Item> {
        let (expression, span) = (bare(expression), blame(expression));
        self.spend(1, span)?;
        if self.height > MAX_HEIGHT && self.owner.is_none() {
            return Err(too_tall(span).into());
        }
        self.height += 1;
        let item = match expression {
            Expr::Binary(binary) => self.binary(binary, span),
            Expr::MethodCall(call) => self.method_call(call),
            Expr::Block(block) if block.label.is_none() => self.block(&block.block, declared),
            Expr::If(branch) => self.conditional(branch, declared),
            Expr::Call(call) => self.call(call, declared, span),
            _ => self.other(expression, declared, span),
        };
        self.height -= 1;
        item
    }

    pub(super) fn spend(&mut self, work: usize, span: Span) -> syn::Result<()> {
        self.work = self.work.saturating_add(work);
        if self.work > MAX_WORK {
            return Err(on(span)(format!(
                "a formula unrolls to at most {MAX_WORK} steps; run the outer loop in ordinary code"
            )));
        }
        Ok(())
    }

    /// Apart from the kinds that chain, which keeps their frames small.
    fn other(&mut self, expression: &Expr, declared: Option<&Shape>, span: Span) -> Flow<Item> {
        match expression {
            Expr::Lit(literal) => Ok(self.literal(&literal.lit)?),
            Expr::Path(path) => match as_name(expression).and_then(|name| self.slot(name)) {
                Some(slot) => Ok(self.read(slot)),
                None => self.path(path, span),
            },
            Expr::Unary(unary) => {
                let operands = [self.item(&unary.expr)?];
                match unary.op {
                    UnOp::Neg(_) => self.apply("neg", &operands, span),
                    UnOp::Not(_) => self.apply("not", &operands, span),
                    _ => self.apply("clone", &operands, span),
                }
            }
            // Every value is `Copy`, so a shared reference is as good as the value.
            Expr::Reference(reference) if reference.mutability.is_none() => {
                self.item(&reference.expr)
            }
            Expr::Reference(reference) => self.borrowed_entries(&reference.expr, span),
            Expr::Cast(cast) => self.cast(cast, span),
            Expr::Field(field) => self.member(field, span),
            Expr::Index(index) => self.indexed(index, span),
            Expr::Tuple(tuple) => self.list(Brackets::Tuple, &tuple.elems, span),
            Expr::Array(array) => self.list(Brackets::Array, &array.elems, span),
            Expr::Repeat(repeat) => {
                let (entry, length) = (self.item(&repeat.expr)?, self.length(&repeat.len)?);
                Ok(Item::list(Brackets::Array, vec![entry; length]).map_err(on(span))?)
            }
            Expr::Range(range) => self.range(range, span),
            Expr::Struct(literal) => self.struct_literal(literal, span),
            Expr::Closure(closure) => Ok(self.closure(closure)),
            Expr::Const(block) => self.block(&block.block, declared),
            Expr::Assign(assignment) => {
                let value = self.item(&assignment.right)?;
                self.assign(&assignment.left, value)
            }
            Expr::Block(block) => self.labelled(block, declared, span),
            Expr::ForLoop(repeat) => self.for_loop(repeat, span),
            Expr::While(repeat) => self.while_loop(repeat, span),
            Expr::Return(exit) => self.leave(Target::Return, None, exit.expr.as_deref(), span),
            Expr::Break(exit) => self.leave(
                Target::Break,
                exit.label.as_ref(),
                exit.expr.as_deref(),
                span,
            ),
            Expr::Continue(exit) => self.leave(Target::Continue, exit.label.as_ref(), None, span),
            _ => Err(syn::Error::new(span, refusal(expression)).into()),
        }
    }

    pub(super) fn items(&mut self, expressions: &Punctuated<Expr, Token![,]>) -> Flow<Vec<Item>> {
        present(expressions)
            .map(|expression| self.item(expression))
            .collect()
    }

    fn list(
        &mut self,
        brackets: Brackets,
        entries: &Punctuated<Expr, Token![,]>,
        span: Span,
    ) -> Flow<Item> {
        Ok(Item::list(brackets, self.items(entries)?).map_err(on(span))?)
    }

    fn binary(&mut self, binary: &ExprBinary, span: Span) -> Flow<Item> {
        match operation(binary.op) {
            (name @ ("&&" | "||"), _) => {
                let left = self.condition(&binary.left)?;
                let right = &mut |this: &mut Self| this.condition(&binary.right);
                Ok(Item::mask(self.short_circuit(
                    &left,
                    name == "&&",
                    right,
                    span,
                )?))
            }
            (name, false) => {
                let operands = [self.item(&binary.left)?, self.item(&binary.right)?];
                self.apply(name, &operands, span)
            }
            (name, true) => {
                // The right side comes first, and may itself assign to the variable.
                let right = self.item(&binary.right)?;
                let operands = [self.item(&binary.left)?, right];
                let value = self.apply(name, &operands, span)?;
                self.assign(&binary.left, value)
            }
        }
    }

    fn member(&mut self, field: &ExprField, span: Span) -> Flow<Item> {
        let (owner, member) = (self.item(&field.base)?, &field.member);
        if let Some(number) = self.longer_path(&owner, &quote::quote!(.#member), span) {
            return Ok(number?);
        }
        let item = match member {
            Member::Named(name) => self.field(&owner, &plain(name)).map(Item::from),
            Member::Unnamed(index) => self
                .entry(&owner, Brackets::Tuple, index.index as usize)
                .cloned(),
        };
        Ok(item.map_err(on(span))?)
    }

    fn indexed(&mut self, indexed: &ExprIndex, span: Span) -> Flow<Item> {
        let owner = self.item(&indexed.expr)?;
        if let Expr::Range(range) = bare(&indexed.index) {
            return self.slice(&owner, range, span);
        }
        let index = self.index(&indexed.index)?;
        if let Some(number) = self.longer_path(&owner, &quote::quote!([#index]), span) {
            return Ok(number?);
        }
        Ok(self
            .entry(&owner, Brackets::Array, index)
            .map_err(on(span))?
            .clone())
    }

    pub(super) fn entry<'i>(
        &self,
        list: &'i Item,
        brackets: Brackets,
        index: usize,
    ) -> Result<&'i Item, String> {
        match list {
            Item::List(found, entries) if *found == brackets && index < entries.len() => {
                Ok(&entries[index])
            }
            _ => Err(format!(
                "this value is {}, which has no entry {index}",
                self.describe_item(list)
            )),
        }
    }

    fn struct_literal(&mut self, literal: &ExprStruct, span: Span) -> Flow<Item> {
        let (kind, _) = self.named_type(&literal.path)?;
        let mut values = Vec::new();
        for field in literal
            .fields
            .iter()
            .filter(|field| !is_removed(&field.attrs))
        {
            values.push((&field.member, self.item(&field.expr)?));
        }
        let shape = Shape::Element(kind, span);
        let base = literal
            .rest
            .as_ref()
            .map(|base| self.item_as(base, Some(&shape)))
            .transpose()?;
        Ok(self.structure(kind, &values, base.as_ref(), span)?)
    }
}

/// The entries of a list that no `cfg` removes.
pub fn present(expressions: &Punctuated<Expr, Token![,]>) -> impl Iterator<Item = &Expr> {
    expressions
        .iter()
        .filter(|expression| !is_removed(attributes(expression)))
}
