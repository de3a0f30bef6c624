//! Rotations within one plane, in any dimension.

use super::frame::perpendicular;
use crate::element::weighted::Weighted;
use crate::euclidean::conversions::complex::half_angle;
use crate::euclidean::isometries::Isometries;
use crate::scalar::Float;
use crate::vector::{
    add_scaled, difference, fused_dot, length, one_hot, rejected, scaled, unit, unit_and_length,
};

/// The rotor `cos + bisector ^ half_gap`. It takes `cos * bisector + half_gap` to
/// `cos * bisector - half_gap`.
#[derive(Clone, Copy)]
pub struct Turn<T, const N: usize> {
    /// The cosine of half the angle.
    pub cos: T,
    /// A unit vector.
    pub bisector: [T; N],
    /// Perpendicular to the bisector, and as long as the sine of half the angle.
    pub half_gap: [T; N],
}

impl<T: Float, const N: usize> Turn<T, N> {
    /// The least turn from one unit vector to another. If they are opposite, it goes by way of
    /// `hint`, or of a coordinate axis if that is of no use.
    #[inline]
    pub(super) fn between(from: [T; N], to: [T; N], hint: [T; N]) -> Self {
        let half = T::from_f64(0.5);
        let half_gap = scaled(difference(from, to), half);
        let mut middle = scaled(add_scaled(from, to, T::ONE), half);
        // A short sum is skewed by the rounding of the two lengths, while the gap is exact.
        if fused_dot(from, to).less_than(T::ZERO) {
            middle = rejected(middle, unit(half_gap));
        }
        let (mut bisector, mut cos) = unit_and_length(middle);
        if cos.at_most(T::from_f64(2.0 * T::EPSILON)) {
            let across = rejected(unit(hint), from);
            cos = T::ZERO;
            bisector = if half.less_than(length(across)) {
                unit(across)
            } else {
                perpendicular(&[from])
            };
        }
        let norm = (cos * cos + fused_dot(half_gap, half_gap)).sqrt();
        Self {
            cos: cos / norm,
            bisector,
            half_gap: half_gap.map(|value| value / norm),
        }
    }

    /// The same turn in the algebra of the space `S`.
    #[inline]
    pub fn rotor<S: Isometries<N, Scalar = T>>(self) -> S::Rotor {
        let mirror = |normal| S::Hyperplane::from_coefficients::<N>(normal);
        S::rotor_part(S::turn(
            self.cos,
            mirror(self.bisector) ^ mirror(self.half_gap),
        ))
    }
}

/// Turns in coordinate planes whose product, in this order, is a rotation matrix (Givens).
pub fn factors<T: Float, const N: usize>(
    mut rows: [[T; N]; N],
) -> impl Iterator<Item = Turn<T, N>> {
    let planes = (0..N).flat_map(|i| (i + 1..N).map(move |j| (i, j)));
    planes.filter_map(move |(i, j)| {
        let ([cos, sin], size) = unit_and_length([rows[i][i], rows[j][i]]);
        if size.at_most(T::ZERO) {
            return None;
        }
        (rows[i], rows[j]) = (
            add_scaled(scaled(rows[i], cos), rows[j], sin),
            add_scaled(scaled(rows[j], cos), rows[i], -sin),
        );
        let [cos, sin] = half_angle([cos, sin]);
        Some(Turn {
            cos,
            bisector: one_hot(j),
            half_gap: scaled(one_hot(i), sin),
        })
    })
}
