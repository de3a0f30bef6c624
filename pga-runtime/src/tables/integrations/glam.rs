//! glam's vectors, quaternions, affine maps and matrices, in both precisions.

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_glam {
    (plane) => { const _: () = {
        use $crate::__private::integrations::glam;
        $crate::__pga_like_arrays! { coords [] f32, glam::Vec2, glam::Vec2 }
        $crate::__pga_like_arrays! { coords [] f64, glam::DVec2, glam::DVec2 }
        $crate::__pga_glam! { @matrices Rotor to_cols try_from_cols: Mat2 f32, DMat2 f64 }
        $crate::__pga_glam! { @matrices Motor to_cols try_from_cols: Mat3 f32, Mat3A f32, DMat3 f64 }
        $crate::__pga_glam! { @matrices Flector to_cols try_from_cols: Mat3 f32, Mat3A f32, DMat3 f64 }
        $crate::__pga_glam! { @matrices Motor to_affine_cols try_from_affine_cols: Affine2 f32, DAffine2 f64 }
        $crate::__pga_glam! { @matrices Flector to_affine_cols try_from_affine_cols: Affine2 f32, DAffine2 f64 }
    }; };
    (space) => { const _: () = {
        use $crate::__private::integrations::glam;
        $crate::__pga_like_arrays! { coords [] f32, glam::Vec3, glam::Vec3 }
        $crate::__pga_like_arrays! { coords [] f32, glam::Vec3A, glam::Vec3A }
        $crate::__pga_like_arrays! { coords [] f64, glam::DVec3, glam::DVec3 }
        $crate::__pga_glam! { @quaternions Quat f32, DQuat f64 }
        $crate::__pga_glam! { @matrices Rotor to_cols try_from_cols: Mat3 f32, Mat3A f32, DMat3 f64 }
        $crate::__pga_glam! { @matrices Motor to_cols try_from_cols: Mat4 f32, DMat4 f64 }
        $crate::__pga_glam! { @matrices Flector to_cols try_from_cols: Mat4 f32, DMat4 f64 }
        $crate::__pga_glam! { @matrices Motor to_affine_cols try_from_affine_cols: Affine3 f32, Affine3A f32, DAffine3 f64 }
        $crate::__pga_glam! { @matrices Flector to_affine_cols try_from_affine_cols: Affine3 f32, Affine3A f32, DAffine3 f64 }
    }; };
    (@quaternions $($quat:ident $t:ty),*) => {$(
        impl From<glam::$quat> for Rotor<$t> { #[inline] fn from(quat: glam::$quat) -> Self { Self::from_quat(quat.to_array()) } }
        impl From<glam::$quat> for Motor<$t> { #[inline] fn from(quat: glam::$quat) -> Self { Rotor::from(quat).into() } }
        impl From<Rotor<$t>> for glam::$quat {
            #[inline] #[track_caller]
            fn from(rotor: Rotor<$t>) -> Self { Self::from_array(checked_unit(rotor, ::core::cfg!(debug_assertions)).to_quat()) }
        }
    )*};
    (@matrices $name:ident $to:ident $try_from:ident: $($matrix:ident $t:ty),*) => {$(
        impl From<$name<$t>> for glam::$matrix {
            #[inline] fn from(motion: $name<$t>) -> Self { Self::from_cols_array_2d(&motion.$to()) }
        }
        impl TryFrom<glam::$matrix> for $name<$t> {
            type Error = Error;
            #[inline] fn try_from(matrix: glam::$matrix) -> Result<Self, Error> { Self::$try_from(matrix.to_cols_array_2d()) }
        }
    )*};
}
