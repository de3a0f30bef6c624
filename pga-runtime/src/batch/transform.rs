//! One motion on many elements: it becomes a matrix once, if the slice is long enough to repay that.

use super::{Level, assert_same_length};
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
        match self.input {
            Some(input) => input
                .iter()
                .zip(self.output)
                .for_each(|(&x, out)| *out = self.motion.transform(x)),
            None => self
                .output
                .iter_mut()
                .for_each(|x| *x = self.motion.transform(*x)),
        }
    }

    #[cfg(feature = "simd")]
    #[inline(always)]
    fn native(self)
    where
        T: crate::simd::Native,
    {
        if self.output.len() < super::matrix::LEAST_ITEMS {
            return self.portable();
        }
        long_packed::<L, T, M, X, K>(self.level, self.motion, self.input, self.output);
    }
}

/// Apart from the short case, so that that has no registers to save.
#[cfg(feature = "simd")]
#[inline(never)]
fn long_packed<L: Level, T, M, X, const K: usize>(
    level: L,
    motion: M,
    input: Option<&[X]>,
    output: &mut [X],
) where
    T: crate::simd::Native,
    M: Element<K, Scalar = T> + Transform<X>,
    X: Flat<Scalar = T>,
{
    let done = super::matrix::packed(level.resolve(), motion, input, output);
    let (input, output) = (input.map(|input| &input[done..]), &mut output[done..]);
    Packed::<L, M, X, K> {
        level,
        motion,
        input,
        output,
    }
    .portable();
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
        if self.axes[0].len() >= super::matrix::LEAST_ITEMS {
            let axes = self.axes.each_mut().map(|axis| &mut **axis);
            let done = super::matrix::separate(self.level.resolve(), self.motion, axes);
            self.axes = self.axes.map(|axis| &mut axis[done..]);
        }
        self.portable();
    }
}
