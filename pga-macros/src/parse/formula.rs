//! A function marked `#[formula]`.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

use super::cursor::Cursor;
use super::marked::{Attribute, Header};
use super::statement::{Pattern, WrittenType, block, pattern, written_type};
use super::{Errors, Expression, error_on, is_punct};

/// The deepest that brackets may nest in a formula.
const MAX_NESTING: usize = 32;
/// The most tokens in a formula.
const MAX_TOKENS: usize = 10_000;

/// A formula. A part that has a mistake holds its error, so that the rest can still be declared.
pub struct Formula {
    pub header: Header,
    pub name: Ident,
    /// The bounds that the user put on `T`.
    pub bounds: TokenStream,
    /// Whether it has a `<T>`, as the same function must outside a formula if it uses one.
    pub declares_t: bool,
    pub parameters: Vec<Parameter>,
    pub result: syn::Result<WrittenType>,
    /// `None` after an error, which is already reported.
    pub body: Option<Expression>,
    /// The names that the body calls as functions.
    pub calls: Vec<Ident>,
    /// Every word in the parameters, the result and the body.
    pub words: Vec<Ident>,
}

pub struct Parameter {
    pub pattern: Pattern,
    pub written: syn::Result<WrittenType>,
    /// The place of its `#[unit]`.
    pub unit: Option<Span>,
}

impl Formula {
    /// Whether what follows the visibility is a function, of any flavour.
    pub fn is_next(input: &Cursor) -> bool {
        let is_fn = |token: &TokenTree| matches!(token, TokenTree::Ident(word) if word == "fn");
        input.rest().iter().take(5).any(is_fn)
    }

    pub fn parse(header: Header, mut input: Cursor, errors: &mut Errors) -> Option<Self> {
        let flavour = input.take_until(|t| matches!(t, TokenTree::Ident(word) if word == "fn"));
        if !flavour.is_empty() {
            let message = "a formula is a plain `fn`; remove this";
            errors.push(error_on(&flavour, message));
        }
        input.take_keyword("fn");
        let mut formula = Self {
            header,
            name: input.take_name()?,
            bounds: TokenStream::new(),
            declares_t: input.is_at("<"),
            parameters: Vec::new(),
            result: Err(input.error("")),
            body: None,
            calls: Vec::new(),
            words: Vec::new(),
        };
        let generics = errors.check(generics(&mut input));
        let parentheses = input.take_group(Delimiter::Parenthesis)?;
        let has_result = input.take_symbol("->");
        let result = input.take_until(|token| match token {
            TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
            TokenTree::Ident(word) => word == "where",
            _ => is_punct(token, ';'),
        });
        let mut list = Cursor::inside(&parentheses);
        while !list.is_empty() {
            let tokens = list.take_until(|token| is_punct(token, ','));
            list.take_symbol(",");
            let measured = formula.measure(&tokens, 1, &mut 0);
            let parsed = measured.and_then(|()| parameter(&tokens));
            formula
                .parameters
                .push(parsed.unwrap_or_else(|error| Parameter {
                    pattern: Pattern::Ignore,
                    written: Err(error),
                    unit: None,
                }));
        }
        formula.result = if has_result {
            let measured = formula.measure(&result, 0, &mut 0);
            measured.and_then(|()| whole_type(&mut cursor(&result)))
        } else {
            let message = "a formula declares its result, as in `-> Line`";
            Err(syn::Error::new(formula.name.span(), message))
        };
        formula.calls.clear();
        let body = errors.check(formula.read_body(&mut input));
        formula.body = body.filter(|_| generics.is_some());
        formula.bounds = generics.unwrap_or_default();
        Some(formula)
    }

    fn read_body(&mut self, input: &mut Cursor) -> syn::Result<Expression> {
        let Some(braces) = input.take_group(Delimiter::Brace) else {
            return Err(input.error(if input.is_at(";") {
                "a formula needs a body"
            } else {
                "a formula gets the bound that it needs; remove the `where` clause"
            }));
        };
        self.measure(&tokens_of(&braces), 1, &mut 0)?;
        block(&braces)
    }

