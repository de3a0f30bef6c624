//! Which of the traits of the runtime's features a `#[blades]` type derives for itself.
//!
//! Any crate of a build may turn a feature on, so its impl gives way to the user's.

use proc_macro2::{TokenStream, TokenTree};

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

/// The impls for the type `name`, but for those that it derives.
pub fn integrations(header: &Header, outline: &Outline, name: &str, fields: &str) -> TokenStream {
    let mut derived = Vec::new();
    for attribute in header.attributes.iter().filter(|a| a.is("derive")) {
        if let [TokenTree::Group(list)] = &attribute.rest[..] {
            let list = Vec::from_iter(list.stream());
            let paths = list.split(|token| is_punct(token, ','));
            derived.extend(paths.map(|path| outline.expanded(&words(path))));
        }
    }
    let mut text = String::new();
    for (own, library, rivals) in IMPLS {
        let is_rival = |path: &Vec<String>| {
            path.last()
                .is_some_and(|last| rivals.contains(&last.as_str()))
                && may_be_of(library, path)
        };
        if !derived.iter().any(is_rival) {
            put!(text, "runtime::__pga_trait! {{ {own} {name} [{fields}] }}");
        }
    }
    lex(&text)
}

/// Whether a path does not plainly lead to another crate, as `rkyv::Serialize` does.
fn may_be_of(library: &str, path: &[String]) -> bool {
    let mut parts = path.iter().flat_map(|word| word.split('_'));
    path.len() == 1
        || ["crate", "$crate", "super", "self"].contains(&path[0].as_str())
        || parts.any(|part| part.starts_with(library))
}
