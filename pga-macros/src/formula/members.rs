//! Fields, and the methods that only move components about.

use proc_macro2::Span;

use super::coerce::undecided;
use super::construct::AXES;
use super::{Field, Fusion, Item, Kind, SCALAR, Typed, check_arguments, kind_of, quoted};
use crate::catalog::{Operand, Operation, Role};
use crate::symbolic::Multivector;

/// Methods that are formulas themselves, in `a` and perhaps `b`: the receiver's type, the
/// dimension of the euclidean space or 0 for any, the name, and the definition.
#[rustfmt::skip]
const DERIVED: &[(&str, u32, &str, &str)] = &[
    ("T", 0, "recip", "1 / a"),
    ("T", 0, "sin", "a.sin_cos().0"),
    ("T", 0, "cos", "a.sin_cos().1"),
    ("Point", 0, "to_position", "Position::from(a / a.weight())"),
    ("Point", 0, "coords", "a.to_position().to_array()"),
    ("Position", 0, "coords", "a.to_array()"),
    ("Direction", 0, "coords", "a.to_array()"),
    ("Direction", 0, "dot", "!a | !Direction::from(b)"),
    ("Direction", 0, "length_squared", "a.ideal_norm_squared()"),
    ("Direction", 0, "length", "a.ideal_norm()"),
    ("Direction", 2, "perp", "Direction::new(-a.y(), a.x())"),
    ("Direction", 2, "perp_dot", "a.perp().dot(b)"),
    ("Direction", 3, "cross", "(a & Direction::from(b)).moment()"),
    ("Line", 2, "direction", "Direction::new(a.e2, -a.e1)"),
    ("Line", 2, "normal", "Direction::new(a.e1, a.e2)"),
    ("Line", 3, "direction", "Direction::new(a.e23, a.e31, a.e12)"),
    ("Plane", 3, "normal", "Direction::new(a.e1, a.e2, a.e3)"),
    ("Line", 3, "moment", "Direction::new(a.e01, a.e02, a.e03)"),
    ("IdealLine", 3, "moment", "Direction::new(a.e01, a.e02, a.e03)"),
    ("IdealLine", 3, "exp", "Translator::from(1 + a)"),
    ("Direction", 2, "exp", "Translator::from(1 + a)"),
    ("Translator", 0, "log", "a.grade::<2>()"),
    ("Translator", 0, "sqrt", "a.powf(0.5)"),
    ("Translator", 0, "powf", "Translator::from(1 + a.log() * T::from(b))"),
    ("Translator", 0, "interpolate", "a * (a.reverse() * Translator::from(b)).powf(c)"),
    ("Translator", 0, "normalized", "a"),
    ("Position", 0, "normalized", "a"),
];

