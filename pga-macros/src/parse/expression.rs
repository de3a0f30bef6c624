//! The expression language of formulas: a subset of Rust, with Rust's precedence.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

use super::cursor::{Cursor, parenthesized, plain};
use super::is_punct;
use super::number::{cast, number, whole_number};
use super::statement::{self, Statement, is_scalar_name};

/// The most operations that may be stacked on one another in one expression.
const MAX_HEIGHT: usize = 256;

/// The scalars whose division is not that of a formula.
const INTEGERS: [&str; 6] = ["i8", "i16", "i32", "i64", "i128", "isize"];

/// An expression, and the token to blame for an error in it.
pub struct Expression {
    pub syntax: Syntax,
    pub span: Span,
    height: usize,
}

pub enum Syntax {
    Number(f64),
    Integer(i128),
    Name(Ident),
    /// An operator or a method, by its name in the catalog. The receiver is the first operand.
    Apply(String, Vec<Expression>),
    /// `x.grade::<K>()`
    Grade(Box<Expression>, u32),
    /// `x.e12`
    Field(Box<Expression>, String),
    /// `x.0` or `x[0]`
    Entry(Box<Expression>, Brackets, usize),
    /// `Line::E12` or `crate::GRAVITY`
    Constant(Path),
    /// `COUNT as f64`
    Cast(TokenStream),
    /// `T::from_i32(...)` and its like. Their argument may be Rust that only the compiler reads.
    Convert(Ident, String, TokenStream, syn::Result<Vec<Expression>>),
    /// `Point::new(x, y, z)`, or `other_formula(x)`
    Call(Option<Ident>, String, Vec<Expression>),
    List(Brackets, Vec<Expression>),
    /// `Plane { e0: x, ..base }`. With no name it has the type of its base.
    Struct(
        Option<Ident>,
        Vec<(Ident, Expression)>,
        Option<Box<Expression>>,
    ),
    Block(Vec<Statement>, Box<Expression>),
}

pub struct Path {
    pub words: Vec<Ident>,
    pub tokens: TokenStream,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Brackets {
    Tuple,
    Array,
}

impl Expression {
    /// Parses one of the catalog's own formulas.
    pub fn built_in(text: &str) -> Self {
        let tokens: TokenStream = text.parse().expect("the catalog's formulas are tokens");
        expression(&mut Cursor::new(tokens, Span::call_site()))
            .expect("the catalog's formulas are valid")
    }

