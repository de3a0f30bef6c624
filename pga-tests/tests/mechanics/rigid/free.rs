//! Bodies under no force.

use nalgebra::{Rotation3, Vector3};
use pga_runtime::pga3d::{Direction, DualNumber, Inertia, RigidBody};
use pga_tests::{assert_close, in_both_precisions};

use crate::vector;

const TENSOR: [[f64; 3]; 3] = [[2.0, 1.0, 0.0], [1.0, 2.0, 0.0], [0.0, 0.0, 3.0]];
/// After 10 s from the spin (1, 0, 1), by SciPy's DOP853.
const SPIN: [f64; 3] = [0.9736005392, -0.0235505779, 1.0254498331];
const X_AXIS: [f64; 3] = [0.4777181862, -0.5707783554, -0.6678303703];

in_both_precisions!(
    fn diagonal([x, y, z]: [F; 3]) -> Inertia<F> {
        Inertia::from_tensor(1.0, [0.0; 3], [[x, 0.0, 0.0], [0.0, y, 0.0], [0.0, 0.0, z]]).unwrap()
    }

    #[test]
    fn the_whole_tensor_is_used() {
        for step in [RigidBody::step, RigidBody::step_rk4] {
            let tensor = TENSOR.map(|row| row.map(|x| x as F));
            let mut body = RigidBody::new(Inertia::from_tensor(1.0, [0.0; 3], tensor).unwrap());
            body.set_velocity([1.0, 0.0, 1.0], [0.0; 3]);
            (0..2000).for_each(|_| step(&mut body, 0.005));
            let tolerance = 1e-9 + 200.0 * EPSILON;
            assert_close(body.angular_velocity(), SPIN, tolerance);
            assert_close(
                body.pose().transform(Direction::X).coords(),
                X_AXIS,
                tolerance,
            );
            assert_close([body.energy()], [2.5], tolerance);
        }
    }

    #[test]
    fn a_symmetric_top_is_exact_at_any_step() {
        // Flat, long, as thin as a wire, a rod with no moment about its length, and a ball.
        for axial in [2.0, 0.5, 1e-6, 0.0, 1.0] {
            for steps in [1, 10, 40, 300] {
                let mut body = RigidBody::new(diagonal([1.0, 1.0, axial]));
                body.set_velocity([0.5, -1.0, 2.0], [0.0; 3]);
                (0..steps).for_each(|_| body.step(3.0 / steps as F));

                let axial = f64::from(axial);
                let precession = Rotation3::new(Vector3::new(0.5, -1.0, 2.0 * axial) * 3.0);
                let turn = precession * Rotation3::new(Vector3::z() * 2.0 * (1.0 - axial) * 3.0);
                assert_close(
                    body.angular_velocity(),
                    (precession * Vector3::new(0.5, -1.0, 2.0)).into(),
                    256.0 * EPSILON,
                );
                assert_close(
                    body.pose().transform(Direction::X).coords(),
                    (turn * Vector3::x()).into(),
                    256.0 * EPSILON,
                );
            }
        }
    }

    #[test]
    fn points_and_slanted_rods_move_too() {
        let ends: [[F; 3]; 2] = [[0.1, 0.2, 0.3], [0.7, -0.4, 1.1]];
        let along = vector(ends[1]) - vector(ends[0]);
        for step in [RigidBody::step, RigidBody::step_rk4] {
            let mut rod = RigidBody::new(Inertia::from_point_masses(&ends, &[1.0, 2.0]).unwrap());
            let mut point = RigidBody::new(Inertia::from_point_masses(&ends[..1], &[1.0]).unwrap());
            for body in [&mut rod, &mut point] {
                body.set_velocity([0.0, 0.0, 1.0], [1.0, 0.0, 0.0]);
                (0..100).for_each(|_| step(body, 0.01));
            }
            let across = Vector3::z() - along * along.z / along.norm_squared();
            let now = rod
                .pose()
                .transform(Direction::from(ends[1]) - Direction::from(ends[0]));
            assert_close(
                now.coords(),
                (Rotation3::new(across) * along).into(),
                1e-9 + 64.0 * EPSILON,
            );
            assert_close(
                point.center(),
                (vector(ends[0]) + Vector3::x()).into(),
                1e-9 + 64.0 * EPSILON,
            );
        }
    }

    #[test]
    fn units_do_not_matter() {
        let spin_after = |length: F, mass: F| {
            let mut body = RigidBody::new(
                Inertia::from_box(mass, [length, 2.0 * length, 3.0 * length]).unwrap(),
            );
            body.set_velocity([1.0, 1.0, 1.0], [length; 3]);
            (0..100).for_each(|_| body.step(0.01));
            body.angular_velocity()
        };
        for (length, mass) in [(1e-6, 1e-15), (1e6, 1e21)] {
            assert_close(
                spin_after(length, mass),
                spin_after(1.0, 1.0).map(f64::from),
                64.0 * EPSILON,
            );
        }
    }

    #[test]
    fn stepping_back_undoes_a_step() {
        let mut body = RigidBody::new(diagonal([2.0, 3.0, 4.0]));
        body.set_velocity([1.0, 2.0, -1.0], [1.0, 0.0, 0.0]);
        body.step(0.5);
        body.step(-0.5);
        assert_close(body.angular_velocity(), [1.0, 2.0, -1.0], 32.0 * EPSILON);
        assert_close(body.pose().log().to_array(), [0.0; 6], 32.0 * EPSILON);
    }
);

