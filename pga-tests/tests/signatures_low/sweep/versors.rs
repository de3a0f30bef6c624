//! `exp`, `log`, `sqrt` and `normalized`.

use std::f64::consts::FRAC_PI_2;

use pga_runtime::{Error, Signature};
use pga_tests::Random;

use super::reference::Value;
use super::{Setting, Twins};

fn bivector(setting: Setting, random: &mut Random, size: f64) -> Value {
    let bivector = Value::random(setting.signature, random, |k| k == 2);
    bivector.scaled(size / bivector.size())
}

/// Commuting basis planes: as many as can be that square to -1, then one that does not.
fn planes(setting: Setting) -> Vec<Value> {
    let Signature { p, q, r } = setting.signature;
    let (mut pairs, mut spare) = (Vec::new(), Vec::new());
    for (first, count) in [(r, p), (r + p, q)] {
        pairs.extend((0..count / 2).map(|k| 3 << (first + 2 * k)));
        spare.extend((count % 2 == 1).then(|| 1 << (first + count - 1)));
    }
    spare.extend((0..r).map(|index| 1 << index));
    pairs.extend(spare.chunks_exact(2).map(|pair| pair[0] | pair[1]));
    pairs
        .into_iter()
        .map(|blade| setting.blade(blade))
        .collect()
}

/// Bivectors with the given sizes in commuting planes, on the axes and then moved off them.
fn placed(setting: Setting, random: &mut Random, sizes: &[[f64; 4]]) -> Vec<Value> {
    let (planes, mut all) = (planes(setting), Vec::new());
    for sizes in sizes {
        let terms = planes
            .iter()
            .zip(sizes)
            .map(|(plane, &size)| plane.scaled(size));
        let upright = terms.reduce(|sum, term| &sum + &term).unwrap();
        let motion = bivector(setting, random, 0.6).exp();
        all.push((&(&motion * &upright) * &motion.reverse()).grade(2));
        all.push(upright);
    }
    all
}

pub fn check_exp(setting: Setting, exp: fn(&Value) -> Value) {
    let mut random = Random(5);
    let mut bivectors = placed(
        setting,
        &mut random,
        &[
            [0.0; 4],
            [1.3, 0.0, 0.0, 0.0],
            [1.1; 4],
            [1.1, 1.1 + 1e-6, -1.1, 1.1],
            [0.4, -0.4, 0.4, 0.4],
        ],
    );
    for _ in 0..setting.trials() {
        bivectors.extend([1e-4, 0.9, 1.6, 3.0].map(|size| bivector(setting, &mut random, size)));
    }
    let Signature { p, q, r } = setting.signature;
    if p >= 1 && q >= 1 && p + q >= 3 {
        let null = &setting.blade(1 << r) + &setting.blade(1 << (r + p + q - 1));
        bivectors.push((&null * &setting.blade(2 << r)).scaled(3.0));
    }
    for b in bivectors {
        // The series of a quarter has no terms large enough to cancel.
        let quarter = b.scaled(0.25).exp();
        let half = &quarter * &quarter;
        let expected = &half * &half;
        setting.assert_near(&exp(&b), &expected, 32.0 * expected.size(), "exp");
    }
}

