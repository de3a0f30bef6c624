//! Multivectors whose coefficients are exact polynomials.

mod builder;
mod constraint;
mod expansion;
mod fingerprint;
mod multivector;
mod plan;
mod polynomial;
mod recipe;

pub use builder::{Builder, Fault, MAX_TERMS};
pub use constraint::{Constraint, Factors};
pub use expansion::Expansion;
pub use multivector::Multivector;
pub use plan::{Call, Facts, Plan};
pub use polynomial::{Monomial, Polynomial, Term, Variable};
pub use recipe::{Recipe, Source, Step};
