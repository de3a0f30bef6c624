//! Smooth motion through poses, or near them, for any [`Motion`](crate::Motion).
//!
//! | Curve | Poses | Continuous |
//! |---|---|---|
//! | [`Keyframes`] | It passes through each, at times that you give. | velocity |
//! | [`BSpline`] | It passes near them, at even times. | acceleration |
//!
//! Both borrow their slices and need no allocator. They ignore the signs and norms of the poses,
//! and are the same motion in any world or body frame. In a shader function, a constructor checks
//! only the times or poses that are constants.
//!
//! ```
//! use pga_runtime::curve::Keyframes;
//! use pga_runtime::pga2d::Motor;
//!
//! let times = [0.0, 1.0, 3.0];
//! let poses = times.map(|time: f64| Motor::translation([time * time, 0.0]));
//! let curve = Keyframes::new(&times, &poses)?;
//!
//! assert!((curve.at(2.0).offset().x() - 4.0).abs() < 1e-14);
//! assert!((curve.body_velocity(2.0).linear_velocity()[0] - 4.0).abs() < 1e-14);
//! # Ok::<(), pga_runtime::Error>(())
//! ```

/// The methods that every curve has, given its `segment`, `nth_segment` and `count`.
macro_rules! evaluation {
    () => {
        /// The unit pose at time `t`. Before the start and after the end, it is the pose there.
        ///
        /// Its sign follows that of a nearby pose, so it may flip from one segment to the next.
        /// Not finite if `t` is NaN.
        #[inline]
        #[must_use]
        pub fn at(&self, t: T) -> M {
            self.segment(t).at(t)
        }

        /// The velocity state at time `t` in the body's frame, as `step_body` takes it.
        ///
        /// It is zero before the start and after the end.
        #[inline]
        #[must_use]
        pub fn body_velocity(&self, t: T) -> M::Bivector {
            self.segment(t).body_velocity(t)
        }

        /// The derivative of `body_velocity` at time `t`.
        ///
        /// It is zero before the start and after the end.
        #[inline]
        #[must_use]
        pub fn body_acceleration(&self, t: T) -> M::Bivector {
            self.segment(t).body_acceleration(t)
        }

        /// All the segments, in order of time.
        pub fn segments(&self) -> impl ExactSizeIterator<Item = Segment<M>> + use<'a, T, M> {
            let curve = *self;
            (0..self.count()).map(move |index| curve.nth_segment(index))
        }

        /// The pose at each of `times`, in any order. Successive times in one segment share its
        /// logarithms, so this is quicker than `at`.
        pub fn sample<I>(&self, times: I) -> impl Iterator<Item = M> + use<'a, T, M, I>
        where
            I: IntoIterator<Item: core::borrow::Borrow<T>>,
        {
            let (curve, mut last) = (*self, None::<Segment<M>>);
            let times = times
                .into_iter()
                .map(|t| *core::borrow::Borrow::<T>::borrow(&t));
            times.map(move |t| match &last {
                Some(segment) if segment.rules(t) => segment.at(t),
                _ => last.insert(curve.segment(t)).at(t),
            })
        }
    };
}

mod bspline;
mod keyframes;
mod segment;

use crate::element::linear::Normed;
use crate::element::weighted::Weighted;
use crate::scalar::{Real, paths};

pub use bspline::BSpline;
pub use keyframes::Keyframes;
pub use segment::Segment;

/// Whether these can be checked. A shader has no way to refuse its parameters.
fn are_known<T: Real>(elements: &[impl Normed<T>]) -> bool {
    elements
        .iter()
        .all(|element| paths::are_known(element.values().as_ref()))
}
