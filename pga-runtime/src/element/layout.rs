//! The functions on `Element<N>`, reached through `[T; N]`, so that a bound need not name `N`.

use core::array::from_fn;
use core::fmt::{self, Formatter};

use super::{Element, bracket, check, display, field_of, norm, range, unit};
use crate::error::Error;
use crate::scalar::Real;
use crate::vector::{self, Finite};

/// The array of the coefficients of `X`.
pub trait Layout<T: Real, X>: AsRef<[T]> {
    /// The element whose coefficient at each index is `f` of that index.
    fn from_fields(f: impl FnMut(usize) -> T) -> X;
    /// The element whose coefficient on each blade is `f` of its vectors.
    fn from_blades(f: impl Fn(usize) -> T) -> X;
    /// The coefficients.
    fn of(x: X) -> Self;
    /// The coefficient of the blade with these `VECTORS`, which it must store.
    fn blade<const VECTORS: usize>(x: X) -> T;
    /// `norm::norm`
    fn norm(x: X, square: impl Fn(X) -> T + Copy) -> T;
    /// `norm::ideal_norm`
    fn ideal_norm(x: X, square: impl Fn(X) -> T + Copy) -> T;
    /// `norm::normalized`
    fn normalized(x: X, square: impl Fn(X) -> T + Copy, ideal_square: impl Fn(X) -> T + Copy) -> X;
    /// `range::weighed`
    fn weighed(x: X, square: impl Fn(X) -> T) -> (X, T);
    /// `range::moderate_weight`
    fn moderate_weight(x: X, squared: T) -> X;
    /// `range::moderated`
    fn moderated(x: X) -> X;
    /// `vector::divide`
    fn over(x: X, divisor: T) -> X;
    /// `check::is_plainly_sound`
    fn is_plainly_sound(x: X, others: Finite<T>) -> bool;
    /// `check::and_ideal_part`
    fn and_ideal_part(x: X, others: Finite<T>) -> Finite<T>;
    /// `check::divisor`
    fn divisor(x: X) -> T;
    /// `range::weight_squared`
    fn weight_squared(x: X) -> T;
    /// `range::has_no_weight`
    fn has_no_weight(x: X) -> T::Mask;
    /// `check::input`
    fn input(x: X, what: &'static str) -> Result<(), Error>;
    /// `check::flat`
    fn flat(x: X, reach: T) -> Result<X, Error>;
    /// `bracket::of_bivectors`
    fn bracket(a: X, b: X) -> X;
    /// `unit::assert_unit`
    fn assert_unit(x: X);
    /// `display::display_values`
    fn display(x: X, f: &mut Formatter<'_>) -> fmt::Result;
}

impl<T: Real, X: Element<N, Scalar = T>, const N: usize> Layout<T, X> for [T; N] {
    #[inline(always)]
    fn from_fields(f: impl FnMut(usize) -> T) -> X {
        X::from_array(from_fn(f))
    }

    #[inline(always)]
    fn from_blades(f: impl Fn(usize) -> T) -> X {
        X::from_array(from_fn(|i| f(X::FIELDS[i].vectors)))
    }

    #[inline(always)]
    fn of(x: X) -> Self {
        x.to_array()
    }

    #[inline(always)]
    fn blade<const VECTORS: usize>(x: X) -> T {
        x.to_array()[const { field_of(&X::FIELDS, VECTORS) }]
    }

    #[inline(always)]
    fn norm(x: X, square: impl Fn(X) -> T + Copy) -> T {
        norm::norm(x, square)
    }

    #[inline(always)]
    fn ideal_norm(x: X, square: impl Fn(X) -> T + Copy) -> T {
        norm::ideal_norm(x, square)
    }

    #[inline(always)]
    fn normalized(x: X, square: impl Fn(X) -> T + Copy, ideal_square: impl Fn(X) -> T + Copy) -> X {
        norm::normalized(x, square, ideal_square)
    }

    #[inline(always)]
    fn weighed(x: X, square: impl Fn(X) -> T) -> (X, T) {
        range::weighed(x, square)
    }

    #[inline(always)]
    fn moderate_weight(x: X, squared: T) -> X {
        range::moderate_weight(x, squared)
    }

    #[inline(always)]
    fn moderated(x: X) -> X {
        range::moderated(x)
    }

    #[inline(always)]
    fn over(x: X, divisor: T) -> X {
        X::from_array(vector::divide(x.to_array(), divisor))
    }

    #[inline(always)]
    fn is_plainly_sound(x: X, others: Finite<T>) -> bool {
        check::is_plainly_sound(x, others)
    }

    #[inline(always)]
    fn weight_squared(x: X) -> T {
        range::weight_squared(x)
    }

    #[inline(always)]
    fn divisor(x: X) -> T {
        check::divisor(x)
    }

    #[inline(always)]
    fn and_ideal_part(x: X, others: Finite<T>) -> Finite<T> {
        check::and_ideal_part(others, x)
    }

    #[inline(always)]
    fn has_no_weight(x: X) -> T::Mask {
        range::has_no_weight(x)
    }

    #[inline(always)]
    fn input(x: X, what: &'static str) -> Result<(), Error> {
        check::input(x, what)
    }

    #[inline(always)]
    fn flat(x: X, reach: T) -> Result<X, Error> {
        check::flat(x, reach)
    }

    #[inline(always)]
    fn bracket(a: X, b: X) -> X {
        bracket::of_bivectors(a, b)
    }

    #[inline(always)]
    #[track_caller]
    fn assert_unit(x: X) {
        unit::assert_unit(x);
    }

    #[inline(always)]
    fn display(x: X, f: &mut Formatter<'_>) -> fmt::Result {
        display::display_values(x, f)
    }
}
