//! A call of a method: its definition inlined, or else an opaque step.

use proc_macro2::{Ident, Literal, Span};
use quote::ToTokens;
use syn::{FnArg, ReturnType, Type};

use super::definitions::DEFINITIONS;
use super::{Row, SCALAR_OWNERS, dimension, tokens_at};
use crate::algebra::Geometry;
use crate::formula::flow::{Flow, Stop};
use crate::formula::opaque::{Argument, Bound, Form, Opaque, SUPPORT};
use crate::formula::{Brackets, Fusion, Item, Kind, SCALAR, Shape, check_arguments, on};
use crate::symbolic::{Facts, Shortcut};

/// The tests that give a `bool` for all lanes at once, and have a twin that gives a mask.
const BY_LANE: [&str; 2] = ["is_finite", "is_ideal"];

/// The methods of a `Motor` and a `Rotor` that the runtime writes for registers.
const IN_REGISTERS: [&str; 5] = [
    "to_cols",
    "to_rows",
    "to_affine_cols",
    "to_affine_rows",
    "offset",
];

/// An argument, as its parameter takes it.
struct Given {
    name: Ident,
    item: Item,
    argument: Argument,
}

impl Fusion<'_> {
    pub(in crate::formula) fn call_row(
        &mut self,
        row: Row,
        owner: Kind,
        operands: &[Item],
        span: Span,
    ) -> Flow<Item> {
        self.spend(16, span)?;
        let owner = self.built_in(owner);
        let outer = (
            self.owner.replace(owner),
            std::mem::take(&mut self.variables.visible),
        );
        let item = self.call_as_owner(row, owner, operands, span);
        (self.owner, self.variables.visible) = outer;
        item.map_err(|stop| match stop {
            Stop::Error(error) => syn::Error::new(span, error).into(),
            left => left,
        })
    }

    fn call_as_owner(
        &mut self,
        row: Row,
        owner: Kind,
        operands: &[Item],
        span: Span,
    ) -> Flow<Item> {
        let signature: syn::Signature =
            syn::parse2(tokens_at(&format!("fn {}", row.signature), span))?;
        let receivers = usize::from(row.has_receiver());
        check_arguments(
            row.name,
            signature.inputs.len() - receivers,
            operands.len() - receivers,
        )
        .map_err(on(span))?;
        let mut given = Vec::new();
        for (input, operand) in signature.inputs.iter().zip(operands) {
            given.push(self.given(input, operand, span)?);
        }
        let ReturnType::Type(_, output) = &signature.output else {
            return Ok(Item::NOTHING);
        };
        let result = self.shape(output)?;
        let is_known = |given: &Given| {
            !matches!(given.argument, Argument::Verbatim(_)) || given.item.constant().is_some()
        };
        let body = self
            .definition(row.name, owner)
            .filter(|_| given.iter().all(is_known));
        let (items, arguments): (Vec<Item>, _) = given
            .into_iter()
            .map(|given| {
                self.variables.declare(&given.name, given.item.clone());
                (given.item, given.argument)
            })
            .unzip();
        let function = self.step(row, owner, arguments, result.clone());
        let Some(body) = body else {
            return Ok(self
                .call_method(row.name, function, items)
                .map_err(on(span))?);
        };
        let plan = &self.builder.plan;
        let (part, shortcuts) = (plan.parts.len(), plan.shortcuts.len());
        let earlier_calls = plan.calls.len();
        let value = self.inlined(body, span)?;
        let value = self.coerce(&value, &result, "the result")?;
        if IN_REGISTERS.contains(&row.name) && row.owner != "Translator" {
            let call = self.call_of(function, self.fields(&items[0]), Facts::None);
            let (outputs, plan) = (self.fields(&value), &mut self.builder.plan);
            // One matrix is defined by another, whose shortcut this one replaces.
            plan.shortcuts.truncate(shortcuts);
            plan.shortcuts.push(Shortcut {
                part,
                earlier_calls,
                call,
                outputs,
            });
            plan.has_shortcuts = true;
        }
        Ok(value)
    }

    /// The value of a definition, whose parameters are declared.
    fn inlined(&mut self, body: &str, span: Span) -> Flow<Item> {
        let is_curved = !matches!(
            self.catalog.geometry,
            Geometry::Euclidean | Geometry::Abstract
        );
        let n = i128::from(dimension(self.catalog));
        self.variables.declare(&Ident::new("n", span), n.into());
        self.variables
            .declare(&Ident::new("is_curved", span), is_curved.into());
        self.spend(body.len() / 8, span)?;
        self.item(&syn::parse2(tokens_at(&format!("{{ {body} }}"), span))?)
    }

    pub(super) fn definition(&self, name: &str, kind: Kind) -> Option<&'static str> {
        let is_owner = |owner| {
            if owner == "T" {
                kind == SCALAR
            } else {
                self.kind_in_tables(owner) == Some(kind)
            }
        };
        let mut definitions = DEFINITIONS.iter();
        let found = definitions.find(|(owners, names, _)| {
            names.split(' ').any(|own| own == name) && owners.split(' ').any(is_owner)
        });
        found.map(|definition| definition.2)
    }

    fn step(&self, row: Row, owner: Kind, arguments: Vec<Argument>, result: Shape) -> Opaque {
        let scalar_owner = SCALAR_OWNERS.iter().find(|found| found.0 == row.owner);
        let (path, bound) = match scalar_owner {
            Some((_, path)) => (*path, row.bound),
            None if BY_LANE.contains(&row.name) => (SUPPORT, row.bound),
            None if row.signature.ends_with("-> bool") => {
                (self.layout(owner).name.as_str(), Bound::Float)
            }
            None => (self.layout(owner).name.as_str(), row.bound),
        };
        let is_checked = |argument: &Argument| matches!(*argument, Argument::Value(Shape::Element(kind, _)) if self.is_motion(kind));
        Opaque {
            path: format!("{path}::{}", row.name),
            form: if row.asserts && arguments.iter().any(is_checked) {
                Form::Asserting
            } else {
                Form::Call
            },
            arguments,
            result,
            bound,
        }
    }

    fn given(&mut self, input: &FnArg, operand: &Item, span: Span) -> syn::Result<Given> {
        let (name, written) = match input {
            FnArg::Receiver(_) => ("self".to_owned(), None),
            FnArg::Typed(typed) => (typed.pat.to_token_stream().to_string(), Some(&*typed.ty)),
        };
        let what = format!("the argument `{name}`");
        let text = written
            .map(|written| written.to_token_stream().to_string())
            .unwrap_or_default();
        let (item, argument) = match written {
            _ if ["i32", "f64", "EulerOrder"].contains(&text.as_str()) => {
                let tokens = match (operand.whole(), operand.constant(), text.as_str()) {
                    (Some(value), _, "i32") if i32::try_from(value).is_ok() => {
                        Some(Literal::i128_unsuffixed(value).into_token_stream())
                    }
                    (_, Some(value), "f64") => {
                        Some(Literal::f64_suffixed(value).into_token_stream())
                    }
                    _ => self.path_tokens(operand),
                };
                let message = format!("in a formula, {what} is a constant `{text}`");
                (
                    operand.clone(),
                    Argument::Verbatim(tokens.ok_or(message).map_err(on(span))?),
                )
            }
            Some(Type::Slice(slice)) => {
                let entries = vec![self.shape(&slice.elem)?; operand.parts().count().max(1)];
                let shape = Shape::List(Brackets::Array, entries, span);
                (self.coerce(operand, &shape, &what)?, Argument::Slice(shape))
            }
            None | Some(Type::Infer(_)) => {
                let item = self.widened(operand).map_err(on(span))?;
                let shape = item.shape(span);
                (item, Argument::Value(shape))
            }
            Some(written) => {
                let shape = self.shape(written)?;
                (self.coerce(operand, &shape, &what)?, Argument::Value(shape))
            }
        };
        let name = Ident::new(&name, span);
        Ok(Given {
            name,
            item,
            argument,
        })
    }
}
