//! Bodies under gravity, forces and impulses, and the orders of the integrators.

use pga_runtime::pga3d::{Direction, Inertia, Line, Motor, Position, RigidBody};
use pga_runtime::{derive_algebra, pga2d};
use pga_tests::{assert_close, in_both_precisions};

use crate::{assert_refused, vector};

in_both_precisions!(
    fn lopsided() -> RigidBody<F> {
        let tensor = [[3.0, 0.5, 0.0], [0.5, 2.0, 0.25], [0.0, 0.25, 4.0]];
        RigidBody::new(Inertia::from_tensor(2.0, [1.0, 2.0, 3.0], tensor).unwrap())
    }

    #[test]
    fn the_state_reads_in_its_frames() {
        let mut body = lopsided();
        assert_eq!(
            (body.pose(), body.momentum(), body.energy()),
            (Motor::IDENTITY, Line::ZERO, 0.0)
        );
        body.set_velocity([0.0, 1.0, 0.0], [0.0, 0.0, 2.0]);
        let tolerance = 128.0 * EPSILON;
        assert_close(
            body.momentum().to_array(),
            [0.0, 0.0, 4.0, 8.5, -2.0, 0.25],
            tolerance,
        );
        assert_close([body.energy()], [5.0], tolerance);

        // A quarter turn about z, of weight 3, which brings the body's x axis onto the spin.
        let pose = Motor::translation([1.0, 0.0, 0.0])
            * Motor::rotation(Line::E12, std::f64::consts::FRAC_PI_2 as F);
        body.set_pose(pose * 3.0);
        assert_close(
            body.pose().to_array(),
            pose.to_array().map(f64::from),
            tolerance,
        );
        assert_close(body.center(), [-1.0, 1.0, 3.0], tolerance);
        assert_close(body.angular_velocity(), [0.0, 1.0, 0.0], tolerance);
        assert_close(
            body.momentum().to_array(),
            [0.0, 0.0, 4.0, 3.5, 7.0, 0.0],
            tolerance,
        );
        assert_close(
            body.world_velocity().linear_velocity(),
            [-3.0, 0.0, 1.0],
            tolerance,
        );
        assert_close(
            body.body_velocity().angular_velocity(),
            [1.0, 0.0, 0.0],
            tolerance,
        );
        assert_close(
            body.body_velocity().linear_velocity(),
            [0.0, 3.0, 0.0],
            tolerance,
        );
    }

    #[test]
    fn a_thrown_body_follows_a_parabola() {
        for (step, steps, tolerance) in [
            (
                RigidBody::step as fn(&mut RigidBody<F>, F),
                1,
                64.0 * EPSILON,
            ),
            (RigidBody::step, 1024, 64.0 * EPSILON),
            (RigidBody::step_rk4, 1024, 1e-9 + 1024.0 * EPSILON),
        ] {
            let mut body = lopsided();
            body.set_gravity([0.0, 0.0, -10.0]);
            body.set_velocity([1.0, -2.0, 0.5], [3.0, 0.0, 12.0]);
            (0..steps).for_each(|_| step(&mut body, 2.0 / steps as F));
            assert_close(
                body.pose().transform(Position::new(1.0, 2.0, 3.0)).coords(),
                [7.0, 2.0, 7.0],
                tolerance,
            );
            assert_close(body.linear_velocity(), [3.0, 0.0, -8.0], tolerance);
        }
    }

    #[test]
    fn a_wheel_in_the_plane_is_thrown_and_driven() {
        use pga2d::{Direction, Inertia, Line, RigidBody};
        for step in [RigidBody::step, RigidBody::step_rk4] {
            let mut wheel =
                RigidBody::<F>::new(Inertia::from_tensor(2.0, [1.0, 0.0], 4.0).unwrap());
            wheel.set_gravity([0.0, -10.0]);
            wheel.apply_impulse(Line::force([1.0, -1.0], [4.0, 0.0]));
            assert_eq!(
                (
                    wheel.angular_velocity(),
                    wheel.linear_velocity(),
                    wheel.energy()
                ),
                (1.0, [2.0, 0.0], 6.0)
            );
            assert_eq!(wheel.momentum().moment_about([0.0, 0.0]), 4.0);
            for _ in 0..256 {
                wheel.apply_force(Line::couple(2.0));
                wheel.apply_force(Line::force(wheel.center(), [0.0, 4.0]));
                step(&mut wheel, 1.0 / 256.0);
            }
            let tolerance = 1e-9 + 128.0 * EPSILON;
            assert_close(wheel.center(), [3.0, -4.0], tolerance);
            assert_close(
                wheel.pose().transform(Direction::X).coords(),
                [1.25f64.cos(), 1.25f64.sin()],
                tolerance,
            );
            // The forces are gone after their step.
            step(&mut wheel, 0.01);
            assert_close([wheel.angular_velocity()], [1.5], tolerance);
        }
    }

    #[test]
    fn an_impulse_adds_to_the_momentum() {
        let mut body = lopsided();
        body.set_pose(Line::from_array([0.3, -0.2, 0.5, 1.0, 0.0, -1.0]).exp());
        body.apply_impulse(Line::force([1.0, 0.0, 0.0], [0.0, 2.0, 0.0]));
        body.apply_impulse(Line::couple([1.0, 0.0, 1.0]));
        assert_close(
            body.momentum().to_array(),
            [0.0, 2.0, 0.0, 1.0, 0.0, 3.0],
            128.0 * EPSILON,
        );
    }

    #[test]
    fn refused_input_leaves_the_body_unchanged() {
        let mut body = lopsided();
        body.try_set_velocity([1.0, 2.0, 3.0], [4.0, 5.0, 6.0])
            .unwrap();
        body.try_apply_force(Line::couple([1.0, 0.0, 0.0])).unwrap();
        let (before, nan) = (body, Line::couple([F::NAN; 3]));
        assert_refused(
            body.try_set_velocity([F::NAN; 3], [0.0; 3]),
            "angular velocity is not finite",
        );
        assert_refused(
            body.try_set_velocity([0.0; 3], [F::INFINITY; 3]),
            "linear velocity is not finite",
        );
        assert_refused(body.try_set_gravity([F::NAN; 3]), "gravity is not finite");
        assert_refused(body.try_set_pose(Motor::ZERO), "zero");
        assert_refused(body.try_set_pose(nan.exp()), "pose is not finite");
        assert_refused(body.try_apply_force(nan), "force is not finite");
        assert_refused(body.try_apply_impulse(nan), "impulse is not finite");
        assert_refused(body.try_step(F::NAN), "time step is not finite");
        assert_refused(body.try_step_rk4(F::INFINITY), "time step is not finite");
        assert_refused(body.try_step(F::MAX), "resulting state");
        assert_refused(body.try_step_with(0.1, |_, _| nan), "force is not finite");
        assert_refused(
            body.try_step_rk4_with(0.1, |_, _| nan),
            "force is not finite",
        );
        assert_eq!(body, before);

        let mut plain = body;
        plain.step(0.1);
        assert_eq!((body.try_step(0.1), body), (Ok(()), plain));
        plain.step(F::NAN);
        assert!(!plain.pose().is_finite());
    }
);

