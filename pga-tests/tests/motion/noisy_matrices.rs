//! Matrices with noise where a zero should be, beside those that are transposed or projective.

use nalgebra::{Isometry3, Matrix3, Matrix4, Vector3};
use pga_runtime::pga3d::{Flector, Motor, Rotor};
use pga_runtime::{Error, pga2d};
use pga_tests::{in_both_precisions, seeded};
use proptest::prelude::*;

use crate::support::*;

const REACHES: [f64; 7] = [0.0, 1e-6, 1e-3, 1.0, 1e2, 1e4, 1e6];

fn with_last_row(mut matrix: Matrix4<f64>, noise: Vector3<f64>) -> Matrix4<f64> {
    matrix
        .fixed_view_mut::<1, 3>(3, 0)
        .copy_from(&noise.transpose());
    matrix
}

fn reaching(mut pose: Isometry3<f64>, reach: f64) -> Matrix4<f64> {
    pose.translation.vector *= reach / pose.translation.vector.amax();
    pose.to_homogeneous()
}

fn printed(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap()
}

fn mirror() -> Matrix4<f64> {
    Matrix4::new_nonuniform_scaling(&Vector3::new(1.0, -1.0, 1.0))
}

in_both_precisions!(proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn rounding_in_the_last_row_is_ignored(pose in isometries(), flat in plane_isometries(), noise in vectors()) {
        for (reach, size) in REACHES.into_iter().flat_map(|reach| [1e-30, 1e-17, 1e-13, 3.0 * EPSILON].map(|size| (reach, size))) {
            let exact = reaching(pose, reach);
            let motor = Motor::<F>::try_from_rows(rows_of(with_last_row(exact, noise * size)));
            assert_rows(motor.unwrap().to_rows(), exact, 16.0 * (1.0 + reach));
            let flector = Flector::<F>::try_from_cols(rows_of(with_last_row(exact * mirror(), noise * size).transpose()));
            assert_rows(flector.unwrap().to_rows(), exact * mirror(), 16.0 * (1.0 + reach));

            let exact = flat.rotation.to_homogeneous().append_translation(&(flat.translation.vector * reach));
            let noisy = exact + Matrix3::new(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, noise.x, noise.y, noise.z) * size;
            let motor = pga2d::Motor::<F>::try_from_rows(rows_of(noisy));
            assert_rows(motor.unwrap().to_rows(), exact, 16.0 * (1.0 + reach));
        }
    }

    #[test]
    fn an_inverse_in_single_precision_is_read_as_printed(pose in isometries()) {
        for reach in [0.0, 1e-3, 1.0, 1e2, 1e4] {
            let matrix = reaching(pose, reach);
            // Pivoting on the translation spreads rounding into the last row.
            let inverse = matrix.cast::<f32>().transpose().lu().try_inverse().unwrap().transpose().cast::<f64>();
            for digits in [4, 5, 6, 9] {
                let motor = Motor::<F>::try_from_rows(rows_of(inverse.map(|value| printed(value, digits))));
                assert_rows(motor.unwrap().to_rows(), matrix.try_inverse().unwrap(), 2e-3 * (1.0 + reach) / EPSILON);
            }
        }
    }

    #[test]
    fn a_printed_matrix_may_have_noise_in_its_last_digit(pose in isometries()) {
        for (digits, noise, reach) in [(4, 1e-4, 1.0), (5, 1e-5, 30.0), (6, 1e-6, 300.0), (4, 1e-6, 1e4), (6, 1e-7, 0.0)] {
            let exact = reaching(pose, reach);
            let matrix = with_last_row(exact.map(|value| printed(value, digits)), Vector3::new(0.0, -noise, noise));
            let motor = Motor::<F>::try_from_rows(rows_of(matrix));
            assert_rows(motor.unwrap().to_rows(), exact, 1e-3 * (1.0 + reach) / EPSILON);
        }
        let rotation = pose.rotation.to_rotation_matrix().into_inner();
        let inverse = rotation.map(four_decimals).try_inverse().unwrap().map(four_decimals);
        assert_rows(Rotor::<F>::try_from_cols(rows_of(inverse)).unwrap().to_rows(), rotation, 3e-4 / EPSILON);
    }

    #[test]
    fn perspective_and_transposition_are_not_noise(pose in isometries()) {
        for (reach, digits) in REACHES.into_iter().flat_map(|reach| [4, 6, 17].map(|digits| (reach, digits))) {
            let matrix = reaching(pose, reach).map(|value| printed(value, digits));
            let tilted = with_last_row(matrix, Vector3::new(1e-3, 0.0, 0.0));
            assert_eq!(Motor::<F>::try_from_rows(rows_of(tilted)), Err(Error::Projective));
            assert_eq!(Flector::<F>::try_from_rows(rows_of(tilted * mirror())), Err(Error::Projective));
            if reach > 0.0 {
                let noisy = with_last_row(matrix, Vector3::repeat(1e-17));
                assert_eq!(Motor::<F>::try_from_cols(rows_of(noisy)), Err(Error::Projective));
            }
        }
    }
});

#[test]
fn exact_axes_show_a_transposed_nanometre_and_a_slight_perspective() {
    let turn = Vector3::new(0.3, -0.4, 1.2);
    let tiny = Isometry3::new(Vector3::new(1e-9, 0.0, 0.0), turn).to_homogeneous();
    assert_eq!(
        Motor::<f64>::try_from_cols(rows_of(tiny)),
        Err(Error::Projective)
    );
    let far = Isometry3::new(Vector3::new(1e6, 0.0, 0.0), turn).to_homogeneous();
    let tilted = with_last_row(far, Vector3::new(1e-9, 0.0, 0.0));
    assert_eq!(
        Motor::<f64>::try_from_rows(rows_of(tilted)),
        Err(Error::Projective)
    );
}
