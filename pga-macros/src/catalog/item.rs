//! What an expression evaluates to.

use super::evaluate::Value;
use crate::parse::Brackets;
use crate::symbolic::{Multivector, Polynomial};

/// The index of a type: the scalar, then `Catalog::types`, then the user's own.
pub type Kind = usize;
pub const SCALAR: Kind = 0;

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
    pub fn typed(&self) -> Result<&Typed, String> {
        match self {
            Self::Element(typed) => Ok(typed),
            Self::List(brackets, entries) => Err(format!(
                "expected an element or a scalar, found {}",
                describe_list(*brackets, entries.len())
            )),
        }
    }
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
