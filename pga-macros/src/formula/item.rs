//! What an expression evaluates to.

use proc_macro2::Span;

use crate::catalog::Value;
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
    pub typing: Typing,
}

/// What else the same Rust would know of a value's type.
#[derive(Clone, Copy, Default)]
pub struct Typing {
    /// Whether its scalar is a `T: Real`, whose methods are not those of `f32` and `f64`.
    pub is_generic: bool,
    /// Whether it comes of `into()`, and no declared type has yet said what that gives.
    pub is_undecided: bool,
    /// Whether it is the mirror image of such a value. A flat's has another sign in a wider type.
    pub is_undecided_image: bool,
    pub integer: Option<Integer>,
}

/// A value made of integer literals alone.
#[derive(Clone, Copy)]
pub struct Integer {
    pub value: i128,
    /// Whether a division has dropped a remainder, so that it may not pass for a scalar.
    pub is_truncated: bool,
}

/// A parameter, or a name that `let` binds.
pub struct Variable {
    pub name: String,
    pub span: Span,
    /// The expansion of `macro_rules!` that it is local to.
    pub hygiene: String,
    pub item: Item,
}

#[derive(Clone)]
pub enum Item {
    Element(Typed),
    List(Brackets, Vec<Item>),
}

impl Typed {
    pub fn new(element: Multivector, kind: Kind) -> Self {
        Self::of(element.into(), kind)
    }

    pub fn of(value: Value, kind: Kind) -> Self {
        let typing = Typing::default();
        Self {
            value,
            kind,
            typing,
        }
    }

    /// Refuses an integer that differs from the same expression on scalars.
    pub fn checked(&self) -> Result<&Self, String> {
        if self.typing.integer.is_some_and(|n| n.is_truncated) {
            let message = "a division of integers in this drops its remainder; \
                           write scalars, as in `7.0 / 2.0`, or convert it with `T::from_i32`";
            return Err(message.to_owned());
        }
        Ok(self)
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
            Self::Element(typed) => typed.checked(),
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
