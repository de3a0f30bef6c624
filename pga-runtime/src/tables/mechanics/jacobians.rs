//! The Jacobians of `exp`, in the plane and in space.

/// Takes the number of a bivector's blades.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_jacobians {
    ($blades:tt) => {
        impl<T: Real> Bivector<T> {
            /// The rows of the matrix `J` for which `exp(self + d)` is `exp(J d) * exp(self)` for a
            /// small `d`. It acts on coefficients in the order of `to_array`.
            #[inline] #[must_use]
            pub fn left_jacobian(self) -> [[T; $blades]; $blades] { jacobian::left(self) }
            /// The rows of the matrix `J` for which `exp(self + d)` is `exp(self) * exp(J d)` for a
            /// small `d`. It acts on coefficients in the order of `to_array`.
            #[inline] #[must_use]
            pub fn right_jacobian(self) -> [[T; $blades]; $blades] { (-self).left_jacobian() }
            /// The inverse of `left_jacobian`: how `log` changes with a small motion on the left.
            ///
            /// Not finite at one or more whole turns; see `try_left_jacobian_inverse`.
            #[inline] #[must_use]
            pub fn left_jacobian_inverse(self) -> [[T; $blades]; $blades] { jacobian::left_inverse(self) }
            /// The inverse of `right_jacobian`: how `log` changes with a small motion on the right.
            ///
            /// Not finite at one or more whole turns; see `try_right_jacobian_inverse`.
            #[inline] #[must_use]
            pub fn right_jacobian_inverse(self) -> [[T; $blades]; $blades] { (-self).left_jacobian_inverse() }
            /// The inverse of `left_jacobian`.
            ///
            /// # Errors
            ///
            /// If `self` is not finite, or its `exp` makes one or more whole turns.
            #[inline]
            pub fn try_left_jacobian_inverse(self) -> Result<[[T; $blades]; $blades], Error> {
                jacobian::checked_left_inverse(self)
            }
            /// The inverse of `right_jacobian`.
            ///
            /// # Errors
            ///
            /// If `self` is not finite, or its `exp` makes one or more whole turns.
            #[inline]
            pub fn try_right_jacobian_inverse(self) -> Result<[[T; $blades]; $blades], Error> {
                (-self).try_left_jacobian_inverse()
            }
        }
    };
}
