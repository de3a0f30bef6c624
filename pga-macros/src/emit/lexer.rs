//! From text to tokens, which all have the span of the attribute.
//!
//! The compiler gives them that span itself. rust-analyzer gives each its offset in the text,
//! and later takes that for a place in the user's file, so there the tokens are made again.
//! `quote!` lexes its literals in the same way, so interpolate them.

use std::sync::LazyLock;

#[cfg(not(test))]
use proc_macro as host;
// A unit test has no compiler to ask.
#[cfg(test)]
use proc_macro2 as host;
use quote::quote;

use super::put;

/// Whether the host's lexer makes up spans. Their `Debug` text is the only way to compare them.
static INVENTS_SPANS: LazyLock<bool> = LazyLock::new(|| {
    let mut probe = "probe".parse::<host::TokenStream>().into_iter().flatten();
    let call_site = format!("{:?}", host::Span::call_site());
    probe.any(|token| format!("{:?}", token.span()) != call_site)
});

pub fn lex(text: &str) -> proc_macro2::TokenStream {
    let lexed = if *INVENTS_SPANS {
        let tokens = with_doc_attributes(text).parse();
        tokens.map(|tokens| respanned(tokens, host::Span::call_site()))
    } else {
        text.parse()
    };
    match lexed {
        #[allow(clippy::useless_conversion, reason = "only in a unit test")]
        Ok(tokens) => tokens.into(),
        Err(error) => {
            let message = format!("`derive_algebra` wrote invalid code, which is a bug: {error}");
            quote!(::core::compile_error!(#message);)
        }
    }
}

/// Spells out each doc comment, since rust-analyzer's lexer leaves the third slash in its text.
fn with_doc_attributes(text: &str) -> String {
    let mut spelled = String::new();
    for line in text.lines() {
        match line.split_once("///") {
            Some((code, doc)) => put!(spelled, "{code} #[doc = {doc:?}]"),
            None => put!(spelled, "{line}"),
        }
    }
    spelled
}

fn respanned(tokens: host::TokenStream, span: host::Span) -> host::TokenStream {
    let moved = |mut token| {
        if let host::TokenTree::Group(group) = &token {
            token = host::Group::new(group.delimiter(), respanned(group.stream(), span)).into();
        }
        token.set_span(span);
        token
    };
    tokens.into_iter().map(moved).collect()
}
