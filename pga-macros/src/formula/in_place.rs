//! The calls that change a variable: `mem::swap`, and an array's `swap`, `reverse` and `fill`.

use proc_macro2::Span;
use syn::{Expr, ExprMethodCall};

use super::flow::Flow;
use super::numbers::as_index;
use super::syntax::{bare, blame};
use super::{Brackets, Fusion, Item, check_arguments, on};

pub const ARRAY_METHODS: [&str; 3] = ["swap", "reverse", "fill"];

impl Fusion<'_> {
    pub(super) fn swap(&mut self, borrows: [&Expr; 2]) -> Flow<Item> {
        let place = |borrow| match bare(borrow) {
            Expr::Reference(reference) if reference.mutability.is_some() => Ok(&*reference.expr),
            other => Err(syn::Error::new(
                blame(other),
                "in a formula, write this as `&mut x`",
            )),
        };
        let (a, b) = (place(borrows[0])?, place(borrows[1])?);
        let (first, second) = (self.item(a)?, self.item(b)?);
        self.assign(a, second)?;
        self.assign(b, first)
    }

    /// One of `ARRAY_METHODS`, on a receiver that has these `entries`.
    pub(super) fn change_array(
        &mut self,
        mut entries: Vec<Item>,
        call: &ExprMethodCall,
        span: Span,
    ) -> Flow<Item> {
        let arguments = self.items(&call.args)?;
        let takes = |count| {
            check_arguments(&call.method.to_string(), count, arguments.len()).map_err(on(span))
        };
        if call.method == "swap" {
            takes(2)?;
            let array = Item::List(Brackets::Array, entries.clone());
            let index = |argument| {
                let index = as_index(argument)?;
                self.entry(&array, Brackets::Array, index).map(|_| index)
            };
            let [i, j] =
                [&arguments[0], &arguments[1]].map(|argument| index(argument).map_err(on(span)));
            entries.swap(i?, j?);
        } else if call.method == "fill" {
            takes(1)?;
            entries.fill(arguments[0].clone());
        } else {
            takes(0)?;
            entries.reverse();
        }
        self.assign(&call.receiver, Item::List(Brackets::Array, entries))
    }
}
