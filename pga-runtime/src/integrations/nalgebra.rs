//! nalgebra's vectors, points, rotations, isometries, dual quaternions and matrices.

pub use ::nalgebra::*;

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_nalgebra {
    ($n:tt) => {
        const _: () = {
            use $crate::__private::integrations::nalgebra as na;
            $crate::__pga_nalgebra! { @common [T: Float + na::Scalar] $n }
            $crate::__pga_nalgebra! { @only [T: Float + na::Scalar] $n }
        };
    };
    (@common $generics:tt $n:tt) => {
        $crate::__pga_convert_coords! { $generics T, na::SVector<T, $n>, na::Point<T, $n> }
        $crate::__pga_convert_matrix! { $generics to_cols try_from_cols: Rotor => na::SMatrix<T, $n, $n> }
        $crate::__pga_convert_matrix! {
            $generics to_cols try_from_cols: Motor Flector => na::SMatrix<T, { $n + 1 }, { $n + 1 }>
        }
        $crate::__pga_convert! { $generics
            from |shift: na::Translation<T, $n>| -> Translator<T> { Self::translation(shift.vector) }
            from |shift: na::Translation<T, $n>| -> Motor<T> { Self::translation(shift.vector) }
            from |shift: Translator<T>| -> na::Translation<T, $n> { Self { vector: shift.offset().into() } }
            from |turn: na::Rotation<T, $n>| -> Rotor<T> {
                Space::rotor_of_rows($crate::__private::vector::transposed(turn.into_inner().into()))
            }
            from |rotor: Rotor<T>| -> na::Rotation<T, $n> { Self::from_matrix_unchecked(rotor.into()) }
        }
        $crate::__pga_nalgebra! { @isometry $generics $n na::Rotation<T, $n> }
    };
    (@only $generics:tt 2) => {
        $crate::__pga_convert! { $generics
            from |turn: na::UnitComplex<T>| -> Rotor<T> { Self::from_complex([turn.re, turn.im]) }
            from |rotor: Rotor<T>| -> na::UnitComplex<T> {
                let [re, im] = rotor.to_complex();
                Self::new_unchecked(na::Complex { re, im })
            }
        }
        $crate::__pga_nalgebra! { @isometry $generics 2 na::UnitComplex<T> }
    };
    (@only $generics:tt 3) => {
        $crate::__pga_convert! { $generics
            try_from |quat: na::Quaternion<T>| -> Rotor<T> { Self::try_from_quat(quat.coords.into()) }
            from |rotor: Rotor<T>| -> na::Quaternion<T> { rotor.to_quat().into() }
            from |turn: na::UnitQuaternion<T>| -> Rotor<T> { Self::from_quat(turn.coords.into()) }
            from_unit |rotor: Rotor<T>| -> na::UnitQuaternion<T> { Self::new_unchecked(rotor.into()) }
            try_from |quat: na::DualQuaternion<T>| -> Motor<T> {
                Self::try_from_dual_quat(quat.real.coords.into(), quat.dual.coords.into())
            }
            from |motor: Motor<T>| -> na::DualQuaternion<T> {
                let (real, dual) = motor.to_dual_quat();
                Self { real: real.into(), dual: dual.into() }
            }
            from |quat: na::UnitDualQuaternion<T>| -> Motor<T> {
                Self::from_dual_quat(quat.real.coords.into(), quat.dual.coords.into())
            }
            from_unit |motor: Motor<T>| -> na::UnitDualQuaternion<T> { Self::new_unchecked(motor.into()) }
        }
        $crate::__pga_nalgebra! { @isometry $generics 3 na::UnitQuaternion<T> }
    };
    (@isometry $generics:tt $n:tt $rotation:ty) => {
        $crate::__pga_convert! { $generics
            from |turn: $rotation| -> Motor<T> { Rotor::from(turn).into() }
            from |pose: na::Isometry<T, $rotation, $n>| -> Motor<T> {
                Translator::from(pose.translation) * Rotor::from(pose.rotation)
            }
            from_unit |motor: Motor<T>| -> na::Isometry<T, $rotation, $n> {
                let (rotor, translator) = motor.to_rotor_translator();
                Self { rotation: rotor.into(), translation: translator.into() }
            }
        }
    };
}
