//! What the code of a `#[formula]` calls, so that it means what the same Rust means.

use crate::scalar::Real;

/// `f32::max`: the greater of the two, or the other if one is NaN.
#[inline]
pub fn max<T: Real>(a: T, b: T) -> T {
    T::select(a.less_than(b) | !a.at_most(a), b, a)
}

/// `f32::min`: the lesser of the two, or the other if one is NaN.
#[inline]
pub fn min<T: Real>(a: T, b: T) -> T {
    T::select(b.less_than(a) | !a.at_most(a), b, a)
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
