//! The smoothing of the example `smooth_trajectory`.

use pga_runtime::curve::BSpline;
use pga_runtime::pga3d::{Direction, Motor, Position};
use pga_tests::Random;

use crate::assert_pose;
use crate::smoothing::Track;
use crate::trajectory::Pose;

fn spiral(time: f64) -> Motor<f64> {
    Motor::screw(
        Position::new(1.0, 0.0, 0.0) & Direction::Z,
        time,
        0.2 * time,
    )
}

/// The smoothed pose at every tenth of a second, of 100 uneven poses over two seconds.
fn smoothed(spacing: f64, mut noise: impl FnMut() -> [f64; 3]) -> Vec<(f64, Motor<f64>)> {
    let times = (0..100).map(|i| 2.0 * (f64::from(i) / 99.0).powf(1.3));
    let pose = |time| Pose {
        time: time + 8.0,
        motor: spiral(time) * Motor::translation(noise()),
    };
    let (step, controls) = Track::new(&Vec::from_iter(times.map(pose)))
        .unwrap()
        .controls(spacing)
        .unwrap();
    let curve = BSpline::new(0.0, step, &controls).unwrap();
    (0..=20)
        .map(|i| f64::from(i) / 10.0)
        .map(|time| (time, curve.at(time)))
        .collect()
}

#[test]
fn a_steady_screw_is_kept_up_to_its_ends() {
    for spacing in [0.01, 0.3, 0.7] {
        for (time, pose) in smoothed(spacing, || [0.0; 3]) {
            assert_pose(pose, spiral(time), 1e-13);
        }
    }
}

/// The noise has a mean length of about 0.01.
#[test]
fn noise_shrinks() {
    let mut random = Random(14);
    let poses = smoothed(0.2, || random.reals().map(|x| x * 0.01));
    for &(time, pose) in &poses[3..18] {
        assert!((pose.offset() - spiral(time).offset()).length() < 0.004);
    }
}

#[test]
fn poses_at_one_time_are_merged_and_a_stray_time_is_refused() {
    let track = |times: &[f64]| {
        let poses = (0..).zip(times).map(|(i, &time)| Pose {
            time,
            motor: spiral(f64::from(i)),
        });
        Track::new(&Vec::from_iter(poses))
    };
    let merged = track(&[5.0, 6.0, 6.0]).unwrap();
    assert_eq!(merged.times, [0.0, 1.0]);
    assert_pose(merged.poses[1], spiral(1.5), 1e-15);
    assert!(track(&[5.0, 5.0]).is_err());
    let error = track(&[0.0, 1.3e9]).unwrap().controls(0.1).unwrap_err();
    assert!(error.to_string().contains("check the first and last time"));
}
