//! The trait of motors, rotors and even versors, and what follows from it alone.

use core::ops::{Div, Mul, MulAssign, Neg};

use super::{adjoint, mean};
use crate::element::Element;
use crate::element::linear::{Linear, Normed};
use crate::element::ops::Transform;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::scalar::paths::rejoined;
use crate::scalar::tolerance::noise;
use crate::scalar::{Mask, Real, Scalar};
use crate::vector;

/// A motor, a rotor or an even versor, of any algebra that has bivectors.
///
/// With the [`prelude`](crate::prelude) in scope, this one bound is enough:
///
/// ```
/// use pga_runtime::prelude::*;
/// use pga_runtime::{pga2d, pga3d};
///
/// fn halfway<M: Motion>(a: M, b: M) -> M {
///     a * ((a.inverse() * b).log() * M::Scalar::from_f64(0.5)).exp()
/// }
///
/// let turn = halfway(pga2d::Rotor::from_angle(0.2_f64), pga2d::Rotor::from_angle(0.6));
/// assert!((turn.to_angle() - 0.4).abs() < 1e-15);
/// let slide = halfway(pga3d::Motor::IDENTITY, pga3d::Motor::translation([4.0, 0.0, 0.0]));
/// assert_eq!(slide.offset().coords(), [2.0, 0.0, 0.0]);
/// ```
///
/// `transform` moves a bivector. Through a bound it skips the debug check for a unit motion,
/// which `body_to_world` makes.
///
/// Leave implementing it to the macro: it may gain items.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a motion",
    label = "not a `Motor`, `Rotor` or `Even` with real coefficients, in an algebra that has bivectors",
    note = "widen a `Translator` with `Motor::from`"
)]
pub trait Motion:
    Normed<Self::Scalar>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
    + MulAssign
    + Transform<Self::Bivector>
{
    /// The type of the coefficients.
    type Scalar: Real;
    /// The type of its logarithms, and so of its velocity states.
    type Bivector: Linear<Self::Scalar> + Exp<Self>;

    /// The motion that moves nothing.
    const IDENTITY: Self;

    /// The inverse under `*`. Not finite if there is none.
    #[must_use]
    fn inverse(self) -> Self;
    /// The reverse, which undoes a unit motion at less cost than `inverse`.
    #[must_use]
    fn reverse(self) -> Self;
    /// The same motion with norm 1, and with any drift removed. Not finite if the norm is 0.
    #[must_use]
    fn normalized(self) -> Self;
    /// Whether it is a unit motion to half the digits.
    #[must_use]
    fn is_normalized(self) -> bool;
    /// The bivector whose `exp` is this motion, the short way round. It holds half of each angle.
    #[must_use]
    fn log(self) -> Self::Bivector;
    /// Half of this motion, the short way round.
    #[must_use]
    fn sqrt(self) -> Self;
    /// The steady motion from `self`, at `t = 0`, to `other`, at `t = 1`, the short way round.
    /// Other values of `t` extrapolate.
    #[must_use]
    fn interpolate(self, other: Self, t: Self::Scalar) -> Self;

    /// This motion `t` times over, the short way round. `t` may be any number.
    #[inline(always)]
    #[must_use]
    fn powf(self, t: Self::Scalar) -> Self {
        (self.log() * t).exp()
    }

    /// Takes `x` from the frame of a body at this pose to the world frame.
    ///
    /// # Panics
    ///
    /// In a debug build, if `self` is far from unit.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    fn body_to_world<X>(self, x: X) -> X
    where
        Self: Transform<X>,
    {
        self.debug_assert_unit();
        Transform::<X>::transform(self, x)
    }

    /// Takes `x` from the world frame to the frame of a body at this pose.
    ///
    /// # Panics
    ///
    /// In a debug build, if `self` is far from unit.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    fn world_to_body<X>(self, x: X) -> X
    where
        Self: Transform<X>,
    {
        self.reverse().body_to_world::<X>(x)
    }

    /// The unit pose after a time `dt` at a steady `velocity` state, given in the body's frame.
    #[inline(always)]
    #[must_use]
    fn step_body(self, velocity: Self::Bivector, dt: Self::Scalar) -> Self {
        (self * (velocity * dt).exp()).normalized()
    }

    /// The unit pose after a time `dt` at a steady `velocity` state, given in the world frame.
    #[inline(always)]
    #[must_use]
    fn step_world(self, velocity: Self::Bivector, dt: Self::Scalar) -> Self {
        ((velocity * dt).exp() * self).normalized()
    }

    /// The steady velocity state, in the body's frame, that reaches `target` in one unit of time.
    #[inline(always)]
    #[must_use]
    fn body_velocity_to(self, target: Self) -> Self::Bivector {
        (self.of_moderate_weight().reverse() * target.of_moderate_weight()).log()
    }

    /// The steady velocity state, in the world frame, that reaches `target` in one unit of time.
    #[inline(always)]
    #[must_use]
    fn world_velocity_to(self, target: Self) -> Self::Bivector {
        (target.of_moderate_weight() * self.of_moderate_weight().reverse()).log()
    }

    /// The unit pose `m` at which the weighted logarithms of `m.inverse() * pose` sum to zero.
    ///
    /// It is the same motion in any world or body frame, whatever the signs and norms of the
    /// poses. Only the ratios of the weights matter.
    ///
    /// # Errors
    ///
    /// - If the slices are empty or of unequal lengths, an input is not finite, a pose has no
    ///   norm, a weight is negative, or all are zero.
    /// - If two poses have no real logarithm between them, or the search does not converge.
    ///   Both take basis vectors of both signs.
    fn mean(poses: &[Self], weights: &[Self::Scalar]) -> Result<Self, Error> {
        mean::checked(poses, weights)
    }

    /// The rows of the matrix that does to a bivector's `to_array` what `transform` does.
    ///
    /// # Panics
    ///
    /// In a debug build, if `self` is far from unit.
    #[inline]
    #[must_use]
    #[track_caller]
    fn adjoint<const N: usize>(self) -> [[Self::Scalar; N]; N]
    where
        Self::Bivector: Element<N, Scalar = Self::Scalar>,
    {
        adjoint::of_bivectors(self)
    }

    /// The Jacobians of `self * other`, by `self` and by `other`.
    ///
    /// A small change `d` of any pose `g` is `g * d.exp()`, in the body's frame.
    ///
    /// # Panics
    ///
    /// In a debug build, if `other` is far from unit.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    #[allow(clippy::type_complexity, reason = "an alias would hide the sizes")]
    fn compose_jacobians<const N: usize>(
        self,
        other: Self,
    ) -> ([[Self::Scalar; N]; N], [[Self::Scalar; N]; N])
    where
        Self::Bivector: Element<N, Scalar = Self::Scalar>,
    {
        (other.reverse().adjoint(), vector::identity())
    }

    /// The Jacobian of `self.inverse()`, for changes in the body's frame.
    ///
    /// # Panics
    ///
    /// In a debug build, if `self` is far from unit.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    fn inversion_jacobian<const N: usize>(self) -> [[Self::Scalar; N]; N]
    where
        Self::Bivector: Element<N, Scalar = Self::Scalar>,
    {
        vector::negated(self.adjoint())
    }

    /// The covariance of `self.transform(d)`, given that of a bivector `d`.
    ///
    /// The result is exactly symmetric.
    ///
    /// # Panics
    ///
    /// In a debug build, if `self` is far from unit.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    fn transform_covariance<const N: usize>(
        self,
        covariance: [[Self::Scalar; N]; N],
    ) -> [[Self::Scalar; N]; N]
    where
        Self::Bivector: Element<N, Scalar = Self::Scalar>,
    {
        vector::congruent(self.adjoint(), covariance)
    }
}

