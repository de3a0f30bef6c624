//! The one-dimensional space, whose points are also its hyperplanes.

use std::f64::consts::PI;

use crate::assert_number;
use crate::own1d::{Direction, Point, Position};

pga_tests::in_both_precisions!(
    #[test]
    fn distances_are_differences() {
        let (a, b) = (Point::<F>::new(2.0), Point::new(-3.0));
        assert_number((a * -3.0).distance(b * 1e-20), 5.0);
        assert_number(Position::new(7.0).distance(a * 4.0), 5.0);
        assert_number((a * 3.0).signed_distance(b * -2.0), -5.0);
        assert_number((a * -3.0).signed_distance(Position::new(-3.0)), 5.0);
        assert_eq!((a * 3.0).normal(), Direction::new(3.0));
    }

    #[test]
    fn directions_agree_or_oppose() {
        let (right, left) = (Direction::<F>::new(2.0), Direction::new(-3.0));
        assert_eq!((right.dot(left), left.length()), (-6.0, 3.0));
        assert_number(right.angle(right), 0.0);
        assert_number(right.angle(left), PI);
        assert_eq!(right.project_onto(left), right);
        assert!(Point::from(left).is_ideal() && !Point::<F>::new(1.0).is_ideal());
    }

    #[test]
    fn a_point_projects_to_the_target() {
        let (a, b) = (Point::<F>::new(2.0), Point::new(-3.0));
        assert_eq!((a * 2.0).project_onto(b * -4.0), b * 2.0);
        assert_eq!(a.reject_from(b * -4.0), Direction::new(5.0));
    }
);
