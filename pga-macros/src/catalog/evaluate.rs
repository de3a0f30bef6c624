//! Evaluates operations over symbolic multivectors, into the stages of a recipe.

use super::{Catalog, Definition, Notation, Operation};
use crate::algebra::{BladeMap, Product};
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

/// Writes the operations that it is given as stages of `recipe`.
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

    /// The value of one of the catalog's formulas. Its last operation is not yet a stage.
    pub(super) fn evaluate(
        &mut self,
        expression: &Notation,
        operands: &[(&str, &Value)],
    ) -> Result<Value, String> {
        let constant = |blade, value| Ok(Multivector::constant(blade, value).into());
        match expression {
            Notation::Number(value) => constant(0, *value),
            Notation::Name(name) => match operands.iter().find(|known| name == known.0) {
                Some(&(_, value)) => Ok(value.clone()),
                None if name == "I" => constant(self.catalog.basis.pseudoscalar(), 1.0),
                None => Err(format!("cannot find `{name}` in this formula")),
            },
            Notation::Apply(name, arguments) => {
                let mut values = Vec::with_capacity(arguments.len());
                for argument in arguments {
                    let value = self.evaluate(argument, operands)?;
                    values.push(self.named(&value));
                }
                self.apply(name, &values)
            }
            Notation::Grade(whole, grade) => {
                Ok(self.evaluate(whole, operands)?.element.grade(*grade).into())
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
        let (index, operation) = Operation::named(name)
            .ok_or_else(|| format!("the catalog has no operation `{name}`"))?;
        if operands.len() != operation.operands() {
            return Err(format!("`{name}` has the wrong number of operands"));
        }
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
                self.evaluate(formula, &[("a", a), ("b", b)])?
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
