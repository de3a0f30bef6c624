//! The user's own formulas and types.
//!
//! Each operation is the catalog's kernel for the operands' Rust types, spliced into one plan,
//! so a formula means what the same code means outside it.

mod any_weight;
mod calls;
mod coerce;
mod constants;
mod construct;
mod flow;
mod in_place;
mod integer;
mod item;
mod layout;
mod logic;
mod members;
mod methods;
mod names;
mod numbers;
mod opaque;
mod operate;
mod order;
mod rivals;
mod sequences;
mod shape;
mod statements;
mod syntax;
mod variables;
mod walk;
mod written;

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use proc_macro2::{Ident, Span};

pub use item::{Brackets, Kind, SCALAR};
pub use layout::{Field, Layout, kind_of};
pub use names::{Constant, Guard};
pub use opaque::{Argument, Bound, Form, Opaque, SUPPORT};
pub use shape::Shape;

use self::flow::{Frame, Target, settled};
use self::item::{Item, Typed, check_arguments, describe_list};
use self::variables::Variables;
use crate::catalog::{Catalog, Operand, Value};
use crate::parse::{Errors, Formula, Outline, OwnType, plain};
use crate::symbolic::{Builder, Check, Fault, MAX_TERMS, Plan, Polynomial};

/// All that the formulas of one module can use.
#[derive(Default)]
pub struct Library {
    pub layouts: Vec<Layout>,
    /// One for each formula.
    pub entries: Vec<Entry>,
    entry_numbers: HashMap<String, usize>,
    /// The functions that plans call, by `Call::function`.
    pub functions: Vec<Opaque>,
    /// By the path, the arguments and the bound.
    function_numbers: HashMap<(String, Vec<String>, u8), usize>,
    routines: Vec<(operate::Key, operate::Routine)>,
    rows: Vec<methods::Row>,
    /// Each name that has been looked for among the module's constants.
    constants: HashMap<String, Option<Rc<constants::Known>>>,
}

/// A formula's signature, in which a type with a mistake is its error, and its plan.
pub struct Entry {
    pub parameters: Vec<syn::Result<Shape>>,
    pub result: syn::Result<Shape>,
    /// `None` after an error, in it or in something that it uses.
    pub plan: Option<Rc<Plan>>,
    /// Whether another formula calls it.
    pub is_called: bool,
    pub guards: Vec<Guard>,
    /// Whether each leaf of its result is a unit versor.
    units: Vec<bool>,
}

/// One formula, while it is put together.
struct Fusion<'a> {
    catalog: &'a Catalog,
    library: &'a mut Library,
    outline: &'a Outline,
    builder: Builder,
    guards: BTreeMap<String, Guard>,
    variables: Variables,
    /// The name and the path of each `use` in the blocks that the walk is in.
    imports: Vec<(String, Vec<Ident>)>,
    frames: Vec<Frame>,
    /// How deep the walk is, and how much it has done.
    height: usize,
    work: usize,
    /// The type whose method's definition the walk is in, if it is not in the user's code.
    owner: Option<Kind>,
    /// Whether a bare `Point` stands for `Point<T>`, and not as in Rust for `Point<f32>`.
    bare_is_generic: bool,
    /// Whether the walk is in the value of an `f32` constant.
    rounds_to_f32: bool,
    /// Whether to fold the module's float constants, and whether it has.
    folds: bool,
    has_folded: bool,
    /// How many constants it has met on which its own arithmetic is not that of the compiler.
    inexact_constants: usize,
}

