//! Tuples and arrays in formulas, and the types of values.

use proc_macro2::Span;

use super::item::{Brackets, Item, Kind, SCALAR, Typed, Typing};
use crate::symbolic::Polynomial;

/// The most entries in a tuple or an array, those of nested ones included.
const MAX_ENTRIES: usize = 256;

/// The type of an item, with the token to blame if a value does not fit.
#[derive(Clone)]
pub enum Shape {
    Element(Kind, Span),
    Mask(Span),
    List(Brackets, Vec<Shape>, Span),
    /// Whatever the value is: `_`, or an integer type.
    Inferred(Span),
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
            Self::Mask(_) => Shape::Mask(span),
            Self::List(brackets, entries) => {
                let shapes = entries.iter().map(|entry| entry.shape(span));
                Shape::List(*brackets, shapes.collect(), span)
            }
            _ => Shape::Inferred(span),
        }
    }

    /// Each element, scalar and mask in it, in order.
    pub fn leaves(&self) -> Vec<&Typed> {
        match self {
            Self::Element(typed) | Self::Mask(typed) => vec![typed],
            _ => self.parts().flat_map(Self::leaves).collect(),
        }
    }

    /// The entries of a list or an iterator.
    pub fn parts(&self) -> impl Iterator<Item = &Self> {
        let (listed, iterated): (&[_], &[_]) = match self {
            Self::List(_, entries) => (entries, &[]),
            Self::Iterator(entries) => (&[], entries),
            _ => (&[], &[]),
        };
        listed.iter().chain(iterated.iter().map(|entry| &entry.1))
    }

    pub fn is_generic(&self) -> bool {
        self.leaves().iter().any(|leaf| leaf.typing.is_generic)
    }

    pub fn generic_if(mut self, is_generic: bool) -> Self {
        self.retype(&|typing| typing.is_generic = is_generic);
        self
    }

    pub fn retype(&mut self, change: &dyn Fn(&mut Typing)) {
        self.change_elements(&|typed| change(&mut typed.typing));
    }

    pub fn change_elements(&mut self, change: &dyn Fn(&mut Typed)) {
        match self {
            Self::Element(typed) => change(typed),
            Self::List(_, entries) => entries
                .iter_mut()
                .for_each(|entry| entry.change_elements(change)),
            _ => {}
        }
    }

    /// How many numbers and entries it holds, which is what it costs to copy.
    pub fn size(&self) -> usize {
        match self {
            Self::Element(typed) => typed.element().components().len(),
            _ => self.parts().map(|part| 1 + part.size()).sum(),
        }
    }

    fn entries(&self) -> usize {
        self.parts().map(|entry| 1 + entry.entries()).sum()
    }
}

impl Shape {
    pub fn span(&self) -> Span {
        match self {
            Self::Element(_, span) | Self::List(_, _, span) => *span,
            Self::Mask(span) | Self::Inferred(span) => *span,
        }
    }

    /// Each element, scalar and mask in it, with the Rust that reaches it from `path`.
    pub fn leaves(&self, path: &str) -> Vec<(String, Kind)> {
        match self {
            Self::Element(kind, _) => vec![(path.to_owned(), *kind)],
            Self::Mask(_) | Self::Inferred(_) => vec![(path.to_owned(), SCALAR)],
            Self::List(brackets, entries, _) => {
                let leaves = |(index, entry): (usize, &Self)| match brackets {
                    Brackets::Tuple => entry.leaves(&format!("{path}.{index}")),
                    Brackets::Array => entry.leaves(&format!("{path}[{index}]")),
                };
                entries.iter().enumerate().flat_map(leaves).collect()
            }
        }
    }

    /// The first part of it, or the whole, that passes `test`.
    pub fn find(&self, test: fn(&Self) -> bool) -> Option<&Self> {
        match self {
            _ if test(self) => Some(self),
            Self::List(_, entries, _) => entries.iter().find_map(|entry| entry.find(test)),
            _ => None,
        }
    }

    /// The item of this shape whose leaves `leaf` makes, in order.
    pub fn fill(
        &self,
        leaf: &mut dyn FnMut(Kind) -> Result<Typed, String>,
    ) -> Result<Item, String> {
        match self {
            Self::Element(kind, _) => Ok(leaf(*kind)?.into()),
            Self::Inferred(_) => Ok(leaf(SCALAR)?.into()),
            Self::Mask(_) => Ok(Item::Mask(leaf(SCALAR)?)),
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
            Self::List(_, entries, _) => entries.iter().map(|entry| 1 + entry.entries()).sum(),
            _ => 0,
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
