//! A struct marked `#[blades(...)]`.

use proc_macro2::{Delimiter, Ident, TokenTree};

use super::cursor::Cursor;
use super::marked::{Attribute, Header};
use super::{Errors, error_on, is_punct, ungrouped};

const EXAMPLE: &str = "`#[blades(e1, e2, e0)] pub struct Wall;`";

pub struct OwnType {
    pub header: Header,
    pub name: Ident,
    pub blades: Vec<Ident>,
    /// Whether a mistake in it is reported already.
    pub is_broken: bool,
}

impl OwnType {
    pub fn is_next(input: &Cursor) -> bool {
        matches!(input.rest(), [TokenTree::Ident(word), TokenTree::Ident(_), ..] if word == "struct")
    }

    pub fn misplaced(marker: &Attribute) -> syn::Error {
        let message = format!("`#[blades]` goes on a unit struct, as in {EXAMPLE}");
        syn::Error::new(marker.span(), message)
    }

    pub fn parse(
        header: Header,
        marker: &Attribute,
        mut input: Cursor,
        errors: &mut Errors,
    ) -> Option<Self> {
        input.take_keyword("struct");
        let name = input.take_name()?;
        let known_errors = errors.count();
        if !input.take_symbol(";") {
            errors.push(input.error(&format!(
                "the fields and the `T` come from `#[blades]`; write `struct {name};`"
            )));
        }
        let list = match &marker.rest[..] {
            [TokenTree::Group(list)] if list.delimiter() == Delimiter::Parenthesis => {
                ungrouped(list.stream())
            }
            _ => Vec::new(),
        };
        if list.iter().all(|token| is_punct(token, ',')) {
            errors.add(
                marker.span(),
                format!("list at least one blade, as in {EXAMPLE}"),
            );
        }
        let mut blades = Vec::new();
        for entry in list.split(|token| is_punct(token, ',')) {
            match entry {
                [] => {}
                [TokenTree::Ident(blade)] => blades.push(blade.clone()),
                _ => errors.push(error_on(
                    entry,
                    "expected one blade between commas, such as `e12`, or `s` for the scalar",
                )),
            }
        }
        Some(Self {
            header,
            name,
            blades,
            is_broken: errors.count() > known_errors,
        })
    }
}
