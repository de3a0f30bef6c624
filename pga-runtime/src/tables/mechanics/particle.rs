//! `Particle`.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_particle {
    () => {
        /// A point mass in motion.
        #[doc = self::example!(Particle)]
        #[derive(Clone, Copy, ::core::fmt::Debug, PartialEq)]
        pub struct Particle<T = f32> {
            /// Its mass.
            pub mass: T,
            /// Where it is.
            pub position: Position<T>,
            /// How fast it moves, and which way.
            pub velocity: Direction<T>,
        }
        impl<T: Real> Particle<T> {
            /// The particle with these fields, unchecked; see `try_new`.
            #[inline] #[must_use]
            pub fn new(mass: T, position: impl Into<Position<T>>, velocity: impl Into<Direction<T>>) -> Self {
                Self { mass, position: position.into(), velocity: velocity.into() }
            }
            /// The particle with these fields.
            ///
            /// # Errors
            ///
            /// If the mass is not positive, or an input is not finite.
            pub fn try_new(mass: T, position: impl Into<Position<T>>, velocity: impl Into<Direction<T>>) -> Result<Self, Error>
            where T: Float { point_mass::checked::<Space<T>, _>(mass, position.into(), velocity.into(), Self::new) }
            /// The line along which it moves, weighted by its speed: `position & velocity`.
            #[inline] #[must_use]
            pub fn spear(self) -> Line<T> { self.position & self.velocity }
            /// Its mass times its spear: linear momentum as the direction, and angular momentum
            /// about the origin as the moment.
            #[inline] #[must_use]
            pub fn momentum(self) -> Line<T> { point_mass::momentum::<Space<T>>(self.mass, self.position, self.velocity) }
            /// The velocity state of the translation that carries it along.
            #[inline] #[must_use]
            pub fn velocity_state(self) -> Bivector<T> { roles::BivectorOps::from_linear_velocity(self.velocity) }
            /// Its kinetic energy.
            #[inline] #[must_use]
            pub fn energy(self) -> T { point_mass::energy(self.mass, self.velocity.coords()) }
        }
    };
}
