//! Constants, literals and float methods in a formula, against the same tokens as ordinary Rust.

// The tests are of what the lints would have written otherwise.
#![allow(
    clippy::unnecessary_cast,
    clippy::unnecessary_min_or_max,
    clippy::precedence,
    clippy::identity_op,
    unused_assignments
)]

use crate::twins::twins;

mod steel {
    pub const DENSITY: f32 = 7850.5;
    pub const BOLTS: i32 = 7;
    pub struct Grade;

    impl Grade {
        pub const YIELD: f64 = 355.0;
    }

    pub mod consts {
        pub const E: f64 = 210e9;
        pub const PI: f64 = 3.0;
    }
}

twins! {
    {
        use super::steel::{self, BOLTS, Grade, consts, consts::PI as TAU};
        use core::f64::consts::SQRT_2;

        const I: f64 = 12.5;
        static E1: f64 = 70e9;
        const LARGE: f64 = 100_000_001.0;
    }

    fn paths(x: f64) -> [f64; 9] {
        [
            x * crate::numbers::steel::consts::E,
            x * consts::E,
            x * self::consts::PI,
            x * TAU,
            x * Grade::YIELD,
            x * f64::from(steel::DENSITY),
            x * SQRT_2,
            x * std::f64::consts::E,
            x * f64::EPSILON,
        ]
    }

    fn named_as_blades(x: f64) -> [f64; 2] {
        [x * I, x * E1]
    }

    fn calls_one_with_constants(x: f64) -> f64 {
        named_as_blades(x + I)[1]
    }

    fn differences<T>(x: T) -> T {
        x * T::from_f64(LARGE - 1e8)
    }

    fn integers<T>(x: T) -> [T; 9] {
        let (n, mut m) = (7, 100);
        m /= 8;
        [
            x * T::from_i32(7 / 2),
            T::from_i32(-7 / 2 * 2),
            T::from_i32(n / 2 + m / 5),
            T::from_i32(BOLTS / 2),
            T::from_i32(2 ^ 3),
            T::from_i32(20 >> 2 | 8 & 12),
            T::from_i32(!2 + 7 % 4 + (1 << 3)),
            T::from_i32(2.9 as i32),
            T::from_i32(0x10 / 0b11_i32.max(2)),
        ]
    }

    fn casts(x: f64) -> [f64; 8] {
        let whole: f64 = (7 / 2).into();
        [
            x * (7 / 2) as f64,
            x * BOLTS as f64 / 2.0,
            -1 as f64 / 2 as f64,
            f64::from(7 / 2) / 2.0,
            f64::from(BOLTS / 2),
            whole / 2.0,
            7f64 / 2f64,
            f64::from(0.1_f32),
        ]
    }

    fn assigns_on_the_right(y: f64) -> f64 {
        let mut x = y;
        x += {
            x = 10.0;
            1.0
        };
        x
    }

    fn float_bounds(x: f32, v: Vector) -> [f32; 5] {
        let nan = x.sqrt();
        [nan.max(0.0), nan.min(2.0), v.e2.max(nan), f32::min(v.e1, nan), v.e1.sqrt().max(x)]
    }

    fn generic_bounds<T>(x: T, v: Vector<T>, k: f64) -> [T; 5] {
        let nan = x.sqrt();
        let Vector { e1, .. } = v;
        [
            nan.max(T::ZERO),
            T::ONE.min(nan),
            T::max(v.e2, nan),
            e1.sqrt().min(v.e2),
            x * T::from_f64(k.sqrt().max(2.0)),
        ]
    }
}

#[test]
fn a_constant_has_the_users_value() {
    assert_eq!(fused::paths(2.0), plain::paths(2.0));
    assert_eq!(fused::paths(1.0)[0], 210e9);
    assert_eq!(fused::named_as_blades(2.0), plain::named_as_blades(2.0));
    assert_eq!(
        fused::calls_one_with_constants(2.0),
        plain::calls_one_with_constants(2.0)
    );
    assert_eq!(fused::differences(3.0_f32), plain::differences(3.0_f32));
}

#[test]
fn integers_are_integers() {
    assert_eq!(fused::integers(1.0), plain::integers(1.0));
    assert_eq!(fused::integers(1.0)[0], 3.0);
    assert_eq!(fused::casts(2.0), plain::casts(2.0));
}

#[test]
fn the_right_side_of_an_assignment_comes_first() {
    assert_eq!(
        fused::assigns_on_the_right(5.0),
        plain::assigns_on_the_right(5.0)
    );
}

#[test]
fn max_and_min_are_those_of_the_written_type() {
    let v = fused::Vector { e1: -4.0, e2: 3.0 };
    for x in [-1.0, 0.25, 100.0] {
        assert_eq!(fused::float_bounds(x, v), plain::float_bounds(x, v));
        let actual = fused::generic_bounds(x, v, x);
        let expected = plain::generic_bounds(x, v, x.into());
        assert_eq!(format!("{actual:?}"), format!("{expected:?}"));
    }
    assert_eq!(fused::float_bounds(-1.0, v)[0], 0.0);
}
