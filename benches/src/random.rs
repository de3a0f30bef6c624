//! Seeded numbers.

/// A linear congruential generator.
pub struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        let mut random = Self(seed);
        random.next();
        random
    }

    /// A number from -1 to 1.
    pub fn next(&mut self) -> f32 {
        self.0 = (self.0)
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 40) as f32 / (1 << 23) as f32 - 1.0
    }

    /// Numbers from -1 to 1.
    pub fn array<T: From<f32>, const N: usize>(&mut self) -> [T; N] {
        std::array::from_fn(|_| self.next().into())
    }

    /// A number from `least` to `most`.
    pub fn between<T: From<f32>>(&mut self, least: f32, most: f32) -> T {
        (least + (most - least) * (self.next() + 1.0) / 2.0).into()
    }
}
