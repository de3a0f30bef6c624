//! What the prelude gives a bare `T: Real`, against the standard library and known derivatives.

use std::f64::consts::{LN_2, LN_10, PI, TAU};
use std::ops::{Add, Div, Mul, Neg, Sub};

use pga_runtime::prelude::*;
use pga_runtime::{Gradient, pga2d, pga3d};
use pga_tests::{assert_close, in_both_precisions};

use crate::{Second, orders};

/// A name, the generic function, the standard library's, and its slope.
type Row<T> = (&'static str, fn(T) -> T, fn(f64) -> f64, fn(f64) -> f64);

#[rustfmt::skip]
fn functions<T: Real>() -> [Row<T>; 20] {
    // The standard library's `asinh` and `acosh` overflow early, and its `atanh` loses digits.
    [
        ("recip", T::recip, f64::recip, |x| -1.0 / (x * x)),
        ("cbrt", T::cbrt, f64::cbrt, |x| x.cbrt() / (3.0 * x)),
        ("exp_m1", T::exp_m1, f64::exp_m1, f64::exp),
        ("ln_1p", T::ln_1p, f64::ln_1p, |x| 1.0 / (1.0 + x)),
        ("log2", T::log2, f64::log2, |x| 1.0 / (x * LN_2)),
        ("log10", T::log10, f64::log10, |x| 1.0 / (x * LN_10)),
        ("sin", T::sin, f64::sin, f64::cos),
        ("cos", T::cos, f64::cos, |x| -x.sin()),
        ("tan", T::tan, f64::tan, |x| x.cos().powi(-2)),
        ("asin", T::asin, f64::asin, |x| (1.0 - x * x).powf(-0.5)),
        ("acos", T::acos, f64::acos, |x| -(1.0 - x * x).powf(-0.5)),
        ("atan", T::atan, f64::atan, |x| 1.0 / (1.0 + x * x)),
        ("sinh", T::sinh, f64::sinh, f64::cosh),
        ("cosh", T::cosh, f64::cosh, f64::sinh),
        ("tanh", T::tanh, f64::tanh, |x| x.cosh().powi(-2)),
        ("asinh", T::asinh, libm::asinh, |x| (x * x + 1.0).powf(-0.5)),
        ("acosh", T::acosh, |x| if x < 1.0 { f64::NAN } else { libm::acosh(x) }, |x| (x * x - 1.0).powf(-0.5)),
        ("atanh", T::atanh, libm::atanh, |x| 1.0 / (1.0 - x * x)),
        ("to_radians", T::to_radians, f64::to_radians, |_| PI / 180.0),
        ("to_degrees", T::to_degrees, f64::to_degrees, |_| 180.0 / PI),
    ]
}

/// Numbers of both signs and every size, with the ends of each domain and range.
fn inputs() -> impl Iterator<Item = f64> {
    let ends = [
        0.0,
        1.0,
        89.3,
        710.3,
        3e38,
        1.7e308,
        f64::INFINITY,
        f64::NAN,
    ];
    let near_one = (1..53).flat_map(|k| [1.0 - 0.5_f64.powi(k), 1.0 + 0.5_f64.powi(k)]);
    let ordinary = (1..400).map(|k| f64::from(k) * 0.0137);
    let scales = (-460..440).map(|k| 4.97_f64.powi(k));
    let sizes = ends
        .into_iter()
        .chain(near_one)
        .chain(ordinary)
        .chain(scales);
    sizes.flat_map(|size| [size, -size])
}

const BASES: [f64; 9] = [
    0.0,
    1e-20,
    0.3,
    1.0,
    1.000_000_1,
    2.0,
    7.7,
    1e20,
    f64::INFINITY,
];
const EXPONENTS: [f64; 9] = [0.0, 0.3, 1.0, 1.7, 2.0, 3.0, 41.0, 1e30, f64::INFINITY];

fn signed(sizes: [f64; 9]) -> impl Iterator<Item = f64> {
    sizes.into_iter().flat_map(|x| [x, -x]).chain([f64::NAN])
}

fn powf<T: Real>(x: T, exponent: T) -> T {
    x.powf(exponent)
}

fn powi<T: Real>(x: T, exponent: i32) -> T {
    x.powi(exponent)
}

/// Asks for `expected` as `T` rounds it, within so many `units` of its epsilon.
#[track_caller]
fn assert_within<T: Real>(units: f64, actual: T, expected: f64, case: impl std::fmt::Debug) {
    let (actual, expected) = (actual.to_f64(), T::from_f64(expected).to_f64());
    let allowed = units * T::EPSILON * expected.abs().max(T::MIN_POSITIVE);
    let is_near = expected.is_finite() && (actual - expected).abs() <= allowed;
    let is_same = actual == expected || (actual.is_nan() && expected.is_nan());
    assert!(is_near || is_same, "{case:?}: {actual:e}, not {expected:e}");
}

fn check_values<T: Real>() {
    for x in inputs().map(T::from_f64) {
        let plain = x.to_f64();
        for (name, function, reference, _) in functions::<T>() {
            assert_within(4.0, function(x), reference(plain), (name, plain));
        }
        assert_within(0.0, x.signum(), plain.signum(), plain);
        let steps = [x.floor(), x.ceil(), x.round(), x.trunc(), x.fract()];
        let expected = [f64::floor, f64::ceil, f64::round, f64::trunc, f64::fract];
        for (actual, reference) in steps.into_iter().zip(expected) {
            assert_within(0.0, actual, reference(plain), plain);
        }
        let (min, max) = (-T::ONE, T::from_i32(2));
        assert_within(0.0, x.copysign(min), -plain.abs(), plain);
        assert_within(0.0, x.rem_euclid(max), plain.rem_euclid(2.0), plain);
        assert_within(0.0, x.clamp(min, max), plain.clamp(-1.0, 2.0), plain);
        assert_within(2.0, x.hypot(max), plain.hypot(2.0), plain);
        assert_within(2.0, x.hypot(x), plain.hypot(plain), plain);
        assert_eq!(x.greater_than(T::ONE).all(), plain > 1.0);
        assert_eq!(x.at_least(T::ONE).all(), plain >= 1.0);
        assert_eq!(x.is_nan().all(), plain.is_nan());
    }
    for x in signed(BASES).map(T::from_f64) {
        let plain = x.to_f64();
        for y in signed(EXPONENTS).map(T::from_f64) {
            assert_within(1.0, x.powf(y), plain.powf(y.to_f64()), (plain, y.to_f64()));
        }
        let large = [
            255,
            -256,
            1001,
            (1 << 24) + 1,
            i32::MAX,
            -i32::MAX,
            i32::MIN,
        ];
        for n in (-20..=20).chain(large) {
            assert_within(4.0, x.powi(n), plain.powf(n.into()), (plain, n));
        }
    }
    assert_within(0.0, T::pi(), PI, "pi");
    assert_within(0.0, T::tau(), TAU, "tau");
    assert!(T::ZERO.clamp(T::ONE, -T::ONE).is_nan().all());
}

/// Takes how to make a variable and how to read its derivative.
fn check_slopes<T: Real>(variable: fn(f64) -> T, derivative: fn(T) -> f64) {
    let assert_slope = |y: T, expected: f64, case: (&str, f64)| {
        assert_within(16.0, T::from_f64(derivative(y)), expected, case);
    };
    for x in [
        -9.0,
        -1.25,
        -0.75,
        -0.125,
        0.0,
        0.001_953_125,
        0.5,
        1.5,
        12.0,
    ] {
        for (name, function, reference, slope) in functions::<T>() {
            if reference(x).is_finite() && slope(x).is_finite() {
                assert_slope(function(variable(x)), slope(x), (name, x));
            }
        }
        for n in [1, 2, 3, 11] {
            let slope = f64::from(n) * x.powi(n - 1);
            assert_slope(variable(x).powi(n), slope, ("powi", x));
            assert_slope(variable(x).powf(T::from_i32(n)), slope, ("powf", x));
        }
        assert_slope(variable(x).powf(T::ZERO), 0.0, ("power 0", x));
        let two = T::from_i32(2);
        assert_slope(two.powf(variable(x)), x.exp2() * LN_2, ("exponent", x));
        assert_slope(variable(x).hypot(two), x / x.hypot(2.0), ("hypot", x));
        let inside = f64::from(x.abs() < 1.0);
        assert_slope(variable(x).clamp(-T::ONE, T::ONE), inside, ("clamp", x));
        assert_slope(variable(x).signum(), 0.0, ("signum", x));
        assert_slope(variable(x).floor(), 0.0, ("floor", x));
        assert_slope(variable(x).round(), 0.0, ("round", x));
        assert_slope(variable(x).fract(), 1.0, ("fract", x));
        assert_slope(variable(x).rem_euclid(two), 1.0, ("rem_euclid", x));
    }
    for scale in [1e-30, 1e30] {
        let length = variable(3.0 * scale).hypot(T::from_f64(4.0 * scale));
        assert_slope(length, 0.6, ("hypot", scale));
    }
}

fn printed<T: Real>(x: T) -> String {
    format!("{0} {0:?} {0:>7.2} {0:+e}", x.display())
}

in_both_precisions!(
    #[test]
    fn floats_match_the_standard_library() {
        check_values::<F>();
    }

    #[test]
    fn dual_numbers_have_the_same_values() {
        check_values::<Gradient<F, 1>>();
        check_values::<pga3d::DualNumber<F>>();
        #[cfg(feature = "num-dual")]
        check_values::<num_dual::Dual<F>>();
    }

    #[test]
    fn dual_numbers_have_the_known_slopes() {
        use pga3d::DualNumber;
        check_slopes(|x| DualNumber::variable(x as F), |y| y.derivative().into());
        check_slopes(
            |x| Gradient::variables([1.0, x as F])[1],
            |y| y.derivatives()[1].into(),
        );
        #[cfg(feature = "num-dual")]
        check_slopes(|x| num_dual::Dual::new(x as F, 1.0), |y| y.eps.into());
    }

    #[test]
    fn powers_have_second_derivatives() {
        let second = |x: F| Second::variable(pga3d::DualNumber::variable(x));
        let two = Second::from_i32(2);
        assert_eq!(orders(powf(second(0.0), two)), [0.0, 0.0, 2.0]);
        assert_eq!(orders(powf(second(-3.0), two)), [9.0, -6.0, 2.0]);
        assert_eq!(orders(powi(second(-2.0), 9)), [-512.0, 2304.0, -9216.0]);
        let rate = LN_2 + 1.0;
        let expected = [4.0, 4.0 * rate, 4.0 * rate * rate + 2.0];
        assert_close(
            orders(powf(second(2.0), second(2.0))),
            expected,
            32.0 * EPSILON,
        );
    }

    #[test]
    fn display_prints_as_the_float_does() {
        for x in [0.1 as F, -2.0, 1e-30, F::INFINITY, F::NAN] {
            let expected = format!("{x} {x:?} {x:>7.2} {x:+e}");
            assert_eq!(printed(x), expected);
            assert_eq!(printed(pga3d::DualNumber::variable(x)), expected);
        }
    }
);

#[cfg(feature = "wide")]
#[test]
fn lanes_match_the_standard_library_and_all_print() {
    check_values::<wide::f32x8>();
    check_values::<wide::f64x2>();
    let x = wide::f32x4::from([0.1, -2.0, 4.0, 0.0]);
    assert_eq!(x.display().to_string(), "[0.1, -2, 4, 0]");
    assert_eq!(format!("{:4.1}", x.display()), "[ 0.1, -2.0,  4.0,  0.0]");
    let powers = powf(x, wide::f32x4::from([0.0, 3.0, 0.5, -1.0]));
    assert_eq!(powers.to_array(), [1.0, -8.0, 2.0, f32::INFINITY]);
}

/// A user's scalar, with only the required items.
#[derive(Clone, Copy)]
struct Own(f64);

macro_rules! operators {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for Own {
            type Output = Self;
            fn $method(self, rhs: Self) -> Self { Self(self.0.$method(rhs.0)) }
        }
    )*};
}
operators!(Add add, Sub sub, Mul mul, Div div);

