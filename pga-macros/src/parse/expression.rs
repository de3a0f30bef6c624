//! The expression language of formulas: a subset of Rust, with Rust's precedence.

use proc_macro2::{Ident, Span};
use syn::parse::{Parse, ParseStream};
use syn::{Lit, LitInt, Token, parenthesized, token};

/// An expression, and the token to blame for an error in it.
#[derive(Clone)]
pub struct Expression {
    pub syntax: Syntax,
    pub span: Span,
}

#[derive(Clone)]
pub enum Syntax {
    Number(f64),
    Name(String),
    /// An operator or a method, by its name in the catalog. The receiver is the first operand.
    Apply(String, Vec<Expression>),
    /// `x.grade::<K>()`
    Grade(Box<Expression>, u32),
}

impl Parse for Expression {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        binary(input, 0)
    }
}

impl Expression {
    fn apply(name: &str, operands: Vec<Self>, span: Span) -> Self {
        Self {
            syntax: Syntax::Apply(name.to_owned(), operands),
            span,
        }
    }
}

/// Each infix operator with its operation and its precedence.
const INFIX: [(&str, &str, u8); 8] = [
    ("*", "mul", 6),
    ("/", "div", 6),
    ("+", "add", 5),
    ("-", "sub", 5),
    (">>", "sandwich", 4),
    ("&", "join", 3),
    ("^", "meet", 2),
    ("|", "inner", 1),
];

/// Parses operators that bind more tightly than `floor`.
fn binary(input: ParseStream, floor: u8) -> syn::Result<Expression> {
    let mut left = prefixed(input)?;
    loop {
        let symbol = peek_symbol(input);
        let found = INFIX
            .iter()
            .find(|(known, _, precedence)| *known == symbol && *precedence > floor);
        let Some(&(_, name, precedence)) = found else {
            return Ok(left);
        };
        let span = input.span();
        for _ in symbol.chars() {
            input.parse::<proc_macro2::Punct>()?;
        }
        left = Expression::apply(name, vec![left, binary(input, precedence)?], span);
    }
}

fn peek_symbol(input: ParseStream) -> String {
    if input.peek(Token![>>]) {
        return ">>".to_owned();
    }
    input
        .cursor()
        .punct()
        .map(|(punct, _)| punct.to_string())
        .unwrap_or_default()
}

fn prefixed(input: ParseStream) -> syn::Result<Expression> {
    let span = input.span();
    let name = if input.parse::<Option<Token![-]>>()?.is_some() {
        "neg"
    } else if input.parse::<Option<Token![!]>>()?.is_some() {
        "dual"
    } else {
        return with_methods(atom(input)?, input);
    };
    Ok(Expression::apply(name, vec![prefixed(input)?], span))
}

fn with_methods(mut receiver: Expression, input: ParseStream) -> syn::Result<Expression> {
    while input.parse::<Option<Token![.]>>()?.is_some() {
        let method: Ident = input.parse()?;
        let span = method.span();
        let arguments;
        receiver = if method == "grade" {
            input.parse::<Token![::]>()?;
            input.parse::<Token![<]>()?;
            let grade = input.parse::<LitInt>()?.base10_parse()?;
            input.parse::<Token![>]>()?;
            parenthesized!(arguments in input);
            arguments.parse::<syn::parse::Nothing>()?;
            Expression {
                syntax: Syntax::Grade(Box::new(receiver), grade),
                span,
            }
        } else {
            parenthesized!(arguments in input);
            let mut operands = vec![receiver];
            operands.extend(arguments.parse_terminated(Expression::parse, Token![,])?);
            Expression::apply(&method.to_string(), operands, span)
        };
    }
    Ok(receiver)
}

fn atom(input: ParseStream) -> syn::Result<Expression> {
    let span = input.span();
    if input.peek(token::Paren) {
        let inner;
        parenthesized!(inner in input);
        return inner.parse();
    }
    let syntax = if input.peek(Lit) {
        match input.parse()? {
            Lit::Int(number) => Syntax::Number(number.base10_parse()?),
            Lit::Float(number) => Syntax::Number(number.base10_parse()?),
            _ => {
                return Err(syn::Error::new(
                    span,
                    "only numbers are literals in a formula",
                ));
            }
        }
    } else {
        Syntax::Name(input.parse::<Ident>()?.to_string())
    };
    Ok(Expression { syntax, span })
}
