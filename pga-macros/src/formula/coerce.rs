//! Gives a value a declared type, with the proof that it fits.

use proc_macro2::Span;

use super::{Brackets, Fusion, Item, Kind, SCALAR, Shape, Typed, describe_list, on, quoted};

impl Fusion<'_> {
    /// `item` as a value of type `shape`. `what` names it in an error.
    pub fn coerce(&self, item: &Item, shape: &Shape, what: &str) -> syn::Result<Item> {
        match (item, shape) {
            (_, Shape::Inferred(_)) | (Item::Mask(_), Shape::Mask(_)) => Ok(item.clone()),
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
                self.coerce(&Item::scalars(self.by_axes(self.store(typed))), shape, what)
            }
            _ => Err(on(shape.span())(format!(
                "{what} is {}, not {}",
                self.describe_item(item),
                self.describe(shape)
            ))),
        }
    }

    pub fn coerce_if_declared(
        &self,
        item: Item,
        declared: Option<&Shape>,
        what: &str,
    ) -> syn::Result<Item> {
        match declared {
            Some(shape) => self.coerce(&item, shape, what),
            None => Ok(item),
        }
    }

    /// Two values with one type, which is that of `a` if `b` fits it. `what` names `b` in an error.
    pub fn unified(&self, a: &Item, b: &Item, what: &str, span: Span) -> syn::Result<[Item; 2]> {
        match (a, b) {
            (Item::List(brackets, xs), Item::List(found, ys))
                if brackets == found && xs.len() == ys.len() =>
            {
                Ok([a.clone(), b.clone()])
            }
            _ => match self.coerce(b, &a.shape(span), what) {
                Ok(b) => Ok([a.clone(), b]),
                Err(error) => Ok([
                    self.coerce(a, &b.shape(span), what).map_err(|_| error)?,
                    b.clone(),
                ]),
            },
        }
    }

    /// The value of a variable after an assignment, which keeps its type.
    pub fn assigned(&self, old: &Item, new: &Item, span: Span) -> syn::Result<Item> {
        match (old, new) {
            _ if old.is_integer() && new.is_integer() => Ok(new.clone()),
            (Item::Unset, _) if matches!(new, Item::Function(_)) => Err(syn::Error::new(
                span,
                "in a formula, a closure is named only by `let`",
            )),
            (Item::Iterator(_) | Item::Function(_), _) => Err(on(span)(format!(
                "a formula cannot replace {}; name the new one with `let`",
                old.sort()
            ))),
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
            Shape::Mask(_) => "a `bool`".to_owned(),
            Shape::Inferred(_) => "of any type".to_owned(),
        }
    }

    pub fn describe_item(&self, item: &Item) -> String {
        match item {
            Item::Element(_) => self.describe(&item.shape(Span::call_site())),
            _ => item.sort(),
        }
    }
}

/// The error for a method whose value would differ in a wider type.
pub(super) fn undecided(method: &str) -> String {
    format!("`{method}` depends on the type that `into()` gives; name it, as in `Motor::from(x)`")
}
