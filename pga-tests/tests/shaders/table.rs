//! Calls that the list of methods leaves out: other pairs of types, other algebras and scalars,
//! formulas, and code with its own branches. The tests on a GPU run these too.

#[path = "../everyday_formulas/functions.rs"]
#[allow(dead_code, reason = "some are too like the others")]
mod everyday;

use pga_runtime::curve::{BSpline, Keyframes};
use pga_runtime::prelude::*;
use pga_runtime::{Element, Gradient, derive_algebra, pga2d, pga3d};

use crate::cases::Case;
use everyday::{fused, plain};

#[derive_algebra(p = 4, q = 1)]
pub mod conformal {}

#[derive_algebra(p = 3)]
pub mod vectors {
    /// What lies in the plane of x and y.
    #[blades(e1, e2)]
    pub struct Flat;

    /// The part of `v` along `flat`, times its square.
    #[formula]
    pub fn along(v: Vector, flat: Flat) -> Vector {
        flat * (v | flat)
    }
}

samples!(pga2d [Motor Rotor] [Line Point Position Direction]);
samples!(pga3d [Motor Rotor Flector] [Plane Line Point Position Direction DualNumber Multivector]);
samples!(fused [Motor] [Plane Line Position Direction]);
samples!(conformal [] [Vector Bivector Even]);
samples!(vectors [Even] [Vector Bivector Flat]);

/// A case for each method on each pair of types.
macro_rules! pairs {
    ($cases:ident: $($lefts:tt $rights:tt $($method:ident)*;)*) => {$($(
        pairs!(@lefts $cases $method $lefts $rights);
    )*)*};
    (@lefts $cases:ident $method:ident [$($left:ident)*] $rights:tt) => {$(
        pairs!(@rights $cases $method $left $rights);
    )*};
    (@rights $cases:ident $method:ident $left:ident [$($right:ident)*]) => {$(
        $cases.push(case!(|a: $left<T>, b: $right<T>| a.$method(b)));
    )*};
}

/// The operations of the plane.
pub fn plane() -> Vec<Case> {
    use pga2d::*;
    let mut cases = vec![
        case!(|b: Point<T>| b.exp()),
        case!(|m: Motor<T>| m.log()),
        case!(|a: Motor<T>, b: Motor<T>, t: T| a.interpolate(b, t)),
        case!(|a: Line<T>, b: Line<T>| a.closest_points(b)),
    ];
    pairs! { cases:
        [Motor Line] [Line Point Position Direction] transform;
        [Position Line] [Position Line] distance project_onto;
        [Direction Line] [Direction Line] angle;
    }
    cases
}

/// Those of space.
pub fn space() -> Vec<Case> {
    use pga3d::*;
    let mut cases = vec![
        case!(|a: Motor<T>, b: Motor<T>| (a * b, a / b)),
        case!(|b: Line<T>| b.exp()),
        case!(|b: Line<T>| (b * T::from_i32(4)).exp()),
        case!(|m: Motor<T>| m.log()),
        case!(|m: Motor<T>| m.sqrt()),
        case!(|m: Motor<T>, p: Position<T>, t: T| m.powf(t).transform(p)),
        case!(|a: Motor<T>, b: Motor<T>, t: T| a.interpolate(b, t)),
        case!(|a: Rotor<T>, b: Rotor<T>, t: T| a.interpolate(b, t)),
        case!(|bones: [Motor<T>; 4], weights: [T; 4]| Motor::blend(
            &bones,
            &weights.map(Real::abs)
        )),
        case!(|a: Motor<T>, b: Motor<T>, t: T| Motor::blend(&[a, b], &[t.abs(), T::ONE])),
        case!(|axis: Line<T>, angle: T| Motor::rotation(axis, angle)),
        case!(|m: Motor<T>| m.to_cols()),
        case!(|a: Plane<T>, b: Line<T>, p: Point<T>| (a.inverse(), b.inverse(), p.inverse())),
        case!(|x: Multivector<T>| (x + T::from_i32(9)).inverse()),
        case!(|y: T, x: T| y.atan2(x)),
        case!(|x: T, y: T| x.powf(y)),
    ];
    pairs! { cases:
        [Motor Flector Plane Line] [Plane Line Point Position Direction] transform;
        [Position Line Plane] [Position Line Plane] distance project_onto;
        [Direction Line Plane] [Direction Line Plane] angle;
        [Position Direction] [Line Plane] reject_from;
    }
    cases
}

