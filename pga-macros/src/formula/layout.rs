//! The types that a formula can name: the scalar, the built-in types and the user's own.

use proc_macro2::Ident;

use super::item::{Kind, SCALAR};
use crate::algebra::{Basis, Blade, BladeMap, Product};
use crate::catalog::{Catalog, Operand, narrowing_method};
use crate::parse::{Errors, OwnType, plain};
use crate::symbolic::{Constraint, Factors, Multivector, Polynomial};

pub struct Layout {
    pub name: String,
    pub fields: Vec<Field>,
    /// A blade whose coefficient is always 1, and so is not stored.
    pub fixed: Option<Blade>,
    /// The built-in type whose operations it has: itself, or the smallest that holds it.
    pub operand: Operand,
    pub is_own: bool,
    /// Whether its declaration has a mistake.
    pub is_broken: bool,
}

pub struct Field {
    pub name: String,
    pub blade: Blade,
    /// Whether the name spells the blade in the opposite orientation to the algebra's.
    pub is_negated: bool,
}

pub fn kind_of(operand: Operand) -> Kind {
    match operand {
        Operand::Scalar => SCALAR,
        Operand::Element(index) => index + 1,
    }
}

impl Field {
    /// Reads `s`, or `e` and distinct indices in any order.
    pub fn spelled(basis: &Basis, name: &str) -> Option<Self> {
        let (mut blade, mut is_odd) = (0, false);
        if name != "s" {
            for digit in name.strip_prefix('e').filter(|d| !d.is_empty())?.chars() {
                let vector = digit.to_digit(10)?;
                let vector = vector.checked_sub(basis.signature.first_index())?;
                if vector >= basis.signature.dimensions() || blade >> vector & 1 == 1 {
                    return None;
                }
                is_odd ^= Blade::count_ones(blade >> vector) & 1 == 1;
                blade |= 1 << vector;
            }
        }
        Some(Self {
            name: name.to_owned(),
            blade,
            is_negated: is_odd != basis.is_flipped(blade),
        })
    }

    /// Turns a coefficient of the blade into the field's value, or back.
    pub fn oriented(&self, value: &Polynomial) -> Polynomial {
        value.scaled(if self.is_negated { -1.0 } else { 1.0 })
    }
}

impl Layout {
    pub fn built_in(catalog: &Catalog, operand: Operand) -> Self {
        let element = catalog.element(operand);
        let field = |&blade: &Blade| Field {
            name: catalog.basis.name(blade).to_owned(),
            blade,
            is_negated: false,
        };
        let blades = element.map_or(&[0][..], |element| &element.fields);
        Self {
            name: element.map_or("T", |element| &element.name).to_owned(),
            fields: blades.iter().map(field).collect(),
            fixed: element.and_then(|element| element.fixed),
            operand,
            is_own: false,
            is_broken: false,
        }
    }

    pub fn own(catalog: &Catalog, declared: &OwnType, errors: &mut Errors) -> Self {
        let known_errors = errors.count();
        let mut fields: Vec<Field> = Vec::new();
        for name in &declared.blades {
            let field = errors.check(own_field(&catalog.basis, name, &fields));
            fields.extend(field);
        }
        if fields.is_empty() {
            fields.extend(Field::spelled(&catalog.basis, "s"));
        }
        let blades: Vec<Blade> = fields.iter().map(|field| field.blade).collect();
        Self {
            name: declared.name.to_string(),
            fields,
            fixed: None,
            operand: Operand::Element(catalog.smallest_type(&blades, &[], &[])),
            is_own: true,
            is_broken: declared.is_broken || errors.count() > known_errors,
        }
    }

    /// Its name without the `r#` of a raw identifier.
    pub fn plain_name(&self) -> &str {
        self.name.trim_start_matches("r#")
    }

    pub fn blades(&self) -> Vec<Blade> {
        self.fields.iter().map(|field| field.blade).collect()
    }

    pub fn field_of(&self, blade: Blade) -> Option<&Field> {
        self.fields.iter().find(|field| field.blade == blade)
    }

    /// Whether every value of `other` is a value of this type.
    pub fn holds(&self, other: &Self) -> bool {
        let mut blades = other.blades().into_iter().chain(other.fixed);
        self.fixed.is_none_or(|blade| other.fixed == Some(blade))
            && blades.all(|blade| self.field_of(blade).is_some() || self.fixed == Some(blade))
    }

    /// The name of the method that narrows to this type, such as `ideal_line_part`.
    pub fn narrowing_method(&self) -> String {
        if self.operand == Operand::Scalar {
            return "scalar_part".to_owned();
        }
        narrowing_method(self.plain_name())
    }

