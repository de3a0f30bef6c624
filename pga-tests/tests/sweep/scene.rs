//! Seeded inputs: figures of a given size, far from the origin, with any weights.

use std::array::from_fn;

use pga_runtime::{Element, Float};
use pga_tests::Random;

use crate::dense::Dense;

/// Where the figures are, and how they are weighted.
#[derive(Clone, Copy, Debug)]
pub struct Setting {
    /// The size of the figures.
    pub size: f64,
    /// Their distance from the origin, in sizes.
    pub distance: f64,
    /// The weights run from 10 to the minus this power to 10 to this power.
    pub decades: f64,
}

/// Draws each input in `f64` the first time, and then plays the same numbers back.
pub struct Scene {
    setting: Setting,
    random: Random,
    center: [f64; 3],
    numbers: Vec<f64>,
    next: usize,
    /// The index of a number that is played back one `f32` rounding larger.
    nudged: Option<usize>,
}

/// A type whose values a scene can draw.
pub trait Draw: Copy {
    /// A value of any weight.
    fn any(scene: &mut Scene) -> Self;
    /// A value of weight 1, or of about the scene's size if it is ideal.
    fn unit(scene: &mut Scene) -> Self;
}

impl Scene {
    pub fn new(setting: Setting, seed: u64) -> Self {
        let mut random = Random(seed);
        let reach = setting.size * setting.distance;
        Self {
            setting,
            center: random.reals().map(|x| x * reach),
            random,
            numbers: Vec::new(),
            next: 0,
            nudged: None,
        }
    }

    pub fn center(&self) -> [f64; 3] {
        self.center
    }

    pub fn numbers(&self) -> &[f64] {
        &self.numbers
    }

    pub fn rewind(&mut self, nudged: Option<usize>) {
        (self.next, self.nudged) = (0, nudged);
    }

    fn play<T: Float, const N: usize>(&mut self, draw: impl Fn(&mut Self) -> [f64; N]) -> [T; N] {
        let start = self.next;
        if start == self.numbers.len() {
            // What is too small for `f32` would be lost before the call.
            let is_lost = |x: f64| x.abs() < f64::from(f32::MIN_POSITIVE);
            let numbers = draw(self).map(|x| if is_lost(x) { 0.0 } else { x });
            self.numbers.extend(numbers);
        }
        self.next += N;
        from_fn(|i| {
            let is_nudged = self.nudged == Some(start + i);
            let nudge = if is_nudged { f32::EPSILON } else { 0.0 };
            T::from_f64(self.numbers[start + i] * (1.0 + f64::from(nudge)))
        })
    }

    /// Makes inputs of numbers that were computed from others.
    pub fn given<T: Float, const N: usize>(&mut self, numbers: [T; N]) -> [T; N] {
        self.play(|_| numbers.map(T::to_f64))
    }

    /// The ends of the range are as likely as all between them.
    fn draw_weight(&mut self) -> f64 {
        let power = (2.0 * self.random.real()).clamp(-1.0, 1.0) * self.setting.decades;
        10f64.powf(power).copysign(self.random.real())
    }

    pub fn any<X: Draw>(&mut self) -> X {
        X::any(self)
    }

    pub fn unit<X: Draw>(&mut self) -> X {
        X::unit(self)
    }

    /// A number from `low` to `high`.
    pub fn between<T: Float>(&mut self, low: f64, high: f64) -> T {
        self.play(|s| [low + (high - low) * s.random.real().abs()])[0]
    }

    pub fn angle<T: Float>(&mut self) -> T {
        self.between(-3.0, 3.0)
    }

    pub fn length<T: Float>(&mut self) -> T {
        self.between(-self.setting.size, self.setting.size)
    }

    pub fn weight<T: Float>(&mut self) -> T {
        self.play(|s| [s.draw_weight()])[0]
    }

    /// Coordinates in the scene.
    pub fn place<T: Float, const N: usize>(&mut self) -> [T; N] {
        self.play(|s| from_fn(|i| s.center[i] + s.setting.size * s.random.real()))
    }

    /// A vector of any length.
    pub fn vector<T: Float, const N: usize>(&mut self) -> [T; N] {
        self.play(|s| {
            let weight = s.draw_weight();
            s.random.reals().map(|x| x * weight)
        })
    }

    /// Positive weights, of one order of magnitude.
    pub fn shares<T: Float, const N: usize>(&mut self) -> [T; N] {
        self.vector::<T, N>().map(T::abs)
    }

    /// A flat in the scene, a motion within it or to it, or any other element about its centre.
    pub fn element<X: Element<N, Scalar: Float>, const N: usize>(&mut self, is_unit: bool) -> X {
        X::from_array(self.play(|s| {
            let mut x = Dense::new::<X, N>(s.random.reals());
            let is_ideal = |blade| blade & 1 == 1;
            let is_motion = x.0[0] != 0.0 && x.0[2] == 0.0;
            if is_motion {
                let turn = [1.0, 1.0, 1e-3, 0.0][s.random.bits() as usize % 4];
                x.scale(turn, |blade| blade != 0 && !is_ideal(blade));
            }
            let norm = x.weight().iter().map(|w| w * w).sum::<f64>().sqrt();
            if norm > 0.0 {
                x.scale(1.0 / norm, |blade| !is_ideal(blade));
            }
            x.scale(s.setting.size, is_ideal);
            if X::SIGNATURE.p == 3 && matches!(N, 6 | 8) {
                x.make_simple();
            }
            if is_motion && s.random.real() < 0.0 {
                x.scale(s.setting.distance, is_ideal);
            } else {
                x.translate(s.center);
            }
            if !is_unit && X::FIXED.is_none() {
                x.scale(s.draw_weight(), |_| true);
            }
            x.fields::<X, N>()
        }))
    }
}
