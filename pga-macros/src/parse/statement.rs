//! Blocks, patterns and types in formulas.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenTree};

use super::cursor::{Cursor, plain};
use super::expression::{Brackets, Expression, INFIX, Syntax, expression};
use super::is_punct;
use super::number::whole_number;

pub struct Statement {
    pub target: Target,
    pub value: Expression,
}

pub enum Target {
    Let(Pattern, Option<WrittenType>),
    /// An existing variable, which keeps its type.
    Assign(Ident),
}

pub enum Pattern {
    Name(Ident),
    Ignore,
    List(Brackets, Vec<Pattern>, Span),
    /// `Plane { e0, e1: x, .. }`
    Struct(Ident, Vec<(Ident, Pattern)>),
}

/// A type as the user wrote it.
pub enum WrittenType {
    /// With the scalar that it is or that it has in `<...>`, if it names one.
    Named(Ident, Option<String>),
    Tuple(Vec<WrittenType>, Span),
    Array(Box<WrittenType>, usize, Span),
}

impl WrittenType {
    pub fn span(&self) -> Span {
        match self {
            Self::Named(name, _) => name.span(),
            Self::Tuple(_, span) | Self::Array(_, _, span) => *span,
        }
    }

    pub fn mentions_t(&self) -> bool {
        match self {
            Self::Named(_, scalar) => scalar.as_deref() == Some("T"),
            Self::Tuple(entries, _) => entries.iter().any(Self::mentions_t),
            Self::Array(entry, ..) => entry.mentions_t(),
        }
    }
}

pub fn block(braces: &Group) -> syn::Result<Expression> {
    let mut input = Cursor::inside(braces);
    let mut statements = Vec::new();
    loop {
        while input.take_symbol(";") {}
        if input.is_empty() {
            return Err(input.error("a formula's block ends with its value, and no `;` after it"));
        }
        if input.is_at("#") {
            return Err(input.error("put attributes on the formula, not inside it"));
        }
        if input.take_keyword("let") {
            statements.push(binding(&mut input)?);
        } else {
            let first = expression(&mut input)?;
            if input.is_empty() {
                return Expression::new(Syntax::Block(statements, Box::new(first)), braces.span());
            }
            statements.push(assignment(first, &mut input)?);
        }
        if !input.take_symbol(";") {
            return Err(input.unexpected());
        }
    }
}

fn binding(input: &mut Cursor) -> syn::Result<Statement> {
    let pattern = pattern(input)?;
    let written = input.take_symbol(":").then(|| written_type(input));
    let target = Target::Let(pattern, written.transpose()?);
    if !input.take_symbol("=") {
        return Err(input.error("give the value here, as in `let x = a * b;`"));
    }
    let value = expression(input)?;
    Ok(Statement { target, value })
}

/// The rest of `x = ...`, `x *= ...` or `x.e1 = ...`, after `place`.
fn assignment(place: Expression, input: &mut Cursor) -> syn::Result<Statement> {
    let span = input.span();
    if input.is_at(";") {
        return Err(input.error("this `;` throws the value away; remove it, or use `let`"));
    }
    let operator = INFIX
        .iter()
        .find(|(symbol, ..)| input.take_symbol(&format!("{symbol}=")));
    if operator.is_none() && (input.is_at("==") || !input.take_symbol("=")) {
        return Err(input.unexpected());
    }
    let (variable, field) = match &place.syntax {
        Syntax::Field(owner, field) => (&**owner, Some(Ident::new(field, place.span))),
        _ => (&place, None),
    };
    let Syntax::Name(name) = &variable.syntax else {
        let message = "a formula assigns only to a variable or to one of its fields";
        return Err(syn::Error::new(span, message));
    };
    let target = Target::Assign(name.clone());
    let base = Expression::new(Syntax::Name(name.clone()), variable.span)?;
    let mut value = expression(input)?;
    if let Some(&(_, operation, _)) = operator {
        // The right side comes first, and may itself assign to the variable.
        let right = Ident::new(&format!("{}_", plain(name)), span);
        let operands = vec![place, Expression::new(Syntax::Name(right.clone()), span)?];
        let result = Expression::new(Syntax::Apply(operation.into(), operands), span)?;
        let target = Target::Let(Pattern::Name(right), None);
        let block = Syntax::Block(vec![Statement { target, value }], Box::new(result));
        value = Expression::new(block, span)?;
    }
    if let Some(field) = field {
        let update = Syntax::Struct(None, vec![(field, value)], Some(Box::new(base)));
        value = Expression::new(update, span)?;
    }
    Ok(Statement { target, value })
}

