//! One bound on `Motion` serves motors, rotors and even versors, on any real scalar.

use pga_runtime::prelude::*;
use pga_runtime::{Element, Gradient, derive_algebra, pga2d, pga3d};
use pga_tests::{Random, assert_close};

use crate::{pga1d, pga4d};

#[derive_algebra(p = 3)]
mod vectors {}
#[derive_algebra(p = 3, q = 1, geometry = hyperbolic)]
mod hyperbolic {}

fn halfway<M: Motion>(a: M, b: M) -> M {
    a * ((a.inverse() * b).log() * M::Scalar::from_f64(0.5)).exp()
}

fn obeys_the_laws_of_a_group<M, const N: usize, const K: usize>()
where
    M: Motion<Scalar = f64, Bivector: Element<K, Scalar = f64>> + Element<N, Scalar = f64>,
{
    let mut random = Random(11);
    let mut bivector = || M::Bivector::from_array(random.reals()) * 0.2;
    let same = |a: M, b: M| assert_close(a.to_array(), b.to_array(), 1e-13);
    for _ in 0..8 {
        let (a, b, x) = (bivector().exp(), bivector().exp(), bivector());
        same(a * a.inverse(), M::IDENTITY);
        same(a.sqrt() * a.sqrt(), a);
        same(a.powf(3.0), a * a * a);
        same((-a).log().exp(), a);
        same(a / b * b, a);
        assert!(a.is_normalized());

        let middle = halfway(a, b);
        same(middle * a.reverse() * middle, b);
        same(a.interpolate(b, 0.5), middle);

        // The action on bivectors is conjugation.
        same(a.transform(x).exp(), a * x.exp() * a.reverse());
        same(a.world_to_body(a.body_to_world(x)).exp(), x.exp());
        same(a.step_body(a.body_velocity_to(b) / 4.0, 4.0), b);
        same(a.step_world(a.world_velocity_to(b) / 4.0, 4.0), b);

        let mut product = a;
        product *= b;
        same(product.normalized(), a * b);
        assert!(product.is_finite() && (product.norm() - 1.0).abs() < 1e-14);
    }
}

#[test]
fn every_kind_of_motion_is_a_group() {
    obeys_the_laws_of_a_group::<pga1d::Motor<f64>, _, _>();
    obeys_the_laws_of_a_group::<pga2d::Motor<f64>, _, _>();
    obeys_the_laws_of_a_group::<pga2d::Rotor<f64>, _, _>();
    obeys_the_laws_of_a_group::<pga3d::Motor<f64>, _, _>();
    obeys_the_laws_of_a_group::<pga3d::Rotor<f64>, _, _>();
    obeys_the_laws_of_a_group::<pga4d::Motor<f64>, _, _>();
    obeys_the_laws_of_a_group::<pga4d::Rotor<f64>, _, _>();
    obeys_the_laws_of_a_group::<vectors::Even<f64>, _, _>();
    obeys_the_laws_of_a_group::<hyperbolic::Motor<f64>, _, _>();
}

#[test]
fn halfway_between_rotors_is_slerp() {
    let quats = [[0.1, -0.5, 0.3, 0.8], [0.7, 0.2, -0.1, 0.4]];
    let [a, b] = quats.map(|quat| nalgebra::UnitQuaternion::<f64>::new_normalize(quat.into()));
    let [from, to] = quats.map(pga3d::Rotor::from_quat);
    assert_close(
        halfway(from, to).to_quat(),
        a.slerp(&b, 0.5).coords.into(),
        1e-15,
    );
}

/// No more than `Real` is asked of the scalar.
fn half_angle<T: Real>(angle: T) -> T {
    halfway(pga2d::Rotor::IDENTITY, pga2d::Rotor::from_angle(angle)).to_angle()
}

#[test]
fn it_carries_derivatives() {
    let dual = half_angle(pga2d::DualNumber::variable(0.8_f64));
    assert_close([dual.value(), dual.derivative()], [0.4, 0.5], 1e-15);
    let [angle] = Gradient::variables([0.8_f64]);
    assert_close(half_angle(angle).derivatives(), [0.5], 1e-15);
}

#[cfg(feature = "wide")]
#[test]
fn it_runs_on_lanes() {
    let halves = half_angle(wide::f64x4::from([0.0, 0.8, -2.0, 3.0]));
    assert_close(halves.to_array(), [0.0, 0.4, -1.0, 1.5], 1e-14);
}

#[cfg(debug_assertions)]
#[test]
#[should_panic(expected = "normalized()")]
fn a_change_of_frame_checks_for_a_unit_motion() {
    fn to_world<M: Motion>(pose: M, velocity: M::Bivector) -> M::Bivector {
        pose.body_to_world(velocity)
    }
    let _ = to_world(pga3d::Motor::IDENTITY * 2.0_f32, pga3d::Line::E12);
}
