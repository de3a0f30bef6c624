//! Against pypose, mpmath, pytransform3d and gtsam. The folder `reference` says which gave what.

use std::array::from_fn;
use std::sync::LazyLock;

use pga_runtime::curve::{BSpline, Keyframes, Segment};
use pga_runtime::pga2d;
use pga_runtime::pga3d::{Line, Motor};
use serde_json::Value;

use crate::assert_numbers;

static VALUES: LazyLock<Value> =
    LazyLock::new(|| serde_json::from_str(include_str!("../../reference/curves.json")).unwrap());

fn each(list: &Value) -> &[Value] {
    let items = list.as_array().unwrap();
    assert!(!items.is_empty());
    items
}

/// Every number in it, in order.
fn numbers(value: &Value) -> Vec<f64> {
    match value.as_f64() {
        Some(number) => vec![number],
        None => each(value).iter().flat_map(numbers).collect(),
    }
}

fn rows<const R: usize, const C: usize>(value: &Value) -> [[f64; C]; R] {
    let numbers = numbers(value);
    assert_eq!(numbers.len(), R * C);
    from_fn(|i| from_fn(|j| numbers[i * C + j]))
}

fn pose(value: &Value) -> Motor<f64> {
    Motor::from_rows(rows(value))
}

fn poses(value: &Value) -> Vec<Motor<f64>> {
    each(value).iter().map(pose).collect()
}

#[track_caller]
fn assert_rows<const R: usize, const C: usize>(actual: [[f64; C]; R], expected: &Value) {
    assert_numbers(actual.as_flattened(), &numbers(expected), 2e-14);
}

fn assert_states(states: &Value, segment: impl Fn(f64) -> Segment<Motor<f64>>) {
    let twist = |state: Line<f64>| [state.angular_velocity(), state.linear_velocity()];
    for state in each(states) {
        let t = numbers(&state["time"])[0];
        assert_rows(segment(t).at(t).to_rows(), &state["pose"]);
        assert_rows(twist(segment(t).body_velocity(t)), &state["velocity"]);
        assert_rows(
            twist(segment(t).body_acceleration(t)),
            &state["acceleration"],
        );
    }
}

#[test]
fn the_bspline() {
    let case = &VALUES["bspline"];
    let (start, step, poses) = (
        numbers(&case["start"])[0],
        numbers(&case["step"])[0],
        poses(&case["poses"]),
    );
    let curve = BSpline::new(start, step, &poses).unwrap();
    assert_eq!(each(&case["quarters"]).len(), 17);
    for (quarter, expected) in (0..).zip(each(&case["quarters"])) {
        assert_rows(
            curve.at(start + step * f64::from(quarter) / 4.0).to_rows(),
            expected,
        );
    }
    assert_states(&case["states"], |t| curve.segment(t));
}

#[test]
fn keyframes_with_velocities() {
    let case = &VALUES["keyframes"];
    let (times, poses) = (numbers(&case["times"]), poses(&case["poses"]));
    let state = |[angular, linear]: [[f64; 3]; 2]| Line::from_velocity(angular, linear);
    let velocities = Vec::from_iter(each(&case["velocities"]).iter().map(rows).map(state));
    let curve = Keyframes::with_velocities(&times, &poses, &velocities).unwrap();
    assert_states(&case["states"], |t| curve.segment(t));
}

#[test]
fn means() {
    for case in each(&VALUES["means"]) {
        let mean = Motor::mean(&poses(&case["poses"]), &numbers(&case["weights"])).unwrap();
        assert_rows(mean.to_rows(), &case["mean"]);
    }
}

#[test]
fn a_covariance() {
    let case = &VALUES["covariance"];
    assert_rows(
        pose(&case["pose"]).transform_covariance(rows(&case["given"])),
        &case["moved"],
    );
}

/// A bivector is -1/2 of a twist, which cancels in a map from bivectors to bivectors.
#[test]
fn jacobians_in_space() {
    for case in each(&VALUES["space"]) {
        let (a, b, [point]) = (
            pose(&case["a"]),
            pose(&case["b"]),
            rows::<1, 3>(&case["point"]),
        );
        assert_rows(a.adjoint(), &case["adjoint"]);
        assert_rows(a.compose_jacobians(b).0, &case["compose"][0]);
        assert_rows(a.compose_jacobians(b).1, &case["compose"][1]);
        assert_rows(a.inversion_jacobian(), &case["inverse"]);
        let (by_pose, by_point) = a.transform_jacobians(point);
        assert_rows(
            by_pose.map(|row| row.map(|x| x * -0.5)),
            &case["transform"][0],
        );
        assert_rows(by_point, &case["transform"][1]);
    }
}

/// A bivector is -1/2 of `(-y, x, angle)`, where gtsam has `(x, y, angle)`.
#[test]
fn jacobians_in_the_plane() {
    let of_twists = |rows: [[f64; 3]; 3]| {
        let [first, second, angle] = rows.map(|[a, b, c]| [b, -a, c]);
        [second, first.map(|x| -x), angle]
    };
    for case in each(&VALUES["plane"]) {
        let [a, b] = ["a", "b"].map(|name| pga2d::Motor::from_rows(rows(&case[name])));
        assert_rows(of_twists(a.adjoint()), &case["adjoint"]);
        assert_rows(of_twists(a.compose_jacobians(b).0), &case["compose"][0]);
        assert_rows(of_twists(a.compose_jacobians(b).1), &case["compose"][1]);
        assert_rows(of_twists(a.inversion_jacobian()), &case["inverse"]);
        let (by_pose, by_point) = a.transform_jacobians(rows::<1, 2>(&case["point"])[0]);
        assert_rows(
            by_pose.map(|[a, b, c]| [b, -a, c].map(|x| x * -0.5)),
            &case["transform"][0],
        );
        assert_rows(by_point, &case["transform"][1]);
    }
}