    /// Holds the tokens to the limits before anything recurses on them, and notes their names.
    fn measure(
        &mut self,
        tokens: &[TokenTree],
        depth: usize,
        count: &mut usize,
    ) -> syn::Result<()> {
        for (index, token) in tokens.iter().enumerate() {
            *count += 1;
            if *count > MAX_TOKENS {
                let message = format!("a formula has at most {MAX_TOKENS} tokens; split this one");
                return Err(syn::Error::new(self.name.span(), message));
            }
            match token {
                TokenTree::Ident(word) => self.words.push(word.clone()),
                TokenTree::Group(group) if depth == MAX_NESTING => {
                    let message = format!(
                        "brackets in a formula nest at most {MAX_NESTING} deep; name a part with `let`"
                    );
                    return Err(syn::Error::new(group.span_open(), message));
                }
                TokenTree::Group(group) => {
                    self.measure(&tokens_of(group), depth + 1, count)?;
                    if group.delimiter() == Delimiter::Parenthesis {
                        self.calls.extend(callee(&tokens[..index]));
                    }
                }
                _ => {}
            }
        }
        Ok(())
    }
}

/// The function that parentheses after these tokens call, unless it is a method or has an owner.
fn callee(before: &[TokenTree]) -> Option<Ident> {
    let before = match before {
        [path @ .., a, b, open, _, close]
            if [(a, ':'), (b, ':'), (open, '<'), (close, '>')]
                .iter()
                .all(|&(token, symbol)| is_punct(token, symbol)) =>
        {
            path
        }
        _ => before,
    };
    let (last, others) = before.split_last()?;
    let [TokenTree::Ident(name)] = &super::ungrouped(last.clone().into())[..] else {
        return None;
    };
    let is_member = match others {
        [.., a, b] if is_punct(a, '.') && is_punct(b, '.') => false,
        [.., owner, a, b] if is_punct(a, ':') && is_punct(b, ':') => owner.to_string() != "self",
        [.., dot] => is_punct(dot, '.'),
        [] => false,
    };
    (!is_member).then(|| name.clone())
}

/// Reads an optional `<T>` or `<T: Bounds>`, and gives the bounds.
fn generics(input: &mut Cursor) -> syn::Result<TokenStream> {
    if !input.take_symbol("<") {
        return Ok(TokenStream::new());
    }
    let tokens = input.take_until(|token| is_punct(token, '>'));
    input.take_symbol(">");
    let mut inside = cursor(&tokens);
    let is_t = inside.take_keyword("T");
    inside.take_symbol(":");
    let bounds = inside.take_until(|token| is_punct(token, ','));
    inside.take_symbol(",");
    if tokens.is_empty() || (is_t && inside.is_empty()) {
        return Ok(bounds.into_iter().collect());
    }
    let message = "a formula is generic over its scalar `T` and nothing else; remove these";
    Err(error_on(&tokens, message))
}

fn parameter(tokens: &[TokenTree]) -> syn::Result<Parameter> {
    let (attributes, rest) = Attribute::leading(tokens);
    let mut unit = None;
    for attribute in attributes {
        if attribute.is("unit") && attribute.rest.is_empty() {
            unit = Some(attribute.span());
        } else {
            let message = "the only attribute of a formula's parameter is `#[unit]`";
            return Err(syn::Error::new(attribute.span(), message));
        }
    }
    let mut input = cursor(rest);
    let pattern = pattern(&mut input)?;
    input.take_symbol(":");
    Ok(Parameter {
        pattern,
        written: whole_type(&mut input),
        unit,
    })
}

fn whole_type(input: &mut Cursor) -> syn::Result<WrittenType> {
    let written = written_type(input)?;
    if input.is_empty() {
        Ok(written)
    } else {
        Err(input.error("expected the end of the type"))
    }
}

fn cursor(tokens: &[TokenTree]) -> Cursor {
    let end = tokens.last().map_or(Span::call_site(), TokenTree::span);
    Cursor::new(tokens.iter().cloned().collect(), end)
}

fn tokens_of(group: &Group) -> Vec<TokenTree> {
    group.stream().into_iter().collect()
}