/// A bivector, as the logarithm of a motion `M`.
///
/// Leave implementing it to the macro: it may gain items.
pub trait Exp<M> {
    /// The unit motion of this bivector, which moves by twice its size.
    ///
    /// A `Rotor` takes the turn of that motion, and leaves out its translation.
    #[must_use]
    fn exp(self) -> M;
}

/// The motion a fraction `t` of the way from `a` to `b`, at any weights.
#[inline]
pub fn interpolate<M: Motion>(a: M, b: M, t: M::Scalar) -> M {
    let a = unit(a);
    a * (a.reverse() * b.of_moderate_weight()).powf(t)
}

/// `normalized`, which leaves a motion that is unit to rounding as it is.
#[inline(always)]
pub fn unit<M: Motion>(motion: M) -> M {
    let one = M::Scalar::ONE;
    let is_unit = (motion.norm_squared() - one).abs().at_most(noise(one));
    rejoined!(M::Scalar, "start", M::chosen, {
        if is_unit.all() {
            motion
        } else {
            motion.normalized()
        }
    })
}

/// Refuses a pose that is not finite, or is no multiple of a unit motion.
pub fn require_pose<M: Motion>(pose: M) -> Result<(), Error> {
    let is_versor = unit(pose.checked("a pose")?).is_finite();
    is_versor.then_some(()).ok_or(Error::NotVersor)
}

/// The velocity state from one sound pose to another, if there is one.
pub fn checked_step<M: Motion>(from: M, to: M) -> Result<M::Bivector, Error> {
    from.body_velocity_to(to).finite_or(|| {
        (unit(from).reverse() * unit(to)).representable()?;
        Err(Error::NoRealLogarithm)
    })
}
