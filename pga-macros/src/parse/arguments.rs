//! The arguments of the attribute.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Ident, LitInt, Token};

use super::{Errors, error_on, is_punct, ungrouped};
use crate::algebra::{Geometry, MAX_DIMENSIONS, Signature};

const NAMES: [&str; 7] = ["p", "q", "r", "geometry", "crate", "__examples", "__round"];
const EXAMPLE: &str = "`#[derive_algebra(p = 3, q = 0, r = 1)]`";
/// Stands in for a signature that has a mistake, so that the module's types still exist.
const FALLBACK: Signature = Signature { p: 3, q: 0, r: 1 };

/// The checked arguments.
pub struct Arguments {
    pub signature: Signature,
    pub geometry: Geometry,
    /// The path of `pga-runtime`.
    pub runtime: TokenStream,
    /// The path of a macro with examples for the docs. Only the runtime's own modules have one.
    pub examples: Option<TokenStream>,
    /// Whether the macro has invoked itself, to learn which `cfg`s hold.
    pub is_second_round: bool,
}

/// The tokens after the `=` of each argument in `NAMES`.
type Values<'a> = [Option<&'a [TokenTree]>; NAMES.len()];

impl Arguments {
    pub fn parse(tokens: TokenStream, errors: &mut Errors) -> Self {
        let tokens = ungrouped(tokens);
        let mut values: Values = [None; NAMES.len()];
        for argument in tokens.split(|token| is_punct(token, ',')) {
            // What follows a mistake and has no name is probably the rest of that mistake.
            let is_named = argument.get(1).is_some_and(|equals| is_punct(equals, '='));
            if !argument.is_empty() && (is_named || errors.is_empty()) {
                errors.check(record(argument, &mut values));
            }
        }
        let [p, q, r, geometry, runtime, examples, round] = values;
        // An argument that could not be read is probably the one that seems missing.
        let is_legible = errors.is_empty();
        let signature = is_legible.then(|| signature([p, q, r], errors)).flatten();
        let runtime = runtime
            .map(path)
            .filter(|path| is_legible || path.is_ok())
            .and_then(|path| errors.check(path));
        let geometry = geometry
            .zip(signature.filter(|_| errors.is_empty()))
            .and_then(|(name, signature)| errors.check(named_geometry(name, signature)));
        let signature = signature.unwrap_or(FALLBACK);
        let implied = if signature.is_euclidean() {
            Geometry::Euclidean
        } else {
            Geometry::Abstract
        };
        Self {
            signature,
            geometry: geometry.unwrap_or(implied),
            runtime: runtime.unwrap_or_else(|| quote!(::pga_runtime)),
            examples: examples.and_then(|tokens| errors.check(path(tokens))),
            is_second_round: round.is_some(),
        }
    }

    /// The arguments of the second round.
    pub fn repeated(&self) -> String {
        let Signature { p, q, r } = self.signature;
        let geometry = match self.geometry {
            Geometry::Elliptic => "geometry = elliptic",
            Geometry::Hyperbolic => "geometry = hyperbolic",
            Geometry::Abstract | Geometry::Euclidean => "",
        };
        format!("p = {p}, q = {q}, r = {r}, __round = 2, {geometry}")
    }
}

fn record<'a>(argument: &'a [TokenTree], values: &mut Values<'a>) -> syn::Result<()> {
    let TokenTree::Ident(name) = &argument[0] else {
        return Err(error_on(
            argument,
            format!("arguments have names, as in {EXAMPLE}"),
        ));
    };
    let on_name = |message: String| Err(syn::Error::new(name.span(), message));
    let Some(index) = NAMES.iter().position(|known| name == known) else {
        return on_name(format!(
            "unknown argument `{name}`; expected `p`, `q`, `r`, `geometry` or `crate`"
        ));
    };
    if argument.len() < 3 || !is_punct(&argument[1], '=') {
        return on_name(format!("`{name}` needs a value; write `{name} = ...`"));
    }
    if values[index].is_some() {
        return on_name(format!("`{name}` is given twice; remove one"));
    }
    values[index] = Some(&argument[2..]);
    Ok(())
}

