//! Slice operations at each SIMD level, on every short length and at every alignment.

use std::fmt::Debug;

use pga_runtime::__private::batch::{self, Level, PairKernel};
use pga_runtime::ops::Transform;
use pga_runtime::{Element, Flat, Real, pga2d, pga3d};
use pga_tests::{Random, in_both_precisions};

/// Each level, length and offset of the slice from its allocation. The lengths lie on both sides
/// of each one at which a call changes its path.
fn trials() -> impl Iterator<Item = (impl Level, usize, usize)> {
    let lengths = || (0..=72).chain(95..=104);
    batch::levels()
        .flat_map(move |level| lengths().map(move |len| (level, len, (len + len / 8) % 8)))
}

fn items<T: Real, X: Flat<Scalar = T>>(seed: u64, len: usize) -> Vec<X> {
    let mut random = Random(seed);
    (0..len)
        .map(|_| X::from_fn(|_| T::from_f64(random.real())))
        .collect()
}

#[track_caller]
fn assert_same<T: Real, X: Flat<Scalar = T> + Debug>(actual: &[X], expected: &[X], scale: f64) {
    assert_eq!(actual.len(), expected.len());
    for (index, (a, e)) in actual.iter().zip(expected).enumerate() {
        let is_close = |(&a, &e): (&T, &T)| (a - e).to_f64().abs() <= 32.0 * T::EPSILON * scale;
        assert!(
            a.as_slice().iter().zip(e.as_slice()).all(is_close),
            "item {index}: {a:?} is not {e:?}"
        );
    }
}

fn check_transform<
    T: Real,
    M: Element<K, Scalar = T> + Transform<X>,
    X: Flat<Scalar = T> + Debug,
    const K: usize,
>(
    motion: M,
) {
    check_mover(trials(), motion, batch::transform);
}

fn check_mover<L: Level, T: Real, M: Copy + Transform<X>, X: Flat<Scalar = T> + Debug>(
    trials: impl Iterator<Item = (L, usize, usize)>,
    motion: M,
    transform: fn(L, M, Option<&[X]>, &mut [X]),
) {
    for (level, len, offset) in trials {
        let before = items::<T, X>(1, offset + len + 1);
        let range = offset..offset + len;
        let mut expected = before.clone();
        expected[range.clone()]
            .iter_mut()
            .for_each(|x| *x = motion.transform(*x));

        let mut in_place = before.clone();
        transform(level, motion, None, &mut in_place[range.clone()]);
        assert_same(&in_place, &expected, 1.0);

        let mut output = items::<T, X>(2, len + 1);
        transform(
            level,
            motion,
            Some(&before[range.clone()]),
            &mut output[1..],
        );
        assert_same(&output[1..], &expected[range], 1.0);
    }
}

fn check_pairwise<K: PairKernel, T: Real, M: Flat<Scalar = T>, X: Flat<Scalar = T> + Debug>(
    motors: &[M],
    single: fn(M, X) -> X,
) {
    for (level, len, offset) in trials() {
        let (motors, operands) = (&motors[offset..][..len], &items::<T, X>(3, len + 1)[1..]);
        let mut output = items::<T, X>(4, offset + len);
        batch::pairwise::<K, T, M, X, _>(level, motors, operands, &mut output[offset..], single);
        let expected: Vec<X> = motors
            .iter()
            .zip(operands)
            .map(|(&motor, &x)| single(motor, x))
            .collect();
        assert_same(&output[offset..], &expected, 1.0);
    }
}

