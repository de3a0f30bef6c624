//! The methods and functions that the runtime's tables give a type.
//!
//! `signatures.txt` is made from those tables by a test, which fails when it is out of date. A
//! method that `definitions.rs` spells out is inlined, and any other is an opaque step.

mod call;
mod definitions;

use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::quote;

use super::opaque::Bound;
use super::{Fusion, Kind, SCALAR};
use crate::algebra::Geometry;
use crate::catalog::Catalog;

/// The owners of the scalar's methods, with the path of each.
const SCALAR_OWNERS: [(&str, &str); 3] = [
    ("float", "__runtime::__private::formula::float"),
    ("Real", "__runtime::Real"),
    ("RealFunctions", "__runtime::generic::RealFunctions"),
];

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
