use std::f64::consts::{FRAC_2_PI, FRAC_PI_2, PI, TAU};

use nalgebra::{Matrix3, Matrix6, SMatrix, Vector3};
use pga_runtime::{pga2d, pga3d};
use pga_tests::{Random, assert_close, in_both_precisions};

use crate::{assert_refused, vector};

/// The left Jacobian by its definition: the sum of `adjoint^k / (k + 1)!`.
fn by_series<const M: usize>(adjoint: SMatrix<f64, M, M>) -> SMatrix<f64, M, M> {
    let one = SMatrix::identity();
    (2..45)
        .rev()
        .fold(one, |sum, k| one + adjoint * sum / f64::from(k))
}

fn matrix<T: Copy + Into<f64>, const M: usize>(rows: [[T; M]; M]) -> SMatrix<f64, M, M> {
    SMatrix::from_fn(|i, j| rows[i][j].into())
}

const ANGLES: [f64; 11] = [0.0, 1e-20, 1e-6, 1e-2, 0.7, 2.82, 2.84, PI, 3.22, 3.23, 5.0];

in_both_precisions!(
    use pga3d::{Direction, Line, Motor, Plane, Point, Position};

    fn reals<const N: usize>(random: &mut Random) -> [F; N] {
        random.reals().map(|x| x as F)
    }

    #[test]
    fn a_twist_couples_rotation_and_translation() {
        let twist = Line::<F>::from_velocity([0.0, 0.0, FRAC_PI_2 as F], [1.0, 0.0, 0.0]);
        for motor in [
            twist.exp(),
            Motor::IDENTITY.step_body(twist, 1.0),
            Motor::IDENTITY.step_world(twist, 1.0),
        ] {
            assert_close(
                motor.transform(Position::ORIGIN).coords(),
                [FRAC_2_PI, FRAC_2_PI, 0.0],
                4.0 * EPSILON,
            );
        }
        let twist = pga2d::Point::<F>::from_velocity(FRAC_PI_2 as F, [1.0, 0.0]);
        let moved = pga2d::Motor::IDENTITY
            .step_body(twist, 1.0)
            .transform(pga2d::Position::ORIGIN);
        assert_close(moved.coords(), [FRAC_2_PI; 2], 4.0 * EPSILON);
    }

    #[test]
    fn velocities_read_back() {
        let state = Line::<F>::from_velocity([1.0, 2.0, 3.0], [4.0, 5.0, 6.0]);
        assert_eq!(state.to_array(), [-0.5, -1.0, -1.5, -2.0, -2.5, -3.0]);
        assert_eq!(
            (state.angular_velocity(), state.linear_velocity()),
            ([1.0, 2.0, 3.0], [4.0, 5.0, 6.0])
        );

        let state = pga2d::Point::<F>::from_velocity_at(2.0, [0.0, 0.0], [3.0, 4.0]);
        assert_eq!(state.coords(), [3.0, 4.0]);
        assert_eq!(
            (state.angular_velocity(), state.linear_velocity()),
            (2.0, [8.0, -6.0])
        );
        assert_eq!(
            state.velocity_of(pga2d::Point::new(4.0, 4.0)).coords(),
            [0.0, 2.0]
        );
        // The line x = 0 has the normal (1, 0), and its distance from the centre stays 3.
        assert_eq!(
            state
                .velocity_of(pga2d::Line::new(1.0, 0.0, 0.0))
                .to_array(),
            [0.0, 2.0, -8.0]
        );
    }

    #[test]
    fn points_lines_and_planes_move_as_vector_calculus_says() {
        let mut random = Random(1);
        for _ in 0..50 {
            let [angular, linear, at, p, d] = [(); 5].map(|()| reals::<3>(&mut random));
            let state = Line::from_velocity_at(angular, linear, at);
            let speed = vector(linear) + vector(angular).cross(&(vector(p) - vector(at)));
            let swing = vector(angular).cross(&vector(d));
            let (point, tolerance) = (Position::from(p), 32.0 * EPSILON);
            assert_close(state.velocity_of(point).coords(), speed.into(), tolerance);

            let line = state.velocity_of(point & Direction::from(d));
            let moment = speed.cross(&vector(d)) + vector(p).cross(&swing);
            assert_close(line.direction().coords(), swing.into(), tolerance);
            assert_close(line.moment().coords(), moment.into(), tolerance);

            let plane = Plane::new(d[0], d[1], d[2], -vector(d).dot(&vector(p)) as F);
            let offset = -swing.dot(&vector(p)) - vector(d).dot(&speed);
            assert_close(
                state.velocity_of(plane).to_array(),
                [swing.x, swing.y, swing.z, offset],
                tolerance,
            );
        }
    }

    #[test]
    fn body_and_world_frames_agree() {
        // A car at (5, 0, 0) that faces +y, drives ahead and turns left.
        let pose =
            Motor::<F>::translation([5.0, 0.0, 0.0]) * Motor::rotation(Line::E12, FRAC_PI_2 as F);
        let body = Line::from_velocity([0.0, 0.0, 1.0], [2.0, 0.0, 0.0]);
        let world = pose.body_to_world(body);
        let tolerance = 32.0 * EPSILON;
        assert_close(world.linear_velocity(), [0.0, -3.0, 0.0], tolerance);
        assert_close(
            pose.world_to_body(world).linear_velocity(),
            [2.0, 0.0, 0.0],
            tolerance,
        );
        for next in [pose.step_body(body, 0.5), pose.step_world(world, 0.5)] {
            let on_circle = [3.0 + 2.0 * 0.5f64.cos(), 2.0 * 0.5f64.sin(), 0.0];
            assert_close(
                next.transform(Position::ORIGIN).coords(),
                on_circle,
                tolerance,
            );
            assert_close(
                (pose.body_velocity_to(next) / 0.5).to_array(),
                body.to_array().map(f64::from),
                tolerance,
            );
            assert_close(
                (pose.world_velocity_to(-next) / 0.5).linear_velocity(),
                [0.0, -3.0, 0.0],
                tolerance,
            );
        }
    }

    #[test]
    fn null_planes_and_points_are_a_polarity() {
        let mut random = Random(2);
        for _ in 0..50 {
            let [angular, linear, p, d] = [(); 4].map(|()| reals::<3>(&mut random));
            let (state, point) = (Line::from_velocity(angular, linear), Point::from(p));
            let speed = vector(linear) + vector(angular).cross(&vector(p));
            let plane = state.null_plane(point);
            let tolerance = 32.0 * EPSILON;
            assert_close([plane & point], [0.0], tolerance);
            assert_close((plane.polar() * -2.0).coords(), speed.into(), tolerance);

            let pitch = vector(angular).dot(&vector(linear)).abs() / 4.0;
            let back = state.null_point(plane);
            assert_close([back.norm()], [pitch], tolerance);
            assert_close((back & point).to_array(), [0.0; 6], tolerance);

            let null_line = Line::force(point, plane.normal().cross(d.into()));
            assert_close([null_line.power(state)], [0.0], tolerance);
        }
        let state = pga2d::Point::<F>::from_velocity_at(2.0, [0.0, 0.0], [3.0, 4.0]);
        assert_eq!(
            state.null_line([7.0, 4.0]).to_array().map(F::abs),
            [0.0, 4.0, 16.0]
        );
    }

    #[test]
    fn jacobians_match_their_series_in_space() {
        let mut random = Random(3);
        for angle in ANGLES {
            let angular: [f64; 3] = (Vector3::from(random.reals()).normalize() * angle).into();
            let state = Line::from_velocity(angular.map(|x| x as F), reals(&mut random));
            let [turn, slide] = [state.angular_velocity(), state.linear_velocity()]
                .map(|v| vector(v).cross_matrix());
            let mut adjoint = Matrix6::zeros();
            for (corner, block) in [((0, 0), turn), ((3, 3), turn), ((3, 0), slide)] {
                adjoint.view_mut(corner, (3, 3)).copy_from(&block);
            }
            for (expected, jacobian, inverse) in [
                (
                    by_series(adjoint),
                    state.left_jacobian(),
                    state.try_left_jacobian_inverse(),
                ),
                (
                    by_series(-adjoint),
                    state.right_jacobian(),
                    state.try_right_jacobian_inverse(),
                ),
            ] {
                let errors = [
                    matrix(jacobian) - expected,
                    matrix(inverse.unwrap()) * expected - Matrix6::identity(),
                ];
                assert_close(
                    errors.map(|error| error.norm()),
                    [0.0; 2],
                    16.0 * EPSILON * (1.0 + angle * angle),
                );
            }
        }
    }

    #[test]
    fn jacobians_match_their_series_in_the_plane() {
        for angle in ANGLES {
            let state = pga2d::Point::<F>::from_velocity(angle as F, [0.5, -0.75]);
            // The coefficients are in proportion to (-vy, vx, angular).
            let angle = f64::from(angle as F);
            let adjoint = Matrix3::new(0.0, -angle, 0.5, angle, 0.0, -0.75, 0.0, 0.0, 0.0);
            let errors = [
                matrix(state.left_jacobian()) - by_series(adjoint),
                matrix(state.right_jacobian_inverse()) * by_series(-adjoint) - Matrix3::identity(),
            ];
            assert_close(
                errors.map(|error| error.norm()),
                [0.0; 2],
                16.0 * EPSILON * (1.0 + angle * angle),
            );
        }
    }

    #[test]
    fn no_inverse_jacobian_at_a_whole_turn() {
        for turns in [1.0, 2.0, 7.0] {
            let state = Line::<F>::from_velocity([0.0, 0.0, (turns * TAU) as F], [1.0, 0.0, 0.0]);
            assert_refused(state.try_left_jacobian_inverse(), "whole turn");
            assert!(!state.right_jacobian_inverse()[0][0].is_finite());
        }
        assert_refused(
            pga2d::Point::<F>::from_velocity(F::NAN, [0.0; 2]).try_right_jacobian_inverse(),
            "NaN",
        );
    }
);

