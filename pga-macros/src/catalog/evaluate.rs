//! Evaluates formulas over symbolic multivectors, into the stages of a recipe.

#[cfg(feature = "formulas")]
use super::formula::Fusion;
use super::item::{Item, SCALAR, Typed, Variable, check_arguments};
use super::{Catalog, Definition, Operation};
use crate::algebra::{BladeMap, Product};
use crate::parse::{Expression, Syntax};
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
    pub(super) variables: Vec<Variable>,
}

/// The catalog's formulas have no types, and become stages of `recipe`. A user's formula has
/// types, and its operations go to its `Fusion`.
pub struct Evaluator<'a> {
    pub catalog: &'a Catalog,
    pub recipe: Recipe,
    #[cfg(feature = "formulas")]
    pub(super) fusion: Option<Box<Fusion<'a>>>,
}

impl<'a> Evaluator<'a> {
    pub fn new(catalog: &'a Catalog) -> Self {
        Self {
            catalog,
            recipe: Recipe::default(),
            #[cfg(feature = "formulas")]
            fusion: None,
        }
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
        #[cfg(feature = "formulas")]
        if self.fusion.is_some() {
            return self.typed_item(expression, scope);
        }
        let number = |value: f64| Ok(untyped(Multivector::constant(0, value).into()));
        let item = match &expression.syntax {
            Syntax::Number(value) => number(*value),
            Syntax::Integer(value) => number(*value as f64),
            Syntax::Name(name) => self.look_up(&name.to_string(), scope),
            Syntax::Apply(name, operands) => {
                let mut values = Vec::with_capacity(operands.len());
                for operand in operands {
                    if let Item::Element(typed) = self.item(operand, scope)? {
                        values.push(self.named(&typed.value));
                    }
                }
                self.apply(name, &values).map(untyped)
            }
            Syntax::Grade(operand, grade) => self
                .item(operand, scope)?
                .typed()
                .map(|x| untyped(x.element().grade(*grade).into())),
            _ => Err("the catalog's formulas have only operations, numbers and names".to_owned()),
        };
        item.map_err(|message| syn::Error::new(expression.span, message))
    }

    fn look_up(&mut self, name: &str, scope: &Scope) -> Result<Item, String> {
        if let Some((_, value)) = scope.operands.iter().find(|known| known.0 == name) {
            return Ok(untyped((*value).clone()));
        }
        match name {
            "I" => Ok(untyped(
                Multivector::constant(self.catalog.basis.pseudoscalar(), 1.0).into(),
            )),
            _ => Err(format!("cannot find `{name}` in this formula")),
        }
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
            Definition::Product(Product::Regressive) => self.join(&a.element, &b.element).into(),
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
    Typed::of(value, SCALAR).into()
}
