//! The debug checks of `#[unit]` and `transform`: the whole promise, and nothing that is only rounding.

use std::panic::{UnwindSafe, catch_unwind};

use pga_runtime::derive_algebra;
use pga_runtime::pga3d::DualNumber;
use pga_tests::{Random, assert_close};

#[derive_algebra(p = 3, r = 1)]
mod space {
    #[formula]
    pub fn foot(p: Position, #[unit] l: Line) -> Point {
        (p | l) * l
    }

    #[formula]
    pub fn foot_on_screw(p: Position, pitch: T) -> Point {
        foot(
            p,
            Line {
                e01: pitch,
                ..Line::E23
            },
        )
    }

    #[formula]
    pub fn foot_on_join(p: Position, a: Position, b: Position) -> Point {
        let line = (a & b).normalized();
        foot(
            p,
            Line {
                e01: line.e01 + p.x() - a.x(),
                ..line
            },
        )
    }

    #[formula]
    pub fn moved(#[unit] m: Motor, l: Line) -> Line {
        m >> l
    }

    #[formula]
    pub fn assorted(#[unit] (f, d): (Flector, Direction), #[unit] screws: [Screw; 2]) -> T {
        f.e1 + d.e032 + screws[1].e32
    }

    #[blades(e32, s, e01, e0123)]
    pub struct Screw;
}

#[derive_algebra(p = 1, q = 3)]
mod spacetime {
    #[formula]
    pub fn boosted(#[unit] boost: Even, event: Vector) -> Vector {
        boost >> event
    }

    #[formula]
    pub fn boosted_twice(boost: Even, event: Vector) -> Vector {
        (boost * boost).transform(event)
    }

    #[formula]
    pub fn first(#[unit] rod: Rod) -> T {
        rod.e2
    }

    #[blades(e2, e3)]
    pub struct Rod;
}

/// Asserts that a debug build panics with `words` in its message, and that another does not panic.
#[track_caller]
fn assert_refused<R>(words: &str, work: impl FnOnce() -> R + UnwindSafe) {
    let message = catch_unwind(work)
        .err()
        .map(|e| *e.downcast::<String>().unwrap());
    assert_eq!(message.is_some(), cfg!(debug_assertions));
    assert!(message.iter().all(|m| m.contains(words)), "{message:?}");
}

#[test]
fn a_bivector_with_pitch_is_no_unit_line() {
    use space::*;
    let screw = Line::from_array([0.0_f32, 0.0, 2.0, 0.0, 0.0, 0.2]).normalized();
    let p = Position::new(3.0, 4.0, 5.0);
    assert_refused("`l` of `foot`", || foot(p, screw));
    assert_refused("`axis()`", || foot_on_screw(p, 0.5));
    let far = Motor::translation([0.0, 50.0, 0.0]).transform(screw);
    assert_refused("`axis()`", || foot(p, far));
    assert_refused("`axis()`", || {
        foot(p.map(DualNumber::constant), screw.map(DualNumber::variable))
    });
    assert_close(foot(p, screw.axis()).coords(), [0.0, 0.0, 5.0], 1e-6);
}

#[test]
fn every_kind_of_unit_parameter_is_checked() {
    use space::*;
    let impostor = Motor::<f64>::IDENTITY + Pseudoscalar::E0123 * 0.01;
    assert_refused("`normalized()`", || moved(impostor, Line::E12));

    let (f, d, s) = (Flector::<f64>::E1, Direction::X, Screw::ONE);
    assert_eq!(assorted((f, d), [s, Screw::E32]), 3.0);
    assert_refused("product of vectors", || {
        assorted((f + Flector::E032, d), [s, s])
    });
    assert_refused("squared norm is 4", || assorted((f, d * 2.0), [s, s]));
    assert_refused("product of vectors", || {
        assorted((f, d), [s, s + Screw::E0123])
    });
    // Here the two terms of the pseudoscalar cancel only with the right orientation of `e32`.
    let screw = Motor::screw(Line::E23, 1.0, 3.0).screw_part();
    assert_eq!(assorted((f, d), [s, screw]), 2.0 + screw.e32);

    assert_eq!(spacetime::first(spacetime::Rod { e2: 0.6, e3: 0.8 }), 0.6);
    assert_refused("squared norm is -4", || {
        spacetime::first(spacetime::Rod { e2: 2.0, e3: 0.0 })
    });
    let dual_rotation = spacetime::Even::from(1.25) + spacetime::Pseudoscalar::E1234 * 0.75;
    assert_refused("product of vectors", || {
        spacetime::boosted(dual_rotation, spacetime::Vector::E1)
    });
}

