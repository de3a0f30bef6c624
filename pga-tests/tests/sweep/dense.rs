//! A multivector of the plane or of space in `f64`, with the little geometry that the sweep needs.

use pga_runtime::{Element, Float};

/// A coefficient for each ascending blade, indexed by a bit for each vector. Bit 0 is `e0`.
#[derive(Clone, Copy, Default)]
pub struct Dense(pub [f64; 16]);

/// The index and the sign of a blade such as `e032`.
fn place(name: &str) -> (usize, f64) {
    name.bytes().skip(1).fold((0, 1.0), |(blade, sign), digit| {
        let vector = 1 << (digit - b'0');
        (blade | vector, sign * parity(blade & !(vector - 1)))
    })
}

fn parity(vectors: usize) -> f64 {
    [1.0, -1.0][vectors.count_ones() as usize & 1]
}

impl Dense {
    /// The element `X` with these coefficients, and with its fixed one.
    pub fn new<X: Element<N>, const N: usize>(values: [f64; N]) -> Self {
        let mut dense = Self::default();
        let fixed = X::FIXED.map(|blade| (blade, 1.0));
        for (blade, value) in X::FIELDS.into_iter().zip(values).chain(fixed) {
            let (index, sign) = place(blade.name());
            dense.0[index] = sign * value;
        }
        dense
    }

    pub fn of<X: Element<N, Scalar: Float>, const N: usize>(x: X) -> Self {
        Self::new::<X, N>(x.to_array().map(pga_runtime::Real::to_f64))
    }

    pub fn fields<X: Element<N>, const N: usize>(&self) -> [f64; N] {
        X::FIELDS.map(|blade| {
            let (index, sign) = place(blade.name());
            sign * self.0[index]
        })
    }

    /// The coefficients that have no `e0`.
    pub fn weight(&self) -> [f64; 8] {
        std::array::from_fn(|i| self.0[2 * i])
    }

    pub fn ideal(&self) -> [f64; 8] {
        std::array::from_fn(|i| self.0[2 * i + 1])
    }

    pub fn scale(&mut self, factor: f64, applies: impl Fn(usize) -> bool) {
        (0..16)
            .filter(|&blade| applies(blade))
            .for_each(|blade| self.0[blade] *= factor);
    }

    /// A translation takes each `ei` to `ei - offset[i] e0`.
    pub fn translate(&mut self, offset: [f64; 3]) {
        for blade in (2..16).step_by(2) {
            for (vector, distance) in [2, 4, 8].into_iter().zip(offset) {
                if blade & vector != 0 {
                    let sign = parity(blade & (vector - 1));
                    self.0[blade ^ vector | 1] -= sign * distance * self.0[blade];
                }
            }
        }
    }

    /// In space, removes the pseudoscalar part of the product with the reverse: a bivector
    /// becomes a line, and an even or odd element a versor.
    pub fn make_simple(&mut self) {
        let slope = |blade: usize| {
            let ideal = 15 ^ blade;
            let swaps = (1..4).filter(|i| blade >> i & 1 == 1);
            let order: f64 = swaps.map(|i| parity(ideal & ((1 << i) - 1))).product();
            order * parity(ideal.count_ones() as usize & 2) * self.0[blade]
        };
        let slopes: Vec<_> = (0..16).step_by(2).map(|b| (15 ^ b, slope(b))).collect();
        let excess: f64 = slopes.iter().map(|&(b, slope)| slope * self.0[b]).sum();
        let squared: f64 = slopes.iter().map(|(_, slope)| slope * slope).sum();
        for (blade, slope) in slopes {
            self.0[blade] -= slope * excess / squared;
        }
    }
}
