//! The API with SIMD vectors as the scalar, lane by lane against plain floats.

use pga_runtime::__private::batch;
use pga_runtime::pga3d::*;
use pga_runtime::{Flat, Real};
use pga_tests::Random;

#[track_caller]
fn assert_same<T: Real, X: Flat<Scalar = T> + std::fmt::Debug>(actual: X, expected: X) {
    let is_close =
        |(&a, &e): (&T, &T)| (a - e).to_f64().abs() <= 64.0 * T::EPSILON * (1.0 + e.to_f64().abs());
    assert!(
        actual
            .as_slice()
            .iter()
            .zip(expected.as_slice())
            .all(is_close),
        "{actual:?} is not {expected:?}"
    );
}

macro_rules! lanes {
    ($($vector:ident = [$float:ident; $count:literal];)*) => {$(
        #[test]
        fn $vector() {
            type V = wide::$vector;
            let mut random = Random(6);
            // Neighbouring lanes take different branches: no turn, a tiny one, and several whole ones.
            let mut sizes = [0.0, 1e-20, 1.0, 9.0, 0.3].into_iter().cycle();
            let mut bivectors = || [(); $count].map(|()| {
                let line = Line::from_array(random.reals());
                let ideal = line.ideal_line_part();
                ((line - ideal) * sizes.next().unwrap() + ideal).map(|x| x as $float)
            });
            for _ in 0..10 {
                let (a, b) = (bivectors(), bivectors());
                let (lines, others) = (Line::<V>::pack(a), Line::<V>::pack(b));
                assert_eq!(lines.unpack(), a);
                let (motors, ends, t) = (lines.exp(), others.exp(), V::splat(0.3));
                let point = Point::<$float>::new(1.0, 2.0, 3.0);
                for (lane, (a, b)) in a.into_iter().zip(b).enumerate() {
                    let (motor, end) = (a.exp(), b.exp());
                    assert_same(motors.unpack()[lane], motor);
                    assert_same(motors.log().unpack()[lane], motor.log());
                    assert_same(motors.sqrt().unpack()[lane], motor.sqrt());
                    assert_same(motors.interpolate(ends, t).unpack()[lane], motor.interpolate(end, 0.3));
                    assert_same((motors * t).normalized().unpack()[lane], motor);
                    assert_same(lines.normalized().unpack()[lane], a.normalized());
                    assert_same(motors.transform(Point::splat(point)).unpack()[lane], motor.transform(point));
                }
                for level in batch::levels() {
                    let (mut products, mut moved) = ([Motor::ZERO; 2], [Line::ZERO]);
                    batch::pairwise::<Motor, V, _, _, _>(level, &[motors, ends], &[ends, motors], &mut products, |a, b| a * b);
                    batch::pairwise::<Line, V, _, _, _>(level, &[motors], &[others], &mut moved, Motor::transform);
                    for lane in 0..$count {
                        assert_same(products[1].unpack()[lane], b[lane].exp() * a[lane].exp());
                        assert_same(moved[0].unpack()[lane], a[lane].exp().transform(b[lane]));
                    }
                }
            }
        }
    )*};
}

lanes! {
    f32x4 = [f32; 4];
    f32x8 = [f32; 8];
    f32x16 = [f32; 16];
    f64x2 = [f64; 2];
    f64x4 = [f64; 4];
    f64x8 = [f64; 8];
}

#[test]
fn geometry_and_conversions_in_lanes() {
    type V = wide::f64x4;
    let mut random = Random(7);
    let mut line = || Position::from(random.reals()) & Position::from(random.reals());
    let (a, b, c) = (line(), line(), line());
    // A skew, a parallel, an equal and an opposite line, side by side.
    let others = [b, Motor::translation([1.0, 2.0, 3.0]).transform(a), a, -a];
    let (first, second) = (Line::<V>::splat(a), Line::<V>::pack(others));
    let (point, plane) = (Point::new(1.0, 2.0, 3.0), Point::ORIGIN & c);
    let (start, ends) = (Motor::<V>::splat(c.exp()), second.exp());
    for (lane, other) in others.into_iter().enumerate() {
        let measures = [
            first.distance(second),
            first.angle(second),
            Plane::<V>::splat(plane).angle(second),
        ];
        assert_same(
            measures.map(|x| x.to_array()[lane]),
            [a.distance(other), a.angle(other), plane.angle(other)],
        );
        assert_same(
            Point::<V>::splat(point).project_onto(second).unpack()[lane],
            point.project_onto(other),
        );
        assert_same(
            first.closest_points(second).1.unpack()[lane],
            a.closest_points(other).1,
        );
        assert_same(
            ends.to_rows()[1].map(|x| x.to_array()[lane]),
            other.exp().to_rows()[1],
        );
        let blend = Motor::blend(&[start, ends], &[V::splat(0.2), V::splat(0.8)]);
        assert_same(
            blend.unpack()[lane],
            Motor::blend(&[c.exp(), other.exp()], &[0.2, 0.8]),
        );
    }
}