#[test]
fn in_six_dimensions_a_scalar_square_is_not_enough() {
    use crate::signatures::large::*;
    let impostor = Even::from(1.25) + Pseudoscalar::E123456 * 0.75;
    assert_eq!(impostor * impostor.reverse(), Even::from(1.0));
    assert_refused("product of vectors", || {
        turned(impostor, Bivector::E12, Vector::E1)
    });
    let turn = (Bivector::E12 * 0.3 + Bivector::E36 * 0.5 + Bivector::E45 * 0.7).exp();
    let (image, _) = turned(turn, Bivector::E12, Vector::E1);
    assert_close([image.e1], [0.6_f64.cos()], 1e-12);
}

#[test]
fn rounding_far_from_the_origin_is_no_pitch() {
    use space::*;
    let mut random = Random(1);
    for distance in [1e-6, 1.0, 1e3, 1e5] {
        for _ in 0..200 {
            let mut reals = || random.reals::<3>().map(|x| x as f32);
            let far = Position::from(reals().map(|x| x * distance));
            let axis = (far & Direction::from(reals())).normalized();
            let m = Motor::translation(far.coords()) * Motor::rotation(axis, 2.0);
            assert!(foot(far, axis).is_finite());
            let there = moved(m, Line::E12).direction();
            assert_close([there.length()], [1.0], 1e-5);
            let back = moved(m.reverse() * m, Line::E12).direction();
            assert_close(back.coords(), [0.0, 0.0, 1.0], 1e-5);
        }
    }
}

#[test]
fn the_check_sees_the_join_that_floats_compute() {
    use space::*;
    let mut random = Random(2);
    for _ in 0..200 {
        let a = Position::from(random.reals::<3>().map(|x| (1e5 * x) as f32));
        let b = a + Direction::from(random.reals::<3>().map(|x| x as f32));
        assert_close([foot_on_join(a, a, b).distance(a)], [0.0], 0.2);
    }
    let (a, b) = (Position::ORIGIN, Position::new(1.0, 0.0, 0.0));
    assert_refused("`axis()`", || foot_on_join(b, a, b));
}

#[test]
fn a_strong_boost_is_unit() {
    use spacetime::*;
    for tenths in 0..=200 {
        let half = f64::from(tenths as f32 / 10.0);
        let boost = (Bivector::<f32>::E12 * half as f32).exp();
        let mut many = [Vector::E1; 40];
        boost.transform_slice(&mut many);
        let with_derivative = boost.map(DualNumber::variable).transform(Vector::E1);
        let root = (Bivector::<f32>::E12 * (half / 2.0) as f32).exp();
        let times = [
            boost.transform(Vector::E1).e1,
            many[0].e1,
            with_derivative.e1.value(),
            boosted(boost, Vector::E1).e1,
            boosted_twice(root, Vector::E1).e1,
        ];
        let expected = (2.0 * half).cosh();
        assert_close(times, [expected; 5], 1e-5 * expected);
    }
}

#[test]
fn a_scaled_boost_is_not() {
    use spacetime::*;
    let single = (Bivector::<f32>::E12 * 4.0).exp() * 2.0;
    assert_refused("`normalized()`", || single.transform(Vector::E1));
    let double = (Bivector::<f64>::E12 * 8.0).exp() * 1.1;
    assert_refused("`normalized()`", || double.transform(Vector::E1));
    assert_refused("`normalized()`", || boosted(double, Vector::E1));
    assert_refused("`normalized()`", || {
        (Even::IDENTITY * 1e200).transform(Vector::E1)
    });
}

#[test]
#[cfg(feature = "wide")]
fn each_lane_has_its_own_allowance() {
    use spacetime::*;
    let boosts = [0.0, 1.0, 8.0, 12.0].map(|half| (Bivector::<f32>::E12 * half).exp());
    let times = Even::<wide::f32x4>::pack(boosts).transform(Vector::E1).e1;
    assert_close([times.to_array()[2]], [16.0_f64.cosh()], 4.0);
    let mut scaled = boosts;
    scaled[1] *= 2.0;
    assert_refused("`normalized()`", || {
        Even::<wide::f32x4>::pack(scaled).transform(Vector::E1)
    });
}