/// The worst relative errors of momentum and of energy, in the first tenth of a run and in all of it.
fn wander<T: pga_runtime::Float>(steps: u32, velocity: [f64; 3]) -> [[f64; 2]; 2] {
    let cast = |values: [f64; 3]| values.map(T::from_f64);
    let tensor = [[3.0, 0.4, -0.3], [0.4, 2.0, 0.2], [-0.3, 0.2, 4.0]].map(cast);
    let mut body =
        RigidBody::new(Inertia::from_tensor(T::ONE, cast([0.3, -0.2, 0.5]), tensor).unwrap());
    body.set_velocity(cast([1.2, 1.3, -0.9]), cast(velocity));
    let read = |body: &RigidBody<T>| {
        (
            body.momentum().to_array().map(T::to_f64).into(),
            body.energy().to_f64(),
        )
    };
    let (momentum, energy): (nalgebra::Vector6<f64>, f64) = read(&body);
    let (mut early, mut worst) = ([0.0; 2], [0.0f64; 2]);
    for hundreds in 1..=steps / 100 {
        (0..100).for_each(|_| body.step(T::from_f64(0.01)));
        let now = read(&body);
        worst = [
            worst[0].max((now.0 - momentum).norm() / momentum.norm()),
            worst[1].max((now.1 / energy - 1.0).abs()),
        ];
        if hundreds == steps / 1000 {
            early = worst;
        }
    }
    assert!(body.is_finite() && body.pose().is_normalized());
    [early, worst]
}

#[test]
fn a_million_steps_keep_momentum_and_energy() {
    let [[_, early_energy], [momentum, energy]] = wander::<f64>(1_000_000, [0.3, 0.1, -0.2]);
    assert!(
        momentum < 1e-11 && energy < 1e-10,
        "{momentum:e} {energy:e}"
    );
    assert!(
        energy < 1.01 * early_energy,
        "drift from {early_energy:e} to {energy:e}"
    );
}

#[test]
fn single_precision_wanders_only_by_rounding() {
    let [_, worst] = wander::<f32>(50_000, [0.0; 3]);
    assert_close(worst, [0.0; 2], 1e-5);
}

#[test]
fn dual_numbers_differentiate_a_run() {
    fn run<T: pga_runtime::Float>(edge: T, spin: T) -> [T; 3] {
        let [one, two, three] = [1.0, 2.0, 3.0].map(T::from_f64);
        let mut body = RigidBody::new(Inertia::from_box(one, [edge, two, three]).unwrap());
        body.set_velocity([spin, spin * two, -spin], [T::ZERO; 3]);
        (0..50).for_each(|_| body.step(T::from_f64(0.02)));
        body.pose().transform(Direction::Y).coords()
    }
    // At rest, and with two equal moments, are where shortcuts would lose a derivative.
    for (edge, spin) in [(1.0, 1.0), (1.0, 0.0), (2.0, 1.0)] {
        let difference =
            vector(run(edge + 1e-5, spin + 1e-5)) - vector(run(edge - 1e-5, spin - 1e-5));
        let exact =
            run(DualNumber::variable(edge), DualNumber::variable(spin)).map(DualNumber::derivative);
        assert_close(exact, (difference / 2e-5).into(), 1e-7);
    }
}
