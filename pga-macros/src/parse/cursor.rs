//! A position in a list of tokens.

use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};

use super::{is_punct, is_word};

pub struct Cursor {
    tokens: Vec<TokenTree>,
    position: usize,
    /// What to blame when the tokens run out.
    end: Span,
}

impl Cursor {
    pub fn new(tokens: TokenStream, end: Span) -> Self {
        let mut visible = Vec::new();
        make_visible(tokens, &mut visible);
        Self {
            tokens: visible,
            position: 0,
            end,
        }
    }

    pub fn inside(group: &Group) -> Self {
        Self::new(group.stream(), group.span_close())
    }

    pub fn rest(&self) -> &[TokenTree] {
        &self.tokens[self.position..]
    }

    pub fn is_empty(&self) -> bool {
        self.rest().is_empty()
    }

    pub fn span(&self) -> Span {
        self.rest().first().map_or(self.end, TokenTree::span)
    }

    pub fn skip(&mut self, count: usize) {
        self.position += count;
    }

    /// An error on the next token.
    pub fn error(&self, message: &str) -> syn::Error {
        syn::Error::new(self.span(), message)
    }

    /// Whether an operator that starts with `symbol` comes next.
    pub fn is_at(&self, symbol: &str) -> bool {
        let rest = self.rest();
        symbol.len() <= rest.len()
            && symbol.chars().enumerate().all(|(index, letter)| {
                matches!(&rest[index], TokenTree::Punct(punct) if punct.as_char() == letter
                    && (index + 1 == symbol.len() || punct.spacing() == Spacing::Joint))
            })
    }

    pub fn take_symbol(&mut self, symbol: &str) -> bool {
        let found = self.is_at(symbol);
        self.position += if found { symbol.len() } else { 0 };
        found
    }

    pub fn take_keyword(&mut self, keyword: &str) -> bool {
        let found = self.rest().first().is_some_and(|t| is_word(t, keyword));
        self.position += usize::from(found);
        found
    }

    pub fn take_name(&mut self) -> Option<Ident> {
        let Some(TokenTree::Ident(name)) = self.rest().first().cloned() else {
            return None;
        };
        self.position += 1;
        Some(name)
    }

    pub fn take_group(&mut self, delimiter: Delimiter) -> Option<Group> {
        let group = match self.rest().first() {
            Some(TokenTree::Group(group)) if group.delimiter() == delimiter => group.clone(),
            _ => return None,
        };
        self.position += 1;
        Some(group)
    }

    /// The tokens before the first that `stops`, outside any `<...>`.
    pub fn take_until(&mut self, stops: fn(&TokenTree) -> bool) -> Vec<TokenTree> {
        let (mut taken, mut angles) = (Vec::new(), 0usize);
        while let Some(token) = self.rest().first().cloned() {
            if angles == 0 && stops(&token) {
                break;
            }
            if is_punct(&token, '<') {
                angles += 1;
            } else if is_punct(&token, '>') {
                angles = angles.saturating_sub(1);
            }
            taken.push(token);
            self.position += 1;
        }
        taken
    }
}

/// Opens the invisible groups of `macro_rules!`, with parentheses where they hold an expression.
pub fn make_visible(tokens: TokenStream, visible: &mut Vec<TokenTree>) {
    for token in tokens {
        let group = match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => group,
            other => {
                visible.push(other);
                continue;
            }
        };
        let mut inner = Vec::new();
        make_visible(group.stream(), &mut inner);
        let is_statement = matches!(inner.first(), Some(TokenTree::Ident(word)) if word == "let");
        let is_path = inner
            .iter()
            .all(|token| matches!(token, TokenTree::Ident(_)) || is_punct(token, ':'));
        if inner.len() == 1 || is_statement || is_path {
            visible.append(&mut inner);
        } else {
            let mut parentheses = Group::new(Delimiter::Parenthesis, group.stream());
            parentheses.set_span(group.span());
            visible.push(parentheses.into());
        }
    }
}

/// The same at every depth, since the compiler ignores the invisible groups that a macro returns.
pub fn parenthesized(tokens: TokenStream) -> TokenStream {
    let mut visible = Vec::new();
    make_visible(tokens, &mut visible);
    for token in &mut visible {
        if let TokenTree::Group(group) = token {
            let span = group.span();
            *group = Group::new(group.delimiter(), parenthesized(group.stream()));
            group.set_span(span);
        }
    }
    visible.into_iter().collect()
}

/// An identifier without its `r#`.
pub fn plain(name: &Ident) -> String {
    name.to_string().trim_start_matches("r#").to_owned()
}
