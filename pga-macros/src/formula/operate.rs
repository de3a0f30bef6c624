//! The operations of the catalog, on the values of a formula.

use std::rc::Rc;

use proc_macro2::Span;

use super::{Fusion, Item, Kind, Opaque, SCALAR, Shape, Typed, check_arguments, kind_of};
use crate::algebra::{BladeMap, Product};
use crate::catalog::{
    Body, Definition, Evaluator, OPERATIONS, Operand, Operation, Role, Style, Value,
};
use crate::symbolic::{Check, Facts, Multivector, Plan, Polynomial, Recipe};

/// The most pairs of components in a sandwich that is written out. A larger one is called.
const SANDWICH_LIMIT: usize = 512;

/// An operation, the built-in types of its operands, and whether the first is a unit versor.
pub type Key = (usize, Vec<Kind>, bool);

#[derive(Clone)]
pub struct Routine {
    output: Kind,
    /// `None` if the operation is too large to write out.
    plan: Option<Rc<Plan>>,
}

impl Fusion<'_> {
    /// Applies the entry of `OPERATIONS` at `index`.
    pub(super) fn operate(
        &mut self,
        index: usize,
        operands: &[&Typed],
        span: Span,
    ) -> Result<Item, String> {
        let operation = &OPERATIONS[index];
        check_arguments(operation.name, operation.operands() - 1, operands.len() - 1)?;
        let (a, b) = (operands[0], operands[operands.len() - 1]);
        let definition = operation.definition;
        if definition == Definition::Quotient && b.kind != SCALAR {
            let index = |name| Operation::named(name).map_or(index, |found| found.0);
            let inverse = self.operate(index("inverse"), &[b], span)?;
            return self.operate(index("mul"), &[a, inverse.typed()?], span);
        }
        let kinds: Vec<Kind> = operands.iter().map(|x| self.built_in(x.kind)).collect();
        let plain = self.routine((index, kinds.clone(), false));
        let plain = plain.ok_or_else(|| self.absence(operation, a.kind, b.kind))?;
        // The sandwich by a unit motion is its `transform`, which is the quicker operator.
        if definition == Definition::Sandwich
            && a.value.is_unit
            && self.role(a.kind) == Role::Motion
            && let Some((index, _)) = Operation::named("transform")
            && let Some(Routine {
                output,
                plan: Some(_),
            }) = self.routine((index, kinds.clone(), false))
            && output == plain.output
            && self
                .catalog
                .element(self.layout(output).operand)
                .is_some_and(|t| t.grade().is_some())
        {
            return self.operate(index, operands, span);
        }
        let uses_unit = matches!(
            definition,
            Definition::Sandwich | Definition::Transform | Definition::Inverse
        );
        let informed = (uses_unit && a.value.is_unit)
            .then(|| self.routine((index, kinds.clone(), true))?.plan)
            .flatten();
        if definition == Definition::Transform && self.role(a.kind) == Role::Motion {
            self.check_unit(a)?;
        }
        let mut result = match informed.or(plain.plan.clone()) {
            Some(informed) => {
                // A generic scalar has no operators of its own for elements.
                let operator = (plain.plan.is_some() && a.kind != SCALAR)
                    .then(|| self.operator(operation, operands, plain.output, span))
                    .flatten()
                    .map(|(function, arguments)| self.call_of(function, arguments, Facts::None));
                let first = self.guarded(definition, a, span)?;
                let operands = [&first, b];
                let stored = |(x, &kind): (&&Typed, &Kind)| self.layout(kind).store(x.element());
                let inputs = operands.iter().zip(&kinds).map(stored).collect();
                let alone = plain.plan.as_ref().unwrap_or(&informed);
                let fields = self.builder.splice(alone, &informed, inputs, operator)?;
                self.load(plain.output, &fields, false)
            }
            None => self.call_operation(operation, operands, plain.output, span)?,
        };
        result.value.is_unit |= stays_unit(operation, a.value.is_unit, b.value.is_unit);
        if let Some(own) = self.own_result(operation.name, a.kind, b.kind) {
            result.kind = own;
        }
        Ok(result.into())
    }

    pub(super) fn role(&self, kind: Kind) -> Role {
        let element = self.catalog.element(self.layout(kind).operand);
        element.map_or(Role::None, |element| element.role)
    }

    /// The user's own type, if it has this operator outside formulas too.
    fn own_result(&self, name: &str, a: Kind, b: Kind) -> Option<Kind> {
        let kind = match (name, a, b) {
            ("add" | "sub" | "neg", ..) if a == b => a,
            ("add" | "sub", kind, SCALAR) | ("add" | "sub", SCALAR, kind) => {
                self.layout(kind).field_of(0).map(|_| kind)?
            }
            ("mul" | "div", kind, SCALAR) | ("mul", SCALAR, kind) => kind,
            _ => return None,
        };
        self.layout(kind).is_own.then_some(kind)
    }

    fn routine(&mut self, key: Key) -> Option<Routine> {
        if let Some((_, routine)) = self.library.routines.iter().find(|known| known.0 == key) {
            return Some(routine.clone());
        }
        let (index, kinds, is_unit) = &key;
        let operation = &OPERATIONS[*index];
        let operands: Vec<Operand> = kinds.iter().map(|&k| self.layout(k).operand).collect();
        let kernel = self.catalog.kernel(operation, &operands)?;
        let output = kind_of(kernel.output);
        let size: usize = kinds.iter().map(|&k| self.layout(k).fields.len()).product();
        let is_sandwich = matches!(
            operation.definition,
            Definition::Sandwich | Definition::Transform
        );
        let unrolled = match kernel.body {
            Body::Unrolled { recipe, outputs } if !is_unit => Some((recipe, outputs)),
            _ if (is_sandwich || *is_unit) && size <= SANDWICH_LIMIT => self.unrolled(&key, output),
            _ => None,
        };
        let plan = unrolled.map(|(recipe, outputs)| {
            Rc::new(Plan {
                recipe,
                parameters: operands.len(),
                outputs: self
                    .layout(output)
                    .blades()
                    .into_iter()
                    .zip(outputs)
                    .collect(),
                ..Plan::default()
            })
        });
        let routine = Routine { output, plan };
        self.library.routines.push((key, routine.clone()));
        Some(routine)
    }

    /// Writes out an operation for which ordinary code has no such kernel.
    fn unrolled(
        &self,
        (index, kinds, is_unit): &Key,
        output: Kind,
    ) -> Option<(Recipe, Vec<Polynomial>)> {
        let operation = &OPERATIONS[*index];
        let mut evaluator = Evaluator::new(self.catalog);
        let mut values: Vec<Value> = Vec::new();
        for (parameter, &kind) in kinds.iter().enumerate() {
            let (layout, recipe) = (self.layout(kind), &mut evaluator.recipe);
            let blades = layout.blades().into_iter().enumerate();
            let fields: Vec<_> = blades
                .map(|(i, blade)| recipe.input(parameter, i, blade))
                .collect();
            values.push(layout.load(&fields).into());
        }
        let is_motion = self.role(kinds[0]) == Role::Motion;
        values[0].is_unit =
            *is_unit || (operation.definition == Definition::Transform && is_motion);
        let element: Multivector = match operation.definition {
            Definition::Sandwich => evaluator.whole_sandwich(&values[0], &values[1]).ok()?,
            _ => evaluator.apply(operation.name, &values).ok()?.element,
        };
        Some((evaluator.recipe, self.layout(output).store(&element)))
    }

    /// The function that ordinary code calls for an operation, and the fields of its arguments.
    fn operator(
        &self,
        operation: &Operation,
        operands: &[&Typed],
        output: Kind,
        span: Span,
    ) -> Option<(Opaque, Vec<Polynomial>)> {
        let name = operation.name;
        let path = match operation.style {
            Style::Infix(owner) | Style::Prefix(owner) => format!("::core::ops::{owner}::{name}"),
            Style::Binary(owner) => format!("__runtime::ops::{owner}::{name}"),
            Style::Unary => format!(
                "{}::{name}",
                self.layout(self.built_in(operands[0].kind)).name
            ),
            Style::Internal => return None,
        };
        let needs_reals = match operation.definition {
            Definition::Transform => self.role(operands[0].kind) == Role::Mirror,
            definition => matches!(definition, Definition::Inverse | Definition::Quotient),
        };
        Some(self.opaque(path, operands, Shape::Element(output, span), needs_reals))
    }

    fn call_operation(
        &mut self,
        operation: &Operation,
        operands: &[&Typed],
        output: Kind,
        span: Span,
    ) -> Result<Typed, String> {
        let (function, arguments) = self
            .operator(operation, operands, output, span)
            .ok_or_else(|| format!("`{}` is too large on these types", operation.name))?;
        // A vector and its dual square to scalars, whatever the signature.
        let first = self.built_in(operands[0].kind);
        let grade = self
            .catalog
            .element(self.layout(first).operand)
            .and_then(|t| t.grade());
        let is_blade =
            [Some(1), Some(self.catalog.basis.signature.dimensions() - 1)].contains(&grade);
        let facts = if operation.definition == Definition::Inverse && is_blade {
            self.proportional(first, output)
        } else {
            Facts::None
        };
        let item = self.call_function(function, arguments, facts)?;
        item.typed().cloned()
    }

    /// The check that `transform` makes in debug builds.
    fn check_unit(&mut self, motion: &Typed) -> Result<(), String> {
        if motion.value.is_unit {
            return Ok(());
        }
        let basis = &self.catalog.basis;
        let mut excess = Polynomial::constant(-1.0);
        for (blade, value) in motion.element().components() {
            let sign = basis.sign(*blade, *blade) * BladeMap::Reverse.of(basis, *blade).0;
            excess = excess.plus(&value.times(value).scaled(f64::from(sign)));
        }
        Ok(self.builder.check(Check {
            subject: None,
            kind: motion.kind,
            fields: self.store(motion),
            excesses: vec![excess],
            conditions: Vec::new(),
        })?)
    }

    /// Why ordinary code has no such operation.
    fn absence(&self, operation: &Operation, a: Kind, b: Kind) -> String {
        let (name, a, b) = (operation.name, &self.layout(a).name, &self.layout(b).name);
        match (operation.definition, name) {
            (Definition::Inverse, _) => format!("`{a}` has no inverse"),
            (Definition::Transform, _) => {
                format!("`{a}` cannot transform `{b}`; for a result of a larger type, use `>>`")
            }
            (_, "meet") => format!("the meet of `{a}` and `{b}` is always zero; their join is `&`"),
            (_, "join") => format!("the join of `{a}` and `{b}` is always zero; their meet is `^`"),
            _ if operation.operands() == 1 => format!("`{name}` of `{a}` is always zero"),
            _ => format!("`{name}` of `{a}` and `{b}` is always zero"),
        }
    }
}

/// Whether the result is a unit versor, given whether each operand is.
fn stays_unit(operation: &Operation, a: bool, b: bool) -> bool {
    match operation.definition {
        Definition::Product(Product::Geometric) | Definition::Sandwich => a && b,
        Definition::Map(BladeMap::Dual | BladeMap::Undual) => false,
        Definition::Map(_) | Definition::Inverse | Definition::Transform => b,
        _ => operation.name == "conjugate" && a,
    }
}
