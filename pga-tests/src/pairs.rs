//! Checks every operation on every pair of types against the dense algebra.
//!
//! The pairs are the square of a list of types. Each one either has an impl, whose value
//! and result type are checked, or has none, and then its dense product must be zero.

use std::collections::BTreeSet;

use pga_runtime::{Blade, Element, Scalar, Signature};

use crate::Random;
use crate::dense::Dense;
use crate::wrappers::Packed;

/// A type and one value of it, with the generics gone, so that the checks compile once.
#[derive(Clone, Debug)]
pub struct Erased {
    name: &'static str,
    stored: Vec<(&'static str, i64)>,
    fixed: Option<&'static str>,
}

/// A generated type with `N` fields, or a bare scalar with `N = 0`.
pub trait Sample<Kind, const N: usize>: Copy {
    /// A value with no zero coefficient.
    fn sample(random: &mut Random) -> Self;
    /// The value and its type.
    fn erase(self) -> Erased;
}

/// A scalar whose sums and products of small integers are exact.
pub trait Exact: Scalar {
    /// The integer that it is.
    fn integer(self) -> i64;
}

impl Exact for i64 {
    fn integer(self) -> i64 {
        self
    }
}

/// It runs the four-lane forms, those for floats among them.
impl Exact for Packed<f64> {
    fn integer(self) -> i64 {
        assert_eq!(self.0.fract(), 0.0);
        self.0 as i64
    }
}

fn integers<T: Exact, const N: usize>(random: &mut Random) -> [T; N] {
    random.integers().map(|value| T::from_i32(value as i32))
}

impl<T: Exact> Sample<i64, 0> for T {
    fn sample(random: &mut Random) -> Self {
        integers::<T, 1>(random)[0]
    }

    fn erase(self) -> Erased {
        Erased {
            name: "the scalar",
            stored: vec![("s", self.integer())],
            fixed: None,
        }
    }
}

impl<X: Element<N, Scalar: Exact>, const N: usize> Sample<Blade, N> for X {
    fn sample(random: &mut Random) -> Self {
        X::from_array(integers(random))
    }

    fn erase(self) -> Erased {
        let stored = X::FIELDS
            .map(Blade::name)
            .into_iter()
            .zip(self.to_array().map(Exact::integer))
            .collect();
        Erased {
            name: std::any::type_name::<X>(),
            stored,
            fixed: X::FIXED.map(Blade::name),
        }
    }
}

/// The operands and the result, if there is an impl, of one call.
pub type Trial = (Erased, Erased, Option<Erased>);

/// The types of one algebra.
pub struct Checker {
    /// The algebra's signature.
    pub signature: Signature,
    /// A value of each type, the scalar included.
    pub types: Vec<Erased>,
}

impl Checker {
    /// Checks the values of one operation on one pair of types, and its result type.
    pub fn check(
        &self,
        operation: &str,
        reference: fn(&Dense, &Dense) -> Dense,
        trial: fn(&mut Random) -> Trial,
    ) {
        let mut random = Random(7);
        let trials: Vec<Trial> = (0..6).map(|_| trial(&mut random)).collect();
        let (left, right, result) = &trials[0];
        let context = format!("{operation} of {} and {}", left.name, right.name);
        let mut values = Vec::new();
        for (a, b, actual) in &trials {
            let mut expected = reference(&self.dense(a), &self.dense(b));
            let mut needed = expected.clone();
            if operation == "sandwich" {
                // Random operands are not versors, and leave grades that the result need not hold.
                let grades: Vec<usize> = self.blades(b).iter().map(Vec::len).collect();
                needed = expected.select(|grade| grades.contains(&grade));
                let held = actual
                    .as_ref()
                    .map(|actual| self.blades(actual))
                    .unwrap_or_default();
                expected
                    .terms
                    .retain(|blade, _| held.contains(blade) || needed.terms.contains_key(blade));
            }
            match actual {
                Some(actual) => assert_eq!(self.dense(actual), expected, "{context}"),
                None => assert!(
                    expected.terms.is_empty(),
                    "{context} is not zero, but has no impl"
                ),
            }
            values.push(needed);
        }
        if let Some(result) = result {
            let blades: BTreeSet<_> = values
                .iter()
                .flat_map(|value| value.terms.keys().cloned())
                .collect();
            assert!(
                !blades.is_empty(),
                "{context} is always zero, but has an impl"
            );
            let is_one_grade = |blades: &BTreeSet<Vec<u32>>| {
                blades.iter().map(Vec::len).collect::<BTreeSet<_>>().len() == 1
            };
            let holders = self.types.iter().filter(|candidate| {
                let held = self.blades(candidate);
                let fixed =
                    Dense::from_names(self.signature, candidate.fixed.map(|name| (name, 1)));
                held.is_superset(&blades)
                    && (is_one_grade(&held) || !is_one_grade(&blades))
                    && fixed
                        .terms
                        .iter()
                        .all(|(blade, one)| values.iter().all(|v| v.terms.get(blade) == Some(one)))
            });
            let least = holders.map(|holder| holder.stored.len()).min();
            assert_eq!(
                Some(result.stored.len()),
                least,
                "{context} gives {}",
                result.name
            );
        }
    }

