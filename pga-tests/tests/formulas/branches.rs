//! Comparisons, `if` and early exits, against the same tokens as ordinary Rust.

// The tests are of what the lints would have written otherwise.
#![allow(clippy::all)]

use fused::{Line, Motor, Position};
use pga_runtime::Gradient;

use crate::twins::{assert_twins, twins};

twins! {
    (p = 2, r = 1) [Direction Line Motor Point Position] {}

    fn comparisons(a: f64, b: f64) -> [bool; 10] {
        [a < b, a <= b, a > b, a >= b, a == b, a != b, a != a, !(a < b), (0.0..1.0).contains(&a), (a..=1.0).contains(&b)]
    }

    fn logic(p: bool, b: f64) -> [bool; 10] {
        let q: bool = b > 0.0;
        [p && q, p || q, !p, p & q, p | q, p ^ q, p == q, p != q, true, p && false || !q && true]
    }

    fn equality(a: f64, b: f64) -> [bool; 3] {
        let (p, q) = (Position::new(a, 1.0), Position::new(b, 1.0));
        [p == q, [a, b] != [b, a], (p, a < b) == (q, false)]
    }

    fn ladder(a: f64, b: f64) -> (f64, Direction<f64>) {
        let size = if a < 0.0 { -1.0 } else if a < b { a * b } else if b > 0.0 { a / b } else { 7.0 };
        (size, if size > 0.5 { Direction::X } else { Direction::new(a, b) })
    }

    fn assignments(a: f64, b: f64) -> [f64; 6] {
        let (mut low, mut high, mut list, mut d) = (a, b, [a, 1.0], Direction::new(a, b));
        let late;
        if high < low {
            (low, high) = (high, low);
            list[1] = 5.0;
            late = 1.0;
        } else {
            let mut low = 9.0;
            low += 1.0;
            late = low;
            if a > 0.0 {
                d.e20 = 3.0;
            }
        }
        [low, high, list[1], late, d.e20, d.e01]
    }

    fn short_circuits(a: f64, b: f64) -> f64 {
        let mut trace = 0.0;
        let both = a > 0.0 && { trace += 1.0; b > 0.0 };
        let either = a > 0.0 || { trace += 10.0; b > 0.0 };
        trace + f64::from(both) * 100.0 + either as i32 as f64 * 1000.0
    }

    fn exits(a: f64, b: f64) -> f64 {
        let mut total = 1.0;
        if a > 0.0 {
            if b > 0.0 {
                return a + b;
            }
            total = 2.0;
        } else if b < 0.0 {
            return -1.0;
        }
        let bonus = 'found: {
            if a == 0.0 {
                break 'found 10.0;
            }
            total *= 3.0;
            20.0
        };
        return total + bonus;
    }

    fn guarded(a: f64, b: f64) -> [f64; 3] {
        [if b != 0.0 { a / b } else { 0.0 }, if a >= 0.0 { a.sqrt() } else { 1.0 }, if a > 0.0 { a.ln() } else { b }]
    }

    fn counts(a: f64, b: f64) -> (f64, bool) {
        let mut count = 0;
        if a > 0.0 { count += 2; }
        if b > 0.0 { count -= 7 / 2; }
        (count as f64 / 2.0, count < 0)
    }

    fn tests(a: f64, b: f64) -> [bool; 5] {
        let p = Point { e20: a, e01: 1.0, e12: b };
        [p.is_finite(), p.is_ideal(), a.is_nan(), a.is_infinite(), a.is_sign_negative()]
    }

    fn roundings(a: f64, b: f64) -> [f64; 11] {
        [a.floor(), a.ceil(), a.round(), a.trunc(), a.fract(), a.signum(), a.copysign(b), a.max(b), a.min(b), a.clamp(-1.0, 2.0), a.midpoint(b)]
    }

    fn remainders(a: f64, b: f64) -> [f64; 3] {
        [a % b, a.rem_euclid(b), a.div_euclid(b)]
    }

    fn moved_if(m: Motor<f64>, p: Position<f64>, is_taken: bool) -> Position<f64> {
        if is_taken { m.interpolate_straight(m, 0.0).transform(moved(m, p)) } else { p }
    }

    fn moved(m: Motor<f64>, p: Position<f64>) -> Position<f64> {
        m.transform(p + m.interpolate_straight(m, 0.0).offset())
    }

    fn moved_unless(m: Motor<f64>, p: Position<f64>, leaves: bool) -> Position<f64> {
        if leaves {
            return p;
        }
        m.transform(p)
    }

    fn moved_twice(m: Motor<f64>, p: Position<f64>, is_taken: bool) -> Position<f64> {
        let p = if is_taken { m.transform(p) } else { p };
        m.transform(p)
    }

    fn nearer(p: Position<f64>, a: Line<f64>, b: Line<f64>) -> Position<f64> {
        p.project_onto(if p.distance(a) < p.distance(b) { a } else { b })
    }
}

