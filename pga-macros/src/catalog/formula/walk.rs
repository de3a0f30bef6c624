//! The evaluator's steps for the syntax that only the user's formulas have.

use proc_macro2::{Ident, Span};

use super::{Fusion, Item, Shape, describe_list, on};
use crate::catalog::Catalog;
use crate::catalog::evaluate::{Evaluator, Scope};
use crate::parse::{Brackets, Expression, Pattern, Statement, Syntax, Target, plain};

impl<'a> Evaluator<'a> {
    pub(super) fn fusing(catalog: &'a Catalog, fusion: Fusion<'a>) -> Self {
        Self {
            fusion: Some(Box::new(fusion)),
            ..Self::new(catalog)
        }
    }

    pub fn fusion(&mut self) -> &mut Fusion<'a> {
        let fusion = self.fusion.as_mut();
        fusion.expect("the catalog's formulas use only operations, numbers and `I`")
    }

    pub fn typed_syntax(
        &mut self,
        expression: &Expression,
        scope: &mut Scope,
    ) -> syn::Result<Item> {
        let span = expression.span;
        let item = match &expression.syntax {
            Syntax::Field(owner, name) => {
                let owner = self.item(owner, scope)?;
                self.fusion().field(&owner, name).map(Item::from)
            }
            Syntax::Entry(list, brackets, index) => {
                let list = self.item(list, scope)?;
                self.entry(list, *brackets, *index, span)
            }
            Syntax::List(brackets, entries) => Item::list(*brackets, self.items(entries, scope)?),
            Syntax::Constant(owner, name) => Ok(self.fusion().constant(owner, name, span)?.into()),
            Syntax::Call(owner, name, arguments) => {
                return self.call(owner.as_ref(), name, arguments, scope, span);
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
                Ok((self
                    .fusion()
                    .structure(name.as_ref(), &values, base.as_ref(), span)?)
                .into())
            }
            Syntax::Block(statements, last) => {
                let outer = scope.variables.len();
                for statement in statements {
                    self.statement(statement, scope)?;
                }
                let value = self.item(last, scope)?;
                scope.variables.truncate(outer);
                Ok(value)
            }
            Syntax::Number(_) | Syntax::Name(_) | Syntax::Apply(..) | Syntax::Grade(..) => {
                return self.item(expression, scope);
            }
        };
        item.map_err(on(span))
    }

    pub fn typed_method(&mut self, name: &str, operands: &[Item], span: Span) -> syn::Result<Item> {
        let fusion = self.fusion();
        let Some(definition) = fusion.derived(name, operands).map_err(on(span))? else {
            return fusion.method(name, operands, span).map_err(on(span));
        };
        let mut scope = Scope::default();
        for (name, operand) in ["a", "b", "c"].into_iter().zip(operands) {
            scope
                .variables
                .push((name.to_owned(), fusion.widened(operand)));
        }
        let item = self.item(&Expression::built_in(definition), &mut scope);
        item.map_err(|error| syn::Error::new(span, error))
    }

    pub fn items(
        &mut self,
        expressions: &[Expression],
        scope: &mut Scope,
    ) -> syn::Result<Vec<Item>> {
        let mut items = Vec::with_capacity(expressions.len());
        for expression in expressions {
            items.push(self.item(expression, scope)?);
        }
        Ok(items)
    }

    fn call(
        &mut self,
        owner: Option<&Ident>,
        name: &str,
        arguments: &[Expression],
        scope: &mut Scope,
        span: Span,
    ) -> syn::Result<Item> {
        let items = self.items(arguments, scope)?;
        let spans = arguments.iter().map(|argument| argument.span);
        let placed: Vec<_> = items.iter().cloned().zip(spans).collect();
        match self.fusion().call(owner, name, &placed, span)? {
            Some(item) => Ok(item),
            None => self.typed_method(name, &items, span),
        }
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
                self.fusion().describe(&list.shape(span))
            )),
        }
    }

    fn statement(&mut self, statement: &Statement, scope: &mut Scope) -> syn::Result<()> {
        let mut value = self.item(&statement.value, scope)?;
        match &statement.target {
            Target::Let(pattern, written) => {
                if let Some(written) = written {
                    let shape = self.fusion().shape(written)?;
                    value = self.fusion().coerce(&value, &shape, "this value")?;
                }
                self.bind(pattern, value, scope)
            }
            Target::Assign(name) => {
                let text = plain(name);
                let variable = scope.variables.iter_mut().rfind(|known| known.0 == text);
                let Some((_, variable)) = variable else {
                    let message =
                        format!("cannot find the variable `{name}`; declare it with `let`");
                    return Err(syn::Error::new(name.span(), message));
                };
                let shape = variable.shape(name.span());
                *variable = self.fusion().coerce(&value, &shape, "the new value")?;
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
            (Pattern::Name(name), item) => scope.variables.push((plain(name), item)),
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
                    self.fusion().describe(&item.shape(*span))
                )));
            }
            (Pattern::Struct(name, fields), item) => {
                let shape = Shape::Element(self.fusion().kind_named(name)?, name.span());
                let item = self.fusion().coerce(&item, &shape, "this value")?;
                for (field, pattern) in fields {
                    let value = self.fusion().field(&item, &plain(field));
                    self.bind(pattern, value.map_err(on(field.span()))?.into(), scope)?;
                }
            }
        }
        Ok(())
    }
}
