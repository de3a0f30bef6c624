//! The user's own formulas and types.
//!
//! Each operation is the catalog's kernel for the operands' Rust types, spliced into one plan,
//! so a formula means what the same code means outside it.

mod any_weight;
mod coerce;
mod construct;
mod integer;
mod item;
mod layout;
mod members;
mod names;
mod opaque;
mod operate;
mod order;
mod rivals;
mod shape;
mod walk;

use std::rc::Rc;

use proc_macro2::Span;

pub use item::{Kind, SCALAR};
pub use layout::{Field, Layout, kind_of};
pub use names::{Constant, Guard};
pub use opaque::Opaque;
pub use shape::Shape;

use self::item::{Item, Typed, check_arguments, describe_list};
use crate::catalog::{Catalog, Operand, Value};
use crate::parse::{
    Errors, Formula, Outline, OwnType, Pattern, WrittenType, is_scalar_name, plain,
};
use crate::symbolic::{Builder, Check, Fault, MAX_TERMS, Plan, Polynomial};

/// All that the formulas of one module can use.
pub struct Library {
    pub layouts: Vec<Layout>,
    /// One for each formula.
    pub entries: Vec<Entry>,
    /// The functions that plans call, by `Call::function`.
    pub functions: Vec<Opaque>,
    routines: Vec<(operate::Key, operate::Routine)>,
}

