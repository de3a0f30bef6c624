//! The motion nearest to a matrix, and its scale, against nalgebra's SVD.

use nalgebra::{DMatrix, Isometry3, Matrix3, Matrix4, SMatrix, Vector3};
use pga_runtime::pga3d::{DualNumber, Flector, Motor, Rotor};
use pga_runtime::{Error, pga2d};
use pga_tests::{Random, assert_close, in_both_precisions, seeded};
use proptest::prelude::*;

use crate::dimensions::{pga1d, pga4d};
use crate::support::*;

/// The orthonormal factor, the diagonal of the symmetric one, and the condition of the first.
fn polar<const N: usize>(matrix: SMatrix<f64, N, N>) -> (SMatrix<f64, N, N>, [f64; N], f64) {
    let svd = DMatrix::from_column_slice(N, N, matrix.as_slice()).svd(true, true);
    let nearest =
        SMatrix::<f64, N, N>::from_column_slice((svd.u.unwrap() * svd.v_t.unwrap()).as_slice());
    let stretch = nearest.transpose() * matrix;
    let sizes = svd.singular_values;
    (nearest, stretch.diagonal().into(), sizes[0] / sizes[N - 2])
}

fn unmirrored<const N: usize>(random: &mut Random) -> SMatrix<f64, N, N> {
    let mut matrix = SMatrix::<f64, N, N>::from_fn(|_, _| random.real());
    if DMatrix::from_column_slice(N, N, matrix.as_slice()).determinant() < 0.0 {
        matrix.swap_rows(0, 1);
    }
    matrix
}

fn rotation(pose: Isometry3<f64>) -> Matrix3<f64> {
    pose.rotation.to_rotation_matrix().into_inner()
}

fn diagonal(scale: [f64; 3]) -> Matrix3<f64> {
    Matrix3::from_diagonal(&scale.into())
}

const NODE_SCALES: [[f64; 3]; 9] = [
    [1.0; 3],
    [0.01; 3],
    [1e-36; 3],
    [3e38; 3],
    [1.0, 2.0, 3.0],
    [1.0, 1e-9, 1.0],
    [1e-6, 1e-6, 1e3],
    [1e30, 1.0, 1e-30],
    [1e-25, 1e12, 1e-20],
];

/// Asserts that each layout of a `$scale` and then the homogeneous matrix `$isometry` gives those two.
macro_rules! assert_plain_twins {
    ($type:ty, $n:literal, $isometry:expr, $scale:expr) => {
        let node = $isometry.prepend_nonuniform_scaling(&$scale.into());
        for (motion, read) in [
            <$type>::from_scaled_rows(rows_of(node)),
            <$type>::from_scaled_cols(rows_of(node.transpose())),
            <$type>::from_scaled_affine_rows(rows_of(node.remove_row($n))),
            <$type>::from_scaled_affine_cols(rows_of(node.remove_row($n).transpose())),
        ] {
            assert_rows(motion.to_rows(), $isometry, 16.0);
            assert_scale(read, $scale);
        }
    };
}

