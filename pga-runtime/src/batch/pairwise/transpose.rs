//! Packed items into a register for each coefficient, and back.
//!
//! The low halves of the registers hold the first items of a block, and the high halves its last.
//! These may overlap. Where they are the same items, LLVM drops the work on the second copy.

use fearless_simd::prelude::*;

use super::MOST;
use super::register::Register;
use crate::scalar::Scalar;
use crate::simd::halves::{gather, load_halves, zip};
use crate::simd::{Flat, Native};

type Registers<T, S> = [Register<<T as Native>::Wide<S>, S>; MOST];

#[inline(always)]
pub fn load_ends<T: Native, S: Simd, X: Flat>(simd: S, block: &[T]) -> Registers<T, S> {
    let (half, run) = (T::WIDTH / 2, T::WIDTH / 2 * X::LEN);
    let (low, high) = (&block[..run], &block[block.len() - run..]);
    let mut registers = [Register::ZERO; MOST];
    let mut rows = [T::Wide::<S>::splat(simd, T::ZERO); 4];
    if X::LEN < half {
        for row in 0..X::LEN {
            rows[row] = load_halves(simd, &low[row * half..], &high[row * half..]);
        }
        for (field, register) in registers[..X::LEN].iter_mut().enumerate() {
            *register = Register::Vector(gather::<T, S>(
                &rows,
                #[inline(always)]
                |item| item * X::LEN + field,
            ));
        }
        return registers;
    }
    for window in 0..X::LEN.div_ceil(T::WIDTH / 2) {
        let start = window_start::<T, X>(window);
        for (item, row) in rows[..T::WIDTH / 2].iter_mut().enumerate() {
            let first = item * X::LEN + start;
            *row = load_halves(simd, &low[first..], &high[first..]);
        }
        let columns = transposed::<T, S>(rows);
        for i in 0..T::WIDTH / 2 {
            registers[start + i] = Register::Vector(columns[i]);
        }
    }
    registers
}

#[inline(always)]
pub fn store_ends<T: Native, S: Simd, X: Flat>(
    simd: S,
    registers: &Registers<T, S>,
    block: &mut [T],
) {
    let half = T::WIDTH / 2;
    let mut columns = [T::Wide::<S>::splat(simd, T::ZERO); 4];
    if X::LEN < half {
        for field in 0..X::LEN {
            columns[field] = registers[field].vector(simd);
        }
        for row in 0..X::LEN {
            let packed = gather::<T, S>(
                &columns,
                #[inline(always)]
                |lane| (row * half + lane) % X::LEN * half + (row * half + lane) / X::LEN,
            );
            store_halves::<T, S, X>(packed, block, row * half);
        }
        return;
    }
    for window in 0..X::LEN.div_ceil(T::WIDTH / 2) {
        let start = window_start::<T, X>(window);
        for i in 0..T::WIDTH / 2 {
            columns[i] = registers[start + i].vector(simd);
        }
        let rows = transposed::<T, S>(columns);
        for (item, &row) in rows[..T::WIDTH / 2].iter().enumerate() {
            store_halves::<T, S, X>(row, block, item * X::LEN + start);
        }
    }
}

/// Writes each half of `vector` at `offset` among its items.
#[inline(always)]
fn store_halves<T: Native, S: Simd, X: Flat>(vector: T::Wide<S>, block: &mut [T], offset: usize) {
    let (half, run) = (T::WIDTH / 2, T::WIDTH / 2 * X::LEN);
    let ((low, high), last) = (vector.split(), block.len() - run);
    low.store_slice(&mut block[..run][offset..][..half]);
    high.store_slice(&mut block[last..][offset..][..half]);
}

/// The first coefficient of the `window`th half vector of an item. The last may overlap the one before.
#[inline(always)]
fn window_start<T: Native, X: Flat>(window: usize) -> usize {
    usize::min(window * T::WIDTH / 2, X::LEN - T::WIDTH / 2)
}

/// Transposes the square in the low halves of the first rows, and the one in the high halves.
#[inline(always)]
fn transposed<T: Native, S: Simd>([a, b, c, d]: [T::Wide<S>; 4]) -> [T::Wide<S>; 4] {
    if T::WIDTH / 2 == 2 {
        let [first, second] = zip::<T, S>(a, b);
        return [first, second, c, d];
    }
    let (even, odd) = (zip::<T, S>(a, c), zip::<T, S>(b, d));
    let ([a, b], [c, d]) = (zip::<T, S>(even[0], odd[0]), zip::<T, S>(even[1], odd[1]));
    [a, b, c, d]
}