/// A formula's signature, in which a type with a mistake is its error, and its plan.
pub struct Entry {
    pub name: String,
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
    guards: Vec<Guard>,
    /// How many constants of the user's it has met.
    own_constants: usize,
    /// Whether a bare `Point` stands for `Point<T>`, and not as in Rust for `Point<f32>`.
    bare_is_generic: bool,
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
            entries: Vec::new(),
            functions: Vec::new(),
            routines: Vec::new(),
        };
        for formula in formulas {
            let shape = |written: &syn::Result<WrittenType>| {
                library.shape(catalog, written.as_ref().map_err(Clone::clone)?)
            };
            library.entries.push(Entry {
                name: plain(&formula.name),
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
            });
        }
        for index in order::callees_first(formulas, &mut library.entries, errors) {
            if library.is_ready(index, &formulas[index]) {
                errors.check(library.evaluate(catalog, outline, index, &formulas[index]));
            }
        }
        library
    }

    /// Whether no mistake that is reported elsewhere stands in a formula's way.
    fn is_ready(&self, index: usize, formula: &Formula) -> bool {
        let entry = &self.entries[index];
        let mut broken = self.layouts.iter().filter(|layout| layout.is_broken);
        let has_failed = |name: String| {
            let mut entries = self.entries.iter();
            entries.any(|entry| entry.name == name && entry.plan.is_none())
        };
        entry.parameters.iter().all(Result::is_ok)
            && entry.result.is_ok()
            && !broken.any(|layout| formula.words.iter().any(|word| *word == layout.name))
            && !formula.calls.iter().map(plain).any(has_failed)
    }

    fn evaluate(
        &mut self,
        catalog: &Catalog,
        outline: &Outline,
        index: usize,
        formula: &Formula,
    ) -> syn::Result<()> {
        let Some(body) = &formula.body else {
            return Ok(());
        };
        let parameters = self.entries[index].parameters.clone();
        let result = self.entries[index].result.clone()?;
        let written = formula
            .parameters
            .iter()
            .map(|parameter| &parameter.written);
        let mut signature = written.chain([&formula.result]).flatten();
        let mut fusion = Fusion {
            catalog,
            library: self,
            outline,
            builder: Builder::default(),
            guards: Vec::new(),
            own_constants: 0,
            bare_is_generic: !formula.declares_t && signature.any(WrittenType::mentions_t),
        };
        let mut scope = Vec::new();
        for (parameter, shape) in formula.parameters.iter().zip(parameters) {
            let subject = match &parameter.pattern {
                Pattern::Name(name) => format!("`{name}`"),
                _ => "a parameter".to_owned(),
            };
            let subject = format!("{subject} of `{}` is marked `#[unit]`", formula.name);
            let shape = shape?;
            let unit = parameter.unit.map(|_| subject.as_str());
            let item = shape.fill(&mut |kind| fusion.parameter(kind, unit));
            let item = item.map_err(on(parameter.unit.unwrap_or(shape.span())))?;
            let item = fusion.declared(item, parameter.written.as_ref().map_err(Clone::clone)?);
            fusion.bind(&parameter.pattern, item, &mut scope)?;
        }
        let value = fusion.item(body, &mut scope)?;
        let value = fusion.coerce(&value, &result, "the result")?;
        let mut plan = std::mem::take(&mut fusion.builder.plan);
        let guards = std::mem::take(&mut fusion.guards);
        let entry = &mut self.entries[index];
        entry.guards = guards;
        for leaf in value.leaves() {
            let layout = &self.layouts[leaf.kind];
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

    fn shape(&self, catalog: &Catalog, written: &WrittenType) -> syn::Result<Shape> {
        use crate::parse::Brackets::{Array, Tuple};
        let span = written.span();
        let (brackets, entries) = match written {
            WrittenType::Named(name, _) => {
                let kind = self.kind_named(catalog, &name.to_string());
                return Ok(Shape::Element(kind.map_err(on(span))?, span));
            }
            WrittenType::Tuple(entries, _) => {
                let shapes = entries.iter().map(|entry| self.shape(catalog, entry));
                (Tuple, shapes.collect::<syn::Result<Vec<_>>>()?)
            }
            WrittenType::Array(entry, length, _) => {
                shape::check_entries(*length).map_err(on(span))?;
                (Array, vec![self.shape(catalog, entry)?; *length])
            }
        };
        if entries.is_empty() {
            let message = "this type holds no numbers, so a formula has no use for it";
            return Err(syn::Error::new(span, message));
        }
        let shape = Shape::List(brackets, entries, span);
        shape::check_entries(shape.entries()).map_err(on(span))?;
        Ok(shape)
    }

    fn kinds_named(&self, catalog: &Catalog, name: &str) -> Vec<Kind> {
        let is_named = |layout: &Layout| {
            let alias = catalog
                .element(layout.operand)
                .and_then(|t| t.alias.as_deref());
            layout.plain_name() == name || (!layout.is_own && alias == Some(name))
        };
        let kinds = 0..self.layouts.len();
        kinds
            .filter(|&kind| is_named(&self.layouts[kind]))
            .collect()
    }

    fn kind_named(&self, catalog: &Catalog, name: &str) -> Result<Kind, String> {
        let name = name.trim_start_matches("r#");
        if is_scalar_name(name) {
            return Ok(SCALAR);
        }
        let mut found = self.kinds_named(catalog, name).into_iter();
        match (found.next(), found.next()) {
            (Some(kind), None) => Ok(kind),
            (Some(_), Some(_)) => Err(format!(
                "two types are named `{name}`, and a formula cannot see which `cfg` holds; rename one"
            )),
            _ => {
                let names: Vec<&str> = self.layouts.iter().map(|l| l.name.as_str()).collect();
                Err(format!(
                    "a formula has no type `{name}`; this module's are {}",
                    quoted(&names)
                ))
            }
        }
    }
}

impl Fusion<'_> {
    pub fn shape(&self, written: &WrittenType) -> syn::Result<Shape> {
        self.library.shape(self.catalog, written)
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
        });
        Ok(self.load(kind, &fields, is_unit))
    }

    /// A call of another formula, whose plan is spliced in.
    fn call_formula(
        &mut self,
        name: &str,
        arguments: &[(Item, Span)],
        span: Span,
    ) -> syn::Result<Item> {
        let mut entries = self
            .library
            .entries
            .iter()
            .filter(|entry| entry.name == name);
        let (entry, twin) = (entries.next(), entries.next());
        let Some((entry, Some(plan))) = entry.map(|entry| (entry, entry.plan.clone())) else {
            return Err(on(span)(format!(
                "cannot find a formula `{name}`; a formula calls only the `#[formula]` functions of its module"
            )));
        };
        if twin.is_some() {
            return Err(on(span)(format!(
                "two formulas are named `{name}`, and a formula cannot see which `cfg` holds; rename one"
            )));
        }
        check_arguments(name, entry.parameters.len(), arguments.len()).map_err(on(span))?;
        let mut inputs = Vec::new();
        for ((argument, place), shape) in arguments.iter().zip(&entry.parameters) {
            let argument = self.coerce(argument, &shape.clone()?, "this argument");
            let argument = argument.map_err(|error| syn::Error::new(*place, error))?;
            inputs.extend(argument.leaves().into_iter().map(|leaf| self.store(leaf)));
        }
        let (result, mut units) = (entry.result.clone()?, entry.units.clone().into_iter());
        let outputs = self.builder.splice(&plan, &plan, inputs, None);
        let mut outputs = &outputs.map_err(|fault| on(span)(fault.into()))?[..];
        let item = result.fill(&mut |kind| {
            let fields;
            (fields, outputs) = outputs.split_at(self.layout(kind).fields.len());
            Ok(self.load(kind, fields, units.next() == Some(true)))
        });
        item.map_err(on(span))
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
