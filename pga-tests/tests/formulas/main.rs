//! `#[formula]` functions and `#[blades]` types, against the same code with ordinary operators.

mod cost;
mod counted;
mod edges;
mod far;
mod meaning;
mod names;
mod numbers;
mod own_types;
mod packed;
mod random;
mod seeded;
mod signatures;
mod space;
mod unit;
mod weights;
