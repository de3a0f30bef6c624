//! mint's vectors, points, quaternions and matrices, through which other crates exchange theirs.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_mint {
    (plane) => { const _: () = {
        use $crate::__private::integrations::mint;
        $crate::__pga_mint! { @coords Vector2 Point2 }
        $crate::__pga_mint! { @square RowMatrix2 ColumnMatrix2: Rotor }
        $crate::__pga_mint! { @square RowMatrix3 ColumnMatrix3: Motor Flector }
        $crate::__pga_mint! { @affine RowMatrix2x3 ColumnMatrix2x3: Motor Flector }
    }; };
    (space) => { const _: () = {
        use $crate::__private::integrations::mint;
        $crate::__pga_mint! { @coords Vector3 Point3 }
        $crate::__pga_mint! { @square RowMatrix3 ColumnMatrix3: Rotor }
        $crate::__pga_mint! { @square RowMatrix4 ColumnMatrix4: Motor Flector }
        $crate::__pga_mint! { @affine RowMatrix3x4 ColumnMatrix3x4: Motor Flector }
        impl<T: Real> From<Rotor<T>> for mint::Quaternion<T> { #[inline] fn from(rotor: Rotor<T>) -> Self { rotor.to_quat().into() } }
        impl<T: Real> TryFrom<mint::Quaternion<T>> for Rotor<T> {
            type Error = Error;
            #[inline] fn try_from(quat: mint::Quaternion<T>) -> Result<Self, Error> { Self::try_from_quat(quat.into()) }
        }
        impl<T: Real> mint::IntoMint for Rotor<T> { type MintType = mint::Quaternion<T>; }
    }; };
    (@coords $vector:ident $point:ident) => {
        $crate::__pga_like_arrays! { coords [T: Real] T, mint::$vector<T>, mint::$point<T> }
        impl<T: Real> mint::IntoMint for Direction<T> { type MintType = mint::$vector<T>; }
        impl<T: Real> mint::IntoMint for Position<T> { type MintType = mint::$point<T>; }
    };
    (@square $rows:ident $cols:ident: $($name:ident)*) => {$(
        $crate::__pga_like_arrays! { matrix [T: Float] $name to_rows try_from_rows mint::$rows<T> }
        $crate::__pga_like_arrays! { matrix [T: Float] $name to_cols try_from_cols mint::$cols<T> }
    )*};
    (@affine $rows:ident $cols:ident: $($name:ident)*) => {$(
        $crate::__pga_like_arrays! { matrix [T: Float] $name to_affine_rows try_from_affine_rows mint::$rows<T> }
        $crate::__pga_like_arrays! { matrix [T: Float] $name to_affine_cols try_from_affine_cols mint::$cols<T> }
    )*};
}
