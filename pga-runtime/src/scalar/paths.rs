//! Branches on masks, for scalars that record what is done to them as well as for numbers.
//!
//! A recorded mask has no value, so the code runs once for each answer of `any` or `all`. A method
//! that cannot fail keeps those paths from its caller in one of two ways: it puts its tests within
//! `rejoined!`, or it asks `surely` or `possibly`, which lead a recording along the general path.

use super::{Mask, Real};

/// Whether `T` records what is done to it.
#[inline(always)]
pub const fn is_recorded<T: Real>() -> bool {
    <T::Mask as Mask>::__IS_RECORDED
}

/// Whether these have numbers that a check can read. In a recording, only constants have.
#[inline(always)]
pub fn are_known<T: Real>(values: &[T]) -> bool {
    !is_recorded::<T>() || values.iter().all(|value| value.is_finite().__is_known())
}

/// `all`, for a test that only skips work.
#[inline(always)]
pub fn surely<M: Mask>(mask: M) -> bool {
    !M::__IS_RECORDED && mask.all()
}

/// `any`, for a test that only skips work.
#[inline(always)]
pub fn possibly<M: Mask>(mask: M) -> bool {
    M::__IS_RECORDED || mask.any()
}

/// The value of `body`, whose paths a recording merges by `select`, into what it calls `name`.
///
/// It must end its function if `body` has a `return`. Other scalars run `body` where it stands, so
/// that no closure comes between them and the inliner.
macro_rules! rejoined {
    ($scalar:ty, $name:literal, $select:expr, $body:block) => {
        if const { $crate::scalar::paths::is_recorded::<$scalar>() } {
            <<$scalar as $crate::scalar::Real>::Mask as $crate::scalar::Mask>::__rejoined(
                $name,
                $select,
                || $body,
            )
        } else $body
    };
}
pub(crate) use rejoined;

/// The `select` for a pair, given that for each half.
#[inline(always)]
pub fn each<M: Mask, A, B>(
    first: impl Fn(M, A, A) -> A,
    second: impl Fn(M, B, B) -> B,
) -> impl Fn(M, (A, B), (A, B)) -> (A, B) {
    move |mask, a, b| (first(mask, a.0, b.0), second(mask, a.1, b.1))
}
