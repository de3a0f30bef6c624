//! Laws of the algebra, exactly, on integers.

use pga_runtime::Flat;
use proptest::prelude::*;

fn small<X: Flat<Scalar = i64> + std::fmt::Debug>() -> impl Strategy<Value = X> {
    prop::collection::vec(-5..=5i64, X::LEN).prop_map(|values| X::from_fn(|i| values[i]))
}

macro_rules! laws {
    ($name:ident: $algebra:ident, $vector:ident) => {
        mod $name {
            use pga_runtime::$algebra::{$vector, Multivector};

            use super::*;

            type M = Multivector<i64>;
            type V = $vector<i64>;

            proptest! {
                #![proptest_config(pga_tests::seeded(64))]

                #[test]
                fn products_associate(a in small::<M>(), b in small::<M>(), c in small::<M>()) {
                    prop_assert_eq!((a * b) * c, a * (b * c));
                    prop_assert_eq!((a ^ b) ^ c, a ^ (b ^ c));
                    prop_assert_eq!((a & b) & c, a & (b & c));
                }

                #[test]
                fn reversal_turns_products_round(a in small::<M>(), b in small::<M>()) {
                    prop_assert_eq!((a * b).reverse(), b.reverse() * a.reverse());
                    prop_assert_eq!((a * b).conjugate(), b.conjugate() * a.conjugate());
                    prop_assert_eq!((a * b).involute(), a.involute() * b.involute());
                }

                #[test]
                fn duality_exchanges_meet_and_join(a in small::<M>(), b in small::<M>()) {
                    prop_assert_eq!(a.dual().undual(), a);
                    prop_assert_eq!(!(a & b), !a ^ !b);
                    prop_assert_eq!((a ^ b).undual(), a.undual() & b.undual());
                }

                #[test]
                fn sandwiches_preserve_meet_and_join(
                    u in small::<V>(), v in small::<V>(), w in small::<V>(), a in small::<M>(), b in small::<M>(),
                ) {
                    let (even, odd) = (u * v, u * v * w);
                    prop_assert_eq!((even >> a) ^ (even >> b), (even >> (a ^ b)) * even.norm_squared());
                    prop_assert_eq!((even >> a) & (even >> b), (even >> (a & b)) * even.norm_squared());
                    prop_assert_eq!((odd >> a) ^ (odd >> b), (odd >> (a ^ b)) * odd.norm_squared());
                    // A join is relative to `I`, which a mirror negates.
                    prop_assert_eq!((odd >> a) & (odd >> b), (odd >> (a & b)) * -odd.norm_squared());
                    prop_assert_eq!(u >> (v >> a), even >> a);
                }
            }
        }
    };
}
laws!(plane: pga2d, Line);
laws!(space: pga3d, Plane);