    /// Refuses a tree so tall that walking it could overflow the stack.
    pub(super) fn new(syntax: Syntax, span: Span) -> syn::Result<Self> {
        let mut children: Vec<&Self> = Vec::new();
        match &syntax {
            Syntax::Number(_) | Syntax::Integer(_) | Syntax::Name(_) => {}
            Syntax::Constant(_) | Syntax::Cast(_) => {}
            Syntax::Convert(.., arguments) => children.extend(arguments.iter().flatten()),
            Syntax::Grade(operand, _) | Syntax::Field(operand, _) | Syntax::Entry(operand, ..) => {
                children.push(operand);
            }
            Syntax::Apply(_, list) | Syntax::Call(_, _, list) | Syntax::List(_, list) => {
                children.extend(list);
            }
            Syntax::Struct(_, fields, base) => {
                children.extend(fields.iter().map(|field| &field.1).chain(base.as_deref()));
            }
            Syntax::Block(statements, last) => {
                children.extend(statements.iter().map(|statement| &statement.value));
                children.push(last);
            }
        }
        let height = children.iter().map(|child| child.height + 1).max();
        let height = height.unwrap_or(0);
        if height > MAX_HEIGHT {
            let message = format!(
                "an expression chains at most {MAX_HEIGHT} operations; name a part of it with `let`"
            );
            return Err(syn::Error::new(span, message));
        }
        Ok(Self {
            syntax,
            span,
            height,
        })
    }
}

/// Each infix operator with its operation and its precedence.
pub const INFIX: [(&str, &str, u8); 8] = [
    ("*", "mul", 6),
    ("/", "div", 6),
    ("+", "add", 5),
    ("-", "sub", 5),
    (">>", "sandwich", 4),
    ("&", "join", 3),
    ("^", "meet", 2),
    ("|", "inner", 1),
];

pub fn expression(input: &mut Cursor) -> syn::Result<Expression> {
    binary(input, 0)
}

/// Parses operators that bind more tightly than `floor`.
fn binary(input: &mut Cursor, floor: u8) -> syn::Result<Expression> {
    let mut left = prefixed(input)?;
    loop {
        let found = INFIX
            .iter()
            .find(|(symbol, _, precedence)| *precedence > floor && input.is_at(symbol));
        let Some(&(symbol, name, precedence)) = found else {
            return Ok(left);
        };
        if input.is_at("&&") || input.is_at("||") || input.is_at(&format!("{symbol}=")) {
            return Ok(left);
        }
        let span = input.span();
        input.skip(symbol.len());
        let operands = vec![left, binary(input, precedence)?];
        left = Expression::new(Syntax::Apply(name.to_owned(), operands), span)?;
    }
}

fn prefixed(input: &mut Cursor) -> syn::Result<Expression> {
    if let Some(cast) = cast(input) {
        return cast;
    }
    let mut prefixes = Vec::new();
    loop {
        let span = input.span();
        if input.take_symbol("-") {
            prefixes.push(("neg", span));
        } else if input.take_symbol("!") {
            prefixes.push(("dual", span));
        } else {
            break;
        }
    }
    let mut operand = postfixed(atom(input)?, input)?;
    while let Some((name, span)) = prefixes.pop() {
        operand = Expression::new(Syntax::Apply(name.to_owned(), vec![operand]), span)?;
    }
    Ok(operand)
}

fn postfixed(mut receiver: Expression, input: &mut Cursor) -> syn::Result<Expression> {
    loop {
        if let Some(brackets) = input.take_group(Delimiter::Bracket) {
            let index = whole_number(brackets.stream(), brackets.span(), "an index")?;
            let syntax = Syntax::Entry(Box::new(receiver), Brackets::Array, index as usize);
            receiver = Expression::new(syntax, brackets.span())?;
        } else if input.is_at("..") || !input.take_symbol(".") {
            return Ok(receiver);
        } else if let Some(name) = input.take_name() {
            receiver = Expression::new(member(receiver, &name, input)?, name.span())?;
        } else {
            // `x.0.1` reaches a macro as `x`, `.` and the float `0.1`.
            let text = input.rest().first().map(ToString::to_string);
            for digits in text.unwrap_or_default().split('.') {
                let index = digits.parse().map_err(|_| input.unexpected())?;
                let syntax = Syntax::Entry(Box::new(receiver), Brackets::Tuple, index);
                receiver = Expression::new(syntax, input.span())?;
            }
            input.skip(1);
        }
    }
}

/// A field or a method call, after its name.
fn member(receiver: Expression, name: &Ident, input: &mut Cursor) -> syn::Result<Syntax> {
    let generics = turbofish(input);
    let Some(parentheses) = input.take_group(Delimiter::Parenthesis) else {
        return Ok(Syntax::Field(Box::new(receiver), plain(name)));
    };
    let on_name = |message: String| Err(syn::Error::new(name.span(), message));
    match (name == "grade", generics) {
        (true, Some(grade)) if parentheses.stream().is_empty() => {
            let grade = whole_number(grade, name.span(), "a grade")?;
            Ok(Syntax::Grade(Box::new(receiver), grade))
        }
        (true, _) => on_name("select a grade as in `x.grade::<2>()`".to_owned()),
        (false, Some(_)) => on_name(format!("`{name}` takes no `::<...>`; remove it")),
        (false, None) => {
            let mut operands = vec![receiver];
            operands.extend(list(&parentheses)?.0);
            Ok(Syntax::Apply(plain(name), operands))
        }
    }
}

/// What is inside a `::<...>`, if one comes next.
fn turbofish(input: &mut Cursor) -> Option<TokenStream> {
    if !input.is_at("::") || !is_punct(input.rest().get(2)?, '<') {
        return None;
    }
    input.skip(3);
    let inside = input.take_until(|token| is_punct(token, '>'));
    input.take_symbol(">");
    Some(inside.into_iter().collect())
}

/// The entries of a list, and whether it has a comma.
fn list(group: &Group) -> syn::Result<(Vec<Expression>, bool)> {
    let mut input = Cursor::inside(group);
    let (mut entries, mut has_comma) = (Vec::new(), false);
    while !input.is_empty() {
        entries.push(expression(&mut input)?);
        if input.is_at(";") {
            return Err(input.error("write out each entry of an array in a formula"));
        }
        has_comma |= input.end_entry()?;
    }
    Ok((entries, has_comma))
}

fn atom(input: &mut Cursor) -> syn::Result<Expression> {
    let span = input.span();
    let syntax = match input.rest().first().cloned() {
        Some(TokenTree::Group(group)) => {
            input.skip(1);
            if group.delimiter() == Delimiter::Brace {
                return statement::block(&group);
            }
            match (group.delimiter(), list(&group)?) {
                (Delimiter::Bracket, (entries, _)) => Syntax::List(Brackets::Array, entries),
                (_, (mut entries, false)) if entries.len() == 1 => return Ok(entries.remove(0)),
                (_, (entries, _)) => Syntax::List(Brackets::Tuple, entries),
            }
        }
        Some(TokenTree::Literal(literal)) => {
            input.skip(1);
            number(literal)?
        }
        _ if input.is_at("&") || input.is_at("*") => {
            return Err(input.error("a formula takes everything by value; remove this"));
        }
        _ if input.is_at("|") => {
            return Err(input.error("a formula has no closures; call another `#[formula]`"));
        }
        _ => return path(input),
    };
    Expression::new(syntax, span)
}

/// A name or a path, with the arguments or fields that follow it.
fn path(input: &mut Cursor) -> syn::Result<Expression> {
    let (start, mut words) = (input.position(), Vec::new());
    let is_absolute = input.take_symbol("::");
    let name = loop {
        let name = input.take_name();
        let name = name.ok_or_else(|| input.error("expected a name, a number or `(`"))?;
        check_keyword(&name)?;
        let scalar = turbofish(input).map(|arguments| arguments.to_string());
        if scalar.is_some_and(|scalar| INTEGERS.contains(&scalar.as_str())) {
            return Err(statement::other_scalar(&name));
        }
        words.push(name.clone());
        if !input.take_symbol("::") {
            break name;
        }
    };
    if input.is_at("!") && !input.is_at("!=") {
        let message = "a formula cannot call a macro; do this in ordinary code";
        return Err(syn::Error::new(name.span(), message));
    }
    let tokens = input.since(start);
    let owner = || match &words[usize::from(words.len() > 1 && words[0] == "self")..] {
        [_] if !is_absolute => Ok(None),
        [owner, _] if !is_absolute => Ok(Some(owner.clone())),
        _ => Err(syn::Error::new(
            words[0].span(),
            "a formula sees only its own module; name the type without a path",
        )),
    };
    let syntax = if let Some(arguments) = input.take_group(Delimiter::Parenthesis) {
        let (owner, parsed) = (owner()?, list(&arguments).map(|list| list.0));
        let is_conversion = ["from", "from_i32", "from_f64"].iter().any(|f| name == f);
        match owner {
            Some(owner) if is_conversion && is_scalar_name(&plain(&owner)) => Syntax::Convert(
                owner,
                plain(&name),
                parenthesized(arguments.stream()),
                parsed,
            ),
            _ => Syntax::Call(owner, plain(&name), parsed?),
        }
    } else if matches!(owner(), Ok(None))
        && let Some(braces) = input.take_group(Delimiter::Brace)
    {
        struct_literal(name.clone(), &braces)?
    } else if words.len() > 1 || is_absolute {
        Syntax::Constant(Path { words, tokens })
    } else {
        Syntax::Name(name.clone())
    };
    Expression::new(syntax, name.span())
}

fn check_keyword(word: &Ident) -> syn::Result<()> {
    let message = match word.to_string().as_str() {
        "if" | "match" => "a formula cannot branch; choose between formulas in ordinary code",
        "for" | "while" | "loop" | "break" | "continue" => {
            "a formula cannot loop; call it from a loop in ordinary code"
        }
        "fn" | "struct" | "enum" | "use" | "const" | "static" | "type" | "impl" | "mod" => {
            "a formula holds no items; name a value with `let`"
        }
        "true" | "false" => "only numbers are literals in a formula",
        "unsafe" | "async" | "move" | "return" => {
            "a formula is `let` statements and a last expression; remove this keyword"
        }
        _ => return Ok(()),
    };
    Err(syn::Error::new(word.span(), message))
}

fn struct_literal(name: Ident, braces: &Group) -> syn::Result<Syntax> {
    let mut input = Cursor::inside(braces);
    let (mut fields, mut base) = (Vec::new(), None);
    while !input.is_empty() {
        if input.take_symbol("..") {
            base = Some(Box::new(expression(&mut input)?));
        } else {
            let field = input.take_name();
            let field = field.ok_or_else(|| input.error("expected the name of a field"))?;
            let value = if input.take_symbol(":") {
                expression(&mut input)?
            } else {
                Expression::new(Syntax::Name(field.clone()), field.span())?
            };
            fields.push((field, value));
        }
        input.end_entry()?;
    }
    Ok(Syntax::Struct(Some(name), fields, base))
}
