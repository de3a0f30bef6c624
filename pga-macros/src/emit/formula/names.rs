//! The code through which the compiler resolves a formula's names, or confirms how they were.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

use crate::formula::{Constant, Entry, Guard};
use crate::parse::{Formula, Header, OwnType, plain};

/// The statement that gives `name` the value of a constant, as a `T`.
pub fn binding(name: &TokenStream, constant: &Constant) -> TokenStream {
    let tokens = &constant.tokens;
    let last = tokens.clone().into_iter().last();
    let place = shown_at(last.map_or_else(Span::call_site, |token| token.span()));
    let support = quote_spanned!(place=> __runtime::__private::formula);
    let value = match constant.standard {
        _ if constant.is_integer => quote_spanned!(place=> T::from_i32(const { #tokens })),
        Some(value) => {
            let (tokens, value) = (or_standard(tokens), Literal::f64_unsuffixed(value));
            quote_spanned!(place=> T::from_f64(#support::refined(const { #tokens }, #value)))
        }
        None => quote_spanned!(place=> T::from_f64(#support::Constant::widened(const { #tokens }))),
    };
    quote!(#[allow(unused_parens, unused_braces)] let #name: T = #value;)
}

/// The macro's own span, shown on the user's token in errors.
fn shown_at(place: Span) -> Span {
    Span::call_site().located_at(place)
}

/// A path, which may leave out the `use` of the standard `consts`.
fn or_standard(path: &TokenStream) -> TokenStream {
    with_fallback(
        &quote!(
            use __runtime::__private::formula::standard::*;
        ),
        path,
    )
}

/// An expression that sees the names of the module, and behind them those of the item `fallback`.
fn with_fallback(fallback: &TokenStream, expression: &TokenStream) -> TokenStream {
    quote!({
        #[allow(unused_imports, dead_code, non_upper_case_globals)] #fallback
        { #[allow(unused_imports)] use self::*; #expression }
    })
}

/// Items that compile only if each name in `formula` means what the macro took it to.
pub fn guards(
    formula: &Formula,
    entry: &Entry,
    formulas: &[Formula],
    own_types: &[OwnType],
) -> TokenStream {
    let mut tokens = conditions(formula, formulas, own_types);
    tokens.extend(entry.guards.iter().map(guard));
    tokens
}

fn guard(guard: &Guard) -> TokenStream {
    let check = match guard {
        Guard::Blade(name) => {
            let place = shown_at(name.span());
            let support = quote_spanned!(place=> __runtime::__private::formula);
            let stand_in = Ident::new(&plain(name), Span::call_site());
            let fallback = quote!(const #stand_in: #support::Blade = #support::Blade;);
            with_fallback(
                &fallback,
                &quote_spanned!(place=> #support::require_blade(&#name)),
            )
        }
        Guard::Standard(path, value) => {
            let (path, bits) = (or_standard(path), (*value as f32).to_bits());
            let message =
                "a formula took this path for the standard library's; start it with `self::`";
            quote! {
                let value = #path;
                ::core::assert!((value as f32).to_bits() == #bits, #message)
            }
        }
        Guard::Binding { bindings, used } => {
            let names = bindings.iter().map(|&span| Ident::new("_variable", span));
            let (indices, name) = (0..bindings.len(), Ident::new("_variable", *used));
            quote_spanned! {*used=>
                #(let #names = #indices;)*
                ::core::assert!(#name == 0, "a formula cannot tell which variable this is; rename one")
            }
        }
    };
    quote!(#[allow(clippy::pedantic, clippy::unnecessary_cast)] const _: () = { #check };)
}

/// Refuses to use a formula or a type that is compiled out, since its name then means another.
fn conditions(formula: &Formula, formulas: &[Formula], own_types: &[OwnType]) -> TokenStream {
    let called = formulas
        .iter()
        .map(|f| (&f.header, &f.name, &formula.calls));
    let named = own_types
        .iter()
        .map(|t| (&t.header, &t.name, &formula.words));
    let refusal = |(header, name, uses): (&Header, &Ident, &Vec<Ident>)| {
        let condition = header.condition()?;
        let place = uses.iter().find(|word| plain(word) == plain(name))?.span();
        let message = format!("`{name}` is compiled out here; give this formula the same `cfg`");
        let error = syn::Error::new(place, message).into_compile_error();
        Some(quote!(#[cfg(not(#condition))] const _: () = { #error };))
    };
    called.chain(named).filter_map(refusal).collect()
}
