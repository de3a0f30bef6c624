//! Splines of poses in `f64`, beside the same splines written with nalgebra.

mod peer;

use nalgebra::Isometry3;
use pga_runtime::curve::{BSpline, Keyframes};
use pga_runtime::pga3d::{Line, Motor};

use crate::operands::{COUNT, PROBE, numbers, read_motor};
use crate::{Contender, Row};

const PEER: &str = "nalgebra Isometry3";
const KEYS: usize = 64;

/// Contenders outlive this function, and borrow their poses.
fn kept<X>(items: impl IntoIterator<Item = X>) -> &'static [X] {
    Vec::from_iter(items).leak()
}

/// What `call` gives at random times, which are within both curves.
fn at_times<C: Copy + Default + 'static, const N: usize>(
    name: &'static str,
    call: impl Fn(f64) -> C + 'static,
    read: fn(C) -> [f64; N],
) -> Contender {
    let time = |[x]: [f32; 1]| f64::from(x.abs()) * (KEYS - 4) as f64;
    let times = numbers(5, COUNT).into_iter().map(time).collect();
    Contender::single(name, (times, vec![(); COUNT]), move |t, ()| call(t), read)
}

fn poses(
    name: &str,
    ours: impl Fn(f64) -> Motor<f64> + 'static,
    peer: impl Fn(f64) -> Isometry3<f64> + 'static,
) -> Row {
    let read = |pose: Isometry3<f64>| pose.transform_point(&PROBE.map(f64::from).into()).into();
    Row::new(
        name,
        COUNT,
        vec![
            at_times("pga", ours, read_motor),
            at_times(PEER, peer, read),
        ],
    )
}

fn twists(
    name: &str,
    ours: impl Fn(f64) -> Line<f64> + 'static,
    peer: impl Fn(f64) -> peer::Twist + 'static,
) -> Row {
    let read = |state: Line<f64>| (state * -2.0).to_array();
    Row::new(
        name,
        COUNT,
        vec![
            at_times("pga", ours, read),
            at_times(PEER, peer, peer::Twist::numbers),
        ],
    )
}

pub fn rows() -> Vec<Row> {
    // Each pose is up to a radian from the last.
    let isometries = kept(numbers::<6>(4, KEYS).into_iter().scan(
        Isometry3::identity(),
        |pose, step| {
            let [a, b, c, x, y, z] = step.map(f64::from);
            *pose *= Isometry3::new([x, y, z].into(), [a, b, c].map(|angle| angle * 0.58).into());
            Some(*pose)
        },
    ));
    let motors = kept(isometries.iter().map(|pose| {
        Motor::from_quat_translation(pose.rotation.coords.into(), pose.translation.vector.into())
    }));
    let times = kept((0..KEYS).map(|key| key as f64 + 0.3 * (key as f64).sin()));

    let spline = BSpline::new(0.0, 1.0, motors).expect("the poses are sound");
    let keys = Keyframes::new(times, motors).expect("the keys are sound");
    let peer = move |t: f64| peer::Segment::of_bspline(isometries, t as usize);
    let segments = kept(spline.segments());
    let peers = kept((0..segments.len()).map(|index| peer(index as f64)));
    vec![
        poses(
            "B-spline pose",
            move |t| spline.at(t),
            move |t| peer(t).at(t),
        ),
        poses(
            "B-spline pose, logs known",
            |t| segments[t as usize].at(t),
            |t| peers[t as usize].at(t),
        ),
        twists(
            "B-spline velocity, logs known",
            |t| segments[t as usize].body_velocity(t),
            |t| peers[t as usize].velocity(t),
        ),
        twists(
            "B-spline acceleration, logs known",
            |t| segments[t as usize].body_acceleration(t),
            |t| peers[t as usize].acceleration(t),
        ),
        poses(
            "keyframes pose",
            move |t| keys.at(t),
            |t| peer::keyframes_at(times, isometries, t),
        ),
    ]
}
