//! A `Mass` in the algebra: the map from a velocity state to a momentum, and its axes.

use super::blur::{about, spin_about};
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
use crate::scalar::shorthand::half;
use crate::scalar::{Float, Real, rarely};
use crate::vector::{Triple, add, scaled};

/// How a body of space moves about its centre.
struct Moving<T> {
    /// The angular velocity.
    angular: Triple<T>,
    /// The angular momentum.
    spin: Triple<T>,
    /// The velocity of the centre.
    linear: Triple<T>,
}

impl<T: Real> Moving<T> {
    /// Takes the coefficients of a velocity state.
    #[inline(always)]
    fn new(body: &Mass<T>, state: [T; 6]) -> Self {
        let ((angular, linear), factor) = (Triple::halves(state), T::from_i32(-2));
        let angular = angular * factor;
        let ([x, y, z], [of_x, of_y, of_z]) = (angular.coords(), body.tensor);
        Self {
            angular,
            spin: Triple::new(of_x) * x + Triple::new(of_y) * y + Triple::new(of_z) * z,
            linear: linear * factor + angular.cross(Triple::new(body.center)),
        }
    }
}

/// The momentum at a velocity `state`.
#[inline]
pub fn momentum<S: Spatial<N>, const N: usize>(
    body: &Mass<S::Scalar>,
    state: S::Bivector,
) -> S::Line {
    if N == 3 {
        let Moving { spin, linear, .. } = Moving::new(body, state.coefficients());
        let linear = linear * body.mass;
        let angular = Triple::new(body.center).cross(linear) + spin;
        return S::Line::from_coefficients(linear.joined(angular));
    }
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
    if N == 3 {
        let Moving {
            angular,
            spin,
            linear,
        } = Moving::new(body, state.coefficients());
        return half((linear * body.mass * linear + spin * angular).sum());
    }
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
    let usual = if N == 2 {
        planar_velocity(body, momentum.coefficients()).map(S::Bivector::from_coefficients)
    } else {
        spatial_velocity(body, momentum.coefficients()).map(S::Bivector::from_coefficients)
    };
    if let Some(state) = usual
        && state.is_finite()
    {
        return Ok(state);
    }
    // With a copy, the usual path need not keep the body in memory.
    let body = *body;
    rarely(move || by_principal_axes::<T, S, N>(&body, momentum))
}

/// The same for coefficients in the plane, unless the body is a point.
#[inline(always)]
fn planar_velocity<T: Float>(body: &Mass<T>, [e1, e2, e0]: [T; 3]) -> Option<[T; 3]> {
    let ([x, y, _], moment) = (body.center, body.tensor[2][2]);
    let angular = about(e0, x * -e1, y * e2) / moment;
    let state = [
        e1 / body.mass + angular * x,
        e2 / body.mass + angular * y,
        angular,
    ];
    T::ZERO
        .less_than(moment)
        .then(|| scaled(state, T::from_f64(-0.5)))
}

/// The same in space, unless the body is near a rod or of an extreme size.
#[inline(always)]
fn spatial_velocity<T: Float>(body: &Mass<T>, momentum: [T; 6]) -> Option<[T; 6]> {
    let ((linear, moment), center) = (Triple::halves(momentum), Triple::new(body.center));
    let angular = body.plain_spin(spin_about(center, linear, moment))?;
    let (linear, factor) = (
        linear / body.mass - angular.cross(center),
        T::from_f64(-0.5),
    );
    Some((angular * factor).joined(linear * factor))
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
