//! Which of the traits of the runtime's features a `#[blades]` type derives for itself.
//!
//! Any crate of a build may turn a feature on, so its impl gives way to the user's.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use super::{lex, put};
use crate::parse::{Header, Outline, is_punct, words};

/// Each impl: the runtime's name for it, its crate, and the derives that it would conflict with.
#[rustfmt::skip]
const IMPLS: [(&str, &str, &[&str]); 5] = [
    ("Serialize", "serde", &["Serialize", "Serialize_tuple", "SerializeDisplay"]),
    ("Deserialize", "serde", &["Deserialize", "Deserialize_tuple", "DeserializeFromStr"]),
    ("Zeroable", "bytemuck", &["Zeroable", "AnyBitPattern"]),
    ("Pod", "bytemuck", &["Pod", "AnyBitPattern", "NoUninit", "CheckedBitPattern"]),
    ("Approx", "approx", &["AbsDiffEq", "RelativeEq", "UlpsEq"]),
];

/// The impls for the type `name`, each under the condition that it is not derived.
pub fn integrations(header: &Header, outline: &Outline, name: &str, fields: &str) -> TokenStream {
    let mut derived = Vec::new();
    for (condition, list) in header.lists("derive") {
        let list: Vec<TokenTree> = list.into_iter().collect();
        for path in list.split(|token| is_punct(token, ',')) {
            derived.push((condition.clone(), outline.expanded(&words(path))));
        }
    }
    let mut tokens = TokenStream::new();
    for (own, library, rivals) in IMPLS {
        let conflicts = derived.iter().filter(|(_, path)| {
            path.last()
                .is_some_and(|last| rivals.contains(&last.as_str()))
                && may_be_of(library, path)
        });
        let conditions = conflicts.map(|derive| &derive.0);
        let mut call = String::new();
        put!(call, "runtime::__pga_trait! {{ {own} {name} [{fields}] }}");
        let call = lex(&call);
        tokens.extend(quote!(#[cfg(not(any(#(#conditions),*)))] #call));
    }
    tokens
}

/// Whether a path does not plainly lead to another crate, as `rkyv::Serialize` does.
fn may_be_of(library: &str, path: &[String]) -> bool {
    let mut parts = path.iter().flat_map(|word| word.split('_'));
    path.len() == 1
        || ["crate", "$crate", "super", "self"].contains(&path[0].as_str())
        || parts.any(|part| part.starts_with(library))
}
