//! Norms and normalisation, safe from overflow and underflow.

use crate::arrays::largest;
pub use crate::range::is_in_range;
use crate::{Blade, Element, Error, Mask, Real};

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

/// The norm of `x`, given the function for its square.
#[inline]
pub fn norm<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T,
) -> T {
    root_of_squares(x, square, |blade| {
        blade.vectors & X::SIGNATURE.null_vectors() == 0
    })
}

/// The ideal norm of `x`, given the function for its square.
#[inline]
pub fn ideal_norm<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T,
) -> T {
    root_of_squares(x, square, |blade| {
        !blade.vectors & X::SIGNATURE.null_vectors() == 0
    })
}

#[inline]
fn root_of_squares<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T,
    counts: impl Fn(Blade) -> bool,
) -> T {
    let squared = square(x).abs();
    let in_range = is_in_range(squared);
    if in_range.all() {
        return squared.sqrt();
    }
    T::select(in_range, squared.sqrt(), rescaled_root(x, square, counts))
}

/// Divides by the largest coefficient that counts before squaring.
#[cold]
fn rescaled_root<T: Real, X: Element<N, Scalar = T>, const N: usize>(
    x: X,
    square: impl Fn(X) -> T,
    counts: impl Fn(Blade) -> bool,
) -> T {
    let values = x.to_array();
    let counted: [T; N] = core::array::from_fn(|i| {
        if counts(X::FIELDS[i]) {
            values[i]
        } else {
            T::ZERO
        }
    });
    let largest = largest(&counted);
    let root = largest
        * square(X::from_array(counted.map(|value| value / largest)))
            .abs()
            .sqrt();
    T::select(largest.at_most(T::ZERO), T::ZERO, root)
}

/// Whether a squared norm is 1 to half the digits.
#[inline]
pub fn is_near_one<T: Real>(squared: T) -> T::Mask {
    (squared.abs() - T::ONE).abs().at_most(tolerance())
}

/// The square root of the machine epsilon.
#[inline]
pub fn tolerance<T: Real>() -> T {
    T::from_f64(T::EPSILON).sqrt()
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
            /// Zero gives non-finite values; see `try_normalized`.
            #[inline]
            #[must_use]
            pub fn normalized(self) -> Self {
                let mut size = self.norm();
                let is_ideal = size.at_most(T::ZERO);
                if is_ideal.any() {
                    size = T::select(is_ideal, self.ideal_norm(), size);
                }
                self.map(|value| value / size)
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
            /// If `self` is not finite, or its norm is zero.
            pub fn try_normalized(self) -> Result<Self, Error> {
                $crate::__private::norm::require_finite(&self.to_array(), "the element")?;
                let unit = self.normalized();
                if unit.is_finite() {
                    Ok(unit)
                } else {
                    Err(Error::Zero { what: "the norm" })
                }
            }
        }
    };
}