/// Other algebras, a user's own type, and derivatives.
pub fn others() -> Vec<Case> {
    use conformal::{Bivector, Even, Vector};
    use pga3d::{DualNumber, Line, Motor, Position};
    let mut cases = vec![
        case!(|b: Bivector<T>| (b * T::from_f64(0.25)).exp()),
        case!(|b: Bivector<T>| (b * T::from_f64(0.2)).exp().log()),
        case!(|b: Bivector<T>, v: Vector<T>| (b * T::from_f64(0.2)).exp().sqrt().transform(v)),
        case!(|x: Even<T>| (x + T::from_i32(9)).normalized()),
        case!(|x: Even<T>| (x + T::from_i32(9)).inverse()),
        case!(|a: vectors::Even<T>, b: vectors::Even<T>, t: T| a.interpolate(b, t)),
        case!(|v: vectors::Vector<T>, u: vectors::Flat<T>| vectors::along(v, u)),
        case!(|b: Line<T>, p: Position<T>, t: T| {
            let motor = (b.map(DualNumber::constant) * DualNumber::variable(t)).exp();
            motor.transform(p.map(DualNumber::constant))
        }),
        case!(|a: Motor<T>, b: Motor<T>, t: T| {
            let [a, b] = [a, b].map(|m| m.map(DualNumber::constant));
            a.interpolate(b, DualNumber::variable(t))
                .map(DualNumber::derivative)
        }),
        case!(|p: [T; 3], l: Line<T>| {
            let outside = l.map(Gradient::constant);
            (Position::from(Gradient::variables(p)) & outside).norm_squared()
        }),
    ];
    macro_rules! formulas {
        ($($name:ident($($parameter:ident: $type:ty),*) ($($argument:expr),*);)*) => {$(
            cases.push(case!(|$($parameter: $type),*| fused::$name($($argument),*), or plain::$name($($argument),*)));
        )*};
    }
    formulas! {
        spring_force(a: fused::Position<T>, b: fused::Position<T>, v: fused::Direction<T>) (a, b, v);
        bounce(p: fused::Position<T>, v: fused::Direction<T>, floor: fused::Plane<T>) (p, v, floor);
        skinned(bones: [fused::Motor<T>; 4], weights: [T; 4], p: fused::Position<T>) (&bones, weights.map(Real::abs), p);
        clearance(m: fused::Motor<T>, sides: [T; 3]) (m, sides);
        drag(velocity: fused::Line<T>, points: [fused::Position<T>; 3]) (velocity, points);
        world_matrix(parent: fused::Motor<T>, child: fused::Motor<T>) (parent, child);
    }
    cases
}

/// Splines through poses that are parameters, and through many that are constants.
pub fn curves() -> Vec<Case> {
    use pga3d::{Line, Motor};
    fn screws<T: Real, const N: usize>() -> ([T; N], [Motor<T>; N]) {
        let times = std::array::from_fn(|i| T::from_f64(0.2 * i as f64 - 1.9).sinh());
        (times, times.map(|t| Motor::screw(Line::E12, t, t.sin())))
    }
    /// Rust refuses some of the inputs, which are then not compared.
    fn refused<T: Real, X: Element<N, Scalar = T>, const N: usize>() -> X {
        X::from_array([T::from_f64(f64::NAN); N])
    }
    vec![
        case!(|poses: [Motor<T>; 4], t: T| {
            BSpline::new(-T::ONE, T::from_i32(2), &poses).map_or(refused(), |curve| curve.at(t))
        }),
        case!(|poses: [pga2d::Motor<T>; 6], step: T, t: T| {
            let curve = BSpline::new(-T::ONE, step.abs() + T::ONE, &poses);
            curve.map_or(refused(), |curve| curve.body_acceleration(t))
        }),
        case!(|poses: [pga2d::Motor<T>; 3], gap: T, t: T| {
            let times = [-T::ONE, T::ZERO, gap.abs() + T::ONE];
            Keyframes::new(&times, &poses).map_or(refused(), |curve| curve.body_velocity(t))
        }),
        case!(|t: T| {
            let (times, poses) = screws::<T, 20>();
            let through = Keyframes::new(&times, &poses).unwrap();
            let near = BSpline::new(times[3], T::from_f64(0.2), &poses).unwrap();
            (
                through.sample([t, -t]).fold(near.at(t), |a, b| a * b),
                near.body_velocity(t),
            )
        }),
    ]
}

/// A branch that is no shortcut: each side is wrong for the other's inputs.
fn folded<T: Real>(x: T, y: T) -> T {
    if x.less_than(y).any() {
        return (y - x).sqrt();
    }
    x * y
}

/// Without its test, each would divide by zero or take the logarithm of zero.
fn guarded<T: Real>(x: T, y: T) -> [T; 2] {
    let is_on = T::ZERO.less_than(x.abs());
    let gain = T::select(is_on, y, T::ZERO);
    if is_on.any() {
        [y + gain / x, gain * x.abs().ln()]
    } else {
        [y, T::ZERO]
    }
}

/// What one test found decides a later one, through a `bool` and an integer.
fn tallied<T: Real>(values: [T; 5]) -> T {
    let is_negative = values.map(|value| value.less_than(T::ZERO).all());
    match is_negative.iter().filter(|&&is| is).count() {
        3 if is_negative[0] => values[1] * values[2],
        count => values[count % 5] + T::from_i32(count as i32),
    }
}

/// A loop that ends by a test, and runs deeper than branches nest.
fn halvings<T: Real>(mut x: T) -> (T, T) {
    let mut count = 0;
    while count < 40 && T::from_f64(1e-9).less_than(x.abs()).any() {
        (x, count) = (x * T::from_f64(0.5), count + 1);
    }
    (x * T::from_f64(1e9), T::from_i32(count))
}

/// Code that calls `any` and `all` itself, or reads a `Result`.
pub fn branching() -> Vec<Case> {
    use pga3d::{Direction, Line, Plane};
    vec![
        case!(|x: T, y: T| folded(folded(x, y), folded(y, x))),
        case!(|x: T, y: T| guarded(x, y)),
        case!(|values: [T; 5]| tallied(values)),
        case!(|x: T| halvings(x), or halvings(x)),
        case!(|l: Line<T>, d: Direction<T>| if l.is_ideal() { d } else { l.direction() }),
        case!(|a: Plane<T>, b: Plane<T>| if a.is_normalized() { a } else { a + b }),
    ]
}
