//! What an expression evaluates to.

use std::rc::Rc;

use proc_macro2::Span;

use super::variables::Variable;
use crate::catalog::Value;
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
    /// The function that gives it, if it is a path whose type only the compiler knows.
    pub path: Option<usize>,
}

#[derive(Clone, Copy, Default)]
pub struct Integer {
    /// `None` if a condition decides it. It is then held as a scalar.
    pub value: Option<i128>,
    /// The operator that makes it differ from the same expression on scalars, and how.
    pub misfit: Option<(Span, &'static str)>,
}

#[derive(Clone)]
pub enum Item {
    Element(Typed),
    /// A `bool`, which is a mask on lanes. To the plan it is a scalar that only calls read, or
    /// else the constant 0 or 1.
    Mask(Typed),
    List(Brackets, Vec<Item>),
    /// Each entry, with the mask under which the filters let it through.
    Iterator(Vec<(Polynomial, Item)>),
    Function(Rc<Function>),
    /// A mutable borrow of an entry of the array in this slot.
    Borrow {
        slot: usize,
        index: usize,
    },
    /// That of a variable that has yet to be assigned.
    Unset,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Brackets {
    Tuple,
    Array,
}

pub enum Function {
    /// With the variables that it can see.
    Closure(syn::ExprClosure, Vec<Variable>),
    Named(syn::Path),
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
        match self.typing.integer.and_then(|integer| integer.misfit) {
            Some((_, message)) => Err(message.to_owned()),
            None => Ok(self),
        }
    }

    pub fn scalar(value: Polynomial) -> Self {
        Self::new(Multivector::new(vec![(0, value)]), SCALAR)
    }

    pub fn element(&self) -> &Multivector {
        &self.value.element
    }

    /// The value of a scalar or a mask.
    pub fn number(&self) -> &Polynomial {
        self.element().coefficient(0)
    }
}

impl From<Typed> for Item {
    fn from(typed: Typed) -> Self {
        Self::Element(typed)
    }
}

impl From<f64> for Item {
    fn from(value: f64) -> Self {
        Typed::scalar(Polynomial::constant(value)).into()
    }
}

impl From<bool> for Item {
    fn from(value: bool) -> Self {
        Self::mask(Polynomial::constant(u8::from(value).into()))
    }
}

impl Item {
    /// `()`
    pub const NOTHING: Self = Self::List(Brackets::Tuple, Vec::new());

    pub fn mask(value: Polynomial) -> Self {
        Self::Mask(Typed::scalar(value))
    }

    pub fn typed(&self) -> Result<&Typed, String> {
        match self {
            Self::Element(typed) => typed.checked(),
            _ => Err(format!(
                "expected an element or a scalar, found {}",
                self.sort()
            )),
        }
    }

    /// Its value, if it is a scalar that is known.
    pub fn constant(&self) -> Option<f64> {
        match self {
            Self::Element(typed) if typed.kind == SCALAR => typed.number().as_constant(),
            _ => None,
        }
    }

    /// What it is, in words.
    pub fn sort(&self) -> String {
        match self {
            Self::List(brackets, entries) => return describe_list(*brackets, entries.len()),
            Self::Element(typed) if typed.kind == SCALAR => "a scalar",
            Self::Element(_) => "an element",
            Self::Mask(_) => "a `bool`",
            Self::Iterator(_) => "an iterator",
            Self::Function(_) => "a closure",
            Self::Borrow { .. } => "a mutable borrow",
            Self::Unset => "a variable with no value",
        }
        .to_owned()
    }
}

pub fn describe_list(brackets: Brackets, length: usize) -> String {
    match brackets {
        Brackets::Tuple if length == 0 => "`()`".to_owned(),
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
