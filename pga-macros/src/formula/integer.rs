//! Arithmetic on integer literals, which is not that of scalars.

use super::item::Integer;
use super::{Item, Typed};
use crate::symbolic::Polynomial;

impl From<Integer> for Item {
    fn from(integer: Integer) -> Self {
        let mut typed = Typed::scalar(Polynomial::constant(integer.value as f64));
        typed.typing.integer = Some(integer);
        typed.into()
    }
}

impl Item {
    pub fn integer(&self) -> Option<Integer> {
        match self {
            Self::Element(typed) => typed.typing.integer,
            Self::List(..) => None,
        }
    }

    /// The same, but a scalar if it was an integer.
    pub fn converted(&self) -> Self {
        match self.integer() {
            Some(integer) => Typed::scalar(Polynomial::constant(integer.value as f64)).into(),
            None => self.clone(),
        }
    }
}

/// An operation on integers alone, if it has a meaning of its own for them.
pub fn apply(name: &str, operands: &[Item]) -> Result<Option<Item>, String> {
    let integers: Option<Vec<Integer>> = operands.iter().map(Item::integer).collect();
    let integers = integers.unwrap_or_default();
    let values: Vec<i128> = integers.iter().map(|integer| integer.value).collect();
    let mut is_truncated = integers.iter().any(|integer| integer.is_truncated);
    let value = match (name, &values[..]) {
        ("add", &[a, b]) => a.checked_add(b),
        ("sub", &[a, b]) => a.checked_sub(b),
        ("mul", &[a, b]) => a.checked_mul(b),
        ("div", &[a, b]) => {
            is_truncated |= a.checked_rem(b) != Some(0);
            a.checked_div(b)
        }
        ("neg", &[a]) => a.checked_neg(),
        ("abs", &[a]) => a.checked_abs(),
        ("min", &[a, b]) => Some(a.min(b)),
        ("max", &[a, b]) => Some(a.max(b)),
        ("meet" | "join" | "inner" | "sandwich", [_, _]) | ("dual" | "not", [_]) => {
            let message = "on integers this operator works on bits; \
                           put it in `T::from_i32(...)`, or write scalars such as `2.0`";
            return Err(message.to_owned());
        }
        _ => None,
    };
    Ok(value.map(|value| {
        Integer {
            value,
            is_truncated,
        }
        .into()
    }))
}
