//! The module under the attribute, split into items.
//!
//! Items stay as tokens: the compiler checks them, and the editor can still
//! expand a module that has a half-written one.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};

use super::cursor::{make_visible, plain};
use super::marked::{Attribute, Header};
use super::{Errors, error_on, is_punct, is_word, ungrouped};
#[cfg(feature = "formulas")]
use super::{Formula, OwnType};

/// An inline module.
pub struct Module {
    /// The attributes, the visibility, `mod` and the name.
    pub header: Vec<TokenTree>,
    pub braces: Span,
    pub inner_attributes: Vec<TokenTree>,
    pub items: Vec<Item>,
}

/// One item that the user wrote.
pub struct Item {
    pub tokens: Vec<TokenTree>,
    /// Whether the first of two rounds has written it out, so that the second only reads it.
    pub is_emitted: bool,
}

impl Module {
    pub fn parse(item: TokenStream) -> syn::Result<Self> {
        let mut header = ungrouped(item);
        let body = match header.as_slice() {
            [
                ..,
                TokenTree::Ident(keyword),
                TokenTree::Ident(_),
                TokenTree::Group(body),
            ] if keyword == "mod" => body.clone(),
            tokens => {
                let message = "`derive_algebra` goes on an inline module: \
                               `#[derive_algebra(p = 3, q = 0, r = 1)] pub mod pga {}`";
                let span = keyword(tokens).map_or_else(Span::call_site, |(_, name)| name.span());
                return Err(syn::Error::new(span, message));
            }
        };
        header.pop();
        let mut tokens = Vec::new();
        open_fragments(body.stream(), &mut tokens);
        let is_inner =
            |tokens: &&[TokenTree]| is_punct(&tokens[0], '#') && is_punct(&tokens[1], '!');
        let inner_count = 3 * tokens.chunks_exact(3).take_while(is_inner).count();
        let items = split_items(tokens.split_off(inner_count));
        Ok(Self {
            header,
            braces: body.span(),
            inner_attributes: tokens,
            items,
        })
    }

    pub fn has_docs(&self) -> bool {
        self.header
            .iter()
            .chain(&self.inner_attributes)
            .any(|token| {
                let TokenTree::Group(attribute) = token else {
                    return false;
                };
                matches!(ungrouped(attribute.stream()).as_slice(),
                [TokenTree::Ident(name), equals, ..] if name == "doc" && is_punct(equals, '='))
            })
    }

    /// Takes out the items that are marked `#[formula]` or `#[blades]`.
    #[cfg(feature = "formulas")]
    pub fn take_marked(&mut self, errors: &mut Errors) -> (Vec<Formula>, Vec<OwnType>) {
        let (mut formulas, mut own_types) = (Vec::new(), Vec::new());
        for item in &mut self.items {
            if let Some((header, marker, rest)) = Header::parse(&item.tokens, "formula") {
                if !marker.rest.is_empty() {
                    let message = "`#[formula]` takes no arguments; remove these";
                    errors.push(error_on(&marker.rest, message));
                }
                if Formula::is_next(&rest) {
                    item.tokens.clear();
                    formulas.extend(Formula::parse(header, rest, errors));
                } else {
                    errors.add(marker.span(), "`#[formula]` goes on a function");
                    item.tokens = header.with_rest(&rest);
                }
            } else if let Some((header, marker, rest)) = Header::parse(&item.tokens, "blades") {
                if OwnType::is_next(&rest) {
                    item.tokens.clear();
                    own_types.extend(OwnType::parse(header, &marker, rest, errors));
                } else {
                    errors.push(OwnType::misplaced(&marker));
                    item.tokens = header.with_rest(&rest);
                }
            }
        }
        (formulas, own_types)
    }

    /// Reports and drops each item that takes the name of a generated type.
    pub fn check_collisions(&mut self, is_generated: impl Fn(&str) -> bool, errors: &mut Errors) {
        self.items.retain_mut(|item| {
            let mut names = item.type_names().into_iter();
            let Some(name) = names.find(|name| is_generated(&plain(name))) else {
                return true;
            };
            let message =
                format!("`derive_algebra` generates `{name}` in this module; rename this item");
            let error = syn::Error::new(name.span(), message);
            let (mut conditions, _) = Attribute::leading(&item.tokens);
            conditions.retain(|attribute| attribute.is("cfg"));
            if conditions.is_empty() {
                errors.push(error);
                return false;
            }
            // It is no mistake where the item is compiled out.
            let conditions = conditions.iter().flat_map(Attribute::tokens);
            item.tokens = conditions.chain(error.into_compile_error()).collect();
            true
        });
    }
}

