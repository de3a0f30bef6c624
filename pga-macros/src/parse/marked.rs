//! What the items marked `#[formula]` and `#[blades(...)]` have in common.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

use super::cursor::Cursor;
use super::{is_punct, ungrouped};

/// One `#[...]`.
pub struct Attribute {
    pound: TokenTree,
    brackets: Group,
    /// The first word, and what follows it.
    pub name: Option<Ident>,
    pub rest: Vec<TokenTree>,
}

impl Attribute {
    /// Splits the attributes off the front of `tokens`.
    pub fn leading(mut tokens: &[TokenTree]) -> (Vec<Self>, &[TokenTree]) {
        let mut attributes = Vec::new();
        while let [pound, TokenTree::Group(brackets), others @ ..] = tokens
            && is_punct(pound, '#')
        {
            let mut rest = ungrouped(brackets.stream());
            let name = match rest.first() {
                Some(TokenTree::Ident(name)) => Some(name.clone()),
                _ => None,
            };
            rest.drain(..usize::from(name.is_some()));
            attributes.push(Self {
                pound: pound.clone(),
                brackets: brackets.clone(),
                name,
                rest,
            });
            tokens = others;
        }
        (attributes, tokens)
    }

    pub fn is(&self, name: &str) -> bool {
        self.name.as_ref().is_some_and(|own| own == name)
    }

    pub fn span(&self) -> Span {
        self.name.as_ref().map_or(self.brackets.span(), Ident::span)
    }

    pub fn tokens(&self) -> TokenStream {
        [self.pound.clone(), self.brackets.clone().into()]
            .into_iter()
            .collect()
    }
}

/// The attributes and visibility of a marked item, which its expansion keeps.
pub struct Header {
    pub attributes: Vec<Attribute>,
    pub visibility: TokenStream,
}

impl Header {
    /// Gives the attribute named `marker` apart, and the tokens after the visibility.
    pub fn parse(tokens: &[TokenTree], marker: &str) -> Option<(Self, Attribute, Cursor)> {
        let (mut attributes, rest) = Attribute::leading(tokens);
        let marker = attributes.remove(attributes.iter().position(|a| a.is(marker))?);
        let length = match rest {
            [TokenTree::Ident(word), TokenTree::Group(scope), ..]
                if word == "pub" && scope.delimiter() == Delimiter::Parenthesis =>
            {
                2
            }
            [TokenTree::Ident(word), ..] if word == "pub" => 1,
            _ => 0,
        };
        let header = Self {
            attributes,
            visibility: rest[..length].iter().cloned().collect(),
        };
        let input = Cursor::new(rest[length..].iter().cloned().collect(), marker.span());
        Some((header, marker, input))
    }

    pub fn has(&self, name: &str) -> bool {
        self.attributes.iter().any(|attribute| attribute.is(name))
    }

    /// The attributes that pass `keep`.
    pub fn attribute_tokens(&self, keep: fn(&Attribute) -> bool) -> TokenStream {
        let kept = self.attributes.iter().filter(|attribute| keep(attribute));
        kept.map(Attribute::tokens).collect()
    }

    /// The item without its marker, for when that is misplaced.
    pub fn with_rest(&self, rest: &Cursor) -> Vec<TokenTree> {
        let mut tokens = self.attribute_tokens(|_| true);
        tokens.extend(self.visibility.clone());
        tokens.into_iter().chain(rest.rest().to_vec()).collect()
    }
}
