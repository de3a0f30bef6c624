//! The limits on a formula's tokens. They are checked before syn, which recurses on them.

use proc_macro2::{Delimiter, Ident, Spacing, Span, TokenTree};

use super::is_word;

const MAX_TOKENS: usize = 10_000;
/// The deepest that brackets may nest.
pub const MAX_NESTING: usize = 32;
/// The most operations that may be stacked on one another in one expression.
pub const MAX_HEIGHT: usize = 256;

/// Tokens give only a bound on the height of a tree, so that bound has room to spare.
const MAX_LOAD: usize = 4 * MAX_HEIGHT + PREFIX;
/// An infix operator makes syn loop, and the others make it recurse, with a small or a large frame.
const LINK: usize = 1;
const PREFIX: usize = 4;
const CONSTRUCT: usize = 16;

/// The keywords that another expression or type follows.
const OPENERS: &str = "if match while for let return break yield become box fn dyn impl";
/// The other keywords that are no operand.
const JOINERS: &str = "as in else mut ref const raw move async unsafe static where";

pub fn too_tall(span: Span) -> syn::Error {
    let message = format!(
        "an expression chains at most {MAX_HEIGHT} operations; name a part of it with `let`"
    );
    syn::Error::new(span, message)
}

/// Checks the tokens of the item `name`.
pub fn check(tokens: &[TokenTree], name: &Ident) -> syn::Result<()> {
    load(tokens, 1, &mut 0, name).map(drop)
}

/// A bound on the stack that the tokens can take.
fn load(tokens: &[TokenTree], depth: usize, count: &mut usize, name: &Ident) -> syn::Result<usize> {
    let (mut chain, mut most) = (Chain::default(), 0);
    for (index, token) in tokens.iter().enumerate() {
        *count += 1;
        if *count > MAX_TOKENS {
            let message = format!("a formula has at most {MAX_TOKENS} tokens; split this one");
            return Err(syn::Error::new(name.span(), message));
        }
        if let TokenTree::Group(group) = token {
            if depth == MAX_NESTING {
                let message = format!(
                    "brackets in a formula nest at most {MAX_NESTING} deep; name a part with `let`"
                );
                return Err(syn::Error::new(group.span_open(), message));
            }
            let inside = load(&Vec::from_iter(group.stream()), depth + 1, count, name)?;
            chain.inside = chain.inside.max(inside);
        }
        chain.push(token, tokens[..index].last());
        most = most.max(chain.loose + chain.longest_run + chain.inside);
        if most > MAX_LOAD {
            return Err(too_tall(token.span()));
        }
    }
    Ok(most)
}

/// One statement, or one entry of a list, as far as it is read.
#[derive(Default)]
struct Chain {
    /// The load of what holds all that follows: sums, closures, assignments and the like.
    loose: usize,
    /// The load of the factors, calls and signs since then, and the most that it has been.
    run: usize,
    longest_run: usize,
    /// The greatest load in any brackets.
    inside: usize,
    /// `loose` before the latest `if`, since an `else` does not nest in the condition.
    before_if: usize,
    open_angles: usize,
    is_in_pipes: bool,
    follows_operand: bool,
}

impl Chain {
    fn push(&mut self, token: &TokenTree, previous: Option<&TokenTree>) {
        let follows_operand = std::mem::replace(&mut self.follows_operand, true);
        match token {
            TokenTree::Literal(_) => {}
            TokenTree::Group(_) => self.lengthen(LINK),
            TokenTree::Ident(word) => self.push_word(&word.to_string(), previous),
            TokenTree::Punct(punct) => {
                let symbol = punct.as_char();
                let continues = matches!(previous, Some(TokenTree::Punct(first))
                    if first.spacing() == Spacing::Joint && self.run == 0
                        && (symbol == '=' || symbol == first.as_char() && "&|".contains(symbol)));
                self.follows_operand = symbol == '?';
                if !continues || self.is_in_pipes {
                    self.push_symbol(symbol, follows_operand);
                }
            }
        }
    }

    fn push_word(&mut self, word: &str, previous: Option<&TokenTree>) {
        let is_in = |list: &str| list.split(' ').any(|keyword| keyword == word);
        let follows_block =
            matches!(previous, Some(TokenTree::Group(g)) if g.delimiter() == Delimiter::Brace);
        if follows_block && !is_in("as in else") {
            *self = Self::default();
        }
        self.follows_operand = !is_in(OPENERS) && !is_in(JOINERS);
        match word {
            "if" if previous.is_some_and(|token| is_word(token, "else")) => {
                self.before_if += LINK;
                self.loose = self.before_if + CONSTRUCT;
            }
            _ if is_in(OPENERS) => {
                if word == "if" {
                    self.before_if = self.loose + self.run;
                }
                self.enclose();
            }
            _ if is_in(JOINERS) => self.lengthen(LINK),
            _ => {}
        }
    }

    fn push_symbol(&mut self, symbol: char, follows_operand: bool) {
        match symbol {
            ';' => *self = Self::default(),
            ',' if self.open_angles == 0 && !self.is_in_pipes => *self = Self::default(),
            ',' => {}
            '|' if self.is_in_pipes => self.is_in_pipes = false,
            '|' if !follows_operand => {
                self.is_in_pipes = true;
                self.enclose();
            }
            '<' => {
                self.open_angles += 1;
                self.enclose();
            }
            '>' if self.open_angles > 0 => {
                self.open_angles -= 1;
                self.loose = self.loose.saturating_sub(CONSTRUCT);
            }
            '.' if follows_operand => self.lengthen(LINK),
            '=' | '.' | '#' | '@' | '\'' => self.enclose(),
            '-' | '!' | '*' | '&' if !follows_operand => self.lengthen(PREFIX),
            '*' | '/' | '%' | '?' | ':' => self.lengthen(LINK),
            _ => (self.loose, self.run) = (self.loose + LINK, 0),
        }
    }

    fn lengthen(&mut self, load: usize) {
        self.run += load;
        self.longest_run = self.longest_run.max(self.run);
    }

    /// Notes a construct that holds the rest of the expression.
    fn enclose(&mut self) {
        self.loose += std::mem::take(&mut self.run) + CONSTRUCT;
    }
}
