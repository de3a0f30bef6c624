use nalgebra::{Matrix3, Rotation3, Vector3};
use pga_runtime::{pga2d, pga3d};
use pga_tests::{Random, assert_close, in_both_precisions};

use crate::{assert_refused, vector};

/// The centre and tensor of point masses, by the textbook's sums.
fn by_summing(points: &[Vector3<f64>], masses: &[f64]) -> (Vector3<f64>, Matrix3<f64>) {
    let pairs = || points.iter().zip(masses);
    let center = pairs().map(|(p, &m)| p * m).sum::<Vector3<f64>>() / masses.iter().sum::<f64>();
    (
        center,
        pairs()
            .map(|(p, &m)| (p - center).cross_matrix().pow(2) * -m)
            .sum(),
    )
}

in_both_precisions!(
    use pga3d::{Direction, Inertia, Line, Motor, Position};

    fn diagonal([x, y, z]: [F; 3]) -> [[F; 3]; 3] {
        [[x, 0.0, 0.0], [0.0, y, 0.0], [0.0, 0.0, z]]
    }

    #[track_caller]
    fn assert_inertia(inertia: Inertia<F>, (center, tensor): (Vector3<f64>, Matrix3<f64>)) {
        assert_close(
            inertia.center(),
            center.into(),
            16.0 * EPSILON * (1.0 + center.amax()),
        );
        for (i, row) in inertia.tensor().into_iter().enumerate() {
            assert_close(row, tensor.column(i).into(), 32.0 * EPSILON * tensor.amax());
        }
    }

    fn cloud(random: &mut Random) -> ([[F; 3]; 6], [F; 6]) {
        (
            [(); 6].map(|()| random.reals().map(|x| x as F)),
            random.reals().map(|x| (x + 1.5) as F),
        )
    }

    #[test]
    fn shapes_have_their_textbook_moments() {
        for (inertia, moments) in [
            (
                Inertia::<F>::from_box(12.0, [1.0, 2.0, 3.0]),
                [13.0, 10.0, 5.0],
            ),
            (Inertia::from_box(12.0, [1.0, 2.0, 0.0]), [4.0, 1.0, 5.0]),
            (Inertia::from_sphere(5.0, 3.0), [18.0; 3]),
            (Inertia::from_cylinder(12.0, 2.0, 5.0), [37.0, 37.0, 24.0]),
        ] {
            assert_inertia(
                inertia.unwrap(),
                (Vector3::zeros(), Matrix3::from_diagonal(&moments.into())),
            );
        }
        assert_eq!(
            pga2d::Inertia::<F>::from_box(12.0, [1.0, 2.0])
                .unwrap()
                .tensor(),
            5.0
        );
        assert_eq!(
            pga2d::Inertia::<F>::from_disk(4.0, 3.0).unwrap().tensor(),
            18.0
        );
    }

    #[test]
    fn point_masses_add_and_move() {
        let mut random = Random(7);
        for _ in 0..20 {
            let (points, masses) = cloud(&mut random);
            let weights = masses.map(f64::from);
            let whole = Inertia::from_point_masses(&points, &masses).unwrap();
            assert_close([whole.mass()], [weights.iter().sum()], 16.0 * EPSILON);
            assert_inertia(whole, by_summing(&points.map(vector), &weights));

            let part = |range: std::ops::Range<usize>| {
                Inertia::from_point_masses(&points[range.clone()], &masses[range]).unwrap()
            };
            let mut sum = part(0..1) + part(1..3);
            sum += part(3..6);
            assert_inertia(sum, by_summing(&points.map(vector), &weights));

            let [turn, shift] = [(); 2].map(|()| random.reals().map(|x| x as F));
            let motor = Motor::translation(shift) * Line::from_velocity(turn, [0.0; 3]).exp();
            let moved = points.map(|p| Rotation3::new(vector(turn)) * vector(p) + vector(shift));
            assert_inertia(motor.transform(whole), by_summing(&moved, &weights));
        }
    }

    #[test]
    fn distance_costs_the_tensor_nothing() {
        let points: [[F; 3]; 3] = [[0.0, 0.0, 0.0], [1.0, 0.0, 2.0], [0.0, 3.0, 1.0]];
        let (center, tensor) = by_summing(&points.map(vector), &[1.0, 2.0, 4.0]);
        let far = Inertia::from_point_masses(&points.map(|p| p.map(|x| x + 1e6)), &[1.0, 2.0, 4.0])
            .unwrap();
        assert_inertia(far, (center.add_scalar(1e6), tensor));
        assert_inertia(
            pga3d::Translator::translation([1e6; 3]).transform(far),
            (center.add_scalar(2e6), tensor),
        );
    }

    #[test]
    fn it_maps_velocity_to_the_momentum_of_its_particles() {
        let mut random = Random(8);
        for _ in 0..20 {
            let (points, masses) = cloud(&mut random);
            let [angular, linear] = [(); 2].map(|()| random.reals().map(|x| x as F));
            let (mut along, mut about, mut energy) = (Vector3::zeros(), Vector3::zeros(), 0.0);
            for (p, m) in points.map(vector).into_iter().zip(masses.map(f64::from)) {
                let v = vector(linear) + vector(angular).cross(&p);
                (along, about, energy) = (
                    along + v * m,
                    about + p.cross(&v) * m,
                    energy + v.dot(&v) * m / 2.0,
                );
            }
            let (inertia, state) = (
                Inertia::from_point_masses(&points, &masses).unwrap(),
                Line::from_velocity(angular, linear),
            );
            let (momentum, tolerance) = (inertia.momentum(state), 128.0 * EPSILON);
            assert_close(momentum.direction().coords(), along.into(), tolerance);
            assert_close(momentum.moment().coords(), about.into(), tolerance);
            assert_close(
                [inertia.energy(state), -(state & momentum)],
                [energy; 2],
                tolerance,
            );
            assert_close(
                inertia.velocity(momentum).to_array(),
                state.to_array().map(f64::from),
                tolerance,
            );
        }
        let rod =
            Inertia::<F>::from_point_masses(&[[0.1, 0.2, 0.3], [0.7, -0.4, 1.1]], &[1.0, 2.0])
                .unwrap();
        assert_refused(rod.try_velocity(Line::E01), "no moment");
        assert!(!rod.velocity(Line::E01).is_finite());
    }

    #[test]
    fn principal_axes_diagonalise_the_tensor() {
        let mut random = Random(9);
        for moments in [
            [2.0, 3.0, 4.0],
            [2.0, 2.0, 3.0],
            [1.0, 2.0, 3.0],
            [0.0, 1.0, 1.0],
            [2.0; 3],
        ] {
            for _ in 0..10 {
                let motor = Line::from_array(random.reals().map(|x| x as F)).exp();
                let moved = motor
                    .transform(Inertia::from_tensor(1.0, [0.0; 3], diagonal(moments)).unwrap());
                let inertia = Inertia::from_tensor(1.0, moved.center(), moved.tensor()).unwrap();
                assert_close(
                    inertia.principal_moments(),
                    moments.map(f64::from),
                    64.0 * EPSILON,
                );
                let frame = inertia.principal_frame();
                assert_inertia(
                    frame.reverse().transform(inertia),
                    (Vector3::zeros(), Matrix3::from_diagonal(&vector(moments))),
                );
                for (axis, unit) in inertia.principal_axes().into_iter().zip([
                    Direction::X,
                    Direction::Y,
                    Direction::Z,
                ]) {
                    let expected = frame
                        .transform(Position::ORIGIN & unit)
                        .to_array()
                        .map(f64::from);
                    assert_close(axis.to_array(), expected, 32.0 * EPSILON);
                }
            }
        }
    }

    #[test]
    fn the_plane_has_the_same_operations() {
        use pga2d::{Inertia, Motor, Point};
        let dumbbell =
            Inertia::<F>::from_point_masses(&[[0.0, 0.0], [6.0, 8.0]], &[1.0, 1.0]).unwrap();
        assert_eq!((dumbbell.center(), dumbbell.tensor()), ([3.0, 4.0], 50.0));
        assert_close(dumbbell.principal_moments(), [0.0, 50.0], 128.0 * EPSILON);
        assert_close(
            dumbbell.principal_axes()[0]
                .direction()
                .coords()
                .map(F::abs),
            [0.6, 0.8],
            4.0 * EPSILON,
        );
        let upright = dumbbell.principal_frame().reverse().transform(dumbbell);
        assert_close(
            upright.principal_axes()[0].to_array().map(F::abs),
            [0.0, 1.0, 0.0],
            32.0 * EPSILON,
        );

        let both = Motor::translation([0.0, 2.0]).transform(dumbbell)
            + Inertia::from_tensor(2.0, [3.0, 4.0], 1.0).unwrap();
        assert_eq!(
            (both.mass(), both.center(), both.tensor()),
            (4.0, [3.0, 5.0], 55.0)
        );
        let state = Point::from_velocity_at(2.0, [1.0, 0.0], both.center());
        let momentum = both.momentum(state);
        assert_eq!(
            (
                momentum.direction().coords(),
                momentum.moment_about([0.0, 0.0])
            ),
            ([4.0, 0.0], 90.0)
        );
        assert_eq!(
            (both.energy(state), both.velocity(momentum)),
            (112.0, state)
        );
        assert_refused(Inertia::<F>::from_tensor(1.0, [0.0; 2], -1e-20), "negative");
    }

    #[test]
    fn impossible_bodies_are_refused_at_any_scale() {
        for scale in [1e-30, 1.0, 1e30] {
            let with = |rows: [[F; 3]; 3]| {
                Inertia::from_tensor(1.0, [0.0; 3], rows.map(|row| row.map(|x| x * scale)))
            };
            assert_refused(with(diagonal([1.0, 1.0, 2.001])), "exceeds the sum");
            assert_refused(with(diagonal([-0.001, 1.0, 1.0])), "negative");
            assert_refused(
                with([[2.0, 3.0, 0.0], [3.0, 2.0, 0.0], [0.0, 0.0, 4.0]]),
                "negative",
            );
            assert_refused(
                with([[2.0, 1.0, 0.0], [1.0, 2.0, 0.0], [0.0, 0.0, 1.0]]),
                "exceeds the sum",
            );
            assert_refused(
                with([[2.0, 0.1, 0.0], [0.0, 2.0, 0.0], [0.0, 0.0, 2.0]]),
                "not symmetric",
            );
            assert_refused(with(diagonal([1.0, F::NAN, 1.0])), "tensor is not finite");
            assert_eq!(
                with(diagonal([1.0, 2.0, 3.0])).unwrap().tensor(),
                diagonal([scale, 2.0 * scale, 3.0 * scale])
            );
        }
        let ball = diagonal([1.0; 3]);
        assert_refused(
            Inertia::from_tensor(0.0, [0.0; 3], ball),
            "mass must be positive",
        );
        assert_refused(
            Inertia::from_tensor(F::NAN, [0.0; 3], ball),
            "mass is not finite",
        );
        assert_refused(
            Inertia::from_tensor(1.0, [F::INFINITY; 3], ball),
            "centre of mass is not finite",
        );
        assert_refused(
            Inertia::<F>::from_box(-1.0, [1.0; 3]),
            "mass must be positive",
        );
        assert_refused(
            Inertia::<F>::from_sphere(1.0, -1.0),
            "radius must not be negative",
        );
        assert_refused(Inertia::<F>::from_point_masses(&[], &[]), "empty");
        assert_refused(Inertia::<F>::from_point_masses(&[[0.0; 3]], &[]), "unequal");
        assert_refused(
            Inertia::<F>::from_point_masses(&[[0.0; 3]; 2], &[2.0, -1.0]),
            "positive",
        );
    }
);
