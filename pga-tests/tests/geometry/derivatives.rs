//! The measurements on dual numbers, whose derivatives have closed forms.

use pga_runtime::pga3d::{Direction, DualNumber, Line, Plane, Position};
use pga_tests::assert_close;

type Dual = DualNumber<f64>;

fn constant(coords: [f64; 3]) -> [Dual; 3] {
    coords.map(Dual::constant)
}

#[track_caller]
fn assert_dual(actual: Dual, value: f64, derivative: f64) {
    assert_close(
        [actual.value(), actual.derivative()],
        [value, derivative],
        1e-14,
    );
}

#[test]
fn distances_of_a_rising_point_and_line() {
    let rising = Position::new(
        Dual::constant(7.0),
        Dual::constant(3.0),
        Dual::variable(4.0),
    );
    let x_axis = Line::from_point_direction(Position::ORIGIN, constant([1e-30, 0.0, 0.0]));
    let floor = Plane::from_point_normal(Position::ORIGIN, constant([0.0, 0.0, 2.0]));
    assert_dual(rising.distance(x_axis), 5.0, 0.8);
    assert_dual(rising.distance(floor), 4.0, 1.0);
    assert_dual((rising & Direction::Y).distance(x_axis), 4.0, 1.0);
    assert_dual((rising & Direction::X).distance(x_axis), 5.0, 0.8);
    assert_dual((rising & Direction::X).distance(floor), 4.0, 1.0);
}

#[test]
fn a_signed_angle_has_a_derivative_at_zero() {
    let tilting = Direction::new(
        Dual::constant(2.0),
        Dual::constant(0.0),
        Dual::variable(0.0),
    );
    assert_dual(Plane::E3.signed_angle(tilting), 0.0, 0.5);
    assert_dual(
        tilting.angle(Direction::Z),
        std::f64::consts::FRAC_PI_2,
        -0.5,
    );
}
