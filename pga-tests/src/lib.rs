//! What the tests share: seeded inputs, comparisons, and independent implementations.

mod basics;
pub mod counted;
pub mod dense;
pub mod expansion;
pub mod pairs;
pub mod reference;
pub mod wrappers;

#[cfg(all(doctest, feature = "manual"))]
mod manual {
    include!(concat!(env!("OUT_DIR"), "/manual.rs"));
}

pub use basics::{Random, assert_close};
use proptest::test_runner::{Config, RngSeed};

/// A proptest configuration that runs the same `cases` every time and writes no files.
#[must_use]
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(0x9a7),
        failure_persistence: None,
        ..Config::default()
    }
}
