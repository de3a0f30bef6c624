//! Formulas keep the digits that their operators keep, however far from the origin.
//!
//! `cases.rs` has seeded random formulas that subtract first.
//! `FAR_CASES=seed,count cargo test -p pga-tests --test formulas far::the_cases` writes it anew.

mod chosen;
mod generate;

use pga_tests::Random;

const SEED: u64 = 1;
const COUNT: usize = 40;
const SAMPLES: usize = 24;
/// How many times its operators' error a formula may have.
const ALLOWED: f64 = 4.0;

/// Numbers that are all within about 1 of each other, and `distance` from the origin.
pub struct Scene {
    distance: f64,
    /// Whether points have a weight of 1 and like elements are nearly parallel.
    is_aligned: bool,
}

impl Scene {
    fn all() -> impl Iterator<Item = Self> {
        let both = |distance| {
            [false, true].map(|is_aligned| Self {
                distance,
                is_aligned,
            })
        };
        [1.0, 1e3, 1e5].into_iter().flat_map(both)
    }

    /// `N` arrays that differ from one another by about `spread`, and from zero by about `size`.
    fn cluster<const N: usize, const D: usize>(
        random: &mut Random,
        size: f64,
        spread: f64,
    ) -> [[f64; D]; N] {
        let center = random.reals::<D>().map(|x| (x + 0.3 * x.signum()) * size);
        [(); N].map(|()| center.map(|x| x + spread * random.real()))
    }
}

/// Asserts that over the samples, no component of `fused` is much further from `exact` than that of
/// `plain` is. Each sample has the three in that order.
#[track_caller]
fn assert_as_accurate<const N: usize>(samples: &[[[f64; N]; 3]], scene: &Scene) {
    // A high power of the distance can overflow either way.
    let is_in_range =
        |[.., plain, exact]: &&[[f64; N]; 3]| plain.iter().chain(exact).all(|x| x.abs() < 1e30);
    for component in 0..N {
        let [mut fused_error, mut allowed] = [0.0; 2];
        for sample in samples.iter().filter(is_in_range) {
            let [fused, plain, exact] = sample.map(|value| value[component]);
            fused_error += (fused - exact).abs();
            allowed += ALLOWED * (plain - exact).abs() + f64::from(f32::EPSILON) * exact.abs();
        }
        assert!(
            fused_error <= allowed,
            "component {component} is off by {fused_error:e}, not {allowed:e}, at {} (aligned: {})",
            scene.distance,
            scene.is_aligned,
        );
    }
}

