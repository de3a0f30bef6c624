//! Each lane goes its own way.

use std::array::from_fn;

use pga_runtime::curve::{BSpline, Keyframes};
use pga_runtime::pga3d::Motor;
use pga_tests::Random;
use wide::f64x4;

use crate::{Subject, assert_pose};

#[test]
fn each_lane_has_its_own_segment_and_mean() {
    let mut random = Random(12);
    let walks: [_; 4] = from_fn(|_| Motor::<f64>::walk(&mut random, 8, 0.4));
    let poses: [Motor<f64x4>; 8] =
        from_fn(|i| Motor::pack(from_fn::<_, 4, _>(|lane| walks[lane][i])));
    let times = |lane: usize| from_fn::<_, 8, _>(|i| (i as f64).powf(1.0 + 0.1 * lane as f64));
    let packed: [_; 8] = from_fn(|i| f64x4::from_array(from_fn(|lane| times(lane)[i])));
    let t = [3.5, -1.0, 20.0, 1.5];

    let keys = Keyframes::new(&packed, &poses)
        .unwrap()
        .at(f64x4::from_array(t))
        .unpack::<4>();
    let spline = BSpline::new(f64x4::splat(0.0), f64x4::splat(1.0), &poses)
        .unwrap()
        .at(f64x4::from_array(t))
        .unpack::<4>();
    let mean = Motor::mean(&poses, &packed).unwrap().unpack::<4>();
    for (lane, walk) in walks.iter().enumerate() {
        assert_pose(
            keys[lane],
            Keyframes::new(&times(lane), walk).unwrap().at(t[lane]),
            1e-14,
        );
        assert_pose(
            spline[lane],
            BSpline::new(0.0, 1.0, walk).unwrap().at(t[lane]),
            1e-14,
        );
        assert_pose(mean[lane], Motor::mean(walk, &times(lane)).unwrap(), 1e-14);
    }
}
