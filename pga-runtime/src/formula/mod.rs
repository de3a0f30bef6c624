//! What the code of a `#[formula]` calls, so that it means what the same Rust means.

use crate::element::{Element, range};
pub use crate::scalar::float;
use crate::scalar::paths::is_recorded;
pub use crate::scalar::paths::possibly;
use crate::scalar::range::not_a_number;
use crate::scalar::shorthand::nowhere;
use crate::scalar::{Mask, Real};
use crate::vector;

/// The same truth value in every lane.
#[inline(always)]
#[must_use]
pub fn mask<T: Real>(holds: bool) -> T::Mask {
    if holds {
        !nowhere::<T>()
    } else {
        nowhere::<T>()
    }
}

/// `Mask::any`, as a mask.
#[inline(always)]
pub fn in_any_lanes<T: Real>(holds: T::Mask) -> T::Mask {
    if is_recorded::<T>() {
        holds
    } else {
        mask::<T>(holds.any())
    }
}

/// `Mask::all`, as a mask.
#[inline(always)]
pub fn in_all_lanes<T: Real>(holds: T::Mask) -> T::Mask {
    if is_recorded::<T>() {
        holds
    } else {
        mask::<T>(holds.all())
    }
}

/// `select` for masks.
#[inline(always)]
pub fn choose<M: Mask>(mask: M, if_true: M, if_false: M) -> M {
    mask & if_true | !mask & if_false
}

/// `a == b`
#[inline(always)]
pub fn equal<T: Real>(a: T, b: T) -> T::Mask {
    a.at_most(b) & b.at_most(a)
}

/// An element's `is_finite`, lane by lane.
#[inline(always)]
pub fn is_finite<T: Real, X: Element<N, Scalar = T>, const N: usize>(element: X) -> T::Mask {
    let values = element.to_array();
    if !is_recorded::<T>() && vector::all_finite(&values) {
        return mask::<T>(true);
    }
    values
        .iter()
        .fold(mask::<T>(true), |all, value| all & value.is_finite())
}

/// An element's `is_ideal`, lane by lane.
#[inline(always)]
pub fn is_ideal<T: Real, X: Element<N, Scalar = T>, const N: usize>(element: X) -> T::Mask {
    range::has_no_weight(element)
}

/// `element`, but in a debug build NaN where `is_taken` does not hold. The checks pass over that.
#[inline(always)]
pub fn excused_unless<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    is_taken: T::Mask,
    element: X,
    is_debug: bool,
) -> X {
    if !is_debug || T::__LANES == 0 {
        return element;
    }
    X::from_array(vector::select(
        is_taken,
        element.to_array(),
        [not_a_number(); N],
    ))
}

/// The type of a constant that a formula names.
#[diagnostic::on_unimplemented(
    message = "a constant in a formula is an `f32` or an `f64`, and this is of type `{Self}`",
    note = "cast an integer, as in `N as f64` or `T::from_i32(N)`; pass an element as a parameter"
)]
pub trait Constant: Copy {
    /// The same number.
    fn widened(self) -> f64;
}

impl Constant for f32 {
    #[inline]
    fn widened(self) -> f64 {
        self.into()
    }
}

impl Constant for f64 {
    #[inline]
    fn widened(self) -> f64 {
        self
    }
}

/// A constant, with all the digits of `standard` if it is the `f32` of that.
#[inline]
pub fn refined<C: Constant>(constant: C, standard: f64) -> f64 {
    let is_rounded = size_of::<C>() == 4 && constant.widened() == f64::from(standard as f32);
    if is_rounded {
        standard
    } else {
        constant.widened()
    }
}

/// What a path may start with, though the user's module does not import it.
pub mod standard {
    pub use core::f64::consts;
    pub use core::{self, self as std, f32, f64};
}

/// What the name of a blade refers to, unless the user's module has an item of that name.
pub struct Blade;

/// Implemented for `Blade` alone.
#[diagnostic::on_unimplemented(
    message = "a formula takes this name for a blade, but the module imports a value of type `{Self}` by it",
    note = "for the import, put `self::` before it; for the blade, name its type, as in `Plane::E1`"
)]
pub trait IsBlade {}

impl IsBlade for Blade {}

/// Compiles only for a `Blade`.
pub const fn require_blade<B: IsBlade>(_: &B) {}
