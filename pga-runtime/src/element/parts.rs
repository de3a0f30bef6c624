//! Arithmetic on the coefficients of any generated type.
//!
//! The weight of an element is its blades that have no null vector. It alone decides whether
//! the element is singular or needs scaling, so no test here depends on the unit of length.

use super::dense::{Product, blade_product};
use super::{Blade, Element, Signature, range};
use crate::scalar::Real;
use crate::scalar::paths::surely;
use crate::scalar::shorthand::{negated_if, nowhere};

/// Whether the product of two ascending blades is negative, or `None` if it is zero.
#[inline]
pub fn is_negative(signature: Signature, a: usize, b: usize) -> Option<bool> {
    blade_product(Product::Geometric, signature, a, b).map(|(_, negative)| negative)
}

/// A coefficient for each ascending blade, indexed by its vectors.
pub type Spread<T> = [T; 256];

/// The methods leave a fixed component alone.
pub trait Parts<T: Real, const N: usize>: Element<N, Scalar = T> {
    #[inline]
    fn blades() -> &'static [Blade; N] {
        const { &Self::FIELDS }
    }

    #[inline]
    fn is_weight(blade: Blade) -> bool {
        blade.vectors & Self::SIGNATURE.null_vectors() == 0
    }

    #[inline]
    fn constant(value: T) -> Self {
        Self::from_array([T::ZERO; N]).plus_scalar(value)
    }

    #[inline]
    fn each(self, f: impl Fn(Blade, T) -> T) -> Self {
        let mut values = self.to_array();
        for (value, &blade) in values.iter_mut().zip(Self::blades()) {
            *value = f(blade, *value);
        }
        Self::from_array(values)
    }

    #[inline]
    fn paired(self, other: Self, f: impl Fn(T, T) -> T) -> Self {
        let mut values = self.to_array();
        for (value, other) in values.iter_mut().zip(other.to_array()) {
            *value = f(*value, other);
        }
        Self::from_array(values)
    }

    #[inline]
    fn folded<A>(self, start: A, f: impl Fn(A, Blade, T) -> A) -> A {
        let components = Self::blades().iter().zip(self.to_array());
        components.fold(start, |sum, (&blade, value)| f(sum, blade, value))
    }

    #[inline]
    fn scaled(self, factor: T) -> Self {
        self.each(|_, value| value * factor)
    }

    #[inline]
    fn over(self, divisor: T) -> Self {
        self.each(|_, value| value / divisor)
    }

    /// `self + other * factor`
    #[inline]
    fn plus(self, other: Self, factor: T) -> Self {
        self.paired(other, |a, b| a + b * factor)
    }

    #[inline]
    fn plus_scalar(self, scalar: T) -> Self {
        self.each(|blade, value| {
            if blade.vectors == 0 {
                value + scalar
            } else {
                value
            }
        })
    }

    #[inline]
    fn reversed(self) -> Self {
        self.each(|blade, value| negated_if(blade.grade() & 2 != 0, value))
    }

    #[inline]
    fn only(self, keep: impl Fn(Blade) -> bool) -> Self {
        self.each(|blade, value| if keep(blade) { value } else { T::ZERO })
    }

    #[inline]
    fn of_grade(self, grade: u32) -> Self {
        self.only(|blade| blade.grade() == grade)
    }

    /// `self` where `mask` holds, and `other` elsewhere.
    #[inline]
    fn or_else(self, mask: T::Mask, other: Self) -> Self {
        self.paired(other, |a, b| T::select(mask, a, b))
    }

    /// `self` where `mask` holds, and NaN elsewhere.
    #[inline]
    fn provided(self, mask: T::Mask) -> Self {
        if surely(mask) {
            return self;
        }
        self.each(|_, value| T::select(mask, value, T::from_f64(f64::NAN)))
    }

    #[inline]
    fn finite(self) -> T::Mask {
        self.folded(!nowhere::<T>(), |all, _, value| all & value.is_finite())
    }

    #[inline]
    fn scalar(self) -> T {
        self.folded(
            T::ZERO,
            |found, blade, value| if blade.vectors == 0 { value } else { found },
        )
    }

    /// The scalar part of the square of the part of one grade.
    #[inline]
    fn square_of_grade(self, grade: u32) -> T {
        self.folded(T::ZERO, |sum, blade, value| {
            match is_negative(Self::SIGNATURE, blade.vectors, blade.vectors) {
                Some(negative) if blade.grade() == grade => {
                    sum + negated_if(negative, value * value)
                }
                _ => sum,
            }
        })
    }

    /// The scalar part of the product with the reverse.
    #[inline]
    fn signed_weight_squared(self) -> T {
        self.folded(T::ZERO, |sum, blade, value| {
            let negatives = (blade.vectors & Self::SIGNATURE.negative_vectors()).count_ones();
            if Self::is_weight(blade) {
                sum + negated_if(negatives & 1 == 1, value * value)
            } else {
                sum
            }
        })
    }

    /// The sum of the squares of the weight's coefficients, whatever the metric's signs.
    #[inline]
    fn weight_squared(self) -> T {
        range::weight_squared(self)
    }

    /// The greatest magnitude on the blades that pass `counts`.
    #[inline]
    fn largest(self, counts: impl Fn(Blade) -> bool) -> T {
        self.folded(T::ZERO, |largest, blade, value| {
            if counts(blade) {
                largest.max(value.abs())
            } else {
                largest
            }
        })
    }

    /// `self`, or a multiple of it if its weight is not moderate. An ideal one gives NaN.
    #[inline]
    fn moderated(self) -> Self {
        range::moderated(self)
    }

    /// The components that another type of the same algebra holds.
    #[inline]
    fn cast<Y: Element<M, Scalar = T>, const M: usize>(self) -> Y {
        let values = self.to_array();
        let sources = const { &positions(&Self::FIELDS, &Y::FIELDS) };
        Y::from_array(core::array::from_fn(|i| {
            sources[i].map_or(T::ZERO, |source| values[source])
        }))
    }

    /// The ascending blade with these vectors.
    #[inline]
    fn basis(vectors: usize) -> Self {
        Self::gather(|blade| if blade == vectors { T::ONE } else { T::ZERO })
    }

    fn spread(self) -> Spread<T> {
        let mut all = [T::ZERO; 256];
        for (blade, value) in Self::blades().iter().zip(self.to_array()) {
            all[blade.vectors] = negated_if(blade.flipped, value);
        }
        all
    }

    /// The element with this coefficient on each ascending blade.
    #[inline]
    fn gather(coefficient: impl Fn(usize) -> T) -> Self {
        Self::constant(T::ZERO)
            .each(|blade, _| negated_if(blade.flipped, coefficient(blade.vectors)))
    }
}

impl<T: Real, X: Element<N, Scalar = T>, const N: usize> Parts<T, N> for X {}

/// Where in `among` each blade of `wanted` is.
const fn positions<const M: usize>(among: &[Blade], wanted: &[Blade; M]) -> [Option<usize>; M] {
    let (mut by_vectors, mut found) = ([None; 256], [None; M]);
    let mut i = 0;
    while i < among.len() {
        by_vectors[among[i].vectors] = Some(i);
        i += 1;
    }
    i = 0;
    while i < M {
        found[i] = by_vectors[wanted[i].vectors];
        i += 1;
    }
    found
}
