//! Prints an element as a sum of blades: `1 - 3 e01`.

use core::fmt::{self, Display, Formatter, Write};

use super::{Blade, Element, components};
use crate::scalar::shorthand::is_single;
use crate::scalar::{Real, Scalar};

/// Writes the non-zero terms by grade. The space in `3 e01` keeps it from reading as an exponent.
pub fn display<T, X, const N: usize>(x: X, f: &mut Formatter<'_>) -> fmt::Result
where
    T: Scalar + PartialEq + Display,
    X: Element<N, Scalar = T>,
{
    write_terms(components(x), f)
}

/// The same for any real scalar, by the values alone and with the digits that they have.
pub fn display_values<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let terms = components(x).map(|(blade, value)| (blade, value.to_f64()));
    if is_single::<T>() {
        return write_terms(terms.map(|(blade, value)| (blade, value as f32)), f);
    }
    write_terms(terms, f)
}

fn write_terms<T: Scalar + PartialEq + Display>(
    terms: impl Iterator<Item = (Blade, T)> + Clone,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let mut is_first = true;
    for grade in 0..=terms
        .clone()
        .map(|(blade, _)| blade.grade())
        .max()
        .unwrap_or(0)
    {
        for (blade, value) in terms
            .clone()
            .filter(|&(blade, value)| blade.grade() == grade && value != T::ZERO)
        {
            let mut shape = Shape::default();
            write!(shape, "{value}")?;
            let is_negative = shape.first == Some('-') && !shape.is_sum;
            f.write_str(match (is_first, is_negative) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            })?;
            is_first = false;
            let is_one = value == T::ONE || (is_negative && value == -T::ONE);
            if grade == 0 || !is_one {
                let (open, close) = if shape.is_sum { ("(", ")") } else { ("", "") };
                let precision = f.precision();
                let mut unsigned = Unsigned {
                    out: f,
                    skip_sign: is_negative,
                };
                match precision {
                    Some(digits) => write!(unsigned, "{open}{value:.digits$}{close}")?,
                    None => write!(unsigned, "{open}{value}{close}")?,
                }
                f.write_str(if grade == 0 { "" } else { " " })?;
            }
            f.write_str(if grade == 0 { "" } else { blade.name })?;
        }
    }
    f.write_str(if is_first { "0" } else { "" })
}

/// How a scalar prints. A dual number or a SIMD vector has no sign to ask for.
#[derive(Default)]
struct Shape {
    first: Option<char>,
    is_sum: bool,
}

impl Write for Shape {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.first = self.first.or(text.chars().next());
        self.is_sum |= text.contains(' ');
        Ok(())
    }
}

/// Drops a leading minus sign, since negating the least integer would overflow.
struct Unsigned<'a, 'b> {
    out: &'a mut Formatter<'b>,
    skip_sign: bool,
}

impl Write for Unsigned<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let rest = text.strip_prefix('-').filter(|_| self.skip_sign);
        self.skip_sign &= text.is_empty();
        self.out.write_str(rest.unwrap_or(text))
    }
}
