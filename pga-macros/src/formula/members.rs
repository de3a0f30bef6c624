//! What an operator, a method or a field means on each sort of value.

use proc_macro2::Span;

use super::coerce::undecided;
use super::flow::Flow;
use super::integer::{self, Outcome};
use super::logic::COMPARISONS;
use super::numbers::in_single_precision;
use super::{
    Brackets, Field, Fusion, Item, Kind, SCALAR, Shape, Typed, check_arguments, kind_of, on, quoted,
};
use crate::catalog::{Operand, Operation, Role};
use crate::symbolic::Multivector;

impl Fusion<'_> {
    /// An operator or a method. The receiver is the first operand.
    pub(super) fn apply(&mut self, name: &str, operands: &[Item], span: Span) -> Flow<Item> {
        if name == "clone" || name == "into" {
            check_arguments(name, 0, operands.len() - 1).map_err(on(span))?;
            if name == "clone" {
                return Ok(operands[0].clone());
            }
            // The type that `into` gives is declared where the value arrives, and is proved there.
            let mut converted = operands[0].converted();
            converted.retype(&|typing| typing.is_undecided = true);
            return Ok(converted);
        }
        match (
            integer::apply(name, operands, span).map_err(on(span))?,
            &operands[0],
        ) {
            (Outcome::Value(item), _) => Ok(item),
            (Outcome::Counted, _) => {
                let scalars: Vec<Item> = operands.iter().map(Item::converted).collect();
                Ok(self.apply(name, &scalars, span)?.counted())
            }
            _ if COMPARISONS.contains(&name) => Ok(self.compare(name, operands, span)?),
            (_, Item::Mask(_)) => Ok(self.logic(name, operands, span)?),
            (_, Item::List(Brackets::Array, _) | Item::Iterator(_)) => {
                self.sequence_method(name, operands, span)
            }
            _ => {
                let item =
                    self.element_method(if name == "not" { "dual" } else { name }, operands, span)?;
                let item = item.generic_if(operands.iter().any(Item::is_generic));
                Ok(if self.rounds_to_f32 {
                    in_single_precision(item)
                } else {
                    item
                })
            }
        }
    }

    fn element_method(&mut self, name: &str, operands: &[Item], span: Span) -> Flow<Item> {
        integer::require_fitting(if Operation::named(name).is_some() {
            operands
        } else {
            &operands[..1]
        })?;
        let receiver = operands[0].typed().map_err(on(span))?;
        self.check_rivals(name, operands).map_err(on(span))?;
        match (name, &operands[1..]) {
            ("normalized", _) if receiver.typing.is_undecided => {
                return Err(on(span)(undecided(name)).into());
            }
            ("transform", [coordinates @ Item::List(..)]) => {
                let position =
                    Shape::Element(self.kind_in_tables("Position").unwrap_or(SCALAR), span);
                let position = self.coerce(coordinates, &position, "this value")?;
                let image = self.apply(name, &[operands[0].clone(), position], span)?;
                return self.apply("coords", &[image], span);
            }
            ("map", [function]) if receiver.kind != SCALAR => {
                let images = self.apply(
                    name,
                    &[Item::scalars(self.store(receiver)), function.clone()],
                    span,
                )?;
                let mapped = self.constructor(receiver.kind, "from_array", &[images], span);
                return Ok(mapped.unwrap_or(Ok(Item::Unset))?);
            }
            _ => {}
        }
        if let Some((index, _)) = Operation::named(name) {
            let typed = operands
                .iter()
                .map(Item::typed)
                .collect::<Result<Vec<_>, _>>()
                .map_err(on(span))?;
            let mut result = self.operate(index, &typed, span).map_err(on(span))?;
            if name == "transform" && self.role(receiver.kind) == Role::Mirror {
                result.retype(&|typing| typing.is_undecided_image = typed[1].typing.is_undecided);
            }
            return Ok(result);
        }
        if let Some(part) = self.part(name, receiver) {
            check_arguments(name, 0, operands.len() - 1).map_err(on(span))?;
            return Ok(part);
        }
        let is_generic = operands.iter().any(Item::is_generic);
        if let Some(row) = self
            .row(receiver.kind, name, is_generic)
            .filter(|row| row.has_receiver())
        {
            return self.call_row(row, receiver.kind, operands, span);
        }
        let owner = &self.layout(receiver.kind).name;
        Err(on(span)(match name {
            "rem" => format!("`{owner}` has no operator `%`"),
            "shl" => format!("`{owner}` has no operator `<<`"),
            _ => Self::absence_of(&format!("method `{name}` on `{owner}`"), name),
        })
        .into())
    }

    /// The same value as the built-in type that holds its own.
    pub fn widened(&self, item: &Item) -> Result<Item, String> {
        if !matches!(item, Item::List(Brackets::Array, _)) {
            item.typed()?;
        }
        let mut item = item.converted();
        if let Item::Element(typed) = &mut item {
            typed.kind = self.built_in(typed.kind);
        }
        Ok(item)
    }

    /// What a method that selects components gives, if `name` is one.
    fn part(&self, name: &str, receiver: &Typed) -> Option<Item> {
        let (kind, element) = (receiver.kind, receiver.element());
        if name == "to_array" && kind != SCALAR {
            return Some(Item::scalars(self.store(receiver)));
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
