//! Each Jacobian against central differences.

use std::array::from_fn;

use nalgebra::SMatrix;
use pga_runtime::{Element, pga2d, pga3d};
use pga_tests::Random;

use crate::{Subject, assert_numbers, conformal, hyperbolic};

/// The rows of the derivative of `f` at zero.
fn differences<const R: usize, const C: usize>(f: impl Fn([f64; C]) -> [f64; R]) -> [[f64; C]; R] {
    const STEP: f64 = 1e-6;
    let nudged = |column, by: f64| f(from_fn(|i| if i == column { by } else { 0.0 }));
    let columns: [_; C] = from_fn(|column| [nudged(column, STEP), nudged(column, -STEP)]);
    from_fn(|row| columns.map(|[up, down]| (up[row] - down[row]) / (2.0 * STEP)))
}

fn matrix<const N: usize>(rows: [[f64; N]; N]) -> SMatrix<f64, N, N> {
    SMatrix::from_fn(|i, j| rows[i][j])
}

pub fn check<M: Subject<Bivector: Element<N, Scalar = f64>>, const N: usize>() {
    let mut random = Random(7);
    let [a, b] = [(); 2].map(|()| M::pose(&mut random, 0.5));
    let twist = M::twist(&mut random, 1.0);
    let times = |rows| matrix::<N>(rows) * SMatrix::<f64, N, 1>::from(twist.to_array());
    assert_numbers(
        times(a.adjoint()).as_slice(),
        &a.transform(twist).to_array(),
        1e-14,
    );

    let nudge = |pose: M, [d]: [f64; 1]| pose.step_body(twist, d);
    let (by_a, by_b) = a.compose_jacobians(b);
    let assert_follows = |jacobian, result: &dyn Fn([f64; 1]) -> M| {
        let expected = differences(|d| result([0.0]).body_velocity_to(result(d)).to_array());
        assert_numbers(times(jacobian).as_slice(), expected.as_flattened(), 1e-8);
    };
    assert_follows(by_a, &|d| nudge(a, d) * b);
    assert_follows(by_b, &|d| a * nudge(b, d));
    assert_follows(a.inversion_jacobian(), &|d| nudge(a, d).inverse());

    let scatter = |samples: [M::Bivector; 3]| -> [[f64; N]; N] {
        let samples = samples.map(Element::to_array);
        from_fn(|i| from_fn(|j| samples.iter().map(|x| x[i] * x[j]).sum()))
    };
    let samples = [(); 3].map(|()| M::twist(&mut random, 1.0));
    let moved = a.transform_covariance(scatter(samples));
    assert_numbers(
        moved.as_flattened(),
        scatter(samples.map(|x| a.transform(x))).as_flattened(),
        1e-14,
    );
    assert_eq!(matrix(moved), matrix(moved).transpose());
}

#[test]
fn a_moved_point_has_its_jacobians_in_every_geometry() {
    macro_rules! check {
        ($($algebra:ident $motion:ident $bivector:ident $point:ident,)*) => {$({
            use $algebra::{$bivector as Bivector, $motion, $point};
            let mut random = Random(8);
            let exp = |d| -> $motion<f64> { pga_runtime::generic::Exp::exp(Bivector::from_array(d)) };
            let (pose, point) = (exp(random.reals()), random.reals());
            let (by_pose, by_point) = pose.transform_jacobians($point::from_array(point));
            let expected = differences(|d| (pose * Bivector::from_array(d).exp()).transform($point::from_array(point)).to_array());
            assert_numbers(by_pose.as_flattened(), expected.as_flattened(), 1e-8);
            let nudged = |d: [f64; _]| $point::from_array(from_fn(|i| point[i] + d[i]));
            let expected = differences::<_, { $point::<f64>::BLADES.len() }>(|d| pose.transform(nudged(d)).to_array());
            assert_numbers(by_point.as_flattened(), expected.as_flattened(), 1e-8);
        })*};
    }
    check! {
        pga3d Motor Line Position,
        pga3d Rotor Line Position,
        pga2d Motor Point Position,
        pga2d Rotor Point Position,
        hyperbolic Motor Line Point,
        conformal Even Bivector Vector,
    }
}

#[test]
#[cfg(debug_assertions)]
#[should_panic = "normalized()"]
fn an_adjoint_needs_a_unit_motor() {
    let _ = (hyperbolic::Motor::<f64>::IDENTITY * 2.0).adjoint();
}