const NUMBERS: [f64; 12] = [
    -2.5,
    -1.0,
    -0.5,
    -0.0,
    0.0,
    0.25,
    0.5,
    1.0,
    3.75,
    1e300,
    f64::INFINITY,
    f64::NAN,
];

fn pairs() -> impl Iterator<Item = (f64, f64)> {
    NUMBERS.into_iter().flat_map(|a| NUMBERS.map(|b| (a, b)))
}

#[test]
fn each_construct_is_that_of_rust() {
    for (a, b) in pairs() {
        assert_twins!(
            comparisons(a, b),
            logic(a > 0.0, b),
            equality(a, b),
            ladder(a, b),
            assignments(a, b)
        );
        assert_twins!(
            short_circuits(a, b),
            exits(a, b),
            guarded(a, b),
            counts(a, b),
            tests(a, b),
            roundings(a, b)
        );
        #[cfg(not(feature = "deterministic"))]
        assert_twins!(remainders(a, b));
    }
    assert_twins!(
        nearer(
            Position::new(1.0_f64, 2.0),
            Line::<f64>::E1,
            Line::<f64>::E2
        ),
        nearer(
            Position::new(3.0_f64, 2.0),
            Line::<f64>::E1,
            Line::<f64>::E2
        )
    );
}

#[test]
fn a_branch_that_is_not_taken_leaves_no_nan_in_a_derivative() {
    let [a, b] = Gradient::<f64, 2>::variables([-4.0, 0.0]);
    let slopes = fused::guarded(a, b).map(|value| value.derivatives());
    assert_eq!(slopes, [[0.0, 0.0], [0.0, 0.0], [0.0, 1.0]]);
    let [a, b] = Gradient::<f64, 2>::variables([4.0, 2.0]);
    let slopes = fused::guarded(a, b).map(|value| value.derivatives());
    assert_eq!(slopes, [[0.5, -1.0], [0.25, 0.0], [0.25, 0.0]]);
}

/// A dual number takes none of the standard library's functions.
#[test]
fn any_real_rounds_as_a_float_does() {
    for (a, b) in pairs().chain([
        (0.499_999_999_999_999_94, 2.0),
        (4_503_599_627_370_495.5, -1.0),
    ]) {
        let [x, y] = Gradient::<f64, 2>::variables([a, b]);
        let actual = fused::roundings(x, y)
            .into_iter()
            .zip(plain::roundings(a, b));
        let is_same =
            |(x, y): (Gradient<f64, 2>, f64)| x.value() == y || x.value().is_nan() && y.is_nan();
        assert!(b.is_nan() || actual.into_iter().all(is_same), "{a} {b}");
        if a.abs() < 10.0 && (0.1..10.0).contains(&b.abs()) {
            assert_eq!(
                fused::remainders(x, y).map(|x| x.value()),
                plain::remainders(a, b)
            );
            assert_eq!(
                fused::roundings(x, y)[..5]
                    .iter()
                    .map(|x| x.derivatives()[0])
                    .collect::<Vec<_>>(),
                [0.0, 0.0, 0.0, 0.0, 1.0]
            );
        }
    }
}

