//! An affine map on whole blocks of items.

use core::array::from_fn;

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch};

use super::choice::takes_plain_matrix;
use super::split::{Items, in_pieces};
use crate::element::Element;
use crate::element::ops::Transform;
use crate::simd::halves::{gather, is_wide, load_halves};
use crate::simd::{Flat, Native, flatten, flatten_mut};

/// A motion as it acts on the `N` coefficients of one type.
#[derive(Clone, Copy)]
struct Matrix<T, const N: usize> {
    columns: [[T; N]; N],
    offset: [T; N],
}

impl<T: Native, const N: usize> Matrix<T, N> {
    #[inline(always)]
    fn of<M, X, const K: usize>(motion: M) -> Self
    where
        M: Element<K, Scalar = T> + Transform<X>,
        X: Flat<Scalar = T>,
    {
        let image = |motion: M, index: usize| {
            let moved = motion.transform(X::from_fn(|i| if i == index { T::ONE } else { T::ZERO }));
            from_fn(|row| moved.as_slice()[row])
        };
        // Subtracting the offset from each column would lose digits far from the origin.
        let values = motion.to_array();
        let is_ideal = |i: usize| M::FIELDS[i].vectors & M::SIGNATURE.null_vectors() != 0;
        let linear = M::from_array(from_fn(|i| {
            if X::IS_AFFINE && is_ideal(i) {
                T::ZERO
            } else {
                values[i]
            }
        }));
        Self {
            columns: from_fn(|column| image(linear, column)),
            offset: if X::IS_AFFINE {
                image(motion, N)
            } else {
                [T::ZERO; N]
            },
        }
    }

    #[inline(always)]
    fn apply(&self, item: [T; N]) -> [T; N] {
        from_fn(|row| {
            (0..N).fold(self.offset[row], |sum, i| {
                item[i].multiply_add(self.columns[i][row], sum)
            })
        })
    }
}

/// Moves the items that fill whole blocks, and gives their number.
#[inline]
pub fn packed<T, M, X, const K: usize>(
    level: Level,
    motion: M,
    input: Option<&[X]>,
    output: &mut [X],
) -> usize
where
    T: Native,
    M: Element<K, Scalar = T> + Transform<X>,
    X: Flat<Scalar = T>,
{
    let count = output.len() - output.len() % T::WIDTH;
    let slices = (
        input.map(|input| Items(flatten(&input[..count]), X::LEN)),
        Items(flatten_mut(&mut output[..count]), X::LEN),
    );
    // A matrix has more terms than the sandwich itself for the types that are not listed.
    macro_rules! sizes {
        ($($size:literal)*) => {$(
            if const { X::LEN == $size } {
                let matrix = Matrix::<T, $size>::of::<M, X, K>(motion);
                in_pieces(slices, count, &|(input, output): (Option<Items<&[T]>>, Items<&mut [T]>)| {
                    map_packed(level, &matrix, input.map(|input| input.0), output.0);
                });
                return count;
            }
        )*};
    }
    sizes!(2 3 4 6);
    0
}

/// Wide registers run the two halves of the slice side by side, one in each of their own halves,
/// since shuffles across those are slow. Narrow ones are too few for that.
#[inline(never)]
fn map_packed<T: Native, const N: usize>(
    level: Level,
    matrix: &Matrix<T, N>,
    input: Option<&[T]>,
    output: &mut [T],
) {
    if takes_plain_matrix(level) {
        let (matrix, output) = (*matrix, output.as_chunks_mut().0.iter_mut());
        return match input {
            Some(input) => output
                .zip(input.as_chunks().0)
                .for_each(|(out, &item)| *out = matrix.apply(item)),
            None => output.for_each(|item| *item = matrix.apply(*item)),
        };
    }
    dispatch!(level, simd => {
        let kernel = Kernel::new(simd, matrix);
        let (block, middle) = (N * T::WIDTH / 2, output.len() / 2);
        if !is_wide(simd) {
            let outputs = output.chunks_exact_mut(block);
            if let Some(input) = input {
                for (from, to) in input.chunks_exact(block).zip(outputs) {
                    Kernel::<T, _, N>::store(kernel.apply((from, from)), (to, None));
                }
            } else {
                for run in outputs {
                    Kernel::<T, _, N>::store(kernel.apply((run, run)), (run, None));
                }
            }
            return;
        }
        let (low, high) = output.split_at_mut(middle);
        let outputs = low.chunks_exact_mut(block).zip(high.chunks_exact_mut(block));
        if let Some(input) = input {
            let (low, high) = input.split_at(middle);
            for (from, (low, high)) in low.chunks_exact(block).zip(high.chunks_exact(block)).zip(outputs) {
                Kernel::<T, _, N>::store(kernel.apply(from), (low, Some(high)));
            }
        } else {
            for (low, high) in outputs {
                Kernel::<T, _, N>::store(kernel.apply((low, high)), (low, Some(high)));
            }
        }
    });
}

/// The matrix, spread over the `N` vectors that hold `WIDTH` packed items.
///
/// Items are never unpacked. Each lane of the result gathers the coefficients of its own
/// item, and multiplies them by its own row.
struct Kernel<T: Native, S: Simd, const N: usize> {
    simd: S,
    columns: [[T::Wide<S>; N]; N],
    offsets: [T::Wide<S>; N],
}

impl<T: Native, S: Simd, const N: usize> Kernel<T, S, N> {
    const HALF: usize = T::WIDTH / 2;