/// The order of convergence, from how the result changes as the step is halved twice.
fn order(step: impl Fn(&mut RigidBody<f64>, f64, f64)) -> f64 {
    let [coarse, medium, fine] = [40, 80, 160].map(|steps| {
        let mut body = RigidBody::new(
            Motor::translation([0.3, 0.1, 0.2])
                .transform(Inertia::from_box(2.0, [1.0, 2.0, 3.0]).unwrap()),
        );
        body.set_velocity([1.0, 1.5, -0.8], [0.5, 0.0, 0.2]);
        let dt = 2.0 / f64::from(steps);
        (0..steps).for_each(|i| step(&mut body, dt, dt * f64::from(i)));
        nalgebra::SVector::from(body.pose().to_array())
    });
    ((coarse - medium).norm() / (medium - fine).norm()).log2()
}

/// A damped spring from a corner of the body to an anchor that moves.
fn spring(body: &RigidBody<f64>, time: f64) -> Line<f64> {
    let corner = body.pose().transform(Position::new(0.5, 1.0, 0.0));
    let pull = (Position::new(time.sin(), 0.0, 1.0) - corner) * 3.0;
    Line::force(corner, pull - body.world_velocity().velocity_of(corner))
}

#[test]
fn the_orders_of_convergence_are_as_documented() {
    let orders = [
        order(|body, dt, _| body.step(dt)),
        order(|body, dt, _| body.step_rk4(dt)),
        order(|body, dt, start| body.step_with(dt, |body, time| spring(body, start + time))),
        order(|body, dt, start| body.step_rk4_with(dt, |body, time| spring(body, start + time))),
    ];
    println!("step, step_rk4, step_with, step_rk4_with: {orders:.2?}");
    assert_close(orders, [4.0, 4.0, 2.0, 4.0], 0.1);
}

#[test]
fn a_damped_spring_matches_its_closed_form() {
    let force = |body: &RigidBody<f64>, _| {
        let pull =
            Direction::from(body.center()) * -5.0 - Direction::from(body.linear_velocity()) * 2.0;
        Line::force(body.center(), pull)
    };
    let mut split = RigidBody::new(Inertia::from_sphere(1.0, 1.0).unwrap());
    split.set_velocity([0.0, 1.0, 0.0], [2.0, 0.0, 0.0]);
    let mut runge_kutta = split;
    for _ in 0..500 {
        split.step_with(0.002, force);
        runge_kutta.step_rk4_with(0.002, force);
    }
    let expected = [(-1f64).exp() * 2f64.sin(), 0.0, 0.0];
    assert_close(split.center(), expected, 1e-5);
    assert_close(runge_kutta.center(), expected, 1e-10);
}

#[test]
fn a_body_on_a_spring_keeps_its_energy() {
    let hook = |body: &RigidBody<f64>| body.pose().transform(Position::new(0.5, 1.0, 0.0));
    let energy = |body: &RigidBody<f64>| {
        body.energy() + 1.5 * vector(hook(body).coords()).norm_squared() + 2.0 * body.center()[2]
    };
    let mut body = RigidBody::new(Inertia::from_box(2.0, [1.0, 2.0, 3.0]).unwrap());
    body.set_gravity([0.0, 0.0, -1.0]);
    body.set_velocity([1.0, 1.5, -0.8], [0.5, 0.0, 0.2]);
    let start = energy(&body);
    for _ in 0..10_000 {
        body.step_with(0.02, |body, _| {
            Line::force(hook(body), (Position::ORIGIN - hook(body)) * 3.0)
        });
        assert_close([energy(&body) / start], [1.0], 1e-3);
    }
}

#[derive_algebra(p = 2, q = 0, r = 1)]
mod own {}

#[test]
fn a_users_module_has_bodies_and_literals_infer() {
    let mut body = own::RigidBody::new(own::Inertia::from_disk(2.0, 1.0).unwrap());
    body.set_velocity(2.0, [1.0, 0.0]);
    body.step(0.5);
    assert_eq!((body.center(), body.energy()), ([0.5, 0.0], 3.0));
}
