//! What the walk asks of syn's expressions.

use proc_macro2::{Ident, Span};
use syn::spanned::Spanned;
use syn::{Attribute, BinOp, Expr};

/// An expression without the parentheses and the invisible groups around it.
pub fn bare(mut expression: &Expr) -> &Expr {
    loop {
        expression = match expression {
            Expr::Paren(inner) => &inner.expr,
            Expr::Group(inner) => &inner.expr,
            _ => return expression,
        };
    }
}

/// The name that an expression is, if it is only one.
pub fn as_name(expression: &Expr) -> Option<&Ident> {
    match bare(expression) {
        Expr::Path(path) if path.qself.is_none() => path.path.get_ident(),
        _ => None,
    }
}

/// The token to blame for an error in an expression.
pub fn blame(expression: &Expr) -> Span {
    match bare(expression) {
        Expr::Array(array) => array.bracket_token.span.join(),
        Expr::Assign(assignment) => assignment.eq_token.span,
        Expr::Binary(binary) => binary.op.span(),
        Expr::Block(block) => block.block.brace_token.span.join(),
        Expr::Call(call) => match bare(&call.func) {
            path @ Expr::Path(_) => blame(path),
            _ => call.paren_token.span.join(),
        },
        Expr::Cast(cast) => cast.as_token.span,
        Expr::Closure(closure) => closure.inputs_begin.span,
        Expr::Field(field) => field.member.span(),
        Expr::ForLoop(repeat) => repeat.for_token.span,
        Expr::If(branch) => branch.if_token.span,
        Expr::Index(index) => index.bracket_token.span.join(),
        Expr::MethodCall(call) => call.method.span(),
        Expr::Path(path) => last_name(&path.path),
        Expr::Range(range) => range.limits.span(),
        Expr::Reference(reference) => reference.and_token.span,
        Expr::Repeat(repeat) => repeat.bracket_token.span.join(),
        Expr::Return(exit) => exit.return_token.span,
        Expr::Struct(literal) => last_name(&literal.path),
        Expr::Try(question) => question.question_token.span,
        Expr::Tuple(tuple) => tuple.paren_token.span.join(),
        Expr::Unary(unary) => unary.op.span(),
        Expr::While(repeat) => repeat.while_token.span,
        other => other.span(),
    }
}

fn last_name(path: &syn::Path) -> Span {
    path.segments
        .last()
        .map_or_else(Span::call_site, |last| last.ident.span())
}

/// The attributes before an expression.
pub fn attributes(mut expression: &Expr) -> &[Attribute] {
    loop {
        macro_rules! find {
            ($($sort:ident)*; $($infix:ident.$left:ident)*) => {
                match expression {
                    $(Expr::$sort(inner) => return &inner.attrs,)*
                    $(Expr::$infix(inner) if inner.attrs.is_empty() => &inner.$left,
                    Expr::$infix(inner) => return &inner.attrs,)*
                    _ => return &[],
                }
            };
        }
        expression = find!(
            Array Block Break Call Closure Const Continue Field ForLoop If Index Lit Loop Macro Match
            MethodCall Paren Path Reference Repeat Return Struct Try Tuple Unary Unsafe While;
            Assign.left Binary.left Cast.expr Group.expr
        );
    }
}

/// The name of an operator's operation, and whether the operator also assigns.
pub fn operation(operator: BinOp) -> (&'static str, bool) {
    macro_rules! find {
        ($($name:literal $plain:ident $($assigning:ident)?,)*) => {
            match operator {
                $(BinOp::$plain(_) => ($name, false), $(BinOp::$assigning(_) => ($name, true),)?)*
                _ => ("this operator", false),
            }
        };
    }
    find!(
        "add" Add AddAssign, "sub" Sub SubAssign, "mul" Mul MulAssign, "div" Div DivAssign,
        "rem" Rem RemAssign, "meet" BitXor BitXorAssign, "join" BitAnd BitAndAssign,
        "inner" BitOr BitOrAssign, "sandwich" Shr ShrAssign, "shl" Shl ShlAssign,
        "eq" Eq, "ne" Ne, "lt" Lt, "le" Le, "gt" Gt, "ge" Ge, "&&" And, "||" Or,
    )
}

/// Why a formula cannot have an expression that the walk does not know.
pub fn refusal(expression: &Expr) -> &'static str {
    match expression {
        Expr::Match(_) | Expr::Let(_) => "a formula matches no patterns; use `if` and `else`",
        Expr::Loop(_) => {
            "a formula unrolls its loops; use `for` over a constant range, with `break`"
        }
        Expr::Macro(_) => "a formula cannot call a macro; do this in ordinary code",
        Expr::Try(_) => "a formula cannot fail; use the method without `try_`, and return a `bool`",
        Expr::Infer(_) => "`_` has no value",
        _ => "a formula cannot have this; do it in ordinary code",
    }
}
