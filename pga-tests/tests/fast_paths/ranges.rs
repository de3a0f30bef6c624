//! Each function of `Real` in lanes, against the standard library's, over all of the floats.

use pga_runtime::pga3d::{Line, Motor};
use pga_runtime::{Lanes, Real};
use pga_tests::{Random, assert_close};

/// Numbers of every size, denser where the functions change their ways.
fn arguments(least: f64, greatest: f64) -> Vec<f64> {
    let mut random = Random(1);
    let mut values = vec![0.0, 1.0, least, greatest, f64::INFINITY, f64::NAN];
    for _ in 0..500 {
        let fraction = random.real().abs();
        values.push((least.ln() + fraction * (greatest.ln() - least.ln())).exp());
        values.push(greatest.ln() * (1.0 + 0.2 * random.real()));
        values.push(10_f64.powf(7.0 * fraction - 1.0));
    }
    values.iter().flat_map(|&x| [x, -x]).collect()
}

/// Within 4 units in the last place of `expected`, or of `floor` if that is more.
fn agrees<T: Real>(actual: T, expected: f64, floor: f64) -> bool {
    let (actual, expected) = (actual.to_f64(), T::from_f64(expected).to_f64());
    let size = expected.abs().max(floor).max(T::MIN_POSITIVE);
    actual == expected
        || (actual.is_nan() && expected.is_nan())
        || (expected.is_finite() && (actual - expected).abs() <= 4.0 * T::EPSILON * size)
}

fn functions_agree<V: Lanes<N>, const N: usize>(greatest: f64) {
    let values = arguments(V::MIN_POSITIVE * V::EPSILON, greatest);
    let values: Vec<V::Lane> = values.into_iter().map(Real::from_f64).collect();
    let mut random = Random(2);
    let special = &values[..12];
    let mut pairs = Vec::from_iter(
        special
            .iter()
            .flat_map(|&y| special.iter().map(move |&x| (y, x))),
    );
    for &y in &values {
        pairs.push((y, values[random.bits() as usize % values.len()]));
        pairs.push((y, y * Real::from_f64(2.0 * random.real())));
    }
    for chunk in pairs.chunks_exact(N) {
        let y = V::from_lanes(std::array::from_fn(|lane| chunk[lane].0));
        let x = V::from_lanes(std::array::from_fn(|lane| chunk[lane].1));
        let check = |name: &str, actual: V, expected: fn(f64, f64) -> f64, floor: f64| {
            for (actual, (y, x)) in actual.to_lanes().into_iter().zip(chunk) {
                let (y, x) = (y.to_f64(), x.to_f64());
                let (is_right, actual) = (agrees(actual, expected(y, x), floor), actual.to_f64());
                assert!(
                    is_right,
                    "{name} of {y:e} (and {x:e}) is {actual:e}, not {:e}",
                    expected(y, x)
                );
            }
        };
        check("sin", y.sin_cos().0, |y, _| y.sin(), 0.1);
        check("cos", y.sin_cos().1, |y, _| y.cos(), 0.1);
        check("exp", y.exp(), |y, _| y.exp(), 0.0);
        check("ln", y.ln(), |y, _| y.ln(), 0.0);
        check("sqrt", y.sqrt(), |y, _| y.sqrt(), 0.0);
        check("abs", y.abs(), |y, _| y.abs(), 0.0);
        check("atan2", y.atan2(x), f64::atan2, 0.0);
        check(
            "atan2 of the negative",
            (-y).atan2(x),
            |y, x| (-y).atan2(x),
            0.0,
        );
        check("max", y.max(x), Real::max, 0.0);
        check("min", y.min(x), Real::min, 0.0);
    }
}

#[test]
fn single_precision_agrees() {
    functions_agree::<wide::f32x4, 4>(f32::MAX.into());
    functions_agree::<wide::f32x8, 8>(f32::MAX.into());
    functions_agree::<wide::f32x16, 16>(f32::MAX.into());
}

#[test]
fn double_precision_agrees() {
    functions_agree::<wide::f64x2, 2>(f64::MAX);
    functions_agree::<wide::f64x4, 4>(f64::MAX);
    functions_agree::<wide::f64x8, 8>(f64::MAX);
}

#[test]
fn a_rotation_by_many_turns_agrees() {
    let angles = [3e5_f32, -3e5, 0.7, 2047.0, 2049.0, 1e7, 1e20, 0.0];
    let turn = |angles| Motor::rotation(Line::E12, wide::f32x8::from(angles)).unpack();
    for (motor, angle) in turn(angles).into_iter().zip(angles) {
        let (sin, cos) = (f64::from(angle) / 2.0).sin_cos();
        assert_close([motor.s, motor.e12], [cos, -sin], 3e-7);
    }
    // A lane does not depend on its neighbours.
    assert_eq!(turn(angles)[2], turn([0.7; 8])[2]);
}
