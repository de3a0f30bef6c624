//! Single calls, whose baseline is the same program without the `simd` feature.

use std::any::type_name;
use std::hint::black_box;

use pga_runtime::pga3d::{Line, Motor, Plane, Point, Position};
use pga_runtime::{Flat, Real, pga2d};

use crate::meter::measure;
use crate::operands::{COUNT, each_pair, items, made};

pub fn rows<T: Real>() {
    let (a, b) = (&made(1, Line::<T>::exp), &made(2, Line::<T>::exp));
    let (lines, planes) = (&items::<Line<T>>(3), &items::<Plane<T>>(4));
    let points = &items::<Point<T>>(5);
    let t = T::from_f64(0.3);
    row("Motor * Motor", a, b, |a, b| a * b);
    row("Rotor * Rotor", a, b, |a, b| {
        a.rotor_part() * b.rotor_part()
    });
    row(
        "Motor on Position",
        a,
        &items::<Position<T>>(6),
        Motor::transform,
    );
    row("Motor on Point", a, points, Motor::transform);
    row("Motor on Plane", a, planes, Motor::transform);
    row("Motor on Line", a, lines, Motor::transform);
    row("Plane ^ Plane", planes, &items::<Plane<T>>(7), |a, b| a ^ b);
    row("Line & Point", lines, points, |a, b| a & b);
    row("normalized", a, a, |a, _| a.normalized());
    row("exp", lines, lines, |line, _| line.exp());
    row("log", a, a, |a, _| a.log());
    row("interpolate", a, b, |a, b| a.interpolate(b, t));
    let flat = |seed| made(seed, pga2d::Point::<T>::exp);
    row("2D Motor * Motor", &flat(1), &flat(2), |a, b| a * b);
}

/// One call at a time, as in ordinary code, and then in a loop that the compiler may vectorise.
fn row<A: Flat, B: Copy, C: Copy>(name: &str, a: &[A], b: &[B], f: impl Fn(A, B) -> C + Copy) {
    let name = format!("{} single {name}", type_name::<A::Scalar>());
    let mut output = vec![f(a[0], b[0]); COUNT];
    let apart = |a, b| {
        black_box(());
        f(a, b)
    };
    measure(&name, COUNT, 1, &mut |_| {
        each_pair(a, b, black_box(&mut output), apart);
    });
    measure(&format!("{name}, in a loop"), COUNT, 1, &mut |_| {
        each_pair(a, b, black_box(&mut output), f);
    });
}
