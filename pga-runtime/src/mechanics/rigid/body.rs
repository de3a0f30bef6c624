//! The state of a rigid body, and how to read and set it.
//!
//! The state is kept about the centre of mass, where translation and rotation separate, so
//! that distance from the origin costs the rotation no digits. *Central* values are measured
//! from that centre.

use core::marker::PhantomData;

use super::mass::Mass;
use super::top::Top;
use crate::element::ops::Transform;
use crate::element::weighted::Weighted;
use crate::error::Error;
use crate::euclidean::roles::{DirectionOps, PositionOps};
use crate::mechanics::screw::{Axial, Screw, Spatial, lift, lower};
use crate::mechanics::{kinematics, point_mass, statics};
use crate::scalar::Float;
use crate::vector::{Total, add, all_finite, divide, scaled};
use crate::versor::motion::Motion;

/// What a `RigidBody` of the space `S` holds. Its public methods are documented there.
///
/// No field names a type of `S`, since `RigidBody<T>` has no bound on `T`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Body<T, S, const N: usize> {
    pub(super) mass: Mass<T>,
    pub(super) top: Top<T>,
    /// The coefficients of the rotor from the body's frame to the world. The plane uses two.
    pub(super) rotation: [T; 4],
    pub(super) spin: [T; 3],
    /// The heading of the spin in the world, from the first step after it was last changed.
    pub(super) heading: Option<[T; 3]>,
    pub(super) center: Total<T>,
    pub(super) velocity: Total<T>,
    pub(super) gravity: [T; N],
    pub(super) central_force: Option<Screw<T>>,
    space: PhantomData<S>,
}

impl<T: Float, S: Spatial<N, Scalar = T>, const N: usize> Body<T, S, N> {
    /// A body at rest at the identity pose, with no gravity.
    pub fn new(mass: Mass<T>) -> Self {
        Self {
            mass,
            top: Top::new(&mass, N),
            rotation: S::Rotor::IDENTITY.coefficients(),
            spin: [T::ZERO; 3],
            heading: None,
            center: Total::new(mass.center),
            velocity: Total::new([T::ZERO; 3]),
            gravity: [T::ZERO; N],
            central_force: None,
            space: PhantomData,
        }
    }

    /// How its mass lies, in its own frame.
    #[inline]
    pub fn mass(&self) -> Mass<T> {
        self.mass
    }

    /// The motor from its frame to the world.
    #[inline]
    pub fn pose(&self) -> S::Motor {
        let rotor = self.rotor();
        let turned = rotor.transform(S::Direction::from(self.mass.center()));
        S::motor(rotor, S::Direction::from(self.center()) - turned)
    }

    /// The centre of mass in the world.
    #[inline]
    pub fn center(&self) -> [T; N] {
        lower(self.center.value)
    }

    /// The angular velocity in the world.
    #[inline]
    pub fn angular_velocity(&self) -> S::Angular {
        Axial::lower(self.in_world(self.top.in_body(self.spin)))
    }

    /// The velocity of the centre in the world.
    #[inline]
    pub fn linear_velocity(&self) -> [T; N] {
        lower(self.velocity.value)
    }

    /// The velocity state in the world.
    #[inline]
    pub fn world_velocity(&self) -> S::Bivector {
        let (angular, linear) = (self.angular_velocity(), self.linear_velocity());
        kinematics::state_at::<S, N>(angular, linear, self.center().into())
    }

    /// The velocity state in its own frame.
    #[inline]
    pub fn body_velocity(&self) -> S::Bivector {
        let angular = Axial::lower(self.top.in_body(self.spin));
        let velocity = S::Direction::from(self.linear_velocity());
        let linear = self.rotor().reverse().transform(velocity).coords();
        kinematics::state_at::<S, N>(angular, linear, self.mass.center::<N>().into())
    }

    /// The momentum in the world.
    #[inline]
    pub fn momentum(&self) -> S::Line {
        let (center, velocity) = (self.center().into(), self.linear_velocity().into());
        let about_center = Axial::lower(self.in_world(self.top.momentum(self.spin)));
        point_mass::momentum::<S>(self.mass.mass, center, velocity)
            + statics::couple::<S, N>(about_center)
    }

    /// The kinetic energy.
    #[inline]
    pub fn energy(&self) -> T {
        point_mass::energy(self.mass.mass, self.linear_velocity()) + self.top.energy(self.spin)
    }

    /// The acceleration of gravity.
    #[inline]
    pub fn gravity(&self) -> [T; N] {
        self.gravity
    }

