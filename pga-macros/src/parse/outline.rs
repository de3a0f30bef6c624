//! What the module's ordinary items declare, as far as their tokens show.

use proc_macro2::{Delimiter, Ident, TokenTree};

use super::cursor::{Cursor, plain};
use super::module::{Item, imports, keyword};
use super::{is_punct, is_word, words};

#[derive(Default)]
pub struct Outline {
    /// The constants, statics and modules.
    declared: Vec<String>,
    /// Each imported name, with its path.
    imported: Vec<(String, Vec<String>)>,
    /// Whether a glob or a macro may bring in further names.
    pub is_open: bool,
    pub methods: Vec<Method>,
}

/// A function in an `impl` block.
pub struct Method {
    pub name: String,
    /// The name of the type that the block is for.
    pub owner: String,
    /// The words of the trait and its arguments, if there is one.
    pub trait_words: Vec<String>,
    pub body: Vec<Ident>,
}

impl Outline {
    pub fn new(items: &[Item]) -> Self {
        let mut outline = Self::default();
        for Item { tokens } in items {
            let Some((index, word)) = keyword(tokens) else {
                continue;
            };
            let rest = &tokens[index + 1..];
            match (word.to_string().as_str(), rest) {
                ("const" | "static" | "mod", [TokenTree::Ident(name), ..]) => {
                    outline.declared.push(plain(name));
                }
                ("use", _) => {
                    for (name, path) in imports(rest) {
                        match name {
                            Some(name) => outline.imported.push((plain(&name), path)),
                            None => outline.is_open = true,
                        }
                    }
                }
                ("impl", [header @ .., TokenTree::Group(block)]) => {
                    outline.add_methods(header, Cursor::inside(block));
                }
                ("macro_rules", _) => {}
                (_, [.., bang, TokenTree::Group(_)] | [.., bang, TokenTree::Group(_), _]) => {
                    outline.is_open |= is_punct(bang, '!');
                }
                _ => {}
            }
        }
        outline
    }

    pub fn declares(&self, name: &str) -> bool {
        self.declared.iter().any(|own| own == name) || self.imported.iter().any(|i| i.0 == name)
    }

    /// The path, with its first word spelled out if exactly one `use` gives that.
    pub fn expanded(&self, path: &[Ident]) -> Vec<String> {
        let mut path: Vec<String> = path.iter().map(plain).collect();
        let mut origins = self.imported.iter().filter(|i| path.first() == Some(&i.0));
        if let (Some((_, origin)), None) = (origins.next(), origins.next()) {
            path.splice(..1, origin.iter().cloned());
        }
        path
    }

    fn add_methods(&mut self, header: &[TokenTree], mut block: Cursor) {
        let mut input = Cursor::new(header.iter().cloned().collect(), block.span());
        if input.take_symbol("<") {
            input.take_until(|token| is_punct(token, '>'));
            input.take_symbol(">");
        }
        let mut owner = input.take_until(|token| is_word(token, "for") || is_word(token, "where"));
        let mut trait_words = Vec::new();
        if input.take_keyword("for") {
            trait_words = words(&owner).iter().map(plain).collect();
            owner = input.take_until(|token| is_word(token, "where"));
        }
        let path = owner.split(|token| is_punct(token, '<')).next();
        let Some(owner) = words(path.unwrap_or_default()).pop() else {
            return;
        };
        let mut name = None;
        while !block.is_empty() {
            if block.take_keyword("fn") {
                name = block.take_name();
            } else if let Some(body) = block.take_group(Delimiter::Brace) {
                self.methods.extend(name.take().map(|name| Method {
                    name: plain(&name),
                    owner: plain(&owner),
                    trait_words: trait_words.clone(),
                    body: words(&[body.into()]),
                }));
            } else {
                block.skip(1);
            }
        }
    }
}
