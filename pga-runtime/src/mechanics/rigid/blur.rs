//! Clearing from a value what is only rounding, while keeping its derivatives.

use core::array::from_fn;

use crate::mechanics::screw::Screw;
use crate::scalar::Float;
use crate::scalar::tolerance::{is_rounding, rounding};
use crate::vector::Triple;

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
            about(
                self.angular[i],
                center[j] * self.linear[k],
                center[k] * self.linear[j],
            )
        });
        Self { angular, ..self }
    }
}

/// One coordinate of that moment, `moment - (a - b)`.
#[inline(always)]
pub(super) fn about<T: Float>(moment: T, a: T, b: T) -> T {
    let moment = moment - (a - b);
    if is_rounding(moment, (a.abs() + b.abs()) * T::from_f64(0.5)) {
        with_value(moment, T::ZERO)
    } else {
        moment
    }
}

/// All three, in a register.
#[inline(always)]
pub(super) fn spin_about<T: Float>(
    center: Triple<T>,
    linear: Triple<T>,
    moment: Triple<T>,
) -> Triple<T> {
    let (a, b) = (
        (center * linear.cycled()).cycled(),
        (center.cycled() * linear).cycled(),
    );
    let spin = moment - (a - b);
    // These squares are larger than that of any rounding.
    let rounding = (a * a + b * b) * (rounding(T::ONE) * rounding(T::ONE));
    if rounding.is_below(spin * spin) {
        return spin;
    }
    let (angular, linear) = (moment.coords(), linear.coords());
    Triple::new(Screw { angular, linear }.about(center.coords()).angular)
}

/// The value of `value` with the derivatives of `x`, or NaN if `x` is not finite.
#[inline]
pub(super) fn with_value<T: Float>(x: T, value: T) -> T {
    x - T::from_f64(x.to_f64()) + T::from_f64(value.to_f64())
}