    /// Whether no part of the state is infinite or NaN.
    pub fn is_finite(&self) -> bool {
        let vectors = [self.spin, self.center.value, self.velocity.value];
        let load = self.central_force.map(|load| [load.angular, load.linear]);
        all_finite(vectors.as_flattened())
            && all_finite(&self.gravity)
            && all_finite(&self.rotation)
            && load.is_none_or(|load| all_finite(load.as_flattened()))
    }

    /// Puts it at `pose`, and keeps its velocities in the world.
    pub fn set_pose(&mut self, pose: S::Motor) {
        let (pose, angular) = (pose.normalized(), self.angular_velocity());
        let center = pose.transform(S::Position::from(self.mass.center()));
        self.center = Total::new(lift(center.coords()));
        self.set_rotor(S::rotor_part(pose));
        self.set_velocity(angular, self.linear_velocity());
    }

    /// Sets the angular velocity and the velocity of the centre, both in the world.
    pub fn set_velocity(&mut self, angular: S::Angular, linear: [T; N]) {
        self.spin = self.top.in_principal_axes(self.in_body(angular.lift()));
        self.heading = None;
        self.velocity = Total::new(lift(linear));
    }

    /// Sets the acceleration of gravity.
    pub fn set_gravity(&mut self, acceleration: [T; N]) {
        self.gravity = acceleration;
    }

    /// Adds `force` to those of the next step.
    pub fn apply_force(&mut self, force: S::Line) {
        self.central_force = Some(self.central_load(force));
    }

    /// Adds `impulse` to the momentum.
    pub fn apply_impulse(&mut self, impulse: S::Line) {
        self.kick(self.central(impulse), T::ONE);
    }

    #[inline]
    pub(super) fn rotor(&self) -> S::Rotor {
        S::Rotor::from_coefficients(self.rotation)
    }

    #[inline]
    pub(super) fn set_rotor(&mut self, rotor: S::Rotor) {
        self.rotation = rotor.coefficients();
    }

    /// The rotor with the cosine of half its angle, and the sine times its axis.
    #[inline]
    pub(super) fn turn(cos: T, [x, y, z]: [T; 3]) -> S::Rotor {
        if N == 2 {
            S::Rotor::from_coefficients([cos, -z])
        } else {
            S::Rotor::from_coefficients([cos, -x, -y, -z])
        }
    }

    /// An angular quantity of the body's frame, in the world.
    #[inline]
    pub(super) fn in_world(&self, angular: [T; 3]) -> [T; 3] {
        Self::turned(self.rotor(), angular)
    }

    /// An angular quantity of the world, in the body's frame.
    #[inline]
    pub(super) fn in_body(&self, angular: [T; 3]) -> [T; 3] {
        Self::turned(self.rotor().reverse(), angular)
    }

    #[inline(always)]
    fn turned(rotor: S::Rotor, angular: [T; 3]) -> [T; 3] {
        let couple = statics::couple::<S, N>(Axial::lower(angular));
        Screw::from_force::<S, N>(rotor.transform(couple)).angular
    }

    #[inline]
    fn central(&self, line: S::Line) -> Screw<T> {
        Screw::from_force::<S, N>(line).about(self.center.value)
    }

    /// `force` and the forces applied so far.
    #[inline]
    pub(super) fn central_load(&self, force: S::Line) -> Screw<T> {
        let load = self.central(force);
        self.central_force.map_or(load, |applied| Screw {
            angular: add(load.angular, applied.angular),
            linear: add(load.linear, applied.linear),
        })
    }

    /// The rates at which a central `load` changes the linear velocity and the spin.
    #[inline]
    pub(super) fn response(&self, load: Screw<T>) -> ([T; 3], [T; 3]) {
        let torque = self.in_body(load.angular);
        (divide(load.linear, self.mass.mass), self.top.spin(torque))
    }

    #[inline]
    pub(super) fn kick(&mut self, central_load: Screw<T>, duration: T) {
        let (acceleration, gain) = self.response(central_load);
        self.velocity.push(scaled(acceleration, duration));
        self.spin = add(self.spin, scaled(gain, duration));
        self.heading = None;
    }

    /// A step that failed must not leave a plausible state.
    #[inline]
    pub(super) fn spoil_unless(&mut self, outcome: Result<(), Error>) {
        if outcome.is_err() {
            let nan = T::from_f64(f64::NAN);
            self.set_rotor(S::Rotor::from_coefficients(scaled(self.rotation, nan)));
            self.spin = [nan; 3];
            [self.center, self.velocity] = [Total::new([nan; 3]); 2];
        }
    }
}
