//! Slice calls, whose baseline is the plain loop of single calls.

use std::any::type_name;
use std::hint::black_box;

use pga_runtime::ops::Transform;
use pga_runtime::{Flat, Real, pga2d, pga3d};

use crate::meter::measure;
use crate::operands::{COUNT, each_pair, items, made};

const LENGTHS: [usize; 7] = [4, 8, 16, 32, 64, 96, COUNT];

/// A row for one motion on each type.
macro_rules! transform_into {
    ($name:literal, $motion:expr, $($item:ident)*) => {$(
        let (motion, input) = ($motion, items::<$item<T>>(1));
        row(
            concat!("transform_into, ", $name, " on ", stringify!($item)),
            |output| black_box(motion).transform_into(&input[..output.len()], output),
            |output| each(black_box(motion), &input[..output.len()], output),
        );
    )*};
}

/// The rows for many motors, each on its own operand.
macro_rules! pairwise {
    ($name:literal, $motors:expr, $($item:ident)*) => {
        let (motors, others) = ($motors, $motors);
        row(
            concat!("compose_pairwise, ", $name),
            |output| Motor::compose_pairwise(&motors[..output.len()], &others[..output.len()], output),
            |output| each_pair(&motors[..output.len()], &others[..output.len()], output, |a, b| a * b),
        );
        $(
            let input = items::<$item<T>>(1);
            row(
                concat!("transform_pairwise, ", $name, " on ", stringify!($item)),
                |output| Motor::transform_pairwise(&motors[..output.len()], &input[..output.len()], output),
                |output| each_pair(&motors[..output.len()], &input[..output.len()], output, Motor::transform),
            );
        )*
    };
}

/// The rows that move positions in other ways, in `$n` dimensions.
macro_rules! positions {
    ($name:literal, $motors:expr, $n:literal) => {
        let (bones, input) = ($motors, items::<Position<T>>(1));
        let motor = bones[0];
        row::<Position<T>>(
            concat!("transform_slice, ", $name, " on Position"),
            |items| black_box(motor).transform_slice(items),
            |items| each_in_place(black_box(motor), items),
        );
        arrays::<T, _, $n>($name, motor, Motor::transform_arrays);

        let joints = made(2, |picks: [f64; 4]| {
            picks.map(|pick| (pick.abs() * 31.0) as u16)
        });
        let weights = made(3, |weights: [T; 4]| weights.map(T::abs));
        let influences = Vec::from_iter(joints.iter().copied().zip(weights.iter().copied()));
        let skin = |(joints, weights): ([u16; 4], [T; 4]), vertex| {
            Motor::blend(&joints.map(|joint| bones[usize::from(joint)]), &weights).transform(vertex)
        };
        row(
            concat!("skin, ", $name, " on Position"),
            |output| {
                let len = output.len();
                Motor::skin(
                    &bones,
                    &joints[..len],
                    &weights[..len],
                    &input[..len],
                    output,
                );
            },
            |output| each_pair(&influences, &input, output, skin),
        );
    };
}

pub fn rows() {
    in_space::<f32>();
    in_plane::<f32>();
    in_lanes::<wide::f32x8>();
    in_space::<f64>();
    in_plane::<f64>();
    in_lanes::<wide::f64x4>();
}

fn in_space<T: Real>() {
    use pga3d::*;
    let motors = || made(4, Line::<T>::exp);
    let (motor, mirror) = (motors()[0], items::<Plane<T>>(5)[0]);
    transform_into!("Motor", motor, Position Direction Point Plane Line Motor);
    transform_into!("Rotor", motor.rotor_part(), Position Point Line);
    transform_into!("Translator", items::<Translator<T>>(6)[0], Position Line);
    transform_into!("Plane", mirror, Position Plane Line);
    transform_into!("Flector", motor * mirror, Position);
    positions!("Motor", motors(), 3);
    pairwise!("Motor", motors(), Position Direction Point Plane Line);
}

fn in_plane<T: Real>() {
    use pga2d::*;
    let motors = || made(4, Point::<T>::exp);
    let motor = motors()[0];
    transform_into!("2D Motor", motor, Position Point Line);
    transform_into!("2D Rotor", motor.rotor_part(), Position);
    transform_into!("2D Line", items::<Line<T>>(5)[0], Position);
    positions!("2D Motor", motors(), 2);
    pairwise!("2D Motor", motors(), Position Point Line);
}

fn in_lanes<T: Real>() {
    use pga3d::*;
    pairwise!("Motor", made(4, Line::<T>::exp), Position);
}

/// Each side writes to the slice that it is given.
fn row<X: Flat<Scalar: Real>>(name: &str, call: impl Fn(&mut [X]), plain: impl Fn(&mut [X])) {
    let mut output = items::<X>(7);
    let sides = [&call as &dyn Fn(&mut [X]), &plain];
    at_each_length::<X::Scalar>(name, &mut |side, len| sides[side](&mut output[..len]));
}

fn arrays<T: Real, M: Copy + Transform<[T; N]>, const N: usize>(
    name: &str,
    motion: M,
    call: fn(M, [&mut [T]; N]),
) {
    let mut axes = [(); N].map(|()| made(8, |[x]: [T; 1]| x));
    let sides = [call, each_in_arrays];
    at_each_length::<T>(&format!("transform_arrays, {name}"), &mut |side, len| {
        black_box(sides[side])(motion, axes.each_mut().map(|axis| &mut axis[..len]));
    });
}

fn at_each_length<T>(name: &str, work: &mut dyn FnMut(usize, usize)) {
    let scalar = type_name::<T>().rsplit(':').next().unwrap_or_default();
    for len in LENGTHS {
        measure(&format!("{scalar} {name}"), len, 2, &mut |side| {
            work(side, len)
        });
    }
}

#[inline(never)]
fn each<M: Copy + Transform<X>, X: Copy>(motion: M, input: &[X], output: &mut [X]) {
    for (&item, output) in input.iter().zip(output) {
        *output = motion.transform(item);
    }
}

#[inline(never)]
fn each_in_place<M: Copy + Transform<X>, X: Copy>(motion: M, items: &mut [X]) {
    for item in items {
        *item = motion.transform(*item);
    }
}

fn each_in_arrays<T: Copy, M: Copy + Transform<[T; N]>, const N: usize>(
    motion: M,
    axes: [&mut [T]; N],
) {
    let len = axes[0].len();
    let mut axes = axes.map(|axis| &mut axis[..len]);
    for index in 0..len {
        let moved = motion.transform(axes.each_ref().map(|axis| axis[index]));
        for (axis, value) in axes.iter_mut().zip(moved) {
            axis[index] = value;
        }
    }
}
