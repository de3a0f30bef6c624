//! Many motors, each on its own operand.

use super::{Level, assert_same_length};
use crate::scalar::Scalar;
use crate::simd::{Flat, Job};

/// The most coefficients in an operand of a `PairKernel`.
const MOST: usize = 8;

/// An operation on a motor and an operand, on their coefficients, for any scalar.
///
/// The arrays are padded, which spares the callers a type for each size.
pub trait PairKernel {
    /// The coefficients of the result, which has the operand's type.
    fn apply<U: Scalar>(motor: &[U; MOST], operand: &[U; MOST]) -> [U; MOST];
}

/// The coefficients of `value`, and then zeros.
#[inline(always)]
pub fn padded<X: Flat<Scalar: Scalar>>(value: X) -> [X::Scalar; MOST] {
    core::array::from_fn(|i| {
        if i < X::LEN {
            value.as_slice()[i]
        } else {
            Scalar::ZERO
        }
    })
}

/// The value that `padded` was given.
#[inline(always)]
pub fn unpadded<X: Flat>(coefficients: &[X::Scalar; MOST]) -> X {
    X::from_fn(|i| coefficients[i])
}

/// What the motor `M` can move in `transform_pairwise`: points, lines, planes and directions.
///
/// Leave implementing it to the macro: it may gain items.
#[diagnostic::on_unimplemented(message = "`{M}` cannot transform `{Self}` pairwise")]
pub trait Pairwise<M>: Flat {
    /// The transform of this type.
    #[doc(hidden)]
    type Kernel: PairKernel;
}

/// Writes the kernel of each motor and its operand to `output`.
#[inline]
#[track_caller]
pub fn pairwise<K, T, M, X, L: Level>(level: L, motors: &[M], operands: &[X], output: &mut [X])
where
    K: PairKernel,
    T: Scalar,
    M: Flat<Scalar = T>,
    X: Flat<Scalar = T>,
{
    assert_same_length(["the motors", "the operands"], motors.len(), operands.len());
    assert_same_length(["the motors", "the output"], motors.len(), output.len());
    L::run::<T, _>(Pairs {
        level,
        motors,
        operands,
        output,
        kernel: core::marker::PhantomData::<K>,
    });
}

#[cfg_attr(not(feature = "simd"), allow(dead_code))]
struct Pairs<'a, L, K, M, X> {
    level: L,
    motors: &'a [M],
    operands: &'a [X],
    output: &'a mut [X],
    kernel: core::marker::PhantomData<K>,
}

impl<L: Level, K: PairKernel, T: Scalar, M: Flat<Scalar = T>, X: Flat<Scalar = T>> Job<T>
    for Pairs<'_, L, K, M, X>
{
    type Output = ();

    #[inline(always)]
    fn portable(self) {
        for ((&motor, &operand), output) in self.motors.iter().zip(self.operands).zip(self.output) {
            *output = unpadded(&K::apply(&padded(motor), &padded(operand)));
        }
    }

    #[cfg(feature = "simd")]
    #[inline(always)]
    fn native(mut self)
    where
        T: crate::simd::Native,
    {
        if self.output.len() >= 2 * T::WIDTH {
            let done = vectors::transposed::<K, T, M, X>(
                self.level.resolve(),
                self.motors,
                self.operands,
                self.output,
            );
            (self.motors, self.operands) = (&self.motors[done..], &self.operands[done..]);
            self.output = &mut self.output[done..];
        }
        self.portable();
    }

    #[cfg(feature = "simd")]
    #[inline(always)]
    fn lanes(self)
    where
        T: crate::simd::NativeLanes,
    {
        vectors::in_lanes::<K, T, M, X>(
            self.level.resolve(),
            self.motors,
            self.operands,
            self.output,
        );
    }
}

#[cfg(feature = "simd")]
mod vectors;