impl Item {
    /// The names that the item puts among the module's types.
    fn type_names(&self) -> Vec<Ident> {
        let Some((index, keyword)) = keyword(&self.tokens) else {
            return Vec::new();
        };
        let rest = &self.tokens[index + 1..];
        match (keyword.to_string().as_str(), rest.first()) {
            ("use", _) => imports(rest).into_iter().filter_map(|i| i.0).collect(),
            (
                "struct" | "enum" | "union" | "type" | "trait" | "mod",
                Some(TokenTree::Ident(name)),
            ) => {
                vec![name.clone()]
            }
            _ => Vec::new(),
        }
    }
}

/// The word that says what kind of item this is, and its position.
pub fn keyword(tokens: &[TokenTree]) -> Option<(usize, &Ident)> {
    tokens
        .iter()
        .enumerate()
        .find_map(|(index, token)| match token {
            TokenTree::Ident(word) if word != "pub" && word != "unsafe" => Some((index, word)),
            _ => None,
        })
}

/// Each name of a `use` tree, or `None` for a glob, with the words of its path.
pub fn imports(tree: &[TokenTree]) -> Vec<(Option<Ident>, Vec<Ident>)> {
    let mut found = Vec::new();
    let mut pending = vec![(Vec::new(), tree.to_vec())];
    while let Some((prefix, tree)) = pending.pop() {
        for branch in tree.split(|token| is_punct(token, ',') || is_punct(token, ';')) {
            let mut path: Vec<Ident> = prefix.clone();
            for token in branch.iter().take_while(|token| !is_word(token, "as")) {
                match token {
                    TokenTree::Ident(word) if word != "self" || path.is_empty() => {
                        path.push(word.clone());
                    }
                    _ => {}
                }
            }
            let name = match branch.last() {
                Some(TokenTree::Group(list)) => {
                    pending.push((path, ungrouped(list.stream())));
                    continue;
                }
                Some(TokenTree::Ident(name)) if name == "self" => path.last().cloned(),
                Some(TokenTree::Ident(name)) => Some(name.clone()),
                Some(_) => None,
                None => continue,
            };
            found.push((name, path));
        }
    }
    found
}

/// Opens the invisible groups of `macro_rules!`. In a constant's value they become parentheses.
fn open_fragments(stream: TokenStream, tokens: &mut Vec<TokenTree>) {
    for token in stream {
        match &token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                if is_in_a_value(tokens) {
                    make_visible(token.into(), tokens);
                } else {
                    open_fragments(group.stream(), tokens);
                }
            }
            _ => tokens.push(token),
        }
    }
}

/// Whether the tokens end inside the value of a `const` or a `static`.
fn is_in_a_value(tokens: &[TokenTree]) -> bool {
    let item = tokens.rsplit(|token| is_punct(token, ';')).next();
    let item = item.unwrap_or_default();
    let start = (1..item.len().saturating_sub(2)).rfind(|&index| {
        (is_word(&item[index - 1], "const") || is_word(&item[index - 1], "static"))
            && is_punct(&item[index + 1], ':')
            && (index < 2 || !matches!(item[index - 2], TokenTree::Punct(_)))
    });
    start.is_some_and(|start| item[start..].iter().any(|token| is_punct(token, '=')))
}

/// Cuts after each `;`, and after each `{...}` that no `;` follows.
///
/// A cut in the middle of an item, as in `const A: u8 = {1} + 2;`, does no harm,
/// since the pieces are emitted in order.
fn split_items(tokens: Vec<TokenTree>) -> Vec<Item> {
    let mut items = Vec::new();
    let mut current = Vec::new();
    let mut tokens = tokens.into_iter().peekable();
    while let Some(token) = tokens.next() {
        let is_block = matches!(&token, TokenTree::Group(g) if g.delimiter() == Delimiter::Brace);
        let semicolon_follows = tokens.peek().is_some_and(|next| is_punct(next, ';'));
        let ends = is_punct(&token, ';') || (is_block && !semicolon_follows);
        current.push(token);
        if ends || tokens.peek().is_none() {
            items.push(Item {
                tokens: std::mem::take(&mut current),
                is_emitted: false,
            });
        }
    }
    items
}
