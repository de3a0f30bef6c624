//! Literals, casts and conversions.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Expr, ExprCast, Lit};

use super::flow::{Flow, Stop};
use super::syntax::{bare, blame};
use super::{Fusion, Item, Typed, check_arguments, on, shape};
use crate::parse::{bare_type, parenthesized, words};
use crate::symbolic::{Multivector, Polynomial};

const NO_CAST: &str = "a formula has one scalar type, so it needs no `as`; remove the cast";

/// The width of an integer type, and whether it has a sign.
pub fn integer_type(name: &str) -> Option<(u32, bool)> {
    let bits = match name.strip_prefix(['i', 'u'])? {
        "size" => 64,
        digits => digits
            .parse()
            .ok()
            .filter(|bits| [8, 16, 32, 64, 128].contains(bits))?,
    };
    Some((bits, name.starts_with('i')))
}

/// The same item, with each constant in it rounded to an `f32`.
pub fn in_single_precision(mut item: Item) -> Item {
    item.change_elements(&|typed| {
        let rounded = |(blade, value): &(_, Polynomial)| match value.as_constant() {
            Some(constant) => (*blade, Polynomial::constant((constant as f32).into())),
            None => (*blade, value.clone()),
        };
        if typed.typing.integer.is_none() {
            typed.value.element =
                Multivector::new(typed.element().components().iter().map(rounded).collect());
        }
    });
    item
}