impl Neg for Own {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Scalar for Own {
    const ZERO: Self = Self(0.0);
    const ONE: Self = Self(1.0);
}

#[rustfmt::skip]
impl Real for Own {
    type Mask = bool;
    const EPSILON: f64 = f64::EPSILON;
    const MIN_POSITIVE: f64 = f64::MIN_POSITIVE;
    fn from_f64(value: f64) -> Self { Self(value) }
    fn to_f64(self) -> f64 { self.0 }
    fn less_than(self, other: Self) -> bool { self.0 < other.0 }
    fn at_most(self, other: Self) -> bool { self.0 <= other.0 }
    fn select(mask: bool, a: Self, b: Self) -> Self { if mask { a } else { b } }
    fn sqrt(self) -> Self { Self(self.0.sqrt()) }
    fn sin_cos(self) -> (Self, Self) { (Self(self.0.sin()), Self(self.0.cos())) }
    fn atan2(self, x: Self) -> Self { Self(self.0.atan2(x.0)) }
    fn exp(self) -> Self { Self(self.0.exp()) }
    fn ln(self) -> Self { Self(self.0.ln()) }
}

#[test]
fn an_own_scalar_has_powers_and_prints() {
    for x in signed(BASES).filter(|&x| x != 0.0 && x != f64::NEG_INFINITY) {
        for y in signed(EXPONENTS) {
            let units = 2.0 + x.powf(y).abs().ln().abs().min(745.0);
            assert_within(units, Own(x).powf(Own(y)), x.powf(y), (x, y));
        }
    }
    assert_eq!([0.0, 0.5].map(|y| Own(0.0).powf(Own(y)).0), [1.0, 0.0]);
    assert_eq!(Own(-3.0).powi(11).0, -177_147.0);
    assert_eq!(printed(Own(0.1)), "0.1 0.1    0.10 +1e-1");
}

#[test]
fn numbers_compare_by_value_and_then_by_derivative() {
    fn check<T: Number>(new: fn(f64, f64) -> T, text: &str) {
        assert!(new(1.0, 9.0) < new(2.0, 0.0) && new(1.0, 0.0) < new(1.0, 1.0));
        assert!(new(1.0, 2.0) <= new(1.0, 2.0));
        assert_eq!(new(f64::NAN, 0.0).partial_cmp(&T::ONE), None);
        assert_eq!(format!("{:.1}", new(1.0, 2.0)), text);
    }
    check(pga2d::DualNumber::new, "1.0 + 2.0 e012");
    check(pga3d::DualNumber::new, "1.0 + 2.0 e0123");
    check(|x, slope| Gradient::new(x, [slope]), "1.0 + [2.0] ε");
    check(crate::own::DualNumber::new, "1.0 + 2.0 e012");
}

/// A user may order the dual numbers of their own module.
impl PartialOrd for crate::own::DualNumber<f64> {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        self.to_array().partial_cmp(&other.to_array())
    }
}

#[test]
fn the_scalar_of_a_space_or_a_motion_has_them() {
    fn degrees<S: Euclidean>(a: S::Direction, b: S::Direction) -> String {
        let angle = a.dot(b).clamp(-S::Scalar::ONE, S::Scalar::ONE).acos();
        format!("{:.1}", angle.to_degrees().display())
    }
    fn eased<M: Motion>(m: M, t: M::Scalar) -> M {
        m.powf((t * M::Scalar::pi()).sin().powi(2))
    }
    let (x, y) = (pga3d::Direction::X, pga3d::Direction::Y);
    assert_eq!(degrees::<pga3d::Space>(x, y), "90.0");
    let turn = eased(pga2d::Rotor::from_angle(1.0_f64), 0.25);
    assert_close([turn.to_angle()], [0.5], 1e-15);
}
