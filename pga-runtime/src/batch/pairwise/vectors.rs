//! Runs a pair kernel with a vector register for each coefficient, and an item in each lane.

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch};

use super::register::Register;
use super::transpose::{load_ends, store_ends};
use super::{MOST, PairKernel};
use crate::batch::split::{Items, in_pieces};
use crate::scalar::Scalar;
use crate::simd::halves::is_wide;
use crate::simd::{Flat, Native, NativeLanes, flatten, flatten_mut};

type Operands<'a, T> = ((Items<&'a [T]>, Items<&'a [T]>), Items<&'a mut [T]>);

fn operands<'a, M: Flat, X: Flat<Scalar = M::Scalar>>(
    a: &'a [M],
    b: &'a [X],
    output: &'a mut [X],
) -> Operands<'a, M::Scalar> {
    (
        (Items(flatten(a), M::LEN), Items(flatten(b), X::LEN)),
        Items(flatten_mut(output), X::LEN),
    )
}

/// For items whose coefficients are lanes already.
#[inline(never)]
pub fn in_lanes<K: PairKernel, T: NativeLanes, M: Flat<Scalar = T>, X: Flat<Scalar = T>>(
    level: Level,
    a: &[M],
    b: &[X],
    output: &mut [X],
) {
    in_pieces(
        operands(a, b, output),
        a.len(),
        &|((a, b), output): Operands<T>| {
            dispatch!(level, simd => {
                let pairs = a.0.chunks_exact(M::LEN).zip(b.0.chunks_exact(X::LEN));
                for ((a, b), output) in pairs.zip(output.0.chunks_exact_mut(X::LEN)) {
                    let (mut left, mut right) = ([Register::ZERO; MOST], [Register::ZERO; MOST]);
                    for i in 0..M::LEN { left[i] = Register::Vector(a[i].load(simd)); }
                    for i in 0..X::LEN { right[i] = Register::Vector(b[i].load(simd)); }
                    let result = K::apply(&left, &right);
                    for i in 0..X::LEN { output[i] = T::store(result[i].vector(simd)); }
                }
            });
        },
    );
}

/// The items that one register has lanes for.
#[inline(always)]
fn block_len<T: Native, S: Simd>(simd: S) -> usize {
    if is_wide(simd) {
        T::WIDTH
    } else {
        T::WIDTH / 2
    }
}

/// For plain items, which it transposes into lanes and back. Gives the number that fill whole blocks.
#[inline(never)]
pub fn transposed<K: PairKernel, T: Native, M: Flat<Scalar = T>, X: Flat<Scalar = T>>(
    level: Level,
    a: &[M],
    b: &[X],
    output: &mut [X],
) -> usize {
    let count = dispatch!(level, simd => a.len() - a.len() % block_len::<T, _>(simd));
    in_pieces(
        operands(&a[..count], &b[..count], &mut output[..count]),
        count,
        &|((a, b), output): Operands<T>| {
            dispatch!(level, simd => {
                let block = block_len::<T, _>(simd);
                let pairs = a.0.chunks_exact(M::LEN * block).zip(b.0.chunks_exact(X::LEN * block));
                for ((a, b), output) in pairs.zip(output.0.chunks_exact_mut(X::LEN * block)) {
                    let result = K::apply(&load_ends::<T, _, M>(simd, a), &load_ends::<T, _, X>(simd, b));
                    store_ends::<T, _, X>(simd, &result, output);
                }
            });
        },
    );
    count
}

/// One motor on at least half a vector of items.
#[inline(always)]
pub fn one_on_all<K: PairKernel, T: Native, S: Simd, M: Flat<Scalar = T>, X: Flat<Scalar = T>>(
    simd: S,
    motor: &M,
    input: Option<&[X]>,
    output: &mut [X],
) {
    let mut motors = [Register::ZERO; MOST];
    for (register, &value) in motors.iter_mut().zip(motor.as_slice()) {
        *register = Register::Vector(T::Wide::<S>::splat(simd, value));
    }
    let (len, block) = (output.len(), T::WIDTH);
    let input = input.map(|input| &input[..len]);
    assert!(len >= block / 2);
    if len <= block {
        let items = load_ends::<T, S, X>(simd, flatten(input.unwrap_or(output)));
        return store_ends::<T, S, X>(simd, &K::apply(&motors, &items), flatten_mut(output));
    }
    // The last block overlaps the others, so it is read before they are written.
    let last = load_ends::<T, S, X>(simd, flatten(&input.unwrap_or(output)[len - block..]));
    let mut start = 0;
    while start < len - block {
        let items = load_ends::<T, S, X>(
            simd,
            flatten(&input.unwrap_or(output)[start..start + block]),
        );
        store_ends::<T, S, X>(
            simd,
            &K::apply(&motors, &items),
            flatten_mut(&mut output[start..start + block]),
        );
        start += block;
    }
    store_ends::<T, S, X>(
        simd,
        &K::apply(&motors, &last),
        flatten_mut(&mut output[len - block..]),
    );
}
