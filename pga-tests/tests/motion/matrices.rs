//! Matrices of every shape, by rows and by columns.

use nalgebra::{Isometry2, Isometry3, Matrix3, Matrix4, Rotation3, Vector3};
use pga_runtime::pga3d::{Line, Motor, Rotor};
use pga_runtime::{Error, pga2d};
use pga_tests::{in_both_precisions, seeded};
use proptest::prelude::*;

use crate::support::*;

/// Writes and reads every layout, with the `Motor` and `Rotor` that are in scope.
macro_rules! check_layouts {
    ($n:literal, $motor:expr, $pose:ident, $assert_moves:ident) => {
        let (motor, full) = ($motor, $pose.to_homogeneous());
        let (affine, linear) = (full.remove_row($n), full.remove_row($n).remove_column($n));
        let (rotor, translator) = motor.to_rotor_translator();
        assert_rows(motor.to_rows(), full, 12.0);
        assert_rows(motor.to_cols(), full.transpose(), 12.0);
        assert_rows(motor.to_affine_rows(), affine, 12.0);
        assert_rows(motor.to_affine_cols(), affine.transpose(), 12.0);
        assert_rows(rotor.to_rows(), linear, 12.0);
        assert_rows(rotor.to_cols(), linear.transpose(), 12.0);
        assert_rows(
            translator.to_rows(),
            $pose.translation.to_homogeneous(),
            12.0,
        );
        for read in [
            Motor::<F>::try_from_rows(rows_of(full)),
            Motor::try_from_cols(rows_of(full.transpose())),
            Motor::try_from_affine_rows(rows_of(affine)),
            Motor::try_from_affine_cols(rows_of(affine.transpose())),
            Rotor::try_from_rows(rows_of(linear)).map(|rotor| translator * rotor),
            Rotor::try_from_cols(rows_of(linear.transpose())).map(|rotor| translator * rotor),
        ] {
            $assert_moves(read.unwrap(), $pose, 16.0);
            assert!(read.unwrap().s >= 0.0);
        }
    };
}

