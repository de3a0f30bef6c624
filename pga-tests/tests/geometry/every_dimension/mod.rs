//! Figures built on a random orthonormal frame, so that every answer is known by construction.
//!
//! They run in each dimension, at scales from 1e-6 to 1e6, near the origin and far from it,
//! and with weights of both signs from 1e-15 to 1e15.

#[macro_use]
mod hyperplanes;
#[macro_use]
mod spans;

use std::f64::consts::{FRAC_PI_2, PI};

use nalgebra::{DMatrix, DVector};
use pga_runtime::{Element, Float};
use pga_tests::{Random, assert_close};

const WEIGHTS: [f64; 7] = [1.0, -1.0, 0.3, -70.0, 2e3, 1e-15, -1e15];

struct Frame {
    center: DVector<f64>,
    axes: DMatrix<f64>,
    scale: f64,
    /// What a length may be off by: a few roundings of the coordinates.
    tolerance: f64,
    weights: [f64; 2],
    angle: f64,
}

impl Frame {
    fn all(n: usize, epsilon: f64) -> Vec<Self> {
        let mut random = Random(n as u64);
        let mut frames = Vec::new();
        for scale in [1e-6, 1.0, 1e6] {
            for reach in [0.0, 3.0, 1000.0] {
                for angle in [1e-3, 0.05, 1.0, FRAC_PI_2, 2.5, PI - 1e-3] {
                    let center = DVector::from_fn(n, |_, _| random.real() * reach * scale);
                    frames.push(Self {
                        tolerance: 16.0 * epsilon * (center.norm() + 4.0 * scale),
                        center,
                        axes: DMatrix::from_fn(n, n, |_, _| random.real()).qr().q(),
                        scale,
                        weights: [(); 2].map(|()| WEIGHTS[random.bits() as usize % WEIGHTS.len()]),
                        angle,
                    });
                }
            }
        }
        frames
    }

    /// The world vector with these first coordinates in the frame.
    fn vector<const N: usize>(&self, local: &[f64]) -> [f64; N] {
        std::array::from_fn(|i| {
            local
                .iter()
                .enumerate()
                .map(|(j, x)| self.axes[(i, j)] * x)
                .sum()
        })
    }

    /// The world point with these first coordinates in the frame, in units of its scale.
    fn place<const N: usize>(&self, local: &[f64]) -> [f64; N] {
        let vector: [f64; N] = self.vector(local);
        std::array::from_fn(|i| self.center[i] + vector[i] * self.scale)
    }

    /// The unit vector at the frame's angle from its first axis.
    fn turned(&self) -> [f64; 2] {
        [self.angle.cos(), self.angle.sin()]
    }

    #[track_caller]
    fn assert_length(&self, actual: impl Into<f64>, expected: f64) {
        assert_close([actual.into()], [expected * self.scale], self.tolerance);
    }

    #[track_caller]
    fn assert_place<T: Copy + Into<f64>, const N: usize>(&self, actual: [T; N], local: &[f64]) {
        assert_close(actual, self.place(local), self.tolerance);
    }

    /// Asserts a line or plane, once `weight` is divided out. Its ideal coefficients are lengths.
    #[track_caller]
    fn assert_flat<T: Float, X: Element<N, Scalar = T>, const N: usize>(
        &self,
        actual: X,
        expected: impl Element<N, Scalar = f64>,
        weight: f64,
    ) {
        for (i, blade) in X::FIELDS.iter().enumerate() {
            let is_length = blade.name().contains('0');
            let tolerance = if is_length {
                self.tolerance
            } else {
                16.0 * T::EPSILON
            };
            let actual = actual.to_array()[i].to_f64() / weight;
            assert_close([actual], [expected.to_array()[i]], tolerance);
        }
    }
}

/// Rounds an element of `f64` to `F`, after giving it a weight.
macro_rules! weighted {
    ($element:expr, $weight:expr) => {
        $element.map(|value: f64| (value * $weight) as F)
    };
}

/// Asserts the distance of two elements in both orders.
macro_rules! assert_distance {
    ($frame:ident, $a:expr, $b:expr, $expected:expr) => {
        $frame.assert_length($a.distance($b), $expected);
        $frame.assert_length($b.distance($a), $expected);
    };
}

/// Asserts the angle of two elements in both orders.
macro_rules! assert_angle {
    ($a:expr, $b:expr, $expected:expr) => {
        assert_close([$a.angle($b), $b.angle($a)], [$expected; 2], 8.0 * EPSILON);
    };
}

macro_rules! in_dimension {
    ($module:ident: $($algebra:ident)::+, $n:literal, $hyperplane:ident, $($more:ident)*) => {
        mod $module {
            use super::*;
            use $($algebra)::+::{self as pga, Direction, Line, Point, Position};

            const N: usize = $n;

            fn point(frame: &Frame, at: &[f64]) -> Point<f64> {
                Point::from(frame.place::<N>(at))
            }

            fn direction(frame: &Frame, along: &[f64]) -> Direction<f64> {
                Direction::from(frame.vector::<N>(along))
            }

            fn line(frame: &Frame, at: &[f64], along: &[f64]) -> Line<f64> {
                point(frame, at) & direction(frame, along)
            }

            fn hyperplane(frame: &Frame, at: &[f64], normal: &[f64]) -> pga::$hyperplane<f64> {
                let (at, normal) = (frame.place::<N>(at), frame.vector::<N>(normal));
                let offset = -(0..N).map(|i| at[i] * normal[i]).sum::<f64>();
                pga::$hyperplane::from_array(std::array::from_fn(|i| *normal.get(i).unwrap_or(&offset)))
            }

            points_and_hyperplanes!();
            $($more!();)*
        }
    };
}

in_dimension!(ready_made_2d: pga_runtime::pga2d, 2, Line,);
in_dimension!(ready_made_3d: pga_runtime::pga3d, 3, Plane, lines);
in_dimension!(own_2d: crate::own2d, 2, Line,);
in_dimension!(own_3d: crate::own3d, 3, Plane, lines);
in_dimension!(own_4d: crate::own4d, 4, Hyperplane, lines planes);
in_dimension!(own_5d: crate::own5d, 5, Hyperplane, lines planes);