impl Fusion<'_> {
    pub(super) fn literal(&self, literal: &Lit) -> syn::Result<Item> {
        let fail = |message| Err(syn::Error::new(literal.span(), message));
        let digits = match literal {
            Lit::Bool(truth) => return Ok(truth.value.into()),
            Lit::Int(number) => number.base10_digits(),
            Lit::Float(number) => number.base10_digits(),
            _ => return fail("only numbers, `true` and `false` are literals in a formula"),
        };
        let is_single = literal.suffix() == "f32" || self.rounds_to_f32;
        let value = match digits.parse::<i128>() {
            Ok(integer) if !literal.suffix().starts_with('f') => return Ok(integer.into()),
            _ if is_single => digits.parse::<f32>().map(f64::from),
            _ => digits.parse(),
        };
        match value {
            Ok(value) if value.is_finite() => Ok(value.into()),
            _ if is_single => fail("this number is too large for an `f32`"),
            _ => fail("this number is too large for an `f64`"),
        }
    }

    pub(super) fn index(&mut self, expression: &Expr) -> Flow<usize> {
        let index = self.item(expression)?;
        Ok(as_index(&index).map_err(on(blame(expression)))?)
    }

    pub(super) fn length(&mut self, expression: &Expr) -> Flow<usize> {
        let length = self.index(expression)?;
        shape::check_entries(length).map_err(on(blame(expression)))?;
        Ok(length)
    }

    pub(super) fn cast(&mut self, cast: &ExprCast, span: Span) -> Flow<Item> {
        let target = bare_type(&cast.ty).to_token_stream().to_string();
        let known = self.attempt(&cast.expr).and_then(|item| {
            if let (Some(path), "f32" | "f64") = (self.path_tokens(&item), target.as_str()) {
                let float = &cast.ty;
                return Ok(self.verbatim(quote!(#path as #float), false, span)?);
            }
            let item = match item {
                Item::Mask(_) => self.zero_or_one(&item, span)?.counted(),
                item => item,
            };
            let is_plain = matches!(bare(&cast.expr), Expr::Lit(_) | Expr::Path(_));
            let cast = match (integer_type(&target), item.whole(), target.as_str()) {
                (Some((bits, is_signed)), Some(value), _) => {
                    let spare = 128 - bits;
                    let wrapped = if is_signed {
                        value << spare >> spare
                    } else {
                        ((value << spare) as u128 >> spare) as i128
                    };
                    Some(wrapped.into())
                }
                (Some(_), None, _) => item.is_integer().then_some(item),
                // The precision of any other arithmetic before a cast is beyond us.
                _ if !(item.is_integer() || is_plain && item.constant().is_some()) => None,
                (_, _, "f32") => Some(in_single_precision(item.converted())),
                (_, _, "f64") => Some(item.converted()),
                _ => None,
            };
            let message = match integer_type(&target) {
                Some(_) => {
                    "a formula cannot make an integer of a scalar; use `floor`, `round` or `trunc`"
                }
                None => NO_CAST,
            };
            let is_finite = |item: &Item| item.constant().is_none_or(f64::is_finite);
            Ok(cast
                .filter(is_finite)
                .ok_or_else(|| syn::Error::new(span, message))?)
        });
        if known.is_ok() || !["f32", "f64"].contains(&target.as_str()) {
            return known;
        }
        self.or_verbatim(known, cast.to_token_stream(), false, span)
    }

    /// `T::from_i32(...)`, `T::from_f64(...)` or `f64::from(...)`.
    pub(super) fn convert(
        &mut self,
        (owner, name): (&Ident, &str),
        arguments: &[&Expr],
        span: Span,
    ) -> Flow<Item> {
        check_arguments(name, 1, arguments.len()).map_err(on(span))?;
        let (argument, constants) = (arguments[0], self.inexact_constants);
        let known = self
            .attempt(argument)
            .and_then(|item| Ok(self.conversion(name, &item, span)?));
        let is_plain = matches!(bare(argument), Expr::Path(_))
            && known.as_ref().is_ok_and(|x| x.constant().is_some());
        let value = match name {
            _ if known.is_ok() && (is_plain || self.inexact_constants == constants) => known,
            "from" => self.or_verbatim(known, quote!((#argument) as f64), false, span),
            _ => self.or_verbatim(known, quote!(#argument), name == "from_i32", span),
        };
        Ok(value?.generic_if(owner == "T"))
    }

    pub(super) fn conversion(&mut self, name: &str, item: &Item, span: Span) -> syn::Result<Item> {
        let is_i32 = item.is_integer()
            && item
                .whole()
                .is_none_or(|value| i32::try_from(value).is_ok());
        let item = match (name, item) {
            ("from", Item::Mask(_)) => self.zero_or_one(item, span)?,
            ("from_i32", _) if !is_i32 => {
                return Err(syn::Error::new(
                    span,
                    "`from_i32` takes an `i32`; use a scalar as it is",
                ));
            }
            ("from_f64", _) => item.clone(),
            _ => item.converted(),
        };
        Ok(Typed::scalar(self.scalar(&item).map_err(on(span))?).into())
    }

    fn zero_or_one(&mut self, mask: &Item, span: Span) -> syn::Result<Item> {
        let mask = self.as_mask(mask, span)?;
        self.select(&mask, &1.0.into(), &0.0.into(), span)
    }

    /// Evaluates an expression, and after an error leaves the state fit to go on from.
    fn attempt(&mut self, expression: &Expr) -> Flow<Item> {
        let before = (
            self.builder.condition.clone(),
            self.variables.assigned.clone(),
        );
        self.work += before.1.len() / 8;
        let item = self.item(expression);
        if matches!(item, Err(Stop::Error(_))) {
            (self.builder.condition, self.variables.assigned) = before;
        }
        item
    }

    /// Leaves a constant expression to the compiler, unless it reads a variable.
    fn or_verbatim(
        &mut self,
        known: Flow<Item>,
        tokens: TokenStream,
        is_integer: bool,
        span: Span,
    ) -> Flow<Item> {
        let words = words(&Vec::from_iter(tokens.clone()));
        self.spend(words.len(), span)?;
        let is_local = |word: &Ident| self.variables.has(word) || self.local_import(word).is_some();
        if matches!(known, Err(Stop::Left)) || words.iter().any(is_local) {
            return known;
        }
        Ok(self.verbatim(parenthesized(tokens), is_integer, span)?)
    }
}

pub fn as_index(item: &Item) -> Result<usize, String> {
    match item.whole() {
        Some(value) => {
            usize::try_from(value).map_err(|_| format!("an index or a length cannot be {value}"))
        }
        None => Err("a formula must know this integer as it compiles; \
                     make it of literals, loop counters and constants of this module"
            .to_owned()),
    }
}
