//! A function marked `#[formula]`.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::{Block, FnArg, GenericParam, Generics, Pat, ReturnType, Signature, Type, WherePredicate};

use super::cursor::{Cursor, plain};
use super::marked::Header;
use super::{Errors, error_on, is_punct, is_removed, is_word, limits, ungrouped, words};

/// The methods whose last argument is a closure or the name of a function.
pub const HIGHER_ORDER: [&str; 7] = [
    "map", "flat_map", "filter", "fold", "all", "any", "for_each",
];

/// A formula. A part that has a mistake holds its error, so that the rest can still be declared.
pub struct Formula {
    pub header: Header,
    pub name: Ident,
    /// The bounds that the user put on `T`.
    pub bounds: TokenStream,
    /// Whether it has a `<T>`, as the same function must outside a formula if it uses one.
    pub declares_t: bool,
    /// Whether its parameters or its result name `T`.
    pub uses_t: bool,
    pub parameters: Vec<Parameter>,
    pub result: syn::Result<Type>,
    /// `None` after an error, which is already reported.
    pub body: Option<Block>,
    /// The names that the body uses as functions, other than its closures.
    pub calls: Vec<Ident>,
    /// Every word in the parameters, the result and the body.
    pub words: Vec<Ident>,
}

pub struct Parameter {
    pub pattern: Pat,
    pub written: syn::Result<Type>,
    /// The place of its `#[unit]`.
    pub unit: Option<Span>,
}

impl Parameter {
    pub fn is_borrowed(&self) -> bool {
        matches!(self.written.as_ref().map(bare_type), Ok(Type::Reference(_)))
    }
}

impl Formula {
    /// Whether what follows the visibility is a function, of any flavour.
    pub fn is_next(input: &Cursor) -> bool {
        input
            .rest()
            .iter()
            .take(5)
            .any(|token| is_word(token, "fn"))
    }

    pub fn parse(header: Header, mut input: Cursor, errors: &mut Errors) -> Option<Self> {
        let flavour = input.take_until(|token| is_word(token, "fn"));
        if !flavour.is_empty() {
            let message = "a formula is a plain `fn`; remove this";
            errors.push(error_on(&flavour, message));
        }
        let (last, head) = input.rest().split_last()?;
        let [_, TokenTree::Ident(name), after_name @ ..] = head else {
            errors.add(input.span(), "a formula needs a name");
            return None;
        };
        errors.check(limits::check(head, name))?;
        let signature: Signature = errors.check(syn::parse2(head.iter().cloned().collect()))?;
        let bounds = errors.check(bounds(&signature.generics));
        let body = errors.check(body(last, name));
        let inside = Vec::from_iter(body.as_ref().map(|_| last.clone()));
        let declares_t = signature.generics.lt_token.is_some();
        Some(Self {
            header,
            name: name.clone(),
            declares_t,
            uses_t: words(after_name).iter().any(|word| word == "T"),
            parameters: signature.inputs.into_iter().filter_map(parameter).collect(),
            result: match signature.output {
                ReturnType::Type(_, result) => Ok(*result),
                ReturnType::Default => Err(syn::Error::new(
                    name.span(),
                    "a formula declares its result, as in `-> Line`",
                )),
            },
            body: body.filter(|_| bounds.is_some()),
            bounds: bounds.unwrap_or_default(),
            calls: calls(&inside),
            words: words(&[after_name, &inside].concat()),
        })
    }
}

/// A type without the parentheses and the invisible groups around it.
pub fn bare_type(mut written: &Type) -> &Type {
    loop {
        written = match written {
            Type::Paren(inner) => &inner.elem,
            Type::Group(inner) => &inner.elem,
            _ => return written,
        };
    }
}

fn body(braces: &TokenTree, name: &Ident) -> syn::Result<Block> {
    match braces {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
            limits::check(&Vec::from_iter(group.stream()), name)?;
            syn::parse2(braces.clone().into())
        }
        _ => Err(syn::Error::new(braces.span(), "a formula needs a body")),
    }
}

