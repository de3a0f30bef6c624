//! Evaluates the expressions and statements of a formula.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::item::{Integer, Variable};
use super::names::hygiene;
use super::{Constant, Fusion, Item, Shape, Typed, describe_list, integer, on};
use crate::parse::{
    Brackets, Expression, NO_CAST, Pattern, Statement, Syntax, Target, is_scalar_name, plain, words,
};
use crate::symbolic::Polynomial;

/// The variables that an expression can see, the latest last.
type Scope = Vec<Variable>;

impl Fusion<'_> {
    pub(super) fn item(&mut self, expression: &Expression, scope: &mut Scope) -> syn::Result<Item> {
        let span = expression.span;
        let item = match &expression.syntax {
            Syntax::Number(value) => Ok(Typed::scalar(Polynomial::constant(*value)).into()),
            &Syntax::Integer(value) => {
                let is_truncated = false;
                Ok(Integer {
                    value,
                    is_truncated,
                }
                .into())
            }
            Syntax::Name(name) => {
                return match self.variable(&plain(name), span, scope) {
                    Some(index) => Ok(scope[index].item.clone()),
                    None => self.free_name(name),
                };
            }
            Syntax::Apply(name, operands) => {
                let operands = self.items(operands, scope)?;
                return self.typed_method(name, &operands, span);
            }
            Syntax::Grade(owner, grade) => {
                let owner = self.item(owner, scope)?;
                let part = self.grade(&owner, *grade);
                part.map(|part| Item::from(part).generic_if(owner.is_generic()))
            }
            Syntax::Field(owner, name) => {
                let owner = self.item(owner, scope)?;
                self.field(&owner, name).map(Item::from)
            }
            Syntax::Entry(list, brackets, index) => {
                let list = self.item(list, scope)?;
                self.entry(list, *brackets, *index, span)
            }
            Syntax::List(brackets, entries) => Item::list(*brackets, self.items(entries, scope)?),
            Syntax::Constant(path) => return self.path(path, span),
            Syntax::Cast(tokens) if uses_a_variable(tokens, scope) => Err(NO_CAST.to_owned()),
            Syntax::Cast(tokens) => return self.verbatim(tokens.clone(), false, span),
            Syntax::Convert(owner, name, tokens, arguments) => {
                return self.convert((owner, name), (tokens, arguments), scope, span);
            }
            Syntax::Call(owner, name, arguments) => {
                return self.call_expression(owner.as_ref(), name, arguments, scope, span);
            }
            Syntax::Struct(name, fields, base) => {
                let mut values = Vec::new();
                for (field, value) in fields {
                    values.push((field, self.item(value, scope)?));
                }
                let base = base
                    .as_ref()
                    .map(|base| self.item(base, scope))
                    .transpose()?;
                let mut parts = values.iter().map(|value| &value.1).chain(&base);
                let is_generic = parts.any(Item::is_generic);
                let made = self.structure(name.as_ref(), &values, base.as_ref(), span)?;
                Ok(Item::from(made).generic_if(is_generic))
            }
            Syntax::Block(statements, last) => {
                let outer = scope.len();
                for statement in statements {
                    self.statement(statement, scope)?;
                }
                let value = self.item(last, scope)?;
                scope.truncate(outer);
                Ok(value)
            }
        };
        item.map_err(on(span))
    }

    fn typed_method(&mut self, name: &str, operands: &[Item], span: Span) -> syn::Result<Item> {
        if let Some(integer) = integer::apply(name, operands).map_err(on(span))? {
            return Ok(integer);
        }
        self.check_rivals(name, operands).map_err(on(span))?;
        let item = match self.derived(name, operands).map_err(on(span))? {
            None => self.method(name, operands, span).map_err(on(span))?,
            Some(definition) => {
                let mut scope = Scope::new();
                for (name, operand) in ["a", "b", "c"].into_iter().zip(operands) {
                    let name = Ident::new(name, Span::call_site());
                    declare(&name, self.widened(operand).map_err(on(span))?, &mut scope);
                }
                let item = self.item(&Expression::built_in(definition), &mut scope);
                item.map_err(|error| syn::Error::new(span, error))?
            }
        };
        if name == "clone" {
            return Ok(item);
        }
        Ok(item.generic_if(operands.iter().any(Item::is_generic)))
    }

    fn items(&mut self, expressions: &[Expression], scope: &mut Scope) -> syn::Result<Vec<Item>> {
        let mut items = Vec::with_capacity(expressions.len());
        for expression in expressions {
            items.push(self.item(expression, scope)?);
        }
        Ok(items)
    }

    fn call_expression(
        &mut self,
        owner: Option<&Ident>,
        name: &str,
        arguments: &[Expression],
        scope: &mut Scope,
        span: Span,
    ) -> syn::Result<Item> {
        let mut items = self.items(arguments, scope)?;
        let scalar = owner.filter(|owner| is_scalar_name(&plain(owner)));
        let is_generic = scalar.map_or_else(|| items.iter().any(Item::is_generic), |s| s == "T");
        let spans = arguments.iter().map(|argument| argument.span);
        let placed: Vec<_> = items.iter().cloned().zip(spans).collect();
        if let Some(item) = self.call(owner, name, &placed, span)? {
            return Ok(item.generic_if(is_generic));
        }
        // `f32::max(a, b)` says whose method it is, and that its operands are scalars.
        for item in items.iter_mut().filter(|_| scalar.is_some()) {
            item.typed().map_err(on(span))?;
            *item = item.converted().generic_if(is_generic);
        }
        self.typed_method(name, &items, span)
    }

    /// `T::from_i32(...)` and its like. The compiler gets an argument that is constant and beyond us.
    fn convert(
        &mut self,
        (owner, name): (&Ident, &str),
        (tokens, arguments): (&TokenStream, &syn::Result<Vec<Expression>>),
        scope: &mut Scope,
        span: Span,
    ) -> syn::Result<Item> {
        let (constants, variables) = (self.own_constants, scope.len());
        let arguments = arguments.as_ref().map_err(Clone::clone);
        let known =
            arguments.and_then(|list| self.call_expression(Some(owner), name, list, scope, span));
        scope.truncate(variables);
        let is_settled = known.is_ok() && self.own_constants == constants;
        if is_settled || tokens.is_empty() || uses_a_variable(tokens, scope) {
            return known;
        }
        let mut tokens = Vec::from_iter(tokens.clone());
        tokens.pop_if(|last| crate::parse::is_punct(last, ','));
        let tokens = match name {
            "from" => quote!((#(#tokens)*) as f64),
            _ => quote!(#(#tokens)*),
        };
        let value = self.verbatim(tokens, name == "from_i32", span)?;
        Ok(value.generic_if(owner == "T"))
    }

    fn verbatim(&mut self, tokens: TokenStream, is_integer: bool, span: Span) -> syn::Result<Item> {
        let constant = Constant {
            tokens,
            is_integer,
            standard: None,
        };
        self.left_to_the_compiler(constant, span)
    }

    fn entry(
        &mut self,
        list: Item,
        brackets: Brackets,
        index: usize,
        span: Span,
    ) -> Result<Item, String> {
        match list {
            Item::List(found, mut entries) if found == brackets && index < entries.len() => {
                Ok(entries.swap_remove(index))
            }
            _ => Err(format!(
                "this value is {}, which has no such entry",
                self.describe(&list.shape(span))
            )),
        }
    }

    fn statement(&mut self, statement: &Statement, scope: &mut Scope) -> syn::Result<()> {
        let mut value = self.item(&statement.value, scope)?;
        match &statement.target {
            Target::Let(pattern, written) => {
                if let Some(written) = written {
                    let shape = self.shape(written)?;
                    value = self.coerce(&value, &shape, "this value")?;
                    value = self.declared(value, written);
                }
                self.bind(pattern, value, scope)
            }
            Target::Assign(name) => {
                let span = name.span();
                let Some(index) = self.variable(&plain(name), span, scope) else {
                    let message =
                        format!("cannot find the variable `{name}`; declare it with `let`");
                    return Err(syn::Error::new(name.span(), message));
                };
                let variable = &mut scope[index].item;
                *variable = self.assigned(variable, &value, span)?;
                Ok(())
            }
        }
    }

    pub(super) fn bind(
        &mut self,
        pattern: &Pattern,
        item: Item,
        scope: &mut Scope,
    ) -> syn::Result<()> {
        match (pattern, item) {
            (Pattern::Ignore, _) => {}
            (Pattern::Name(name), item) => declare(name, item, scope),
            (Pattern::List(brackets, patterns, _), Item::List(found, items))
                if *brackets == found && patterns.len() == items.len() =>
            {
                for (pattern, item) in patterns.iter().zip(items) {
                    self.bind(pattern, item, scope)?;
                }
            }
            (Pattern::List(brackets, patterns, span), item) => {
                return Err(on(*span)(format!(
                    "this pattern is {}, but the value is {}",
                    describe_list(*brackets, patterns.len()),
                    self.describe(&item.shape(*span))
                )));
            }
            (Pattern::Struct(name, fields), item) => {
                let shape = Shape::Element(self.kind_named(name)?, name.span());
                let item = self.coerce(&item, &shape, "this value")?;
                for (field, pattern) in fields {
                    let value = self.field(&item, &plain(field));
                    self.bind(pattern, value.map_err(on(field.span()))?.into(), scope)?;
                }
            }
        }
        Ok(())
    }
}

fn declare(name: &Ident, item: Item, scope: &mut Scope) {
    scope.push(Variable {
        name: plain(name),
        span: name.span(),
        hygiene: hygiene(name.span()),
        item,
    });
}

fn uses_a_variable(tokens: &TokenStream, scope: &[Variable]) -> bool {
    let mut words = words(&Vec::from_iter(tokens.clone())).into_iter();
    words.any(|word| scope.iter().any(|known| known.name == plain(&word)))
}
