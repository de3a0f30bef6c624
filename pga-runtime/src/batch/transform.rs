//! One motion on many elements: it becomes a matrix once, where that is faster.

use core::marker::PhantomData;

use super::{Level, PairKernel, assert_same_length};
use crate::element::Element;
use crate::element::ops::Transform;
use crate::scalar::Scalar;
use crate::simd::{Flat, Job};

/// Writes each item of `input` to `output`, moved. With no `input`, it moves `output` in place.
#[inline]
#[track_caller]
pub fn transform<L: Level, T, M, X, const K: usize>(
    level: L,
    motion: M,
    input: Option<&[X]>,
    output: &mut [X],
) where
    T: Scalar,
    M: Element<K, Scalar = T> + Transform<X>,
    X: Flat<Scalar = T>,
{
    if let Some(input) = input {
        assert_same_length(["the input", "the output"], input.len(), output.len());
    }
    L::run::<T, _>(Packed::<L, M, X, K> {
        level,
        motion,
        input,
        output,
    });
}

/// The same for a motion whose action on a position is the kernel `P`, which spares a short slice
/// of positions the matrix.
#[inline]
#[track_caller]
pub fn transform_by<P: PairKernel, L: Level, T, M, X, const K: usize>(
    level: L,
    motion: M,
    input: Option<&[X]>,
    output: &mut [X],
) where
    T: Scalar,
    M: Element<K, Scalar = T> + Flat<Scalar = T> + Transform<X>,
    X: Flat<Scalar = T>,
{
    if let Some(input) = input {
        assert_same_length(["the input", "the output"], input.len(), output.len());
    }
    let packed = Packed::<L, M, X, K> {
        level,
        motion,
        input,
        output,
    };
    L::run::<T, _>(WithKernel(packed, PhantomData::<P>));
}

/// Moves in place the positions whose coordinates are in one array for each axis.
#[inline]
#[track_caller]
pub fn transform_arrays<L: Level, T, M, const K: usize, const N: usize>(
    level: L,
    motion: M,
    axes: [&mut [T]; N],
) where
    T: Scalar,
    M: Element<K, Scalar = T> + Transform<[T; N]>,
{
    for axis in &axes {
        assert_same_length(["the x array", "another axis"], axes[0].len(), axis.len());
    }
    L::run::<T, _>(Separate::<L, M, T, K, N> {
        level,
        motion,
        axes,
    });
}

#[cfg_attr(not(feature = "simd"), allow(dead_code))]
struct Packed<'a, L, M, X, const K: usize> {
    level: L,
    motion: M,
    input: Option<&'a [X]>,
    output: &'a mut [X],
}

impl<L: Level, T, M, X, const K: usize> Job<T> for Packed<'_, L, M, X, K>
where
    T: Scalar,
    M: Element<K, Scalar = T> + Transform<X>,
    X: Flat<Scalar = T>,
{
    type Output = ();

    #[inline(always)]
    fn portable(self) {
        one_by_one(self.motion, self.input, self.output);
    }

    #[cfg(feature = "simd")]
    #[inline(always)]
    fn native(self)
    where
        T: crate::simd::Native,
    {
        let Self {
            level,
            motion,
            input,
            output,
        } = self;
        // Short slices share the loop of the last items. LLVM would not vectorise one of their own.
        let done = if output.len() < const { super::choice::least_for_matrix::<M, X, K>()[0] } {
            0
        } else {
            long_packed::<L, T, M, X, K>(level, motion, input, output)
        };
        one_by_one(
            motion,
            input.map(|input| &input[done..]),
            &mut output[done..],
        );
    }
}

#[inline]
fn one_by_one<M: Copy + Transform<X>, X: Copy>(motion: M, input: Option<&[X]>, output: &mut [X]) {
    match input {
        Some(input) => input
            .iter()
            .zip(output)
            .for_each(|(&x, out)| *out = motion.transform(x)),
        None => output.iter_mut().for_each(|x| *x = motion.transform(*x)),
    }
}

/// Moves the items that are best left to the matrix, and gives their number.
#[cfg(feature = "simd")]
#[inline(never)]
fn long_packed<L: Level, T, M, X, const K: usize>(
    level: L,
    motion: M,
    input: Option<&[X]>,
    output: &mut [X],
) -> usize
where
    T: crate::simd::Native,
    M: Element<K, Scalar = T> + Transform<X>,
    X: Flat<Scalar = T>,
{
    if !super::choice::takes_matrix::<M, X, K>(level, output.len()) {
        return 0;
    }
    super::matrix::packed(level.resolve(), motion, input, output)
}

struct WithKernel<J, P>(J, PhantomData<P>);

impl<P: PairKernel, L: Level, T, M, X, const K: usize> Job<T>
    for WithKernel<Packed<'_, L, M, X, K>, P>
where
    T: Scalar,
    M: Element<K, Scalar = T> + Flat<Scalar = T> + Transform<X>,
    X: Flat<Scalar = T>,
{
    type Output = ();

    #[inline(always)]
    fn portable(self) {
        self.0.portable();
    }

    #[cfg(feature = "simd")]
    #[inline(always)]
    fn native(self)
    where
        T: crate::simd::Native,
    {
        let Self(job, _) = self;
        let are_positions =
            const { X::__IS_POSITION && X::LEN + 1 == M::SIGNATURE.dimensions() as usize };
        if !(are_positions && super::choice::has_kernel_for(job.output.len())) {
            return job.native();
        }
        // `identity` has the closure take one reference, and not one for each field.
        let (level, mut job) = (job.level, job);
        fearless_simd::dispatch!(level.resolve(), simd => {
            let Packed { motion, input, output, .. } = core::convert::identity(&mut job);
            if crate::simd::halves::is_wide(simd) {
                super::pairwise::vectors::one_on_all::<P, T, _, M, X>(simd, motion, *input, output);
            } else {
                one_by_one(*motion, *input, output);
            }
        });
    }
}

#[cfg_attr(not(feature = "simd"), allow(dead_code))]
struct Separate<'a, L, M, T, const K: usize, const N: usize> {
    level: L,
    motion: M,
    axes: [&'a mut [T]; N],
}

impl<L: Level, T, M, const K: usize, const N: usize> Job<T> for Separate<'_, L, M, T, K, N>
where
    T: Scalar,
    M: Element<K, Scalar = T> + Transform<[T; N]>,
{
    type Output = ();

    #[inline(always)]
    fn portable(self) {
        let len = self.axes[0].len();
        let mut axes = self.axes.map(|axis| &mut axis[..len]);
        for index in 0..len {
            let moved = self
                .motion
                .transform(core::array::from_fn(|axis| axes[axis][index]));
            axes.iter_mut()
                .zip(moved)
                .for_each(|(axis, value)| axis[index] = value);
        }
    }

    #[cfg(feature = "simd")]
    #[inline(always)]
    fn native(mut self)
    where
        T: crate::simd::Native,
    {
        if super::choice::takes_matrix::<M, [T; N], K>(self.level, self.axes[0].len()) {
            let axes = self.axes.each_mut().map(|axis| &mut **axis);
            let done = super::matrix::separate(self.level.resolve(), self.motion, axes);
            self.axes = self.axes.map(|axis| &mut axis[done..]);
        }
        self.portable();
    }
}