pub fn pattern(input: &mut Cursor) -> syn::Result<Pattern> {
    for (delimiter, brackets) in [
        (Delimiter::Parenthesis, Brackets::Tuple),
        (Delimiter::Bracket, Brackets::Array),
    ] {
        let Some(group) = input.take_group(delimiter) else {
            continue;
        };
        let mut inside = Cursor::inside(&group);
        let (mut entries, mut is_list) = (Vec::new(), brackets == Brackets::Array);
        while !inside.is_empty() {
            entries.push(pattern(&mut inside)?);
            is_list |= inside.end_entry()?;
        }
        return Ok(if entries.len() == 1 && !is_list {
            entries.remove(0)
        } else {
            Pattern::List(brackets, entries, group.span())
        });
    }
    input.take_keyword("mut");
    let unsupported =
        input.error("a pattern in a formula is a name, `_`, or a tuple, array or struct of them");
    match input.take_name() {
        Some(name) if name == "_" => Ok(Pattern::Ignore),
        Some(name) if name != "ref" && name != "self" => match input.take_group(Delimiter::Brace) {
            Some(braces) => struct_pattern(name, &braces),
            None => Ok(Pattern::Name(name)),
        },
        _ => Err(unsupported),
    }
}

fn struct_pattern(name: Ident, braces: &Group) -> syn::Result<Pattern> {
    let mut input = Cursor::inside(braces);
    let mut fields = Vec::new();
    while !input.is_empty() && !input.take_symbol("..") {
        input.take_keyword("mut");
        let field = input.take_name();
        let field = field.ok_or_else(|| input.error("expected the name of a field"))?;
        let inner = if input.take_symbol(":") {
            pattern(&mut input)?
        } else {
            Pattern::Name(field.clone())
        };
        fields.push((field, inner));
        input.end_entry()?;
    }
    Ok(Pattern::Struct(name, fields))
}

pub fn written_type(input: &mut Cursor) -> syn::Result<WrittenType> {
    if let Some(group) = input.take_group(Delimiter::Parenthesis) {
        let mut inside = Cursor::inside(&group);
        let (mut entries, mut has_comma) = (Vec::new(), false);
        while !inside.is_empty() {
            entries.push(written_type(&mut inside)?);
            has_comma |= inside.end_entry()?;
        }
        return Ok(if entries.len() == 1 && !has_comma {
            entries.remove(0)
        } else {
            WrittenType::Tuple(entries, group.span())
        });
    }
    if let Some(group) = input.take_group(Delimiter::Bracket) {
        let mut inside = Cursor::inside(&group);
        let entry = written_type(&mut inside)?;
        inside.take_symbol(";");
        let length = inside.rest().iter().cloned().collect();
        let length = whole_number(length, group.span(), "the length of an array")? as usize;
        return Ok(WrittenType::Array(Box::new(entry), length, group.span()));
    }
    if input.is_at("&") {
        return Err(input.error("a formula takes everything by value; remove this `&`"));
    }
    if input.take_keyword("self") {
        input.take_symbol("::");
    }
    let unsupported = input.error(
        "a type in a formula is `T`, a type of this module named without a path, \
         or a tuple or array of them",
    );
    let name = input
        .take_name()
        .filter(|name| name != "impl" && name != "dyn");
    let Some(name) = name.filter(|_| !input.is_at("::")) else {
        return Err(unsupported);
    };
    let mut scalar = Some(plain(&name)).filter(|name| is_scalar_name(name));
    if input.take_symbol("<") {
        scalar = match &input.take_until(|token| is_punct(token, '>'))[..] {
            [TokenTree::Ident(word)] if is_scalar_name(&plain(word)) || word == "_" => {
                Some(plain(word))
            }
            _ => return Err(other_scalar(&name)),
        };
        input.take_symbol(">");
    }
    Ok(WrittenType::Named(name, scalar))
}

/// The error for a `<...>` after `name` that is not the formula's scalar.
pub fn other_scalar(name: &Ident) -> syn::Error {
    let message = format!(
        "a formula is generic over one scalar type; write a type of this module, \
         bare or with `<T>`, in place of `{name}<...>`"
    );
    syn::Error::new(name.span(), message)
}

/// Whether a type's name stands for the scalar that a formula is generic over.
pub fn is_scalar_name(name: &str) -> bool {
    matches!(name, "T" | "f32" | "f64")
}
