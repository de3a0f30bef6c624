//! The `const` items of the module, which fold wherever a formula can evaluate them.

use std::rc::Rc;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::flow::Flow;
use super::methods::tokens_at;
use super::numbers::in_single_precision;
use super::{Fusion, Guard, Item, SCALAR, Shape, on};
use crate::parse::plain;

/// What is known of a constant whose type a formula has.
pub struct Known {
    shape: Shape,
    is_single: bool,
    /// With the assumptions that its names rest on.
    value: Option<(Item, Vec<Guard>)>,
}

impl Fusion<'_> {
    /// The value of the module's constant `name`, unless that is a number that must be passed through.
    pub(super) fn module_constant(
        &mut self,
        name: &Ident,
        tokens: &TokenStream,
    ) -> Option<syn::Result<Item>> {
        let known = self.known(&plain(name))?;
        let has_floats = known
            .shape
            .find(|part| matches!(part, Shape::Element(..)))
            .is_some();
        let Some((value, guards)) = known.value.as_ref().filter(|_| self.folds || !has_floats)
        else {
            let is_compound = has_floats && !matches!(known.shape, Shape::Element(SCALAR, _));
            return is_compound.then(|| self.passed_by_field(&known.shape, tokens, name.span()));
        };
        self.has_folded |= has_floats;
        self.inexact_constants += usize::from(known.is_single);
        self.work += value.size() / 8 + guards.len();
        for guard in guards.iter().cloned().chain([Guard::Value(tokens.clone())]) {
            self.guard(guard);
        }
        Some(Ok(value.clone()))
    }

    fn known(&mut self, name: &str) -> Option<Rc<Known>> {
        if let Some(known) = self.library.constants.get(name) {
            return known.clone();
        }
        // Meanwhile it is unknown, which ends any cycle.
        self.library.constants.insert(name.to_owned(), None);
        let constant: syn::ItemConst = self.outline.definition(name)?;
        let mut apart = Fusion::new(self.catalog, self.library, self.outline);
        (apart.height, apart.work) = (self.height + 4, self.work);
        let (shape, is_single) = (
            apart.shape(&constant.ty).ok()?,
            apart.is_single(&constant.ty).ok()?,
        );
        let value = apart.constant_value(&constant).ok().filter(|value| {
            let mut fields = value
                .leaves()
                .into_iter()
                .flat_map(|leaf| leaf.element().components());
            fields.all(|field| field.1.as_constant().is_some_and(f64::is_finite))
        });
        let guards = apart
            .guards
            .into_values()
            .filter(|guard| matches!(guard, Guard::Standard(..)));
        let value = value.map(|value| (value, guards.collect()));
        self.work = apart.work;
        let known = Rc::new(Known {
            shape,
            is_single,
            value,
        });
        self.library
            .constants
            .insert(name.to_owned(), Some(Rc::clone(&known)));
        Some(known)
    }

    /// Evaluates a constant in its own precision, as the compiler does.
    pub(super) fn constant_value(&mut self, constant: &syn::ItemConst) -> Flow<Item> {
        let (shape, is_single) = (self.shape(&constant.ty)?, self.is_single(&constant.ty)?);
        let outer = std::mem::replace(&mut self.rounds_to_f32, is_single);
        let value = self.item_as(&constant.expr, Some(&shape));
        self.rounds_to_f32 = outer;
        let value = self.with_type(value?, &constant.ty, "this constant")?;
        Ok(if is_single {
            in_single_precision(value)
        } else {
            value
        })
    }

    /// A constant element or list, each number of which the compiler evaluates.
    fn passed_by_field(
        &mut self,
        shape: &Shape,
        tokens: &TokenStream,
        span: Span,
    ) -> syn::Result<Item> {
        let mut paths = shape.leaves("").into_iter();
        let item = shape.fill(&mut |kind| {
            let path = paths.next().unwrap_or_default().0;
            let names = self
                .layout(kind)
                .fields
                .iter()
                .map(|field| format!("{path}.{}", field.name));
            let mut fields = Vec::new();
            for member in if kind == SCALAR {
                vec![path.clone()]
            } else {
                names.collect()
            } {
                let member = tokens_at(&member, span);
                let number = self.verbatim(quote!(#tokens #member), false, span);
                fields.push(self.scalar(&number.map_err(|error| error.to_string())?)?);
            }
            Ok(self.load(kind, &fields, false))
        });
        item.map_err(on(span))
    }
}
