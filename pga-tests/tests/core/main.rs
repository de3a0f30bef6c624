//! The generated types and their polynomial operations.

mod advice;
mod counts;
mod everyday;
mod exponential;
mod laws;
mod obj_files;
mod packed;
mod reference;
mod transforms;
mod types;
