//! The adjoint of a motion, and the Jacobians and covariances that follow from it.

/// `$blades` is the number of a bivector's blades.
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_adjoints {
    (any $blades:expr, $adjoint:path: $($name:ident)*) => {$(
        impl<T: Real> $name<T> {
            /// The rows of the matrix that does to a bivector's `to_array` what `transform` does.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit. Call `normalized()` first.
            #[inline] #[must_use] #[track_caller]
            pub fn adjoint(self) -> [[T; $blades]; $blades] { $adjoint(self) }
            /// The Jacobians of `self * other`, by `self` and by `other`.
            ///
            /// A small change `d` of any pose `g` is `g * d.exp()`, in the body's frame.
            ///
            /// # Panics
            ///
            /// In a debug build, if `other` is far from unit.
            #[inline] #[must_use] #[track_caller]
            pub fn compose_jacobians(self, other: Self) -> ([[T; $blades]; $blades], [[T; $blades]; $blades]) {
                motion::Motion::compose_jacobians(self, other)
            }
            /// The Jacobian of `self.inverse()`, for changes in the body's frame.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit.
            #[inline] #[must_use] #[track_caller]
            pub fn inversion_jacobian(self) -> [[T; $blades]; $blades] { motion::Motion::inversion_jacobian(self) }
            /// The covariance of `self.transform(d)`, given that of a bivector `d`. It takes the
            /// covariance of a pose from the body's frame to the world's, and is exactly symmetric.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit.
            #[inline] #[must_use] #[track_caller]
            pub fn transform_covariance(self, covariance: [[T; $blades]; $blades]) -> [[T; $blades]; $blades] {
                motion::Motion::transform_covariance(self, covariance)
            }
        }
    )*};
    (euclidean $n:tt, $blades:expr, $adjoint:path) => {
        $crate::__pga_adjoints! { any $blades, $adjoint: Motor Rotor }
        $crate::__pga_adjoints! { moving Position Point Direction $n, $blades, Motor |m| matrix::refitted(m.to_rows()) }
        $crate::__pga_adjoints! { moving Position Point Direction $n, $blades, Rotor |m| m.to_rows() }
    };
    // Takes the type of a point, and the number of basis vectors.
    (general $point:ident $vectors:expr) => {
        $crate::__pga_adjoints! { any $vectors * ($vectors - 1) / 2, adjoint::of_bivectors: Even }
        $crate::__pga_adjoints! { moving $point $point $point $vectors, $vectors * ($vectors - 1) / 2, Even |m| adjoint::rows::<_, $point<T>, _>(m) }
    };
    // Takes the type of a point, that with its weight and that of its velocity, and then the matrix that moves the last.
    (moving $point:ident $weighted:ident $velocity:ident $size:expr, $blades:expr, $name:ident |$motion:ident| $rows:expr) => {
        impl<T: Real> $name<T> {
            /// The Jacobians of the `to_array` of `self.transform(point)`: by a small `d` in
            /// `self * d.exp()`, and by the point.
            ///
            /// # Panics
            ///
            /// In a debug build, if `self` is far from unit.
            #[inline] #[must_use] #[track_caller]
            pub fn transform_jacobians(self, point: impl Into<$point<T>>) -> ([[T; $blades]; $size], [[T; $size]; $size]) {
                let ($motion, point): (_, $point<T>) = (self, point.into());
                adjoint::of_transform::<T, Bivector<T>, $weighted<T>, $velocity<T>, _, _, _>($rows, point.into())
            }
        }
    };
}
