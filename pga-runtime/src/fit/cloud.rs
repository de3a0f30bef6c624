//! One set of points, seen from its centre and in units of its own size.

use core::array::from_fn;

use super::weights::Weights;
use super::{largest, unit_scale};
use crate::arrays::{add_scaled, dot};
use crate::{Element, Error, Float};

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
        let sizes = weights.indices().map(|i| largest(&points[i].to_array()));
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
        let offsets = || weights.indices().map(|index| self.offset(index));
        let (mut reach, mut axis) = (0.0, [T::ZERO; D]);
        for offset in offsets() {
            if largest(&offset) > reach {
                (reach, axis) = (largest(&offset), offset);
            }
        }
        let rounding = T::EPSILON * (4.0 * magnitude + 32.0 * reach);
        let length_squared = dot(axis, axis);
        let is_on_axis = |offset: [T; D]| {
            let along = dot(offset, axis) / length_squared;
            largest(&add_scaled(offset, axis, -along)) <= rounding
        };
        reach <= rounding || (D == 3 && offsets().all(is_on_axis))
    }
}
