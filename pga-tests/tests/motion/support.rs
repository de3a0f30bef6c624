//! Inputs and comparisons. nalgebra always works in `f64`.

use std::f64::consts::{PI, TAU};

use nalgebra::{Isometry2, Isometry3, Quaternion, SMatrix, UnitQuaternion, Vector3};
use pga_runtime::{Float, pga2d, pga3d};
use pga_tests::assert_close;
use proptest::prelude::*;

pub const SCALES: [f64; 5] = [1e-6, 1e-3, 1.0, 1e3, 1e6];

pub fn narrow<T: Float, const N: usize>(values: impl Into<[f64; N]>) -> [T; N] {
    values.into().map(T::from_f64)
}

pub fn widen<T: Float, const N: usize>(values: [T; N]) -> [f64; N] {
    values.map(T::to_f64)
}

pub fn four_decimals(value: f64) -> f64 {
    (value * 1e4).round() / 1e4
}

/// From 1e-30 to 2π, and crowded on both sides of π and below 2π.
pub fn angles() -> impl Iterator<Item = f64> {
    let tiny = || (0..60).map(|i| 10f64.powf(-30.0 + 0.5 * f64::from(i)));
    let crowded = tiny()
        .skip(26)
        .flat_map(|gap| [PI - gap, PI + gap, TAU - gap]);
    tiny()
        .chain(crowded)
        .chain((0..=48).map(|i| TAU * f64::from(i) / 48.0))
}

pub fn vectors() -> impl Strategy<Value = Vector3<f64>> {
    prop::array::uniform3(-1.0..1.0).prop_map(Vector3::from)
}

/// Weights of either sign, over twelve orders of magnitude.
pub fn weights() -> impl Strategy<Value = f64> {
    (-6.0..6.0, prop::sample::select(&[-1.0, 1.0][..]))
        .prop_map(|(power, sign)| sign * 10f64.powf(power))
}

/// Quaternions of both signs, with translations up to 1 along each axis.
pub fn isometries() -> impl Strategy<Value = Isometry3<f64>> {
    (prop::array::uniform4(-1.0..1.0), vectors()).prop_map(|(quat, offset)| {
        Isometry3::from_parts(
            offset.into(),
            UnitQuaternion::new_normalize(Quaternion::from(quat)),
        )
    })
}

pub fn plane_isometries() -> impl Strategy<Value = Isometry2<f64>> {
    (-PI..PI, vectors()).prop_map(|(angle, offset)| Isometry2::new(offset.xy(), angle))
}

pub fn motor<T: Float>(isometry: Isometry3<f64>) -> pga3d::Motor<T> {
    pga3d::Motor::from_quat_translation(
        narrow(isometry.rotation.coords),
        narrow(isometry.translation.vector),
    )
}

pub fn plane_motor<T: Float>(isometry: Isometry2<f64>) -> pga2d::Motor<T> {
    let angle = T::from_f64(isometry.rotation.angle());
    pga2d::Motor::from_angle_translation(angle, narrow(isometry.translation.vector))
}

pub fn rows_of<T: Float, const R: usize, const C: usize>(
    matrix: SMatrix<f64, R, C>,
) -> [[T; C]; R] {
    matrix.transpose().data.0.map(narrow)
}

/// Asserts that rows are those of a matrix, within some epsilons.
#[track_caller]
pub fn assert_rows<T: Float, const R: usize, const C: usize>(
    rows: [[T; C]; R],
    expected: SMatrix<f64, R, C>,
    epsilons: f64,
) {
    for (row, expected) in rows.into_iter().zip(rows_of(expected)) {
        assert_close(widen(row), expected, epsilons * T::EPSILON);
    }
}

/// Asserts that `transform` moves the axes and the origin as `expected` does, within some epsilons.
#[track_caller]
pub fn assert_moves<T: Float>(
    motor: impl Into<pga3d::Motor<T>>,
    expected: Isometry3<f64>,
    epsilons: f64,
) {
    use pga3d::{Direction, Position};
    let motor = motor.into();
    let [x, y, z] =
        [Direction::X, Direction::Y, Direction::Z].map(|axis| motor.transform(axis).coords());
    let columns = [x, y, z, motor.transform(Position::ORIGIN).coords()];
    assert_rows(
        columns,
        expected.to_homogeneous().remove_row(3).transpose(),
        epsilons,
    );
}

/// The same as `assert_moves`, in the plane.
#[track_caller]
pub fn assert_moves_plane<T: Float>(
    motor: impl Into<pga2d::Motor<T>>,
    expected: Isometry2<f64>,
    epsilons: f64,
) {
    use pga2d::{Direction, Position};
    let motor = motor.into();
    let [x, y] = [Direction::X, Direction::Y].map(|axis| motor.transform(axis).coords());
    let columns = [x, y, motor.transform(Position::ORIGIN).coords()];
    assert_rows(
        columns,
        expected.to_homogeneous().remove_row(2).transpose(),
        epsilons,
    );
}

/// The rotation by a rotation vector, about the origin.
pub fn turn(vector: Vector3<f64>) -> Isometry3<f64> {
    Isometry3::rotation(vector)
}

/// Asserts that there is an error, and that its message has these words.
#[track_caller]
pub fn assert_says<X: std::fmt::Debug>(result: Result<X, pga_runtime::Error>, words: &str) {
    let message = result.unwrap_err().to_string();
    assert!(message.contains(words), "{message:?} lacks {words:?}");
}
