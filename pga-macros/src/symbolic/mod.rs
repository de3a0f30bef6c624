//! Multivectors whose coefficients are exact polynomials.

mod multivector;
mod polynomial;
mod recipe;

pub use multivector::Multivector;
pub use polynomial::{Monomial, Polynomial, Term, Variable};
pub use recipe::{Recipe, Source, Step};
