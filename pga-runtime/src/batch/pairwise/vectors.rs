//! Runs a pair kernel with a vector register for each coefficient, and an item in each lane.

use core::marker::PhantomData;
use core::ops::{Add, Mul, Neg, Sub};

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch};

use super::{MOST, PairKernel};
use crate::batch::split::{Items, in_pieces};
use crate::scalar::Scalar;
use crate::simd::{Flat, Native, NativeLanes, flatten, flatten_mut, gather};

/// A vector as a `Scalar`. A vector cannot exist before the CPU is detected, so `ZERO`
/// and the other constants stay integers until they meet one. The compiler folds all this away.
#[derive(Clone, Copy)]
enum Register<V, S> {
    Vector(V),
    /// Not yet multiplied, so that an addition can fuse with it.
    Product(V, V),
    Constant(i32, PhantomData<S>),
}

impl<S: Simd, V: SimdFloat<S, Element: Native>> Register<V, S> {
    #[inline(always)]
    fn vector(self, simd: S) -> V {
        match self {
            Self::Vector(vector) => vector,
            Self::Product(a, b) => a * b,
            Self::Constant(value, _) => V::splat(simd, V::Element::from_i32(value)),
        }
    }
}

impl<S: Simd, V: SimdFloat<S, Element: Native>> Add for Register<V, S> {
    type Output = Self;

    #[inline(always)]
    fn add(self, rhs: Self) -> Self {
        match (self, rhs) {
            (Self::Constant(a, _), Self::Constant(b, _)) => Self::from_i32(a + b),
            (other, Self::Product(a, b)) | (Self::Product(a, b), other) => {
                Self::Vector(a.mul_add(b, other.vector(a.token())))
            }
            (other, Self::Vector(a)) | (Self::Vector(a), other) => {
                Self::Vector(other.vector(a.token()) + a)
            }
        }
    }
}

impl<S: Simd, V: SimdFloat<S, Element: Native>> Sub for Register<V, S> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, rhs: Self) -> Self {
        self.add(rhs.neg())
    }
}

impl<S: Simd, V: SimdFloat<S, Element: Native>> Mul for Register<V, S> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, rhs: Self) -> Self {
        match (self, rhs) {
            (Self::Constant(a, _), Self::Constant(b, _)) => Self::from_i32(a * b),
            (Self::Vector(known) | Self::Product(known, _), _)
            | (_, Self::Vector(known) | Self::Product(known, _)) => {
                Self::Product(self.vector(known.token()), rhs.vector(known.token()))
            }
        }
    }
}

impl<S: Simd, V: SimdFloat<S, Element: Native>> Neg for Register<V, S> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        match self {
            Self::Vector(vector) => Self::Vector(-vector),
            Self::Product(a, b) => Self::Product(-a, b),
            Self::Constant(value, _) => Self::from_i32(-value),
        }
    }
}

impl<S: Simd, V: SimdFloat<S, Element: Native>> Scalar for Register<V, S> {
    const ZERO: Self = Self::Constant(0, PhantomData);
    const ONE: Self = Self::Constant(1, PhantomData);

    #[inline(always)]
    fn from_i32(value: i32) -> Self {
        Self::Constant(value, PhantomData)
    }
}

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

/// For plain items, which it transposes into lanes and back. Gives the number that fill whole blocks.
#[inline(never)]
pub fn transposed<K: PairKernel, T: Native, M: Flat<Scalar = T>, X: Flat<Scalar = T>>(
    level: Level,
    a: &[M],
    b: &[X],
    output: &mut [X],
) -> usize {
    let count = a.len() - a.len() % T::WIDTH;
    in_pieces(
        operands(&a[..count], &b[..count], &mut output[..count]),
        count,
        &|((a, b), output): Operands<T>| {
            dispatch!(level, simd => {
                let pairs = a.0.chunks_exact(M::LEN * T::WIDTH).zip(b.0.chunks_exact(X::LEN * T::WIDTH));
                for ((a, b), output) in pairs.zip(output.0.chunks_exact_mut(X::LEN * T::WIDTH)) {
                    let result = K::apply(&load::<T, _, M>(simd, a), &load::<T, _, X>(simd, b));
                    store::<T, _, X>(simd, &result, output);
                }
            });
        },
    );
    count
}

/// The first coefficient of the `window`th half vector of an item. The last may overlap the one before.
#[inline(always)]
fn window_start<T: Native, X: Flat>(window: usize) -> usize {
    usize::min(window * T::WIDTH / 2, X::LEN - T::WIDTH / 2)
}

#[inline(always)]
fn load<T: Native, S: Simd, X: Flat>(simd: S, block: &[T]) -> [Register<T::Wide<S>, S>; MOST] {
    let half = T::WIDTH / 2;
    let mut registers = [Register::ZERO; MOST];
    if X::LEN < half {
        for i in 0..X::LEN {
            let mut vector = T::Wide::<S>::splat(simd, T::ZERO);
            for lane in 0..T::WIDTH {
                vector[lane] = block[lane * X::LEN + i];
            }
            registers[i] = Register::Vector(vector);
        }
        return registers;
    }
    for window in 0..X::LEN.div_ceil(T::WIDTH / 2) {
        let start = window_start::<T, X>(window);
        let mut rows = [T::Wide::<S>::splat(simd, T::ZERO); 4];
        for item in 0..T::WIDTH / 2 {
            let low = T::Half::<S>::from_slice(simd, &block[item * X::LEN + start..][..half]);
            rows[item] = low.combine(T::Half::<S>::from_slice(
                simd,
                &block[(item + half) * X::LEN + start..][..half],
            ));
        }
        let columns = transpose::<T, S>(rows);
        for i in 0..T::WIDTH / 2 {
            registers[start + i] = Register::Vector(columns[i]);
        }
    }
    registers
}

#[inline(always)]
fn store<T: Native, S: Simd, X: Flat>(
    simd: S,
    registers: &[Register<T::Wide<S>, S>; MOST],
    block: &mut [T],
) {
    let half = T::WIDTH / 2;
    if X::LEN < half {
        for lane in 0..T::WIDTH {
            for i in 0..X::LEN {
                block[lane * X::LEN + i] = registers[i].vector(simd)[lane];
            }
        }
        return;
    }
    for window in 0..X::LEN.div_ceil(T::WIDTH / 2) {
        let start = window_start::<T, X>(window);
        let mut columns = [T::Wide::<S>::splat(simd, T::ZERO); 4];
        for i in 0..T::WIDTH / 2 {
            columns[i] = registers[start + i].vector(simd);
        }
        let rows = transpose::<T, S>(columns);
        for item in 0..T::WIDTH / 2 {
            let (low, high) = rows[item].split();
            low.store_slice(&mut block[item * X::LEN + start..][..half]);
            high.store_slice(&mut block[(item + half) * X::LEN + start..][..half]);
        }
    }
}

/// Transposes the square in the low halves of the first rows, and the one in the high halves.
#[inline(always)]
fn transpose<T: Native, S: Simd>(mut rows: [T::Wide<S>; 4]) -> [T::Wide<S>; 4] {
    let half = T::WIDTH / 2;
    // Each round interleaves pairs of rows, as a riffle does cards.
    for _ in 0..half.ilog2() {
        let before = rows;
        for (row, shuffled) in rows.iter_mut().enumerate().take(half) {
            *shuffled = gather::<T, S>(
                &before,
                #[inline(always)]
                |lane| (row / 2 + lane % 2 * half / 2, row % 2 * half / 2 + lane / 2),
            );
        }
    }
    rows
}
