//! Steps that are not polynomial. A formula calls the runtime's own method for each.

use std::rc::Rc;

use proc_macro2::TokenStream;

use super::{Constant, Fusion, Item, Kind, Shape, Typed};
use crate::algebra::Geometry;
use crate::symbolic::{Call, Facts, Polynomial};

/// The runtime's module for what only formulas call.
pub const SUPPORT: &str = "__runtime::__private::formula";

/// The functions that give a unit motion, in a euclidean space, of whatever they take.
const GIVE_UNITS: &str = "rotation screw look_at look_to blend from_angle from_axis_angle from_euler \
    from_rotation_vector from_quat from_quat_translation from_dual_quat from_complex \
    from_complex_translation";

/// A function that a plan calls.
pub struct Opaque {
    /// Of a constant, it only tells that from others.
    pub path: String,
    pub arguments: Vec<Argument>,
    /// Its span is that of the first call.
    pub result: Shape,
    pub bound: Bound,
    pub form: Form,
}

pub enum Argument {
    Value(Shape),
    /// An array, which is passed by reference.
    Slice(Shape),
    /// A constant that is not of the formula's scalar type.
    Verbatim(TokenStream),
}

/// The trait that the scalar needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Bound {
    Scalar,
    Real,
    Float,
}

pub enum Form {
    Call,
    /// A call that in debug builds checks its motions.
    Asserting,
    /// A comparison or a negation, which costs no more than an addition.
    Test,
    /// It takes a mask, and the values for where that holds and where it does not.
    Select,
    Constant(Constant),
}

impl Fusion<'_> {
    /// A call of the method `name`, with what is known of its result.
    pub(super) fn call_method(
        &mut self,
        name: &str,
        function: Opaque,
        mut operands: Vec<Item>,
    ) -> Result<Item, String> {
        let mut is_unit = false;
        if let Some(Item::Element(receiver)) = operands.first_mut() {
            is_unit = receiver.value.is_unit;
            if name == "norm" && is_unit {
                return Ok(1.0.into());
            }
            // What a norm does not read need not be computed.
            if name == "norm" || name == "ideal_norm" {
                let null = self.catalog.basis.signature.null_vectors();
                let read = if name == "norm" { 0 } else { null };
                receiver.value.element = receiver.element().filter(|blade| blade & null == read);
            }
        }
        let facts = match function.result {
            Shape::Element(kind, _) => self.facts(name, kind, is_unit),
            _ => Facts::None,
        };
        let mut fields = Vec::new();
        for (operand, argument) in operands.iter().zip(&function.arguments) {
            if !matches!(argument, Argument::Verbatim(_)) {
                fields.extend(self.fields(operand));
            }
        }
        self.call_function(function, fields, facts)
    }

    /// All the numbers in an item, as its types store them.
    pub(super) fn fields(&self, item: &Item) -> Vec<Polynomial> {
        item.leaves()
            .into_iter()
            .flat_map(|leaf| self.store(leaf))
            .collect()
    }

    /// What holds of a result of type `kind`, given whether the receiver is unit.
    fn facts(&self, name: &str, kind: Kind, is_unit: bool) -> Facts {
        let is_versor =
            self.is_motion(kind) || matches!(self.layout(kind).name.as_str(), "Flector" | "Odd");
        // Where a vector squares to -1, so may a normalised versor.
        let is_definite = self.catalog.basis.signature.q == 0;
        match name {
            "normalized" if is_versor => self.unit_if(is_definite, kind),
            "normalized" => self.proportional(kind, kind),
            _ if !self.is_motion(kind) => Facts::None,
            "exp" | "powf" => self.unit_if(true, kind),
            "sqrt" => self.unit_if(is_definite, kind),
            "interpolate" => self.unit_if(is_unit, kind),
            _ => {
                let is_listed = GIVE_UNITS.split(' ').any(|listed| listed == name);
                self.unit_if(
                    is_listed && self.catalog.geometry == Geometry::Euclidean,
                    kind,
                )
            }
        }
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
            arguments: kinds
                .iter()
                .map(|&kind| Argument::Value(Shape::Element(kind, result.span())))
                .collect(),
            result,
            bound: if needs_reals {
                Bound::Real
            } else {
                Bound::Scalar
            },
            form: Form::Call,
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
        let asserts = matches!(opaque.form, Form::Asserting);
        let key = |argument: &Argument| match argument {
            Argument::Value(shape) | Argument::Slice(shape) => format!("{:?}", shape.leaves("")),
            Argument::Verbatim(tokens) => tokens.to_string(),
        };
        let key = (
            opaque.path.clone(),
            opaque.arguments.iter().map(key).collect(),
            opaque.bound as u8,
        );
        let functions = &mut self.library.functions;
        let function = *self.library.function_numbers.entry(key).or_insert_with(|| {
            functions.push(opaque);
            functions.len() - 1
        });
        Call {
            function,
            arguments,
            blades,
            facts,
            asserts,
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
}