/// Declares each function as a formula and as ordinary Rust, and a test that compares the two.
macro_rules! cases {
    ($module:ident($($signature:tt)*) $hyperplane:ident $parameters:tt {$(fn $name:ident -> $result:ident $body:block)*}) => {
        #[allow(unused_variables, unused_parens, clippy::all, reason = "the code is random")]
        mod $module {
            use pga_runtime::Scalar;
            use pga_tests::Random;

            use super::{SAMPLES, Scene, assert_as_accurate};
            use crate::counted::{Counted, count};
            use pga_tests::wrappers::{Packed, Rounding};

            #[pga_runtime::derive_algebra($($signature)*)]
            mod fused {$(
                #[formula]
                pub fn $name $parameters -> $result $body
            )*}
            use fused::*;

            cases!(@operands $hyperplane $parameters);
            $(cases!(@test $name $parameters $result $body);)*
        }
    };
    (@operands $hyperplane:ident ($($(#[unit])? $parameter:ident: $type:ident),*)) => {
        /// Gives a bare scalar a parameter, as the other types have.
        type T<S> = S;

        #[derive(Clone, Copy)]
        struct Operands<S> { $($parameter: $type<S>,)* }

        impl<T: Scalar> Operands<T> {
            fn map<U: Scalar>(self, convert: fn(T) -> U) -> Operands<U> {
                Operands { $($parameter: cases!(@map $type self.$parameter, convert),)* }
            }
        }

        /// Operands that all lie in the scene.
        fn far(scene: &Scene, random: &mut Random) -> Operands<f32> {
            let spread = if scene.is_aligned { 1e-3 } else { 1.0 };
            let [[s], [t]] = Scene::cluster(random, scene.distance, 1.0);
            let places = Scene::cluster(random, scene.distance, 1.0);
            let [a, b, c, p, q] = places.map(Position::from_array);
            let arrows = Scene::cluster(random, 1.0, spread);
            let [i, j, normal, tilted] = arrows.map(Direction::from_array);
            let mut near_x = || Direction::from_array(random.reals()) * spread + Direction::X;
            let (d, e) = (near_x(), near_x().normalized());
            let (k, l) = (a & i, (b & j).normalized());
            let (n, u) = (((a & normal) | c).normalized(), (a & tilted) | b);

            let origin = Position::<f64>::ORIGIN;
            let [first, second] = [(); 2].map(|()| $hyperplane::from_array(random.reals()));
            let turn = Motor::from(first * second);
            let nudge = Motor::from(((origin & i) | origin) * ((origin & j) | origin));
            let [m, o] = [(p, turn), (q, turn * nudge)]
                .map(|(place, turn)| Motor::translation(place - origin) * turn.normalized());
            let mut weight = || if scene.is_aligned { 1.0 } else { 1.5 + random.real() };
            let (p, q) = (p * weight(), q * weight());
            Operands { a, b, c, d, e, k, l, m, o, n, u, p, q, s, t }.map(|x| x as f32)
        }

        /// Operands in exact arithmetic, whose units are exactly unit.
        fn exact(random: &mut Random) -> Operands<Counted> {
            let [m, o] = [(); 2].map(|()| crate::counted::unit_motor!($hyperplane, random));
            let [a, b, c] = [(); 3].map(|()| Position::from_array(Counted::array(random)));
            let ([p, q], [s, t]) = ([a, b].map(|x| (m >> x) * Counted::random(random)), Counted::array(random));
            let (e, l, n) = (o >> Direction::X, m >> (Position::ORIGIN & Direction::X), o >> $hyperplane::E1);
            Operands { a, b, c, d: m >> (c - a), e, k: p & c, l, m, o, n, u: (p & q) | c, p, q, s, t }
        }
    };
    (@test $name:ident ($($(#[unit])? $parameter:ident: $type:ident),*) $result:ident $body:block) => {
        #[test]
        fn $name() {
            fn plain<T: Scalar>(Operands { $($parameter),* }: Operands<T>) -> Multivector<T> {
                Multivector::<T>::from($body)
            }
            fn formula<T: Scalar>(operands: Operands<T>) -> Multivector<T> {
                Multivector::<T>::from(fused::$name($(operands.$parameter),*))
            }
            let mut random = Random(7);
            let operands = exact(&mut random);
            let (expected, ceiling) = count(|| plain(operands));
            let (actual, cost) = count(|| formula(operands));
            assert_eq!(actual, expected);
            assert!(cost.0 <= ceiling.0 && cost.1 <= ceiling.1, "{cost:?} > {ceiling:?}");
            let (_, ceiling) = count(|| plain(operands.map(Rounding)));
            let (actual, cost) = count(|| formula(operands.map(Rounding)));
            assert_eq!(actual, expected.map(Rounding));
            assert!(cost.0 <= ceiling.0 && cost.1 <= ceiling.1, "{cost:?} > {ceiling:?} on floats");

            for scene in Scene::all() {
                let (mut scalar, mut packed) = (Vec::new(), Vec::new());
                for _ in 0..SAMPLES {
                    let operands = far(&scene, &mut random);
                    let exact = plain(operands.map(f64::from)).to_array();
                    let plain = plain(operands).to_array().map(f64::from);
                    scalar.push([formula(operands).to_array().map(f64::from), plain, exact]);
                    packed.push([formula(operands.map(Packed)).to_array().map(|x| x.0.into()), plain, exact]);
                }
                assert_as_accurate(&scalar, &scene);
                assert_as_accurate(&packed, &scene);
            }
        }
    };
    (@map T $value:expr, $convert:ident) => { $convert($value) };
    (@map $type:ident $value:expr, $convert:ident) => { $value.map($convert) };
}

include!("cases.rs");

#[test]
fn the_cases_are_those_generated_from_the_seed() {
    crate::seeded::assert_generated("far", "FAR_CASES", (SEED, COUNT), generate::cases);
}