impl Library {
    pub fn new(
        catalog: &Catalog,
        outline: &Outline,
        own_types: &[OwnType],
        formulas: &[Formula],
        errors: &mut Errors,
    ) -> Self {
        let elements = (0..catalog.types.len()).map(Operand::Element);
        let built_in = std::iter::once(Operand::Scalar).chain(elements);
        let mut layouts: Vec<_> = built_in.map(|o| Layout::built_in(catalog, o)).collect();
        layouts.extend(own_types.iter().map(|t| Layout::own(catalog, t, errors)));
        let mut library = Self {
            layouts,
            rows: methods::Row::all(catalog),
            ..Self::default()
        };
        for (index, formula) in formulas.iter().enumerate() {
            let mut shape = |written: &syn::Result<syn::Type>| {
                Fusion::new(catalog, &mut library, outline)
                    .signature_shape(written.as_ref().map_err(Clone::clone)?)
            };
            let entry = Entry {
                parameters: formula
                    .parameters
                    .iter()
                    .map(|p| shape(&p.written))
                    .collect(),
                result: shape(&formula.result),
                plan: None,
                is_called: false,
                guards: Vec::new(),
                units: Vec::new(),
            };
            library.entries.push(entry);
            library.entry_numbers.insert(plain(&formula.name), index);
        }
        for index in order::callees_first(formulas, &mut library, errors) {
            if !library.is_ready(index, &formulas[index]) {
                continue;
            }
            let mut fusion = Fusion::new(catalog, &mut library, outline);
            let Err(error) = fusion.evaluate(index, &formulas[index]) else {
                continue;
            };
            // With a constant that is 0 or huge, what was valid arithmetic can fold to an error.
            let has_folded = fusion.has_folded;
            let mut unfolded = Fusion::new(catalog, &mut library, outline);
            unfolded.folds = false;
            if !has_folded || unfolded.evaluate(index, &formulas[index]).is_err() {
                errors.push(error);
            }
        }
        library
    }

    fn formula(&self, name: &str) -> Option<&Entry> {
        self.entries.get(*self.entry_numbers.get(name)?)
    }

    /// Whether no mistake that is reported elsewhere stands in a formula's way.
    fn is_ready(&self, index: usize, formula: &Formula) -> bool {
        let entry = &self.entries[index];
        let mut broken = self.layouts.iter().filter(|layout| layout.is_broken);
        let has_failed = |name: String| {
            self.formula(&name)
                .is_some_and(|entry| entry.plan.is_none())
        };
        entry.parameters.iter().all(Result::is_ok)
            && entry.result.is_ok()
            && !broken.any(|layout| formula.words.iter().any(|word| *word == layout.name))
            && !formula.calls.iter().map(plain).any(has_failed)
    }
}

impl<'a> Fusion<'a> {
    fn new(catalog: &'a Catalog, library: &'a mut Library, outline: &'a Outline) -> Self {
        Self {
            catalog,
            library,
            outline,
            builder: Builder::default(),
            guards: BTreeMap::new(),
            variables: Variables::default(),
            imports: Vec::new(),
            frames: Vec::new(),
            height: 0,
            work: 0,
            owner: None,
            bare_is_generic: false,
            rounds_to_f32: false,
            folds: true,
            has_folded: false,
            inexact_constants: 0,
        }
    }

    /// Gives the entry at `index` its plan.
    fn evaluate(&mut self, index: usize, formula: &Formula) -> syn::Result<()> {
        let (Some(body), Ok(result)) = (&formula.body, &formula.result) else {
            return Ok(());
        };
        self.bare_is_generic = !formula.declares_t && formula.uses_t;
        self.bind_parameters(formula)?;
        let (result, span) = (self.shape(result)?, formula.name.span());
        let body = &mut |this: &mut Self| this.block(body, Some(&result));
        let value = settled(
            self.until((Target::Return, None), Some(&result), body, span),
            span,
        )?;
        let mut plan = std::mem::take(&mut self.builder.plan);
        let entry = &mut self.library.entries[index];
        entry.guards = std::mem::take(&mut self.guards).into_values().collect();
        for leaf in value.leaves() {
            let layout = &self.library.layouts[leaf.kind];
            let fields = layout
                .blades()
                .into_iter()
                .zip(layout.store(leaf.element()));
            plan.outputs.extend(fields);
            entry.units.push(leaf.value.is_unit);
        }
        entry.plan = Some(Rc::new(plan));
        Ok(())
    }

