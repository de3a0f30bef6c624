//! Names in a formula: those of macros, of glob imports, and of the user's own methods.

use pga_runtime::derive_algebra;

use crate::twins::twins;

macro_rules! inside_a_macro {
    ($k:ident, $sum:expr, $offset:expr) => {
        twins! {
            {
                const TWICE: f64 = $offset * 2.0;
            }

            fn local($k: f64) -> f64 {
                let k = 10.0;
                k + $k
            }

            fn parameters(k: f64, $k: f64) -> f64 {
                k - $sum * 100.0
            }

            fn assigned(y: f64) -> [f64; 2] {
                let (mut $k, mut k) = (y, 10.0);
                $k += 100.0;
                k *= 2.0;
                [$k, k]
            }

            fn grouped<T>(x: T) -> [T; 3] {
                [x * T::from_f64(TWICE), T::from_f64(TWICE * $offset), T::from_f64(-$offset.abs())]
            }
        }
    };
}
inside_a_macro!(k, k + 1.0, 1.0_f64 - 4.0);

#[test]
fn a_macros_variables_are_its_own() {
    assert_eq!([fused::local(1.0), plain::local(1.0)], [11.0; 2]);
    assert_eq!(fused::parameters(5.0, 2.0), plain::parameters(5.0, 2.0));
    assert_eq!(fused::assigned(1.0), plain::assigned(1.0));
}

#[test]
fn a_macros_expressions_stay_whole() {
    assert_eq!(fused::grouped(1.0), plain::grouped(1.0));
    assert_eq!(fused::grouped(1.0), [-6.0, 18.0, -3.0]);
}

mod units {
    pub const GRAVITY: f64 = 9.75;

    pub mod consts {
        pub const E: f64 = 210e9;
    }
}

#[derive_algebra(p = 1)]
mod with_a_glob {
    use super::units::*;

    #[formula]
    pub fn weighed(x: T) -> (T, T, Vector) {
        (x * consts::E, x * GRAVITY, e1 * core::f64::consts::PI)
    }
}

#[derive_algebra(p = 1)]
mod with_another_glob {
    #[allow(unused_imports)]
    use core::cmp::*;

    #[formula]
    pub fn standard() -> [T; 3] {
        [consts::PI, f32::consts::E, std::f32::consts::TAU]
    }

    #[formula]
    pub fn thrice(x: T) -> T {
        x * T::from_i32(7 % 4) * (6 / 3 - 1)
    }
}

#[test]
fn a_glob_import_is_seen() {
    use std::f64::consts::{E, PI, TAU};
    let expected = (420e9, 19.5, with_a_glob::Vector { e1: PI });
    assert_eq!(with_a_glob::weighed(2.0), expected);
    assert_eq!(with_another_glob::standard::<f64>(), [PI, E, TAU]);
}

#[test]
fn an_integer_constant_needs_no_reals() {
    assert_eq!(with_another_glob::thrice(5_i64), 15);
}

#[derive_algebra(p = 2)]
mod forwarding {
    #[blades(s, e12)]
    pub struct Spin;

    #[formula]
    fn composed(a: Spin, b: Spin) -> Spin {
        a * b.reverse().reverse()
    }

    impl core::ops::Mul for Spin {
        type Output = Self;

        fn mul(self, other: Self) -> Self {
            composed(self, other)
        }
    }

    impl Spin {
        pub fn reverse(self) -> Self {
            Even::from(self).reverse().into()
        }
    }
}

#[test]
fn a_method_may_hand_its_work_to_a_formula() {
    let spin = forwarding::Spin { s: 3.0, e12: 4.0 };
    assert_eq!((spin * spin.reverse()).to_array(), [25.0, 0.0]);
}
