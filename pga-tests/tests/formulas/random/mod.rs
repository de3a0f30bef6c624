//! Seeded random formulas have the values of their operators, and cost no more.
//!
//! A macro cannot draw them, so `cases.rs` is generated, and a test holds it to its seed.
//! `FORMULA_CASES=seed,count cargo test -p pga-tests --test formulas generated` writes it anew.

mod generate;

use generate::{Algebra, Dense, Type, formulas};

const SEED: u64 = 1;
const COUNT: usize = 40;

/// Declares each function as a formula and as ordinary Rust, and a test that compares the two.
macro_rules! cases {
    ($module:ident($($signature:tt)*) $vector:ident {$(
        fn $name:ident($($(#[$unit:ident])? $parameter:ident: $type:ident),*) -> $result:tt $body:block
    )*}) => {
        #[allow(unused_variables, unused_parens, clippy::all, reason = "the code is random")]
        mod $module {
            use pga_runtime::Scalar;
            use crate::counted::{Counted, count};
            use pga_tests::wrappers::Packed;

            #[pga_runtime::derive_algebra($($signature)*)]
            mod fused {$(
                #[formula]
                pub fn $name($($(#[$unit])? $parameter: $type),*) -> $result $body
            )*}
            use fused::*;

            fn widened<T>(pair: (impl Into<Multivector<T>>, impl Into<Multivector<T>>)) -> [Multivector<T>; 2] {
                [pair.0.into(), pair.1.into()]
            }

            $(#[test]
            fn $name() {
                fn plain<T: Scalar>($($parameter: $type<T>),*) -> [Multivector<T>; 2] {
                    widened($body)
                }
                let mut random = pga_tests::Random(7);
                for _ in 0..4 {
                    $(let $parameter = cases!(@counted $type $vector random $($unit)?);)*
                    let (expected, ceiling) = count(|| plain($($parameter),*));
                    let (actual, cost) = count(|| widened(fused::$name($($parameter),*)));
                    assert_eq!(actual, expected);
                    assert!(cost.0 <= ceiling.0 && cost.1 <= ceiling.1, "{cost:?} > {ceiling:?}");
                    let packed = widened(fused::$name($($parameter.map(Packed)),*));
                    assert_eq!(packed, expected.map(|value| value.map(Packed)));

                    $(let $parameter = cases!(@integer $type random $($unit)?);)*
                    assert_eq!(widened(fused::$name($($parameter),*)), plain($($parameter),*));
                }
            })*
        }
    };
    (@counted $type:ident $vector:ident $random:ident) => { $type::from_array(Counted::array(&mut $random)) };
    (@counted $type:ident $vector:ident $random:ident unit) => { crate::counted::unit_motor!($vector, &mut $random) };
    (@integer $type:ident $random:ident) => { $type::from_array($random.integers().map(i128::from)) };
    (@integer $type:ident $random:ident unit) => { -$type::<i128>::IDENTITY };
}

include!("cases.rs");

/// What the generator needs to know of an algebra.
macro_rules! algebra {
    ($module:path: $vector:ident $($type:ident)*) => {{
        use $module::{$vector, $($type),*};
        Algebra {
            types: vec![described::<$vector, _>(stringify!($vector), &$vector::<f32>::BLADES),
                $(described::<$type, _>(stringify!($type), &$type::<f32>::BLADES)),*],
            unit_motor: |random| Multivector::from(crate::counted::unit_motor!($vector, random)).to_array().to_vec(),
            apply: |name: &str, a: &Dense, b: &Dense| {
                let [a, b] = [a, b].map(|x| Multivector::from_array(x[..].try_into().unwrap()));
                let value: Multivector<_> = match name {
                    "*" => a * b,
                    "^" => a ^ b,
                    "&" => a & b,
                    "|" => a | b,
                    ">>" => a >> b,
                    "+" => a + b,
                    "-" => a - b,
                    "neg" => -a,
                    "!" => !a,
                    "commutator" => a.commutator(b).into(),
                    "left_contraction" => a.left_contraction(b),
                    "right_contraction" => a.right_contraction(b),
                    "reverse" => a.reverse(),
                    "involute" => a.involute(),
                    "conjugate" => a.conjugate(),
                    "undual" => a.undual(),
                    _ => a.polar().into(),
                };
                value.to_array().to_vec()
            },
        }
    }};
}

fn described<X: pga_runtime::Element<N>, const N: usize>(
    name: &'static str,
    fields: &'static [&'static str],
) -> Type {
    let fixed = X::FIXED.map(pga_runtime::Blade::name);
    Type {
        name,
        fields,
        fixed,
    }
}

#[allow(
    clippy::useless_conversion,
    reason = "a result's type depends on the algebra"
)]
fn generated(seed: u64, count: usize) -> String {
    let space = algebra!(pga_runtime::pga3d: Plane Line IdealLine Point Position Direction
        Pseudoscalar DualNumber Rotor Translator Motor Flector Multivector);
    let plane = algebra!(pga_runtime::pga2d: Line Point Position Direction
        Pseudoscalar DualNumber Rotor Translator Motor Flector Multivector);
    let spacetime = algebra!(crate::signatures::spacetime: Vector Bivector Trivector
        Pseudoscalar Even Odd Multivector);
    let mut text = "// Written by `generate.rs`; see `mod.rs`.\n".to_owned();
    for (header, algebra, count) in [
        ("space(p = 3, r = 1) Plane", space, count),
        ("plane(p = 2, r = 1) Line", plane, count / 2),
        ("spacetime(p = 1, q = 3) Vector", spacetime, count / 4),
    ] {
        let formulas = formulas(&algebra, seed, count);
        text += &format!("cases! {{\n    {header} {{\n{formulas}    }}\n}}\n");
    }
    text
}

#[test]
fn the_cases_are_those_generated_from_the_seed() {
    crate::seeded::assert_generated("random", "FORMULA_CASES", (SEED, COUNT), generated);
}