fn signature(values: [Option<&[TokenTree]>; 3], errors: &mut Errors) -> Option<Signature> {
    let Some(p_tokens) = values[0] else {
        let meaning = "the number of basis vectors that square to +1";
        errors.add(
            Span::call_site(),
            format!("missing `p`, {meaning}, as in {EXAMPLE}"),
        );
        return None;
    };
    let mut counts = [0u32; 3];
    for ((count, value), name) in counts.iter_mut().zip(values).zip(NAMES) {
        *count = value
            .and_then(|value| errors.check(vector_count(name, value)))
            .unwrap_or(0);
    }
    if !errors.is_empty() {
        return None;
    }
    let mut total = 0u32;
    for (count, value) in counts.into_iter().zip(values) {
        total = total.saturating_add(count);
        if total > MAX_DIMENSIONS {
            let message = format!("too many dimensions: `p + q + r` is at most {MAX_DIMENSIONS}");
            return errors.check(Err(error_on(value?, message)));
        }
    }
    if total == 0 {
        let message = "an algebra needs a basis vector: `p + q + r` is at least 1";
        return errors.check(Err(error_on(p_tokens, message)));
    }
    let [p, q, r] = counts;
    Some(Signature { p, q, r })
}

fn vector_count(name: &str, value: &[TokenTree]) -> syn::Result<u32> {
    let Ok(literal) = syn::parse2::<LitInt>(value.iter().cloned().collect()) else {
        let message = match value {
            [TokenTree::Literal(_), TokenTree::Ident(_), equals, ..] if is_punct(equals, '=') => {
                "arguments are separated by commas".to_owned()
            }
            _ => format!("`{name}` must be an integer literal, such as `{name} = 3`"),
        };
        return Err(error_on(value, message));
    };
    if literal.base10_digits().starts_with('-') {
        let message = format!(
            "`{name}` counts basis vectors, so it cannot be negative; write `q = 1` for one that squares to -1"
        );
        return Err(error_on(value, message));
    }
    if literal.suffix().starts_with('f') {
        return Err(error_on(
            value,
            format!("`{name}` must be an integer, not a float"),
        ));
    }
    Ok(literal.base10_parse().unwrap_or(u32::MAX))
}

fn named_geometry(value: &[TokenTree], signature: Signature) -> syn::Result<Geometry> {
    let Signature { p, q, r } = signature;
    let name = value.iter().map(ToString::to_string).collect::<String>();
    let (geometry, fits, form) = match name.as_str() {
        "euclidean" => (Geometry::Euclidean, signature.is_euclidean(), "(n,0,1)"),
        "elliptic" => (
            Geometry::Elliptic,
            p >= 3 && q == 0 && r == 0,
            "(n+1,0,0), n from 2",
        ),
        "hyperbolic" => (
            Geometry::Hyperbolic,
            p >= 2 && q == 1 && r == 0,
            "(n,1,0), n from 2",
        ),
        _ => {
            let message = "unknown geometry; expected `euclidean`, `elliptic` or `hyperbolic`";
            return Err(error_on(value, message));
        }
    };
    if fits {
        return Ok(geometry);
    }
    Err(error_on(
        value,
        format!("{name} n-space has the signature {form}, not {signature}"),
    ))
}

fn path(value: &[TokenTree]) -> syn::Result<TokenStream> {
    let segments = |input: ParseStream| {
        input.parse::<Option<Token![::]>>()?;
        loop {
            let is_relative =
                input.peek(Token![crate]) || input.peek(Token![self]) || input.peek(Token![super]);
            if is_relative {
                Ident::parse_any(input)
            } else {
                input.parse()
            }?;
            if input.is_empty() {
                return Ok(());
            }
            input.parse::<Token![::]>()?;
        }
    };
    let tokens: TokenStream = value.iter().cloned().collect();
    let message = "`crate` must be a path without quotes, such as `crate = ::my_pga`";
    segments
        .parse2(tokens.clone())
        .map_err(|_| error_on(value, message))?;
    Ok(tokens)
}
