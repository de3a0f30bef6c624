//! The generated text through wgpu and a real driver, and through the compiler that Bevy uses.

#[macro_use]
#[path = "../../../tests/shaders/cases.rs"]
#[allow(
    dead_code,
    reason = "only the tests without a driver count operations and runs"
)]
mod cases;
#[path = "../../../tests/shaders/counting.rs"]
mod counting;
#[path = "../../../tests/shaders/table.rs"]
mod table;

#[path = "../../../src/basics.rs"]
#[allow(
    dead_code,
    unused_macros,
    reason = "only the seeded numbers are needed"
)]
mod basics;
#[path = "../../../src/reference.rs"]
mod reference;

mod compute;
mod example;
mod imports;
