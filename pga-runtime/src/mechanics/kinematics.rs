//! Velocity states: bivectors `w` for which a motor changes as `w * motor` or `motor * w`.

use super::angular::Turning;
use crate::element::linear::Normed;
use crate::element::ops::Transform;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::roles::PointOps;
use crate::scalar::{Real, Scalar};

/// The velocity state that turns at `angular` and moves the origin at `linear`.
#[inline]
pub fn state<S: Turning<N>, const N: usize>(angular: S::Angular, linear: S::Coords) -> S::Bivector {
    S::bivector(angular, linear) * S::Scalar::from_f64(-0.5)
}

/// The one that turns at `angular` and moves `point` at `linear`.
#[inline]
pub fn state_at<S: Turning<N>, const N: usize>(
    angular: S::Angular,
    linear: S::Coords,
    point: S::Point,
) -> S::Bivector {
    S::translator(point.coords()).transform(state::<S, N>(angular, linear))
}

/// The angular velocity of a velocity state, and the velocity of the origin.
#[inline]
pub fn velocities<S: Turning<N>, const N: usize>(state: S::Bivector) -> (S::Angular, S::Coords) {
    S::parts(state * S::Scalar::from_i32(-2))
}

/// The `twist` of a joint, if its `axis`, which errors call `what`, is sound.
#[inline(always)]
pub fn checked_twist<T: Real, A: Normed<T>, B: Normed<T>>(
    axis: A,
    what: &'static str,
    twist: impl FnOnce(A) -> B,
) -> Result<B, Error> {
    axis.checked(what)?;
    twist(axis).representable()
}
