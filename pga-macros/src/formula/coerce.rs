//! Gives a value a declared type, with the proof that it fits.

use proc_macro2::Span;

use super::{Fusion, Item, Kind, SCALAR, Shape, Typed, describe_list, on, quoted};
use crate::parse::{Brackets, WrittenType};

impl Fusion<'_> {
    /// `item` as a value of type `shape`. `what` names it in an error.
    pub fn coerce(&self, item: &Item, shape: &Shape, what: &str) -> syn::Result<Item> {
        match (item, shape) {
            (Item::Element(typed), Shape::Element(kind, span)) => {
                Ok(self.fit(typed, *kind, what).map_err(on(*span))?.into())
            }
            (Item::List(found, items), Shape::List(brackets, shapes, _))
                if found == brackets && items.len() == shapes.len() =>
            {
                let entries = items.iter().zip(shapes);
                let entries = entries.map(|(item, shape)| self.coerce(item, shape, what));
                Ok(Item::List(*brackets, entries.collect::<syn::Result<_>>()?))
            }
            (Item::List(Brackets::Array, coordinates), Shape::Element(kind, span))
                if self.has_coordinates(*kind) =>
            {
                Ok(self
                    .new_element(*kind, coordinates)
                    .map_err(on(*span))?
                    .into())
            }
            (Item::Element(typed), Shape::List(Brackets::Array, ..))
                if self.is_any_of(typed.kind, &["Position", "Direction"]) =>
            {
                self.coerce(&Item::scalars(self.store(typed)), shape, what)
            }
            _ => Err(on(shape.span())(format!(
                "{what} is {}, not {}",
                self.describe(&item.shape(shape.span())),
                self.describe(shape)
            ))),
        }
    }

    /// The value of a variable after an assignment, which keeps its type.
    pub fn assigned(&self, old: &Item, new: &Item, span: Span) -> syn::Result<Item> {
        match (old, new) {
            _ if old.integer().is_some() && new.integer().is_some() => Ok(new.clone()),
            (Item::List(brackets, olds), Item::List(found, news))
                if found == brackets && olds.len() == news.len() =>
            {
                let entries = olds
                    .iter()
                    .zip(news)
                    .map(|(a, b)| self.assigned(a, b, span));
                Ok(Item::List(*brackets, entries.collect::<syn::Result<_>>()?))
            }
            _ => {
                let value = self.coerce(new, &old.shape(span), "the new value")?;
                let is_generic = old.is_generic() || new.is_generic();
                Ok(value.generic_if(is_generic))
            }
        }
    }

    /// Notes which parts of a value its written type makes generic.
    pub fn declared(&self, item: Item, written: &WrittenType) -> Item {
        let declared = |(entry, written)| self.declared(entry, written);
        match (item, written) {
            (Item::List(brackets, entries), WrittenType::Tuple(types, _)) => Item::List(
                brackets,
                entries.into_iter().zip(types).map(declared).collect(),
            ),
            (Item::List(brackets, entries), WrittenType::Array(entry, ..)) => {
                let entries = entries.into_iter().zip(std::iter::repeat(&**entry));
                Item::List(brackets, entries.map(declared).collect())
            }
            (item, WrittenType::Named(_, None)) => item.generic_if(self.bare_is_generic),
            (item, WrittenType::Named(_, Some(scalar))) if scalar != "_" => {
                item.generic_if(scalar == "T")
            }
            (item, _) => item,
        }
    }

    pub(super) fn fit(&self, typed: &Typed, kind: Kind, what: &str) -> Result<Typed, String> {
        let (layout, basis, element) = (
            self.layout(kind),
            &self.catalog.basis,
            typed.checked()?.element(),
        );
        let is_flat = |kind| {
            self.catalog
                .element(self.layout(kind).operand)
                .is_some_and(|t| t.grade().is_some())
        };
        if typed.typing.is_undecided_image && is_flat(typed.kind) && !is_flat(kind) {
            return Err(undecided("transform"));
        }
        let name = &layout.name;
        let lacking = basis.select(|blade| {
            !element.coefficient(blade).is_zero()
                && layout.field_of(blade).is_none()
                && layout.fixed != Some(blade)
        });
        if !lacking.is_empty() {
            let names: Vec<&str> = lacking.iter().map(|&blade| basis.name(blade)).collect();
            let (noun, pronoun) = match names.len() {
                1 => ("the component", "it"),
                _ => ("the components", "them"),
            };
            let holder = &self.catalog.types[self.catalog.type_of(element, &[])].name;
            let narrowing = match layout.fixed {
                Some(_) => String::new(),
                None => format!(
                    ", or drop {pronoun} with `.{}()`",
                    layout.narrowing_method()
                ),
            };
            return Err(format!(
                "{what} can have {noun} {}, which `{name}` lacks; use `{holder}`{narrowing}",
                quoted(&names)
            ));
        }
        if let Some(blade) = layout.fixed
            && element.coefficient(blade).as_constant() != Some(1.0)
        {
            let holder = self
                .catalog
                .smallest_type(&[layout.fields[0].blade, blade], &[], &[]);
            return Err(format!(
                "`{name}` fixes `{}` at 1, but in {what} it can have other values; \
                 use `{}`, divide by that component, or mark the motors `#[unit]`",
                basis.name(blade),
                self.catalog.types[holder].name
            ));
        }
        let mut fitted = self.load(kind, &layout.store(element), typed.value.is_unit);
        fitted.typing.is_generic = typed.typing.is_generic;
        Ok(fitted)
    }

    pub fn describe(&self, shape: &Shape) -> String {
        match shape {
            Shape::Element(SCALAR, _) => "a scalar".to_owned(),
            Shape::Element(kind, _) => format!("of type `{}`", self.layout(*kind).name),
            Shape::List(brackets, entries, _) => describe_list(*brackets, entries.len()),
        }
    }
}

/// The error for a method whose value would differ in a wider type.
pub(super) fn undecided(method: &str) -> String {
    format!("`{method}` depends on the type that `into()` gives; name it, as in `Motor::from(x)`")
}
