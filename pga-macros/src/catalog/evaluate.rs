//! Evaluates formulas over symbolic multivectors, into the stages of a recipe.

use proc_macro2::{Ident, Span};

use super::formula::{Fusion, Item, SCALAR, Shape, Typed, check_arguments, describe_list, on};
use super::{Catalog, Definition, Operation};
use crate::algebra::{BladeMap, Product};
use crate::parse::{Brackets, Expression, Pattern, Statement, Syntax, Target, plain};
use crate::symbolic::{Multivector, Recipe};

/// A symbolic multivector, and what is known about it.
#[derive(Clone, Default)]
pub struct Value {
    pub element: Multivector,
    /// Whether it is a versor whose product with its reverse is 1.
    pub is_unit: bool,
}

impl From<Multivector> for Value {
    fn from(element: Multivector) -> Self {
        Self {
            element,
            is_unit: false,
        }
    }
}

/// The names that an expression can use.
#[derive(Default)]
pub struct Scope<'a> {
    /// The operands of one of the catalog's formulas.
    operands: &'a [(&'a str, &'a Value)],
    variables: Vec<(String, Item)>,
}

/// The catalog's formulas have no types, and become stages of `recipe`. A user's formula has
/// types, and its operations go to its `Fusion`.
pub struct Evaluator<'a> {
    pub catalog: &'a Catalog,
    pub recipe: Recipe,
    fusion: Option<Box<Fusion<'a>>>,
}

impl<'a> Evaluator<'a> {
    pub fn new(catalog: &'a Catalog) -> Self {
        Self {
            catalog,
            recipe: Recipe::default(),
            fusion: None,
        }
    }

    pub(super) fn fusing(catalog: &'a Catalog, fusion: Fusion<'a>) -> Self {
        Self {
            fusion: Some(Box::new(fusion)),
            ..Self::new(catalog)
        }
    }

