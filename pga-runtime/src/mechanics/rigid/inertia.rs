//! A `Mass` in the algebra: the map from a velocity state to a momentum, and its axes.

use super::mass::Mass;
use super::top::Top;
use crate::element::linear::Normed;
use crate::element::ops::Transform;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::isometries::Isometries;
use crate::euclidean::roles::{BivectorOps, DirectionOps, LineOps, PositionOps};
use crate::mechanics::screw::{Axial, Screw, Spatial, lower};
use crate::mechanics::{kinematics, point_mass};
use crate::scalar::{Float, Real, rarely};
use crate::vector::{add, cross, difference, divide};

/// The momentum at a velocity `state`.
#[inline]
pub fn momentum<S: Spatial<N>, const N: usize>(
    body: &Mass<S::Scalar>,
    state: S::Bivector,
) -> S::Line {
    let center = S::Position::from(body.center());
    let (angular, _) = kinematics::velocities::<S, N>(state);
    let linear = point_mass::momentum::<S>(body.mass, center, state.velocity_of(center));
    let mut momentum = Screw::from_force::<S, N>(linear);
    momentum.angular = add(momentum.angular, body.spin_momentum::<N>(angular.lift()));
    momentum.to_force::<S, N>()
}

/// The kinetic energy at a velocity `state`.
#[inline]
pub fn energy<S: Spatial<N>, const N: usize>(
    body: &Mass<S::Scalar>,
    state: S::Bivector,
) -> S::Scalar {
    let linear = state.velocity_of(S::Position::from(body.center()));
    let (angular, _) = kinematics::velocities::<S, N>(state);
    body.energy(angular.lift(), linear.coords())
}

/// The velocity state that has this `momentum`, if there is one.
#[inline(always)]
pub fn velocity<T: Float, S: Spatial<N, Scalar = T>, const N: usize>(
    body: &Mass<T>,
    momentum: S::Line,
) -> Result<S::Bivector, Error> {
    let Screw { angular, linear } = Screw::from_force::<S, N>(momentum).about(body.center);
    if let Some(angular) = body.plain_spin::<N>(angular) {
        let linear = difference(divide(linear, body.mass), cross(angular, body.center));
        let state = kinematics::state::<S, N>(Axial::lower(angular), lower(linear));
        if state.is_finite() {
            return Ok(state);
        }
    }
    rarely(move || by_principal_axes::<T, S, N>(body, momentum))
}

fn by_principal_axes<T: Float, S: Spatial<N, Scalar = T>, const N: usize>(
    body: &Mass<T>,
    momentum: S::Line,
) -> Result<S::Bivector, Error> {
    let momentum = Screw::from_force::<S, N>(momentum.checked_finite("the momentum")?);
    let top = Top::new(body, N);
    top.require_invertible()?;
    let Screw { angular, linear } = top.central_velocity(momentum.about(body.center));
    let central = kinematics::state::<S, N>(Axial::lower(angular), lower(linear));
    let state = S::translator(body.center::<N>()).transform(central);
    state.is_finite().then_some(state).ok_or(Error::Overflow {
        what: "the velocity",
    })
}

/// The principal axes, as unit lines through the centre.
pub fn principal_axes<T: Float, S: Isometries<N, Scalar = T>, const N: usize>(
    body: &Mass<T>,
) -> [S::Line; N] {
    let (_, axes) = body.principal::<N>();
    axes.map(|axis| S::Line::__through(body.center::<N>().into(), axis.into()))
}

/// The body after a `motion`.
pub fn moved<S: Isometries<N>, const N: usize>(
    body: Mass<S::Scalar>,
    motion: impl Copy + Transform<S::Position> + Transform<S::Direction>,
) -> Mass<S::Scalar> {
    let center = motion.transform(S::Position::from(body.center()));
    let turn = |axis| motion.transform(S::Direction::from(axis)).coords();
    body.moved(center.coords(), turn)
}

/// The element, or for an error one that is NaN throughout, derivatives included.
#[inline(always)]
pub fn or_nan<T: Real, X: Weighted<T>>(result: Result<X, Error>) -> X {
    result.unwrap_or_else(|_| X::from_fields(|_| T::ZERO * T::from_f64(f64::NAN)))
}
