//! Constants, constructors and struct literals.

use proc_macro2::Span;
use syn::Member;
use syn::spanned::Spanned;

use super::statements::member_name;
use super::{
    Brackets, Field, Fusion, Item, Kind, SCALAR, Shape, Typed, check_arguments, kind_of, on,
};
use crate::algebra::{Blade, BladeMap, Geometry};
use crate::catalog::{Operand, Role};
use crate::symbolic::{Multivector, Polynomial};

/// The names of the euclidean axes.
const AXES: [&str; 7] = ["x", "y", "z", "w", "x5", "x6", "x7"];

impl Fusion<'_> {
    /// A bare `e12`, `E12` or `I`, in any orientation.
    pub fn basis_constant(&self, name: &str) -> Result<Typed, String> {
        let basis = &self.catalog.basis;
        let spelling = match name {
            "I" => basis.name(basis.pseudoscalar()).to_owned(),
            _ => name.replacen('E', "e", 1),
        };
        let Some(field) = Field::spelled(basis, &spelling).filter(|field| field.blade != 0) else {
            let digits = spelling.strip_prefix('e').unwrap_or_default();
            return Err(
                if !digits.is_empty() && digits.bytes().all(|b| b.is_ascii_digit()) {
                    format!("`{name}` is not a blade of {}", basis.signature)
                } else {
                    format!(
                        "cannot find `{name}` in this formula; \
                     it sees its parameters, its `let` names, and blades such as `I`"
                    )
                },
            );
        };
        let holder = self.catalog.smallest_type(&[field.blade], &[], &[]);
        let sign = if field.is_negated { -1.0 } else { 1.0 };
        Ok(self.blade(field.blade, sign, kind_of(Operand::Element(holder))))
    }

    /// `Line::E12`, `Motor::IDENTITY`, `T::ONE` and their like.
    pub fn constant(&self, kind: Kind, name: &str) -> Option<Typed> {
        let layout = self.layout(kind);
        let has_field = |field: &&Field| match field.blade {
            0 => name == "ONE",
            _ => name == field.name.to_uppercase(),
        };
        let axis = AXES
            .iter()
            .take(layout.fields.len())
            .position(|axis| axis.to_uppercase() == name);
        match (name, layout.fixed) {
            ("ZERO", None) => Some(Typed::new(Multivector::default(), kind)),
            ("IDENTITY", _) if !layout.is_own && self.is_motion(kind) => {
                Some(self.blade(0, 1.0, kind))
            }
            ("ORIGIN", _) if self.has_coordinates(kind) && layout.name != "Direction" => {
                Some(self.blade(self.weight_blade(), 1.0, kind))
            }
            _ if axis.is_some() && self.is_any_of(kind, &["Direction"]) => {
                let coordinates =
                    (0..layout.fields.len()).map(|index| f64::from(Some(index) == axis).into());
                self.new_element(kind, &Vec::from_iter(coordinates)).ok()
            }
            (_, None) => {
                let field = layout.fields.iter().find(has_field)?;
                Some(self.blade(field.blade, if field.is_negated { -1.0 } else { 1.0 }, kind))
            }
            _ => None,
        }
    }

    pub fn default_of(&self, kind: Kind) -> Typed {
        let special = ["IDENTITY", "ORIGIN"]
            .into_iter()
            .find_map(|name| self.constant(kind, name));
        special.unwrap_or_else(|| Typed::new(Multivector::default(), kind))
    }

    /// `Type::name(...)`, if that only puts numbers in their places. `span` is that of the type.
    pub fn constructor(
        &self,
        kind: Kind,
        name: &str,
        arguments: &[Item],
        span: Span,
    ) -> Option<syn::Result<Item>> {
        let count = |expected| check_arguments(name, expected, arguments.len()).map_err(on(span));
        Some(match name {
            "default" => count(0).map(|()| self.default_of(kind).into()),
            "from" => count(1).and_then(|()| {
                self.coerce(&arguments[0], &Shape::Element(kind, span), "this value")
            }),
            "from_array" if kind != SCALAR => count(1).and_then(|()| {
                let scalars = vec![Shape::Element(SCALAR, span); self.layout(kind).fields.len()];
                let array = self.coerce(
                    &arguments[0],
                    &Shape::List(Brackets::Array, scalars, span),
                    "the argument",
                )?;
                let fields: Vec<_> = array.leaves().iter().flat_map(|s| self.store(s)).collect();
                Ok(self.load(kind, &fields, false).into())
            }),
            "new" if !self.is_any_of(kind, &["DualNumber"]) => self
                .new_element(kind, arguments)
                .map(Item::from)
                .map_err(on(span)),
            _ => return None,
        })
    }

    /// `Point::new(x, y, z)`, `Plane::new(a, b, c, d)` and their like.
    pub(super) fn new_element(&self, kind: Kind, arguments: &[Item]) -> Result<Typed, String> {
        let (layout, geometry) = (self.layout(kind), self.catalog.geometry);
        let vector = self.kind_in_tables("Vector").unwrap_or(SCALAR);
        if !(self.has_coordinates(kind) || kind == vector && geometry != Geometry::Abstract) {
            return Err(format!(
                "a formula has no `{0}::new`; name the fields, as in `{0} {{ ... }}`",
                layout.name
            ));
        }
        let has_weight = self.kind_in_tables("Point") == Some(kind);
        let count = layout.fields.len() - usize::from(has_weight);
        check_arguments(&format!("{}::new", layout.name), count, arguments.len())?;
        let fields = arguments.iter().map(|argument| self.scalar(argument));
        let mut fields = fields.collect::<Result<Vec<_>, _>>()?;
        if geometry != Geometry::Euclidean {
            // In a curved space a point is the dual of the hyperplane with its numbers.
            fields.extend(has_weight.then(|| Polynomial::constant(1.0)));
            let sign = if fields.len() % 2 == 0 { -1.0 } else { 1.0 };
            fields
                .last_mut()
                .into_iter()
                .for_each(|offset| *offset = offset.scaled(sign));
            let hyperplane = self.layout(vector).load(&fields);
            let element = if has_weight {
                hyperplane.map(&self.catalog.basis, BladeMap::Dual)
            } else {
                hyperplane
            };
            return Ok(Typed::new(element, kind));
        }
        let place = self
            .kind_in_tables("Position")
            .filter(|_| has_weight)
            .unwrap_or(kind);
        Ok(Typed {
            kind,
            ..self.load(place, &self.by_axes(fields), false)
        })
    }

    /// Turns coordinates into fields, or back. The number line stores its one coordinate negated.
    pub(super) fn by_axes(&self, mut values: Vec<Polynomial>) -> Vec<Polynomial> {
        if let [x] = &mut values[..] {
            *x = x.scaled(-1.0);
        }
        values
    }

    /// A struct literal, or a value with one field assigned.
    pub fn structure(
        &self,
        kind: Kind,
        values: &[(&Member, Item)],
        base: Option<&Item>,
        span: Span,
    ) -> syn::Result<Item> {
        let is_generic = values
            .iter()
            .map(|value| &value.1)
            .chain(base)
            .any(Item::is_generic);
        let base = base.map(Item::typed).transpose().map_err(on(span))?;
        let layout = self.layout(kind);
        let mut fields: Vec<Option<Polynomial>> = vec![None; layout.fields.len()];
        for (field, value) in values {
            let (fail, field) = (on(field.span()), member_name(field));
            let index = self.field_index(kind, &field).map_err(&fail)?;
            if fields[index]
                .replace(self.scalar(value).map_err(&fail)?)
                .is_some()
            {
                return Err(fail(format!("`{field}` is given twice; remove one")));
            }
        }
        let base = base.map(|base| self.fit(base, kind, "the base"));
        let defaults = base.transpose().map_err(on(span))?.map(|b| self.store(&b));
        let mut complete = Vec::new();
        for (index, field) in fields.into_iter().enumerate() {
            let value = field.or_else(|| Some(defaults.as_ref()?[index].clone()));
            let missing = &layout.fields[index].name;
            complete.push(value.ok_or_else(|| {
                on(span)(format!("the field `{missing}` is missing; give it a value"))
            })?);
        }
        Ok(Item::from(self.load(kind, &complete, false)).generic_if(is_generic))
    }

    pub(super) fn is_motion(&self, kind: Kind) -> bool {
        self.role(kind) == Role::Motion
    }

    /// Whether it is one of these built-in types of euclidean space.
    pub(super) fn is_any_of(&self, kind: Kind, names: &[&str]) -> bool {
        let layout = self.layout(kind);
        self.catalog.geometry == Geometry::Euclidean
            && !layout.is_own
            && names.contains(&layout.name.as_str())
    }

    pub(super) fn has_coordinates(&self, kind: Kind) -> bool {
        self.is_any_of(kind, &["Position", "Direction"])
            || self.catalog.geometry != Geometry::Abstract
                && self.kind_in_tables("Point") == Some(kind)
    }

    /// That of the origin, which lacks the vector of the horizon.
    fn weight_blade(&self) -> Blade {
        match self.catalog.geometry {
            Geometry::Euclidean => self.catalog.basis.pseudoscalar() ^ 1,
            _ => self.catalog.basis.pseudoscalar() >> 1,
        }
    }

    pub(super) fn scalar(&self, item: &Item) -> Result<Polynomial, String> {
        let scalar = self.fit(item.typed()?, SCALAR, "this value")?;
        Ok(scalar.element().coefficient(0).clone())
    }

    /// Plus or minus one blade, which is a unit versor if it squares as one.
    fn blade(&self, blade: Blade, sign: f64, kind: Kind) -> Typed {
        let signature = self.catalog.basis.signature;
        let mut typed = Typed::new(Multivector::constant(blade, sign), kind);
        typed.value.is_unit = blade & signature.null_vectors() == 0
            && (blade & signature.negative_vectors()).count_ones() & 1 == 0;
        typed
    }
}
