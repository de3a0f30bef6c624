//! `transform` by motors and mirrors, against nalgebra and plain formulas.

use nalgebra::{Isometry3, Point3, Translation3, Unit, UnitQuaternion, Vector3};
use pga_runtime::pga2d;
use pga_runtime::pga3d::*;
use pga_tests::{Random, assert_close};

#[test]
fn screws_move_as_isometries_do() {
    let mut random = Random(3);
    for _ in 0..200 {
        let (through, along, p, q) = (
            random.reals(),
            random.reals(),
            random.reals(),
            random.reals(),
        );
        let [angle, distance] = random.reals().map(|value| 7.0 * value);
        let axis = Unit::new_normalize(Vector3::from(along));
        let turn = Isometry3::rotation_wrt_point(
            UnitQuaternion::from_axis_angle(&axis, angle),
            through.into(),
        );
        let expected = Translation3::from(*axis * distance) * turn;
        let motor = Motor::screw(
            Position::from(through) & Direction::from(along),
            angle,
            distance,
        );

        let image: [f64; 3] = (expected * Point3::from(p)).into();
        assert_close(motor.transform(Position::from(p)).coords(), image, 1e-13);
        assert_close(
            motor.transform(Point::from(p) * -3.0).coords(),
            image,
            1e-13,
        );
        assert_close(motor.transform(p), image, 1e-13);
        assert_close(
            motor.transform(Direction::from(q)).coords(),
            (expected * Vector3::from(q)).into(),
            1e-13,
        );

        let all = Multivector::from_array(random.reals());
        assert_close(
            motor.transform(all).to_array(),
            (motor * all * motor.reverse()).to_array(),
            1e-12,
        );
        let (line, plane) = (all.line_part(), all.plane_part());
        assert_close(
            motor.transform(line).to_array(),
            (motor >> line).to_array(),
            1e-12,
        );
        assert_close(
            motor.transform(plane).to_array(),
            (motor >> plane).to_array(),
            1e-12,
        );
    }
}

#[test]
fn a_mirror_does_what_its_matrix_would() {
    let mirror = Plane::new(0.0, 0.0, 2.0, -2.0);
    assert_eq!(
        mirror.transform(Point::new(1.0, 2.0, 3.0)),
        Point::new(1.0, 2.0, -1.0)
    );
    assert_eq!(
        mirror.transform(Position::new(1.0, 2.0, 3.0)),
        Position::new(1.0, 2.0, -1.0)
    );
    assert_eq!(
        mirror.transform(Direction::new(1.0, 2.0, 3.0)),
        Direction::new(1.0, 2.0, -3.0)
    );
    assert_eq!(
        mirror.transform(Plane::new(0.0, 0.0, 1.0, -3.0)),
        Plane::new(0.0, 0.0, -1.0, -1.0)
    );
    let (p, q) = (Point::new(1.0, 2.0, 3.0), Point::new(-2.0, 0.0, 5.0));
    assert_eq!(
        mirror.transform(p & q),
        mirror.transform(p) & mirror.transform(q)
    );
    assert_eq!(
        Flector::from(mirror).transform(p & q),
        mirror.transform(p & q)
    );
    assert_eq!(q.transform(p), Point::new(-5.0, -2.0, 7.0));
    assert_eq!((Line::E12 * 3.0).transform(p), Point::new(-1.0, -2.0, 3.0));

    let mirror = pga2d::Line::new(0.0, 2.0, -2.0);
    assert_eq!(
        mirror.transform(pga2d::Point::new(1.0, 3.0)),
        pga2d::Point::new(1.0, -1.0)
    );
    assert_eq!(
        mirror.transform(pga2d::Direction::new(1.0, 3.0)),
        pga2d::Direction::new(1.0, -3.0)
    );
    assert_eq!(
        mirror.transform(pga2d::Line::new(0.0, 1.0, -3.0)),
        pga2d::Line::new(0.0, -1.0, -1.0)
    );
}

#[test]
fn a_mirrored_motor_does_the_mirrored_motion() {
    let mut random = Random(4);
    let (mirror, motor) = (
        Plane::from_array(random.reals()),
        Line::from_array(random.reals()).exp(),
    );
    let point = Position::from(random.reals());
    let expected = mirror.transform(motor.transform(point)).coords();
    assert_close(
        mirror
            .transform(motor)
            .transform(mirror.transform(point))
            .coords(),
        expected,
        1e-13,
    );
}

#[test]
fn an_axis_that_is_no_line_is_refused() {
    let message = |axis: Line, angle| Motor::try_rotation(axis, angle).unwrap_err().to_string();
    assert!(message(Line::ZERO, 1.0).contains("zero"));
    assert!(message(Line::E01, 1.0).contains("ideal"));
    assert!(message(Line::E12, f32::NAN).contains("angle is not finite"));
    assert!(!Motor::rotation(Line::E01, 1.0f32).is_finite());
    assert!(pga2d::Motor::try_rotation(pga2d::Direction::X, 1.0f32).is_err());
}

#[test]
#[cfg(debug_assertions)]
#[should_panic(expected = "normalized()")]
fn a_motor_far_from_unit_panics_in_debug() {
    let _ = (Motor::<f32>::IDENTITY * 2.0).transform(Point::ORIGIN);
}

#[test]
fn drift_does_not_panic() {
    assert_eq!(
        (Motor::<f32>::IDENTITY * 1.01).transform(Point::ORIGIN),
        Point::ORIGIN
    );
}
