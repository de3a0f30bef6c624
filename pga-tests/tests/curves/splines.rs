//! What both curves promise, whatever the motion.

use std::f64::consts::PI;

use pga_runtime::curve::{BSpline, Keyframes, Segment};
use pga_runtime::pga3d::{Direction, Line, Motor, Position};
use pga_runtime::prelude::*;
use pga_tests::{Random, assert_close};

use crate::{Subject, assert_pose, assert_twist};

const TIMES: [f64; 7] = [-1.0, -0.75, 0.5, 0.625, 1.0, 2.5, 3.0];

/// Either curve from -1 to 3, as the function from a time to its segment.
type Curve<'a, M> = Box<dyn Fn(f64) -> Segment<M> + 'a>;

fn curves<M: Subject>(poses: &[M]) -> [Curve<'_, M>; 2] {
    let keys = Keyframes::new(&TIMES, poses).unwrap();
    let spline = BSpline::new(-1.0, 1.0, poses).unwrap();
    assert_eq!([keys.start(), keys.end()], [-1.0, 3.0]);
    assert_eq!([spline.start(), spline.end()], [-1.0, 3.0]);
    [
        Box::new(move |t| keys.segment(t)),
        Box::new(move |t| spline.segment(t)),
    ]
}

/// None is at a key or a knot.
fn instants() -> impl Iterator<Item = f64> + Clone {
    (0..20).map(|i| -0.93 + 0.2 * f64::from(i))
}

pub fn check<M: Subject>() {
    let mut random = Random(15);
    let poses = M::walk(&mut random, TIMES.len(), 0.15);
    for curve in curves(&poses) {
        rates_are_derivatives(&curve);
        holds_its_ends(&curve);
    }
    joins_are_smooth(&poses, &mut random);
    is_the_same_in_any_frame(&poses, &mut random);
    keeps_a_steady_motion::<M>(M::twist(&mut random, 0.3));
}

fn rates_are_derivatives<M: Subject>(curve: &Curve<M>) {
    const STEP: f64 = 1e-6;
    for t in instants() {
        let segment = curve(t);
        assert!(segment.start() < t && t < segment.end() && segment.at(t).is_normalized());
        let step = segment.at(t - STEP).body_velocity_to(segment.at(t + STEP));
        assert_twist::<M>(segment.body_velocity(t), step / (2.0 * STEP), 1e-8);
        let change = segment.body_velocity(t + STEP) - segment.body_velocity(t - STEP);
        assert_twist::<M>(segment.body_acceleration(t), change / (2.0 * STEP), 1e-8);
    }
}

fn holds_its_ends<M: Subject>(curve: &Curve<M>) {
    for (end, beyond) in [
        (-1.0, -1.001),
        (-1.0, f64::NEG_INFINITY),
        (3.0, 3.001),
        (3.0, f64::INFINITY),
    ] {
        let segment = curve(beyond);
        assert_pose(segment.at(beyond), curve(end).at(end), 0.0);
        assert_twist::<M>(segment.body_velocity(beyond), M::Bivector::ZERO, 0.0);
        assert_twist::<M>(segment.body_acceleration(beyond), M::Bivector::ZERO, 0.0);
    }
    let (lost, nan) = (curve(f64::NAN), f64::NAN);
    assert!(!lost.at(nan).is_finite() && !lost.body_velocity(nan).is_finite());
    assert!(!lost.body_acceleration(nan).is_finite());
}

fn joins_are_smooth<M: Subject>(poses: &[M], random: &mut Random) {
    let velocities = TIMES.map(|_| M::twist(random, 0.5));
    let given = Keyframes::with_velocities(&TIMES, poses, &velocities).unwrap();
    for keys in [Keyframes::new(&TIMES, poses).unwrap(), given] {
        assert_eq!(keys.segments().len(), 6);
        for (index, segment) in keys.segments().enumerate() {
            for key in [index, index + 1] {
                let t = TIMES[key];
                assert_pose(segment.at(t), poses[key], 1e-14);
                assert_twist::<M>(segment.body_velocity(t), keys.body_velocity(t), 1e-13);
            }
        }
    }
    for (t, velocity) in TIMES.into_iter().zip(velocities) {
        assert_twist::<M>(given.body_velocity(t), velocity, 1e-14);
    }
    let spline = BSpline::new(-1.0, 1.0, poses).unwrap();
    for segment in spline.segments() {
        let t = segment.end();
        assert_pose(segment.at(t), spline.at(t), 1e-14);
        assert_twist::<M>(segment.body_velocity(t), spline.body_velocity(t), 1e-14);
        assert_twist::<M>(
            segment.body_acceleration(t),
            spline.body_acceleration(t),
            1e-14,
        );
    }
}