/// The bounds on `T`, in `<...>` and in the `where` clause.
fn bounds(generics: &Generics) -> syn::Result<TokenStream> {
    let refusal = |tokens: &dyn ToTokens| {
        let message = "a formula is generic over its scalar `T` and nothing else; remove this";
        Err(syn::Error::new_spanned(tokens, message))
    };
    let mut bounds = Punctuated::<_, syn::Token![+]>::new();
    for (index, parameter) in generics.params.iter().enumerate() {
        match parameter {
            GenericParam::Type(t) if index == 0 && t.ident == "T" => bounds.extend(&t.bounds),
            other => return refusal(other),
        }
    }
    for predicate in generics.where_clause.iter().flat_map(|c| &c.predicates) {
        match predicate {
            WherePredicate::Type(t) if t.bounded_ty.to_token_stream().to_string() == "T" => {
                bounds.extend(&t.bounds);
            }
            other => return refusal(other),
        }
    }
    Ok(quote!(#bounds))
}

/// Gives `None` for one that a `cfg` removes.
fn parameter(argument: FnArg) -> Option<Parameter> {
    let FnArg::Typed(typed) = argument else {
        let message = "a formula is a function of its module, so it has no `self`";
        return Some(Parameter {
            pattern: Pat::Verbatim(quote!(_)),
            written: Err(syn::Error::new_spanned(argument, message)),
            unit: None,
        });
    };
    let (mut written, mut unit) = (Ok(*typed.ty), None);
    for attribute in &typed.attrs {
        match attribute.path().get_ident() {
            Some(name) if name == "unit" && attribute.meta.require_path_only().is_ok() => {
                unit = Some(name.span());
            }
            Some(name) if name == "allow" || name == "expect" => {}
            _ => {
                let message = "the only attribute of a formula's parameter is `#[unit]`";
                written = Err(syn::Error::new_spanned(&attribute.meta, message));
            }
        }
    }
    (!is_removed(&typed.attrs)).then_some(Parameter {
        pattern: *typed.pat,
        written,
        unit,
    })
}

/// The order of formulas is settled before any is evaluated, so their calls are found on tokens.
fn calls(body: &[TokenTree]) -> Vec<Ident> {
    let (mut calls, mut closures) = (Vec::new(), Vec::new());
    let mut pending = vec![ungrouped(body.iter().cloned().collect())];
    while let Some(tokens) = pending.pop() {
        for (index, token) in tokens.iter().enumerate() {
            match (&tokens[..index], token) {
                ([.., TokenTree::Ident(name), equals], _)
                    if is_punct(equals, '=')
                        && (is_punct(token, '|') || is_word(token, "move")) =>
                {
                    closures.push(plain(name));
                }
                (before, TokenTree::Group(group)) => {
                    let mut inside = ungrouped(group.stream());
                    if group.delimiter() == Delimiter::Parenthesis {
                        calls.extend(callee(before));
                        inside.pop_if(|last| is_punct(last, ','));
                        let is_name = |name| before.last().is_some_and(|last| is_word(last, name));
                        let takes_a_function =
                            HIGHER_ORDER.into_iter().chain(["from_fn"]).any(is_name);
                        let last = inside.rsplit(|token| is_punct(token, ',')).next();
                        if let Some(path) = last.filter(|_| takes_a_function)
                            && path
                                .first()
                                .is_some_and(|first| path.len() == 1 || is_word(first, "self"))
                        {
                            calls.extend(callee(path));
                        }
                    }
                    pending.push(inside);
                }
                _ => {}
            }
        }
    }
    calls.retain(|call| !closures.contains(&plain(call)));
    calls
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
    let [others @ .., TokenTree::Ident(name)] = before else {
        return None;
    };
    let is_member = match others {
        [.., a, b] if is_punct(a, '.') && is_punct(b, '.') => false,
        [.., owner, a, b] if is_punct(a, ':') && is_punct(b, ':') => !is_word(owner, "self"),
        [.., dot] => is_punct(dot, '.'),
        [] => false,
    };
    (!is_member).then(|| name.clone())
}
