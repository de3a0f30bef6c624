//! Multivectors whose coefficients are exact polynomials.

#[cfg(feature = "formulas")]
mod builder;
#[cfg(feature = "formulas")]
mod constraint;
#[cfg(feature = "formulas")]
mod expansion;
#[cfg(feature = "formulas")]
mod fingerprint;
mod multivector;
#[cfg(feature = "formulas")]
mod operators;
#[cfg(feature = "formulas")]
mod plan;
mod polynomial;
mod recipe;
#[cfg(feature = "formulas")]
mod rounding;
#[cfg(feature = "formulas")]
mod sharing;

#[cfg(feature = "formulas")]
pub use builder::{Builder, Fault, MAX_TERMS};
#[cfg(feature = "formulas")]
pub use constraint::{Constraint, Factors};
#[cfg(feature = "formulas")]
pub use expansion::Expansion;
pub use multivector::Multivector;
#[cfg(feature = "formulas")]
pub use plan::{Call, Check, Facts, Part, Plan, Shortcut};
pub use polynomial::{Monomial, Polynomial, Term, Variable};
pub use recipe::{Recipe, Source, Step};