in_both_precisions!(
    use pga3d::*;

    fn motors(len: usize) -> Vec<Motor<F>> {
        items::<F, Line<F>>(5, len)
            .into_iter()
            .map(Line::exp)
            .collect()
    }

    #[test]
    fn one_motion_on_each_type() {
        let motor = motors(1)[0];
        check_transform::<F, _, Position<F>, _>(motor);
        check_transform::<F, _, [F; 3], _>(motor);
        check_transform::<F, _, Direction<F>, _>(motor);
        check_transform::<F, _, Point<F>, _>(motor);
        check_transform::<F, _, Plane<F>, _>(motor);
        check_transform::<F, _, Line<F>, _>(motor);
        check_transform::<F, _, Translator<F>, _>(motor);
        check_transform::<F, _, DualNumber<F>, _>(motor);
        check_transform::<F, _, Motor<F>, _>(motor);
        check_transform::<F, _, Position<F>, _>(Plane::new(1.0, 2.0, -2.0, 1.5));
        check_transform::<F, _, Position<F>, _>(Translator::translation([1.0, 2.0, 0.5]));

        let motor = pga2d::Motor::<F>::rotation([0.3, -0.8], 2.0);
        check_transform::<F, _, [F; 2], _>(motor);
        check_transform::<F, _, pga2d::Point<F>, _>(motor);
        check_transform::<F, _, pga2d::Line<F>, _>(motor);
    }

    #[test]
    fn only_positions_go_through_their_kernel() {
        use batch::transform_by;
        let (motor, rotor) = (motors(1)[0], motors(1)[0].rotor_part());
        check_mover(
            trials(),
            motor,
            transform_by::<Position, _, F, _, Position<F>, _>,
        );
        check_mover(
            trials(),
            motor,
            transform_by::<Position, _, F, _, [F; 3], _>,
        );
        check_mover(
            trials(),
            rotor,
            transform_by::<Rotor, _, F, _, Position<F>, _>,
        );
        check_mover(
            trials(),
            motor,
            transform_by::<Position, _, F, _, Direction<F>, _>,
        );
        check_mover(
            trials(),
            motor,
            transform_by::<Position, _, F, _, Translator<F>, _>,
        );
    }

    #[test]
    fn the_methods_pick_their_own_kernel() {
        let (motor, points) = (motors(1)[0], items::<F, Position<F>>(1, 13));
        let (rotor, mut moved) = (motor.rotor_part(), points.clone());
        motor.transform_into(&points, &mut moved);
        rotor.transform_slice(&mut moved);
        let single = |&point| rotor.transform(motor.transform(point));
        assert_same(&moved, &Vec::from_iter(points.iter().map(single)), 1.0);

        let motors = motors(13);
        Motor::transform_pairwise(&motors, &points, &mut moved);
        let single = |i: usize| motors[i].transform(points[i]);
        assert_same(&moved, &Vec::from_iter((0..13).map(single)), 1.0);
    }

    #[test]
    fn separate_arrays() {
        let motor = motors(1)[0];
        for (level, len, offset) in trials() {
            let points = items::<F, [F; 3]>(6, offset + len);
            let mut axes =
                [0, 1, 2].map(|axis| points.iter().map(|point| point[axis]).collect::<Vec<_>>());
            batch::transform_arrays(
                level,
                motor,
                axes.each_mut().map(|axis| &mut axis[offset..]),
            );
            let actual: Vec<_> = (0..points.len())
                .map(|i| axes.each_ref().map(|axis| axis[i]))
                .collect();
            let expected: Vec<_> = points
                .iter()
                .enumerate()
                .map(|(i, &p)| if i < offset { p } else { motor.transform(p) })
                .collect();
            assert_same(&actual, &expected, 1.0);
        }
    }

    #[test]
    fn pairwise() {
        let motors = motors(120);
        check_pairwise::<Motor, F, _, Motor<F>>(&motors, |a, b| a * b);
        check_pairwise::<Position, F, _, Position<F>>(&motors, Motor::transform);
        check_pairwise::<Point, F, _, Point<F>>(&motors, Motor::transform);
        check_pairwise::<Line, F, _, Line<F>>(&motors, Motor::transform);
        let motors: Vec<_> = items::<F, pga2d::Point<F>>(7, 120)
            .into_iter()
            .map(pga2d::Point::exp)
            .collect();
        check_pairwise::<pga2d::Motor, F, _, pga2d::Motor<F>>(&motors, |a, b| a * b);
        check_pairwise::<pga2d::Line, F, _, pga2d::Line<F>>(&motors, pga2d::Motor::transform);
        check_pairwise::<pga2d::Position, F, _, [F; 2]>(&motors, pga2d::Motor::transform);
    }

    #[test]
    fn skinning_is_a_blend_for_each_vertex() {
        let bones: Vec<_> = motors(9)
            .into_iter()
            .zip([1.0, -1.0].into_iter().cycle())
            .map(|(m, sign)| m * sign)
            .collect();
        for (level, len, _) in trials() {
            let joints: Vec<[u16; 3]> = (0..len as u16)
                .map(|i| [i % 9, i * 2 % 9, (i * 5 + 1) % 9])
                .collect();
            let weights: Vec<[F; 3]> = items::<F, [F; 3]>(8, len)
                .into_iter()
                .map(|w| w.map(F::abs))
                .collect();
            let (input, mut output) = (items::<F, Position<F>>(9, len), items(10, len));
            batch::skin(
                level,
                &bones,
                (&joints, &weights),
                (&input, &mut output),
                Motor::normalized,
            );
            let single = |i: usize| {
                Motor::blend(&joints[i].map(|j| bones[usize::from(j)]), &weights[i])
                    .transform(input[i])
            };
            assert_same(&output, &(0..len).map(single).collect::<Vec<_>>(), 1.0);
        }
    }

    #[test]
    fn a_far_translation_keeps_the_rotation_exact() {
        let motor = Motor::translation([1e6, 0.0, 0.0]) * Motor::<F>::rotation(Line::E23, 1.0);
        let mut points = vec![Position::new(0.0, 1000.0, 0.0); 64];
        let expected = vec![motor.transform(points[0]); 64];
        motor.transform_slice(&mut points);
        assert_same(&points, &expected, 1e6);
    }

    #[test]
    fn a_nan_stays_in_its_own_item() {
        for len in [14, 64] {
            let mut points = items::<F, [F; 3]>(11, len);
            points[13][1] = F::NAN;
            motors(1)[0].transform_slice(&mut points);
            assert!((0..len).all(|i| points[i].iter().all(|x| x.is_finite()) == (i != 13)));
        }
    }
);