impl Fusion<'_> {
    /// The definition of a method that is a formula in `a`, `b` and `c`.
    pub fn derived(&self, name: &str, operands: &[Item]) -> Result<Option<&'static str>, String> {
        let Item::Element(receiver) = &operands[0] else {
            return Ok(None);
        };
        let kind = self.built_in(receiver.kind);
        let found = DERIVED.iter().find(|&&(owner, dimension, method, _)| {
            let is_owner = self.is_any_of(kind, &[owner]) || (kind == SCALAR && owner == "T");
            method == name && is_owner && [0, self.catalog.basis.signature.p].contains(&dimension)
        });
        let Some(&(.., definition)) = found else {
            return Ok(None);
        };
        let arguments = ["(b)", "(c)"].iter().filter(|x| definition.contains(**x));
        check_arguments(name, arguments.count(), operands.len() - 1)?;
        Ok(Some(definition))
    }

    /// The same value as the built-in type that holds its own.
    pub fn widened(&self, item: &Item) -> Result<Item, String> {
        if let Item::Element(typed) = item {
            typed.checked()?;
        }
        let mut item = item.converted();
        if let Item::Element(typed) = &mut item {
            typed.kind = self.built_in(typed.kind);
        }
        Ok(item)
    }

    /// An operator or a method. The receiver is the first operand.
    pub fn method(&mut self, name: &str, operands: &[Item], span: Span) -> Result<Item, String> {
        let name = if name == "not" { "dual" } else { name };
        let without_arguments = |item: Item| {
            check_arguments(name, 0, operands.len() - 1)?;
            Ok(item)
        };
        if name == "clone" {
            return without_arguments(operands[0].clone());
        }
        // The type that `into` gives is declared where the value arrives, and is proved there.
        if name == "into" {
            let mut converted = operands[0].converted();
            converted.retype(&|typing| typing.is_undecided = true);
            return without_arguments(converted);
        }
        let typed = operands.iter().map(Item::typed);
        let typed = typed.collect::<Result<Vec<_>, _>>()?;
        if name == "normalized" && typed[0].typing.is_undecided {
            return Err(undecided(name));
        }
        if let Some((index, _)) = Operation::named(name) {
            let mut result = self.operate(index, &typed, span)?;
            if name == "transform" && self.role(typed[0].kind) == Role::Mirror {
                result.retype(&|typing| typing.is_undecided_image = typed[1].typing.is_undecided);
            }
            return Ok(result);
        }
        if let Some(part) = self.part(name, typed[0]) {
            return without_arguments(part);
        }
        self.opaque_method(name, &typed, span).unwrap_or_else(|| {
            Err(format!(
                "`{}` has no method `{name}` in a formula; if it has one outside, call it in ordinary code",
                self.layout(typed[0].kind).name
            ))
        })
    }

    /// What a method that selects components gives, if `name` is one.
    fn part(&self, name: &str, receiver: &Typed) -> Option<Item> {
        let (kind, element) = (receiver.kind, receiver.element());
        let scalar = |blade| Some(Typed::scalar(element.coefficient(blade).clone()).into());
        if name == "to_array" && kind != SCALAR {
            return Some(Item::scalars(self.store(receiver)));
        }
        if name == "weight" && self.is_any_of(kind, &["Point"]) {
            return scalar(self.weight_blade());
        }
        if let Some(axis) = AXES.iter().position(|axis| *axis == name)
            && self.is_any_of(kind, &["Position", "Direction"])
        {
            return scalar(self.layout(kind).fields.get(axis)?.blade);
        }
        let mut layouts = self.library.layouts.iter();
        let target = layouts.position(|l| l.fixed.is_none() && l.narrowing_method() == name)?;
        let fields = self.layout(target).store(element);
        let mut part = self.load(target, &fields, false);
        part.value.is_unit = receiver.value.is_unit && part.element() == element;
        Some(part.into())
    }

    pub fn grade(&self, item: &Item, grade: u32) -> Result<Typed, String> {
        let typed = item.typed()?;
        let layout = self.layout(typed.kind);
        let output = match layout.operand {
            Operand::Scalar => (grade == 0).then_some(Operand::Scalar),
            Operand::Element(source) => {
                let selection = self
                    .catalog
                    .selection(source, |b| b.count_ones() == grade, None);
                selection.map(|kernel| kernel.output)
            }
        };
        let output = output.ok_or(format!("`{}` has no part of grade {grade}", layout.name))?;
        let element: Multivector = typed.element().grade(grade);
        let is_unit = typed.value.is_unit && element == *typed.element();
        let mut part = Typed::new(element, kind_of(output));
        part.value.is_unit = is_unit;
        Ok(part)
    }

    pub fn field(&self, item: &Item, name: &str) -> Result<Typed, String> {
        let typed = item.typed()?;
        let field = &self.layout(typed.kind).fields[self.field_index(typed.kind, name)?];
        let value = field.oriented(typed.element().coefficient(field.blade));
        let mut scalar = Typed::scalar(value);
        scalar.typing.is_generic = typed.typing.is_generic;
        Ok(scalar)
    }

    pub(super) fn field_index(&self, kind: Kind, name: &str) -> Result<usize, String> {
        if kind == SCALAR {
            return Err(format!("a scalar has no field `{name}`; use it as it is"));
        }
        let layout = self.layout(kind);
        if let Some(index) = layout.fields.iter().position(|field| field.name == name) {
            return Ok(index);
        }
        let names: Vec<&str> = layout.fields.iter().map(|f| f.name.as_str()).collect();
        let asked = Field::spelled(&self.catalog.basis, name);
        let advice = match asked
            .as_ref()
            .map(|asked| (asked, layout.field_of(asked.blade)))
        {
            Some((asked, Some(twin))) if twin.is_negated != asked.is_negated => {
                format!("its `{}` is the negative of that", twin.name)
            }
            Some((asked, None)) if layout.fixed == Some(asked.blade) => {
                "that component is always 1".to_owned()
            }
            _ => format!("its fields are {}", quoted(&names)),
        };
        Err(format!("`{}` has no field `{name}`; {advice}", layout.name))
    }

    /// The built-in type whose operations `kind` has.
    pub(super) fn built_in(&self, kind: Kind) -> Kind {
        kind_of(self.layout(kind).operand)
    }
}
