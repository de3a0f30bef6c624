//! Clearing from a value what is only rounding, while keeping its derivatives.

use core::array::from_fn;

use crate::mechanics::screw::Screw;
use crate::scalar::Float;
use crate::scalar::tolerance::is_rounding;

impl<T: Float> Screw<T> {
    /// This force or momentum with its moment taken about `center`.
    ///
    /// A line that passes through `center` but for rounding has no moment. Far from the origin,
    /// that rounding would be enough to spin a small body.
    #[inline]
    #[must_use]
    pub(super) fn about(self, center: [T; 3]) -> Self {
        let angular = from_fn(|i| {
            let (j, k) = ((i + 1) % 3, (i + 2) % 3);
            let (a, b) = (center[j] * self.linear[k], center[k] * self.linear[j]);
            let moment = self.angular[i] - (a - b);
            if is_rounding(moment, (a.abs() + b.abs()) * T::from_f64(0.5)) {
                with_value(moment, T::ZERO)
            } else {
                moment
            }
        });
        Self { angular, ..self }
    }
}

/// The value of `value` with the derivatives of `x`, or NaN if `x` is not finite.
#[inline]
pub(super) fn with_value<T: Float>(x: T, value: T) -> T {
    x - T::from_f64(x.to_f64()) + T::from_f64(value.to_f64())
}
