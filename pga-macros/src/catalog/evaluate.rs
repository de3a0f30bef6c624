//! Evaluates formulas over symbolic multivectors, into the stages of a recipe.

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
pub type Scope<'a> = [(&'a str, &'a Value)];

pub struct Evaluator<'a> {
    pub catalog: &'a Catalog,
    pub recipe: Recipe,
}

impl<'a> Evaluator<'a> {
    pub fn new(catalog: &'a Catalog) -> Self {
        Self {
            catalog,
            recipe: Recipe::default(),
        }
    }

    /// The value of an expression. Its last operation is not yet a stage.
    pub fn evaluate(&mut self, expression: &Expression, scope: &Scope) -> syn::Result<Value> {
        let fail = |message: String| syn::Error::new(expression.span, message);
        if self.recipe.is_full() {
            return Err(fail("this formula is too large".to_owned()));
        }
        match &expression.syntax {
            Syntax::Number(number) => Ok(Multivector::constant(0, *number).into()),
            Syntax::Name(name) => match scope.iter().rfind(|(known, _)| known == name) {
                Some(&(_, value)) => Ok(value.clone()),
                None if name == "I" => {
                    Ok(Multivector::constant(self.catalog.basis.pseudoscalar(), 1.0).into())
                }
                None => Err(fail(format!("cannot find `{name}` in this formula"))),
            },
            Syntax::Grade(operand, grade) => {
                Ok(self.evaluate(operand, scope)?.element.grade(*grade).into())
            }
            Syntax::Apply(name, operands) => {
                let mut values = Vec::with_capacity(operands.len());
                for operand in operands {
                    let value = self.evaluate(operand, scope)?;
                    values.push(self.named(&value));
                }
                self.apply(name, &values).map_err(fail)
            }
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
        if operands.len() != operation.operands() {
            let count = if operation.operands() == 1 {
                "no arguments"
            } else {
                "one argument"
            };
            return Err(format!("`{name}` takes {count}"));
        }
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
