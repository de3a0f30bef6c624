//! Velocities and forces of (n,0,1), against vector formulas on plain arrays.

use std::array::from_fn;

/// The axes of each coordinate plane, read from the names of a bivector's blades without `e0`.
pub fn planes<const K: usize>(blades: &[&str]) -> [(usize, usize); K] {
    let axis = |name: &str, place: usize| usize::from(name.as_bytes()[place] - b'1');
    let turning = blades.iter().filter(|name| !name.contains('0'));
    let planes: Vec<_> = turning.map(|name| (axis(name, 1), axis(name, 2))).collect();
    planes.try_into().unwrap()
}

/// `v + Ω r`, where each entry of `angular` turns its plane's first axis toward the second.
pub fn velocity<const N: usize, const K: usize>(
    planes: [(usize, usize); K],
    angular: [f64; K],
    mut linear: [f64; N],
    r: [f64; N],
) -> [f64; N] {
    for ((i, j), rate) in planes.into_iter().zip(angular) {
        linear[i] -= rate * r[j];
        linear[j] += rate * r[i];
    }
    linear
}

/// `r ∧ f`
pub fn wedge<const N: usize, const K: usize>(
    planes: [(usize, usize); K],
    r: [f64; N],
    f: [f64; N],
) -> [f64; K] {
    planes.map(|(i, j)| r[i] * f[j] - r[j] * f[i])
}

pub fn dot<const N: usize>(a: [f64; N], b: [f64; N]) -> f64 {
    (0..N).map(|i| a[i] * b[i]).sum()
}

/// `a + b * factor`
pub fn plus<const N: usize>(a: [f64; N], b: [f64; N], factor: f64) -> [f64; N] {
    from_fn(|i| a[i] + b[i] * factor)
}

/// The derivative at 0, by central differences. It is good to about 1e-9.
pub fn derivative<const N: usize>(path: impl Fn(f64) -> [f64; N]) -> [f64; N] {
    let step = 1e-5;
    plus(path(step), path(-step), -1.0).map(|change| change / (2.0 * step))
}

/// Writes the tests of each `algebra(dimensions, coordinate planes, bivector)`, from 3D.
#[macro_export]
macro_rules! mechanics {
    ($($name:ident: $algebra:ident($n:tt, $planes:tt, $bivector:ident))*) => {$(
        mod $name {
            use pga_tests::{Random, assert_close};
            use $crate::sweep::mechanics::{derivative, dot, planes, plus, velocity, wedge};
            use super::$algebra::algebra::{self, Line, Motor, Particle, Point, Position};

            type State = algebra::$bivector<f64>;
            const ROUNDING: f64 = 1e-14;

            fn draws() -> impl Iterator<Item = ([[f64; $planes]; 2], [[f64; $n]; 4])> {
                let mut random = Random($n);
                (0..8).map(move |_| ([(); 2].map(|()| random.reals()), [(); 4].map(|()| random.reals())))
            }

            #[test]
            fn a_velocity_state_moves_points_as_the_vector_formula_does() {
                let planes = planes(&State::BLADES);
                for ([angular, _], [linear, at, pivot, _]) in draws() {
                    let state = State::from_velocity(angular, linear);
                    assert_eq!((state.angular_velocity(), state.linear_velocity()), (angular, linear));
                    let expected = velocity(planes, angular, linear, at);
                    assert_close(state.velocity_of(Position::from(at)).coords(), expected, ROUNDING);
                    assert_close(state.velocity_of(Point::from(at) * -2.0).coords(), expected.map(|x| -2.0 * x), ROUNDING);
                    assert_close(derivative(|t| (state * t).exp().transform(Position::from(at)).coords()), expected, 1e-8);

                    let shifted = State::from_velocity_at(angular, linear, Point::from(pivot) * -2.0);
                    let expected = velocity(planes, angular, linear, plus(at, pivot, -1.0));
                    assert_close(shifted.velocity_of(Position::from(at)).coords(), expected, ROUNDING);
                }
            }

            #[test]
            fn moments_and_power_match_the_vector_formulas() {
                let planes = planes(&State::BLADES);
                for ([angular, torque], [linear, at, pivot, push]) in draws() {
                    let (force, couple) = (Line::force(Point::from(at) * -2.0, push), Line::couple(torque));
                    assert_eq!((force + couple).direction().coords(), push);
                    let moment = plus(wedge(planes, plus(at, pivot, -1.0), push), torque, 1.0);
                    assert_close((force + couple).moment_about(Point::from(pivot) * -4.0), moment, ROUNDING);

                    let state = State::from_velocity(angular, linear);
                    let power = [dot(push, velocity(planes, angular, linear, at)), dot(torque, angular)];
                    assert_close([force.power(state), couple.power(state)], power, ROUNDING);
                }
            }

            #[test]
            fn a_particle_has_the_classical_momentum_and_energy() {
                for (_, [speed, at, pivot, _]) in draws() {
                    let particle = Particle::try_new(3.0, at, speed).unwrap();
                    let momentum = speed.map(|x| 3.0 * x);
                    assert_eq!(particle.spear().direction().coords(), speed);
                    assert_eq!(particle.momentum().direction().coords(), momentum);
                    let moment = wedge(planes(&State::BLADES), plus(at, pivot, -1.0), momentum);
                    assert_close(particle.momentum().moment_about(pivot), moment, ROUNDING);
                    assert_close([particle.energy()], [1.5 * dot(speed, speed)], ROUNDING);
                    assert_eq!(particle.velocity_state().velocity_of(Position::from(pivot)).coords(), speed);
                    assert!(Particle::try_new(0.0, at, speed).is_err());
                    assert!(Particle::try_new(1.0, at, [f64::NAN; $n]).is_err());
                }
            }

            #[test]
            fn a_pose_steps_in_either_frame() {
                let planes = planes(&State::BLADES);
                for ([angular, turn], [linear, offset, at, _]) in draws().take(2) {
                    let pose: Motor<f64> = State::from_velocity(turn, offset).exp();
                    let (state, point) = (State::from_velocity(angular, linear), Position::from(at));
                    let in_world = pose.transform(point);
                    assert_eq!(pose.body_to_world(point), in_world);
                    assert_close(pose.world_to_body(in_world).coords(), at, 1e-12);

                    let by_world = derivative(|t| pose.step_world(state, t).transform(point).coords());
                    assert_close(by_world, velocity(planes, angular, linear, in_world.coords()), 1e-8);
                    let by_body = derivative(|t| pose.step_body(state, t).transform(point).coords());
                    let in_body = algebra::Direction::from(velocity(planes, angular, linear, at));
                    assert_close(by_body, pose.transform(in_body).coords(), 1e-8);

                    let half = (state * 0.5).to_array();
                    assert_close(pose.body_velocity_to(pose.step_body(state, 0.5)).to_array(), half, 1e-12);
                    assert_close(pose.world_velocity_to(pose.step_world(state, 0.5)).to_array(), half, 1e-12);
                }
            }
        }
    )*};
}