/// Long enough to be split among threads with the `rayon` feature.
#[test]
fn long_slices() {
    use pga3d::{Line, Motor, Rotor};
    let len = (1 << 17) + 77;
    let (motor, input) = (
        Motor::<f32>::screw(Line::E12, 1.0, 0.5),
        items::<f32, [f32; 3]>(12, len),
    );
    let (sin, cos) = 1f32.sin_cos();
    let expected: Vec<_> = input
        .iter()
        .map(|&[x, y, z]| [x * cos - y * sin, x * sin + y * cos, z + 0.5])
        .collect();

    let mut output = vec![[0.0; 3]; len];
    motor.transform_into(&input, &mut output);
    assert_same(&output, &expected, 1.0);

    let mut axes = [0, 1, 2].map(|axis| input.iter().map(|point| point[axis]).collect::<Vec<_>>());
    motor.transform_arrays(axes.each_mut().map(Vec::as_mut_slice));
    assert_same(
        &(0..len)
            .map(|i| axes.each_ref().map(|axis| axis[i]))
            .collect::<Vec<_>>(),
        &expected,
        1.0,
    );

    output.fill([0.0; 3]);
    Motor::transform_pairwise(&vec![motor; len], &input, &mut output);
    assert_same(&output, &expected, 1.0);

    output.fill([0.0; 3]);
    Motor::skin(
        &[Rotor::IDENTITY.into(), motor],
        &vec![[1]; len],
        &vec![[1.0]; len],
        &input,
        &mut output,
    );
    assert_same(&output, &expected, 1.0);
}

#[test]
fn other_scalars_take_the_plain_loop() {
    let mut points = vec![pga3d::Position::new(1, 2, 3); 40];
    pga3d::Motor::<i32>::E12.transform_slice(&mut points);
    assert_eq!(points, vec![pga3d::Position::new(-1, -2, 3); 40]);
}

#[test]
#[should_panic(expected = "3 in the input and 5 in the output")]
fn unequal_lengths_are_both_named() {
    pga3d::Motor::IDENTITY.transform_into(&[[0.0f32; 3]; 3], &mut [[0.0; 3]; 5]);
}

#[test]
#[should_panic(expected = "joint 1 is out of range for 1 bones")]
fn a_joint_out_of_range_is_named() {
    pga3d::Motor::skin(
        &[pga3d::Motor::IDENTITY],
        &[[1]],
        &[[1.0f32]],
        &[[0.0; 3]],
        &mut [[0.0; 3]],
    );
}

#[test]
fn a_debug_build_refuses_a_motor_far_from_unit_but_no_mirror() {
    const MOTOR: pga3d::Motor = pga3d::Motor {
        s: 2.0,
        ..pga3d::Motor::IDENTITY
    };
    let calls: [fn(); 5] = [
        || MOTOR.transform_slice(&mut [[0.0; 3]]),
        || MOTOR.rotor_part().transform_slice(&mut [[0.0; 3]]),
        || MOTOR.transform_into(&[[0.0; 3]], &mut [[0.0; 3]]),
        || MOTOR.transform_arrays([&mut [0.0], &mut [0.0], &mut [0.0]]),
        || pga3d::Motor::transform_pairwise(&[MOTOR], &[[0.0; 3]], &mut [[0.0; 3]]),
    ];
    for call in calls {
        let message = std::panic::catch_unwind(call)
            .err()
            .map(|e| *e.downcast::<String>().unwrap());
        assert_eq!(message.is_some(), cfg!(debug_assertions));
        assert!(message.iter().all(|m| m.contains("normalized()")));
    }
    let (wall, mut points) = (pga3d::Plane::new(4.0, 0.0, 0.0, 0.0), [[1.0, 2.0, 3.0]]);
    wall.transform_slice(&mut points);
    assert_eq!(points, [[-1.0, 2.0, 3.0]]);
    pga3d::Flector::from(wall).transform_slice(&mut points);
    assert_eq!(points, [[1.0, 2.0, 3.0]]);
}