    #[inline(always)]
    fn new(simd: S, matrix: &Matrix<T, N>) -> Self {
        let zero = T::Wide::<S>::splat(simd, T::ZERO);
        let mut kernel = Self {
            simd,
            columns: [[zero; N]; N],
            offsets: [zero; N],
        };
        for vector in 0..N {
            kernel.offsets[vector] = Self::spread(simd, &matrix.offset, vector);
            for column in 0..N {
                kernel.columns[vector][column] =
                    Self::spread(simd, &matrix.columns[column], vector);
            }
        }
        kernel
    }

    /// In each lane of one vector, the entry of `column` for that lane's coefficient.
    #[inline(always)]
    fn spread(simd: S, column: &[T; N], vector: usize) -> T::Wide<S> {
        let mut half = T::Half::<S>::splat(simd, T::ZERO);
        for lane in 0..Self::HALF {
            half[lane] = column[(vector * Self::HALF + lane) % N];
        }
        half.combine(half)
    }

    #[inline(always)]
    fn apply(&self, (low, high): (&[T], &[T])) -> [T::Wide<S>; N] {
        let mut inputs = self.offsets;
        for (vector, input) in inputs.iter_mut().enumerate() {
            let start = vector * Self::HALF;
            *input = load_halves(self.simd, &low[start..], &high[start..]);
        }
        let mut sums = self.offsets;
        // The shuffles are constant only if this is unrolled, which a loop so long would not be.
        macro_rules! vectors {
            ($($vector:literal)*) => {$(
                if const { $vector < N } {
                    self.add_products::<$vector>((low, high), &inputs, &mut sums);
                }
            )*};
        }
        vectors!(0 1 2 3 4 5);
        sums
    }

    #[inline(always)]
    fn add_products<const VECTOR: usize>(
        &self,
        (low, high): (&[T], &[T]),
        inputs: &[T::Wide<S>; N],
        sums: &mut [T::Wide<S>; N],
    ) {
        for column in 0..N {
            let (first, last) = (
                Self::source(VECTOR, 0, column),
                Self::source(VECTOR, Self::HALF - 1, column),
            );
            // In WebAssembly, another load costs less than a shuffle of two vectors.
            let is_loaded = cfg!(target_feature = "simd128") && last - first < Self::HALF;
            let start = if is_loaded {
                first.min((N - 1) * Self::HALF)
            } else {
                0
            };
            let window = [load_halves(self.simd, &low[start..], &high[start..])];
            let gathered = gather::<T, S>(
                if is_loaded { &window } else { inputs },
                #[inline(always)]
                |lane| Self::source(VECTOR, lane, column) - start,
            );
            sums[VECTOR] = gathered.mul_add(self.columns[VECTOR][column], sums[VECTOR]);
        }
    }

    /// Where the item in a lane of one vector has its coefficient `column`.
    #[inline(always)]
    fn source(vector: usize, lane: usize, column: usize) -> usize {
        (vector * Self::HALF + lane) / N * N + column
    }

    #[inline(always)]
    fn store(sums: [T::Wide<S>; N], (low, mut high): (&mut [T], Option<&mut [T]>)) {
        for (vector, sum) in sums.into_iter().enumerate() {
            let (halves, lanes) = (sum.split(), vector * Self::HALF..(vector + 1) * Self::HALF);
            halves.0.store_slice(&mut low[lanes.clone()]);
            if let Some(high) = &mut high {
                halves.1.store_slice(&mut high[lanes]);
            }
        }
    }
}

/// Moves the positions that fill whole vectors, and gives their number.
#[inline(never)]
pub fn separate<T, M, const K: usize, const N: usize>(
    level: Level,
    motion: M,
    axes: [&mut [T]; N],
) -> usize
where
    T: Native,
    M: Element<K, Scalar = T> + Transform<[T; N]>,
{
    let matrix = Matrix::<T, N>::of::<M, [T; N], K>(motion);
    let count = axes[0].len() - axes[0].len() % T::WIDTH;
    in_pieces(axes.map(|axis| &mut axis[..count]), count, &|axes| {
        map_separate(level, &matrix, axes)
    });
    count
}

/// Were this inlined, V8 would make the matrix again in each turn of the loop.
#[inline(never)]
fn map_separate<T: Native, const N: usize>(
    level: Level,
    matrix: &Matrix<T, N>,
    axes: [&mut [T]; N],
) {
    dispatch!(level, simd => map_vectors(simd, matrix, axes));
}

#[inline(always)]
fn map_vectors<T: Native, S: Simd, const N: usize>(
    simd: S,
    matrix: &Matrix<T, N>,
    axes: [&mut [T]; N],
) {
    let Matrix { columns, offset } = *matrix;
    let len = axes[0].len();
    let axes = axes.map(|axis| &mut axis[..len]);
    let zero = T::Wide::<S>::splat(simd, T::ZERO);
    for block in 0..len / T::WIDTH {
        let lanes = block * T::WIDTH..(block + 1) * T::WIDTH;
        let mut inputs = [zero; N];
        for axis in 0..N {
            inputs[axis] = T::Wide::<S>::from_slice(simd, &axes[axis][lanes.clone()]);
        }
        for row in 0..N {
            let mut sum = T::Wide::<S>::splat(simd, offset[row]);
            for axis in 0..N {
                sum = inputs[axis].mul_add(columns[axis][row], sum);
            }
            sum.store_slice(&mut axes[row][lanes.clone()]);
        }
    }
}
