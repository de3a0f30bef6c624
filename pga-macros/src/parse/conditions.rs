//! `cfg` and `cfg_attr`, on the items that formulas are made from.
//!
//! A macro cannot evaluate them. So its first round asks the compiler, by invoking itself again
//! with a `cfg_attr` for each predicate, and its second round reads the answers.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::quote;

use super::limits::MAX_NESTING;
use super::marked::Attribute;
use super::module::{Item, Module, keyword};
use super::{is_punct, is_word, ungrouped, words};

/// Says whether a predicate holds.
type Judge<'a> = &'a mut dyn FnMut(&[TokenTree]) -> bool;

impl Module {
    /// The attributes that put the questions, if there are any.
    pub fn questions(&self) -> Option<TokenStream> {
        let questions = self
            .predicates()
            .into_iter()
            .enumerate()
            .map(|(index, predicate)| {
                let answer = proc_macro2::Literal::string(&index.to_string());
                quote!(#[cfg_attr(#predicate, doc = #answer)])
            });
        Some(TokenStream::from_iter(questions)).filter(|questions| !questions.is_empty())
    }

    /// Applies the answers. What is false in a formula's body is left for `is_removed` to find.
    pub fn settle(&mut self) {
        let predicates: Vec<String> = self.predicates().iter().map(ToString::to_string).collect();
        let (answers, _) = Attribute::leading(&self.header);
        let answers = answers.iter().filter_map(|answer| answer.rest.last());
        let holding: Vec<&String> = answers
            .filter_map(|index| {
                predicates.get(index.to_string().trim_matches('"').parse::<usize>().ok()?)
            })
            .collect();
        let mut holds = |tokens: &[TokenTree]| holding.contains(&&stream(tokens).to_string());
        self.items.retain_mut(|item| {
            item.is_emitted = !item.may_be_marked();
            item.tokens = item.settled(&mut holds);
            let (attributes, _) = Attribute::leading(&item.tokens);
            !attributes.iter().any(|attribute| attribute.is("cfg"))
        });
    }

    fn predicates(&self) -> Vec<TokenStream> {
        let (mut predicates, mut known) = (Vec::new(), std::collections::HashSet::new());
        if self.items.iter().any(Item::may_be_marked) {
            for item in &self.items {
                item.settled(&mut |tokens| {
                    let predicate = stream(tokens);
                    predicates.extend(known.insert(predicate.to_string()).then_some(predicate));
                    true
                });
            }
        }
        predicates
    }
}

impl Item {
    /// Whether it has `#[formula]` or `#[blades]`, if only in a `cfg_attr`.
    pub fn may_be_marked(&self) -> bool {
        let is_marker = |word: &Ident| word == "formula" || word == "blades";
        Attribute::leading(&self.tokens).0.iter().any(|attribute| {
            attribute.name.as_ref().is_some_and(is_marker)
                || attribute.is("cfg_attr") && words(&attribute.rest).iter().any(is_marker)
        })
    }

    fn settled(&self, holds: Judge) -> Vec<TokenTree> {
        let keyword = keyword(&self.tokens).map(|(_, word)| word.to_string());
        match keyword.unwrap_or_default().as_str() {
            _ if self.may_be_marked() => settled(&self.tokens, MAX_NESTING, holds),
            "const" => settled(&self.tokens, MAX_NESTING, holds),
            "static" | "type" | "use" | "fn" | "impl" => settled(&self.tokens, 0, holds),
            _ => self.tokens.clone(),
        }
    }
}

/// Whether these attributes, which are settled, remove what they are on.
pub fn is_removed(attributes: &[syn::Attribute]) -> bool {
    attributes
        .iter()
        .any(|attribute| attribute.path().is_ident("cfg"))
}

/// The tokens with no `cfg!`, no `cfg_attr` and no `cfg` that holds, down to `depth` brackets.
fn settled(mut tokens: &[TokenTree], depth: usize, holds: Judge) -> Vec<TokenTree> {
    let mut result = Vec::new();
    loop {
        tokens = match tokens {
            [] => return result,
            [pound, TokenTree::Group(brackets), rest @ ..] if is_punct(pound, '#') => {
                for attribute in attributes(brackets, holds) {
                    result.extend([pound.clone(), attribute.into()]);
                }
                rest
            }
            [word, bang, TokenTree::Group(predicate), rest @ ..]
                if is_word(word, "cfg") && is_punct(bang, '!') =>
            {
                let answer = holds(entries(&ungrouped(predicate.stream()))[0]);
                result.push(Ident::new(&answer.to_string(), word.span()).into());
                rest
            }
            [TokenTree::Group(group), rest @ ..] if depth > 0 => {
                let inside = settled(&Vec::from_iter(group.stream()), depth - 1, holds);
                result.push(refilled(group, &inside).into());
                rest
            }
            [token, rest @ ..] => {
                result.push(token.clone());
                rest
            }
        };
    }
}

/// What one attribute comes to.
fn attributes(brackets: &Group, holds: Judge) -> Vec<Group> {
    let (mut found, mut pending) = (Vec::new(), vec![brackets.clone()]);
    while let Some(attribute) = pending.pop() {
        match &ungrouped(attribute.stream())[..] {
            [TokenTree::Ident(word), TokenTree::Group(list)]
                if list.delimiter() == Delimiter::Parenthesis
                    && (word == "cfg" || word == "cfg_attr") =>
            {
                let list = ungrouped(list.stream());
                let entries = entries(&list);
                if holds(entries[0]) {
                    let others = entries[1..].iter().rev().filter(|entry| !entry.is_empty());
                    pending.extend(others.map(|entry| refilled(brackets, entry)));
                } else if word == "cfg" {
                    found.push(attribute);
                }
            }
            _ => found.push(attribute),
        }
    }
    found
}

/// There is always a first.
fn entries(list: &[TokenTree]) -> Vec<&[TokenTree]> {
    list.split(|token| is_punct(token, ',')).collect()
}

fn stream(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}

fn refilled(group: &Group, tokens: &[TokenTree]) -> Group {
    let mut refilled = Group::new(group.delimiter(), stream(tokens));
    refilled.set_span(group.span());
    refilled
}
