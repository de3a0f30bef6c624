//! `Motor::fit` in 3D, against known motions and Kabsch's method on nalgebra's SVD.

use std::f64::consts::PI;

use nalgebra::{Matrix3, Rotation3, Vector3};
use pga_runtime::pga3d::{Direction, Motor, Position};
use pga_tests::{Random, assert_close, in_both_precisions};

type Vector = Vector3<f64>;

fn cloud(random: &mut Random, count: usize, shape: [f64; 3]) -> Vec<Vector> {
    let tilt = rotation(random);
    let point = |_| tilt * Vector::from(random.reals()).component_mul(&Vector::from(shape));
    (0..count).map(point).collect()
}

fn rotation(random: &mut Random) -> Rotation3<f64> {
    Rotation3::new(Vector::from(random.reals()) * 2.0)
}

fn cube() -> Vec<Vector> {
    let corner = |i: i32| Vector::from([1, 2, 4].map(|bit| if i & bit == 0 { -1.0 } else { 1.0 }));
    (0..8).map(corner).collect()
}

/// The best rotation, and the centres that it turns about.
fn kabsch(from: &[Vector], to: &[Vector], weights: &[f64]) -> (Matrix3<f64>, Vector, Vector) {
    let total: f64 = weights.iter().sum();
    let mean = |points: &[Vector]| {
        points
            .iter()
            .zip(weights)
            .map(|(p, w)| p * *w)
            .sum::<Vector>()
            / total
    };
    let (a, b) = (mean(from), mean(to));
    let term = |i: usize| (to[i] - b) * (from[i] - a).transpose() * weights[i];
    let svd = (0..from.len())
        .map(term)
        .sum::<Matrix3<f64>>()
        .svd(true, true);
    let (u, v_t) = (svd.u.unwrap(), svd.v_t.unwrap());
    let flip = Matrix3::from_diagonal(&Vector::new(1.0, 1.0, (u * v_t).determinant().signum()));
    (u * flip * v_t, a, b)
}

