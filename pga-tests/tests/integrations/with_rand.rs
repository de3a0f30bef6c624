//! Uniformity, by Kolmogorov and Smirnov's test against the known distributions.

use std::f64::consts::{PI, TAU};

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

const SAMPLES: usize = 2000;

/// Asserts that numbers are uniform from 0 to 1, at a significance of 0.001.
#[track_caller]
fn assert_uniform(numbers: impl Iterator<Item = f64>) {
    let mut numbers: Vec<f64> = numbers.collect();
    numbers.sort_by(f64::total_cmp);
    let count = numbers.len() as f64;
    for (rank, number) in numbers.into_iter().enumerate() {
        assert!(
            (number - rank as f64 / count).abs() < 1.95 / count.sqrt(),
            "{number} at rank {rank}"
        );
    }
}

fn turns(x: f64, y: f64) -> f64 {
    y.atan2(x) / TAU + 0.5
}

/// On a sphere, each coordinate is uniform, and so is the longitude.
#[track_caller]
fn assert_uniform_on_the_sphere(points: &[[f64; 3]]) {
    for axis in 0..3 {
        assert_uniform(points.iter().map(|point| point[axis] / 2.0 + 0.5));
    }
    assert_uniform(points.iter().map(|point| turns(point[0], point[1])));
}

in_every_module!(
    #[test]
    fn directions_are_uniform_and_of_length_one() {
        let mut rng = StdRng::seed_from_u64(1);
        let space: Vec<_> = (0..SAMPLES)
            .map(|_| rng.random::<pga3d::Direction<F>>().coords().map(f64::from))
            .collect();
        assert!(
            space
                .iter()
                .all(|[x, y, z]| (x * x + y * y + z * z - 1.0).abs() < 4.0 * EPSILON)
        );
        assert_uniform_on_the_sphere(&space);
        let plane: Vec<_> = (0..SAMPLES)
            .map(|_| rng.random::<pga2d::Direction<F>>().coords().map(f64::from))
            .collect();
        assert!(
            plane
                .iter()
                .all(|[x, y]| (x * x + y * y - 1.0).abs() < 4.0 * EPSILON)
        );
        assert_uniform(plane.iter().map(|&[x, y]| turns(x, y)));
    }

    #[test]
    fn rotors_are_uniform_over_rotations() {
        let mut rng = StdRng::seed_from_u64(2);
        let rotors: Vec<pga3d::Rotor<F>> = (0..SAMPLES).map(|_| rng.random()).collect();
        assert!(
            rotors
                .iter()
                .all(|rotor| f64::from(rotor.norm() - 1.0).abs() < 4.0 * EPSILON)
        );
        let angles = rotors
            .iter()
            .map(|rotor| 2.0 * f64::from(rotor.s.abs()).acos());
        assert_uniform(angles.map(|angle| (angle - angle.sin()) / PI));
        let images = rotors
            .iter()
            .map(|rotor| rotor.transform(pga3d::Direction::X).coords().map(f64::from));
        assert_uniform_on_the_sphere(&images.collect::<Vec<_>>());

        let images = (0..SAMPLES).map(|_| {
            rng.random::<pga2d::Rotor<F>>()
                .transform(pga2d::Direction::X)
        });
        assert_uniform(images.map(|image| turns(image.x().into(), image.y().into())));
    }
);
