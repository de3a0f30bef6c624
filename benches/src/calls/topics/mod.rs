//! The tables, which are compiled once for each precision.

mod plane;
mod space;

use super::*;
use crate::calls::answer::Answer;
use crate::calls::table::{Call, contender, drawn, our_type};
use crate::random::Random;

pub fn calls() -> Vec<Call> {
    [space::calls(), plane::calls()].concat()
}

/// Below this, a peer takes a square to be zero.
const TINY: F = 1e-12;

/// The same value. The product compiles to nothing, but stops a peer that only moves numbers from
/// copying them through the stack, where its loads would wait several nanoseconds for its stores.
#[inline(always)]
fn in_registers<X: std::ops::Mul<F, Output = X>>(value: X) -> X {
    value * 1.0
}

/// An operand that both libraries take in one form.
fn shared<X: Copy>(value: X) -> (X, X) {
    (value, value)
}

fn scalar(random: &mut Random) -> (F, F) {
    shared(random.between(0.5, 2.0))
}

fn fraction(random: &mut Random) -> (F, F) {
    shared(random.between(0.0, 1.0))
}

/// Up to nearly a half turn, either way.
fn angle(random: &mut Random) -> (F, F) {
    shared(random.between(-3.1, 3.1))
}
