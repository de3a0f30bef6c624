//! `#[formula]` functions and `#[blades]` types, against the same code with ordinary operators.

mod branches;
mod conditions;
mod constants;
mod cost;
mod counted;
mod edges;
mod far;
mod loops;
mod meaning;
mod methods;
mod names;
mod numbers;
mod own_types;
mod packed;
mod programs;
mod random;
mod seeded;
mod signatures;
mod space;
mod twins;
mod unit;
mod weights;
