//! The mean is where the weighted logarithms cancel.

use std::f64::consts::PI;

use pga_runtime::prelude::*;
use pga_runtime::{pga2d, pga3d};
use pga_tests::{Random, assert_close};

use crate::{Subject, assert_pose, assert_twist, conformal, hyperbolic};

#[track_caller]
fn balanced_mean<M: Subject>(poses: &[M], weights: &[f64], tolerance: f64) -> M {
    let (mean, total) = (
        M::mean(poses, weights).unwrap(),
        weights.iter().sum::<f64>(),
    );
    let logs = poses
        .iter()
        .zip(weights)
        .map(|(&pose, weight)| (mean.inverse() * pose).log() * (weight / total));
    assert_twist::<M>(logs.sum(), M::Bivector::ZERO, tolerance);
    assert!(mean.is_normalized());
    mean
}

pub fn check<M: Subject>() {
    let mut random = Random(4);
    for size in [0.0, 1e-9, 0.03, 0.25] {
        let [center, world, body] = [(); 3].map(|()| M::pose(&mut random, 0.4));
        let poses = [(); 5].map(|()| center * M::pose(&mut random, size));
        let weights = [0.5, 2.0, 0.0, 1.0, 2.0];
        let mean = balanced_mean(&poses, &weights, 1e-14);

        let mut norms = [-1.0, 1.0, 1e100, -1e-100, 1.0001].into_iter();
        let moved = poses.map(|pose| world * pose * body * norms.next().unwrap());
        let other = M::mean(&moved, &weights.map(|weight| weight * 8e307)).unwrap();
        assert_pose(other, world * mean * body, 1e-14);

        let [a, b, ..] = poses;
        assert_pose(M::mean(&[a], &[3.0]).unwrap(), a, 1e-15);
        assert_pose(
            M::mean(&[a, b], &[3.0, 1.0]).unwrap(),
            a.interpolate(b, 0.25),
            1e-14,
        );
    }
}

#[test]
fn rigid_poses_have_a_mean_however_they_are_spread() {
    let mut random = Random(5);
    for count in (2..40).chain([300]) {
        let poses = Vec::from_iter((0..count).map(|_| pga3d::Motor::pose(&mut random, 2.0)));
        let weights = Vec::from_iter((0..count).map(|_| random.real().abs()));
        balanced_mean(&poses, &weights, 1e-13);
    }
}

/// Seen from the outlier, the others pull equally both ways round.
#[test]
fn an_outlier_does_not_hold_the_mean() {
    let poses = [PI, 0.1, -0.1, 0.2, -0.2].map(pga2d::Rotor::from_angle);
    let mean = pga2d::Rotor::mean(&poses, &[1.0; 5]).unwrap();
    assert_close([mean.to_angle().abs()], [PI / 5.0], 1e-15);
}

#[test]
fn angles_average_across_the_half_turn() {
    let poses = [3.0, -3.0, -2.8].map(pga2d::Rotor::from_angle);
    let mean = pga2d::Rotor::mean(&poses, &[1.0; 3]).unwrap();
    assert_close([mean.to_angle()], [(3.0 - 2.0 * PI - 5.8) / 3.0], 1e-15);
}

/// Whole steps would overshoot further each time.
#[test]
fn distant_hyperbolic_poses_have_a_mean() {
    let mut random = Random(6);
    for reach in [1.0, 2.0, 3.0] {
        for _ in 0..4 {
            let poses = [(); 6].map(|()| hyperbolic::Motor::pose(&mut random, reach));
            balanced_mean(&poses, &[1.0; 6], 1e-10);
        }
    }
}

#[test]
fn conformal_translations_average_as_vectors() {
    use conformal::Vector;
    let shift =
        |x: f64, y: f64| ((Vector::E1 * x + Vector::E2 * y) ^ (Vector::E4 + Vector::E5)).exp();
    let poses = [shift(30.0, 0.0), shift(0.0, 12.0), shift(-3.0, 3.0)];
    assert_pose(
        conformal::Even::mean(&poses, &[1.0; 3]).unwrap(),
        shift(9.0, 5.0),
        1e-12,
    );
}

#[test]
fn many_distant_poses_keep_their_digits_in_f32() {
    const COUNT: usize = 20_000;
    let base = pga3d::Motor::<f64>::from_quat_translation([0.5; 4], [3e3, -2e3, 1e3]);
    let along =
        |i: usize| pga3d::Motor::screw(pga3d::Line::E12, i as f64 / COUNT as f64, i as f64 / 1e3);
    let poses = Vec::from_iter((0..=COUNT).map(|i| (base * along(i)).map(|x| x as f32)));
    let mean = pga3d::Motor::mean(&poses, &[0.1; COUNT + 1]).unwrap();
    let expected = (base * along(COUNT / 2)).to_array();
    assert_close(
        mean.rotor_part().to_array(),
        (base * along(COUNT / 2)).rotor_part().to_array(),
        2e-7,
    );
    assert_close(mean.to_array(), expected, 5e-4);
}
