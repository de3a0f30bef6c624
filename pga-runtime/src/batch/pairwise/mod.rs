//! Many motors, each on its own operand.

#[cfg(feature = "simd")]
mod register;
#[cfg(feature = "simd")]
mod transpose;
#[cfg(feature = "simd")]
pub(super) mod vectors;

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

    /// The same transform, without the padding that makes LLVM move each coefficient apart.
    #[doc(hidden)]
    #[inline(always)]
    fn __moved(motor: M, operand: Self) -> Self
    where
        M: Flat<Scalar = Self::Scalar>,
        Self::Scalar: Scalar,
    {
        unpadded(&Self::Kernel::apply(&padded(motor), &padded(operand)))
    }
}

/// Writes `single` of each motor and its operand to `output`. `K` is the same for any scalar.
#[inline]
#[track_caller]
pub fn pairwise<K, T, M, X, L: Level>(
    level: L,
    motors: &[M],
    operands: &[X],
    output: &mut [X],
    single: impl Fn(M, X) -> X,
) where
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
        single,
        kernel: core::marker::PhantomData::<K>,
    });
}

#[cfg_attr(not(feature = "simd"), allow(dead_code))]
struct Pairs<'a, L, K, M, X, F> {
    level: L,
    motors: &'a [M],
    operands: &'a [X],
    output: &'a mut [X],
    single: F,
    kernel: core::marker::PhantomData<K>,
}

impl<L: Level, K: PairKernel, T: Scalar, M, X, F> Job<T> for Pairs<'_, L, K, M, X, F>
where
    M: Flat<Scalar = T>,
    X: Flat<Scalar = T>,
    F: Fn(M, X) -> X,
{
    type Output = ();

    #[inline(always)]
    fn portable(self) {
        one_by_one(self.motors, self.operands, self.output, self.single);
    }

    #[cfg(feature = "simd")]
    #[inline(always)]
    fn native(self)
    where
        T: crate::simd::Native,
    {
        let Self {
            level,
            motors,
            operands,
            output,
            single,
            ..
        } = self;
        // Short slices share the loop of the last items. LLVM would not vectorise one of their own.
        let done = if super::choice::takes_transposition::<T, M, X>(level, output.len()) {
            vectors::transposed::<K, T, M, X>(level.resolve(), motors, operands, output)
        } else {
            0
        };
        one_by_one(
            &motors[done..],
            &operands[done..],
            &mut output[done..],
            single,
        );
    }

    #[cfg(feature = "simd")]
    #[inline(always)]
    fn lanes(self)
    where
        T: crate::simd::NativeLanes,
    {
        if !super::choice::takes_detected_lanes(self.level, self.output.len()) {
            return self.portable();
        }
        let level = self.level.resolve();
        vectors::in_lanes::<K, T, M, X>(level, self.motors, self.operands, self.output);
    }
}

#[inline]
fn one_by_one<M: Copy, X: Copy>(
    motors: &[M],
    operands: &[X],
    output: &mut [X],
    single: impl Fn(M, X) -> X,
) {
    for ((&motor, &operand), output) in motors.iter().zip(operands).zip(output) {
        *output = single(motor, operand);
    }
}
