//! Arithmetic on integers, which is not that of scalars.

use proc_macro2::Span;

use super::item::Integer;
use super::logic::COMPARISONS;
use super::{Item, Typed};
use crate::symbolic::Polynomial;

const TRUNCATED: &str = "a division of integers in this drops its remainder; \
                         write scalars, as in `7.0 / 2.0`, or convert it with `T::from_i32`";
const BITWISE: &str = "on integers this operator works on bits; \
                       put it in `T::from_i32(...)`, or write scalars such as `2.0`";

/// The operations that give on integers what they give on scalars.
const AS_ON_SCALARS: [&str; 7] = ["add", "sub", "mul", "neg", "abs", "min", "max"];

impl From<i128> for Item {
    fn from(value: i128) -> Self {
        Self::integer(value, None)
    }
}

impl Item {
    fn integer(value: i128, misfit: Option<(Span, &'static str)>) -> Self {
        let mut typed = Typed::scalar(Polynomial::constant(value as f64));
        let value = Some(value);
        typed.typing.integer = Some(Integer { value, misfit });
        typed.into()
    }

    fn as_integer(&self) -> Option<Integer> {
        match self {
            Self::Element(typed) => typed.typing.integer,
            _ => None,
        }
    }

    pub fn is_integer(&self) -> bool {
        self.as_integer().is_some()
    }

    /// Its value, if it is an integer that no condition decides.
    pub fn whole(&self) -> Option<i128> {
        self.as_integer()?.value
    }

    /// The same, but a scalar if it was an integer.
    pub fn converted(&self) -> Self {
        match self {
            Self::Element(typed) if self.is_integer() => {
                Typed::scalar(typed.number().clone()).into()
            }
            _ => self.clone(),
        }
    }

    /// The same scalar, as an integer that a condition decides.
    pub fn counted(mut self) -> Self {
        self.retype(&|typing| typing.integer = Some(Integer::default()));
        self
    }
}

/// Refuses an integer among scalars, if it differs from the same expression on them.
pub fn require_fitting(operands: &[Item]) -> syn::Result<()> {
    let misfit = operands
        .iter()
        .find_map(|operand| operand.as_integer()?.misfit);
    misfit.map_or(Ok(()), |(span, message)| {
        Err(syn::Error::new(span, message))
    })
}

/// What an operation on integers comes to.
pub enum Outcome {
    Value(Item),
    /// That of the same operation on scalars, since a condition decides an operand.
    Counted,
    /// The operation is none of theirs.
    Foreign,
}

pub fn apply(name: &str, operands: &[Item], span: Span) -> Result<Outcome, String> {
    let Some(integers) = operands
        .iter()
        .map(Item::as_integer)
        .collect::<Option<Vec<_>>>()
    else {
        return Ok(Outcome::Foreign);
    };
    let Some(values) = integers
        .iter()
        .map(|integer| integer.value)
        .collect::<Option<Vec<_>>>()
    else {
        if AS_ON_SCALARS.contains(&name) || COMPARISONS.contains(&name) {
            return Ok(Outcome::Counted);
        }
        return Err(
            "a condition decides this integer, so a formula holds it as a scalar; \
                    cast it first, as in `n as f32`"
                .to_owned(),
        );
    };
    let mut misfit = integers.iter().find_map(|integer| integer.misfit);
    let mut differs = |message| misfit = Some((span, message));
    let truth = |holds: bool| Ok(Outcome::Value(holds.into()));
    let exponent = |b: i128| u32::try_from(b).ok();
    let value = match (name, &values[..]) {
        ("eq", [a, b]) => return truth(a == b),
        ("ne", [a, b]) => return truth(a != b),
        ("lt", [a, b]) | ("gt", [b, a]) => return truth(a < b),
        ("le", [a, b]) | ("ge", [b, a]) => return truth(a <= b),
        ("is_multiple_of", &[a, b]) => return truth(a.checked_rem(b).unwrap_or(a) == 0),
        ("add", &[a, b]) => a.checked_add(b),
        ("sub", &[a, b]) => a.checked_sub(b),
        ("mul", &[a, b]) => a.checked_mul(b),
        ("div", &[a, b]) => {
            if a.checked_rem(b) != Some(0) {
                differs(TRUNCATED);
            }
            a.checked_div(b)
        }
        ("rem", &[a, b]) => a.checked_rem(b),
        ("rem_euclid", &[a, b]) => a.checked_rem_euclid(b),
        ("pow", &[a, b]) => exponent(b).and_then(|b| a.checked_pow(b)),
        ("neg", &[a]) => a.checked_neg(),
        ("abs", &[a]) => a.checked_abs(),
        ("min", &[a, b]) => Some(a.min(b)),
        ("max", &[a, b]) => Some(a.max(b)),
        ("meet" | "join" | "inner" | "sandwich" | "shl", &[a, b]) => {
            differs(BITWISE);
            match name {
                "meet" => Some(a ^ b),
                "join" => Some(a & b),
                "inner" => Some(a | b),
                // Further, the result would depend on the integer's type.
                _ if !(0..31).contains(&b) => return Err(BITWISE.to_owned()),
                "sandwich" => Some(a >> b),
                _ => a
                    .checked_mul(1 << b)
                    .filter(|&shifted| i32::try_from(shifted).is_ok())
                    .map_or(Err(BITWISE), |x| Ok(Some(x)))?,
            }
        }
        ("dual" | "not", [_]) => return Err(BITWISE.to_owned()),
        _ => None,
    };
    Ok(value.map_or(Outcome::Foreign, |value| {
        Outcome::Value(Item::integer(value, misfit))
    }))
}
