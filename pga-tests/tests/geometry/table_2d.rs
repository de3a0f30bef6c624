//! Each row of the paper's table for the plane: with operators on normalised arguments, then
//! as a named method on other weights.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use pga_runtime::pga2d::{Direction, Line, Motor, Point};

use crate::{assert_element, assert_number};

pga_tests::in_both_precisions!(
    /// The line 3x + 4y = 10, which runs along (0.8, -0.6).
    const A: Line<F> = Line::new(0.6, 0.8, -2.0);
    /// The line x = 2, which runs along -y.
    const B: Line<F> = Line::new(1.0, 0.0, -2.0);
    /// Five units from `A`, above its point (2, 1).
    const P: Point<F> = Point::new(5.0, 5.0);
    const Q: Point<F> = Point::new(2.0, 1.0);

    #[test]
    fn intersection_point_of_two_lines() {
        assert_element((A ^ B).to_position(), [2.0, 1.0]);
        assert_element((A * 5.0).meet(B * -2.0).to_position(), [2.0, 1.0]);
        let parallel = Line::new(0.6, 0.8, 1.0);
        assert!(A.meet(parallel).is_ideal() && !A.meet(B).is_ideal());
        assert_element((A ^ parallel).normalized(), [0.8, -0.6, 0.0]);
    }

    #[test]
    fn angle_of_two_intersecting_lines() {
        let angle = 4f64.atan2(3.0);
        assert_number((A | B).acos(), angle);
        assert_number((A ^ B).norm().asin(), angle);
        assert_number((A * 5.0).angle(B * 0.5), angle);
        assert_number((A * 5.0).angle(B * -0.5), 2.0 * FRAC_PI_2 - angle);
        assert_number((A * 5.0).angle_to(B * 0.5), -angle);
    }

    #[test]
    fn distance_of_two_parallel_lines() {
        let parallel = Line::new(0.6, 0.8, 1.0);
        assert_number((A ^ parallel).ideal_norm(), 3.0);
        assert_number((A * 5.0).distance(parallel * -3.0), 3.0);
    }

    #[test]
    fn joining_line_of_two_points() {
        assert_element(Q & P, [-4.0, 3.0, 5.0]);
        assert_element((Q * 2.0).join(P), [-8.0, 6.0, 10.0]);
        assert_element(Line::from_points(Q * -2.0, P * 3.0), [-4.0, 3.0, 5.0]);
        assert_element((Q & P).direction(), [3.0, 4.0]);
    }

    #[test]
    fn perpendicular_direction_to_join_of_two_points() {
        assert_element(Q.commutator(P), [4.0, -3.0]);
        assert_element(Line::from_points(Q * -2.0, P * 3.0).normal(), [-4.0, 3.0]);
    }

    #[test]
    fn distance_between_two_points() {
        assert_number((P & Q).norm(), 5.0);
        assert_number(P.commutator(Q).ideal_norm(), 5.0);
        assert_number((P * -2.0).distance(Q * 3.0), 5.0);
    }

    #[test]
    fn oriented_distance_point_to_line() {
        assert_number((A ^ P).e012, 5.0);
        assert_number((A ^ Point::new(0.0, 0.0)).e012, -2.0);
        assert_number((A * 5.0).signed_distance(P * -2.0), 5.0);
        assert_number((A * -5.0).signed_distance(P * 2.0), -5.0);
        assert_number((A * -5.0).distance(P * 2.0), 5.0);
    }

    #[test]
    fn angle_of_ideal_point_to_line() {
        let v = Direction::new(-1.0, 1.0).normalized();
        assert_number((B ^ v).ideal_norm().asin(), FRAC_PI_4);
        assert_number((B * 3.0).angle(v * 2.0), FRAC_PI_4);
        assert_number(Point::from(v * 2.0).angle(B * -3.0), FRAC_PI_4);
        assert_number((B ^ v).e012.asin(), -FRAC_PI_4);
        assert_number((B * 3.0).signed_angle(v * 2.0), -FRAC_PI_4);
    }

    #[test]
    fn line_through_point_perpendicular_to_line() {
        assert_element(P | A, [0.8, -0.6, -1.0]);
        let named = (A * 5.0).perpendicular_line_through(P * -2.0);
        assert_element(named, [-4.0, 3.0, 5.0]);
        assert_element(named.direction(), [3.0, 4.0]);
    }

    #[test]
    fn nearest_point_on_line_to_point() {
        assert_element(((P | A) * A).point_part(), [2.0, 1.0, 1.0]);
        assert_element(P.project_onto(A * -5.0), [2.0, 1.0, 1.0]);
        assert_element((P * -2.0).project_onto(A * 5.0), [-4.0, -2.0, -2.0]);
    }

    #[test]
    fn line_through_point_parallel_to_line() {
        assert_element(((P | A) * P).line_part(), [0.6, 0.8, -7.0]);
        assert_element((A * 5.0).parallel_through(P * -2.0), [3.0, 4.0, -35.0]);
        assert_element((A * 5.0).project_onto(P * -2.0), [3.0, 4.0, -35.0]);
    }

    #[test]
    fn area_of_triangle() {
        let r = Point::new(2.0, 3.0);
        assert_number((Q & P & r).abs() / 2.0, 3.0);
        assert_number((Q * -2.0).triangle_area(r * 3.0, P), 3.0);
        assert_number((Q * -2.0).signed_triangle_area(P, r * 3.0), 3.0);
        assert_number((Q * -2.0).signed_triangle_area(r * 3.0, P), -3.0);
    }

    #[test]
    fn reflection_in_line() {
        assert_element((A * P * A).point_part().to_position(), [-1.0, -3.0]);
        assert_element((B * A * B).line_part(), [0.6, -0.8, -0.4]);
        assert_element((A * -5.0).transform(P), [-1.0, -3.0, 1.0]);
        assert_element((B * -5.0).transform(A), [-0.6, 0.8, 0.4]);
    }

    #[test]
    fn rotation_around_point() {
        let r = (Q * FRAC_PI_4 as F).exp();
        assert_element((r * P * r.reverse()).point_part(), [6.0, -2.0, 1.0]);
        let named = Motor::rotation(Q * -3.0, -FRAC_PI_2 as F);
        assert_element(named.transform(P), [6.0, -2.0, 1.0]);
    }

    #[test]
    fn translation_in_direction_perpendicular_to_ideal_point() {
        let v = Direction::<F>::new(0.6, 0.8);
        let t = 1.0 + 2.5 * v;
        assert_element((t * P * t.reverse()).point_part(), [1.0, 8.0, 1.0]);
        assert_element(
            Motor::translation(v.perp() * 5.0).transform(P),
            [1.0, 8.0, 1.0],
        );
    }
);