in_both_precisions!(
    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn every_layout_is_that_of_nalgebra(pose in isometries()) {
            check_layouts!(3, motor::<F>(pose), pose, assert_moves);
        }

        #[test]
        fn every_layout_in_the_plane_is_that_of_nalgebra(pose in plane_isometries()) {
            use pga2d::{Motor, Rotor};
            check_layouts!(2, plane_motor::<F>(pose), pose, assert_moves_plane);
        }

        #[test]
        fn four_decimals_give_the_nearest_rotation(pose in isometries(), flat in plane_isometries()) {
            let printed = pose.to_homogeneous().map(four_decimals);
            let svd = printed.remove_row(3).remove_column(3).svd(true, true);
            let nearest = Rotation3::from_matrix_unchecked(svd.u.unwrap() * svd.v_t.unwrap());
            let expected = Isometry3::from_parts(printed.column(3).xyz().into(), nearest.into());
            let motor = Motor::<F>::try_from_rows(rows_of(printed)).unwrap();
            assert_moves(motor, expected, 16.0 + 1e-8 / EPSILON);
            assert!((motor.norm_squared() - 1.0).abs() <= 4.0 * F::EPSILON);

            let cut = |value: f64| (value * 1e4).trunc() / 1e4;
            assert_moves(Motor::<F>::try_from_rows(rows_of(pose.to_homogeneous().map(cut))).unwrap(), pose, 2e-4 / EPSILON);
            let motor = pga2d::Motor::<F>::try_from_rows(rows_of(flat.to_homogeneous().map(four_decimals)));
            assert_moves_plane(motor.unwrap(), flat, 1e-4 / EPSILON);
        }

        #[test]
        fn a_fault_is_named_on_either_side_of_a_rotation(pose in isometries()) {
            let rotation = pose.rotation.to_rotation_matrix().into_inner();
            let diagonal = |x, y, z| Matrix3::from_diagonal(&Vector3::new(x, y, z));
            for (fault, error) in [
                (diagonal(1.01, 1.01, 1.01), Error::Scale),
                (diagonal(0.999, 0.999, 0.999), Error::Scale),
                (diagonal(1.0, 1.01, 1.0), Error::Scale),
                (diagonal(1.0, 2.0, 3.0), Error::Scale),
                (diagonal(1.0, 1.0, 0.0), Error::Scale),
                (diagonal(1e30, 1e30, 1e30), Error::Scale),
                (diagonal(1e-30, 1e-30, 1e-30), Error::Scale),
                (diagonal(1.0, 1.0, -1.0), Error::Reflection),
                (diagonal(-1.0, -1.0, -1.0), Error::Reflection),
            ] {
                assert_eq!(Rotor::<F>::try_from_rows(rows_of(rotation * fault)), Err(error));
                assert_eq!(Rotor::<F>::try_from_rows(rows_of(fault * rotation)), Err(error));
            }
            let shear = Matrix3::new(1.0, 0.2, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0);
            assert_eq!(Rotor::<F>::try_from_rows(rows_of(rotation * shear)), Err(Error::Shear));
        }
    }

    #[test]
    fn a_wrong_last_row_is_projective_at_any_scale() {
        for scale in SCALES {
            let pose = Isometry3::new(Vector3::new(scale, 0.0, 0.0), Vector3::z()).to_homogeneous();
            assert_eq!(Motor::<F>::try_from_cols(rows_of(pose)), Err(Error::Projective));
            let flat = Isometry2::translation(0.0, scale).to_homogeneous();
            assert_eq!(pga2d::Motor::<F>::try_from_cols(rows_of(flat)), Err(Error::Projective));
            assert!(Motor::<F>::try_from_rows(rows_of(pose.try_inverse().unwrap())).is_ok());
        }
        let mut rows = Motor::<F>::translation([1.0, 2.0, 3.0]).to_rows();
        rows[3][0] = F::EPSILON;
        assert!(Motor::try_from_rows(rows).is_ok());
        rows[3][3] = 2.0;
        assert_eq!(Motor::try_from_rows(rows), Err(Error::Projective));
        rows[3][3] = F::NAN;
        assert_says(Motor::try_from_rows(rows), "NaN");
        let camera = Matrix4::new_perspective(1.5, 1.0, 0.1, 100.0);
        assert_eq!(Motor::<F>::try_from_rows(rows_of(camera)), Err(Error::Projective));
        assert_eq!(Motor::<F>::try_from_rows(rows_of(Matrix4::identity() * 2.0)), Err(Error::Scale));
    }

    #[test]
    fn round_trips_match_the_reference() {
        for (bivector, angle, rows) in pga_tests::reference::motions() {
            let expected = nalgebra::Matrix4x3::from(rows).transpose();
            let unit = (1.0 + angle) * (1.0 + expected.column(3).norm());
            let motor = Line::<F>::from_array(narrow(bivector)).exp();
            assert_rows(motor.to_affine_rows(), expected, 16.0 * unit);
            let (quat, translation) = motor.to_quat_translation();
            let (axis, angle, distance) = motor.to_screw();
            for again in [
                Motor::try_from_rows(motor.to_rows()),
                Motor::try_from_affine_rows(rows.map(narrow)),
                Motor::try_from_quat_translation(quat, translation),
                Motor::try_screw(axis, angle, distance),
            ] {
                assert_rows(again.unwrap().to_affine_rows(), expected, 16.0 * unit);
            }
        }
    }

    #[test]
    fn no_angle_leaves_a_step() {
        for angle in angles() {
            let exact = angle.sin().abs() * 4.0 * EPSILON + 4.0 * EPSILON * f64::from(angle > 1.0);
            for axis in [Vector3::x(), Vector3::new(0.0, 0.6, -0.8), Vector3::new(2.0, -1.0, 2.0) / 3.0] {
                let expected = Rotation3::from_axis_angle(&nalgebra::Unit::new_unchecked(axis), angle);
                let rotor = Rotor::<F>::try_from_rows(rows_of(expected.into_inner())).unwrap();
                assert_rows(rotor.to_rows(), expected.into_inner(), 8.0);
                pga_tests::assert_close([rotor.to_axis_angle().1.sin()], [angle.sin().abs()], exact);
            }
            let expected = nalgebra::Rotation2::new(angle).into_inner();
            let rotor = pga2d::Rotor::<F>::try_from_rows(rows_of(expected)).unwrap();
            assert_rows(rotor.to_rows(), expected, 8.0);
            pga_tests::assert_close([rotor.to_angle().sin()], [angle.sin()], exact);
        }
    }

    #[test]
    #[cfg(debug_assertions)]
    #[should_panic(expected = "normalized()")]
    fn the_matrix_of_a_motor_far_from_unit_panics() {
        let _ = (Motor::<F>::IDENTITY * 2.0).to_rows();
    }
);
