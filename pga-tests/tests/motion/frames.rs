//! Motors from point pairs, and poses that face a target.

use nalgebra::{Isometry2, Isometry3, Point2, Point3, Vector3};
use pga_runtime::pga3d::{Direction, Motor, Point, Position, Rotor};
use pga_runtime::{Error, pga2d};
use pga_tests::{Random, assert_close, in_both_precisions, seeded};
use proptest::prelude::*;

use crate::support::*;

const TRIANGLE: [[f64; 3]; 3] = [[0.3, -0.2, 0.5], [1.0, 0.9, -0.4], [-0.8, 0.6, 0.1]];

in_both_precisions!(
    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn point_pairs_of_any_weight_recover_a_motion(pose in isometries(), flat in plane_isometries(), weight in weights()) {
            let from = TRIANGLE.map(|p| Point::<F>::from(narrow(p)) * weight as F);
            let to = TRIANGLE.map(|p| Point::from(narrow(pose * Point3::from(p))));
            assert_moves(Motor::try_from_point_pairs(from, to).unwrap(), pose, 16.0);
            let from = [[0.3, -0.2], [1.0, 0.9]];
            let to = from.map(|p| narrow(flat * Point2::from(p)));
            assert_moves_plane(pga2d::Motor::<F>::try_from_point_pairs(from.map(narrow), to).unwrap(), flat, 16.0);
        }

        #[test]
        fn look_at_is_the_inverse_of_the_view_in_nalgebra(eye in vectors(), target in vectors(), up in vectors(), weight in weights()) {
            let expected = Isometry3::look_at_rh(&eye.into(), &target.into(), &up).inverse();
            let forward = target - eye;
            let epsilons = 24.0 / forward.cross(&up.normalize()).norm().min(1.0);
            let (eye, target) = (Position::<F>::from(narrow(eye)), Point::from(narrow(target)) * weight as F);
            assert_moves(Motor::look_at(eye, target, narrow(up)), expected, epsilons);
            assert_moves(Motor::try_look_at(eye, Direction::from(narrow(forward)), narrow(up)).unwrap(), expected, epsilons);
            let rotor = Rotor::<F>::try_look_to(narrow(forward * weight.abs()), narrow(up)).unwrap();
            assert_moves(rotor, Isometry3::from_parts([0.0; 3].into(), expected.rotation), epsilons);
        }
    }

    #[test]
    fn point_pairs_work_at_every_angle_and_scale() {
        for (angle, scale) in angles().zip(SCALES.into_iter().cycle()) {
            let pose = Isometry3::new(Vector3::x() * scale, Vector3::new(0.0, 0.6, 0.8) * angle);
            let from = TRIANGLE.map(|p| Point3::from(p) * scale);
            let to = from.map(|p| pose * p);
            let motor = Motor::<F>::try_from_point_pairs(from.map(narrow), to.map(narrow)).unwrap();
            for (from, to) in from.into_iter().zip(to) {
                assert_close(motor.transform(Position::from(narrow(from))).coords(), to.into(), 16.0 * EPSILON * scale);
            }
        }
    }

    #[test]
    fn unlike_triangles_match_by_point_then_edge_then_plane() {
        let from: [[F; 3]; 3] = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0]];
        let motor = Motor::try_from_point_pairs(from, [[1.0, 1.0, 1.0], [1.0, 6.0, 1.0], [1.0, 3.0, 9.0]]).unwrap();
        for (from, to) in from.into_iter().zip([[1.0, 1.0, 1.0], [1.0, 2.0, 1.0], [1.0, 1.0, 2.0]]) {
            assert_close(motor.transform(Position::from(from)).coords(), to, 4.0 * EPSILON);
        }
    }

    #[test]
    fn points_collinear_but_for_rounding_are_an_error() {
        let (mut random, good) = (Random(6), TRIANGLE.map(narrow::<F, 3>));
        for scale in SCALES.into_iter().cycle().take(200) {
            let [start, way] = [(); 2].map(|()| Vector3::from(random.reals()) * scale);
            let row = [0.0, 0.1 * random.real(), 3.0].map(|t| narrow(start + way * t));
            assert_eq!(Motor::try_from_point_pairs(row, good), Err(Error::Collinear));
            assert_eq!(Motor::try_from_point_pairs(good, row), Err(Error::Collinear));
        }
        let twice: [[F; 2]; 2] = [[1.0, 2.0]; 2];
        assert_eq!(pga2d::Motor::try_from_point_pairs(twice, twice), Err(Error::Collinear));
        assert_says(Motor::try_from_point_pairs(good, [[F::NAN; 3]; 3]), "NaN");
    }

    #[test]
    fn looking_along_up_still_faces_the_target() {
        for up in [Vector3::x(), Vector3::y(), -Vector3::z(), Vector3::new(2.0, -1.0, 2.0) / 3.0] {
            for angle in angles() {
                let forward = turn(up.cross(&Vector3::new(1.0, 2.0, 4.0)).normalize() * angle) * up;
                let rotor = Rotor::<F>::try_look_to(narrow(forward), narrow(up)).unwrap();
                assert_close(rotor.transform(-Direction::Z).coords(), forward.into(), 8.0 * EPSILON);
            }
        }
        let down = Rotor::<F>::look_to(-Direction::Y, Direction::Y);
        assert_close(down.transform(Direction::X).coords(), [1.0, 0.0, 0.0], 4.0 * EPSILON);
    }

    #[test]
    fn a_body_in_the_plane_faces_along_x() {
        let pose = pga2d::Motor::<F>::try_look_at([1.0, 2.0], [-2.0, 6.0]).unwrap();
        assert_moves_plane(pose, Isometry2::new([1.0, 2.0].into(), 4f64.atan2(-3.0)), 8.0);
        assert_eq!(pga2d::Motor::look_at([1.0, 2.0], [-2.0, 6.0]), pose);
    }

    #[test]
    fn a_view_with_no_direction_is_an_error() {
        let eye = Position::<F>::new(1.0, 2.0, 3.0);
        assert_says(Motor::try_look_at(eye, eye, Direction::Y), "direction of view is zero");
        assert_says(Motor::try_look_at(eye, Position::ORIGIN, Direction::ZERO), "up direction is zero");
        assert_says(Motor::try_look_at(Direction::X, eye, Direction::Y), "ideal");
        assert_says(Motor::try_look_at(eye, [F::NAN; 3], Direction::Y), "target is not finite");
        assert!(!Motor::look_at(eye, eye, Direction::Y).is_finite());
        assert!(!Motor::look_at(eye, Position::ORIGIN, Direction::ZERO).is_finite());
    }
);