    fn dense(&self, value: &Erased) -> Dense {
        let fixed = value.fixed.map(|name| (name, 1));
        Dense::from_names(self.signature, value.stored.iter().copied().chain(fixed))
    }

    fn blades(&self, value: &Erased) -> BTreeSet<Vec<u32>> {
        let names = value
            .stored
            .iter()
            .map(|&(name, _)| name)
            .chain(value.fixed);
        Dense::from_names(self.signature, names.map(|name| (name, 1)))
            .terms
            .into_keys()
            .collect()
    }
}

/// Writes a test for each operation on the listed types of an algebra's module.
///
/// Their coefficients are of the type `Coefficient`, which the caller names.
#[macro_export]
macro_rules! check_every_pair {
    ($algebra:ident: $($name:ident)*) => {
        $crate::check_every_pair! { @operations [$($algebra::$name<Coefficient>),*] $algebra:
            geometric ::std::ops::Mul, mul; plus ::std::ops::Add, add; minus ::std::ops::Sub, sub;
            meet ::std::ops::BitXor, bitxor; join ::std::ops::BitAnd, bitand;
            inner ::std::ops::BitOr, bitor; sandwich ::std::ops::Shr, shr;
            commutator ::pga_runtime::ops::Commutator, commutator;
            left_contraction ::pga_runtime::ops::LeftContraction, left_contraction;
            right_contraction ::pga_runtime::ops::RightContraction, right_contraction;
        }
    };
    (@operations $types:tt $algebra:ident: $($operation:ident $(::$bound:ident)+, $method:ident;)*) => {$(
        #[test]
        fn $operation() {
            use $crate::pairs::{Erased, Sample};
            use $(::$bound)+ as Operation;
            // A method that takes the value is tried before one that takes a reference,
            // so `Probe(a, b).apply()` is the operation where it exists and `None` elsewhere.
            struct Probe<A, B>(A, B);
            trait Present<Kind, const N: usize> {
                fn apply(self) -> Option<Erased>;
            }
            impl<A: Operation<B, Output: Sample<Kind, N>>, B, Kind, const N: usize> Present<Kind, N> for Probe<A, B> {
                fn apply(self) -> Option<Erased> {
                    Some(self.0.$method(self.1).erase())
                }
            }
            #[allow(dead_code)]
            trait Absent {
                fn apply(&self) -> Option<Erased> {
                    None
                }
            }
            impl<A, B> Absent for Probe<A, B> {}
            let checker = $crate::check_every_pair!(@checker $algebra $types);
            $crate::check_every_pair!(@rows checker $operation $types $types);
        }
    )*};
    (@checker $algebra:ident [$($type:ty),*]) => {
        $crate::pairs::Checker {
            signature: <$algebra::Multivector<Coefficient> as ::pga_runtime::Element<_>>::SIGNATURE,
            types: vec![Coefficient::default().erase(), $(<$type>::default().erase()),*],
        }
    };
    (@rows $checker:ident $operation:ident [$($left:ty),*] $types:tt) => {
        $($crate::check_every_pair!(@row $checker $operation $left, $types);)*
    };
    (@row $checker:ident $operation:ident $left:ty, [$($right:ty),*]) => {
        $($crate::check_every_pair!(@pair $checker $operation $left, $right);)*
        $crate::check_every_pair!(@pair $checker $operation $left, Coefficient);
    };
    (@pair $checker:ident $operation:ident $left:ty, $right:ty) => {
        $checker.check(stringify!($operation), $crate::dense::Dense::$operation, |random| {
            let (a, b) = (<$left>::sample(random), <$right>::sample(random));
            (a.erase(), b.erase(), Probe(a, b).apply())
        })
    };
}