    fn bind_parameters(&mut self, formula: &Formula) -> syn::Result<()> {
        let mut items = Vec::new();
        for parameter in &formula.parameters {
            let subject = match &parameter.pattern {
                syn::Pat::Ident(name) => format!("`{}`", name.ident),
                _ => "a parameter".to_owned(),
            };
            let subject = format!("{subject} of `{}` is marked `#[unit]`", formula.name);
            let written = parameter.written.as_ref().map_err(Clone::clone)?;
            let (shape, unit) = (
                self.shape(written)?,
                parameter.unit.map(|_| subject.as_str()),
            );
            let item = shape.fill(&mut |kind| self.parameter(kind, unit));
            let item = item.map_err(on(parameter.unit.unwrap_or(shape.span())))?;
            items.push(self.with_type(item, written, "this parameter")?);
        }
        // A pattern could make a call, and those come after all parameters.
        for (parameter, item) in formula.parameters.iter().zip(items) {
            self.bind(&parameter.pattern, item)?;
        }
        self.variables.require_distinct()
    }

    fn layout(&self, kind: Kind) -> &Layout {
        &self.library.layouts[kind]
    }

    /// The value of type `kind` that has these fields.
    fn load(&self, kind: Kind, fields: &[Polynomial], is_unit: bool) -> Typed {
        let layout = self.layout(kind);
        let value = Value {
            element: layout.load(fields),
            is_unit: is_unit || layout.fixed.is_some(),
        };
        Typed::of(value, kind)
    }

    fn store(&self, typed: &Typed) -> Vec<Polynomial> {
        self.layout(typed.kind).store(typed.element())
    }

    /// The next parameter. `unit` has the words for its `#[unit]`, if it has one.
    fn parameter(&mut self, kind: Kind, unit: Option<&str>) -> Result<Typed, String> {
        let layout = &self.library.layouts[kind];
        let Some(subject) = unit.filter(|_| layout.fixed.is_none()) else {
            let fields = self.builder.parameter(&layout.blades(), None)?;
            return Ok(self.load(kind, &fields, false));
        };
        let (constraint, is_unit) = match kind {
            SCALAR => Err("is a scalar"),
            _ => layout.unit(&self.catalog.basis),
        }
        .map_err(|reason| format!("`{}` {reason}; remove `#[unit]`", layout.name))?;
        let fields = self
            .builder
            .parameter(&layout.blades(), Some(&constraint))?;
        let excess = constraint.norm.plus(&Polynomial::constant(-1.0));
        let excesses = constraint.zeros.iter().chain([&excess]);
        self.builder.plan.checks.push(Check {
            subject: Some(subject.to_owned()),
            kind,
            fields: fields.clone(),
            excesses: excesses.map(|excess| excess.renamed(&fields)).collect(),
            conditions: Vec::new(),
        });
        Ok(self.load(kind, &fields, is_unit))
    }
}

impl From<Fault> for String {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::TooLarge => format!(
                "a formula has at most {MAX_TERMS} terms, those of the formulas that it calls \
                 included; call its parts from ordinary code"
            ),
            Fault::DivisionByZero => "this always divides by zero".to_owned(),
            Fault::ConstantOverflow => "this makes a constant too large for an `f64`".to_owned(),
        }
    }
}

/// Puts a message on a token.
pub fn on(span: Span) -> impl Fn(String) -> syn::Error {
    move |message| syn::Error::new(span, message)
}

/// Names in backticks, for a message. A long list is cut short.
fn quoted(names: &[&str]) -> String {
    const MOST: usize = 20;
    let list = names[..names.len().min(MOST)].join("`, `");
    let more = if names.len() > MOST { ", ..." } else { "" };
    format!("`{list}`{more}")
}
