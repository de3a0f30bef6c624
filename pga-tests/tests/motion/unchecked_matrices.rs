//! The plain twins of the methods that read a matrix.

use nalgebra::{Matrix3, Vector3};
use pga_runtime::{pga2d, pga3d};
use pga_tests::{in_both_precisions, seeded};
use proptest::prelude::*;

use crate::support::*;

/// Reads `$full`, a homogeneous matrix, in each layout.
macro_rules! layouts {
    ($type:ty, $n:literal, $full:expr) => {{
        let affine = $full.remove_row($n);
        [
            <$type>::from_rows(rows_of($full)),
            <$type>::from_cols(rows_of($full.transpose())),
            <$type>::from_affine_rows(rows_of(affine)),
            <$type>::from_affine_cols(rows_of(affine.transpose())),
        ]
    }};
}

in_both_precisions!(
    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn every_layout_in_space_is_that_of_nalgebra(pose in isometries()) {
            let full = pose.to_homogeneous();
            for motor in layouts!(pga3d::Motor<F>, 3, full) {
                assert_moves(motor, pose, 16.0);
                assert!(motor.s >= 0.0 && motor.is_normalized());
            }
            let linear = full.remove_row(3).remove_column(3);
            assert_rows(pga3d::Rotor::<F>::from_rows(rows_of(linear)).to_rows(), linear, 16.0);
            assert_rows(pga3d::Rotor::<F>::from_cols(rows_of(linear)).to_cols(), linear, 16.0);
            let mirrored = full.prepend_nonuniform_scaling(&Vector3::new(1.0, -1.0, 1.0));
            for flector in layouts!(pga3d::Flector<F>, 3, mirrored) {
                assert_rows(flector.to_rows(), mirrored, 16.0);
            }
        }

        #[test]
        fn every_layout_in_the_plane_is_that_of_nalgebra(pose in plane_isometries()) {
            let full = pose.to_homogeneous();
            for motor in layouts!(pga2d::Motor<F>, 2, full) {
                assert_moves_plane(motor, pose, 16.0);
            }
            let linear = full.remove_row(2).remove_column(2);
            assert_rows(pga2d::Rotor::<F>::from_rows(rows_of(linear)).to_rows(), linear, 16.0);
            assert_rows(pga2d::Rotor::<F>::from_cols(rows_of(linear)).to_cols(), linear, 16.0);
            let mirrored = full * Matrix3::from_diagonal(&Vector3::new(1.0, -1.0, 1.0));
            for flector in layouts!(pga2d::Flector<F>, 2, mirrored) {
                assert_rows(flector.to_rows(), mirrored, 16.0);
            }
        }

        #[test]
        fn four_decimals_give_those_digits(pose in isometries()) {
            let motor = pga3d::Motor::<F>::from_rows(rows_of(pose.to_homogeneous().map(four_decimals)));
            assert_moves(motor, pose, 5e-4 / EPSILON);
        }
    }

    #[test]
    fn an_entry_that_is_not_finite_shows() {
        let turns = [Vector3::zeros(), Vector3::x(), Vector3::y(), Vector3::z()];
        for (axis, bad) in turns.into_iter().flat_map(|axis| [F::NAN, F::INFINITY, F::NEG_INFINITY].map(|bad| (axis, bad))) {
            for (i, j) in (0..3).flat_map(|i| (0..4).map(move |j| (i, j))) {
                let mut rows = rows_of(turn(axis * 3.0).to_homogeneous());
                rows[i][j] = bad;
                assert!(!pga3d::Motor::from_rows(rows).is_finite());
                let mut rows = rows_of(nalgebra::Isometry2::rotation(axis.x * 3.0).to_homogeneous());
                rows[i % 2][j % 3] = bad;
                assert!(!pga2d::Motor::from_rows(rows).is_finite());
            }
        }
    }
);
