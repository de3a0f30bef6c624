//! Axis and angle, rotation vectors and Euler angles.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use nalgebra::{Isometry3, Vector3};
use pga_runtime::EulerOrder::{self, *};
use pga_runtime::pga3d::Rotor;
use pga_tests::{Random, assert_close, in_both_precisions, seeded};
use proptest::prelude::*;

use crate::support::*;

pub const ORDERS: [EulerOrder; 12] = [XYZ, XZY, YXZ, YZX, ZXY, ZYX, XYX, XZX, YXY, YZY, ZXZ, ZYZ];

/// The three turns that the name of the order spells.
fn spelled(order: EulerOrder, angles: [f64; 3]) -> Isometry3<f64> {
    let axes = format!("{order:?}").into_bytes();
    let factor = |i: usize| turn(Vector3::ith(usize::from(axes[i] - b'X'), angles[i]));
    factor(0) * factor(1) * factor(2)
}

/// The ends of the middle angle's range, where the outer axes line up.
fn locks(order: EulerOrder) -> [f64; 2] {
    if ORDERS[6..].contains(&order) {
        [0.0, PI]
    } else {
        [-FRAC_PI_2, FRAC_PI_2]
    }
}

in_both_precisions!(
    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn axes_and_rotation_vectors_are_those_of_nalgebra(pose in isometries(), vector in vectors(), weight in weights()) {
            let rotor = motor::<F>(pose).rotor_part();
            let (axis, angle) = rotor.to_axis_angle();
            assert_close(axis, pose.rotation.axis().unwrap().into_inner().into(), 4.0 * EPSILON);
            assert_close([angle], [pose.rotation.angle()], 8.0 * EPSILON);
            assert_close(rotor.to_rotation_vector(), pose.rotation.scaled_axis().into(), 8.0 * EPSILON);
            let vector = vector * 5.0;
            assert_moves(Rotor::<F>::from_rotation_vector(narrow(vector)), turn(vector), 24.0);
            let angle = (vector.norm() * weight.signum()) as F;
            assert_moves(Rotor::try_from_axis_angle(narrow(vector * weight), angle).unwrap(), turn(vector), 24.0);
        }

        #[test]
        fn yaw_pitch_and_roll_are_those_of_nalgebra(pose in isometries()) {
            let (roll, pitch, yaw) = pose.rotation.euler_angles();
            assert_close(motor::<F>(pose).rotor_part().to_euler(ZYX), [yaw, pitch, roll], 16.0 * EPSILON / pitch.cos());
        }
    }

    #[test]
    fn every_order_is_the_product_that_it_spells() {
        let mut random = Random(3);
        for order in ORDERS {
            for _ in 0..20 {
                let ([a, b, c], [low, high]) = (random.reals(), locks(order));
                let angles = [3.0 * a, (low + high) / 2.0 + 1.4 * b, 3.0 * c];
                let rotor = Rotor::<F>::from_euler(order, narrow(angles));
                assert_moves(rotor, spelled(order, angles), 12.0);
                assert_close(rotor.to_euler(order), angles, 24.0 * EPSILON);
                assert_close((-rotor).to_euler(order), angles, 24.0 * EPSILON);
            }
        }
    }

    #[test]
    fn euler_angles_hold_the_rotation_at_and_near_gimbal_lock() {
        let mut random = Random(4);
        for order in ORDERS {
            let [low, high] = locks(order);
            for gap in (0..36).map(|i| 10f64.powf(-0.5 * f64::from(i))).chain([0.0]) {
                for middle in [low + gap, high - gap] {
                    let [a, c] = random.reals().map(|value| PI * value);
                    let expected = spelled(order, [a, middle, c]);
                    let angles = motor::<F>(expected).rotor_part().to_euler(order);
                    assert_moves(Rotor::from_euler(order, angles), expected, 16.0);
                    assert_close([angles[1]], [middle], 8.0 * EPSILON);
                    assert!(gap > 0.0 || angles[2] == 0.0, "{order:?} gave {angles:?}");
                }
            }
        }
    }

    #[test]
    fn no_angle_leaves_a_step() {
        let axis = Vector3::new(2.0, -1.0, 2.0) / 3.0;
        for angle in angles() {
            let allowed = 8.0 * EPSILON * angle;
            for rotor in [Rotor::<F>::from_axis_angle(narrow(axis), angle as F), Rotor::from_rotation_vector(narrow(axis * angle))] {
                assert_close([rotor.to_axis_angle().1], [angle.min(TAU - angle)], allowed);
                if (angle - PI).abs() > allowed {
                    let short = if angle < PI { angle } else { angle - TAU };
                    assert_close(rotor.to_rotation_vector(), (axis * short).into(), allowed);
                }
            }
        }
    }

    #[test]
    fn no_rotation_has_an_axis_and_no_axis_is_an_error() {
        assert_eq!(Rotor::<F>::IDENTITY.to_axis_angle(), ([1.0, 0.0, 0.0], 0.0));
        assert_eq!((-Rotor::<F>::IDENTITY).to_rotation_vector(), [0.0; 3]);
        assert_eq!(Rotor::<F>::from_rotation_vector([0.0; 3]), Rotor::IDENTITY);
        assert!(!Rotor::<F>::from_axis_angle([0.0; 3], 1.0).is_finite());
        assert_says(Rotor::<F>::try_from_axis_angle([0.0; 3], 1.0), "axis is zero");
        assert_says(Rotor::try_from_axis_angle([1.0; 3], F::NAN), "angle is not finite");
    }
);
