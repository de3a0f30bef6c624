//! Seeded random functions with control flow give what the same bodies give as ordinary Rust.
//!
//! `PROGRAM_CASES=seed,count cargo test -p pga-tests --test formulas programs` writes `cases.rs` anew.

#![allow(unused, clippy::all, reason = "the code is random")]

mod generate;

use pga_tests::Random;

const SEED: u64 = 1;
const COUNT: usize = 40;

macro_rules! programs {
    ($($name:ident($x:ident, $y:ident, $z:ident, $u:ident, $v:ident, $list:ident) $body:block)*) => {
        crate::twins::twins! {
            (p = 2, r = 1) [Direction] {
                const N: usize = 3;
                const GAIN: f64 = 3.0;
            }

            fn called(a: f64, b: f64) -> f64 {
                if a < b {
                    return b - a;
                }
                a
            }

            $(fn $name(
                [mut $x, mut $y, mut $z]: [f64; 3],
                [mut $u, mut $v]: [Direction<f64>; 2],
                mut $list: [f64; N],
            ) -> [f64; 5] $body)*
        }

        $(#[test]
        fn $name() {
            macro_rules! call {
                ($version:ident, $numbers:expr) => {{
                    let [a, b, c, d, e, f, g, h, i, j] = $numbers;
                    $version::$name([a, b, c], [[d, e], [f, g]].map(fused::Direction::from), [h, i, j])
                }};
            }
            let mut random = Random(11);
            for _ in 0..50 {
                let inputs = [(); 4].map(|()| random.integers::<10>().map(|x| (x % 4) as f64));
                let expected = inputs.map(|numbers| call!(plain, numbers));
                assert_eq!(inputs.map(|numbers| call!(fused, numbers)), expected);
                #[cfg(feature = "wide")]
                {
                    let lanes = call!(fused, std::array::from_fn(|k| wide::f64x4::from(inputs.map(|numbers| numbers[k]))));
                    assert_eq!([0, 1, 2, 3].map(|lane| lanes.map(|all| all.to_array()[lane])), expected);
                }
            }
        })*
    };
}

include!("cases.rs");

#[test]
fn the_cases_are_those_generated_from_the_seed() {
    crate::seeded::assert_generated(
        "programs",
        "PROGRAM_CASES",
        (SEED, COUNT),
        generate::programs,
    );
}
