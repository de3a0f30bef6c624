//! Seeded operands, and the plain loop over them.

use pga_runtime::{Flat, Real};

/// The most items in a row.
pub const COUNT: usize = 1024;

/// What `make` gives for values whose coefficients are from -1 to 1. They repeat, which is cheap
/// to emulate.
pub fn made<X: Flat<Scalar: Real>, Y: Copy>(mut seed: u32, make: impl Fn(X) -> Y) -> Vec<Y> {
    const DISTINCT: usize = 64;
    let mut next = move |_| {
        seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        Real::from_f64(f64::from(seed.cast_signed()) / f64::from(i32::MAX))
    };
    [(); DISTINCT]
        .map(|()| make(X::from_fn(&mut next)))
        .repeat(COUNT / DISTINCT)
}

pub fn items<X: Flat<Scalar: Real>>(seed: u32) -> Vec<X> {
    made(seed, |item| item)
}

/// A function of its own, so that the compiler knows that the slices do not overlap.
#[inline(never)]
pub fn each_pair<A: Copy, B: Copy, C>(a: &[A], b: &[B], output: &mut [C], f: impl Fn(A, B) -> C) {
    for ((&a, &b), output) in a.iter().zip(b).zip(output) {
        *output = f(a, b);
    }
}