pub fn check_log_and_sqrt(setting: Setting, log: Twins, sqrt: Twins) {
    let mut random = Random(8);
    // Within a quarter turn the logarithm is unique, and small ones keep their digits.
    for trial in 0..setting.trials() {
        for (size, factor) in [(1e-5, 1.0), (0.5, -3.0), (1.0, 1e-6)] {
            let b = bivector(setting, &mut random, size);
            let versor = b.exp().scaled(if trial % 2 == 0 {
                factor
            } else {
                -1.0 / factor
            });
            setting.assert_near(&log(&versor).0, &b, 64.0 * size, "log");
            setting.assert_near(&sqrt(&versor).0, &b.scaled(0.5).exp(), 64.0, "sqrt");
        }
    }

    let near = |gap: f64| FRAC_PI_2 - gap;
    let mut sizes = vec![
        [FRAC_PI_2, 0.0, 0.0, 0.0],
        [FRAC_PI_2; 4],
        [near(1e-7), near(-3e-7), near(0.0), 0.3],
        [near(1e-3), near(1e-3), near(1e-12), near(0.1)],
        [2.5, 1.2, -1.2, 1.2],
    ];
    if setting.signature.dimensions() <= 6 {
        sizes.extend([
            [0.0; 4],
            [1.2; 4],
            [near(1e-14), near(0.2), 0.5, 0.0],
            [0.7, near(0.0), near(1e-4), 0.0],
        ]);
    }
    let mut versors: Vec<Value> = placed(setting, &mut random, &sizes)
        .iter()
        .map(Value::exp)
        .collect();
    let half_turns = planes(setting)
        .into_iter()
        .filter(|b| (b * b).coefficients[0] == -1.0);
    versors.extend(half_turns.scan(setting.blade(0), |product, b| {
        *product = &*product * &b;
        Some(product.clone())
    }));
    versors.extend((0..setting.trials()).map(|_| bivector(setting, &mut random, 2.0).exp()));
    for versor in versors {
        let assert_same_motion = |actual: Value, what| {
            let agreement: f64 = actual
                .coefficients
                .iter()
                .zip(&versor.coefficients)
                .map(|(a, b)| a * b)
                .sum();
            setting.assert_near(
                &actual.scaled(agreement.signum()),
                &versor,
                128.0 * versor.size().powi(3),
                what,
            );
        };
        let b = log(&versor)
            .1
            .unwrap_or_else(|error| panic!("{error}: {versor:?}"));
        let half = b.scaled(0.5).exp();
        assert_same_motion(&half * &half, "exp of log");
        let root = sqrt(&versor).1.unwrap();
        assert_same_motion(&root * &root, "square of sqrt");
        if setting.signature.p == 0 || setting.signature.q == 0 {
            let turns = f64::from((setting.signature.p + setting.signature.q) / 2);
            assert!(
                b.weight().size() <= FRAC_PI_2 * turns.sqrt() + 1e-4,
                "the long way: {b:?}"
            );
        }
    }

    let Signature { p, q, r } = setting.signature;
    if p >= 1 && q >= 1 {
        let flips_time =
            &setting.blade(3 << (r + p - 1)) * &bivector(setting, &mut random, 0.5).exp();
        for (twins, error) in [(log, Error::NoRealLogarithm), (sqrt, Error::NoRealRoot)] {
            let (plain, checked) = twins(&flips_time);
            assert!(!plain.size().is_finite());
            assert_eq!(checked.err(), Some(error));
        }
    }
    if p >= 2 && q >= 2 {
        // Two boosts that also reverse their planes: the matrix has four distinct negative eigenvalues.
        let (a, b) = (
            setting.blade(1 << r | 1 << (r + p)),
            setting.blade(2 << r | 2 << (r + p)),
        );
        let versor = &(&a * &b) * &(&a.scaled(0.3) + &b.scaled(0.8)).exp();
        assert_eq!(log(&versor).1.err(), Some(Error::NoRealLogarithm));
        assert_eq!(sqrt(&versor).1.err(), Some(Error::NoRealRoot));
    }
}

pub fn check_normalized(setting: Setting, parity: u32, normalize: Twins) {
    let mut random = Random(3);
    let Signature { p, q, r } = setting.signature;
    let noise = Value::random(setting.signature, &mut random, |k| k % 2 == parity);
    let (plain, checked) = normalize(&(&noise - &noise.weight()));
    assert!(!plain.size().is_finite());
    assert_eq!(checked.err(), Some(Error::Zero { what: "the norm" }));
    if parity == 1 && p + q == 0 {
        return;
    }
    for trial in 0..setting.trials() {
        let mirror = setting.blade((parity as usize) << (r + trial as u32 % (p + q).max(1)));
        let versor = &mirror * &bivector(setting, &mut random, 1.2).exp();
        let allowed = 32.0 * versor.size().powi(3);
        for scale in [1e-20, 7.0, 1e12] {
            setting.assert_near(
                &normalize(&versor.scaled(scale)).0,
                &versor,
                allowed,
                "a multiple",
            );
        }
        let drift = noise.scaled(0.01 / noise.size());
        let unit = normalize(&(&versor + &drift)).1.unwrap();
        assert!((&unit - &versor).size() <= 0.03 * versor.size().powi(2));
        let square = &versor * &versor.reverse();
        setting.assert_near(&(&unit * &unit.reverse()), &square, allowed, "the square");
        let vector = Value::random(setting.signature, &mut random, |k| k == 1);
        let image = &(&unit * &vector) * &unit.reverse();
        setting.assert_near(&image, &image.grade(1), allowed, "the image of a vector");
    }
}
