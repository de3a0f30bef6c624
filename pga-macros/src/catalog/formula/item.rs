//! The values of a formula, and their types.

use proc_macro2::Span;

use super::layout::{Kind, SCALAR};
use crate::catalog::evaluate::Value;
use crate::parse::Brackets;
use crate::symbolic::{Multivector, Polynomial};

/// The most entries in a tuple or an array, those of nested ones included.
const MAX_ENTRIES: usize = 256;

/// A value with the type that the same Rust would give it.
///
/// The value may be sparser than the type, which still decides what each method means.
#[derive(Clone)]
pub struct Typed {
    pub value: Value,
    pub kind: Kind,
}

#[derive(Clone)]
pub enum Item {
    Element(Typed),
    List(Brackets, Vec<Item>),
}

/// The type of an item.
#[derive(Clone)]
pub enum Shape {
    /// With the token to blame if a value does not fit.
    Element(Kind, Span),
    List(Brackets, Vec<Shape>, Span),
}

impl Typed {
    pub fn new(element: Multivector, kind: Kind) -> Self {
        let value = element.into();
        Self { value, kind }
    }

    pub fn scalar(value: Polynomial) -> Self {
        Self::new(Multivector::new(vec![(0, value)]), SCALAR)
    }

    pub fn element(&self) -> &Multivector {
        &self.value.element
    }
}

impl From<Typed> for Item {
    fn from(typed: Typed) -> Self {
        Self::Element(typed)
    }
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

    pub fn typed(&self) -> Result<&Typed, String> {
        match self {
            Self::Element(typed) => Ok(typed),
            Self::List(brackets, entries) => Err(format!(
                "expected an element or a scalar, found {}",
                describe_list(*brackets, entries.len())
            )),
        }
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

pub fn describe_list(brackets: Brackets, length: usize) -> String {
    match brackets {
        Brackets::Tuple => format!("a tuple of {length}"),
        Brackets::Array => format!("an array of {length}"),
    }
}

/// Checks the number of a function's arguments, not counting a receiver.
pub fn check_arguments(name: &str, expected: usize, given: usize) -> Result<(), String> {
    match expected {
        _ if given == expected => Ok(()),
        0 => Err(format!("`{name}` takes no arguments")),
        1 => Err(format!("`{name}` takes one argument")),
        _ => Err(format!("`{name}` takes {expected} arguments")),
    }
}
