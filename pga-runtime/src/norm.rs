//! Norms and normalisation, safe from overflow and underflow.

use core::array::from_fn;

use crate::arrays::{dot, largest, magnitude, only, scaled, select};
use crate::range::{has_weight, is_in_range, vector_factor};
use crate::tolerance::{drift, is_rounding, rounding};
use crate::{Element, Error, Mask, Real};

/// Whether no value is infinite or NaN.
#[inline]
pub fn all_finite<T: Real>(values: &[T]) -> bool {
    values.iter().all(|value| value.is_finite().all())
}

/// Refuses NaN and infinities, naming the input `what`.
#[inline]
pub fn require_finite<T: Real>(values: &[T], what: &'static str) -> Result<(), Error> {
    if all_finite(values) {
        Ok(())
    } else {
        Err(Error::NotFinite { what })
    }
}

/// Refuses `values` that are not finite, or are below zero by more than the rounding of the rest.
pub fn require_not_negative<T: Real>(values: &[T], what: &'static str) -> Result<(), Error> {
    require_finite(values, what)?;
    let least = -rounding(largest(values));
    if values.iter().any(|value| value.less_than(least).any()) {
        return Err(Error::Negative { what });
    }
    Ok(())
}

/// Refuses a result that overflowed, though its inputs were finite.
#[inline]
pub fn require_representable<T: Real>(result: &[T]) -> Result<(), Error> {
    require_finite(result, "").map_err(|_| Error::Overflow { what: "the result" })
}

/// Whether a field of `X` counts towards its ideal norm.
#[inline]
fn has_ideal_weight<X: Element<N>, const N: usize>(field: usize) -> bool {
    !X::FIELDS[field].vectors & X::SIGNATURE.null_vectors() == 0
}

/// The norm of `x`, given the function for its square.
#[inline]
pub fn norm<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T,
) -> T {
    root_of_squares(x, square, has_weight::<X, N>)
}

/// The ideal norm of `x`, given the function for its square.
#[inline]
pub fn ideal_norm<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T,
) -> T {
    root_of_squares(x, square, has_ideal_weight::<X, N>)
}

#[inline(always)]
fn root_of_squares<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T,
    counts: impl Fn(usize) -> bool,
) -> T {
    let squared = square(x).abs();
    if is_in_range(squared).all() {
        return squared.sqrt();
    }
    let values = only(x.to_array(), counts);
    let factor = vector_factor(values);
    let root = square(X::from_array(scaled(values, factor))).abs().sqrt() / factor;
    T::select(magnitude(values).at_most(T::ZERO), T::ZERO, root)
}

/// `x` divided by its norm, or by its ideal norm if it has no other, given their squares.
#[inline]
pub fn normalized<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T,
    ideal_square: impl Fn(X) -> T,
) -> X {
    let is_ideal = !(0..N).any(has_weight::<X, N>);
    let squared = if is_ideal { ideal_square(x) } else { square(x) }.abs();
    let values = x.to_array();
    let mut is_clear = is_in_range(squared);
    if X::SIGNATURE.q > 0 {
        // What `is_normalized` accepts stays, however large the squares that cancel in it.
        is_clear = is_clear & !is_rounding(squared, dot(values, values)) | is_near_one(squared);
    }
    let norm = squared.sqrt();
    let unit = values.map(|value| value / norm);
    if is_clear.all() {
        return X::from_array(unit);
    }
    // Passing `x` itself would keep it in memory on the ordinary path too.
    let careful = carefully_normalized(X::from_array(from_fn(|i| values[i])), square, ideal_square);
    X::from_array(select(is_clear, unit, careful))
}

#[cold]
#[inline(never)]
fn carefully_normalized<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T,
    ideal_square: impl Fn(X) -> T,
) -> [T; N] {
    let (by_norm, is_null) = over_root(x, square, has_weight::<X, N>);
    let (by_ideal_norm, _) = over_root(x, ideal_square, has_ideal_weight::<X, N>);
    select(is_null, by_ideal_norm, by_norm)
}

