//! Steps that are not polynomial. A formula calls the runtime's own method for each.

use std::rc::Rc;

use proc_macro2::Span;

use super::{Constant, Fusion, Item, Kind, SCALAR, Shape, Typed, check_arguments};
use crate::algebra::{Blade, Geometry};
use crate::catalog::Role;
use crate::parse::Brackets;
use crate::symbolic::{Call, Facts, Polynomial};

/// A function that a plan calls.
pub struct Opaque {
    pub path: String,
    pub arguments: Vec<Kind>,
    /// Its span is that of the first call.
    pub result: Shape,
    pub needs_reals: bool,
    /// If it is no function but a constant, whose `path` then only tells it from others.
    pub constant: Option<Constant>,
}

impl Fusion<'_> {
    /// A method that is not polynomial, if the receiver's type has one of this name.
    pub(super) fn opaque_method(
        &mut self,
        name: &str,
        operands: &[&Typed],
        span: Span,
    ) -> Option<Result<Item, String>> {
        let mut receiver = operands[0].clone();
        let kind = self.built_in(receiver.kind);
        let (arguments, output, facts) = self.signature(name, kind, receiver.value.is_unit)?;
        if let Err(message) = check_arguments(name, arguments, operands.len() - 1) {
            return Some(Err(message));
        }
        match name {
            "norm" if receiver.value.is_unit => {
                return Some(Ok(Typed::scalar(Polynomial::constant(1.0)).into()));
            }
            // What a norm does not read need not be computed.
            "norm" | "ideal_norm" => {
                let null = self.catalog.basis.signature.null_vectors();
                let read = if name == "norm" { 0 } else { null };
                receiver.value.element = receiver.element().filter(|blade| blade & null == read);
            }
            _ => {}
        }
        let mut operands = operands.to_vec();
        operands[0] = &receiver;
        let widened;
        if name == "interpolate" {
            widened = match self.fit(operands[1], kind, "the other motion") {
                Ok(other) => other,
                Err(message) => return Some(Err(message)),
            };
            operands[1] = &widened;
        }
        let mut result = Shape::Element(output, span);
        if name == "sin_cos" {
            result = Shape::List(Brackets::Tuple, vec![result; 2], span);
        }
        let is_generic = operands.iter().any(|operand| operand.typing.is_generic);
        let path = match kind {
            // Those of `f32` and `f64` pass over a NaN, and those of `Real` pass it on.
            SCALAR if !is_generic && (name == "min" || name == "max") => {
                format!("__runtime::__private::formula::{name}")
            }
            SCALAR => format!("__runtime::Real::{name}"),
            _ => format!("{}::{name}", self.layout(kind).name),
        };
        Some(self.call_opaque(path, &operands, result, facts, true))
    }

    /// The number of a method's arguments, the type of its result and what is known of that.
    fn signature(&self, name: &str, kind: Kind, is_unit: bool) -> Option<(usize, Kind, Facts)> {
        let Some(element) = self.catalog.element(self.layout(kind).operand) else {
            return match name {
                "sqrt" | "exp" | "ln" | "abs" | "sin_cos" => Some((0, SCALAR, Facts::None)),
                "atan2" | "min" | "max" => Some((1, SCALAR, Facts::None)),
                _ => None,
            };
        };
        let is_motion = element.role == Role::Motion;
        let is_versor = is_motion || matches!(element.name.as_str(), "Flector" | "Odd");
        let is_flat = self.catalog.geometry != Geometry::Abstract && element.grade().is_some();
        // Where a vector squares to -1, so may a normalised versor.
        let is_definite = self.catalog.basis.signature.q == 0;
        Some(match name {
            "norm" | "ideal_norm" => (0, SCALAR, Facts::None),
            "normalized" if is_versor => (0, kind, self.unit_if(is_definite, kind)),
            "normalized" => (0, kind, self.proportional(kind, kind)),
            "exp" if element.grade() == Some(2) => {
                let even = self.kind_with(|blade| blade.count_ones() & 1 == 0)?;
                (0, even, self.unit_if(true, even))
            }
            "log" if is_motion => (0, self.kind_with(|b| b.count_ones() == 2)?, Facts::None),
            "sqrt" if is_motion => (0, kind, self.unit_if(is_definite, kind)),
            "powf" if is_motion => (1, kind, self.unit_if(true, kind)),
            "interpolate" if is_motion => (2, kind, self.unit_if(is_unit, kind)),
            "distance" | "signed_distance" | "angle" if is_flat => (1, SCALAR, Facts::None),
            "project_onto" if is_flat => (1, kind, Facts::None),
            _ => return None,
        })
    }

    /// `Motor::rotation(...)` and its like, if `name` is one.
    pub(super) fn opaque_constructor(
        &mut self,
        kind: Kind,
        name: &str,
        arguments: &[Item],
        span: Span,
    ) -> Option<Result<Item, String>> {
        let is_space = self.catalog.basis.signature.p == 3;
        let parameters: &[&str] = match name {
            "translation" if self.is_any_of(kind, &["Motor", "Translator"]) => &["Direction"],
            _ if !self.is_any_of(kind, &["Motor"]) => return None,
            "rotation" => &["", "T"],
            "screw" if is_space => &["", "T", "T"],
            _ => return None,
        };
        let axis = self.kind_with(|blade| blade.count_ones() == 2)?;
        let translator = self.library.kind_named(self.catalog, "Translator").ok()?;
        let made = || {
            check_arguments(name, parameters.len(), arguments.len())?;
            let mut operands = Vec::new();
            for (argument, parameter) in arguments.iter().zip(parameters) {
                let expected = self
                    .library
                    .kind_named(self.catalog, parameter)
                    .unwrap_or(axis);
                let operand = self.coerce(argument, &Shape::Element(expected, span), "an argument");
                operands.push(operand.map_err(|error| error.to_string())?.typed()?.clone());
            }
            // A translation is made as a `Translator`, so that its rotation is known to be none.
            let made = if name == "translation" {
                translator
            } else {
                kind
            };
            let path = format!("{}::{name}", self.layout(made).name);
            let operands: Vec<&Typed> = operands.iter().collect();
            let facts = self.unit_if(true, made);
            let item =
                self.call_opaque(path, &operands, Shape::Element(made, span), facts, true)?;
            Ok(self.fit(item.typed()?, kind, "the result")?.into())
        };
        Some({ made }())
    }

    pub(super) fn call_opaque(
        &mut self,
        path: String,
        operands: &[&Typed],
        result: Shape,
        facts: Facts,
        needs_reals: bool,
    ) -> Result<Item, String> {
        let (function, arguments) = self.opaque(path, operands, result, needs_reals);
        self.call_function(function, arguments, facts)
    }

    /// The function at `path`, and the fields of its arguments.
    pub(super) fn opaque(
        &self,
        path: String,
        operands: &[&Typed],
        result: Shape,
        needs_reals: bool,
    ) -> (Opaque, Vec<Polynomial>) {
        let kinds: Vec<Kind> = operands.iter().map(|x| self.built_in(x.kind)).collect();
        let stored = |(x, &kind): (&&Typed, &Kind)| self.layout(kind).store(x.element());
        let arguments = operands.iter().zip(&kinds).flat_map(stored).collect();
        let function = Opaque {
            path,
            arguments: kinds,
            result,
            needs_reals,
            constant: None,
        };
        (function, arguments)
    }

    /// A call of `opaque`, which the library then knows.
    pub(super) fn call_of(
        &mut self,
        opaque: Opaque,
        arguments: Vec<Polynomial>,
        facts: Facts,
    ) -> Call {
        let leaves = opaque.result.leaves("");
        let blades = leaves
            .iter()
            .flat_map(|leaf| self.layout(leaf.1).blades())
            .collect();
        let functions = &mut self.library.functions;
        let known = functions.iter().position(|f| {
            (&f.path, &f.arguments, f.needs_reals)
                == (&opaque.path, &opaque.arguments, opaque.needs_reals)
        });
        let function = known.unwrap_or(functions.len());
        if known.is_none() {
            functions.push(opaque);
        }
        Call {
            function,
            arguments,
            blades,
            facts,
        }
    }

    pub(super) fn call_function(
        &mut self,
        opaque: Opaque,
        arguments: Vec<Polynomial>,
        facts: Facts,
    ) -> Result<Item, String> {
        let (result, is_unit) = (opaque.result.clone(), matches!(facts, Facts::Unit(_)));
        let call = self.call_of(opaque, arguments, facts);
        let mut values = &self.builder.call(call)?[..];
        result.fill(&mut |kind| {
            let fields;
            (fields, values) = values.split_at(self.layout(kind).fields.len());
            Ok(self.load(kind, fields, is_unit))
        })
    }

    pub(super) fn proportional(&self, argument: Kind, result: Kind) -> Facts {
        let blades = self.layout(argument).blades();
        let source = |blade| blades.iter().position(|&other| other == blade);
        Facts::Proportional(
            self.layout(result)
                .blades()
                .into_iter()
                .map(source)
                .collect(),
        )
    }

    fn unit_if(&self, is_unit: bool, kind: Kind) -> Facts {
        let layout = self.layout(kind);
        let constraint =
            (is_unit && layout.fixed.is_none()).then(|| layout.unit(&self.catalog.basis));
        match constraint {
            Some(Ok((constraint, true))) => Facts::Unit(Rc::new(constraint)),
            _ => Facts::None,
        }
    }

    /// The built-in type with exactly the blades that pass `keep`.
    fn kind_with(&self, keep: fn(Blade) -> bool) -> Option<Kind> {
        let name = &self.catalog.type_with(keep)?.name;
        self.library.kind_named(self.catalog, name).ok()
    }
}
