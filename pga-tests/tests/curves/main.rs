//! Curves, means and adjoints: against independent software, and by their laws in every kind of motion.

mod adjoints;
mod derivatives;
mod errors;
#[cfg(feature = "wide")]
mod lanes;
mod mean;
mod reference;
mod splines;

#[path = "../../../pga-runtime/examples/smooth_trajectory/smoothing.rs"]
mod smoothing;
mod smoothing_example;
/// What the smoothing needs of the examples' reader.
mod trajectory {
    pub struct Pose {
        pub time: f64,
        pub motor: pga_runtime::pga3d::Motor<f64>,
    }
}

use pga_runtime::generic::Exp;
use pga_runtime::prelude::*;
use pga_runtime::{Element, derive_algebra, pga2d, pga3d};
use pga_tests::Random;

#[derive_algebra(p = 3, q = 1, geometry = hyperbolic)]
pub mod hyperbolic {}
#[derive_algebra(p = 2, q = 1, geometry = hyperbolic)]
pub mod disc {}
#[derive_algebra(p = 4, q = 1)]
pub mod conformal {}
/// Its bivectors commute, so it has no commutator.
#[derive_algebra(p = 1, r = 1)]
pub mod number_line {}

/// A motion in `f64`, with what the tests need of it.
trait Subject: Motion<Scalar = f64> + std::ops::Mul<f64, Output = Self> {
    /// A velocity state that this motion can have, with coefficients of up to `size`.
    fn twist(random: &mut Random, size: f64) -> Self::Bivector;
    fn numbers(self) -> Vec<f64>;
    fn twist_numbers(twist: Self::Bivector) -> Vec<f64>;

    fn pose(random: &mut Random, size: f64) -> Self {
        Self::twist(random, size).exp()
    }

    /// Poses, each a step of up to `size` from the last.
    fn walk(random: &mut Random, count: usize, size: f64) -> Vec<Self> {
        let mut pose = Self::IDENTITY;
        let next = |_| {
            pose *= Self::pose(random, size);
            pose
        };
        (0..count).map(next).collect()
    }
}

fn drawn<X: Element<N, Scalar = f64>, const N: usize>(random: &mut Random) -> X {
    X::from_array(random.reals())
}

macro_rules! subjects {
    ($($name:ident: $motion:ty,)*) => {
        $(impl Subject for $motion {
            fn twist(random: &mut Random, size: f64) -> Self::Bivector {
                // A rotor has no use for the ideal part, which this drops.
                let small: Self = Exp::exp(drawn::<Self::Bivector, _>(random) * 0.125);
                small.log() * (8.0 * size)
            }

            fn numbers(self) -> Vec<f64> {
                self.to_array().to_vec()
            }

            fn twist_numbers(twist: Self::Bivector) -> Vec<f64> {
                twist.to_array().to_vec()
            }
        })*

        $(mod $name {
            use super::*;

            #[test]
            fn splines_keep_their_laws() {
                splines::check::<$motion>();
            }

            #[test]
            fn the_mean_keeps_its_laws() {
                mean::check::<$motion>();
            }

            #[test]
            fn jacobians_are_derivatives() {
                adjoints::check::<$motion, _>();
            }
        })*
    };
}

subjects! {
    motors: pga3d::Motor<f64>,
    rotors: pga3d::Rotor<f64>,
    plane_motors: pga2d::Motor<f64>,
    slides: number_line::Motor<f64>,
    disc_motors: disc::Motor<f64>,
    hyperbolic_motors: hyperbolic::Motor<f64>,
    conformal_versors: conformal::Even<f64>,
}

/// The largest difference, over the largest expected number or 1.
fn gap(actual: &[f64], expected: &[f64]) -> f64 {
    assert_eq!(actual.len(), expected.len());
    assert!(actual.iter().all(|x| x.is_finite()), "got {actual:?}");
    let size = expected.iter().fold(1.0, |size: f64, x| size.max(x.abs()));
    let gaps = actual.iter().zip(expected).map(|(a, b)| (a - b).abs());
    gaps.fold(0.0, Real::max) / size
}

#[track_caller]
fn assert_numbers(actual: &[f64], expected: &[f64], tolerance: f64) {
    let gap = gap(actual, expected);
    assert!(
        gap <= tolerance,
        "off by {gap:e}: {actual:?} for {expected:?}"
    );
}

/// Asserts that two poses are equal up to sign.
#[track_caller]
fn assert_pose<M: Subject>(actual: M, expected: M, tolerance: f64) {
    let [same, opposite] = [actual, -actual].map(|pose| gap(&pose.numbers(), &expected.numbers()));
    let nearer = if same <= opposite { actual } else { -actual };
    assert_numbers(&nearer.numbers(), &expected.numbers(), tolerance);
}

#[track_caller]
fn assert_twist<M: Subject>(actual: M::Bivector, expected: M::Bivector, tolerance: f64) {
    assert_numbers(
        &M::twist_numbers(actual),
        &M::twist_numbers(expected),
        tolerance,
    );
}
