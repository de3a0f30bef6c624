//! `Motion`, and the versors and bivectors of any signature.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_versors {
    (motion $name:ident) => {
        impl<T: Real> motion::Motion for $name<T> {
            type Scalar = T;
            type Bivector = Bivector<T>;
            const IDENTITY: Self = Self::IDENTITY;
            #[inline(always)] fn inverse(self) -> Self { self.inverse() }
            #[inline(always)] fn reverse(self) -> Self { self.reverse() }
            #[inline(always)] fn normalized(self) -> Self { self.normalized() }
            #[inline(always)] fn is_normalized(self) -> bool { self.is_normalized() }
            #[inline(always)] fn log(self) -> Bivector<T> { self.log() }
            #[inline(always)] fn sqrt(self) -> Self { self.sqrt() }
            #[inline(always)] fn interpolate(self, other: Self, t: T) -> Self { self.interpolate(other, t) }
            #[inline(always)]
            fn adjoint<const N: usize>(self) -> [[T; N]; N] where Bivector<T>: Element<N, Scalar = T> { matrix::refitted(self.adjoint()) }
        }
        impl<T: Real> $name<T> {
            /// The unit pose `m` at which the weighted logarithms of `m.inverse() * pose` sum to zero.
            ///
            /// It is the same motion in any world or body frame, whatever the signs and norms of
            /// the poses. Only the ratios of the weights matter.
            ///
            /// # Errors
            ///
            /// - If the slices are empty or of unequal lengths, an input is not finite, a pose has
            ///   no norm, a weight is negative, or all are zero.
            /// - If two poses have no real logarithm between them, or the search does not
            ///   converge. Both take basis vectors of both signs.
            #[doc(alias = "average")]
            pub fn mean(poses: &[Self], weights: &[T]) -> Result<Self, Error> { motion::Motion::mean(poses, weights) }
        }
    };
    (even) => {
        $crate::__pga_versors! { motion Even }
        impl<T: Real> motion::Exp<Even<T>> for Bivector<T> {
            #[inline(always)] fn exp(self) -> Even<T> { self.exp() }
        }
    };
    (general $odd:ident) => {
        $crate::__pga_versors! { normalized Even by normalization::of_even }
        $crate::__pga_versors! { normalized $odd by normalization::by_loops::<T, Self, Even<T>, _> }
        impl<T: Real> Bivector<T> {
            /// The unit versor of this bivector, simple or not.
            ///
            /// It moves by twice the bivector: `exp(-a/2 e12)` turns `e1` toward `e2` by the
            /// angle `a`, if both square to 1.
            #[inline] #[must_use]
            pub fn exp(self) -> Even<T> { versor::exponential::exp(self) }
        }
        impl<T: Real> Even<T> {
            /// The bivector whose `exp` is `self.normalized()` or its negative, the short way round.
            ///
            /// It holds half of each angle. Not finite where no real one exists, which takes
            /// basis vectors of both signs; see `try_log`.
            #[inline] #[must_use]
            pub fn log(self) -> Bivector<T> { logarithm::log(self.normalized()) }
            /// The bivector whose `exp` is this motion, the short way round.
            ///
            /// # Errors
            ///
            /// If neither `self` nor `-self` has a real logarithm, or `self` is not finite, has
            /// no norm, or is far from any versor.
            pub fn try_log(self) -> Result<Bivector<T>, Error> {
                logarithm::checked(self, logarithm::log, Error::NoRealLogarithm)
            }
            /// Half of this motion, the short way round: its square is `self.normalized()` or
            /// the negative of that.
            ///
            /// Not finite where no real one exists; see `try_sqrt`.
            #[inline] #[must_use]
            pub fn sqrt(self) -> Self { logarithm::sqrt::<T, Self, Bivector<T>, _, _>(self.normalized()) }
            /// Half of this motion, the short way round.
            ///
            /// # Errors
            ///
            /// If neither `self` nor `-self` is the square of a real versor, or `self` is not
            /// finite, has no norm, or is far from any versor.
            pub fn try_sqrt(self) -> Result<Self, Error> {
                logarithm::checked(self, logarithm::sqrt::<T, Self, Bivector<T>, _, _>, Error::NoRealRoot)
            }
            /// This motion `t` times over, the short way round. `t` may be any number.
            ///
            /// Not finite where `try_log` fails to find a logarithm.
            #[inline] #[must_use]
            pub fn powf(self, t: T) -> Self { motion::Motion::powf(self, t) }
            /// The steady motion from `self`, at `t = 0`, to `other`, at `t = 1`, the short way
            /// round. Other values of `t` extrapolate.
            #[inline] #[must_use]
            pub fn interpolate(self, other: Self, t: T) -> Self { motion::interpolate(self, other, t) }
        }
        $crate::__pga_versors! { even }
    };
    // Products of even elements are bare scalars there.
    (one_vector) => {
        $crate::__pga_versors! { normalized Even by normalization::by_loops::<T, Self, Self, _> }
        $crate::__pga_versors! { normalized Odd by normalization::by_loops::<T, Self, Even<T>, _> }
    };
    (normalized $name:ident by $function:path) => {
        impl<T: Real> $name<T> {
            /// The unit versor of the same motion, with any drift removed.
            ///
            /// Its product with its reverse is 1, or -1 if `norm_squared` is negative. Not finite
            /// if the norm is 0 or no versor is near; see `try_normalized`.
            #[inline] #[must_use]
            pub fn normalized(self) -> Self { $function(self) }
            /// The unit versor of the same motion, with any drift removed.
            ///
            /// # Errors
            ///
            /// If `self` is not finite, its norm is zero, or no versor is near it.
            pub fn try_normalized(self) -> Result<Self, Error> { normalization::checked(self, self.normalized()) }
            /// Whether it is a unit versor to half the digits.
            #[must_use]
            pub fn is_normalized(self) -> bool { normalization::is_normalized(self, self.normalized()) }
        }
    };
}
