//! Which types an algebra has, and what each operation on them computes.

mod evaluate;
mod home;
mod inverse;
mod join;
mod kernel;
mod named;
mod notation;
mod operations;
mod sandwich;
mod types;

pub use evaluate::{Evaluator, Value};
pub use home::Home;
pub use kernel::{Body, Kernel, Operand};
pub use named::NAMED_FORMULAS;
pub use operations::{Definition, OPERATIONS, Operation, Style};
pub use types::{Role, Type, narrowing_method};

use self::notation::Notation;
use crate::algebra::{Basis, Geometry, Signature};

/// The types of one algebra, and the formulas of the operations.
pub struct Catalog {
    pub basis: Basis,
    pub geometry: Geometry,
    pub types: Vec<Type>,
    /// By blade, if the algebra has four-lane forms.
    pub homes: Option<Vec<Home>>,
    /// The parsed formula of each entry of `OPERATIONS` that has one.
    formulas: Vec<Option<Notation>>,
    sandwich_forms: Vec<Notation>,
}

impl Catalog {
    pub fn new(signature: Signature, geometry: Geometry) -> Self {
        let parse = Notation::new;
        let basis = Basis::new(signature);
        let formulas = OPERATIONS
            .iter()
            .map(|operation| match operation.definition {
                Definition::Formula(formula) => Some(parse(formula)),
                _ => None,
            });
        let mut catalog = Self {
            types: types::built_in(&basis, geometry),
            basis,
            geometry,
            formulas: formulas.collect(),
            sandwich_forms: sandwich::FORMS.map(parse).into(),
            homes: None,
        };
        catalog.homes = catalog.find_homes();
        catalog
    }
}
