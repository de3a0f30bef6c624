//! Skinning with the joints and weights that exporters write, on every path.

use std::panic::{AssertUnwindSafe, catch_unwind};

use pga_runtime::__private::batch;
use pga_runtime::pga3d::{Direction, DualNumber, Line, Motor};
use pga_runtime::{Real, pga2d};
use pga_tests::{assert_close, in_both_precisions};

/// Joints, weights, and the angle about z by which they turn a vertex, given `bones`.
const VERTICES: [([u16; 4], [f64; 4], f64); 10] = [
    ([0, 1, 0, 0], [0.5, 0.5, 0.0, 0.0], 0.6),
    ([0, 0, 0, 0], [0.0; 4], 0.0),
    ([255, 65535, 2, 3], [0.0, -0.0, 0.0, 0.0], 0.0),
    ([1, 255, 255, 255], [1.0, 0.0, 0.0, 0.0], 1.0),
    ([65535, 0, 5, 1], [0.0, 0.25, -0.0, 0.25], 0.6),
    ([2, 0, 2, 2], [0.0, 1.0, 0.0, 0.0], 0.2),
    ([0, 1, 3, 4], [1.0, 1.0, 0.0, 0.0], 0.6),
    ([1, 1, 1, 1], [0.25; 4], 1.0),
    ([0, 1, 0, 1], [1.0; 4], 0.6),
    ([0, 1, 0, 1], [1.0, 0.0, 0.0, 0.0], 0.2),
];

/// Two turns about z, of opposite signs, and three bones that are not finite.
fn bones<T: Real>() -> [Motor<T>; 5] {
    let turn = |angle| Motor::rotation(Line::E12, T::from_f64(angle));
    let spoilt = |value| Motor {
        e01: T::from_f64(value),
        ..Motor::IDENTITY
    };
    [
        turn(0.2),
        -turn(1.0),
        turn(f64::NAN),
        spoilt(f64::INFINITY),
        spoilt(f64::NAN),
    ]
}

/// `len` of `VERTICES` in turn, with their weights times `size`.
fn influences<T: Real>(len: usize, size: T) -> (Vec<[u16; 4]>, Vec<[T; 4]>) {
    let vertices = VERTICES.iter().cycle().take(len);
    vertices
        .map(|(joints, weights, _)| (*joints, weights.map(|weight| T::from_f64(weight) * size)))
        .unzip()
}

/// Asserts that each item is (2, 0), turned as `VERTICES` says.
#[track_caller]
fn assert_turned<T: Real>(items: impl IntoIterator<Item = [T; 2]>) {
    for (item, &(_, _, angle)) in items.into_iter().zip(VERTICES.iter().cycle()) {
        let tolerance = if angle == 0.0 { 0.0 } else { 16.0 * T::EPSILON };
        assert_close(
            item.map(T::to_f64),
            [2.0 * angle.cos(), 2.0 * angle.sin()],
            tolerance,
        );
    }
}

