//! Rotor and translator, screws, and centres.

use nalgebra::{Isometry3, Vector3};
use pga_runtime::pga2d;
use pga_runtime::pga3d::{Line, Motor, Position};
use pga_tests::{assert_close, in_both_precisions, seeded};
use proptest::prelude::*;

use crate::support::*;

in_both_precisions!(
    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn the_rotor_comes_first(pose in isometries()) {
            let (rotor, translator) = motor::<F>(pose).to_rotor_translator();
            assert_moves(rotor, Isometry3::from_parts([0.0; 3].into(), pose.rotation), 12.0);
            assert_close(translator.offset().coords(), pose.translation.vector.into(), 12.0 * EPSILON);
            assert_moves(translator * rotor, pose, 16.0);
        }

        #[test]
        fn a_screw_gives_back_its_axis_angle_and_distance(point in vectors(), way in vectors(), angle in 0.1..3.1f64, distance in -1.0..1.0f64) {
            let way = way.normalize();
            let rotation = nalgebra::UnitQuaternion::new(way * angle);
            let motor = motor::<F>(Isometry3::from(way * distance) * Isometry3::rotation_wrt_point(rotation, point.into()));
            for motor in [motor, -motor] {
                let (axis, turned, slid) = motor.to_screw();
                assert_close(axis.to_plucker().0, way.into(), 4.0 * EPSILON);
                assert_close(axis.to_plucker().1, point.cross(&way).into(), 16.0 * EPSILON / angle);
                assert_close([turned, slid], [angle, distance], 12.0 * EPSILON);
            }
        }

        #[test]
        fn a_turn_in_the_plane_gives_back_its_centre(point in vectors(), angle in -3.1..3.1f64) {
            let motor = pga2d::Motor::<F>::rotation(narrow(point.xy()), angle as F);
            for (center, turned) in [motor.to_center_angle(), (-motor).to_center_angle()] {
                assert_close(center.to_array(), [point.x, point.y, 1.0], 4.0 * EPSILON);
                assert_close([turned], [angle], 4.0 * EPSILON * angle.abs());
            }
        }
    }

    #[test]
    fn a_screw_comes_back_at_every_angle_and_scale() {
        let way = Vector3::new(2.0, -1.0, 2.0) / 3.0;
        for angle in angles().chain([1e-37, 1e-42, 1e-305]) {
            for offset in SCALES.into_iter().flat_map(|scale| [way * scale, Vector3::y() * scale]) {
                let pose = Isometry3::new(offset, way * angle);
                let quat = narrow((way * (angle / 2.0).sin()).push((angle / 2.0).cos()));
                let (axis, angle, distance) = Motor::<F>::from_quat_translation(quat, narrow(offset)).to_screw();
                let again = Motor::screw(axis, angle, distance);
                assert_close(again.transform(Position::ORIGIN).coords(), offset.into(), 16.0 * EPSILON * offset.norm());
                assert_moves(again.rotor_part(), Isometry3::from_parts([0.0; 3].into(), pose.rotation), 16.0);
            }
        }
    }

    #[test]
    fn a_translation_and_the_identity_have_an_axis() {
        assert_eq!(Motor::<F>::translation([0.0, 0.0, -3.0]).to_screw(), (-Line::E12, 0.0, 3.0));
        assert_eq!(Motor::<F>::IDENTITY.to_screw(), (Line::E23, 0.0, 0.0));
        let shift = pga2d::Motor::<F>::translation([3.0, 0.0]);
        for motor in [shift, -shift] {
            assert_eq!(motor.to_center_angle(), (pga2d::Direction::new(0.0, 3.0).into(), 0.0));
        }
        assert_eq!(pga2d::Motor::<F>::IDENTITY.to_center_angle(), (pga2d::Point::ORIGIN, 0.0));
    }
);
