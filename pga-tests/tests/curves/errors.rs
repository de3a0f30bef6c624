//! Bad input is an error that says which.

use pga_runtime::Error;
use pga_runtime::curve::{BSpline, Keyframes};
use pga_runtime::pga3d::{Line, Motor};
use pga_tests::Random;

use crate::conformal::{Even, Vector};
use crate::{Subject, assert_twist, disc};

const STILL: [Motor<f64>; 4] = [Motor::IDENTITY; 4];
const TIMES: [f64; 4] = [0.0, 1.0, 2.0, 3.0];

#[track_caller]
fn assert_says<X: std::fmt::Debug>(result: Result<X, Error>, words: &str) {
    let message = result.unwrap_err().to_string();
    assert!(message.contains(words), "{message:?} lacks {words:?}");
}

fn with<X: Copy>(mut all: [X; 4], third: X) -> [X; 4] {
    all[2] = third;
    all
}

#[test]
fn slices_must_be_long_enough_and_equally_long() {
    assert_says(Keyframes::new(&[], &STILL[..0]), "empty");
    assert_says(BSpline::new(0.0, 1.0, &STILL[..0]), "empty");
    assert_says(Motor::mean(&STILL[..0], &[]), "empty");
    assert_says(BSpline::new(0.0, 1.0, &STILL[..3]), "at least 4, but got 3");
    assert_says(
        Keyframes::new(&TIMES[..3], &STILL),
        "unequal lengths: 3 and 4",
    );
    assert_says(
        Keyframes::with_velocities(&TIMES, &STILL, &[]),
        "unequal lengths: 4 and 0",
    );
    assert_says(Motor::mean(&STILL, &[1.0]), "unequal lengths: 4 and 1");
}

#[test]
fn times_must_increase() {
    let keys = |third| Keyframes::new(&with(TIMES, third), &STILL).map(drop);
    assert_eq!(keys(0.5), Err(Error::Unordered { index: 2 }));
    assert_eq!(keys(3.0), Err(Error::Repeated { index: 3 }));
    assert_says(keys(0.5), "unordered");
    assert_says(keys(1.0), "repeated");
    assert_says(Keyframes::new(&[-1e308, 1e308], &STILL[..2]), "overflows");
    for step in [0.0, -1.0] {
        assert_says(BSpline::new(0.0, step, &STILL), "the step must be positive");
    }
    assert_says(BSpline::new(1e20, 1.0, &STILL), "lost in the rounding");
    assert_says(BSpline::new(1e308, 1e308, &STILL), "overflows");
}

#[test]
fn every_input_must_be_finite() {
    for bad in [f64::NAN, f64::INFINITY] {
        assert_says(
            Keyframes::new(&with(TIMES, bad), &STILL),
            "a time is not finite",
        );
        assert_says(BSpline::new(bad, 1.0, &STILL), "the start is not finite");
        assert_says(BSpline::new(0.0, bad, &STILL), "the step is not finite");
        assert_says(
            Motor::mean(&STILL, &with(TIMES, bad)),
            "a weight is not finite",
        );
        let velocities = with([Line::ZERO; 4], Line::E01 * bad);
        assert_says(
            Keyframes::with_velocities(&TIMES, &STILL, &velocities),
            "a velocity is not finite",
        );
    }
}

#[test]
fn a_pose_must_be_a_motion() {
    let lost = Motor {
        e03: f64::NAN,
        ..Motor::IDENTITY
    };
    for (pose, words) in [
        (lost, "a pose is not finite"),
        (Motor::ZERO, "a pose is zero"),
        (Motor::E01, "a pose is ideal"),
    ] {
        let poses = with(STILL, pose);
        assert_says(Keyframes::new(&TIMES, &poses), words);
        assert_says(BSpline::new(0.0, 1.0, &poses), words);
        assert_says(Motor::mean(&poses, &with(TIMES, 0.0)), words);
    }
    let null = Even::from(Vector::<f64>::E1 ^ (Vector::E4 + Vector::E5));
    assert_eq!(Even::mean(&[null], &[1.0]), Err(Error::NotVersor));
}

#[test]
fn weights_must_have_a_sum() {
    assert_says(
        Motor::mean(&STILL, &with(TIMES, -1.0)),
        "must not be negative",
    );
    assert_says(
        Motor::mean(&STILL, &[0.0; 4]),
        "the sum of the weights is zero",
    );
}

#[test]
fn a_result_may_overflow() {
    let far = [-1.7e308, 1.7e308, -1.7e308, 1.7e308].map(|x| Motor {
        e01: x,
        ..Motor::IDENTITY
    });
    assert_says(Keyframes::new(&TIMES, &far), "overflows");
    assert_says(BSpline::new(0.0, 1.0, &far), "overflows");
    assert_says(Motor::mean(&far, &[1.0; 4]), "overflows");
}

/// The boosts of its three factors would cancel, and leave only their rounding.
#[test]
fn a_segment_must_reach_its_last_key() {
    let poses = [disc::Motor::IDENTITY; 2];
    let keys = |speed: f64| {
        Keyframes::with_velocities(&[0.0, 1.0], &poses, &[disc::Point::E13 * speed; 2]).map(drop)
    };
    assert_eq!(keys(6.0), Ok(()));
    for speed in [30.0, 1e3, 1e300] {
        assert_says(keys(speed), "swings too wide");
    }
}

/// No steady conformal motion turns space inside out.
#[test]
fn neighbours_need_a_logarithm() {
    let poses = with([Even::<f64>::IDENTITY; 4], Even::E45);
    assert_says(Keyframes::new(&TIMES, &poses), "no real logarithm");
    assert_says(BSpline::new(0.0, 1.0, &poses), "no real logarithm");
    assert_says(Even::mean(&poses, &[1.0; 4]), "no real logarithm");
    assert_eq!(Even::mean(&poses, &with([1.0; 4], 0.0)), Ok(Even::IDENTITY));
}

/// Hyperbolic poses that lie some ten radii apart need not have a mean. What is returned must be one.
#[test]
fn the_mean_says_when_it_does_not_converge() {
    let (mut random, mut failures) = (Random(13), 0);
    for _ in 0..30 {
        let poses = [(); 6].map(|()| disc::Motor::pose(&mut random, 3.0));
        match disc::Motor::mean(&poses, &[1.0; 6]) {
            Ok(mean) => {
                let logs = poses.iter().map(|&pose| (mean.inverse() * pose).log());
                assert_twist::<disc::Motor<f64>>(logs.sum(), disc::Point::ZERO, 1e-9);
            }
            failure => {
                assert_says(failure, "the mean did not converge");
                failures += 1;
            }
        }
    }
    assert!((1..15).contains(&failures), "{failures} failed");
}
