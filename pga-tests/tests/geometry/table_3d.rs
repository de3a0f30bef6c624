//! Each row of the paper's table for space: with operators on normalised arguments, then as a
//! named method on other weights.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use pga_runtime::pga3d::{Direction, Line, Motor, Plane, Point, Pseudoscalar};

use crate::{assert_element, assert_number};

pga_tests::in_both_precisions!(
    /// The plane 3x + 4y = 10.
    const A: Plane<F> = Plane::new(0.6, 0.8, 0.0, -2.0);
    /// The plane x = 2.
    const B: Plane<F> = Plane::new(1.0, 0.0, 0.0, -2.0);
    /// The plane z = 3.
    const C: Plane<F> = Plane::new(0.0, 0.0, 1.0, -3.0);
    /// Five units from `A` and from `L`, whose nearest point is `Q`.
    const P: Point<F> = Point::new(5.0, 5.0, 3.0);
    const Q: Point<F> = Point::new(2.0, 1.0, 3.0);
    /// The line through `Q` along +z.
    const L: Line<F> = Line::from_array([0.0, 0.0, 1.0, 1.0, -2.0, 0.0]);
    const I: Pseudoscalar<F> = Pseudoscalar::E0123;
    /// The line from `Q` to `P`: their difference, and `Q` crossed with that.
    const QP: [f64; 6] = [3.0, 4.0, 0.0, -12.0, 9.0, 5.0];

    #[test]
    fn intersection_line_of_two_planes() {
        assert_element(B ^ A, [0.0, 0.0, 0.8, 0.8, -1.6, 0.0]);
        assert_element((B * 2.0).meet(A * 5.0), [0.0, 0.0, 8.0, 8.0, -16.0, 0.0]);
        let parallel = Plane::new(0.6, 0.8, 0.0, 1.0);
        assert!(A.meet(parallel).is_ideal() && !A.meet(B).is_ideal());
    }

    #[test]
    fn angle_of_two_intersecting_planes() {
        let angle = 4f64.atan2(3.0);
        assert_number((A | B).acos(), angle);
        assert_number((A ^ B).norm().asin(), angle);
        assert_number((A * 5.0).angle(B * 0.5), angle);
        assert_number((A * 5.0).angle(B * -0.5), 2.0 * FRAC_PI_2 - angle);
    }

    #[test]
    fn distance_of_two_parallel_planes() {
        let parallel = Plane::new(0.6, 0.8, 0.0, 1.0);
        assert_number((A ^ parallel).ideal_norm(), 3.0);
        assert_number((A * 5.0).distance(parallel * -3.0), 3.0);
    }

    #[test]
    fn joining_line_of_two_points() {
        assert_element(Q & P, QP);
        assert_element((Q * 2.0).join(P), QP.map(|x| 2.0 * x));
        assert_element(Line::from_points(Q * -2.0, P * 3.0), QP);
    }

    #[test]
    fn intersection_point_of_three_planes() {
        assert_element(B ^ A ^ C, [1.6, 0.8, 2.4, 0.8]);
        assert_element(
            (B * -2.0).meet(A * 5.0).meet(C).to_position(),
            [2.0, 1.0, 3.0],
        );
    }

    #[test]
    fn joining_plane_of_three_points() {
        let r = Point::new(2.0, 3.0, 3.0);
        assert_element(Q & P & r, [0.0, 0.0, 6.0, -18.0]);
        assert_element((Q * 2.0).join(P).join(r), [0.0, 0.0, 12.0, -36.0]);
        assert_element(
            Plane::from_points(Q * -2.0, P, r * 3.0),
            [0.0, 0.0, 6.0, -18.0],
        );
    }

    #[test]
    fn distance_from_point_to_plane() {
        assert_number((A ^ P).ideal_norm(), 5.0);
        assert_number((A ^ P).e0123, 5.0);
        assert_number((P * -2.0).distance(A * -5.0), 5.0);
        assert_number((A * 5.0).signed_distance(P * -2.0), 5.0);
        assert_number((A * -5.0).signed_distance(P * 2.0), -5.0);
    }

    #[test]
    fn angle_of_ideal_point_to_plane() {
        let v = Direction::new(-1.0, 0.0, 1.0).normalized();
        assert_number((B ^ v).ideal_norm().asin(), FRAC_PI_4);
        assert_number((v * 2.0).angle(B * 3.0), FRAC_PI_4);
        assert_number((B * -3.0).angle(Point::from(v * 2.0)), FRAC_PI_4);
        assert_number((B ^ v).e0123.asin(), -FRAC_PI_4);
        assert_number((B * 3.0).signed_angle(v * 2.0), -FRAC_PI_4);
    }

    #[test]
    fn perpendicular_line_to_join_of_two_points() {
        assert_element(Q.commutator(P), [-3.0, -4.0, 0.0]);
        assert_element(
            Line::from_points(Q * -2.0, P * 3.0).polar(),
            [-3.0, -4.0, 0.0],
        );
    }

    #[test]
    fn distance_of_two_points() {
        assert_number((P & Q).norm(), 5.0);
        assert_number(P.commutator(Q).ideal_norm(), 5.0);
        assert_number((P * -2.0).distance(Q * 3.0), 5.0);
    }

    #[test]
    fn line_through_point_perpendicular_to_plane() {
        assert_element(P | A, QP.map(|x| x / 5.0));
        assert_element((A * 5.0).perpendicular_line_through(P * -2.0), QP);
    }

    #[test]
    fn closest_point_on_plane_to_point() {
        assert_element(((P | A) * A).point_part(), [2.0, 1.0, 3.0, 1.0]);
        assert_element(P.project_onto(A * -5.0), [2.0, 1.0, 3.0, 1.0]);
        assert_element((P * -2.0).project_onto(A * 5.0), [-4.0, -2.0, -6.0, -2.0]);
    }

    #[test]
    fn plane_through_point_parallel_to_plane() {
        assert_element(((P | A) * P).plane_part(), [-0.6, -0.8, 0.0, 7.0]);
        assert_element((A * 5.0).parallel_through(P * -2.0), [3.0, 4.0, 0.0, -35.0]);
        assert_element((A * 5.0).project_onto(P * -2.0), [3.0, 4.0, 0.0, -35.0]);
    }

    #[test]
    fn plane_through_line_perpendicular_to_plane() {
        assert_element(L | B, [0.0, -1.0, 0.0, 1.0]);
        assert_element(
            (B * 5.0).perpendicular_plane_through(L * 2.0),
            [0.0, -2.0, 0.0, 2.0],
        );
    }

    #[test]
    fn intersection_of_line_and_plane() {
        assert_element(L ^ C, [2.0, 1.0, 3.0, 1.0]);
        assert_element((L * -2.0).meet(C * 3.0).to_position(), [2.0, 1.0, 3.0]);
        let parallel = L.meet(Plane::new(1.0, 0.0, 0.0, -5.0));
        assert!(parallel.is_ideal());
        assert_element(parallel, [0.0, 0.0, 3.0, 0.0]);
    }

    #[test]
    fn joining_plane_of_point_and_line() {
        assert_element(P & L, [-4.0, 3.0, 0.0, 5.0]);
        assert_element((P * 2.0).join(L * 3.0), [-24.0, 18.0, 0.0, 30.0]);
    }

    #[test]
    fn plane_through_point_perpendicular_to_line() {
        assert_element(P | L, [0.0, 0.0, -1.0, 3.0]);
        assert_element(
            (L * 2.0).perpendicular_plane_through(P * -3.0),
            [0.0, 0.0, 2.0, -6.0],
        );
    }

    #[test]
    fn closest_point_on_line_to_point() {
        assert_element(((P | L) * L).point_part(), [-2.0, -1.0, -3.0, -1.0]);
        assert_element(P.project_onto(L * -5.0), [2.0, 1.0, 3.0, 1.0]);
        assert_element((P * -2.0).project_onto(L * 5.0), [-4.0, -2.0, -6.0, -2.0]);
    }

    #[test]
    fn line_through_point_parallel_to_line() {
        assert_element(((P | L) * P).line_part(), [0.0, 0.0, -1.0, -5.0, 5.0, 0.0]);
        assert_element(
            (L * 2.0).parallel_through(P * -3.0),
            [0.0, 0.0, 2.0, 10.0, -10.0, 0.0],
        );
        assert_element(
            (L * 2.0).project_onto(P * -3.0),
            [0.0, 0.0, 2.0, 10.0, -10.0, 0.0],
        );
    }

    #[test]
    fn line_through_point_perpendicular_to_line() {
        assert_element((((P | L) * L) & P).line_part(), QP.map(|x| -x));
        assert_element(
            (L * -2.0).perpendicular_line_through(P * -3.0),
            QP.map(|x| -x),
        );
    }

    #[test]
    fn volume_of_tetrahedron() {
        let (r, s) = (Point::new(2.0, 3.0, 3.0), Point::new(7.0, -1.0, 8.0));
        assert_number((Q & P & r & s) / 6.0, 5.0);
        assert_number((Q * -2.0).tetrahedron_volume(r * 3.0, P, s), 5.0);
        assert_number((Q * -2.0).signed_tetrahedron_volume(P, r * 3.0, s), 5.0);
        assert_number((Q * -2.0).signed_tetrahedron_volume(r * 3.0, P, s), -5.0);
    }

    #[test]
    fn reflection_in_plane() {
        assert_element((A * P * A).point_part(), [-1.0, -3.0, 3.0, 1.0]);
        assert_element((C * L * C).line_part(), [0.0, 0.0, 1.0, 1.0, -2.0, 0.0]);
        assert_element((B * A * B).plane_part(), [0.6, -0.8, 0.0, -0.4]);
        assert_element((A * -5.0).transform(P), [-1.0, -3.0, 3.0, 1.0]);
        assert_element((C * -5.0).transform(L), [0.0, 0.0, -1.0, -1.0, 2.0, 0.0]);
        assert_element((B * -5.0).transform(A), [-0.6, 0.8, 0.0, 0.4]);
    }

    #[test]
    fn rotation_with_axis() {
        let r = (L * FRAC_PI_4 as F).exp();
        assert_element((r * P * r.reverse()).point_part(), [6.0, -2.0, 3.0, 1.0]);
        let named = Motor::rotation(L * 3.0, -FRAC_PI_2 as F);
        assert_element(named.transform(P), [6.0, -2.0, 3.0, 1.0]);
    }

    #[test]
    fn translation_in_direction() {
        let v = Direction::<F>::new(0.6, 0.0, 0.8);
        let t = 1.0 + 2.5 * (Point::<F>::ORIGIN & v) * I;
        assert_element((t * P * t.reverse()).point_part(), [8.0, 5.0, 7.0, 1.0]);
        assert_element(
            Motor::translation(v * 5.0).transform(P),
            [8.0, 5.0, 7.0, 1.0],
        );
    }

    #[test]
    fn screw_with_axis_and_pitch() {
        let (t, p) = (FRAC_PI_4 as F, 2.0 as F);
        let expected = [6.0, -2.0, 3.0 + 2.0 * FRAC_PI_2, 1.0];
        let s = (t * (1.0 + p * I) * L).exp();
        assert_element((s * P * s.reverse()).point_part(), expected);
        assert_element(
            Motor::screw(L * 3.0, -2.0 * t, 2.0 * t * p).transform(P),
            expected,
        );
    }
);
