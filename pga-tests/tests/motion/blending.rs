//! Paths between motions, and blends of them.

use nalgebra::{DualQuaternion, Isometry3, UnitDualQuaternion};
use pga_runtime::pga3d::{Line, Motor, Rotor, Translator};
use pga_runtime::{Error, pga2d};
use pga_tests::{assert_close, in_both_precisions, seeded};
use proptest::prelude::*;

use crate::support::*;

in_both_precisions!(
    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn paths_are_those_of_nalgebra_and_extrapolate(a in isometries(), b in isometries(), t in -1.0..2.0f64) {
            let (start, end) = (motor::<F>(a), motor(b));
            let screw = UnitDualQuaternion::from_isometry(&a).sclerp(&UnitDualQuaternion::from_isometry(&b), t);
            assert_moves(start.interpolate(end, t as F), screw.to_isometry(), 64.0);
            assert_moves(start.interpolate_straight(end, t as F), a.lerp_slerp(&b, t), 64.0);
        }

        #[test]
        fn the_straight_path_in_the_plane_is_that_of_nalgebra(a in plane_isometries(), b in plane_isometries(), t in -1.0..2.0f64) {
            let path = plane_motor::<F>(a).interpolate_straight(plane_motor(b), t as F);
            assert_moves_plane(path, a.lerp_slerp(&b, t), 64.0);
        }

        #[test]
        fn of_two_opposed_rotors_the_heavier_keeps_its_sign(angle in 0.1..3.0f64, t in 0.0..0.49f64) {
            let (sin, cos) = (angle / 2.0).sin_cos();
            let expected = 2.0 * (t * sin).atan2(1.0 - t + t * cos);
            let (heavy, light) = (pga2d::Rotor::<F>::IDENTITY, -pga2d::Rotor::from_angle(angle as F));
            for blend in [
                pga2d::Rotor::blend(&[heavy, light], &narrow([1.0 - t, t])),
                pga2d::Rotor::try_blend(&[light, heavy], &narrow([t, 1.0 - t])).unwrap(),
            ] {
                assert_close([blend.to_angle()], [expected], 8.0 * EPSILON);
                assert!(blend.s > 0.0);
            }
        }

        #[test]
        fn a_blend_is_that_of_dual_quaternions(
            poses in prop::array::uniform4(isometries()), shares in prop::array::uniform3(0.0..1.0f64), total in weights(),
        ) {
            let weights = [shares[0], shares[1], 1.0, shares[2]];
            let mut sum = DualQuaternion::identity() * 0.0;
            for (pose, weight) in poses.iter().zip(weights) {
                let sign = pose.rotation.dot(&poses[2].rotation).signum();
                sum += UnitDualQuaternion::from_isometry(pose).into_inner() * (weight * sign);
            }
            let expected = UnitDualQuaternion::new_unchecked(sum / sum.real.norm()).to_isometry();
            let (mut motors, mut weights) = (poses.map(motor::<F>), narrow(weights.map(|weight| weight * total.abs())));
            assert_moves(Motor::blend(&motors, &weights), expected, 16.0);
            let rotor = Rotor::blend(&motors.map(Motor::rotor_part), &weights);
            assert_moves(rotor, Isometry3::from_parts([0.0; 3].into(), expected.rotation), 16.0);
            // Neither the order nor the signs matter.
            motors.reverse();
            weights.reverse();
            motors[1] = -motors[1];
            let blend = Motor::try_blend(&motors, &weights).unwrap();
            assert_moves(blend, expected, 16.0);
            assert!(blend.is_normalized());
        }
    }

    #[test]
    fn a_blend_about_one_joint_keeps_the_joint_still() {
        let joint = pga2d::Position::<F>::new(3.0, 1.0);
        let bones = [0.2, 2.8].map(|angle| pga2d::Motor::rotation(joint, angle));
        let (center, angle) = pga2d::Motor::blend(&bones, &[0.5, 0.5]).to_center_angle();
        assert_close(center.coords(), [3.0, 1.0], 8.0 * EPSILON);
        assert_close([angle], [1.5], 4.0 * EPSILON);
    }

    #[test]
    fn translations_blend_to_their_weighted_mean() {
        let shifts = [[4.0, 0.0, 0.0], [-8.0, 8.0, 0.0]].map(Translator::<F>::translation);
        assert_eq!(Translator::blend(&shifts, &[3.0, 1.0]).offset().coords(), [1.0, 2.0, 0.0]);
        assert_eq!(Motor::blend(&shifts.map(Motor::from), &[3.0, 1.0]).offset().coords(), [1.0, 2.0, 0.0]);
    }

    #[test]
    fn a_bone_with_no_weight_has_no_say() {
        let bones = [0.0, 3.0, -3.0].map(|angle| Motor::<F>::rotation(Line::E12, angle));
        let angle = Motor::blend(&bones, &[0.0, 0.5, 0.5]).to_screw().1;
        assert_close([angle], [std::f64::consts::PI], 4.0 * EPSILON);
    }

    #[test]
    fn bad_blends_are_named() {
        let two = [Motor::<F>::IDENTITY; 2];
        assert_eq!(Motor::try_blend(&two, &[1.0]), Err(Error::LengthMismatch { left: 2, right: 1 }));
        assert_says(Motor::<F>::try_blend(&[], &[]), "empty");
        assert_says(Motor::try_blend(&two, &[0.0, 0.0]), "weights is zero");
        assert_says(Motor::try_blend(&two, &[2.0, -1.0]), "negative");
        assert_says(Motor::try_blend(&two, &[1.0, F::NAN]), "NaN");
        assert_says(Motor::<F>::try_blend(&[Motor::ZERO], &[1.0]), "zero");
        assert!(!Motor::blend(&two, &[0.0, 0.0]).is_finite());
        assert!(!Translator::<F>::blend(&[], &[]).is_finite());
    }

    #[test]
    #[should_panic(expected = "2 motions and 1 weights")]
    fn a_blend_of_unequal_slices_panics() {
        let _ = Motor::<F>::blend(&[Motor::IDENTITY; 2], &[1.0]);
    }
);