/// Signs and norms do not count either.
fn is_the_same_in_any_frame<M: Subject>(poses: &[M], random: &mut Random) {
    let (world, body) = (M::pose(random, 0.4), M::pose(random, 0.4));
    let weights = [1.0, -1.0, 3.0, -1e-120, 1e120, 1.0001, -1.0];
    let moved = Vec::from_iter(
        poses
            .iter()
            .zip(weights)
            .map(|(&pose, weight)| world * pose * body * weight),
    );
    for (curve, other) in curves(poses).iter().zip(&curves(&moved)) {
        for t in instants() {
            let (ours, theirs) = (curve(t), other(t));
            assert_pose(theirs.at(t), world * ours.at(t) * body, 1e-13);
            assert_twist::<M>(
                theirs.body_velocity(t),
                body.world_to_body(ours.body_velocity(t)),
                1e-12,
            );
            assert_twist::<M>(
                theirs.body_acceleration(t),
                body.world_to_body(ours.body_acceleration(t)),
                1e-12,
            );
        }
    }
}

fn keeps_a_steady_motion<M: Subject>(velocity: M::Bivector) {
    let steady = |t: f64| -> M { (velocity * t).exp() };
    let (at_keys, at_knots) = (
        TIMES.map(steady),
        [-2.0, -1.0, 0.0, 1.0, 2.0, 3.0, 4.0].map(steady),
    );
    let ([keys, _], [_, spline]) = (curves(&at_keys), curves(&at_knots));
    let ends = [steady(-1.0), steady(0.0)];
    let pair = Keyframes::new(&[-1.0, 0.0], &ends).unwrap();
    for t in instants().chain([-1.0, 3.0]) {
        for (segment, t) in [(keys(t), t), (spline(t), t), (pair.segment(t), t.min(0.0))] {
            assert_pose(segment.at(t), steady(t), 1e-14);
            assert_twist::<M>(segment.body_velocity(t), velocity, 1e-13);
            assert_twist::<M>(segment.body_acceleration(t), M::Bivector::ZERO, 1e-12);
        }
    }
}

#[test]
fn keyframes_keep_a_steady_acceleration_where_no_gap_is_over_twice_the_next() {
    let times = [-1.0, -0.5, 0.5, 1.25, 1.75, 2.0, 2.4, 3.0];
    let thrown = |t: f64| [2.0 * t, 0.0, 3.0 * t - 5.0 * t * t];
    let poses = times.map(|t| Motor::translation(thrown(t)));
    let curve = Keyframes::new(&times, &poses).unwrap();
    for t in instants() {
        assert_close(curve.at(t).offset().coords(), thrown(t), 1e-13);
        assert_close(
            curve.body_acceleration(t).linear_velocity(),
            [0.0, 0.0, -10.0],
            1e-11,
        );
    }
}

/// A parabola's velocities would carry it round by whole turns.
#[test]
fn a_pause_between_quick_moves_stays_near_its_pose() {
    // A tangent is at most 1.5 steps, and `u (1 - u) (1 - 2u)` at most `√3 / 18`.
    let (angles, bound) = ([-1.5, 0.0, 0.0, 1.5], 1.5 * 1.5 * 3f64.sqrt() / 18.0);
    let poses = angles.map(|angle| Motor::screw(Line::E12, angle, angle));
    for gap in [0.5, 0.05, 1e-6, 1e-320] {
        let times = [-gap, 0.0, 1.0, 1.0 + f64::max(gap, 1e-15)];
        let curve = Keyframes::new(&times, &poses).unwrap();
        for pose in curve.sample((0..=20).map(|i| f64::from(i) / 20.0)) {
            let (_, angle, distance) = pose.to_screw();
            assert!(angle <= bound && distance.abs() <= bound);
        }
    }
}

