//! The notation of the catalog's own formulas, which every build reads, with or without syn's tree.

use proc_macro2::{Delimiter, TokenTree};

use crate::parse::is_punct;

/// Each infix operator with its operation, the loosest first, as in Rust.
const INFIX: [&[(char, &str)]; 4] = [
    &[('|', "inner")],
    &[('^', "meet")],
    &[('+', "add"), ('-', "sub")],
    &[('*', "mul")],
];

pub enum Notation {
    Number(f64),
    Name(String),
    /// An operator or a method, by its name in the catalog. The receiver is the first operand.
    Apply(String, Vec<Notation>),
    /// `x.grade::<K>()`
    Grade(Box<Notation>, u32),
}

impl Notation {
    pub fn new(text: &str) -> Self {
        let tokens: proc_macro2::TokenStream = text.parse().unwrap_or_default();
        Self::of(&Vec::from_iter(tokens)).expect("the catalog's formulas are valid")
    }

    fn of(tokens: &[TokenTree]) -> Option<Self> {
        let apply = |name: &str, operands: &[&[TokenTree]]| {
            let operands = operands.iter().filter(|tokens| !tokens.is_empty());
            let operands = operands
                .map(|tokens| Self::of(tokens))
                .collect::<Option<_>>()?;
            Some(Self::Apply(name.to_owned(), operands))
        };
        for operators in INFIX {
            for at in (1..tokens.len()).rev() {
                let found = operators.iter().find(|o| is_punct(&tokens[at], o.0));
                if let (Some((_, name)), false) =
                    (found, matches!(tokens[at - 1], TokenTree::Punct(_)))
                {
                    return apply(name, &[&tokens[..at], &tokens[at + 1..]]);
                }
            }
        }
        match tokens {
            [minus, rest @ ..] if is_punct(minus, '-') => apply("neg", &[rest]),
            [TokenTree::Ident(name)] => Some(Self::Name(name.to_string())),
            [TokenTree::Literal(number)] => number.to_string().parse().ok().map(Self::Number),
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => {
                Self::of(&Vec::from_iter(group.stream()))
            }
            [
                receiver @ ..,
                _,
                TokenTree::Ident(name),
                TokenTree::Group(argument),
            ] => apply(
                &name.to_string(),
                &[receiver, &Vec::from_iter(argument.stream())],
            ),
            [whole @ .., _, _, _, _, _, TokenTree::Literal(grade), _, _] => Some(Self::Grade(
                Box::new(Self::of(whole)?),
                grade.to_string().parse().ok()?,
            )),
            _ => None,
        }
    }
}
