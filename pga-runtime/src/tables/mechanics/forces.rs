//! Forces and couples.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_forces {
    (any $angular:ty) => {
        impl<T: Real> Line<T> {
            /// The force `vector` acting at the finite `point`, as its line of action. Forces add
            /// with `+` and move with `transform`. An impulse is made in the same way.
            #[inline] #[must_use]
            pub fn force(point: impl Into<Point<T>>, vector: impl Into<Direction<T>>) -> Self { roles::LineOps::force(point, vector) }
            /// The couple with this `torque`, right-handed or anticlockwise: a force on an ideal line.
            ///
            /// Its entries are those of an angular velocity. That of `e12` turns x toward y.
            #[inline] #[must_use]
            pub fn couple(torque: $angular) -> Self { statics::couple::<Space<T>, _>(torque) }
            /// The torque of this force about the finite `point`. Of a momentum, it is the
            /// angular momentum.
            #[inline] #[must_use]
            pub fn moment_about(self, point: impl Into<Point<T>>) -> $angular {
                statics::moment_about::<Space<T>, _>(self, point.into())
            }
            /// The rate at which this force works on a body with that `velocity` state, in the
            /// same frame: `-2 (velocity & self)`.
            #[inline] #[must_use]
            pub fn power(self, velocity: Bivector<T>) -> T { roles::LineOps::power(self, velocity) }
        }
    };
    (resultant) => {
        impl<T: Real> Line<T> {
            /// The sum of `forces`, and whether it is nothing, a couple, one force or a wrench.
            ///
            /// What cancels to rounding counts as zero. A line forgets where its force acted, so
            /// `reach` says roughly how far from the origin that was, which sets the rounding in moments.
            ///
            /// # Errors
            ///
            /// If an input is not finite, `reach` is negative, or the sum overflows.
            pub fn resultant(forces: &[Self], reach: T) -> Result<$crate::Resultant<Self>, Error> where T: Float {
                statics::resultant::<T, Space<T>, _>(forces, reach)
            }
        }
    };
}
