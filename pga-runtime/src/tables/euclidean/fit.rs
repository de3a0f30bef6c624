//! The rigid motion that best carries one set of points onto another.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_fit {
    ($solve:ident $degenerate:literal) => {
        impl<T: Float> Motor<T> {
            /// The rigid motion that carries each point of `from` nearest to its partner in `to`,
            /// in the sense of least squares.
            ///
            /// It never scales or mirrors. Where several motions are equally good, it is one of them.
            ///
            /// # Errors
            ///
            #[doc = concat!("- ", $degenerate)]
            /// - If the slices are empty or of unequal lengths, or a point is not finite.
            #[doc = self::example!(Motor::fit)]
            pub fn fit(from: &[Position<T>], to: &[Position<T>]) -> Result<Self, Error> {
                fit::$solve::<T, Space<T>>(from, to, None)
            }
            /// The same as `fit`, with each squared distance multiplied by its weight.
            ///
            /// Only the ratios of the weights matter, and a weight of 0 leaves its pair out.
            ///
            /// # Errors
            ///
            /// - As for `fit`, on the pairs that have weight.
            /// - If there is not one weight for each pair, one is negative or not finite, or all are 0.
            /// - If the pairs that fix the rotation are so light that rounding hides them.
            pub fn fit_weighted(from: &[Position<T>], to: &[Position<T>], weights: &[T]) -> Result<Self, Error> {
                fit::$solve::<T, Space<T>>(from, to, Some(weights))
            }
        }
    };
}
