//! The methods and functions that the runtime's tables give a type.
//!
//! `signatures.txt` is made from those tables by a test, which fails when it is out of date. A
//! method that `definitions.rs` spells out is inlined, and any other is an opaque step.

mod definitions;

use proc_macro2::{Group, Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{FnArg, ReturnType, Type};

use self::definitions::DEFINITIONS;
use super::flow::{Flow, Stop};
use super::opaque::{Argument, Bound, Form, Opaque, SUPPORT};
use super::{Brackets, Fusion, Item, Kind, SCALAR, Shape, check_arguments, on};
use crate::algebra::Geometry;
use crate::catalog::Catalog;

/// The owners of the scalar's methods, with the path of each.
const SCALAR_OWNERS: [(&str, &str); 3] = [
    ("float", "__runtime::__private::formula::float"),
    ("Real", "__runtime::Real"),
    ("RealFunctions", "__runtime::generic::RealFunctions"),
];

/// The tests that give a `bool` for all lanes at once, and have a twin that gives a mask.
const BY_LANE: [&str; 2] = ["is_finite", "is_ideal"];

/// One line of `signatures.txt`.
#[derive(Clone, Copy)]
pub struct Row {
    /// A type, `Any` for every element, or one of `SCALAR_OWNERS`.
    owner: &'static str,
    name: &'static str,
    bound: Bound,
    /// Whether debug builds check that its motions are unit.
    asserts: bool,
    /// From its name on.
    signature: &'static str,
}

impl Row {
    /// Those of one algebra.
    pub fn all(catalog: &Catalog) -> Vec<Self> {
        let geometry = match catalog.geometry {
            Geometry::Abstract => "abstract",
            Geometry::Euclidean => "euclidean",
            Geometry::Elliptic | Geometry::Hyperbolic => "curved",
        };
        let n = dimension(catalog).to_string();
        let (mut rows, mut applies) = (Vec::new(), false);
        for line in include_str!("signatures.txt").lines() {
            if let Some(algebras) = line.strip_prefix("# ") {
                applies = algebras
                    .split(", ")
                    .any(|list| list.starts_with(geometry) && list.contains(&n));
            } else if let Some((head, signature)) = line.split_once(" fn ").filter(|_| applies) {
                let words: Vec<&str> = head.split(' ').collect();
                rows.push(Self {
                    owner: words[0],
                    name: signature.split('(').next().unwrap_or_default(),
                    bound: match words[1] {
                        "Scalar" => Bound::Scalar,
                        "Real" => Bound::Real,
                        _ => Bound::Float,
                    },
                    asserts: words.contains(&"asserts"),
                    signature,
                });
            }
        }
        rows
    }

    pub fn has_receiver(self) -> bool {
        self.signature.contains("(self")
    }
}

/// That of the space, which in an abstract algebra is that of its vectors.
fn dimension(catalog: &Catalog) -> u32 {
    catalog.basis.signature.dimensions() - u32::from(catalog.geometry != Geometry::Abstract)
}

/// An argument, as its parameter takes it.
struct Given {
    name: Ident,
    item: Item,
    argument: Argument,
}

impl Fusion<'_> {
    /// The row for `name` on a type. A generic scalar has the traits' methods before a float's.
    pub(super) fn row(&self, kind: Kind, name: &str, is_generic: bool) -> Option<Row> {
        let kind = self.built_in(kind);
        let rank = |row: &Row| match SCALAR_OWNERS.iter().position(|owner| owner.0 == row.owner) {
            Some(0) if is_generic => (kind == SCALAR).then_some(SCALAR_OWNERS.len()),
            Some(rank) => (kind == SCALAR).then_some(rank),
            None if row.owner == "Any" => (kind != SCALAR).then_some(1),
            None => (self.kind_in_tables(row.owner) == Some(kind)).then_some(0),
        };
        let rows = self.library.rows.iter().filter(|row| row.name == name);
        let ranked = rows.filter_map(|row| Some((rank(row)?, *row)));
        ranked.min_by_key(|found| found.0).map(|found| found.1)
    }

    /// Why a formula lacks the method or function `name`, which is `what`.
    pub(super) fn absence_of(what: &str, name: &str) -> String {
        match name.strip_prefix("try_") {
            Some(plain) => format!(
                "a formula cannot fail, so it has no {what}; use `{plain}`, and test the result"
            ),
            None => format!(
                "a formula has no {what}; if ordinary code has, call it there and pass the value in"
            ),
        }
    }

    pub(super) fn call_row(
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
        match self
            .definition(row.name, owner)
            .filter(|_| given.iter().all(is_known))
        {
            Some(body) => {
                let is_curved = !matches!(
                    self.catalog.geometry,
                    Geometry::Euclidean | Geometry::Abstract
                );
                for (name, item) in [
                    ("n", i128::from(dimension(self.catalog)).into()),
                    ("is_curved", is_curved.into()),
                ] {
                    self.variables.declare(&Ident::new(name, span), item);
                }
                for Given { name, item, .. } in given {
                    self.variables.declare(&name, item);
                }
                self.spend(body.len() / 8, span)?;
                let value = self.item(&syn::parse2(tokens_at(&format!("{{ {body} }}"), span))?)?;
                Ok(self.coerce(&value, &result, "the result")?)
            }
            None => {
                let (items, arguments) = given
                    .into_iter()
                    .map(|given| (given.item, given.argument))
                    .unzip();
                let function = self.step(row, owner, arguments, result);
                Ok(self
                    .call_method(row.name, function, items)
                    .map_err(on(span))?)
            }
        }
    }

    fn definition(&self, name: &str, kind: Kind) -> Option<&'static str> {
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

/// The tokens of some text, as if the user had written them at `place`.
pub fn tokens_at(text: &str, place: Span) -> TokenStream {
    fn moved(tokens: TokenStream, place: Span) -> TokenStream {
        let moved_token = |mut token: TokenTree| {
            if let TokenTree::Group(group) = &token {
                token = Group::new(group.delimiter(), moved(group.stream(), place)).into();
            }
            token.set_span(place);
            token
        };
        tokens.into_iter().map(moved_token).collect()
    }
    moved(text.parse().unwrap_or_else(|_| quote!()), place)
}

#[cfg(test)]
mod tests;