/// The coefficients over the root of `square`, and whether that is zero, which spoils them.
///
/// Where squares of both signs cancel, what rounding leaves of them counts as zero.
fn over_root<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T,
    counts: fn(usize) -> bool,
) -> ([T; N], T::Mask) {
    let counted = only(x.to_array(), counts);
    let factor = vector_factor(counted);
    let terms = scaled(counted, factor);
    let squared = square(X::from_array(terms)).abs();
    let is_null = magnitude(counted).at_most(T::ZERO) | is_rounding(squared, dot(terms, terms));
    let root = T::select(is_null, T::ZERO, squared.sqrt());
    (x.to_array().map(|value| value * factor / root), is_null)
}

/// The body of `try_normalized`.
#[inline]
pub fn try_normalized<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    normalized: impl Fn(X) -> X,
) -> Result<X, Error> {
    require_finite(&x.to_array(), "the element")?;
    let unit = normalized(x);
    if all_finite(&unit.to_array()) {
        return Ok(unit);
    }
    let has_norm = |counts: fn(usize) -> bool| {
        all_finite(&normalized(X::from_array(only(x.to_array(), counts))).to_array())
    };
    if has_norm(has_weight::<X, N>) || has_norm(has_ideal_weight::<X, N>) {
        Err(Error::Overflow { what: "the result" })
    } else {
        Err(Error::Zero { what: "the norm" })
    }
}

/// Whether a squared norm is 1 to half the digits.
#[inline]
pub fn is_near_one<T: Real>(squared: T) -> T::Mask {
    (squared.abs() - T::ONE).abs().at_most(drift())
}

/// The norms of one type, and its normalisation in the way that the macro names.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_norms {
    ($name:ident $normalization:ident) => {
        impl<T: Real> $name<T> {
            /// The norm: a point's weight, or the length of a line's direction or a plane's normal.
            ///
            /// It is 0 for a direction or any other ideal element, whose size is its `ideal_norm`.
            #[inline]
            #[must_use]
            pub fn norm(self) -> T {
                $crate::__private::norm::norm(self, Self::norm_squared)
            }

            /// The norm of the dual: the size of the ideal part, such as a direction's length.
            #[inline]
            #[must_use]
            pub fn ideal_norm(self) -> T {
                $crate::__private::norm::ideal_norm(self, Self::ideal_norm_squared)
            }
        }
        $crate::__pga_normalization! { $name $normalization }
    };
}

/// `normalized` and its family. A `versor` gets its own where its geometry is known,
/// and then `checked`.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_normalization {
    ($name:ident versor) => {};
    ($name:ident fixed) => {
        impl<T: Real> $name<T> {
            /// The same value, since its norm is fixed at 1.
            #[inline]
            #[must_use]
            pub fn normalized(self) -> Self {
                self
            }

            /// Whether it is finite, since its norm is fixed at 1.
            #[inline]
            #[must_use]
            pub fn is_normalized(self) -> bool {
                self.is_finite()
            }
        }
        $crate::__pga_normalization! { $name checked }
    };
    ($name:ident weight) => {
        impl<T: Real> $name<T> {
            /// Divides by the norm, or by the ideal norm if the norm is 0. The orientation is kept.
            ///
            /// It only scales, so a 3D bivector keeps its pitch; `axis` gives a true line.
            /// Not finite for zero, or where squares of both signs cancel to rounding; see `try_normalized`.
            #[inline]
            #[must_use]
            pub fn normalized(self) -> Self {
                $crate::__private::norm::normalized(
                    self,
                    Self::norm_squared,
                    Self::ideal_norm_squared,
                )
            }

            /// Whether `normalized` would change it by no more than drift.
            #[inline]
            #[must_use]
            pub fn is_normalized(self) -> bool {
                use $crate::__private::norm::is_near_one;
                let is_ideal = self.norm().at_most(T::ZERO);
                let squared = T::select(is_ideal, self.ideal_norm_squared(), self.norm_squared());
                is_near_one(squared).all() && self.is_finite()
            }
        }
        $crate::__pga_normalization! { $name checked }
    };
    ($name:ident checked) => {
        impl<T: Real> $name<T> {
            /// The same as `normalized`, where that is finite.
            ///
            /// # Errors
            ///
            /// If `self` is not finite, its norm is zero, or the result overflows.
            pub fn try_normalized(self) -> Result<Self, Error> {
                $crate::__private::norm::try_normalized(self, Self::normalized)
            }
        }
    };
}
