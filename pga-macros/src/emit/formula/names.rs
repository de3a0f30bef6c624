//! The code through which the compiler resolves a formula's names, or confirms how they were.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

use crate::formula::{Constant, Entry, Guard};
use crate::parse::plain;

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

/// Items that compile only if each name in a formula means what the macro took it to.
pub fn guards(entry: &Entry) -> TokenStream {
    entry.guards.iter().map(guard).collect()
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
        Guard::Value(path) => quote!(let _ = &#path;),
        Guard::Type(name) => quote!(let _ = ::core::marker::PhantomData::<#name>;),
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
