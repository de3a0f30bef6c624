//! The debug checks of `transform` and of `#[unit]`.
//!
//! They judge each lane in `f64`, and allow for the rounding of the terms that cancel. NaN
//! passes, and spreads as IEEE has it.

use super::dense::{Product, blade_product};
use super::{Blade, Element, Signature};
use crate::scalar::tolerance::{PRINTING_ERROR, rounding};
use crate::scalar::{Real, Scalar};

/// How far a long chain of products may take a squared norm from 1.
const DRIFT: f64 = 0.1;
/// How many short sums' worth of rounding the making of a value may have left in it.
const STEPS: f64 = 16.0;
/// A motor that is back from this far keeps the rounding of its way there, and no sign of why.
const FARTHEST_TRIP: f64 = 2e5;
/// Below this many dimensions, whatever has one parity and a scalar `x ~x` is a versor.
const LEAST_DIMENSIONS_WITH_IMPOSTORS: u32 = 6;

/// The check of `transform`: the squared norm is 1.
#[inline]
#[track_caller]
pub fn assert_unit<T: Scalar, X: Element<N, Scalar = T>, const N: usize>(motion: X) {
    if X::FIXED.is_some() {
        return;
    }
    for lane in 0..T::__LANES {
        let values = lane_of(motion.to_array(), lane);
        let sample = Sample::of::<T>(X::SIGNATURE, &X::FIELDS, &values);
        sample.assert_norm("`transform` needs a unit motor", 0, 1.0);
    }
}

/// `versor`, after the check of `transform` if `is_debug`. An odd one, a mirror, may have any weight.
#[inline(always)]
#[track_caller]
pub fn checked_unit<T: Scalar, X: Element<N, Scalar = T>, const N: usize>(
    versor: X,
    is_debug: bool,
) -> X {
    if is_debug && X::FIELDS[0].grade().is_multiple_of(2) {
        assert_unit(versor);
    }
    versor
}

/// The same for each of `versors`.
#[inline(always)]
#[track_caller]
pub fn checked_units<T: Scalar, X: Element<N, Scalar = T>, const N: usize>(
    versors: &[X],
    is_debug: bool,
) -> &[X] {
    for &versor in versors {
        checked_unit(versor, is_debug);
    }
    versors
}

/// The check of `#[unit]`, for the parameter that `subject` describes.
#[inline]
#[track_caller]
pub fn assert_marked_unit<T: Scalar, X: Element<N, Scalar = T>, const N: usize>(
    element: X,
    subject: &str,
) {
    for lane in 0..T::__LANES {
        let values = lane_of(element.to_array(), lane);
        Sample::of::<T>(X::SIGNATURE, &X::FIELDS, &values).assert_normalized(subject);
    }
}

fn lane_of<T: Scalar, const N: usize>(values: [T; N], lane: usize) -> [f64; N] {
    let mut numbers = [0.0; N];
    for index in 0..N {
        numbers[index] = values[index].__lane(lane);
    }
    numbers
}

/// One lane of an element.
struct Sample<'a> {
    signature: Signature,
    blades: &'a [Blade],
    values: &'a [f64],
    /// The most that a short sum of terms of size 1 is rounded by, in the lane's own precision.
    rounding: f64,
}

/// The coefficient of each ascending blade, by its vectors.
type Dense = [f64; 256];

impl<'a> Sample<'a> {
    fn of<T: Scalar>(signature: Signature, blades: &'a [Blade], values: &'a [f64]) -> Self {
        Self {
            signature,
            blades,
            values,
            rounding: rounding(T::__EPSILON / f64::EPSILON),
        }
    }

    /// The scalar part of a blade times its reverse.
    fn square(&self, vectors: usize) -> f64 {
        if vectors & self.signature.null_vectors() != 0 {
            0.0
        } else if (vectors & self.signature.negative_vectors()).count_ones() & 1 == 1 {
            -1.0
        } else {
            1.0
        }
    }

