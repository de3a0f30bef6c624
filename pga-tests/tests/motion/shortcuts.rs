//! Inputs on both sides of the tests that guard a closed form.

use nalgebra::{Isometry3, Matrix2, Matrix3, SMatrix, UnitQuaternion, Vector3};
use pga_runtime::pga3d::{Line, Motor, Position, Rotor};
use pga_runtime::{Error, pga2d};
use pga_tests::{in_both_precisions, seeded};
use proptest::prelude::*;

use crate::support::*;

/// The most that a dot product of two columns is off.
fn defect<const N: usize>(matrix: SMatrix<f64, N, N>) -> f64 {
    (matrix.transpose() * matrix - SMatrix::identity()).amax()
}

fn noises() -> impl Strategy<Value = Matrix3<f64>> {
    [vectors(), vectors(), vectors()].prop_map(|columns| Matrix3::from_columns(&columns))
}

in_both_precisions!(proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_matrix_is_refused_just_where_its_axes_are_off(pose in isometries(), flat in plane_isometries(), noise in noises()) {
        let check = |is_read: bool, defect: f64| assert!(is_read == (defect < 5e-4) || (defect - 5e-4).abs() < 1e-6);
        for noise in [noise, Matrix3::identity() * noise[0], Matrix3::from_diagonal(&(Vector3::x() * noise[0]))] {
            for size in (0..40).map(|step| 2e-5 * 1.15f64.powi(step)) {
                let matrix = pose.rotation.to_rotation_matrix() * (Matrix3::identity() + noise * size);
                check(Rotor::<F>::try_from_rows(rows_of(matrix)).is_ok(), defect(matrix));
                let matrix = flat.rotation.to_rotation_matrix() * (Matrix2::identity() + noise.fixed_view::<2, 2>(0, 0) * size);
                check(pga2d::Rotor::<F>::try_from_rows(rows_of(matrix)).is_ok(), defect(matrix));
            }
        }
    }

    #[test]
    fn any_slight_shear_is_left_out(pose in isometries(), noise in noises(), scale in vectors()) {
        let (rotation, scale) = (pose.rotation.to_rotation_matrix().into_inner(), scale.map(|power| 3f64.powf(power)));
        for size in (0..24).map(|step| 1e-2 * 0.3f64.powi(step)) {
            let stretch = Matrix3::from_diagonal(&scale) + (noise + noise.transpose()) * size;
            let (rotor, found) = Rotor::<F>::try_from_scaled_rows(rows_of(rotation * stretch)).unwrap();
            assert_rows(rotor.to_rows(), rotation, 16.0);
            pga_tests::assert_close(found, stretch.diagonal().into(), 16.0 * EPSILON);
        }
    }

    #[test]
    fn the_pitch_of_a_line_does_not_move_it(pose in isometries(), angle in -2.8..2.8f64, [p, q, slide] in prop::array::uniform3(-1.0..1.0f64)) {
        let (center, from, axis) = (pose.translation.vector, pose * Vector3::x(), pose * Vector3::z());
        let hinge = Isometry3::rotation_wrt_point(UnitQuaternion::new(axis * angle), center.into());
        let screw = |point: Vector3<f64>, way: Vector3<f64>, pitch| Line::<F>::from_plucker(narrow(way), narrow(point.cross(&way) + way * pitch));
        let motor = Motor::between(screw(center, from * 3.0, p), screw(center + axis * slide, hinge * from * 0.2, q));
        assert_moves(motor.unwrap(), Isometry3::from(axis * slide) * hinge, 24.0 / (angle / 2.0).cos().powi(2));
    }

    #[test]
    fn a_view_that_is_nearly_along_up_still_faces_forward(pose in isometries()) {
        let forward = pose * Vector3::x();
        for sine in (0..40).map(|step| 0.4f64.powi(step)) {
            let rotor = Rotor::<F>::look_to(narrow(forward), narrow(forward + pose * Vector3::y() * sine));
            pga_tests::assert_close(rotor.to_cols()[2], (-forward).into(), 16.0 * EPSILON);
        }
    }

    #[test]
    fn a_thin_triangle_is_carried_or_refused(pose in isometries()) {
        for height in (0..40).map(|step| 0.3f64.powi(step)) {
            let from = [Vector3::zeros(), Vector3::x(), Vector3::new(0.5, height, 0.0)];
            let to = from.map(|point| pose.rotation * point + pose.translation.vector);
            let positions = |points: [Vector3<f64>; 3]| points.map(|point| Position::<F>::from(narrow(point)));
            match Motor::try_from_point_pairs(positions(from), positions(to)) {
                Ok(motor) => {
                    assert!(height > EPSILON);
                    for (from, to) in positions(from).into_iter().zip(to) {
                        pga_tests::assert_close(motor.transform(from).coords(), to.into(), 16.0 * EPSILON);
                    }
                }
                Err(error) => assert!(error == Error::Collinear && height < 32.0 * EPSILON),
            }
        }
    }
});