in_both_precisions!(
    #[track_caller]
    fn assert_scale<const N: usize>(actual: [F; N], expected: [f64; N]) {
        let ratios: [f64; N] = std::array::from_fn(|i| actual[i] as f64 / expected[i]);
        assert_close(ratios, [1.0; N], 8.0 * EPSILON);
    }

    #[track_caller]
    fn assert_polar<const N: usize>(matrix: SMatrix<f64, N, N>, read: impl Fn([[F; N]; N]) -> ([[F; N]; N], [F; N])) {
        let (nearest, stretch, condition) = polar(matrix);
        let (rows, scale) = read(rows_of(matrix));
        // The SVD loses digits where singular values are close. Symmetry pins the rest.
        let epsilons = (16.0 + 1e-8 / EPSILON) * condition;
        let left = SMatrix::<f64, N, N>::from(rows.map(widen)) * matrix / matrix.amax();
        assert!((left - left.transpose()).amax() <= 32.0 * EPSILON, "{left}");
        assert_rows(rows, nearest, epsilons);
        assert_close(scale, stretch, epsilons * EPSILON * matrix.amax());
    }

    fn read_rotor(rows: [[F; 3]; 3]) -> ([[F; 3]; 3], [F; 3]) {
        let (rotor, scale) = Rotor::try_from_scaled_rows(rows).unwrap();
        (rotor.to_rows(), scale)
    }

    proptest! {
        #![proptest_config(seeded(50))]

        #[test]
        fn a_node_gives_its_pose_and_its_scale(pose in isometries(), flat in plane_isometries()) {
            for scale in NODE_SCALES {
                let node = pose.to_homogeneous().prepend_nonuniform_scaling(&scale.into());
                let (affine, linear) = (node.remove_row(3), node.remove_row(3).remove_column(3));
                let placed = |(rotor, scale): (Rotor<F>, _)| (Motor::translation(narrow(pose.translation.vector)) * rotor, scale);
                for read in [
                    Motor::<F>::try_from_scaled_rows(rows_of(node)),
                    Motor::try_from_scaled_cols(rows_of(node.transpose())),
                    Motor::try_from_scaled_affine_rows(rows_of(affine)),
                    Motor::try_from_scaled_affine_cols(rows_of(affine.transpose())),
                    Rotor::try_from_scaled_rows(rows_of(linear)).map(placed),
                    Rotor::try_from_scaled_cols(rows_of(linear.transpose())).map(placed),
                ] {
                    assert_moves(read.unwrap().0, pose, 16.0);
                    assert_scale(read.unwrap().1, scale);
                }

                let mirror = Vector3::new(1.0, 1.0, -1.0);
                let (flector, read) = Flector::<F>::try_from_scaled_rows(rows_of(node.prepend_nonuniform_scaling(&mirror))).unwrap();
                assert_rows(flector.to_rows(), pose.to_homogeneous().prepend_nonuniform_scaling(&mirror), 16.0);
                assert_scale(read, scale);

                let scale = [scale[0], scale[2]];
                let node = flat.to_homogeneous().prepend_nonuniform_scaling(&scale.into());
                let (motor, read) = pga2d::Motor::<F>::try_from_scaled_cols(rows_of(node.transpose())).unwrap();
                assert_moves_plane(motor, flat, 16.0);
                assert_scale(read, scale);
            }
        }

        #[test]
        fn the_plain_twins_read_a_node_in_every_layout(pose in isometries(), flat in plane_isometries()) {
            for scale in NODE_SCALES {
                let rigid = pose.to_homogeneous();
                assert_plain_twins!(Motor<F>, 3, rigid, scale);
                assert_plain_twins!(Flector<F>, 3, rigid.prepend_nonuniform_scaling(&Vector3::new(1.0, 1.0, -1.0)), scale);
                let linear = rotation(pose) * diagonal(scale);
                for (rotor, read) in [Rotor::<F>::from_scaled_rows(rows_of(linear)), Rotor::from_scaled_cols(rows_of(linear.transpose()))] {
                    assert_rows(rotor.to_rows(), rotation(pose), 16.0);
                    assert_scale(read, scale);
                }

                let (rigid, scale) = (flat.to_homogeneous(), [scale[0], scale[2]]);
                assert_plain_twins!(pga2d::Motor<F>, 2, rigid, scale);
                assert_plain_twins!(pga2d::Flector<F>, 2, rigid * diagonal([1.0, -1.0, 1.0]), scale);
                let turn = flat.rotation.to_rotation_matrix().into_inner();
                let (rotor, read) = pga2d::Rotor::<F>::from_scaled_rows(rows_of(turn * SMatrix::from_diagonal(&scale.into())));
                assert_rows(rotor.to_rows(), turn, 16.0);
                assert_scale(read, scale);
            }
        }

        #[test]
        fn a_scale_after_the_rotation_leaves_that_rotation(pose in isometries()) {
            for scale in NODE_SCALES {
                assert_rows(read_rotor(rows_of(diagonal(scale) * rotation(pose))).0, rotation(pose), 16.0);
            }
        }

        #[test]
        fn few_digits_and_oblique_scales_give_the_polar_factor(a in isometries(), b in isometries()) {
            for unit in [1e3, 1e2, 1e1] {
                assert_polar(rotation(a).map(|value| (value * unit).round() / unit), read_rotor);
            }
            for scale in [[1.0, 0.5, 0.3], [1.0, 1.0, 1e-5], [1.0, 1e-2, 1e-4], [1.0, 1e-4, 1e-4]] {
                let (rows, _) = read_rotor(rows_of(rotation(a) * diagonal(scale) * rotation(b)));
                assert_rows(rows, rotation(a * b), 16.0 / scale[1]);
            }
        }

        #[test]
        fn bad_matrices_are_named(a in isometries(), b in isometries()) {
            let read = |matrix: Matrix4<f64>| Motor::<F>::try_from_scaled_rows(rows_of(matrix));
            for size in [1e-30, 1.0, 1e30] {
                for (before, after) in [(a, Isometry3::identity()), (Isometry3::identity(), a), (a, b)] {
                    let scaled = |scale| (rotation(after) * diagonal(scale) * rotation(before) * size).to_homogeneous();
                    for flattened in [[1.0, 2.0, 0.0], [0.0, 1.0, 0.0], [0.0; 3]] {
                        assert_says(read(scaled(flattened)), "singular");
                    }
                    assert_eq!(read(scaled([1.0, -2.0, 1e-3])), Err(Error::Reflection));
                    assert_says(Flector::<F>::try_from_scaled_rows(rows_of(scaled([1.0, 2.0, 3.0]))), "no reflection");
                }
                let node = a.to_homogeneous().prepend_scaling(size);
                assert_eq!(read(node.transpose()), Err(Error::Projective));
            }
            assert_eq!(read(Matrix4::new_perspective(1.5, 1.0, 0.1, 100.0)), Err(Error::Projective));
            for index in 0..16 {
                let mut matrix = a.to_homogeneous();
                matrix[index] = [f64::NAN, f64::INFINITY][index % 2];
                assert_says(read(matrix), "not finite");
            }
        }
    }

    #[test]
    fn any_matrix_gives_its_polar_factor_in_any_dimension() {
        let mut random = Random(3);
        for size in [1e-30, 1.0, 1e30].repeat(30) {
            assert_polar(unmirrored::<3>(&mut random) * size, read_rotor);
            assert_polar(unmirrored::<2>(&mut random) * size, |rows| {
                let (rotor, scale) = pga2d::Rotor::try_from_scaled_rows(rows).unwrap();
                (rotor.to_rows(), scale)
            });
            assert_polar(unmirrored::<4>(&mut random) * size, |rows| {
                let (rotor, scale) = pga4d::Rotor::try_from_scaled_rows(rows).unwrap();
                (rotor.to_rows(), scale)
            });
        }
        let line = pga1d::Motor::<F>::try_from_scaled_rows([[0.25, 3.0], [0.0, 1.0]]);
        assert_eq!(line, Ok((pga1d::Motor::translation([3.0]), [0.25])));
    }

    #[test]
    fn the_plain_twins_read_other_dimensions() {
        let line = pga1d::Motor::<F>::from_scaled_rows([[0.25, 3.0], [0.0, 1.0]]);
        assert_eq!(line, (pga1d::Motor::translation([3.0]), [0.25]));
        let turn = polar(unmirrored::<4>(&mut Random(4))).0;
        let scale = [1.0, 2.0, 1e-3, 1e20];
        let (rotor, read) = pga4d::Rotor::<F>::from_scaled_rows(rows_of(turn * SMatrix::from_diagonal(&scale.into())));
        assert_rows(rotor.to_rows(), turn, 32.0);
        assert_scale(read, scale);
    }

    #[test]
    fn the_plain_twins_show_a_scale_that_is_zero_or_not_finite() {
        for (axis, bad) in (0..3).flat_map(|axis| [0.0, F::NAN, F::INFINITY].map(|bad| (axis, bad))) {
            let mut rows = Rotor::<F>::IDENTITY.to_rows();
            rows[axis][axis] = bad;
            assert!(!Rotor::from_scaled_rows(rows).0.is_finite());
            let mut rows = pga2d::Rotor::<F>::IDENTITY.to_rows();
            rows[axis % 2][axis % 2] = bad;
            assert!(!pga2d::Rotor::from_scaled_rows(rows).0.is_finite());
        }
    }

    #[test]
    fn the_strict_call_points_to_the_lenient_one() {
        let rows: [[F; 3]; 3] = [[0.940, -0.342, 0.0], [0.342, 0.940, 0.0], [0.0, 0.0, 1.0]];
        assert_says(Rotor::try_from_rows(rows), "try_from_scaled_rows");
        assert!(Error::Shear.to_string().contains("try_from_scaled_rows"));
        let (rotor, scale) = Rotor::try_from_scaled_rows(rows).unwrap();
        assert_moves(rotor, turn(Vector3::z() * 0.342f64.atan2(0.940)), 4.0);
        assert_scale(scale, [0.342f64.hypot(0.940), 0.342f64.hypot(0.940), 1.0]);
    }

    #[test]
    fn the_ends_of_the_range_are_read_or_named() {
        let turned = |size: F| pga2d::Rotor::try_from_scaled_rows([[size, -size], [size, size]]);
        for size in [F::MIN_POSITIVE / 1024.0, F::MAX / 2.0] {
            assert_close([turned(size).unwrap().0.to_angle()], [45f64.to_radians()], 4.0 * EPSILON);
        }
        assert_eq!(turned(F::MAX), Err(Error::Overflow { what: "the scale" }));
    }
);

/// A shear `t` in the plane has the nearest rotation `-atan(t / 2)`.
#[test]
fn derivatives_pass_through_equal_scales() {
    let [zero, two] = [0.0, 2.0].map(DualNumber::<f64>::constant);
    let rows = [[two, two * DualNumber::variable(0.0)], [zero, two]];
    let (rotor, _) = pga2d::Rotor::try_from_scaled_rows(rows).unwrap();
    assert_close([rotor.to_angle().derivative()], [-0.5], 1e-14);
}
