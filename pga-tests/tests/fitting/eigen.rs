//! The symmetric eigen-solver, on matrices built from known eigenvalues.

use std::array::from_fn;

use nalgebra::{Matrix4, Vector4};
use pga_runtime::__private::eigen::symmetric_eigen;
use pga_tests::{Random, assert_close, in_both_precisions};

in_both_precisions!(
    #[test]
    fn recovers_a_known_spectrum_at_any_scale() {
        let mut random = Random(1);
        let spectra = [
            [-3.0, -1.0, 0.5, 2.0],
            [1.0, 1.0, 1.0, 1.0],
            [-1.0, -1.0, 1.0, 1.0],
            [0.0, 0.0, 0.0, 1.0],
            [1e-12, 1e-6, 1.0, 1.000_001],
            [0.0; 4],
        ];
        for spectrum in spectra {
            for scale in [1e-25, 1.0, 1e30] {
                let basis = Matrix4::from_row_slice(&random.reals::<16>()).qr().q();
                let diagonal = Matrix4::from_diagonal(&Vector4::from(spectrum));
                let matrix = basis * diagonal * basis.transpose();
                let (values, vectors) = symmetric_eigen::<F, 4>(from_fn(|i| {
                    from_fn(|j| (matrix[(i, j)] * scale) as F)
                }));
                let values = values.map(|value| f64::from(value) / scale);
                assert_close(values, spectrum, 32.0 * EPSILON);
                let rows = Matrix4::from_fn(|i, j| f64::from(vectors[i][j]));
                assert!((rows * rows.transpose() - Matrix4::identity()).amax() < 16.0 * EPSILON);
                assert!((rows * matrix - diagonal * rows).amax() < 32.0 * EPSILON);
            }
        }
    }

    #[test]
    fn a_diagonal_matrix_keeps_its_axes() {
        let matrix = [[2.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 2.0]];
        let axes = [[0.0, 1.0, 0.0], [1.0, 0.0, 0.0], [0.0, 0.0, 1.0]];
        assert_eq!(symmetric_eigen::<F, 3>(matrix), ([1.0, 2.0, 2.0], axes));
    }

    #[test]
    fn nan_spreads() {
        let (values, _) = symmetric_eigen([[1.0, F::NAN], [F::NAN, 2.0]]);
        assert!(values.iter().all(|value| value.is_nan()));
    }
);
