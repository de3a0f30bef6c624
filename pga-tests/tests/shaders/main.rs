//! Generic functions as shaders. naga reads and validates the WGSL, and a small machine runs it.
#![cfg(feature = "shader")]

#[macro_use]
mod cases;
mod counting;
mod errors;
mod glsl;
mod judge;
mod layout;
mod machine;
mod methods;
mod programs;
mod table;
mod text;
