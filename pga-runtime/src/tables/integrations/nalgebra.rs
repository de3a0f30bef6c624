//! nalgebra's vectors, points, rotations, isometries, dual quaternions and matrices.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_nalgebra {
    (plane) => { const _: () = {
        use $crate::__private::integrations::nalgebra as na;
        $crate::__pga_nalgebra! { @any 2 }
        $crate::__pga_nalgebra! { @isometry 2 na::UnitComplex<T> }
        impl<T: Float + na::Scalar> From<na::UnitComplex<T>> for Rotor<T> {
            #[inline] fn from(turn: na::UnitComplex<T>) -> Self { Self::from_complex([turn.re, turn.im]) }
        }
        impl<T: Float + na::Scalar> From<Rotor<T>> for na::UnitComplex<T> {
            #[inline] fn from(rotor: Rotor<T>) -> Self { na::unit_complex(rotor.to_complex()) }
        }
    }; };
    (space) => { const _: () = {
        use $crate::__private::integrations::nalgebra as na;
        $crate::__pga_nalgebra! { @any 3 }
        $crate::__pga_nalgebra! { @isometry 3 na::UnitQuaternion<T> }
        impl<T: Float + na::Scalar> TryFrom<na::Quaternion<T>> for Rotor<T> {
            type Error = Error;
            #[inline] fn try_from(quat: na::Quaternion<T>) -> Result<Self, Error> { Self::try_from_quat(quat.coords.into()) }
        }
        impl<T: Float + na::Scalar> From<Rotor<T>> for na::Quaternion<T> {
            #[inline] fn from(rotor: Rotor<T>) -> Self { rotor.to_quat().into() }
        }
        impl<T: Float + na::Scalar> From<na::UnitQuaternion<T>> for Rotor<T> {
            #[inline] fn from(turn: na::UnitQuaternion<T>) -> Self { Self::from_quat(turn.coords.into()) }
        }
        impl<T: Float + na::Scalar> From<Rotor<T>> for na::UnitQuaternion<T> {
            #[inline] #[track_caller]
            fn from(rotor: Rotor<T>) -> Self { Self::new_unchecked(checked_unit(rotor, ::core::cfg!(debug_assertions)).into()) }
        }
        impl<T: Float + na::Scalar> TryFrom<na::DualQuaternion<T>> for Motor<T> {
            type Error = Error;
            #[inline]
            fn try_from(quat: na::DualQuaternion<T>) -> Result<Self, Error> {
                Self::try_from_dual_quat(quat.real.coords.into(), quat.dual.coords.into())
            }
        }
        impl<T: Float + na::Scalar> From<Motor<T>> for na::DualQuaternion<T> {
            #[inline] fn from(motor: Motor<T>) -> Self { na::dual_quaternion(motor.to_dual_quat()) }
        }
        impl<T: Float + na::Scalar> From<na::UnitDualQuaternion<T>> for Motor<T> {
            #[inline]
            fn from(quat: na::UnitDualQuaternion<T>) -> Self { Self::from_dual_quat(quat.real.coords.into(), quat.dual.coords.into()) }
        }
        impl<T: Float + na::Scalar> From<Motor<T>> for na::UnitDualQuaternion<T> {
            #[inline] #[track_caller]
            fn from(motor: Motor<T>) -> Self { Self::new_unchecked(checked_unit(motor, ::core::cfg!(debug_assertions)).into()) }
        }
    }; };
    (@any $n:tt) => {
        $crate::__pga_like_arrays! { coords [T: Float + na::Scalar] T, na::SVector<T, $n>, na::Point<T, $n> }
        $crate::__pga_like_arrays! { matrix [T: Float + na::Scalar] Rotor to_cols try_from_cols na::SMatrix<T, $n, $n> }
        $crate::__pga_like_arrays! { matrix [T: Float + na::Scalar] Motor to_cols try_from_cols na::SMatrix<T, { $n + 1 }, { $n + 1 }> }
        $crate::__pga_like_arrays! { matrix [T: Float + na::Scalar] Flector to_cols try_from_cols na::SMatrix<T, { $n + 1 }, { $n + 1 }> }
        $crate::__pga_nalgebra! { @isometry $n na::Rotation<T, $n> }
        impl<T: Float + na::Scalar> From<na::Translation<T, $n>> for Translator<T> {
            #[inline] fn from(shift: na::Translation<T, $n>) -> Self { Self::translation(shift.vector) }
        }
        impl<T: Float + na::Scalar> From<na::Translation<T, $n>> for Motor<T> {
            #[inline] fn from(shift: na::Translation<T, $n>) -> Self { Self::translation(shift.vector) }
        }
        impl<T: Float + na::Scalar> From<Translator<T>> for na::Translation<T, $n> {
            #[inline] fn from(shift: Translator<T>) -> Self { Self { vector: shift.offset().into() } }
        }
        impl<T: Float + na::Scalar> From<na::Rotation<T, $n>> for Rotor<T> {
            #[inline] fn from(turn: na::Rotation<T, $n>) -> Self { from_matrix::nearest::<Space<T>, _>(na::rows(turn)) }
        }
        impl<T: Float + na::Scalar> From<Rotor<T>> for na::Rotation<T, $n> {
            #[inline] fn from(rotor: Rotor<T>) -> Self { Self::from_matrix_unchecked(rotor.into()) }
        }
    };
    (@isometry $n:tt $rotation:ty) => {
        impl<T: Float + na::Scalar> From<$rotation> for Motor<T> {
            #[inline] fn from(turn: $rotation) -> Self { Rotor::from(turn).into() }
        }
        impl<T: Float + na::Scalar> From<na::Isometry<T, $rotation, $n>> for Motor<T> {
            #[inline]
            fn from(pose: na::Isometry<T, $rotation, $n>) -> Self { Translator::from(pose.translation) * Rotor::from(pose.rotation) }
        }
        impl<T: Float + na::Scalar> From<Motor<T>> for na::Isometry<T, $rotation, $n> {
            #[inline] #[track_caller] fn from(motor: Motor<T>) -> Self { na::isometry(motor.to_rotor_translator()) }
        }
    };
}