in_both_precisions!(
    const SIZES: [F; 8] = [
        1.0,
        65535.0,
        1e-12,
        1e18,
        1e-30,
        1e30,
        F::MIN_POSITIVE / 1024.0,
        F::MAX,
    ];

    /// The vertices as `Motor::skin` moves them, and as each SIMD level does.
    fn on_every_path<const J: usize>(
        bones: &[Motor<F>],
        joints: &[[u16; J]],
        weights: &[[F; J]],
    ) -> Vec<Vec<[F; 3]>> {
        let input = vec![[2.0, 0.0, 0.0]; joints.len()];
        let mut outputs = vec![vec![[9.0; 3]; joints.len()]; 1 + batch::levels().count()];
        Motor::skin(bones, joints, weights, &input, &mut outputs[0]);
        for (level, output) in batch::levels().zip(&mut outputs[1..]) {
            batch::skin(
                level,
                bones,
                (joints, weights),
                (&input, output),
                Motor::normalized,
            );
        }
        outputs
    }

    #[test]
    fn only_the_ratios_of_the_weights_that_are_not_zero_matter() {
        for (size, len) in SIZES
            .into_iter()
            .flat_map(|size| [1, 2, 10, 75].map(|len| (size, len)))
        {
            let (joints, weights) = influences(len, size);
            for output in on_every_path(&bones(), &joints, &weights) {
                assert_turned(output.iter().map(|&[x, y, _]| [x, y]));
            }
        }
    }

    #[test]
    fn normals_and_the_plane_follow_the_same_rules() {
        let flat = [0.2, 1.0, F::NAN].map(|angle| pga2d::Motor::<F>::rotation([0.0, 0.0], angle));
        for size in SIZES {
            let (joints, weights) = influences(40, size);
            let (normals, points) = ([Direction::<F>::X * 2.0; 40], [[2.0, 0.0]; 40]);
            let (mut turned, mut moved) = (normals, points);
            Motor::skin(&bones(), &joints, &weights, &normals, &mut turned);
            pga2d::Motor::skin(&flat, &joints, &weights, &points, &mut moved);
            assert_turned(turned.map(|normal| [normal.x(), normal.y()]));
            assert_turned(moved);
            for level in batch::levels() {
                let (mut turned, mut moved) = (normals, points);
                batch::skin(
                    level,
                    &bones(),
                    (&joints, &weights),
                    (&normals, &mut turned),
                    Motor::normalized,
                );
                batch::skin(
                    level,
                    &flat,
                    (&joints, &weights),
                    (&points, &mut moved),
                    pga2d::Motor::normalized,
                );
                assert_turned(turned.map(|normal| [normal.x(), normal.y()]));
                assert_turned(moved);
            }
        }
    }

    #[test]
    fn far_and_near_bones_keep_their_digits_at_any_weight() {
        for (size, reach) in SIZES
            .into_iter()
            .flat_map(|size| [1e-20, 1e20].map(|reach| (size, reach)))
        {
            let bones = [Motor::IDENTITY, Motor::translation([0.0, 4.0 * reach, 0.0])];
            for output in on_every_path(&bones, &[[0, 1]], &[[size, size]]) {
                assert_close(
                    [output[0][0], output[0][1] / reach],
                    [2.0, 2.0],
                    16.0 * EPSILON,
                );
            }
        }
    }

    #[test]
    fn a_mesh_needs_no_bones_and_no_joints() {
        let outputs = [
            on_every_path(&[], &[[7]], &[[0.0]]),
            on_every_path(&bones(), &[[]], &[[]]),
        ];
        assert!(
            outputs
                .concat()
                .iter()
                .all(|output| output == &[[2.0, 0.0, 0.0]])
        );
    }

    #[test]
    fn a_bad_weight_or_bone_spoils_only_its_own_vertex() {
        let joints = [[0, 1], [0, 1], [0, 1], [0, 2], [0, 1]];
        let weights = [
            [F::NAN, 0.0],
            [F::INFINITY, 1.0],
            [0.5, -0.5],
            [1.0, 1e-30],
            [0.5, 0.5],
        ];
        for output in on_every_path(&bones(), &joints, &weights) {
            assert!(output[..4].iter().all(|vertex| !vertex[0].is_finite()));
            assert_turned([[output[4][0], output[4][1]]]);
        }
    }

    #[test]
    #[cfg_attr(panic = "abort", ignore = "it catches a panic")]
    fn a_joint_out_of_range_with_any_weight_panics_before_writing() {
        for weight in [1.0, -1.0, 1e-40, F::NAN] {
            let mut output = [[9.0; 3]; 2];
            let panic = catch_unwind(AssertUnwindSafe(|| {
                let weights = [[1.0, 0.0], [1.0, weight]];
                Motor::<F>::skin(
                    &bones(),
                    &[[0, 255], [0, 5]],
                    &weights,
                    &[[0.0; 3]; 2],
                    &mut output,
                );
            }));
            let message = panic.unwrap_err().downcast::<String>().unwrap();
            assert!(
                message.starts_with("joint 5 is out of range for 5 bones"),
                "{message}"
            );
            assert_eq!(output, [[9.0; 3]; 2]);
        }
    }
);

/// Long enough to be split among threads with the `rayon` feature.
#[test]
fn a_long_mesh_follows_the_same_rules() {
    let (joints, weights) = influences((1 << 17) + 77, 1.0f32);
    let input = vec![[2.0, 0.0, 0.0]; joints.len()];
    let mut output = input.clone();
    let level = batch::levels().next().unwrap();
    batch::skin(
        level,
        &bones(),
        (&joints, &weights),
        (&input, &mut output),
        Motor::normalized,
    );
    assert_turned(output.iter().map(|&[x, y, _]| [x, y]));
}

#[test]
fn a_weight_of_zero_keeps_its_derivative() {
    let [zero, one, four] = [0.0, 1.0, 4.0].map(DualNumber::<f64>::constant);
    let bones = [
        Motor::IDENTITY,
        Motor::translation([four, zero, zero]),
        bones()[2],
    ];
    let mut output = [[zero; 3]];
    Motor::skin(
        &bones,
        &[[0, 1, 2]],
        &[[one, DualNumber::variable(0.0), zero]],
        &[[zero; 3]],
        &mut output,
    );
    assert_close(
        [output[0][0].value(), output[0][0].derivative()],
        [0.0, 4.0],
        1e-15,
    );
}

#[cfg(feature = "wide")]
#[test]
fn each_lane_has_its_own_zeros() {
    use wide::f32x4;
    let weights = [
        [0.5, 0.0, 0.0, 0.0],
        [0.5, 0.0, 0.0, 1e38],
        [0.0; 4],
        [0.0; 4],
    ]
    .map(f32x4::from);
    let input = [[2.0, 0.0, 0.0].map(f32x4::splat)];
    let mut output = input;
    Motor::skin(&bones(), &[[0, 1, 2, 255]], &[weights], &input, &mut output);
    let [x, y, _] = output[0].map(f32x4::to_array);
    assert_turned((0..4).map(|lane| [x[lane], y[lane]]));
}
