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
