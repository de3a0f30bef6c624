//! The laws that hold in every signature, written once for values with their types erased.

pub mod inverses;
pub mod mechanics;
pub mod reference;
pub mod versors;

use pga_runtime::{Error, Signature};
use reference::Value;

/// The results of a plain method and of its `try_` twin.
pub type Twins = fn(&Value) -> (Value, Result<Value, Error>);

/// One algebra in one precision.
#[derive(Clone, Copy)]
pub struct Setting {
    pub signature: Signature,
    pub epsilon: f64,
}

impl Setting {
    /// Fewer random trials where each is dear.
    pub fn trials(self) -> usize {
        match self.signature.dimensions() {
            ..=4 => 12,
            5 => 6,
            6 => 2,
            _ => 1,
        }
    }

    pub fn blade(self, blade: usize) -> Value {
        Value::blade(self.signature, blade)
    }

    /// Asserts that two values differ by at most this many epsilons.
    #[track_caller]
    pub fn assert_near(self, actual: &Value, expected: &Value, epsilons: f64, what: &str) {
        let error = (actual - expected).size() / self.epsilon;
        assert!(
            error <= epsilons,
            "{what}: off by {error:.1} epsilons of {:e}, not {epsilons:.1}\ngot {actual:?}\nexpected {expected:?}",
            self.epsilon
        );
    }
}

/// Declares algebras, each as `name(p, q, r)` with its even and odd types and its grades, and
/// writes their tests. `with_exp` leaves out what (2,0,1), (3,0,1) and one dimension lack.
#[macro_export]
macro_rules! sweep {
    ($kind:ident $even:ident $odd:ident $grades:tt: $($name:ident($p:tt, $q:tt, $r:tt))*) => {$(
        mod $name {
            #[pga_runtime::derive_algebra(p = $p, q = $q, r = $r)]
            pub mod algebra {}
            $crate::sweep! { @precision single f32 $kind $even $odd $grades ($p, $q, $r) }
            $crate::sweep! { @precision double f64 $kind $even $odd $grades ($p, $q, $r) }
        }
    )*};
    (@precision $module:ident $float:ident $kind:ident $even:ident $odd:ident [$($grade:tt)*] $signature:tt) => {
        mod $module {
            #[allow(unused_imports, reason = "one dimension has no versor laws")]
            use $crate::sweep::{Setting, inverses::{self, NeverInvertible}, reference::Value, versors};

            type All = super::algebra::Multivector<$float>;
            type Even = super::algebra::$even<$float>;
            type Odd = super::algebra::$odd<$float>;
            const SETTING: Setting = Setting {
                signature: pga_runtime::Signature::new $signature,
                epsilon: $float::EPSILON as f64,
            };

            #[test]
            fn inverses() {
                inverses::check(SETTING, |_| true, $crate::sweep!(@inverse |all| all));
                inverses::check(SETTING, |k| k % 2 == 0, $crate::sweep!(@inverse |all| Value::of(all).to::<_, Even, _>()));
                inverses::check(SETTING, |k| k % 2 == 1, $crate::sweep!(@inverse |all| Value::of(all).to::<_, Odd, _>()));
                $(inverses::check(SETTING, |k| k == $grade, $crate::sweep!(@inverse |all| all.grade::<$grade>()));)*
            }

            $crate::sweep! { @$kind $float }
        }
    };
    (@inverse |$all:ident| $part:expr) => {
        |value| {
            let $all: All = value.to();
            let (x, widen) = ($part, |inverse| Value::of(All::from(inverse)));
            (widen(x.inverse()), x.try_inverse().map(widen))
        }
    };
    (@inverse_only $float:ident) => {};
    (@with_exp $float:ident) => {
        #[test]
        fn exp_equals_its_series() {
            versors::check_exp(SETTING, |value| Value::of(value.to::<_, All, _>().grade::<2>().exp()));
        }

        #[test]
        fn the_motion_trait_gives_what_the_methods_do() {
            use pga_runtime::Motion;
            let plane = All::from_array(pga_tests::Random(5).reals().map(|x| x as $float / 16.0)).grade::<2>();
            let (a, b): (Even, Even) = (pga_runtime::generic::Exp::exp(plane), plane.exp() * 3.0);
            assert_eq!((a, <Even as Motion>::IDENTITY), (plane.exp(), Even::IDENTITY));
            assert_eq!((Motion::inverse(b), Motion::reverse(b)), (b.inverse(), b.reverse()));
            assert_eq!((Motion::normalized(b), Motion::log(b)), (b.normalized(), b.log()));
            assert_eq!((Motion::sqrt(b), Motion::interpolate(a, b * b, 0.25)), (b.sqrt(), a.interpolate(b * b, 0.25)));
        }
    };
    (@complete $float:ident) => {
        $crate::sweep! { @with_exp $float }

        #[test]
        fn log_and_sqrt_undo_exp_and_square() {
            versors::check_log_and_sqrt(
                SETTING,
                $crate::sweep!(@twins Even log try_log),
                $crate::sweep!(@twins Even sqrt try_sqrt),
            );
        }

        #[test]
        fn normalized_gives_a_unit_versor() {
            versors::check_normalized(SETTING, 0, $crate::sweep!(@twins Even normalized try_normalized));
            versors::check_normalized(SETTING, 1, $crate::sweep!(@twins Odd normalized try_normalized));
        }
    };
    (@twins $type:ident $plain:ident $checked:ident) => {
        |value| {
            let x: $type = value.to();
            (Value::of(x.$plain()), x.$checked().map(Value::of))
        }
    };
}
