//! Constants, constructors and struct literals.

use proc_macro2::{Ident, Span};

use super::{Field, Fusion, Item, Kind, SCALAR, Shape, Typed, check_arguments, kind_of, on};
use crate::algebra::{Blade, Geometry};
use crate::catalog::{Operand, Role};
use crate::parse::{Brackets, plain};
use crate::symbolic::{Multivector, Polynomial};

/// The names of the euclidean axes.
pub const AXES: [&str; 7] = ["x", "y", "z", "w", "x5", "x6", "x7"];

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
    pub fn constant(&self, owner: &Ident, name: &str, span: Span) -> syn::Result<Typed> {
        let missing = || on(span)(format!("a formula has no constant `{owner}::{name}`"));
        let kind = self.kind_named(owner)?;
        let layout = self.layout(kind);
        let is_motion = !layout.is_own && self.role(kind) == Role::Motion;
        let has_field = |field: &&Field| match field.blade {
            0 => name == "ONE",
            _ => name == field.name.to_uppercase(),
        };
        let axis = AXES.iter().position(|axis| axis.to_uppercase() == name);
        let field = match (name, layout.fixed) {
            ("ZERO", None) => return Ok(Typed::new(Multivector::default(), kind)),
            ("IDENTITY", _) if is_motion => return Ok(self.blade(0, 1.0, kind)),
            ("ORIGIN", _) if self.is_any_of(kind, &["Point", "Position"]) => {
                return Ok(self.blade(self.weight_blade(), 1.0, kind));
            }
            _ if axis.is_some() && self.is_any_of(kind, &["Direction"]) => {
                axis.and_then(|axis| layout.fields.get(axis))
            }
            (_, None) => layout.fields.iter().find(has_field),
            _ => None,
        };
        let field = field.ok_or_else(missing)?;
        Ok(self.blade(field.blade, if field.is_negated { -1.0 } else { 1.0 }, kind))
    }

    /// `other_formula(...)` or `Type::function(...)`. A method called so gives `None`.
    pub fn call(
        &mut self,
        owner: Option<&Ident>,
        name: &str,
        arguments: &[(Item, Span)],
        span: Span,
    ) -> syn::Result<Option<Item>> {
        let Some(owner) = owner else {
            return self.call_formula(name, arguments, span).map(Some);
        };
        let kind = self.kind_named(owner)?;
        let items: Vec<Item> = arguments.iter().map(|a| a.0.clone()).collect();
        let only_argument = || {
            check_arguments(name, 1, items.len()).map_err(on(span))?;
            syn::Result::Ok(&items[0])
        };
        let made = match name {
            "from" if kind == SCALAR => self
                .scalar(&only_argument()?.converted())
                .map(Typed::scalar),
            "from" => {
                let shape = Shape::Element(kind, owner.span());
                return self
                    .coerce(only_argument()?, &shape, "this value")
                    .map(Some);
            }
            "from_f64" if kind == SCALAR => self.scalar(only_argument()?).map(Typed::scalar),
            "from_i32" if kind == SCALAR => only_argument()?
                .integer()
                .and_then(|integer| i32::try_from(integer.value).ok())
                .map(|value| Typed::scalar(Polynomial::constant(value.into())))
                .ok_or_else(|| {
                    "`from_i32` takes a constant `i32`; use a scalar as it is".to_owned()
                }),
            "from_array" if kind != SCALAR => {
                let scalars = vec![Shape::Element(SCALAR, span); self.layout(kind).fields.len()];
                let shape = Shape::List(Brackets::Array, scalars, span);
                let array = self.coerce(only_argument()?, &shape, "the argument")?;
                let fields: Vec<_> = array.leaves().iter().flat_map(|s| self.store(s)).collect();
                Ok(self.load(kind, &fields, false))
            }
            "new" => self.new_element(kind, &items),
            _ => match self.opaque_constructor(kind, name, &items, span) {
                Some(made) => return made.map(Some).map_err(on(span)),
                None if items
                    .first()
                    .is_some_and(|first| self.is_of_kind(first, kind)) =>
                {
                    return Ok(None);
                }
                None => Err(format!(
                    "a formula has no function `{owner}::{name}`; call it in ordinary code, and pass the value in"
                )),
            },
        };
        Ok(Some(made.map_err(on(span))?.into()))
    }

    /// `Point::new(x, y, z)`, `Plane::new(a, b, c, d)` and their like.
    pub(super) fn new_element(&self, kind: Kind, arguments: &[Item]) -> Result<Typed, String> {
        let layout = self.layout(kind);
        let is_hyperplane = self.catalog.geometry == Geometry::Euclidean
            && self
                .catalog
                .element(layout.operand)
                .is_some_and(|t| t.grade() == Some(1));
        if layout.is_own || !(is_hyperplane || self.has_coordinates(kind)) {
            return Err(format!(
                "a formula has no `{0}::new`; name the fields, as in `{0} {{ ... }}`",
                layout.name
            ));
        }
        let has_weight = self.is_any_of(kind, &["Point"]);
        let count = layout.fields.len() - usize::from(has_weight);
        check_arguments(&format!("{}::new", layout.name), count, arguments.len())?;
        let fields = arguments.iter().map(|argument| self.scalar(argument));
        let mut fields = fields.collect::<Result<Vec<_>, _>>()?;
        fields.extend(has_weight.then(|| Polynomial::constant(1.0)));
        Ok(self.load(kind, &fields, has_weight))
    }

    /// A struct literal. With no name, it has the type of its base.
    pub fn structure(
        &self,
        name: Option<&Ident>,
        values: &[(&Ident, Item)],
        base: Option<&Item>,
        span: Span,
    ) -> syn::Result<Typed> {
        let base = base.map(Item::typed).transpose().map_err(on(span))?;
        let kind = match name {
            Some(name) => self.kind_named(name)?,
            None => base.map_or(SCALAR, |base| base.kind),
        };
        let layout = self.layout(kind);
        let mut fields: Vec<Option<Polynomial>> = vec![None; layout.fields.len()];
        for (field, value) in values {
            let fail = on(field.span());
            let index = self.field_index(kind, &plain(field)).map_err(&fail)?;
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
        Ok(self.load(kind, &complete, false))
    }

    pub fn kind_named(&self, name: &Ident) -> syn::Result<Kind> {
        let kind = self.library.kind_named(self.catalog, &name.to_string());
        kind.map_err(on(name.span()))
    }

    /// Whether it is one of these built-in types of euclidean space.
    pub(super) fn is_any_of(&self, kind: Kind, names: &[&str]) -> bool {
        let layout = self.layout(kind);
        self.catalog.geometry == Geometry::Euclidean
            && !layout.is_own
            && names.contains(&layout.name.as_str())
    }

    pub(super) fn has_coordinates(&self, kind: Kind) -> bool {
        self.is_any_of(kind, &["Point", "Position", "Direction"])
    }

    pub(super) fn weight_blade(&self) -> Blade {
        self.catalog.basis.pseudoscalar() ^ 1
    }

    pub(super) fn scalar(&self, item: &Item) -> Result<Polynomial, String> {
        let scalar = self.fit(item.typed()?, SCALAR, "this value")?;
        Ok(scalar.element().coefficient(0).clone())
    }

    fn is_of_kind(&self, item: &Item, kind: Kind) -> bool {
        item.typed().is_ok_and(|typed| typed.kind == kind)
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
