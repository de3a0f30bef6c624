//! `a * b - b * a` for a bivector `a`: how fast `b` changes at that velocity state.
//!
//! `Commutator` has no impl where the product is always zero, so code for any motion cannot ask for it.

use super::dense::{Product, blade_product};
use super::{Element, field_of};
use crate::scalar::Scalar;

/// The field of the result that a pair of fields adds to, and whether it subtracts there.
pub type Term = Option<(usize, bool)>;

/// The term of the commutator of each field of `A` with each of `B`, in the type `C`.
pub const fn terms<A, B, C, const L: usize, const M: usize, const N: usize>() -> [[Term; M]; L]
where
    A: Element<L>,
    B: Element<M>,
    C: Element<N>,
{
    let (mut terms, mut pair) = ([[None; M]; L], 0);
    while pair < L * M {
        let (a, b) = (A::FIELDS[pair / M], B::FIELDS[pair % M]);
        let product = blade_product(Product::Commutator, A::SIGNATURE, a.vectors, b.vectors);
        if let Some((vectors, is_negative)) = product {
            let field = field_of(&C::FIELDS, vectors);
            let is_flipped = a.flipped ^ b.flipped ^ C::FIELDS[field].flipped;
            terms[pair / M][pair % M] = Some((field, is_negative ^ is_flipped));
        }
        pair += 1;
    }
    terms
}

/// The bracket of two bivectors.
#[inline(always)]
pub fn of_bivectors<T: Scalar, B: Element<N, Scalar = T>, const N: usize>(a: B, b: B) -> B {
    let (a, b, mut sums) = (a.to_array(), b.to_array(), [T::ZERO; N]);
    for (row, x) in const { &terms::<B, B, B, N, N, N>() }.iter().zip(a) {
        for (term, y) in row.iter().zip(b) {
            match *term {
                Some((field, true)) => sums[field] = sums[field] - x * y,
                Some((field, false)) => sums[field] = sums[field] + x * y,
                None => {}
            }
        }
    }
    B::from_array(sums.map(|sum| sum + sum))
}
