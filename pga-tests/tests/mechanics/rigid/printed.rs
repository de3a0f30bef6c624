//! Tensors as files print them.

use nalgebra::{Matrix3, Rotation3, Vector3};
use pga_runtime::pga3d::{Inertia, Line, RigidBody};
use pga_tests::{Random, assert_close, in_both_precisions};

use crate::{assert_refused, vector};

/// `value` as it is read back from so many significant `digits`.
pub fn printed(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap()
}

in_both_precisions!(
    fn from_tensor(tensor: Matrix3<f64>) -> Result<Inertia<F>, pga_runtime::Error> {
        Inertia::from_tensor(1.0, [0.0; 3], tensor.map(|x| x as F).into())
    }

    fn diagonal(moments: [f64; 3]) -> Matrix3<f64> {
        Matrix3::from_diagonal(&moments.into())
    }

    /// Plates, disks, strips and rods at many scales, upright or turned, and what a file keeps of each.
    fn shapes(count: u32) -> impl Iterator<Item = [Matrix3<f64>; 2]> {
        let mut random = Random(12);
        (0..count).map(move |case| {
            let width = [random.real().abs(), 1.0, 1e-4, 0.0][case as usize % 4];
            let tilt = [0.0, 0.1, 2.0][case as usize % 3];
            let turn = Rotation3::new(Vector3::from(random.reals()) * tilt).into_inner();
            let scale = 1e6_f64.powf(random.real());
            let exact = turn * diagonal([width, 1.0, 1.0 + width]) * turn.transpose() * scale;
            let digits = 4 + case as usize / 12 % 3;
            [
                exact,
                exact.map(|x| printed(x + random.real() * 1e-7 * scale, digits)),
            ]
        })
    }

    #[test]
    fn printed_plates_and_rods_become_possible() {
        let plate = diagonal([8.33333e-4, 3.33333e-3, 4.16667e-3]);
        let worst = diagonal([2e-4, 1.0, 1.001]);
        for [exact, text] in shapes(3000).chain([[plate; 2], [worst; 2]]) {
            let inertia = from_tensor(text).unwrap_or_else(|error| panic!("{error}: {text}"));
            let tensor = Matrix3::from(inertia.tensor()).map(f64::from);
            assert!((tensor - exact).amax() < 1.5e-3 * exact.amax(), "{text}");
            let moments = tensor.symmetric_eigenvalues();
            let excess = 2.0 * moments.max() - moments.sum();
            assert!(
                excess < (64.0 * EPSILON).max(3e-9) * moments.max(),
                "{text}"
            );
        }
    }

    #[test]
    fn printed_plates_and_rods_tumble_soundly() {
        for [exact, text] in shapes(72) {
            for step in [RigidBody::step, RigidBody::step_rk4] {
                let inertia = from_tensor(text).unwrap();
                let (mut body, spin) = (RigidBody::new(inertia), [1.0, -2.0, 1.5]);
                body.set_velocity(spin, [0.0; 3]);
                let (momentum, energy) = (body.momentum(), body.energy());
                let as_given = inertia.energy(Line::from_velocity(spin, [0.0; 3]));
                assert_close([(energy - as_given) / exact.amax() as F], [0.0], 1e-4);
                (0..100).for_each(|_| step(&mut body, 0.02));
                let drift = (body.momentum() - momentum).ideal_norm() / momentum.ideal_norm();
                assert_close([drift, body.energy() / energy], [0.0, 1.0], 1e-4);
                assert!(vector(body.angular_velocity()).norm() < 4.0);
            }
        }
    }

    #[test]
    fn more_than_printing_is_still_impossible() {
        let turn = Rotation3::new(Vector3::new(0.4, -0.9, 0.6)).into_inner();
        for turn in [Matrix3::identity(), turn] {
            let turned = |moments| from_tensor(turn * diagonal(moments) * turn.transpose());
            assert_refused(turned([1.0, 1.0, 2.1]), "exceeds the sum");
            assert_refused(turned([1.0, 1.0, 2.01]), "exceeds the sum");
            assert_refused(turned([-0.01, 1.0, 1.0]), "negative");
        }
    }
);
