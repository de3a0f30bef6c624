//! Two derivatives of `exp`, `log`, `sqrt` and `interpolate` along curves through every angle.
//!
//! The expected values come from the power series of the exponential, differentiated term by
//! term with Leibniz's rule on plain motors. That has no singular angle and no dual number.

use std::array::from_fn;
use std::f64::consts::PI;

use pga_runtime::pga3d::DualNumber;
use pga_runtime::{Real, pga2d, pga3d};
use pga_tests::Random;

use crate::{Second, orders, own};

/// A scalar that carries two derivatives by one variable.
pub trait Curve: Real {
    fn from_orders(orders: [f64; 3]) -> Self;
    fn to_orders(self) -> [f64; 3];
}

impl<T: Real> Curve for Second<T> {
    fn from_orders(orders: [f64; 3]) -> Self {
        let [value, first, second] = orders.map(T::from_f64);
        let slope = DualNumber::new(first, second);
        DualNumber::new(DualNumber::new(value, first), slope)
    }

    fn to_orders(self) -> [f64; 3] {
        orders(self).map(T::to_f64)
    }
}

/// Whole angles from none, through tiny ones, to just short of a half turn.
fn short_angles() -> impl Iterator<Item = f64> {
    let tiny = [1e-200, 1e-30, 1e-20, 1e-12, 1e-8, 1e-6, 1e-4, 1e-3, 1e-2];
    let ordinary = (0..16).map(|i| 0.2 * f64::from(i));
    let nearly_half = [1e-1, 1e-2, 1e-3, 1e-5].map(|gap| PI - gap);
    ordinary.chain(tiny).chain(nearly_half)
}

/// A half turn and beyond, with both sides of where `exp` leaves its series.
fn long_angles() -> impl Iterator<Item = f64> {
    let switch = 2.0 * 2.6_f64.sqrt();
    let around = [-1e-3, -1e-6, -1e-15, 0.0, 1e-15, 1e-6, 1e-3].map(|gap| switch + gap);
    around.into_iter().chain([PI, 4.0, 5.0, 2.0 * PI])
}

/// The errors allowed in the value and its two derivatives, in epsilons.
const TO_ROUNDING: [f64; 3] = [16.0; 3];

/// Differentiating twice multiplies each rounded term of the arctangent's polynomial by its degree squared.
const THROUGH_ARCTAN: [f64; 3] = [16.0, 16.0, 256.0];

/// The largest error seen in each of the three orders, in units of the scalar's epsilon.
#[derive(Default)]
struct Worst([f64; 3]);

impl Worst {
    fn note<T: Curve, const N: usize>(&mut self, actual: [T; N], expected: [[f64; N]; 3]) {
        for (order, worst) in self.0.iter_mut().enumerate() {
            let size = expected[order]
                .iter()
                .fold(1.0, |size, x| x.abs().max(size));
            for (actual, expected) in actual.iter().zip(expected[order]) {
                let error = (actual.to_orders()[order] - expected).abs();
                assert!(error.is_finite());
                *worst = worst.max(error / (size * T::EPSILON));
            }
        }
    }

    #[track_caller]
    fn require(self, name: &str, allowed: [f64; 3]) {
        println!("{name}: {:.1?} epsilons", self.0);
        assert!(
            self.0
                .iter()
                .zip(allowed)
                .all(|(&error, allowed)| error <= allowed),
            "{name}: {:?}",
            self.0
        );
    }
}

fn curves<T: Curve, const N: usize>(orders: [[f64; N]; 3]) -> [T; N] {
    from_fn(|i| T::from_orders(orders.map(|order| order[i])))
}

macro_rules! suite {
    ($name:ident: $algebra:ident, $bivector:ident) => {
        pub mod $name {
            use super::*;
            use $algebra::{Motor, $bivector as Bivector};

            /// A value and its two derivatives.
            type Path<X> = [X; 3];

            fn product([a, da, dda]: Path<Motor<f64>>, [b, db, ddb]: Path<Motor<f64>>) -> Path<Motor<f64>> {
                [a * b, da * b + a * db, dda * b + da * db * 2.0 + a * ddb]
            }

            fn series(path: Path<Bivector<f64>>) -> Path<Motor<f64>> {
                (1..=36).rev().fold([Motor::ZERO; 3], |tail, k| {
                    let [value, first, second] = product(tail, path.map(|b| Motor::from(b) / f64::from(k)));
                    [value + 1.0, first, second]
                })
            }

            /// A screw through `angle`, whose every component changes with the variable.
            fn path(random: &mut Random, angle: f64) -> Path<Bivector<f64>> {
                let [mut value, first, second] = from_fn(|_| Bivector::from_array(random.reals()));
                let turn = Motor::from(value).rotor_part().grade::<2>();
                value = value - turn + turn * (angle / 2.0 / turn.norm());
                [value, first, second]
            }

            fn motor<T: Curve>(path: Path<Motor<f64>>) -> Motor<T> {
                Motor::from_array(curves(path.map(Motor::to_array)))
            }

            /// Runs `check` on several paths through each angle.
            fn sweep(name: &str, angles: impl Iterator<Item = f64>, allowed: [f64; 3], check: impl Fn(&mut Worst, Path<Bivector<f64>>)) {
                let (mut random, mut worst) = (Random(6), Worst::default());
                for angle in angles {
                    for _ in 0..6 {
                        check(&mut worst, path(&mut random, angle));
                    }
                }
                worst.require(name, allowed);
            }

            pub fn exp<T: Curve>() {
                sweep("exp", short_angles().chain(long_angles()), TO_ROUNDING, |worst, path| {
                    let bivector = Bivector::<T>::from_array(curves(path.map(Bivector::to_array)));
                    worst.note(bivector.exp().to_array(), series(path).map(Motor::to_array));
                });
            }

            pub fn log<T: Curve>() {
                sweep("log", short_angles(), THROUGH_ARCTAN, |worst, path| {
                    let motor = motor::<T>(series(path));
                    for same_motion in [motor, -motor] {
                        worst.note(same_motion.log().to_array(), path.map(Bivector::to_array));
                    }
                });
            }

            pub fn sqrt<T: Curve>() {
                sweep("sqrt", short_angles(), TO_ROUNDING, |worst, path| {
                    let (motor, half) = (motor::<T>(series(path)), series(path.map(|b| b / 2.0)));
                    for same_motion in [motor, -motor] {
                        worst.note(same_motion.sqrt().to_array(), half.map(Motor::to_array));
                    }
                });
            }

            /// Both ends and the parameter all move.
            pub fn interpolate<T: Curve>() {
                let start = series(path(&mut Random(7), 1.0));
                sweep("interpolate", short_angles(), THROUGH_ARCTAN, |worst, [b, db, ddb]| {
                    let end = product(start, series([b, db, ddb]));
                    for t in [0.0, 0.4, 1.0] {
                        let part = series([b * t, db * t + b, ddb * t + db * 2.0]);
                        let t = T::from_orders([t, 1.0, 0.0]);
                        let between = motor::<T>(start).interpolate(motor(end), t);
                        worst.note(between.to_array(), product(start, part).map(Motor::to_array));
                    }
                });
            }

            suite! { @tests single f32: exp log sqrt interpolate }
            suite! { @tests double f64: exp log sqrt interpolate }
        }
    };
    (@tests $module:ident $float:ty: $($test:ident)*) => {
        mod $module {$(
            #[test]
            fn $test() {
                super::$test::<crate::Second<$float>>();
            }
        )*}
    };
}

suite!(space: pga3d, Line);
suite!(plane: pga2d, Point);
suite!(own_plane: own, Point);
