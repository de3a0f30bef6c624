//! Products that are too large to unroll, as loops over their non-zero terms.

use crate::element::components;
use crate::{Element, Scalar, Signature};

/// Which terms of the geometric product to keep.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "named as the operations are")]
pub enum Product {
    Geometric,
    Outer,
    Regressive,
    Inner,
    LeftContraction,
    RightContraction,
    Commutator,
}

/// Whether putting the vectors of `a` and then `b` in ascending order takes an odd number of swaps.
#[inline]
fn swaps_are_odd(a: usize, b: usize) -> bool {
    // Bit i of `above` is the parity of the bits of `a` above i.
    let mut above = a >> 1;
    above ^= above >> 1;
    above ^= above >> 2;
    above ^= above >> 4;
    (above & b).count_ones() & 1 == 1
}

/// The product of two ascending blades: its blade and whether it is negative, or `None` for zero.
#[inline]
pub(crate) fn blade_product(
    product: Product,
    signature: Signature,
    a: usize,
    b: usize,
) -> Option<(usize, bool)> {
    let (common, all) = (a & b, signature.all_vectors());
    let kept = match product {
        Product::Geometric => true,
        Product::Outer => common == 0,
        Product::Inner => common == a || common == b,
        Product::LeftContraction => common == a,
        Product::RightContraction => common == b,
        Product::Commutator => swaps_are_odd(a, b) != swaps_are_odd(b, a),
        Product::Regressive => {
            let duals = swaps_are_odd(a, all ^ a) ^ swaps_are_odd(b, all ^ b);
            let meet_and_undual =
                swaps_are_odd(all ^ a, all ^ b) ^ swaps_are_odd(common, all ^ common);
            return (a | b == all).then_some((common, duals ^ meet_and_undual));
        }
    };
    let squares_are_negative = (common & signature.negative_vectors()).count_ones() & 1 == 1;
    (kept && common & signature.null_vectors() == 0)
        .then_some((a ^ b, swaps_are_odd(a, b) ^ squares_are_negative))
}

/// The product of `a` and `b`, as a type that the macro found to hold it.
#[inline]
pub fn dense_product<T, A, B, C, const L: usize, const M: usize, const N: usize>(
    product: Product,
    a: A,
    b: B,
) -> C
where
    T: Scalar,
    A: Element<L, Scalar = T>,
    B: Element<M, Scalar = T>,
    C: Element<N, Scalar = T>,
{
    let mut sums = [T::ZERO; 256];
    for (left, x) in components(a) {
        for (right, y) in components(b) {
            let Some((blade, negative)) =
                blade_product(product, A::SIGNATURE, left.vectors, right.vectors)
            else {
                continue;
            };
            let sum = &mut sums[blade];
            *sum = if negative ^ left.flipped ^ right.flipped {
                *sum - x * y
            } else {
                *sum + x * y
            };
        }
    }
    C::from_array(C::FIELDS.map(|blade| {
        if blade.flipped {
            -sums[blade.vectors]
        } else {
            sums[blade.vectors]
        }
    }))
}