    pub(super) fn fusion(&mut self) -> &mut Fusion<'a> {
        let fusion = self.fusion.as_mut();
        fusion.expect("the catalog's formulas use only operations, numbers and `I`")
    }

    /// The value of one of the catalog's formulas. Its last operation is not yet a stage.
    pub fn evaluate(
        &mut self,
        expression: &Expression,
        operands: &[(&str, &Value)],
    ) -> syn::Result<Value> {
        let variables = Vec::new();
        match self.item(
            expression,
            &mut Scope {
                operands,
                variables,
            },
        )? {
            Item::Element(typed) => Ok(typed.value),
            Item::List(..) => Err(syn::Error::new(expression.span, "expected an element")),
        }
    }

    pub(super) fn item(&mut self, expression: &Expression, scope: &mut Scope) -> syn::Result<Item> {
        let span = expression.span;
        let item = match &expression.syntax {
            Syntax::Number(number) => Ok(untyped(Multivector::constant(0, *number).into())),
            Syntax::Name(name) => self.look_up(name, scope),
            Syntax::Apply(name, operands) => {
                let operands = self.items(operands, scope)?;
                self.method(name, &operands, span)
            }
            Syntax::Grade(operand, grade) => match (self.item(operand, scope)?, &self.fusion) {
                (operand, Some(fusion)) => fusion.grade(&operand, *grade).map(Item::from),
                (operand, None) => {
                    (operand.typed()).map(|x| untyped(x.element().grade(*grade).into()))
                }
            },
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
        };
        item.map_err(on(span))
    }

    fn items(&mut self, expressions: &[Expression], scope: &mut Scope) -> syn::Result<Vec<Item>> {
        let mut items = Vec::with_capacity(expressions.len());
        for expression in expressions {
            let mut item = self.item(expression, scope)?;
            if let (Item::Element(typed), None) = (&mut item, &self.fusion) {
                typed.value = self.named(&typed.value);
            }
            items.push(item);
        }
        Ok(items)
    }

    fn look_up(&mut self, name: &str, scope: &Scope) -> Result<Item, String> {
        if let Some((_, value)) = scope.operands.iter().find(|known| known.0 == name) {
            return Ok(untyped((*value).clone()));
        }
        if let Some((_, item)) = scope.variables.iter().rfind(|known| known.0 == name) {
            return Ok(item.clone());
        }
        if name == "I" && self.fusion.is_none() {
            let pseudoscalar = self.catalog.basis.pseudoscalar();
            return Ok(untyped(Multivector::constant(pseudoscalar, 1.0).into()));
        }
        self.fusion().basis_constant(name).map(Item::from)
    }

    fn method(&mut self, name: &str, operands: &[Item], span: Span) -> Result<Item, String> {
        let Some(fusion) = &mut self.fusion else {
            let mut values = Vec::with_capacity(operands.len());
            for operand in operands {
                values.push(operand.typed()?.value.clone());
            }
            return self.apply(name, &values).map(untyped);
        };
        let Some(definition) = fusion.derived(name, operands)? else {
            return fusion.method(name, operands, span);
        };
        let mut scope = Scope::default();
        for (name, operand) in ["a", "b", "c"].into_iter().zip(operands) {
            scope
                .variables
                .push((name.to_owned(), fusion.widened(operand)));
        }
        let item = self.item(&Expression::built_in(definition), &mut scope);
        item.map_err(|error| error.to_string())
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
            None => self.method(name, &items, span).map_err(on(span)),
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

    /// The same value with a variable for each component.
    pub fn named(&mut self, value: &Value) -> Value {
        let element = self.recipe.stage(std::slice::from_ref(&value.element));
        Value {
            element,
            is_unit: value.is_unit,
        }
    }

    /// Applies an operation of the catalog to named values.
    pub fn apply(&mut self, name: &str, operands: &[Value]) -> Result<Value, String> {
        let (index, operation) =
            Operation::named(name).ok_or_else(|| format!("a formula has no method `{name}`"))?;
        check_arguments(name, operation.operands() - 1, operands.len() - 1)?;
        let (a, b) = (&operands[0], &operands[operands.len() - 1]);
        Ok(match operation.definition {
            Definition::Product(product) => Value {
                element: self.product(&a.element, product, &b.element),
                is_unit: product == Product::Geometric && a.is_unit && b.is_unit,
            },
            Definition::Map(map) => Value {
                element: self.map(&a.element, map),
                is_unit: a.is_unit && !matches!(map, BladeMap::Dual | BladeMap::Undual),
            },
            Definition::Sum => a.element.plus(&b.element).into(),
            Definition::Quotient => self.quotient(a, b)?,
            Definition::Inverse => self.inverse(a)?,
            Definition::Sandwich => self.sandwich(a, b)?,
            Definition::Transform => self.transform(a, b)?,
            Definition::Formula(_) => {
                let formula = self.catalog.formulas[index].as_ref().ok_or("no formula")?;
                self.evaluate(formula, &[("a", a), ("b", b)])
                    .map_err(|error| error.to_string())?
            }
        })
    }

    pub(super) fn product(
        &self,
        a: &Multivector,
        product: Product,
        b: &Multivector,
    ) -> Multivector {
        a.product(&self.catalog.basis, product, b)
    }

    /// The geometric product of two values, which it names first.
    pub(super) fn times(&mut self, a: &Multivector, b: &Multivector) -> Multivector {
        let a = self.recipe.stage(std::slice::from_ref(a));
        let b = self.recipe.stage(std::slice::from_ref(b));
        self.product(&a, Product::Geometric, &b)
    }

    pub(super) fn map(&self, a: &Multivector, map: BladeMap) -> Multivector {
        a.map(&self.catalog.basis, map)
    }
}

/// A number, or a value in one of the catalog's formulas, where no type is read.
fn untyped(value: Value) -> Item {
    Item::Element(Typed {
        value,
        kind: SCALAR,
    })
}
