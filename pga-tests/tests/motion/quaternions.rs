//! Quaternions, dual quaternions, complex numbers and Plücker coordinates.

use nalgebra::{Isometry2, Isometry3, Quaternion, UnitDualQuaternion, UnitQuaternion};
use pga_runtime::pga2d;
use pga_runtime::pga3d::{Line, Motor, Point, Rotor};
use pga_tests::{assert_close, in_both_precisions, seeded};
use proptest::prelude::*;

use crate::support::*;

in_both_precisions!(
    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn quaternions_of_any_size_move_and_compose_as_in_nalgebra(a in isometries(), b in isometries(), weight in weights()) {
            let read = Motor::<F>::try_from_quat_translation(narrow(a.rotation.coords * weight), narrow(a.translation.vector));
            assert_moves(read.unwrap(), a, 12.0);
            assert_moves(Rotor::<F>::try_from_quat(narrow(a.rotation.coords * weight)).unwrap(), turn(a.rotation.scaled_axis()), 16.0);
            let (quat, translation) = (motor::<F>(a) * motor(b).inverse()).to_quat_translation();
            let expected = a * b.inverse();
            assert_close(quat, expected.rotation.coords.into(), 8.0 * EPSILON);
            assert_close(translation, expected.translation.vector.into(), 32.0 * EPSILON);
        }

        #[test]
        fn dual_quaternions_are_those_of_nalgebra(pose in isometries(), weight in weights()) {
            let expected = UnitDualQuaternion::from_isometry(&pose);
            let (real, dual) = (expected.real.coords, expected.dual.coords);
            let written = motor::<F>(pose).to_dual_quat();
            assert_close(written.0, real.into(), 4.0 * EPSILON);
            assert_close(written.1, dual.into(), 4.0 * EPSILON);
            // A multiple of the real part in the dual one is drift, and moves nothing.
            let drifted = Motor::<F>::try_from_dual_quat(narrow(real * weight), narrow((dual + real * 0.01) * weight));
            assert_moves(drifted.unwrap(), pose, 16.0);
            assert!(drifted.unwrap().is_normalized());
        }

        #[test]
        fn four_decimals_are_renormalised(pose in isometries()) {
            let printed = pose.rotation.coords.map(four_decimals);
            let expected = Isometry3::from_parts(pose.translation, UnitQuaternion::new_normalize(Quaternion::from(printed)));
            let motor = Motor::<F>::try_from_quat_translation(narrow(printed), narrow(pose.translation.vector));
            assert_moves(motor.unwrap(), expected, 12.0);
        }

        #[test]
        fn complex_numbers_hold_the_whole_angle(a in plane_isometries(), b in plane_isometries(), weight in weights()) {
            let complex = [a.rotation.re, a.rotation.im].map(|part| part * weight.abs());
            let read = pga2d::Motor::<F>::try_from_complex_translation(narrow(complex), narrow(a.translation.vector));
            assert_moves_plane(read.unwrap(), a, 12.0);
            assert_moves_plane(pga2d::Rotor::<F>::try_from_complex(narrow(complex)).unwrap(), Isometry2::rotation(a.rotation.angle()), 12.0);
            let (motor, expected) = (plane_motor::<F>(a) * plane_motor(b), a * b);
            let ((complex, translation), (angle, same)) = (motor.to_complex_translation(), motor.to_angle_translation());
            assert_close(complex, [expected.rotation.re, expected.rotation.im], 12.0 * EPSILON);
            assert_close([angle], [expected.rotation.angle()], 12.0 * EPSILON);
            assert_close(translation, expected.translation.vector.into(), 24.0 * EPSILON);
            assert_eq!(translation, same);
        }

        #[test]
        fn plucker_coordinates_are_direction_and_moment(p in vectors(), q in vectors()) {
            let (direction, moment) = (q - p, p.cross(&q));
            let line = Point::<F>::from(narrow(p)) & Point::from(narrow(q));
            assert_close(line.to_plucker().0, direction.into(), 4.0 * EPSILON);
            assert_close(line.to_plucker().1, moment.into(), 4.0 * EPSILON);
            assert_close(Line::<F>::from_plucker(narrow(direction), narrow(moment)).to_array(), widen(line.to_array()), 4.0 * EPSILON);
            let [direction, moment] = [direction, moment].map(|part| narrow((part / direction.norm()).map(four_decimals)));
            let printed = Line::<F>::try_from_plucker(direction, moment).unwrap();
            assert_close(printed.to_array(), widen(line.normalized().to_array()), 3e-4);
            assert_close([(printed ^ printed).e0123], [0.0], 8.0 * EPSILON);
        }
    }

    #[test]
    fn extreme_sizes_keep_their_rotation() {
        for size in [F::MIN_POSITIVE / 64.0, F::MIN_POSITIVE, F::MAX] {
            assert_eq!(Rotor::try_from_quat([size; 4]).unwrap().to_quat(), [0.5; 4]);
            assert_eq!(Motor::try_from_dual_quat([size; 4], [0.0; 4]).unwrap().to_dual_quat().0, [0.5; 4]);
            let angle = pga2d::Rotor::try_from_complex([size; 2]).unwrap().to_angle();
            assert_close([angle], [std::f64::consts::FRAC_PI_4], 2.0 * EPSILON);
        }
    }

    #[test]
    fn zero_and_nan_are_named() {
        let (one, nan) = ([0.0, 0.0, 0.0, 1.0], [0.0, F::NAN, 0.0, 1.0]);
        assert_says(Motor::<F>::try_from_quat_translation([0.0; 4], [0.0; 3]), "quaternion is zero");
        assert_says(Motor::try_from_quat_translation(nan, [0.0; 3]), "quaternion is not finite");
        assert_says(Motor::try_from_quat_translation(one, [F::INFINITY; 3]), "translation is not finite");
        assert_says(Rotor::<F>::try_from_quat([0.0; 4]), "zero");
        assert_says(Motor::try_from_dual_quat([0.0; 4], one), "zero");
        assert_says(Motor::try_from_dual_quat(one, nan), "NaN");
        assert_says(pga2d::Rotor::<F>::try_from_complex([0.0; 2]), "zero");
        assert_says(pga2d::Motor::try_from_complex_translation([1.0, 0.0], [F::NAN; 2]), "NaN");
        assert_says(Line::<F>::try_from_plucker([0.0; 3], [1.0; 3]), "direction is zero");
        assert_says(Line::<F>::try_from_plucker([1.0; 3], [1.0; 3]), "not perpendicular");
        assert!(!Rotor::<F>::from_quat([0.0; 4]).is_finite());
        assert!(!Motor::from_dual_quat([0.0; 4], one).is_finite());
        assert!(!pga2d::Rotor::<F>::from_complex([0.0; 2]).is_finite());
    }
);