    /// Checks the squared norm, which it gives, with the vectors of `toggled` toggled in each blade.
    #[track_caller]
    fn assert_norm(&self, subject: &str, toggled: usize, expected: f64) -> f64 {
        let (mut squared, mut size) = (0.0, 0.0);
        for (blade, value) in self.blades.iter().zip(self.values) {
            let sign = self.square(blade.vectors ^ toggled);
            if sign != 0.0 {
                squared += sign * value * value;
                size += value * value;
            }
        }
        let is_far = Real::abs(squared - expected) > DRIFT + STEPS * self.rounding * size;
        assert!(
            !(is_far || squared.is_infinite()),
            "{subject}, but its squared norm is {squared}; call `normalized()` first"
        );
        squared
    }

    #[track_caller]
    fn assert_normalized(&self, subject: &str) {
        let has_square = |toggled: usize, sign: f64| {
            let mut blades = self.blades.iter();
            blades.any(|blade| self.square(blade.vectors ^ toggled) == sign)
        };
        // The ideal norm is the norm of the dual.
        let is_ideal = !has_square(0, 1.0) && !has_square(0, -1.0);
        let toggled = usize::from(is_ideal) * self.signature.all_vectors();
        let expected = if has_square(toggled, 1.0) { 1.0 } else { -1.0 };
        let drift = Real::abs(self.assert_norm(subject, toggled, expected) - expected);
        assert!(
            is_ideal || self.is_versor(drift),
            "{subject}, but it is not a product of vectors; \
             call `normalized()` on a motor, or `axis()` on a bivector with pitch"
        );
    }

    /// Whether `x ~x` is a scalar, and `x` takes vectors to vectors.
    fn is_versor(&self, drift: f64) -> bool {
        let mut one = [0.0; 256];
        one[0] = 1.0;
        let dimensions = self.signature.dimensions();
        let mut vector = [0.0; 256];
        for index in 0..dimensions {
            // Any vector will do that lies in no special direction.
            vector[1 << index] = 1.0 / (core::f64::consts::E + f64::from(index));
        }
        self.keeps_grade(&one, 0, drift)
            && (dimensions < LEAST_DIMENSIONS_WITH_IMPOSTORS || self.keeps_grade(&vector, 1, drift))
    }

    fn keeps_grade(&self, operand: &Dense, grade: u32, drift: f64) -> bool {
        let null = self.signature.null_vectors();
        let (mut weight, mut reach) = (0.0, 0.0);
        for (blade, &value) in self.blades.iter().zip(self.values) {
            match blade.vectors & null {
                0 => weight += Real::abs(value),
                _ => reach += Real::abs(value),
            }
        }
        // A component with a null vector is a length, so it is judged beside the other lengths.
        let of_length = |size: f64| {
            (PRINTING_ERROR + drift) * size + PRINTING_ERROR + self.rounding * FARTHEST_TRIP
        };
        let image = self.sandwich(operand);
        !(0..=self.signature.all_vectors()).any(|vectors| {
            let allowance = match (vectors & null).count_ones() {
                0 => DRIFT + STEPS * self.rounding * weight * weight,
                1 => of_length(2.0 * weight * reach),
                _ => of_length((2.0 * weight + reach) * reach),
            };
            vectors.count_ones() != grade && Real::abs(image[vectors]) > allowance
        })
    }

    /// `x operand ~x`
    fn sandwich(&self, operand: &Dense) -> Dense {
        let (mut element, mut reverse) = ([0.0; 256], [0.0; 256]);
        for (blade, &value) in self.blades.iter().zip(self.values) {
            let value = if blade.flipped { -value } else { value };
            element[blade.vectors] = value;
            reverse[blade.vectors] = if blade.grade() & 2 == 0 {
                value
            } else {
                -value
            };
        }
        self.product(&self.product(&element, operand), &reverse)
    }

    fn product(&self, left: &Dense, right: &Dense) -> Dense {
        let all = 0..=self.signature.all_vectors();
        let mut sums = [0.0; 256];
        for a in all.clone().filter(|&a| left[a] != 0.0) {
            for b in all.clone().filter(|&b| right[b] != 0.0) {
                match blade_product(Product::Geometric, self.signature, a, b) {
                    Some((blade, false)) => sums[blade] += left[a] * right[b],
                    Some((blade, true)) => sums[blade] -= left[a] * right[b],
                    None => {}
                }
            }
        }
        sums
    }
}
