//! With the feature `deterministic`, every path gives the bits of plain code and `libm`.

use pga_runtime::Real;
use pga_runtime::pga3d::*;
use pga_tests::Random;

fn singles<const N: usize>(random: &mut Random) -> [f32; N] {
    random.reals().map(|x| (3.0 * x) as f32)
}

fn functions<T: Real>(y: T, x: T) -> [T; 6] {
    let (sin, cos) = y.sin_cos();
    [
        sin,
        cos,
        y.exp(),
        y.abs().ln(),
        y.atan2(x),
        y.multiply_add(x, y),
    ]
}

#[test]
fn every_scalar_has_the_functions_of_libm() {
    let mut random = Random(1);
    for _ in 0..2000 {
        let [y, x] = singles(&mut random);
        let (sin, cos) = libm::sincosf(y);
        let (exp, ln) = (libm::expf(y), libm::logf(y.abs()));
        let expected = [sin, cos, exp, ln, libm::atan2f(y, x), y * x + y];
        assert_eq!(functions(y, x), expected);

        let duals = functions(DualNumber::variable(y), DualNumber::constant(x));
        assert_eq!(duals.map(DualNumber::value), expected);
        #[cfg(feature = "wide")]
        {
            let lanes = functions(wide::f32x8::splat(y), wide::f32x8::splat(x));
            assert_eq!(lanes.map(|v| v.to_array()[5]), expected);
        }
        #[cfg(feature = "num-dual")]
        {
            use num_dual::Dual2;
            let duals = functions(Dual2::new(y, 1.0, 0.0), Dual2::new(x, 0.0, 0.0));
            assert_eq!(duals.map(|d| d.re), expected);
            let slopes = [0, 1, 2].map(|i| [duals[i].v1, duals[i].v2]);
            assert_eq!(slopes, [[cos, -sin], [-sin, -cos], [exp, exp]]);
        }
    }
}

/// The paths differ only in a build without debug assertions.
#[test]
fn slices_and_registers_round_as_plain_code() {
    let mut random = Random(2);
    let motors: [Motor; 100] =
        std::array::from_fn(|_| Line::from_array(singles(&mut random)).exp());
    let points = motors.map(|_| Point::from_array(singles(&mut random)));
    let m = motors[0];
    // Dual numbers never take a SIMD path.
    let plain = |m: Motor| m.map(DualNumber::constant);
    let moved = |m, p: Point| {
        plain(m)
            .transform(p.map(DualNumber::constant))
            .map(DualNumber::value)
    };

    let mut output = points;
    m.transform_slice(&mut output);
    assert_eq!(output, points.map(|p| moved(m, p)));
    assert_eq!(output, points.map(|p| m.transform(p)));
    Motor::transform_pairwise(&motors, &points, &mut output);
    assert_eq!(output, std::array::from_fn(|i| moved(motors[i], points[i])));

    let mut squares = motors;
    Motor::compose_pairwise(&motors, &motors, &mut squares);
    assert_eq!(
        squares,
        motors.map(|m| (plain(m) * plain(m)).map(DualNumber::value))
    );
    assert_eq!(squares, motors.map(|m| m * m));
}
