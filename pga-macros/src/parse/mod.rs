//! From the macro's tokens to a checked description.

mod arguments;
#[cfg(feature = "formulas")]
mod conditions;
mod cursor;
#[cfg(feature = "formulas")]
mod formula;
#[cfg(feature = "formulas")]
pub mod limits;
mod marked;
mod module;
#[cfg(feature = "formulas")]
mod outline;
#[cfg(feature = "formulas")]
mod own_type;

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};

pub use arguments::Arguments;
#[cfg(feature = "formulas")]
pub use conditions::is_removed;
pub use cursor::{parenthesized, plain};
#[cfg(feature = "formulas")]
pub use formula::{Formula, HIGHER_ORDER, bare_type};
pub use marked::{Attribute, Header};
pub use module::{Module, imports};
#[cfg(feature = "formulas")]
pub use outline::{Method, Outline};
#[cfg(feature = "formulas")]
pub use own_type::OwnType;

/// One use of the attribute.
pub struct Declaration {
    pub arguments: Arguments,
    pub module: Module,
}

/// Reads a declaration, or as much of one as spares the user follow-on errors.
pub fn declaration(
    arguments: TokenStream,
    item: TokenStream,
    errors: &mut Errors,
) -> Option<Declaration> {
    let arguments = Arguments::parse(arguments, errors);
    let module = errors.check(Module::parse(item))?;
    Some(Declaration { arguments, module })
}

/// Every mistake found so far, to be reported together.
#[derive(Default)]
pub struct Errors(Vec<syn::Error>);

impl Errors {
    pub fn add(&mut self, span: Span, message: impl std::fmt::Display) {
        self.0.push(syn::Error::new(span, message));
    }

    pub fn push(&mut self, error: syn::Error) {
        self.0.push(error);
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// Records a failure, and gives the value of a success.
    pub fn check<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.0.push(error)).ok()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn into_compile_errors(self) -> TokenStream {
        self.0
            .into_iter()
            .flat_map(syn::Error::into_compile_error)
            .collect()
    }
}

/// The tokens without the invisible groups that `macro_rules!` puts around fragments.
fn ungrouped(tokens: TokenStream) -> Vec<TokenTree> {
    let flatten = |token| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            ungrouped(group.stream())
        }
        other => vec![other],
    };
    tokens.into_iter().flat_map(flatten).collect()
}

/// Every identifier among the tokens, at any depth.
pub fn words(tokens: &[TokenTree]) -> Vec<Ident> {
    let mut pending: Vec<TokenTree> = tokens.iter().rev().cloned().collect();
    let mut words = Vec::new();
    while let Some(token) = pending.pop() {
        match token {
            TokenTree::Ident(word) => words.push(word),
            TokenTree::Group(group) => {
                pending.extend(Vec::from_iter(group.stream()).into_iter().rev());
            }
            _ => {}
        }
    }
    words
}

/// Whether a type's name stands for the scalar that a formula is generic over.
pub fn is_scalar_name(name: &str) -> bool {
    matches!(name, "T" | "f32" | "f64")
}

fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(found) if found == word)
}

pub fn is_punct(token: &TokenTree, symbol: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == symbol)
}

/// An error that covers all of `tokens`.
fn error_on(tokens: &[TokenTree], message: impl std::fmt::Display) -> syn::Error {
    syn::Error::new_spanned(tokens.iter().cloned().collect::<TokenStream>(), message)
}
