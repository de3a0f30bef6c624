//! The singular cases: tiny angles, extreme weights, and parallels that rounding has tilted.

use std::f64::consts::{FRAC_PI_2, PI};

use pga_runtime::pga2d;
use pga_runtime::pga3d::{Direction, Line, Motor, Plane, Point, Position};
use pga_tests::{Random, assert_close};

use crate::{assert_element, assert_number};

pga_tests::in_both_precisions!(
    fn random_direction(random: &mut Random) -> Direction<F> {
        Direction::from(random.reals().map(|x| x as F)).normalized()
    }

    #[test]
    fn angles_keep_their_digits_down_to_1e_minus_30() {
        for power in 1..=30 {
            let angle = 10f64.powi(-power);
            let (cos, sin) = (angle.cos() as F, angle.sin() as F);
            let (x, d) = (Direction::X * 3.0, Direction::new(cos, sin, 0.0) * 7.0);
            let at = Position::new(1.0, 2.0, 3.0);
            let planes = [x, d].map(|normal| Plane::from_point_normal(at, normal));
            let turn = pga2d::Direction::X.angle_to(pga2d::Direction::new(cos, sin));
            let floor = Plane::new(0.0, -2.0, 0.0, 1.0);
            for small in [
                x.angle(d),
                (at & x).angle(at & d),
                planes[0].angle(planes[1]),
                d.angle(floor),
                turn,
            ] {
                assert_number(small / angle as F, 1.0);
            }
            assert_number(x.angle(-d), PI - angle);
            assert_number(planes[0].angle(d), FRAC_PI_2 - angle);
        }
    }

    #[test]
    fn opposite_directions_turn_by_plus_pi() {
        for d in [
            pga2d::Direction::<F>::X,
            pga2d::Direction::Y,
            pga2d::Direction::new(-3.0, 4.0),
        ] {
            assert_number(d.angle_to(-d), PI);
            assert_number((-d).angle_to(d), PI);
        }
    }

    #[test]
    fn weights_whose_squares_leave_the_range() {
        let (huge, tiny) = (F::MAX.powf(0.75), F::MIN_POSITIVE.powf(0.75));
        for (w, v) in [(huge, huge), (huge, -tiny), (-tiny, huge), (tiny, tiny)] {
            let p = Point::new(5.0, 5.0, 3.0) * w;
            let wall = Plane::new(3.0, 4.0, 0.0, -10.0) * v;
            let post = (Point::new(2.0, 1.0, 0.0) & Direction::Z) * v;
            let rail = (Point::new(5.0, 5.0, 3.0) & Direction::new(4.0, -3.0, 0.0)) * w;
            for distance in [
                p.distance(wall),
                p.distance(post),
                rail.distance(wall),
                rail.distance(post),
            ] {
                assert_number(distance, 5.0);
            }
            assert_number(rail.angle(post), FRAC_PI_2);
            assert_element(p.project_onto(wall) / w, [2.0, 1.0, 3.0, 1.0]);
            assert_element(p.project_onto(post) / w, [2.0, 1.0, 3.0, 1.0]);
            assert_element(
                rail.project_onto(wall) / w,
                [4.0, -3.0, 0.0, 9.0, 12.0, -10.0],
            );
            assert_element(rail.closest_points(post).1, [2.0, 1.0, 3.0]);
        }
    }

    #[test]
    fn exact_incidence_gives_exactly_zero() {
        let (p, q, r) = (
            Point::<F>::new(1.0, 2.0, 3.0),
            Point::new(4.0, 7.0, 10.0),
            Point::new(-2.0, 5.0, 1.0),
        );
        assert_eq!(p.distance(p * 3.0), 0.0);
        assert_eq!(p.distance(p & q), 0.0);
        assert_eq!(q.distance(p & q & r), 0.0);
        assert_eq!(q.project_onto(p & q & r), q);
        assert_eq!(q.project_onto(p & q), q);
        assert_eq!((p & q).angle((p & q) * 3.0), 0.0);
    }

    #[test]
    fn parallels_stay_parallel_through_a_chain_of_motions() {
        let mut random = Random(1);
        for _ in 0..100 {
            let mut a = Line::<F>::E12;
            let mut b = (Position::new(3.0, 4.0, 0.0) & Direction::Z) * -0.7;
            let (mut near, mut far) = (Plane::<F>::E1, Plane::new(0.3, 0.0, 0.0, -0.9));
            for _ in 0..8 {
                let at = Position::ORIGIN + random_direction(&mut random);
                let axis = at & random_direction(&mut random);
                let motor = Motor::screw(axis, 3.0 * random.real() as F, 1.0);
                (a, b) = (motor.transform(a), motor.transform(b));
                (near, far) = (motor.transform(near), motor.transform(far));
            }
            let distances = [
                a.distance(b),
                near.distance(far),
                b.distance(near),
                far.distance(a),
            ];
            assert_close(distances, [5.0, 3.0, 3.0, 3.0], 256.0 * EPSILON);
        }
    }

    #[test]
    fn parallels_through_distant_points_count_as_parallel() {
        let mut random = Random(2);
        for scale in [1e-6, 1.0, 1e6] {
            for _ in 0..100 {
                let along = random_direction(&mut random);
                let across = along.cross(random_direction(&mut random)).normalized();
                let up = along.cross(across);
                let start = Position::ORIGIN + (up * 150.0 + across * 120.0 + along * 9.0) * scale;
                let rail = |from: Position<F>| Line::from_points(from, from + along * scale);
                let wall = |from: Position<F>| {
                    Plane::from_points(from, from + along * scale, from + across * scale)
                };
                let (a, b) = (rail(start), rail(start + across * scale));
                let above = rail(start + up * scale);
                // The points are off by 100 roundings, which tilts them over 200 units.
                assert_close([a.distance(b) / scale], [1.0], 4000.0 * EPSILON);
                let level = [
                    wall(start).distance(wall(start + up * scale)),
                    above.distance(wall(start)),
                ];
                assert_close(level.map(|gap| gap / scale), [1.0; 2], 40_000.0 * EPSILON);
            }
        }
    }

    #[test]
    fn lines_that_cross_at_a_small_angle_are_not_parallel() {
        let angle = EPSILON.powf(0.6) as F;
        for crossing in [
            Position::new(1.0, 2.0, 3.0),
            Position::new(900.0, -700.0, 800.0),
        ] {
            let (a, b) = (
                crossing & Direction::X,
                crossing & Direction::new(1.0, angle, 0.0),
            );
            assert_close([a.distance(b)], [0.0], 4000.0 * EPSILON);
            let planes = [a, b].map(|line| line & Direction::Z);
            assert_eq!(planes[0].distance(planes[1]), 0.0);
            assert_eq!(a.distance(planes[1]), 0.0);
        }
        let converging = Position::new(0.0, 1.0, 0.0) & Direction::new(1.0, -angle, 0.0);
        assert_eq!(Line::E23.distance(converging), 0.0);
    }

    #[test]
    fn parallel_and_coincident_lines_have_a_common_normal() {
        let mut random = Random(3);
        for _ in 0..100 {
            let along = random_direction(&mut random);
            let across = along.cross(random_direction(&mut random)).normalized();
            let at = Position::ORIGIN + random_direction(&mut random);
            let line = at & along;
            let normal = line.common_normal(((at + across * 2.0) & along) * -0.3);
            assert_close(
                normal.direction().coords(),
                across.coords().map(f64::from),
                16.0 * EPSILON,
            );
            for normal in [
                normal,
                line.common_normal(line),
                line.common_normal(line * -0.3),
            ] {
                assert_number(normal.norm(), 1.0);
                assert_number(normal.angle(line), FRAC_PI_2);
                assert_number(normal.distance(line), 0.0);
            }
        }
        assert_number(
            Line::<F>::E12.common_normal(Line::E12).angle(Line::E12),
            FRAC_PI_2,
        );
    }

    #[test]
    fn small_figures_far_away_keep_their_size() {
        let corner = Position::<F>::new(1e6, -2e6, 3e6);
        let [x, y, z] = [Direction::X, Direction::Y, Direction::Z].map(|axis| corner + axis * 3.0);
        assert_eq!(corner.triangle_area(x, y), 4.5);
        assert_eq!(corner.tetrahedron_volume(x, y, z), 4.5);
        assert_eq!(
            Plane::from_points(corner, x, y).normal(),
            Direction::Z * 9.0
        );
    }
);