in_both_precisions!(
    fn positions(points: &[Vector]) -> Vec<Position<F>> {
        points
            .iter()
            .map(|p| Position::new(p.x as F, p.y as F, p.z as F))
            .collect()
    }

    fn image(motor: Motor<F>, point: Vector) -> Vector {
        let moved = motor
            .map(f64::from)
            .transform(Position::new(point.x, point.y, point.z));
        moved.coords().into()
    }

    /// The largest error in the entries of the motor's rotation matrix, in epsilons.
    fn rotation_error(motor: Motor<F>, expected: &Matrix3<f64>) -> f64 {
        assert!(motor.is_normalized() && motor.s >= 0.0, "{motor}");
        let axes = [Direction::X, Direction::Y, Direction::Z];
        let columns = axes.map(|axis| motor.transform(axis).map(f64::from).coords());
        (Matrix3::from(columns) - expected).amax() / EPSILON
    }

    /// Moves the points, fits, and checks the rotation to `epsilons` and the images to rounding.
    #[track_caller]
    fn recovers(from: &[Vector], turn: Rotation3<f64>, shift: Vector, epsilons: f64) {
        let to: Vec<Vector> = from.iter().map(|p| turn * p + shift).collect();
        let motor = Motor::fit(&positions(from), &positions(&to)).unwrap();
        let error = rotation_error(motor, turn.matrix());
        assert!(error <= epsilons, "{error} epsilons for {turn}");
        let size = from.iter().chain(&to).map(|p| p.amax()).fold(0.0, f64::max);
        for (&a, b) in from.iter().zip(&to).take(50) {
            assert_close(image(motor, a).into(), (*b).into(), 24.0 * EPSILON * size);
        }
    }

    #[test]
    fn takes_arrays_vectors_and_slices() {
        let from = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, 2.0, 0.0]].map(Position::<F>::from);
        let to: Vec<Position<F>> = from
            .iter()
            .map(|p| Position::new(5.0 - p.y(), p.x(), 1.0))
            .collect();
        for motor in [
            Motor::fit(&from, &to),
            Motor::fit_weighted(&from[..], &to, &[1.0, 2.0, 3.0]),
        ] {
            let moved = motor.unwrap().transform(Position::new(1.0, 2.0, 3.0));
            assert_close(moved.coords(), [3.0, 1.0, 4.0], 32.0 * EPSILON);
        }
    }

    #[test]
    fn recovers_motions_of_solid_and_flat_sets_at_any_scale() {
        let mut random = Random(1);
        let (least, most) = (f64::from(F::MIN_POSITIVE) * 1e3, f64::from(F::MAX) / 64.0);
        for scale in [least, 1e-6, 1.0, 1e6, most] {
            for thickness in [1.0, 1e-4, 0.0] {
                for _ in 0..20 {
                    let from = cloud(&mut random, 12, [scale, scale, scale * thickness]);
                    let shift = Vector::from(random.reals()) * scale;
                    recovers(&from, rotation(&mut random), shift, 16.0);
                }
            }
        }
    }

    #[test]
    fn recovers_half_turns_and_no_turn_of_symmetric_sets() {
        let square: Vec<Vector> = cube()[..4].to_vec();
        let corner = vec![Vector::zeros(), Vector::x(), Vector::y(), Vector::z()];
        let axes = cube().into_iter().chain([
            Vector::x(),
            Vector::y(),
            Vector::z(),
            Vector::new(1.0, 1.0, 0.0),
        ]);
        for axis in axes {
            for angle in [0.0, 1e-7, PI / 2.0, PI - 1e-7, PI] {
                for from in [&cube()[..], &square, &corner, &corner[..3]] {
                    recovers(
                        from,
                        Rotation3::new(axis.normalize() * angle),
                        Vector::y(),
                        16.0,
                    );
                }
            }
        }
    }

    #[test]
    fn a_thin_set_loses_only_what_its_rounding_does() {
        let mut random = Random(2);
        for width in [1e-2, EPSILON.sqrt(), 1e3 * EPSILON] {
            for _ in 0..20 {
                let from = cloud(&mut random, 20, [1.0, width, width]);
                recovers(&from, rotation(&mut random), Vector::x(), 2.0 / width);
            }
        }
    }

    #[test]
    fn exact_points_far_from_the_origin_give_an_exact_rotation() {
        let mut random = Random(3);
        let far = Vector::new(1.0, -0.5, 0.75) / (8.0 * EPSILON);
        let from: Vec<Vector> = (0..10)
            .map(|_| far + Vector::from(random.integers().map(|x| x as f64)))
            .collect();
        let cycle = Matrix3::new(0.0, 0.0, 1.0, 1.0, 0.0, 0.0, 0.0, 1.0, 0.0);
        recovers(
            &from,
            Rotation3::from_matrix_unchecked(cycle),
            Vector::x(),
            16.0,
        );
    }

    #[test]
    fn rounding_does_not_grow_with_the_number_of_points() {
        let mut random = Random(4);
        // Repeating a few points makes the errors of a running sum add up, not cancel.
        let few = cloud(&mut random, 7, [1.0; 3]);
        let from: Vec<Vector> = few.into_iter().cycle().take(100_000).collect();
        recovers(&from, rotation(&mut random), Vector::x(), 16.0);
    }

    #[test]
    fn noisy_and_mirrored_sets_match_kabsch() {
        let mut random = Random(5);
        for (noise, mirror) in [(0.01, 1.0), (0.3, 1.0), (0.0, -1.0), (0.1, -1.0)] {
            for _ in 0..20 {
                let from = cloud(&mut random, 40, [2.0, 1.0, 0.4]);
                let turn = rotation(&mut random);
                let disturb = |p: &Vector| {
                    turn * p * mirror + Vector::from(random.reals()) * noise + Vector::z()
                };
                let to: Vec<Vector> = from.iter().map(disturb).collect();
                let weights = random.reals::<40>().map(f64::abs);
                let (a, b) = (positions(&from), positions(&to));
                let weighted = Motor::fit_weighted(&a, &b, &weights.map(|w| w as F));
                for (motor, weights) in [(Motor::fit(&a, &b), [1.0; 40]), (weighted, weights)] {
                    let (motor, (expected, a, b)) = (motor.unwrap(), kabsch(&from, &to, &weights));
                    assert!(rotation_error(motor, &expected) <= 64.0);
                    assert_close(image(motor, a).into(), b.into(), 16.0 * EPSILON);
                }
            }
        }
    }

    #[test]
    fn a_tie_gives_one_of_the_best_motions() {
        let mut random = Random(6);
        // At best a mirrored cube has two axes right and one reversed: each corner is off by 2.
        for turn in (0..50).map(|i| rotation(&mut random).powf(f64::from(i.min(1)))) {
            let to: Vec<Vector> = cube().iter().map(|p| -(turn * p)).collect();
            let motor = Motor::fit(&positions(&cube()), &positions(&to)).unwrap();
            let squares = cube()
                .into_iter()
                .zip(&to)
                .map(|(a, b)| (image(motor, a) - b).norm_squared());
            assert_close([squares.sum::<f64>()], [32.0], 256.0 * EPSILON);
        }
        // These sets are uncorrelated, so every rotation is as good as any other.
        let unrelated: Vec<Vector> = cube()
            .iter()
            .map(|p| Vector::new(p.x * p.y, p.y * p.z, p.z * p.x))
            .collect();
        let motor = Motor::fit(&positions(&cube()), &positions(&unrelated)).unwrap();
        assert!(motor.is_normalized());
        assert_eq!(image(motor, Vector::zeros()), Vector::zeros());
    }

    #[test]
    fn only_the_ratios_of_weights_matter_and_zero_leaves_a_pair_out() {
        let mut random = Random(7);
        let (from, turn) = (cloud(&mut random, 6, [1e-3; 3]), rotation(&mut random));
        let mut to = positions(&from.iter().map(|p| turn * p).collect::<Vec<_>>());
        to[0] = Position::new(F::MAX, F::MIN, 0.0);
        for scale in [F::MIN_POSITIVE / 4.0, 1.0, F::MAX / 4.0] {
            let weights = [0.0, 1.0, 2.0, 4.0, 1.0, 3.0].map(|weight| weight * scale);
            let motor = Motor::fit_weighted(&positions(&from), &to, &weights).unwrap();
            assert!(rotation_error(motor, turn.matrix()) <= 16.0);
        }
    }

    #[test]
    fn a_huge_weight_pins_its_point() {
        let mut random = Random(8);
        let (from, turn) = (cloud(&mut random, 5, [1.0; 3]), rotation(&mut random));
        let to: Vec<Vector> = from.iter().map(|p| turn * p).collect();
        let weights = [1.0, 1.0, 1e20, 1.0, 1.0];
        let motor = Motor::fit_weighted(&positions(&from), &positions(&to), &weights).unwrap();
        assert!(rotation_error(motor, turn.matrix()) <= 16.0);
    }
);
