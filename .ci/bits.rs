//! Prints a digest of many results, which `downstream` compares between builds.

use std::hash::{DefaultHasher, Hash, Hasher};

use pga_runtime::pga3d::*;

fn show(name: &str, values: impl std::fmt::Debug) {
    let mut hasher = DefaultHasher::new();
    format!("{values:?}").hash(&mut hasher);
    println!("{name} {:x}", hasher.finish());
}

fn main() {
    let number = |index: usize| (index * 7919 % 1009) as f32 / 170.0 - 3.0;
    let twist = |i: usize| Line::from_array(std::array::from_fn(|j| number(6 * i + j)));
    let motors: Vec<Motor> = (0..1000).map(|i| twist(i).exp()).collect();
    let points: Vec<Position> = (0..1000).map(|i| Position::ORIGIN + twist(i).moment()).collect();
    let pairs = || motors.iter().zip(&motors[1..]);
    show("exp", &motors);
    show("log", Vec::from_iter(motors.iter().map(|m| m.log())));
    show("product", Vec::from_iter(pairs().map(|(&a, &b)| (a * b).normalized())));
    show("interpolate", Vec::from_iter(pairs().map(|(a, &b)| a.interpolate(b, 0.3))));
    show("angle", Vec::from_iter((0..1000).map(|i| twist(i).axis().angle(twist(i + 1).axis()))));

    let mut moved = points.clone();
    motors[1].transform_slice(&mut moved);
    show("slice", &moved);
    show("fit", Motor::fit(&points, &moved));
    Motor::transform_pairwise(&motors, &points, &mut moved);
    show("pairwise", &moved);
    let joints = Vec::from_iter((0..1000).map(|i| [i, 999 - i]));
    Motor::skin(&motors, &joints, &[[0.3, 0.7]; 1000], &points, &mut moved);
    show("skin", &moved);

    let mut body = RigidBody::new(Inertia::from_box(1.0_f32, [1.0, 2.0, 3.0]).unwrap());
    body.set_velocity([0.1, 5.0, 0.2], [1.0, 0.0, 0.0]);
    (0..1000).for_each(|_| body.step(0.01));
    show("step", body.pose());
}
