//! Bodies that turn or travel far in one step.

use nalgebra::{Rotation3, Vector3};
use pga_runtime::pga3d::{Direction, Inertia, Line, Motor, Position, RigidBody};
use pga_runtime::{Error, pga2d};
use pga_tests::{Random, assert_close, in_both_precisions};

use crate::vector;

/// A torque in the world, and the thin box's spin and y axis after 0.1 s, by SciPy's DOP853.
#[rustfmt::skip]
const THIN_BOX: [[[f64; 3]; 3]; 2] = [
    [[0.0; 3], [121.3845, 49.6305, 133.8512], [-0.01934, -0.817524, -0.57557]],
    [[0.2, -0.3, 0.1], [116.7473, 49.7121, 132.6287], [-0.222257, 0.521284, 0.823933]],
];

in_both_precisions!(
    type Body = RigidBody<F>;

    const STEPS: [fn(&mut Body, F); 4] = [
        Body::step,
        Body::step_rk4,
        |body, dt| body.step_with(dt, |_, _| Line::ZERO),
        |body, dt| body.step_rk4_with(dt, |_, _| Line::ZERO),
    ];
    type TryStep = fn(&mut Body, F) -> Result<(), Error>;
    const TRY_STEPS: [TryStep; 4] = [
        Body::try_step,
        Body::try_step_rk4,
        |body, dt| body.try_step_with(dt, |_, _| Line::ZERO),
        |body, dt| body.try_step_rk4_with(dt, |_, _| Line::ZERO),
    ];

    fn spinning(size: [F; 3], spin: [F; 3]) -> Body {
        let mut body = Body::new(Inertia::from_box(1.0, size).unwrap());
        body.set_velocity(spin, [0.0; 3]);
        body
    }

    fn thin_box() -> Body {
        spinning([1.0, 0.03, 0.005], [160.0, 96.0, 72.0])
    }

    #[track_caller]
    fn assert_keeps_energy(mut body: Body, step: fn(&mut Body, F), steps: u32, tolerance: f64) {
        let energy = body.energy();
        for _ in 0..steps {
            step(&mut body, 1.0 / 60.0);
            assert_close([body.energy() / energy], [1.0], tolerance);
        }
    }

    #[test]
    fn a_thin_box_keeps_its_energy() {
        assert_keeps_energy(thin_box(), Body::step, 3600, 1e-4);
        assert_keeps_energy(thin_box(), Body::step_rk4, 3600, 1e-2);
    }

    #[test]
    fn any_box_keeps_its_energy_at_any_spin() {
        let mut random = Random(11);
        for speed in [20.0, 40.0, 200.0, 1000.0] {
            for _ in 0..10 {
                let size = random.reals().map(|x| 30_f64.powf(x) as F);
                let body = spinning(size, random.reals().map(|x| (x * speed) as F));
                assert_keeps_energy(body, Body::step, (8000.0 / speed) as u32, 1e-3);
            }
        }
    }

    #[test]
    fn a_long_step_follows_the_true_motion() {
        for [torque, spin, y_axis] in THIN_BOX {
            for step in STEPS {
                let mut body = thin_box();
                body.apply_force(Line::couple(torque.map(|x| x as F)));
                step(&mut body, 0.1);
                assert_close(body.angular_velocity(), spin, 0.2);
                assert_close(body.pose().transform(Direction::Y).coords(), y_axis, 5e-3);
            }
        }
    }

    #[test]
    fn a_spinning_ball_keeps_its_speed() {
        for step in STEPS {
            let mut ball = Body::new(Inertia::from_sphere(1.0, 0.1).unwrap());
            ball.set_velocity([0.0, 0.0, 100.0], [10.0, 0.0, 0.0]);
            (0..60).for_each(|_| step(&mut ball, 1.0 / 60.0));
            assert_eq!(ball.linear_velocity(), [10.0, 0.0, 0.0]);
            assert_close(ball.center(), [10.0, 0.0, 0.0], 32.0 * EPSILON);
            let x_axis = Rotation3::new(Vector3::z() * 100.0) * Vector3::x();
            assert_close(
                ball.pose().transform(Direction::X).coords(),
                x_axis.into(),
                1e-4,
            );
        }
        for step in [pga2d::RigidBody::step, pga2d::RigidBody::step_rk4] {
            let mut disk = pga2d::RigidBody::<F>::new(pga2d::Inertia::from_disk(1.0, 0.1).unwrap());
            disk.set_velocity(100.0, [10.0, 0.0]);
            (0..60).for_each(|_| step(&mut disk, 1.0 / 60.0));
            assert_eq!(disk.linear_velocity(), [10.0, 0.0]);
            let x_axis = disk.pose().transform(pga2d::Direction::X).coords();
            assert_close(x_axis, [100_f64.cos(), 100_f64.sin()], 1e-4);
        }
    }

    #[test]
    fn a_force_that_turns_with_the_body_is_followed() {
        use pga2d::{Direction, Inertia, Line, RigidBody};
        // A thrust of 1 that turns at 100 rad/s, with one that grows with the time along y.
        let force = |disk: &RigidBody<F>, time: F| {
            let thrust = disk.pose().transform(Direction::X);
            Line::force(disk.center(), thrust + Direction::Y * time)
        };
        let mut split = RigidBody::new(Inertia::from_disk(1.0, 0.1).unwrap());
        split.set_velocity(100.0, [0.0; 2]);
        let mut runge_kutta = split;
        split.step_with(0.1, force);
        runge_kutta.step_rk4_with(0.1, force);
        let expected = [10_f64.sin() / 100.0, (1.0 - 10_f64.cos()) / 100.0 + 0.005];
        assert_close(split.linear_velocity(), expected, 1e-4);
        assert_close(runge_kutta.linear_velocity(), expected, 1e-6);
    }

    #[test]
    fn a_body_may_spin_up_within_one_step() {
        for step in STEPS {
            // The moment about z is 5/12, so it turns by 20 radians.
            let mut body = spinning([1.0, 2.0, 3.0], [0.0; 3]);
            body.apply_force(Line::couple([0.0, 0.0, 50.0 / 3.0]));
            step(&mut body, 1.0);
            assert_close(body.angular_velocity(), [0.0, 0.0, 40.0], 1e-3);
            let x_axis = body.pose().transform(Direction::X).coords();
            assert_close(x_axis, [20_f64.cos(), 20_f64.sin(), 0.0], 1e-3);
        }
    }

    #[test]
    fn a_bullet_gains_no_spin() {
        let bullet = Inertia::<F>::from_cylinder(0.008, 0.0045, 0.015).unwrap();
        let tilt = Line::from_velocity([0.3, -0.8, 0.5], [0.0; 3]).exp();
        for (offset, distance) in [(0.0, 0.0), (0.3, 0.0), (0.0, 1e3), (0.3, 1e5)] {
            for step in STEPS {
                let mut body = Body::new(Motor::translation([offset; 3]).transform(bullet));
                body.set_pose(Motor::translation([distance, -distance, 0.7 * distance]) * tilt);
                body.set_velocity([0.0; 3], [300.1, 200.3, 50.7]);
                body.set_gravity([0.0, 0.0, -9.81]);
                for _ in 0..250 {
                    let (center, velocity) = (body.center(), body.linear_velocity());
                    body.apply_force(Line::force(center, velocity) * -1e-3);
                    body.apply_impulse(Line::force(center, [1e-4, 2e-4, -3e-4]));
                    step(&mut body, 1e-3);
                }
                assert_eq!(body.angular_velocity(), [0.0; 3]);
            }
        }
    }

    #[test]
    fn drag_on_the_centre_slows_a_bullet_and_does_not_spin_it() {
        use pga2d::{Inertia, Line, RigidBody};
        let drag =
            |body: &RigidBody<F>, _| Line::force(body.center(), body.linear_velocity()) * -0.008;
        let mut split = RigidBody::new(Inertia::from_box(0.008, [0.009, 0.015]).unwrap());
        split.set_velocity(0.0, [300.1, 200.3]);
        let mut runge_kutta = split;
        for _ in 0..1000 {
            split.step_with(1e-3, drag);
            runge_kutta.step_rk4_with(1e-3, drag);
        }
        for body in [split, runge_kutta] {
            assert_eq!(body.angular_velocity(), 0.0);
            let expected = [300.1, 200.3].map(|speed| speed / std::f64::consts::E);
            assert_close(body.linear_velocity(), expected, 1e-4);
        }
    }

    #[test]
    fn past_the_limit_a_step_is_refused_or_not_finite() {
        let ball = spinning([1.0; 3], [1.0, 2.0, 3.0]);
        let wild = spinning([1.0, 2.0, 3.0], [1e30; 3]);
        for (step, try_step) in STEPS.into_iter().zip(TRY_STEPS) {
            for (start, dt) in [
                (thin_box(), 1e3),
                (thin_box(), -1e30),
                (ball, 1e18),
                (wild, 0.01),
            ] {
                let mut body = start;
                assert!(matches!(
                    try_step(&mut body, dt),
                    Err(Error::OutOfRange { .. })
                ));
                assert_eq!(body, start);
                step(&mut body, dt);
                assert!(!body.pose().is_finite() && body.energy().is_nan());
                assert!(matches!(
                    try_step(&mut body, 0.01),
                    Err(Error::NotFinite { .. })
                ));
            }
            for dt in [F::INFINITY, F::NAN] {
                let mut body = thin_box();
                step(&mut body, dt);
                assert!(!body.is_finite());
            }
            let mut body = ball;
            body.set_velocity([0.0; 3], [F::MAX; 3]);
            assert!(matches!(
                try_step(&mut body, 4.0),
                Err(Error::Overflow { .. })
            ));
        }
    }

    #[test]
    fn a_torque_that_spins_past_the_limit_is_refused() {
        for try_step in TRY_STEPS {
            for torque in [1e6, 1e12, 1e20, 1e30] {
                let mut body = spinning([1.0, 2.0, 3.0], [0.0; 3]);
                body.apply_force(Line::couple([torque, -torque, torque]));
                let outcome = try_step(&mut body, 1.0);
                assert!(
                    matches!(outcome, Err(Error::OutOfRange { .. })),
                    "{torque:e}: {outcome:?}"
                );
            }
        }
    }

    #[test]
    fn a_steady_turn_needs_no_pieces() {
        // About a principal axis, and as a symmetric top, whose axis circles its momentum.
        let mut wheel = spinning([1.0, 2.0, 3.0], [1e5, 0.0, 0.0]);
        let mut top = spinning([1.0, 1.0, 0.0], [6e4, 0.0, 4e4]);
        wheel.step(1.0);
        top.step(1.0);
        let tolerance = 4e5 * EPSILON;
        let y_axis = wheel
            .pose()
            .transform(Position::new(0.0, 1.0, 0.0))
            .coords();
        assert_close(y_axis, [0.0, 1e5_f64.cos(), 1e5_f64.sin()], tolerance);
        let z_axis = vector(top.pose().transform(Direction::Z).coords());
        let expected = Rotation3::new(Vector3::new(6e4, 0.0, 8e4)) * Vector3::z();
        assert_close(z_axis.into(), expected.into(), tolerance);
    }
);

#[test]
fn an_ordinary_step_is_one_piece() {
    let mut body = RigidBody::new(Inertia::from_box(1.0, [1.0, 2.0, 3.0]).unwrap());
    body.set_velocity([0.5, 0.5, 1.0], [0.0; 3]);
    let mut times = Vec::new();
    let mut note = |_: &RigidBody<f64>, time| {
        times.push(time);
        Line::ZERO
    };
    body.step_with(0.125, &mut note);
    body.step_rk4_with(0.125, &mut note);
    assert_eq!(times, [0.0625, 0.0625, 0.0, 0.0625, 0.0625, 0.125]);
}
