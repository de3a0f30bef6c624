//! The real expansion of the ready-made modules, and what it declares.

use std::collections::{BTreeMap, BTreeSet};
use std::process::Command;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// What `cargo expand` gets from the compiler for `pga-runtime`, built in the folder `scratch`.
///
/// # Panics
///
/// If the crate does not expand.
#[must_use]
pub fn of_the_runtime(scratch: &str) -> String {
    let output = Command::new(env!("CARGO"))
        .args(["rustc", "--quiet", "--package=pga-runtime", "--lib"])
        .args(["--profile=check", "--no-default-features"])
        .args(["--features=pga2d,pga3d,mechanics", "--target-dir"])
        .arg(format!("{scratch}/expansion"))
        .args(["--", "-Zunpretty=expanded"])
        .env("RUSTC_BOOTSTRAP", "1")
        .output()
        .expect("cargo runs");
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{errors}");
    String::from_utf8_lossy(&output.stdout).into_owned()
}

/// The surface of each public module in that expansion, by name.
///
/// # Panics
///
/// If the crate does not expand.
#[must_use]
pub fn surfaces(scratch: &str) -> BTreeMap<String, Surface> {
    let expansion = of_the_runtime(scratch).parse();
    let mut surfaces = BTreeMap::<String, Surface>::new();
    items(expansion.expect("the expansion is Rust"), |words, body| {
        if let ["pub", "mod", name] = words {
            surfaces.entry((*name).into()).or_default().read(body);
        }
    });
    surfaces
}

/// What a module declares.
#[derive(Default)]
pub struct Surface {
    /// Each type with its public methods.
    pub methods: BTreeSet<(String, String)>,
    /// Each type with the traits that it implements.
    pub traits: BTreeSet<(String, String)>,
    aliases: BTreeMap<String, String>,
}

/// The words that stand outside all angle brackets.
fn outer_words(tokens: &[TokenTree]) -> Vec<String> {
    let mut depth = 0;
    let outside = tokens.iter().filter_map(|token| {
        match token {
            TokenTree::Punct(punct) if punct.as_char() == '<' => depth += 1,
            TokenTree::Punct(punct) if punct.as_char() == '>' && depth > 0 => depth -= 1,
            TokenTree::Ident(word) if depth == 0 => return Some(word.to_string()),
            _ => {}
        }
        None
    });
    outside.take_while(|word| word != "where").collect()
}

/// Calls `visit` with the words that open each item, and with its block.
fn items(block: TokenStream, mut visit: impl FnMut(&[&str], TokenStream)) {
    let mut head = Vec::new();
    for token in block {
        let body = match &token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => group.stream(),
            TokenTree::Punct(punct) if punct.as_char() == ';' => TokenStream::new(),
            _ => {
                head.push(token);
                continue;
            }
        };
        let words = outer_words(&std::mem::take(&mut head));
        visit(&words.iter().map(String::as_str).collect::<Vec<_>>(), body);
    }
}

impl Surface {
    fn read(&mut self, block: TokenStream) {
        items(block, |words, body| match words {
            [.., "type", alias, name] => {
                self.aliases.insert((*alias).into(), (*name).into());
            }
            // Nothing in it can be called.
            ["mod", "advice"] => {}
            [.., name, "for", owner] => {
                self.traits.insert(((*owner).into(), (*name).into()));
            }
            ["impl", owner] => items(body, |words, _| {
                if let ["pub", "fn", name, ..] | ["pub", "const", "fn", name, ..] = words {
                    self.methods.insert(((*owner).into(), (*name).into()));
                }
            }),
            _ => self.read(body),
        });
    }

    /// `pairs`, with each alias replaced by the type's own name.
    pub fn with_own_names<'a>(
        &'a self,
        pairs: &'a BTreeSet<(String, String)>,
    ) -> impl Iterator<Item = (&'a str, &'a str)> {
        pairs.iter().map(|(owner, name)| {
            (
                self.aliases.get(owner).unwrap_or(owner).as_str(),
                name.as_str(),
            )
        })
    }

    /// Those of them that belong to elements.
    pub fn of_elements<'a>(
        &'a self,
        pairs: &'a BTreeSet<(String, String)>,
    ) -> impl Iterator<Item = (&'a str, &'a str)> {
        let is_element = |owner: &str| self.traits.contains(&(owner.into(), "Element".into()));
        self.with_own_names(pairs)
            .filter(move |(owner, _)| is_element(owner))
    }
}
