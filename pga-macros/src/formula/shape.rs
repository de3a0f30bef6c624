//! Tuples and arrays in formulas, and the types of values.

use proc_macro2::Span;

use super::item::{Item, Kind, Typed, Typing};
use crate::parse::Brackets;
use crate::symbolic::Polynomial;

/// The most entries in a tuple or an array, those of nested ones included.
const MAX_ENTRIES: usize = 256;

/// The type of an item.
#[derive(Clone)]
pub enum Shape {
    /// With the token to blame if a value does not fit.
    Element(Kind, Span),
    List(Brackets, Vec<Shape>, Span),
}

impl Item {
    pub fn list(brackets: Brackets, entries: Vec<Self>) -> Result<Self, String> {
        let list = Self::List(brackets, entries);
        check_entries(list.entries())?;
        Ok(list)
    }

    pub fn scalars(values: Vec<Polynomial>) -> Self {
        let entries = values.into_iter().map(|value| Typed::scalar(value).into());
        Self::List(Brackets::Array, entries.collect())
    }

    pub fn shape(&self, span: Span) -> Shape {
        match self {
            Self::Element(typed) => Shape::Element(typed.kind, span),
            Self::List(brackets, entries) => {
                let shapes = entries.iter().map(|entry| entry.shape(span));
                Shape::List(*brackets, shapes.collect(), span)
            }
        }
    }

    /// Each element and scalar in it, in order.
    pub fn leaves(&self) -> Vec<&Typed> {
        match self {
            Self::Element(typed) => vec![typed],
            Self::List(_, entries) => entries.iter().flat_map(Self::leaves).collect(),
        }
    }

    pub fn is_generic(&self) -> bool {
        self.leaves().iter().any(|leaf| leaf.typing.is_generic)
    }

    pub fn generic_if(mut self, is_generic: bool) -> Self {
        self.retype(&|typing| typing.is_generic = is_generic);
        self
    }

    pub fn retype(&mut self, change: &dyn Fn(&mut Typing)) {
        match self {
            Self::Element(typed) => change(&mut typed.typing),
            Self::List(_, entries) => entries.iter_mut().for_each(|entry| entry.retype(change)),
        }
    }

    fn entries(&self) -> usize {
        match self {
            Self::Element(_) => 0,
            Self::List(_, entries) => entries.iter().map(|entry| 1 + entry.entries()).sum(),
        }
    }
}

impl Shape {
    pub fn span(&self) -> Span {
        match self {
            Self::Element(_, span) | Self::List(_, _, span) => *span,
        }
    }

    /// Each element and scalar in it, with the Rust that reaches it from `path`.
    pub fn leaves(&self, path: &str) -> Vec<(String, Kind)> {
        match self {
            Self::Element(kind, _) => vec![(path.to_owned(), *kind)],
            Self::List(brackets, entries, _) => {
                let leaves = |(index, entry): (usize, &Self)| match brackets {
                    Brackets::Tuple => entry.leaves(&format!("{path}.{index}")),
                    Brackets::Array => entry.leaves(&format!("{path}[{index}]")),
                };
                entries.iter().enumerate().flat_map(leaves).collect()
            }
        }
    }

    /// The item of this shape whose leaves `leaf` makes, in order.
    pub fn fill(
        &self,
        leaf: &mut dyn FnMut(Kind) -> Result<Typed, String>,
    ) -> Result<Item, String> {
        match self {
            Self::Element(kind, _) => Ok(leaf(*kind)?.into()),
            Self::List(brackets, shapes, _) => {
                let mut entries = Vec::new();
                for shape in shapes {
                    entries.push(shape.fill(leaf)?);
                }
                Ok(Item::List(*brackets, entries))
            }
        }
    }

    pub fn entries(&self) -> usize {
        match self {
            Self::Element(..) => 0,
            Self::List(_, entries, _) => entries.iter().map(|entry| 1 + entry.entries()).sum(),
        }
    }
}

pub fn check_entries(count: usize) -> Result<(), String> {
    if count > MAX_ENTRIES {
        return Err(format!(
            "a tuple or an array in a formula has at most {MAX_ENTRIES} entries, nested ones included"
        ));
    }
    Ok(())
}