#[test]
fn jacobians_are_the_derivatives_of_exp() {
    let mut random = Random(4);
    let (at, step) = (
        pga3d::Line::from_array(random.reals()),
        random.reals::<6>().map(|x| x * 1e-6),
    );
    let through =
        |rows| pga3d::Line::from_array((matrix(rows) * nalgebra::Vector6::from(step)).into()).exp();
    let expected = (at + pga3d::Line::from_array(step)).exp().to_array();
    assert_close(
        (through(at.left_jacobian()) * at.exp()).to_array(),
        expected,
        1e-11,
    );
    assert_close(
        (at.exp() * through(at.right_jacobian())).to_array(),
        expected,
        1e-11,
    );
}

#[test]
fn the_velocity_between_poses_ignores_their_weights() {
    let state = pga3d::Line::<f32>::from_array([0.3, -0.2, 0.5, 1.0, 0.0, -1.0]);
    for weight in [1e-30, 1e-22, 1e-10, 1e10, 1e30] {
        let [from, to] = [pga3d::Motor::IDENTITY, state.exp()].map(|pose| pose * weight);
        for found in [from.body_velocity_to(to), from.world_velocity_to(to)] {
            assert_close(found.to_array(), state.to_array().map(f64::from), 1e-6);
        }
    }
}

#[test]
fn a_jacobian_that_overflows_is_not_at_a_whole_turn() {
    let state = pga3d::Line::<f32>::from_array([3.0, 0.0, 0.0, 3e38, 3e38, 3e38]);
    assert_refused(state.try_left_jacobian_inverse(), "overflows");
}
