//! Uniformly random rotors and unit directions.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_rand {
    () => { const _: () = {
        use $crate::__private::integrations::rand;
        /// A rotation, uniform over all rotations.
        impl<T: Float> rand::Distribution<Rotor<T>> for rand::StandardUniform {
            #[inline]
            fn sample<R: rand::Rng + ?Sized>(&self, rng: &mut R) -> Rotor<T> { Rotor::from_array(rand::unit_vector(rng)) }
        }
        /// A direction of length 1, uniform over all directions.
        impl<T: Float> rand::Distribution<Direction<T>> for rand::StandardUniform {
            #[inline]
            fn sample<R: rand::Rng + ?Sized>(&self, rng: &mut R) -> Direction<T> { Direction::from_array(rand::unit_vector(rng)) }
        }
    }; };
}
