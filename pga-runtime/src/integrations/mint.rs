//! mint's vectors, points, quaternions and matrices, through which other crates exchange theirs.

pub use ::mint::*;

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_mint {
    (2) => {
        $crate::__pga_mint! { Vector2 Point2
            Rotor: to_rows try_from_rows RowMatrix2,
            Rotor: to_cols try_from_cols ColumnMatrix2,
            Motor Flector: to_rows try_from_rows RowMatrix3,
            Motor Flector: to_cols try_from_cols ColumnMatrix3,
            Motor Flector: to_affine_rows try_from_affine_rows RowMatrix2x3,
            Motor Flector: to_affine_cols try_from_affine_cols ColumnMatrix2x3
        }
    };
    (3) => {
        $crate::__pga_mint! { Vector3 Point3
            Rotor: to_rows try_from_rows RowMatrix3,
            Rotor: to_cols try_from_cols ColumnMatrix3,
            Motor Flector: to_rows try_from_rows RowMatrix4,
            Motor Flector: to_cols try_from_cols ColumnMatrix4,
            Motor Flector: to_affine_rows try_from_affine_rows RowMatrix3x4,
            Motor Flector: to_affine_cols try_from_affine_cols ColumnMatrix3x4
        }
        const _: () = {
            use $crate::__private::integrations::mint;
            $crate::__pga_convert! { [T: Real]
                from |rotor: Rotor<T>| -> mint::Quaternion<T> { rotor.to_quat().into() }
                try_from |quat: mint::Quaternion<T>| -> Rotor<T> { Self::try_from_quat(quat.into()) }
            }
            impl<T: Real> mint::IntoMint for Rotor<T> {
                type MintType = mint::Quaternion<T>;
            }
        };
    };
    ($vector:ident $point:ident $($($name:ident)*: $to:ident $try_from:ident $matrix:ident),*) => {
        const _: () = {
            use $crate::__private::integrations::mint;
            $crate::__pga_convert_coords! { [T: Real] T, mint::$vector<T>, mint::$point<T> }
            $($crate::__pga_convert_matrix! { [T: Float] $to $try_from: $($name)* => mint::$matrix<T> })*
            impl<T: Real> mint::IntoMint for Direction<T> {
                type MintType = mint::$vector<T>;
            }
            impl<T: Real> mint::IntoMint for Position<T> {
                type MintType = mint::$point<T>;
            }
        };
    };
}
