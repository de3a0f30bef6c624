//! The elementary functions, against the standard library and a table of derivatives.

use std::f64::consts::{FRAC_PI_2, LN_2, LN_10};

use pga_runtime::Gradient;
use pga_runtime::pga3d::DualNumber;
use pga_tests::{assert_close, in_both_precisions};

use crate::{Second, orders};

const ANY: &[f64] = &[
    -9.0, -1.3, -0.71, -0.69, -1e-7, 0.0, 1e-4, 0.34, 0.36, 1.0, 12.0,
];
const POSITIVE: &[f64] = &[1e-6, 0.3, 1.0, 1.001, 8.0, 1e7];
const INSIDE_ONE: &[f64] = &[-0.999, -0.5, -1e-9, 0.0, 1e-4, 0.3, 0.9999];

/// Checks a method on dual numbers and gradients, given its two derivatives in `f64`.
macro_rules! table {
    ($x:ident: $($name:ident($($argument:expr)?) on $inputs:expr => $first:expr, $second:expr;)*) => {$(
        for &input in $inputs {
            let $x = f64::from(input as F);
            let expected = [$x.$name($($argument)?), $first, $second];
            let actual = orders(second(input as F).$name($($argument)?));
            // A second derivative that passes through zero keeps the rounding of the first.
            let sizes = [expected[0].abs(), expected[1].abs(), expected[2].abs().max(expected[1].abs())];
            for order in 0..3 {
                let error = (f64::from(actual[order]) - expected[order]).abs();
                let name = stringify!($name);
                assert!(error <= 8.0 * EPSILON * sizes[order], "{name}({}): {actual:?}, not {expected:?}", $x);
            }
            let [variable, _] = Gradient::variables([input as F, 0.0]);
            let gradient = variable.$name($($argument)?);
            assert_close([gradient.value()], [expected[0]], 8.0 * EPSILON * sizes[0]);
            assert_close(gradient.derivatives(), [expected[1], 0.0], 8.0 * EPSILON * sizes[1]);
        }
    )*};
}

