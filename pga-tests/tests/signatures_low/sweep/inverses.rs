//! `inverse` and `try_inverse`, on one type.

use pga_runtime::{Element, Error, Real};
use pga_tests::Random;

use super::reference::Value;
use super::{Setting, Twins};

/// Stands in for the methods of a type that has none, since inherent methods come first.
#[allow(dead_code, reason = "only degenerate algebras have such types")]
pub trait NeverInvertible<const N: usize>: Element<N, Scalar: Real> {
    fn inverse(self) -> Self {
        Self::from_array([Real::from_f64(f64::NAN); N])
    }

    fn try_inverse(self) -> Result<Self, Error> {
        Err(Error::NotInvertible)
    }
}

impl<X: Element<N, Scalar: Real>, const N: usize> NeverInvertible<N> for X {}

/// Checks the type that has the grades that pass `has_grade`.
pub fn check(setting: Setting, has_grade: fn(u32) -> bool, invert: Twins) {
    let mut random = Random(11);
    let assert_singular = |x: &Value| {
        let (plain, checked) = invert(x);
        assert_eq!(checked.err(), Some(Error::NotInvertible), "{x:?}");
        assert!(!plain.size().is_finite(), "{x:?} gives {plain:?}");
    };
    let assert_inverts = |x: &Value, scale: f64, inverse: Value| {
        let inverse = inverse.scaled(scale);
        // The size of the terms of the series in the ideal part, which may cancel in their sum.
        let weight = inverse.weight().size();
        let ratio = (x - &x.weight()).size() * weight;
        let terms: f64 = (0..=setting.signature.r as i32)
            .map(|k| ratio.powi(k))
            .sum();
        let condition = x.weight().size() * weight * terms;
        setting.assert_near(
            &(x * &inverse),
            &x.one(),
            16.0 * condition,
            "x * x.inverse()",
        );
        setting.assert_near(
            &(&inverse * x),
            &x.one(),
            16.0 * condition,
            "x.inverse() * x",
        );
    };
    for trial in 0..setting.trials() {
        let x = Value::random(setting.signature, &mut random, has_grade);
        assert_singular(&(&x - &x.weight()));
        if x.weight().size() == 0.0 {
            continue;
        }
        let scale = [1e6, 1e-6, 1.0][trial % 3];
        assert_inverts(&x, scale, invert(&x.scaled(scale)).0);
        let scale = [1e-25, 1e25, 1e-6, 1e6][trial % 4];
        assert_inverts(&x, scale, invert(&x.scaled(scale)).1.unwrap());
        if setting.signature.r == 1 {
            let far = &x.weight() + &(&x - &x.weight()).scaled(1e12);
            assert_inverts(&far, 1.0, invert(&far).1.unwrap());
        }

        // `1 + b` divides zero if `b` squares to 1, and so does any multiple of it.
        let blades = (1..x.coefficients.len()).map(|blade| setting.blade(blade));
        let roots = blades.filter(|b| (b * b).coefficients[0] == 1.0);
        for root in roots.skip(trial).step_by(1 + x.coefficients.len() / 8) {
            let divisor = &x * &(&x.one() + &root);
            let is_held =
                |(blade, value): (usize, &f64)| has_grade(blade.count_ones()) || *value == 0.0;
            if divisor.coefficients.iter().enumerate().all(is_held) {
                assert_singular(&divisor);
                let turn = Value::random(setting.signature, &mut random, |k| k == 2)
                    .scaled(0.2)
                    .exp();
                assert_singular(&(&divisor * &turn).scaled(1e-3));
            }
        }
    }
    let (p, q, r) = (
        setting.signature.p,
        setting.signature.q,
        setting.signature.r,
    );
    if has_grade(1) && p >= 2 && q >= 1 {
        let spatial = &setting.blade(1 << r).scaled(0.6) + &setting.blade(2 << r).scaled(0.8);
        assert_singular(&(&spatial + &setting.blade(1 << (r + p))));
    }
}
