//! Calls that a newcomer expects to find.

use std::collections::HashSet;
use std::iter::empty;

use pga_runtime::ops::{Divisor, Subtrahend};
use pga_runtime::pga3d::{Direction, Motor, Point, Position, Rotor, Translator};
use pga_runtime::{Error, pga2d};
use pga_tests::assert_close;

#[test]
fn a_product_of_motions_applies_the_last_first() {
    let quarter = std::f64::consts::FRAC_PI_2;
    let [x, z] = [Direction::X, Direction::Z].map(|axis| Rotor::from_axis_angle(axis, quarter));
    let start = Position::new(1.0, 0.0, 0.0);

    let motor: Motor<f64> = [Motor::translation(Direction::X), z.into()]
        .into_iter()
        .product();
    assert_close(motor.transform(start).coords(), [1.0, 1.0, 0.0], 1e-15);
    let rotor: Rotor<f64> = [x, z].into_iter().product();
    assert_close(rotor.transform(start).coords(), [0.0, 0.0, 1.0], 1e-15);
    let steps = [[1.0, 2.0], [3.0, 4.0]].map(pga2d::Translator::translation);
    let both: pga2d::Translator = steps.into_iter().product();
    assert_eq!(both.offset().coords(), [4.0, 6.0]);
}

#[test]
fn a_product_of_no_motions_is_the_identity() {
    assert_eq!(empty::<Motor>().product::<Motor>(), Motor::IDENTITY);
    assert_eq!(empty::<Rotor>().product::<Rotor>(), Rotor::IDENTITY);
    assert_eq!(
        empty::<Translator>().product::<Translator>(),
        Translator::IDENTITY
    );
}

#[test]
fn every_kind_of_point_is_read_alike() {
    let point = Point::new(1.0, 2.0, 3.0) * -2.0;
    assert_eq!([point.x(), point.y(), point.z()], [1.0, 2.0, 3.0]);
    let flat = pga2d::Point::new(1.0, 2.0) * 4.0;
    assert_eq!([flat.x(), flat.y()], [1.0, 2.0]);
    assert!(!Point::from(Direction::<f32>::X).x().is_finite());

    assert_eq!(Position::new(4, 5, 6).weight(), 1);
    assert_eq!(
        Position::new(4.0, 5.0, 6.0).try_coords(),
        Ok([4.0, 5.0, 6.0])
    );
    assert_eq!(pga2d::Direction::new(4.0, 5.0).try_coords(), Ok([4.0, 5.0]));
    let refused = Direction::new(0.0, f32::NAN, 0.0).try_coords();
    assert!(matches!(refused, Err(Error::NotFinite { .. })));
}

#[test]
fn the_bounds_of_subtraction_and_division_can_be_named() {
    fn less<R: Subtrahend<Motor, f32>>(rhs: R) -> R::Output {
        Motor::<f32>::IDENTITY - rhs
    }
    fn over<R: Divisor<Direction, f32>>(rhs: R) -> R::Output {
        Direction::<f32>::X / rhs
    }
    assert_eq!(less(1.0_f32), Motor::ZERO);
    assert_eq!(over(2.0_f32), Direction::new(0.5, 0.0, 0.0));
}

#[test]
fn errors_can_be_gathered_in_a_set() {
    assert_eq!(
        HashSet::from([Error::Scale, Error::Shear, Error::Scale]).len(),
        2
    );
}
