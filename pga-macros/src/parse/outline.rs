//! What the module's ordinary items declare, as far as their tokens show.

use std::collections::{HashMap, HashSet};

use proc_macro2::{Delimiter, Ident, TokenTree};

use super::cursor::{Cursor, plain};
use super::module::{Item, imports, keyword};
use super::{Errors, Formula, OwnType, is_punct, is_scalar_name, is_word, limits, words};

#[derive(Default)]
pub struct Outline {
    /// The constants, statics and modules.
    declared: Vec<String>,
    /// The tokens of each constant and type alias.
    definitions: HashMap<String, (Ident, Vec<TokenTree>)>,
    functions: Vec<Ident>,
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
        for Item { tokens, .. } in items {
            let Some((index, word)) = keyword(tokens) else {
                continue;
            };
            let rest = &tokens[index + 1..];
            if let [TokenTree::Ident(name), ..] = rest
                && (word == "const" || word == "type")
            {
                let definition = (name.clone(), tokens[index..].to_vec());
                outline.definitions.insert(plain(name), definition);
            }
            match (word.to_string().as_str(), rest) {
                ("fn", [TokenTree::Ident(name), ..]) => outline.functions.push(name.clone()),
                ("const" | "static" | "mod", [TokenTree::Ident(name), ..]) => {
                    outline.declared.push(plain(name));
                }
                ("use", _) => {
                    for (name, path) in imports(rest) {
                        let path = path.iter().map(plain).collect();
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

    /// Reports and drops each formula and own type whose name is taken.
    pub fn refuse_repeated_names(
        &self,
        formulas: &mut Vec<Formula>,
        own_types: &mut Vec<OwnType>,
        errors: &mut Errors,
    ) {
        let mut is_new = |name: &Ident, taken: &mut HashSet<String>, other: &str| {
            let is_new = taken.insert(plain(name));
            if !is_new {
                errors.add(
                    name.span(),
                    format!("`{name}` already names {other} in this module; rename this one"),
                );
            }
            is_new
        };
        let mut functions = self.functions.iter().map(plain).collect();
        formulas.retain(|formula| is_new(&formula.name, &mut functions, "a function"));
        let mut types = HashSet::new();
        own_types.retain(|OwnType { name, .. }| {
            if is_scalar_name(&plain(name)) {
                return is_new(name, &mut [plain(name)].into(), "the scalar");
            }
            is_new(name, &mut types, "a type")
        });
    }

    pub fn declares(&self, name: &str) -> bool {
        self.declared.iter().any(|own| own == name) || self.imported.iter().any(|i| i.0 == name)
    }

    /// The constant or the type alias of this name, if it is one within the limits of a formula.
    pub fn definition<X: syn::parse::Parse>(&self, name: &str) -> Option<X> {
        let (name, tokens) = self.definitions.get(name)?;
        limits::check(tokens, name).ok()?;
        syn::parse2(tokens.iter().cloned().collect()).ok()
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
