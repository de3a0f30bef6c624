//! Prints a digest of many results, which `downstream` compares between builds and `targets`
//! between targets.

use pga_runtime::pga3d::*;
use pga_runtime::{Real, pga2d};

#[cfg(target_arch = "wasm32")]
#[link(wasm_import_module = "host")]
unsafe extern "C" {
    safe fn put(byte: u8);
}

/// Hashes the printed numbers, whose digits name their bits, by FNV-1a, which no compiler changes.
fn show(name: &str, values: impl std::fmt::Debug) {
    let text = format!("{values:?}");
    assert!(!text.contains("NaN"), "{name} has lost its numbers");
    let hash = text.bytes().fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    });
    let line = format!("{name} {hash:016x}\n");
    #[cfg(target_arch = "wasm32")]
    line.bytes().for_each(|byte| put(byte));
    #[cfg(not(target_arch = "wasm32"))]
    print!("{line}");
}

fn main() {
    show_all::<f32>();
    show_all::<f64>();
}

fn show_all<T: Real<Mask = bool> + std::fmt::Debug>() {
    let real = T::from_f64;
    let number = |index: usize| real((index * 7919 % 1009) as f64 / 170.0 - 3.0);
    let twist = |i: usize| Line::from_array(std::array::from_fn(|j| number(6 * i + j)));
    let motors = Vec::from_iter((0..1000).map(|i| twist(i).exp()));
    let points = Vec::from_iter((0..1000).map(|i| Position::ORIGIN + twist(i).moment()));
    let pairs = || motors.iter().zip(&motors[1..]);
    show("exp", &motors);
    show("log", Vec::from_iter(motors.iter().map(|m| m.log())));
    show("sqrt", Vec::from_iter(motors.iter().map(|m| m.sqrt())));
    show("product", Vec::from_iter(pairs().map(|(&a, &b)| (a * b).normalized())));
    show("interpolate", Vec::from_iter(pairs().map(|(a, &b)| a.interpolate(b, real(0.3)))));
    show("angle", Vec::from_iter((0..1000).map(|i| twist(i).axis().angle(twist(i + 1).axis()))));
    show("distance", Vec::from_iter((0..1000).map(|i| points[i].distance(twist(i).axis()))));
    let flat = |i: usize| pga2d::Motor::rotation([number(i), number(i + 1)], number(i + 2));
    show("2D", Vec::from_iter((0..1000).map(|i| (flat(i) * flat(i + 5)).log())));

    let mut moved = points.clone();
    motors[1].transform_slice(&mut moved);
    show("slice", &moved);
    show("fit", Motor::fit(&points, &moved));
    Motor::transform_pairwise(&motors, &points, &mut moved);
    show("pairwise", &moved);
    let joints = Vec::from_iter((0..1000).map(|i| [i, 999 - i]));
    Motor::skin(&motors, &joints, &[[0.3, 0.7].map(real); 1000], &points, &mut moved);
    show("skin", &moved);

    let mut body = RigidBody::new(Inertia::from_box(T::ONE, [1.0, 2.0, 3.0].map(real)).unwrap());
    body.set_velocity([0.1, 5.0, 0.2].map(real), [1.0, 0.0, 0.0].map(real));
    (0..1000).for_each(|_| body.step(real(0.01)));
    show("step", body.pose());
}
