//! Small inputs that other libraries got wrong, and the conventions that fix every sign.

use std::f64::consts::FRAC_PI_2;

use pga_runtime::pga2d;
use pga_runtime::pga3d::{Direction, IdealLine, Line, Motor, Plane, Point, Position, Pseudoscalar};

use crate::{assert_element, assert_number};

pga_tests::in_both_precisions!(
    #[test]
    fn normalising_scales_the_offset_too() {
        let plane = Plane::<F>::new(3.0, 4.0, 0.0, -10.0).normalized();
        assert_element(plane, [0.6, 0.8, 0.0, -2.0]);
        assert_element(plane.normalized(), [0.6, 0.8, 0.0, -2.0]);
        let line = pga2d::Line::<F>::new(3.0, 4.0, -10.0).normalized();
        assert_element(line, [0.6, 0.8, -2.0]);
        assert_element(line.normalized(), [0.6, 0.8, -2.0]);
    }

    #[test]
    fn ideal_elements_normalise_by_the_ideal_norm() {
        let direction = Direction::<F>::new(3.0, 0.0, -4.0);
        assert_eq!((direction.norm(), direction.ideal_norm()), (0.0, 5.0));
        assert_number((direction & Point::new(7.0, 8.0, 9.0)).norm(), 5.0);
        assert_element(direction.normalized(), [0.6, 0.0, -0.8]);
        assert_element(Point::from(direction).normalized(), [0.6, 0.0, -0.8, 0.0]);
        let line = IdealLine::<F>::from_array([0.0, 3.0, 4.0]);
        assert_element(line.normalized(), [0.0, 0.6, 0.8]);
        assert_element(
            Line::from(line).normalized(),
            [0.0, 0.0, 0.0, 0.0, 0.6, 0.8],
        );
        assert_element(
            Plane::<F>::new(0.0, 0.0, 0.0, -7.0).normalized(),
            [0.0, 0.0, 0.0, -1.0],
        );
        assert_element(
            pga2d::Line::<F>::new(0.0, 0.0, 7.0).normalized(),
            [0.0, 0.0, 1.0],
        );
    }

    #[test]
    fn only_a_weight_of_zero_is_ideal() {
        assert!(Direction::<F>::X.is_ideal() && Point::from(Direction::<F>::X).is_ideal());
        assert!(
            Plane::<F>::E0.is_ideal() && Line::<F>::E01.is_ideal() && Line::<F>::ZERO.is_ideal()
        );
        assert!(!Position::<F>::ORIGIN.is_ideal());
        assert!(!Point::<F>::new(1e30, 0.0, 0.0).is_ideal());
        assert!(!(Point::<F>::new(1.0, 2.0, 3.0) * 1e-30).is_ideal());
        assert!(!Plane::new(F::NAN, 0.0, 0.0, 1.0).is_ideal());
    }

    #[test]
    fn basis_orientation() {
        assert_eq!((Line::<F>::E31 * Line::E23), Motor::from(Line::E12));
        let (x, y) = (
            Plane::<F>::new(1.0, 0.0, 0.0, -1.0),
            Plane::new(0.0, 1.0, 0.0, -2.0),
        );
        assert_eq!(
            x ^ y ^ Plane::new(0.0, 0.0, 1.0, -3.0),
            Point::new(1.0, 2.0, 3.0)
        );
        let (x, y) = (
            pga2d::Line::<F>::new(1.0, 0.0, -1.0),
            pga2d::Line::new(0.0, 1.0, -2.0),
        );
        assert_eq!(x ^ y, pga2d::Point::new(1.0, 2.0));
        let turn = Motor::rotation(Line::E31, FRAC_PI_2 as F);
        assert_element(
            turn.transform(Position::new(0.0, 0.0, 1.0)),
            [1.0, 0.0, 0.0],
        );
    }

    #[test]
    fn the_pseudoscalar_is_the_unit_of_the_join() {
        assert_eq!(Pseudoscalar::<F>::E0123 & Plane::E1, Plane::E1);
        assert_eq!(
            pga2d::Pseudoscalar::<F>::E012 & pga2d::Line::E1,
            pga2d::Line::E1
        );
    }

    #[test]
    fn joins_of_the_unit_points() {
        let o = Position::<F>::ORIGIN;
        let [x, y, z] = [Direction::X, Direction::Y, Direction::Z].map(|axis| o + axis);
        assert_eq!(o & z, Line::E12);
        assert_eq!(o & x & y, Plane::E3);
        assert_eq!(o & x & y & z, 1.0);
    }

    #[test]
    fn a_rounded_join_is_a_line() {
        let (p, q) = (Point::<F>::new(0.1, 0.2, 0.3), Point::new(0.7, -0.4, 1.1));
        assert!((p & q).is_simple());
        assert_element((p & q).exp().transform(p), [0.1, 0.2, 0.3, 1.0]);
        assert_element((p & q).exp().transform(q), [0.7, -0.4, 1.1, 1.0]);
        assert!((p & Point::new(0.3, 0.6, 0.9)).is_simple());
    }

    #[test]
    fn a_mirror_acts_as_its_matrix_does() {
        let mirror = Plane::<F>::new(0.0, 0.0, 2.0, -2.0);
        let (p, q) = (Point::new(1.0, 2.0, 3.0), Point::new(4.0, -1.0, 5.0));
        assert_eq!(mirror.transform(p), Point::new(1.0, 2.0, -1.0));
        assert_eq!(
            mirror.transform(Direction::new(1.0, 2.0, 3.0)),
            Direction::new(1.0, 2.0, -3.0)
        );
        assert_eq!(
            mirror.transform(Plane::new(0.0, 0.0, 1.0, -3.0)),
            Plane::new(0.0, 0.0, -1.0, -1.0)
        );
        assert_eq!(
            mirror.transform(p & q),
            mirror.transform(p) & mirror.transform(q)
        );
        assert_eq!(mirror >> p, Point::new(1.0, 2.0, -1.0) * -4.0);

        let mirror = pga2d::Line::<F>::new(0.0, 2.0, -2.0);
        let (p, q) = (pga2d::Point::new(1.0, 3.0), pga2d::Point::new(4.0, 5.0));
        assert_eq!(mirror.transform(p), pga2d::Point::new(1.0, -1.0));
        assert_eq!(
            mirror.transform(p & q),
            mirror.transform(q) & mirror.transform(p)
        );
    }
);

#[test]
fn bare_literals_infer() {
    let (point, floor) = (Point::new(1.0, 2.0, 3.0), Plane::new(0.0, 0.0, 2.0, 0.0));
    assert_eq!(point.distance(floor), 3.0);
    assert_eq!(floor.signed_distance(Position::new(0.0, 0.0, -1.0)), -1.0);
    assert_eq!(floor.signed_distance([0.0, 0.0, 4.0]), 4.0);
    assert_eq!(point.project_onto(floor).coords(), [1.0, 2.0, 0.0]);
    assert_eq!(point.reject_from(floor).length(), 3.0);
    assert_eq!(floor.angle(Direction::new(1.0, 1.0, 0.0)), 0.0);
    assert_eq!(point.try_distance(floor), Ok(3.0));
    assert_eq!(
        point.try_reject_from(floor),
        Ok(Direction::new(0.0, 0.0, 3.0))
    );
    assert_eq!(
        Line::from_points([0.0, 0.0, 0.0], [0.0, 0.0, 1.0]),
        Line::E12
    );
}
