//! Uniformly random rotors and unit directions.

use core::f64::consts::TAU;

pub use ::rand::Rng;
use ::rand::distr::Open01;
pub use ::rand::distr::{Distribution, StandardUniform};

use crate::scalar::{Float, Real};

/// A uniform point of the unit sphere, since independent normal deviates favour no direction.
pub fn unit_vector<T: Float, R: Rng + ?Sized, const N: usize>(rng: &mut R) -> [T; N] {
    let mut vector = [0.0; N];
    for pair in vector.chunks_mut(2) {
        // Box and Muller's method. The open interval keeps the radius finite and above zero.
        let (u, v): (f64, f64) = (Open01.sample(rng), Open01.sample(rng));
        let (radius, (sin, cos)) = (Real::sqrt(-Real::ln(u)), Real::sin_cos(TAU * v));
        for (slot, value) in pair.iter_mut().zip([cos, sin]) {
            *slot = radius * value;
        }
    }
    let length = Real::sqrt(vector.iter().map(|x| x * x).sum::<f64>());
    vector.map(|x| T::from_f64(x / length))
}