    /// The value of each field, for the components of `element` that this type has.
    pub fn store(&self, element: &Multivector) -> Vec<Polynomial> {
        let value = |field: &Field| field.oriented(element.coefficient(field.blade));
        self.fields.iter().map(value).collect()
    }

    /// The element whose fields have these values.
    pub fn load(&self, values: &[Polynomial]) -> Multivector {
        let stored = self.fields.iter().zip(values);
        let stored = stored.map(|(field, value)| (field.blade, field.oriented(value)));
        let fixed = self.fixed.map(|blade| (blade, Polynomial::constant(1.0)));
        Multivector::new(stored.chain(fixed).collect())
    }

    /// What holds of a normalised value, and whether that is `x ~x = 1`.
    ///
    /// An ideal element has an ideal norm of 1 instead, and a norm that is never positive is -1.
    pub fn unit(&self, basis: &Basis) -> Result<(Constraint, bool), &'static str> {
        let parity = |field: &Field| field.blade.count_ones() & 1;
        if self
            .fields
            .iter()
            .any(|f| parity(f) != parity(&self.fields[0]))
        {
            return Err("has both even and odd grades, so it is not a versor");
        }
        let variables: Vec<_> = (0..self.fields.len()).map(Polynomial::variable).collect();
        let value = self.load(&variables);
        let square = |x: &Multivector| {
            x.product(basis, Product::Geometric, &x.map(basis, BladeMap::Reverse))
        };
        let mut whole = square(&value);
        let is_ideal = whole.coefficient(0).is_zero();
        if is_ideal {
            whole = square(&value.map(basis, BladeMap::Dual)).grade(0);
        }
        let norm = whole.coefficient(0);
        if norm.is_zero() {
            return Err("has neither a norm nor an ideal norm");
        }
        let is_positive = norm.terms().iter().any(|term| term.coefficient > 0.0);
        let others = whole.components().iter().filter(|(blade, _)| *blade != 0);
        let constraint = Constraint {
            norm: norm.scaled(if is_positive { 1.0 } else { -1.0 }),
            factors: (others.clone().count() > 1)
                .then(|| self.factors(basis))
                .flatten(),
            zeros: others.map(|(_, zero)| zero.clone()).collect(),
        };
        Ok((constraint, is_positive && !is_ideal))
    }

    /// The general versor of this type, if it has a whole grade or every grade of one parity.
    fn factors(&self, basis: &Basis) -> Option<Factors> {
        let (grade, n) = (
            self.fields[0].blade.count_ones(),
            basis.signature.dimensions() as usize,
        );
        let has_exactly = |keep: &dyn Fn(Blade) -> bool| {
            (0..1 << n).all(|blade| keep(blade) == self.field_of(blade).is_some())
        };
        let (product, count) = if has_exactly(&|blade| blade.count_ones() == grade) {
            (Product::Outer, grade as usize)
        } else if basis.signature.r <= 1
            && has_exactly(&|blade| (blade.count_ones() ^ grade) & 1 == 0)
        {
            (Product::Geometric, 2 * n + grade as usize % 2)
        } else {
            return None;
        };
        let (mut general, mut vector) = (Vec::new(), Vec::new());
        (0..1 << n).for_each(|blade| general.push((blade, Polynomial::variable(blade))));
        (0..n).for_each(|index| vector.push((1 << index, Polynomial::variable((1 << n) + index))));
        let general = Multivector::new(general);
        let step = general.product(basis, product, &Multivector::new(vector));
        Some(Factors {
            count,
            step: (0..1 << n)
                .map(|blade| step.coefficient(blade).clone())
                .collect(),
            fields: self.store(&general),
        })
    }
}

fn own_field(basis: &Basis, name: &Ident, earlier: &[Field]) -> syn::Result<Field> {
    let fail = |message: String| Err(syn::Error::new(name.span(), message));
    let Some(field) = Field::spelled(basis, &plain(name)) else {
        let signature = basis.signature;
        let first = signature.first_index();
        let last = first + signature.dimensions() - 1;
        return fail(format!(
            "`{name}` is not a blade of {signature}; write `s` for the scalar, \
             or `e` and distinct indices from {first} to {last}"
        ));
    };
    match earlier.iter().find(|other| other.blade == field.blade) {
        Some(other) if other.name == field.name => {
            fail(format!("`{name}` is listed twice; remove one"))
        }
        Some(other) => fail(format!(
            "`{name}` is the same blade as `{}`, up to its sign; remove one",
            other.name
        )),
        None => Ok(field),
    }
}
