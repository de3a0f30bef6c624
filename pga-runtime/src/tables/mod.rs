//! The inherent methods and trait impls of a user's own types, as tables that each expansion invokes.
//!
//! A row is a signature, its docs and a one-line body. The tables expand where the algebra's
//! types and `__private::prelude` are in scope, with `Vector`, `Bivector`, `Even` and `Odd` as
//! other names in every geometry. Features switch them here, which keeps every `cfg` out of the
//! user's crate. Their docs may have no code blocks, which would become doctests there; see
//! `doc_examples`.

pub mod absent;
mod adjoints;
mod advice;
mod batch;
mod curved;
mod derivative;
mod element;
mod euclidean;
mod integrations;
mod mechanics;
mod operators;
mod relations;
mod topics;
mod versors;