#[test]
fn neighbours_agree_on_the_way_round_a_half_turn() {
    for start in (0..40).map(f64::from) {
        let poses = [0.0, 1.0, 2.0]
            .map(|i| Motor::from_axis_angle([1.0, 2.0, 3.0], 0.1 * start + PI * i) * 1.000_000_1);
        let curve = Keyframes::new(&[0.0, 1.0, 2.0], &poses).unwrap();
        assert_twist::<Motor<f64>>(
            curve.segment(0.5).body_velocity(1.0),
            curve.body_velocity(1.0),
            1e-14,
        );
    }
}

#[test]
fn one_key_stays_still() {
    let poses = [Motor::screw(Line::E12, 1.0, 2.0)];
    let curve = Keyframes::new(&[4.0], &poses).unwrap();
    for t in [3.0, 4.0, 5.0] {
        assert_eq!(
            (curve.at(t), curve.body_velocity(t)),
            (poses[0], Line::ZERO)
        );
    }
}

#[test]
fn half_turns_and_repeated_poses_are_no_special_case() {
    let axis = Position::new(1.0, 2.0, 0.0) & Direction::Z;
    let poses = [0.0, 0.0, PI, PI, 2.0 * PI, PI, 0.0].map(|angle| Motor::rotation(axis, angle));
    for curve in curves(&poses) {
        for t in instants() {
            assert_close(
                curve(t).at(t).transform(axis).to_array(),
                axis.to_array(),
                1e-13,
            );
        }
    }
}

#[test]
fn given_velocities_take_the_long_way_round() {
    let spin = Line::from_velocity([0.0, 0.0, 2.5 * PI], [0.0, 0.0, 1.0]);
    let (poses, velocities) = ([Motor::IDENTITY, spin.exp()], [spin; 2]);
    let curve = Keyframes::with_velocities(&[0.0, 1.0], &poses, &velocities).unwrap();
    assert_pose(
        curve.at(0.3),
        Motor::screw(Line::E12, 0.75 * PI, 0.3),
        1e-15,
    );
}

#[test]
fn sampling_gives_the_same_poses_in_any_order() {
    let poses = Motor::walk(&mut Random(1), 7, 0.5);
    let times = instants().chain(TIMES).chain([7.0, 0.0, -3.0, 0.1, 0.1]);
    let (keys, spline) = (
        Keyframes::new(&TIMES, &poses).unwrap(),
        BSpline::new(-1.0, 1.0, &poses).unwrap(),
    );
    assert!(
        keys.sample(times.clone())
            .eq(times.clone().map(|t| keys.at(t)))
    );
    assert!(keys.sample(&TIMES).eq(keys.sample(TIMES)));
    assert!(spline.sample(times.clone()).eq(times.map(|t| spline.at(t))));
}

/// A clock that reads 1.3e9 s rounds each knot by 1e-7 s, which must not show as a jump.
#[test]
fn a_late_start_costs_no_digits() {
    let (start, poses) = (1_305_031_098.0, Motor::walk(&mut Random(2), 12, 0.5));
    let [late, early] = [start, 0.0].map(|start| BSpline::new(start, 0.1, &poses).unwrap());
    for elapsed in (0..28).map(|i| f64::from(i) / 32.0) {
        assert_pose(late.at(start + elapsed), early.at(elapsed), 1e-14);
    }
}

#[test]
fn the_unit_of_length_and_the_precision_do_not_matter() {
    let poses = Motor::<f64>::walk(&mut Random(3), 7, 0.5);
    let expected = BSpline::new(0.0, 1.0, &poses)
        .unwrap()
        .at(2.3)
        .offset()
        .coords();
    for unit in [1e-6, 1.0, 1e6] {
        let rescaled = |pose: &Motor<f64>| {
            Motor::from_rotor_translation(pose.rotor_part(), pose.offset() * unit)
        };
        let poses = Vec::from_iter(poses.iter().map(|pose| rescaled(pose).map(|x| x as f32)));
        let offset = BSpline::new(0.0, 1.0, &poses).unwrap().at(2.3).offset();
        assert_close(offset.coords().map(|x| f64::from(x) / unit), expected, 2e-6);
    }
}
