//! `#[formula]` functions and `#[blades]` types, against the same code with ordinary operators.

mod cost;
mod counted;
mod edges;
mod meaning;
mod own_types;
mod packed;
mod random;
mod signatures;
mod space;
mod unit;
