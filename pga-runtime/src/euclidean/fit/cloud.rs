//! One set of points, seen from its centre and in units of its own size.

use core::array::from_fn;

use super::weights::Weights;
use super::{largest, unit_scale};
use crate::element::Element;
use crate::error::Error;
use crate::scalar::Float;
use crate::vector::{add_scaled, fused_dot};

/// The epsilons of a set's length that turning and summing it can add to its width.
const LONG_ROUNDING: f64 = 32.0;

/// Points that span enough of `D` dimensions to fix a rotation.
pub struct Cloud<'a, T, P, const D: usize> {
    points: &'a [P],
    scale: T,
    /// One of the points, scaled. Far from the origin, differences from it are exact.
    anchor: [T; D],
    /// From the anchor to the weighted mean.
    mean: [T; D],
}

impl<'a, T: Float, P: Element<D, Scalar = T>, const D: usize> Cloud<'a, T, P, D> {
    pub fn new(points: &'a [P], weights: &Weights<T>) -> Result<Self, Error> {
        let sizes = weights.pairs().map(|(i, _)| largest(&points[i].to_array()));
        let magnitude = sizes.fold(0.0, f64::max);
        let scale = unit_scale(magnitude);
        let mut cloud = Self {
            points,
            scale,
            anchor: points[weights.heaviest].to_array().map(|x| x * scale),
            mean: [T::ZERO; D],
        };
        if cloud.leaves_rotation_free(weights, magnitude * scale.to_f64()) {
            return Err(Error::Collinear);
        }
        if cloud.drowns_light_points(weights) {
            let why = "the points that fix the rotation have too little weight beside the others";
            return Err(Error::OutOfRange { why });
        }
        let [[total]] = weights.moments(|_| ([T::ONE], [T::ONE]));
        let [sum] = weights.moments(|i| ([T::ONE], cloud.offset(i)));
        cloud.mean = sum.map(|x| x / total);
        Ok(cloud)
    }

    /// The weighted mean, in the caller's units.
    pub fn center(&self) -> [T; D] {
        from_fn(|axis| (self.anchor[axis] + self.mean[axis]) / self.scale)
    }

    /// From the centre to a point, scaled.
    #[inline]
    pub fn offset(&self, index: usize) -> [T; D] {
        let point = self.points[index].to_array();
        from_fn(|axis| point[axis] * self.scale - self.anchor[axis] - self.mean[axis])
    }

    /// Whether the points are one place, or in 3D one line, to within the rounding of
    /// coordinates as large as `magnitude`. It takes offsets to be from the anchor.
    fn leaves_rotation_free(&self, weights: &Weights<T>, magnitude: f64) -> bool {
        let offsets = || weights.pairs().map(|(index, _)| self.offset(index));
        let (mut reach, mut axis) = (0.0, [T::ZERO; D]);
        for offset in offsets() {
            if largest(&offset) > reach {
                (reach, axis) = (largest(&offset), offset);
            }
        }
        let rounding = T::EPSILON * (4.0 * magnitude + LONG_ROUNDING * reach);
        let is_on_axis = |offset| off_axis(offset, axis) <= rounding;
        reach <= rounding || (D == 3 && offsets().all(is_on_axis))
    }

    /// Whether the moments that fix the rotation underflow, or are lost in the rounding of those
    /// of heavier points. It takes offsets to be from the anchor.
    fn drowns_light_points(&self, weights: &Weights<T>) -> bool {
        if weights.are_uniform() {
            return false;
        }
        let offsets = || {
            weights
                .pairs()
                .map(|(index, weight)| (self.offset(index), weight))
        };
        let (mut greatest, mut axis) = (0.0, [T::ZERO; D]);
        for (offset, weight) in offsets() {
            let moment = weight * largest(&offset) * largest(&offset);
            if moment > greatest {
                (greatest, axis) = (moment, offset);
            }
        }
        let noise = greatest * (LONG_ROUNDING * T::EPSILON) * (LONG_ROUNDING * T::EPSILON);
        let is_drowned = |(offset, weight): ([T; D], f64)| {
            let distance = off_axis(offset, axis);
            weight * distance * distance <= noise
        };
        greatest < T::MIN_POSITIVE / T::EPSILON || (D == 3 && offsets().all(is_drowned))
    }
}

/// How far `offset` is from the line along `axis`.
fn off_axis<T: Float, const D: usize>(offset: [T; D], axis: [T; D]) -> f64 {
    let along = fused_dot(offset, axis) / fused_dot(axis, axis);
    largest(&add_scaled(offset, axis, -along))
}