in_both_precisions!(
    fn second(x: F) -> Second<F> {
        DualNumber::variable(DualNumber::variable(x))
    }

    #[test]
    fn values_and_two_derivatives_match_the_table() {
        let gap = |x: f64| (1.0 - x) * (1.0 + x);
        table! { x:
            recip() on POSITIVE => -x.powi(-2), 2.0 * x.powi(-3);
            sqrt() on POSITIVE => 0.5 / x.sqrt(), -0.25 * x.powf(-1.5);
            cbrt() on &[-27.0, -1e-9, 0.3, 1e12] => x.cbrt() / (3.0 * x), -2.0 * x.cbrt() / (9.0 * x * x);
            exp() on ANY => x.exp(), x.exp();
            exp_m1() on ANY => x.exp(), x.exp();
            ln() on POSITIVE => 1.0 / x, -x.powi(-2);
            ln_1p() on INSIDE_ONE => 1.0 / (1.0 + x), -(1.0 + x).powi(-2);
            log2() on POSITIVE => 1.0 / (x * LN_2), -x.powi(-2) / LN_2;
            log10() on POSITIVE => 1.0 / (x * LN_10), -x.powi(-2) / LN_10;
            sin() on ANY => x.cos(), -x.sin();
            cos() on ANY => -x.sin(), -x.cos();
            tan() on ANY => x.cos().powi(-2), 2.0 * x.tan() * x.cos().powi(-2);
            asin() on INSIDE_ONE => gap(x).powf(-0.5), x * gap(x).powf(-1.5);
            acos() on INSIDE_ONE => -gap(x).powf(-0.5), -x * gap(x).powf(-1.5);
            atan() on ANY => 1.0 / (1.0 + x * x), -2.0 * x * (1.0 + x * x).powi(-2);
            sinh() on ANY => x.cosh(), x.sinh();
            cosh() on ANY => x.sinh(), x.cosh();
            tanh() on ANY => x.cosh().powi(-2), -2.0 * x.tanh() * x.cosh().powi(-2);
            asinh() on ANY => (1.0 + x * x).powf(-0.5), -x * (1.0 + x * x).powf(-1.5);
            acosh() on &[1.125, 2.0, 1e6] => (-gap(x)).powf(-0.5), -x * (-gap(x)).powf(-1.5);
            atanh() on &[-0.75, -1e-9, 0.0, 0.3, 0.9999] => 1.0 / gap(x), 2.0 * x * gap(x).powi(-2);
            powi(5) on ANY => 5.0 * x.powi(4), 20.0 * x.powi(3);
            powi(-2) on &[-3.0, 0.1] => -2.0 * x.powi(-3), 6.0 * x.powi(-4);
            powf(2.0) on ANY => 2.0 * x, 2.0;
            powf(2.25) on POSITIVE => 2.25 * x.powf(1.25), 2.8125 * x.powf(0.25);
            powf(-1.25) on POSITIVE => -1.25 * x.powf(-2.25), 2.8125 * x.powf(-3.25);
            abs() on &[-2.0, 3.0] => x.signum(), 0.0;
        }
    }

    #[test]
    fn atan2_and_hypot_hold_on_the_axes_and_at_any_scale() {
        for radius in [1e-30, 1.0, 1e30] {
            for quarter in -1..=2 {
                let (sin, cos) = (f64::from(quarter) * FRAC_PI_2).sin_cos();
                let (sin, cos) = (sin.round(), cos.round());
                let [x, y] = Gradient::variables([cos, sin].map(|x| (x * radius) as F));
                let angle = y.atan2(x);
                assert_close([angle.value()], [sin.atan2(cos)], 2.0 * EPSILON);
                let slopes = [-sin / radius, cos / radius];
                assert_close(angle.derivatives(), slopes, 2.0 * EPSILON / radius);
                assert_close([x.hypot(y).value()], [radius], 2.0 * EPSILON * radius);
                assert_close(x.hypot(y).derivatives(), [cos, sin], 2.0 * EPSILON);
            }
        }
        for angle in [-3.0, -0.7, 0.0, 1.5, 2.5] {
            let (sin, cos) = second(angle).sin_cos();
            let expected = [f64::from(angle), 1.0, 0.0];
            assert_close(orders(sin.atan2(cos)), expected, 4.0 * EPSILON);
            assert_close(orders(sin.hypot(cos)), [1.0, 0.0, 0.0], 4.0 * EPSILON);
        }
    }

    #[test]
    fn a_variable_exponent_counts() {
        let x = second(2.0);
        let rate = LN_2 + 1.0;
        let expected = [4.0, 4.0 * rate, 4.0 * rate * rate + 2.0];
        assert_close(orders(x.powd(x)), expected, 32.0 * EPSILON);
    }

    #[test]
    fn powers_hold_at_zero() {
        assert_eq!(orders(second(0.0).powi(0)), [1.0, 0.0, 0.0]);
        assert_eq!(orders(second(0.0).powi(1)), [0.0, 1.0, 0.0]);
        assert_eq!(orders(second(0.0).powi(2)), [0.0, 0.0, 2.0]);
        let zero = DualNumber::<F>::variable(0.0);
        assert_eq!(zero.powf(1.5).to_array(), [0.0, 0.0]);
        assert_eq!(zero.powf(0.5).to_array(), [0.0, F::INFINITY]);
        assert_eq!((zero - 1.0).powi(i32::MIN).value(), 1.0);
    }

    #[test]
    fn an_infinite_slope_spares_the_other_variables() {
        let [x, y] = Gradient::<F, 2>::variables([0.0, 1.0]);
        assert_eq!((x.sqrt() + y).derivatives(), [F::INFINITY, 1.0]);
        assert_eq!(x.cbrt(), Gradient::new(0.0, [F::INFINITY, 0.0]));
        assert_eq!(y.acos(), Gradient::new(0.0, [0.0, F::NEG_INFINITY]));
        let zero = DualNumber::constant(DualNumber::<F>::constant(0.0));
        assert_eq!(orders(zero.sqrt()), [0.0; 3]);
        assert_eq!(orders(zero.hypot(zero)), [0.0; 3]);
    }

    #[test]
    fn outside_a_domain_both_parts_are_nan() {
        let x = DualNumber::<F>::variable(-2.0);
        let roots = [x.sqrt(), x.powf(0.5), x.asin(), x.acos(), x.acosh()];
        let logarithms = [x.ln(), x.ln_1p(), x.log2(), x.log10(), x.atanh()];
        for y in roots.into_iter().chain(logarithms) {
            assert!(y.value().is_nan() && y.derivative().is_nan(), "{y:?}");
        }
    }

    #[test]
    fn large_arguments_do_not_overflow_early() {
        let x = DualNumber::<F>::variable(1e30);
        assert_eq!(x.tanh().to_array(), [1.0, 0.0]);
        for y in [x.asinh(), x.acosh()] {
            assert_close([y.value()], [2e30_f64.ln()], 128.0 * EPSILON);
            assert_close([y.derivative()], [1e-30], 4e-30 * EPSILON);
        }
    }
);
