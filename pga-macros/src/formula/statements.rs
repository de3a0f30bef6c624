//! Blocks, `let`, patterns and assignments.

use proc_macro2::Span;
use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Block, Expr, Local, Member, Pat, Stmt, Token, UnOp};

use super::flow::Flow;
use super::syntax::{as_name, attributes, bare, blame};
use super::{Brackets, Fusion, Item, Shape, describe_list, on};
use crate::parse::{is_removed, plain};

impl Fusion<'_> {
    pub(super) fn block(&mut self, block: &Block, declared: Option<&Shape>) -> Flow<Item> {
        let outer = (self.variables.visible.len(), self.imports.len());
        let value = self.statements(block, declared);
        self.variables.visible.truncate(outer.0);
        self.imports.truncate(outer.1);
        value
    }

    fn statements(&mut self, block: &Block, declared: Option<&Shape>) -> Flow<Item> {
        let mut statements: Vec<&Stmt> = block.stmts.iter().filter(|s| is_present(s)).collect();
        self.spend(block.stmts.len() / 4, block.brace_token.span.join())?;
        // An item is visible in all of its block.
        for statement in &statements {
            if let Stmt::Item(item) = statement {
                self.local_item(item)?;
            }
        }
        let last = statements.pop_if(|last| matches!(last, Stmt::Expr(_, None)));
        for statement in &statements {
            match statement {
                Stmt::Local(local) => self.binding(local)?,
                Stmt::Expr(expression, _) => drop(self.item(expression)?),
                Stmt::Item(_) => {}
                Stmt::Macro(call) => {
                    let message = "a formula cannot call a macro; do this in ordinary code";
                    return Err(syn::Error::new_spanned(&call.mac.path, message).into());
                }
            }
        }
        let (span, message) = match (last, statements.last()) {
            (Some(Stmt::Expr(value, _)), _) => return self.item_as(value, declared),
            _ if !matches!(declared, Some(Shape::Element(..) | Shape::Mask(_))) => {
                return Ok(Item::NOTHING);
            }
            (_, Some(Stmt::Expr(_, Some(semicolon)))) => (
                semicolon.span,
                "this `;` throws the value away; remove it, or use `let`",
            ),
            _ => (
                block.brace_token.span.close(),
                "this block must end with its value",
            ),
        };
        Err(syn::Error::new(span, message).into())
    }

    fn binding(&mut self, local: &Local) -> Flow<()> {
        let declared = match &local.pat {
            Pat::Type(typed) => Some(self.shape(&typed.ty)?),
            _ => None,
        };
        let value = match &local.init {
            None => Item::Unset,
            Some(syn::LocalInit {
                diverge: Some((keyword, _)),
                ..
            }) => {
                let message = "a formula matches no patterns; use `if` and `return`";
                return Err(syn::Error::new(keyword.span, message).into());
            }
            Some(value) => self.item_as(&value.expr, declared.as_ref())?,
        };
        Ok(self.bind(&local.pat, value)?)
    }

    pub(super) fn bind(&mut self, pattern: &Pat, item: Item) -> syn::Result<()> {
        match pattern {
            Pat::Wild(_) => Ok(()),
            Pat::Ident(name)
                if name.subpat.is_none()
                    && (name.by_ref.is_none() || name.mutability.is_none()) =>
            {
                self.variables.declare(&name.ident, item);
                Ok(())
            }
            Pat::Paren(inner) => self.bind(&inner.pat, item),
            Pat::Reference(inner) if inner.mutability.is_none() => self.bind(&inner.pat, item),
            Pat::Type(typed) => {
                let item = self.with_type(item, &typed.ty, "this value")?;
                self.bind(&typed.pat, item)
            }
            Pat::Tuple(tuple) => self.bind_list(
                Brackets::Tuple,
                &tuple.elems,
                item,
                tuple.paren_token.span.join(),
            ),
            Pat::Slice(array) => self.bind_list(
                Brackets::Array,
                &array.elems,
                item,
                array.bracket_token.span.join(),
            ),
            Pat::Struct(fields) => {
                let shape = Shape::Element(self.named_type(&fields.path)?.0, fields.path.span());
                let item = self.coerce(&item, &shape, "this value")?;
                for field in fields
                    .fields
                    .iter()
                    .filter(|field| !is_removed(&field.attrs))
                {
                    let value = self.field(&item, &member_name(&field.member));
                    self.bind(&field.pat, value.map_err(on(field.member.span()))?.into())?;
                }
                Ok(())
            }
            _ => Err(syn::Error::new_spanned(
                pattern,
                "a pattern in a formula is a name, `_`, or a tuple, array or struct of them",
            )),
        }
    }

    fn bind_list(
        &mut self,
        brackets: Brackets,
        patterns: &Punctuated<Pat, Token![,]>,
        item: Item,
        span: Span,
    ) -> syn::Result<()> {
        let rest = patterns
            .iter()
            .position(|pattern| matches!(pattern, Pat::Rest(_)));
        let count = patterns.len() - usize::from(rest.is_some());
        let items = self.unpacked(item, brackets, (count, rest), span)?;
        let patterns = patterns
            .iter()
            .enumerate()
            .filter(|(index, _)| Some(*index) != rest);
        patterns
            .zip(items)
            .try_for_each(|((_, pattern), item)| self.bind(pattern, item))
    }

    /// The `count` entries of a list that a pattern takes, which may have a `..` at `rest`.
    fn unpacked(
        &self,
        item: Item,
        brackets: Brackets,
        (count, rest): (usize, Option<usize>),
        span: Span,
    ) -> syn::Result<Vec<Item>> {
        match (item, rest) {
            (Item::Unset, _) => Ok(vec![Item::Unset; count]),
            (Item::List(found, items), None) if found == brackets && items.len() == count => {
                Ok(items)
            }
            (Item::List(found, mut items), Some(rest))
                if found == brackets && items.len() >= count =>
            {
                items.drain(rest..rest + items.len() - count);
                Ok(items)
            }
            (item, _) => Err(on(span)(format!(
                "this pattern is {}, but the value is {}",
                describe_list(brackets, count),
                self.describe_item(&item)
            ))),
        }
    }

    /// Gives a variable, or a part of one, a new value of the same type.
    pub(super) fn assign(&mut self, place: &Expr, value: Item) -> Flow<Item> {
        let span = blame(place);
        match (bare(place), as_name(place)) {
            (_, Some(name)) => {
                let missing = format!("cannot find the variable `{name}`; declare it with `let`");
                let slot = self.slot(name).ok_or(missing).map_err(on(span))?;
                self.write(slot, &value, span)?;
                Ok(Item::NOTHING)
            }
            (Expr::Infer(_), _) => Ok(Item::NOTHING),
            (Expr::Unary(unary), _) if matches!(unary.op, UnOp::Deref(_)) => {
                self.assign(&unary.expr, value)
            }
            (Expr::Field(field), _) => {
                let owner = self.item(&field.base)?;
                let owner = match &field.member {
                    Member::Unnamed(entry) => {
                        self.with_entry(owner, Brackets::Tuple, entry.index as usize, &value, span)?
                    }
                    member => {
                        let kind = owner.typed().map_err(on(span))?.kind;
                        self.structure(kind, &[(member, value)], Some(&owner), span)?
                    }
                };
                self.assign(&field.base, owner)
            }
            (Expr::Index(entry), _) => {
                let (owner, index) = (self.item(&entry.expr)?, self.index(&entry.index)?);
                let owner = self.with_entry(owner, Brackets::Array, index, &value, span)?;
                self.assign(&entry.expr, owner)
            }
            (Expr::Tuple(places), _) => {
                self.assign_each(Brackets::Tuple, &places.elems, value, span)
            }
            (Expr::Array(places), _) => {
                self.assign_each(Brackets::Array, &places.elems, value, span)
            }
            _ => Err(syn::Error::new(
                span,
                "a formula assigns only to a variable or to a part of one",
            )
            .into()),
        }
    }

    fn assign_each(
        &mut self,
        brackets: Brackets,
        places: &Punctuated<Expr, Token![,]>,
        value: Item,
        span: Span,
    ) -> Flow<Item> {
        for (place, value) in
            places
                .iter()
                .zip(self.unpacked(value, brackets, (places.len(), None), span)?)
        {
            self.assign(place, value)?;
        }
        Ok(Item::NOTHING)
    }

    fn with_entry(
        &self,
        mut list: Item,
        brackets: Brackets,
        index: usize,
        value: &Item,
        span: Span,
    ) -> syn::Result<Item> {
        let value = self.assigned(
            self.entry(&list, brackets, index).map_err(on(span))?,
            value,
            span,
        )?;
        if let Item::List(_, entries) = &mut list {
            entries[index] = value;
        }
        Ok(list)
    }
}

pub fn member_name(member: &Member) -> String {
    match member {
        Member::Named(name) => plain(name),
        Member::Unnamed(index) => index.index.to_string(),
    }
}

fn is_present(statement: &Stmt) -> bool {
    match statement {
        Stmt::Local(local) => !is_removed(&local.attrs),
        Stmt::Expr(Expr::Verbatim(nothing), Some(_)) if nothing.is_empty() => false,
        Stmt::Expr(expression, _) => !is_removed(attributes(expression)),
        Stmt::Macro(call) => !is_removed(&call.attrs),
        Stmt::Item(syn::Item::Const(item)) => !is_removed(&item.attrs),
        Stmt::Item(syn::Item::Use(item)) => !is_removed(&item.attrs),
        Stmt::Item(item) => {
            let tokens = Vec::from_iter(item.to_token_stream());
            !crate::parse::Attribute::leading(&tokens)
                .0
                .iter()
                .any(|a| a.is("cfg"))
        }
    }
}
