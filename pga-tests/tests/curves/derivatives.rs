//! Dual numbers, through the times, the poses and the weights.

use pga_runtime::curve::{BSpline, Keyframes};
use pga_runtime::pga3d::{Direction, DualNumber, Line, Motor, Position};
use pga_tests::Random;

use crate::{Subject, assert_numbers};

type Dual = DualNumber<f64>;

/// Asserts that the derivative of `f` at `x` is that of its values nearby.
#[track_caller]
fn assert_smooth(x: f64, f: impl Fn(Dual) -> Motor<Dual>) {
    const STEP: f64 = 1e-6;
    let value = |x| f(Dual::constant(x)).map(Dual::value);
    let expected = (value(x + STEP) - value(x - STEP)) / (2.0 * STEP);
    let actual = f(Dual::variable(x)).map(Dual::derivative);
    assert!(expected.to_array().iter().any(|x| x.abs() > 1e-3));
    assert_numbers(&actual.to_array(), &expected.to_array(), 1e-8);
}

fn constants(poses: &[Motor<f64>]) -> Vec<Motor<Dual>> {
    poses.iter().map(|pose| pose.map(Dual::constant)).collect()
}

fn nudged(poses: &[Motor<Dual>], index: usize, by: Dual) -> Vec<Motor<Dual>> {
    let (mut poses, twist) = (
        poses.to_vec(),
        Line::from_array([0.3, -0.5, 0.7, 1.0, 0.2, -0.4]),
    );
    poses[index] = poses[index].step_body(twist.map(Dual::constant), by);
    poses
}

#[test]
fn the_derivative_by_time_is_the_velocity() {
    let poses = constants(&Motor::walk(&mut Random(9), 5, 0.6));
    let times = [0.0, 0.3, 1.0, 1.2, 2.0].map(Dual::constant);
    let keys = Keyframes::new(&times, &poses).unwrap();
    let spline = BSpline::new(times[0], times[2], &poses).unwrap();
    for t in [-1.0, 0.0, 0.2, 1.0, 1.7, 2.0, 3.0].map(Dual::variable) {
        for segment in [keys.segment(t), spline.segment(t)] {
            let (pose, velocity) = (segment.at(t), segment.body_velocity(t));
            let expected = (pose * velocity).map(Dual::value);
            assert_numbers(
                &pose.map(Dual::derivative).to_array(),
                &expected.to_array(),
                1e-14,
            );
            let expected = segment.body_acceleration(t).map(Dual::value);
            assert_numbers(
                &velocity.map(Dual::derivative).to_array(),
                &expected.to_array(),
                1e-14,
            );
        }
    }
}

/// Equal poses have logarithms of zero between them.
#[test]
fn curves_are_smooth_in_their_inputs() {
    let [zero, one, t] = [0.0, 1.0, 1.4].map(Dual::constant);
    let times = |second| {
        [
            zero,
            second,
            one + one,
            Dual::constant(2.5),
            Dual::constant(4.0),
        ]
    };
    for size in [0.0, 0.6] {
        let poses = constants(&Motor::walk(&mut Random(10), 5, size));
        assert_smooth(0.0, |x| {
            BSpline::new(zero, one, &nudged(&poses, 2, x))
                .unwrap()
                .at(t)
        });
        assert_smooth(0.0, |x| {
            Keyframes::new(&times(one), &nudged(&poses, 3, x))
                .unwrap()
                .at(t)
        });
    }
    let poses = constants(&Motor::walk(&mut Random(10), 5, 0.6));
    assert_smooth(1.1, |x| BSpline::new(x - one, x, &poses).unwrap().at(t));
    assert_smooth(1.0, |x| Keyframes::new(&times(x), &poses).unwrap().at(t));
}

/// In the first three sets the search starts at the mean, and only the derivatives are left to find.
#[test]
fn the_mean_is_smooth_in_its_inputs() {
    let screw = Motor::screw(Position::new(1.0, 2.0, 3.0) & Direction::X, 1.4, 2.0);
    let slide = Motor::translation([3.0, 1.0, 2.0]);
    let sets =
        [screw, slide, Motor::IDENTITY].map(|step| vec![Motor::IDENTITY, step, step.inverse()]);
    for poses in sets
        .into_iter()
        .chain([Motor::walk(&mut Random(11), 3, 0.4)])
    {
        let one = Dual::ONE;
        assert_smooth(0.0, |x| {
            Motor::mean(&nudged(&constants(&poses), 1, x), &[one; 3]).unwrap()
        });
        if poses[1] != Motor::IDENTITY {
            assert_smooth(1.0, |x| {
                Motor::mean(&constants(&poses), &[one + one, x, one]).unwrap()
            });
        }
    }
}
