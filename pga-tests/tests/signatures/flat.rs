//! Euclidean space in one and in four dimensions.

use std::f64::consts::FRAC_PI_2;

use pga_runtime::{Error, derive_algebra};
use pga_tests::assert_close;

#[derive_algebra(p = 1, r = 1)]
pub mod pga1d {}
#[derive_algebra(p = 4, r = 1)]
pub mod pga4d {}

#[test]
fn translations_add_to_coordinates() {
    let moved =
        pga1d::Motor::translation(pga1d::Direction::X * 3.0).transform(pga1d::Point::new(2.0));
    assert_eq!(moved.coords(), [5.0]);
    let moved = pga4d::Motor::translation([1.0, 2.0, 3.0, 4.0])
        .transform(pga4d::Point::new(4.0, 5.0, 6.0, 7.0));
    assert_eq!(moved.coords(), [5.0, 7.0, 9.0, 11.0]);
}

#[test]
fn the_number_line_has_positions_and_mirrors() {
    use pga1d::{Direction, Motor, Point, Position, Translator};
    assert_eq!((Position::new(5.0) - Position::new(2.0)).x(), 3.0);
    assert_eq!((Point::new(3.0) * -2.0).try_coords(), Ok([3.0]));
    assert_eq!(
        Point::new(1.0).transform(Position::new(4.0)),
        Position::new(-2.0)
    );
    assert!(Point::from(Direction::new(1.0)).try_coords().is_err());
    let halfway = Motor::IDENTITY.interpolate(-Motor::translation([4.0]), 0.5);
    assert_eq!(halfway, Motor::translation([2.0]));
    assert_eq!(
        Translator::translation([4.0]).sqrt(),
        Translator::translation([2.0])
    );
}

#[test]
fn a_turn_in_four_dimensions_fixes_a_plane() {
    use pga4d::{Hyperplane, Motor, Point};
    let axis = Hyperplane::new(2.0, 0.0, 0.0, 0.0, -2.0) ^ Hyperplane::new(0.0, 0.0, 0.0, 1.0, 0.0);
    let (turn, point) = (
        Motor::rotation(axis, FRAC_PI_2),
        Point::new(3.0, 5.0, 6.0, 0.0),
    );
    assert_close(turn.transform(point).coords(), [1.0, 5.0, 6.0, 2.0], 1e-14);
    assert_close(
        turn.powf(2.0).transform(point).coords(),
        [-1.0, 5.0, 6.0, 0.0],
        1e-14,
    );
    let rotor = turn.rotor_part();
    assert_close(rotor.sqrt().powf(2.0).to_array(), rotor.to_array(), 1e-15);
    assert_eq!(
        Motor::try_rotation(pga4d::Plane::E01, 1.0),
        Err(Error::Ideal { what: "the axis" })
    );
}

#[test]
fn a_line_in_four_dimensions_has_a_line_for_its_inverse() {
    let line = pga4d::Point::new(1.0, 2.0, 3.0, 4.0) & pga4d::Point::new(0.0, 2.0, 5.0, 1.0);
    let inverse: pga4d::Line<f64> = line.inverse();
    assert_close(inverse.to_array(), (line / -14.0).to_array(), 1e-15);
}
