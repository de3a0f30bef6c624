//! Literals and casts in formulas.

use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use syn::Lit;

use super::cursor::Cursor;
use super::{Expression, Syntax, is_punct, is_word};

pub fn number(literal: Literal) -> syn::Result<Syntax> {
    let fail = |message| Err(syn::Error::new(literal.span(), message));
    let parsed = Lit::new(literal.clone());
    let digits = match &parsed {
        Lit::Int(number) => number.base10_digits(),
        Lit::Float(number) => number.base10_digits(),
        _ => return fail("only numbers are literals in a formula"),
    };
    let value = match (parsed.suffix(), digits.parse()) {
        ("f32", _) => digits.parse::<f32>().map(f64::from),
        (suffix, Ok(integer)) if suffix != "f64" => return Ok(Syntax::Integer(integer)),
        _ => digits.parse(),
    };
    match value {
        Ok(value) if value.is_finite() => Ok(Syntax::Number(value)),
        _ if parsed.suffix() == "f32" => fail("this number is too large for an `f32`"),
        _ => fail("this number is too large for an `f64`"),
    }
}

pub fn whole_number(tokens: TokenStream, span: Span, what: &str) -> syn::Result<u32> {
    let cursor = Cursor::new(tokens, span);
    if let [TokenTree::Literal(literal)] = cursor.rest()
        && let Lit::Int(number) = Lit::new(literal.clone())
        && let Ok(number) = number.base10_parse()
    {
        return Ok(number);
    }
    Err(cursor.error(&format!(
        "in a formula {what} is a small integer literal, such as `2`"
    )))
}

/// A literal, a path or parentheses, cast to a float.
pub fn cast(input: &mut Cursor) -> Option<syn::Result<Expression>> {
    let rest = input.rest();
    let sign = usize::from(input.is_at("-"));
    let mut end = sign + 1 + 2 * usize::from(input.is_at("::"));
    while rest.get(end).is_some_and(|token| is_punct(token, ':')) {
        end += 3;
    }
    let [keyword, float, ..] = rest.get(end..)? else {
        return None;
    };
    if !is_word(keyword, "as") || !(is_word(float, "f32") || is_word(float, "f64")) {
        return None;
    }
    let (start, span) = (input.position(), keyword.span());
    input.skip(end + 2);
    Some(Expression::new(Syntax::Cast(input.since(start)), span))
}
