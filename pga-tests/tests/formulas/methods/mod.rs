//! A formula has every method that cannot fail, and it gives what ordinary code gives.
//!
//! The macro's list of them and `cases.rs` are both made from the runtime's tables. After a change
//! to those, `FORMULA_METHODS=write cargo test -p pga-tests --test formulas methods` writes them anew.

mod generate;
mod tables;

use std::collections::BTreeSet;
use std::sync::LazyLock;

use pga_tests::Random;
use pga_tests::expansion::surfaces;

static TABLES: LazyLock<tables::Tables> = LazyLock::new(tables::read);

/// What the macro itself writes, which a formula has from the same catalog.
const FROM_THE_CATALOG: &str = "transform meet join inner commutator left_contraction right_contraction \
    sandwich inverse reverse involute conjugate dual undual polar norm_squared ideal_norm_squared \
    grade from_array to_array";

/// Those that give a `Result` with no `try_` in their name, and those that fill a slice.
const NOT_FOR_FORMULAS: &str = "between fit fit_weighted mean resultant frustum_from_cols \
    frustum_from_rows transform_slice transform_into \
    transform_arrays compose_pairwise transform_pairwise skin";

#[test]
fn the_macros_list_and_the_cases_are_those_of_the_tables() {
    for (path, text) in [
        (
            "../pga-macros/src/formula/methods/signatures.txt",
            tables::listed(&TABLES),
        ),
        ("tests/formulas/methods/cases.rs", generate::cases(&TABLES)),
    ] {
        let path = format!("{}/{path}", env!("CARGO_MANIFEST_DIR"));
        if std::env::var("FORMULA_METHODS").is_ok() {
            std::fs::write(&path, &text).unwrap();
        }
        let written = std::fs::read_to_string(&path)
            .unwrap()
            .replace("\r\n", "\n");
        assert!(
            written == text,
            "{path} is out of date; run this with `FORMULA_METHODS=write`"
        );
    }
}

#[test]
fn no_method_of_the_real_types_is_missing() {
    let surfaces = surfaces(env!("CARGO_TARGET_TMPDIR"));
    for (module, n) in [("pga2d", 2), ("pga3d", 3)] {
        let mut known: BTreeSet<&str> = TABLES[&("euclidean", n)]
            .iter()
            .map(|row| &*row.name)
            .collect();
        known.extend(
            FROM_THE_CATALOG
                .split_whitespace()
                .chain(NOT_FOR_FORMULAS.split_whitespace()),
        );
        known.extend(tables::BUILT_IN);
        let surface = &surfaces[module];
        let mut methods: Vec<_> = surface.of_elements(&surface.methods).collect();
        assert!(methods.contains(&("Motor", "to_cols")));
        methods.retain(|(_, name)| {
            !(known.contains(name) || name.starts_with("try_") || name.ends_with("_part"))
        });
        assert!(
            methods.is_empty(),
            "a formula of {module} lacks {methods:?}"
        );
    }
}

/// A parameter or a result.
trait Value: Copy {
    fn draw(random: &mut Random) -> Self;
    fn numbers(self) -> Vec<f64>;
}

impl Value for f64 {
    fn draw(random: &mut Random) -> Self {
        let [x] = random.reals();
        2.0 * x
    }

    fn numbers(self) -> Vec<f64> {
        vec![self]
    }
}

impl Value for bool {
    fn draw(random: &mut Random) -> Self {
        f64::draw(random) > 0.0
    }

    fn numbers(self) -> Vec<f64> {
        vec![self.into()]
    }
}

impl<X: Value, const N: usize> Value for [X; N] {
    fn draw(random: &mut Random) -> Self {
        std::array::from_fn(|_| X::draw(random))
    }

    fn numbers(self) -> Vec<f64> {
        self.into_iter().flat_map(X::numbers).collect()
    }
}

macro_rules! tuples {
    ($(($($entry:ident $index:tt)*))*) => {$(
        impl<$($entry: Value),*> Value for ($($entry,)*) {
            fn draw(random: &mut Random) -> Self {
                ($($entry::draw(random),)*)
            }

            fn numbers(self) -> Vec<f64> {
                [$(self.$index.numbers()),*].concat()
            }
        }
    )*};
}
tuples!((A 0 B 1) (A 0 B 1 C 2));

/// `trial` gives the numbers of the formula and of ordinary code, on operands that it draws.
fn assert_agree(name: &str, trial: &dyn Fn(&mut Random) -> [Vec<f64>; 2]) {
    let (mut random, mut has_been_finite) = (Random(5), false);
    for _ in 0..16 {
        let [actual, expected] = trial(&mut random);
        let size = expected.iter().fold(1.0, |size: f64, x| size.max(x.abs()));
        let agree =
            |(a, b): (&f64, &f64)| (a - b).abs() <= 1e-12 * size || a.is_nan() && b.is_nan();
        assert!(
            actual.iter().zip(&expected).all(agree),
            "{name}: {actual:?} for {expected:?}"
        );
        has_been_finite |= expected.iter().all(|x| x.is_finite());
    }
    assert!(has_been_finite, "{name} was never finite");
}

/// Declares each function as a formula, and a test against its body as ordinary Rust.
macro_rules! cases {
    ($module:ident($($signature:tt)*) [$($motion:ident)*] [$($other:ident)*]
     $($group:ident { $(fn $name:ident($($parameter:ident: $type:ty),*) -> $result:ty $body:block)* })*) => {
        #[pga_runtime::derive_algebra($($signature)*)]
        mod $module {
            #[allow(unused_imports)]
            use pga_runtime::prelude::*;

            use super::{Random, Value, assert_agree};

            $($(#[formula] fn $name($($parameter: $type),*) -> $result $body)*)*

            $(cases!(@value $motion |x| (Self::default() + x * 0.2).normalized());)*
            $(cases!(@value $other |x| x);)*

            #[test]
            fn every_method_agrees_with_ordinary_code() {
                $($(assert_agree(stringify!($name), &|_random| {
                    $(let $parameter = <$type>::draw(_random);)*
                    let expected: $result = $body;
                    [$name::<f64>($($parameter),*).numbers(), expected.numbers()]
                });)*)*
            }
        }
    };
    (@value $name:ident |$drawn:ident| $value:expr) => {
        impl Value for $name<f64> {
            fn draw(random: &mut Random) -> Self {
                let $drawn = Self::from_array(Value::draw(random));
                $value
            }

            fn numbers(self) -> Vec<f64> {
                self.to_array().to_vec()
            }
        }
    };
}

include!("cases.rs");
