//! Products that are too large to unroll, as loops over their non-zero terms.

use super::{Element, Signature, components};
use crate::scalar::Scalar;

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

/// 1 for each byte with an odd number of bits. Not every target has an instruction to count them.
static PARITY: [u8; 256] = {
    let (mut table, mut byte) = ([0; 256], 0_usize);
    while byte < 256 {
        table[byte] = byte.count_ones() as u8 & 1;
        byte += 1;
    }
    table
};

/// The vectors that have an odd number of the vectors of `a` above them.
#[inline]
const fn odd_above(a: usize) -> usize {
    let mut above = a >> 1;
    above ^= above >> 1;
    above ^= above >> 2;
    above ^ (above >> 4)
}

/// Whether putting the vectors of `a` and then `b` in ascending order takes an odd number of swaps.
#[inline]
const fn swaps_are_odd(a: usize, b: usize) -> bool {
    (odd_above(a) & b).count_ones() & 1 == 1
}

/// The product of two ascending blades: its blade and whether it is negative, or `None` for zero.
#[inline]
pub(crate) const fn blade_product(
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
            return if a | b == all {
                Some((common, duals ^ meet_and_undual))
            } else {
                None
            };
        }
    };
    let squares_are_negative = (common & signature.negative_vectors()).count_ones() & 1 == 1;
    if kept && common & signature.null_vectors() == 0 {
        Some((a ^ b, swaps_are_odd(a, b) ^ squares_are_negative))
    } else {
        None
    }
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
    let (mut right, mut count) = ([(0, T::ZERO); 256], 0);
    for (blade, y) in components(b) {
        right[count] = (blade.vectors, if blade.flipped { -y } else { y });
        count += 1;
    }
    let mut sums = [T::ZERO; 256];
    for (blade, x) in components(a) {
        let signed = if blade.flipped { [-x, x] } else { [x, -x] };
        let left = blade.vectors;
        if product == Product::Geometric {
            // The sign is a parity of the right blade, so the commonest product needs no branch on it.
            let negating = odd_above(left) ^ (left & A::SIGNATURE.negative_vectors());
            let vanishing = left & A::SIGNATURE.null_vectors();
            for &(right, y) in &right[..count] {
                if right & vanishing == 0 {
                    let sum = &mut sums[left ^ right];
                    *sum = *sum + signed[PARITY[negating & right] as usize] * y;
                }
            }
            continue;
        }
        for &(right, y) in &right[..count] {
            if let Some((blade, negative)) = blade_product(product, A::SIGNATURE, left, right) {
                sums[blade] = sums[blade] + signed[usize::from(negative)] * y;
            }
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