#[test]
fn a_branch_that_is_not_taken_checks_nothing() {
    let (far_from_unit, p) = (Motor::IDENTITY * 3.0, Position::new(1.0, 2.0));
    assert_twins!(
        moved_if(far_from_unit, p, false),
        moved_unless(far_from_unit, p, true)
    );
    let shift = Motor::translation([1.0, 0.0]);
    assert_twins!(
        moved_if(shift, p, true),
        moved_unless(shift, p, false),
        moved_twice(shift, p, true),
        moved(shift, p)
    );
}

#[test]
#[cfg(debug_assertions)]
fn a_branch_that_is_taken_checks_as_ever() {
    let (m, p) = (Motor::IDENTITY * 3.0, Position::new(1.0, 2.0));
    let calls: [&(dyn Fn() -> Position<f64> + std::panic::RefUnwindSafe); 3] = [
        &|| fused::moved_if(m, p, true),
        &|| fused::moved_unless(m, p, false),
        &|| fused::moved_twice(m, p, false),
    ];
    for call in calls {
        let message = std::panic::catch_unwind(call).unwrap_err();
        assert!(
            message
                .downcast_ref::<String>()
                .unwrap()
                .contains("needs a unit motor")
        );
    }
}

#[cfg(feature = "wide")]
mod lanes {
    use wide::f64x4;

    use super::*;

    fn truths(mask: <f64x4 as pga_runtime::Real>::Mask) -> [bool; 4] {
        use pga_runtime::{Real, Scalar};
        <f64x4 as Real>::select(mask, <f64x4 as Scalar>::ONE, <f64x4 as Scalar>::ZERO)
            .to_array()
            .map(|x| x == 1.0)
    }

    #[test]
    fn each_lane_takes_its_own_branch() {
        let pairs: Vec<_> = pairs()
            .filter(|(a, b)| a.abs() != 1e300 && !b.is_nan())
            .collect();
        for (start, step) in (0..pairs.len()).zip([1, 7, 13].into_iter().cycle()) {
            let chosen = [0, 1, 2, 3].map(|lane| pairs[(start + lane * step) % pairs.len()]);
            let (a, b) = (
                f64x4::from(chosen.map(|x| x.0)),
                f64x4::from(chosen.map(|x| x.1)),
            );
            for (lane, (x, y)) in chosen.into_iter().enumerate() {
                let numbers = [
                    fused::exits(a, b),
                    fused::short_circuits(a, b),
                    fused::ladder(a, b).0,
                    fused::guarded(a, b)[1],
                    fused::roundings(a, b)[0],
                ];
                let expected = [
                    plain::exits(x, y),
                    plain::short_circuits(x, y),
                    plain::ladder(x, y).0,
                    plain::guarded(x, y)[1],
                    x.floor(),
                ];
                let is_same = |(a, b): (&f64x4, f64)| {
                    a.to_array()[lane] == b || a.to_array()[lane].is_nan() && b.is_nan()
                };
                assert!(numbers.iter().zip(expected).all(is_same), "{x} {y}");
                assert_eq!(
                    fused::comparisons(a, b).map(|mask| truths(mask)[lane]),
                    plain::comparisons(x, y)
                );
                assert_eq!(
                    fused::tests(a, b).map(|mask| truths(mask)[lane]),
                    plain::tests(x, y)
                );
            }
        }
    }

    #[test]
    fn a_lane_that_does_not_take_a_branch_is_not_checked() {
        let (shift, wrong) = (Motor::translation([1.0, 0.0]), Motor::IDENTITY * 3.0);
        let (motors, p) = ([shift, wrong, wrong, shift], Position::new(1.0, 2.0));
        let is_taken =
            pga_runtime::Real::less_than(f64x4::from([0.0, 1.0, 1.0, 0.0]), f64x4::splat(0.5));
        let (m, places) = (Motor::<f64x4>::pack(motors), Position::splat(p));
        let [moved, kept] = [Position::new(4.0, 2.0), p];
        assert_eq!(
            fused::moved_if(m, places, is_taken).unpack(),
            [moved, kept, kept, moved]
        );
        assert_eq!(
            fused::moved_unless(m, places, !is_taken).unpack(),
            [shift.transform(p), p, p, shift.transform(p)]
        );
    }
}
