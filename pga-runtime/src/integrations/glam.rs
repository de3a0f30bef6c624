//! glam's vectors, quaternions, affine maps and matrices, in both precisions.

pub use ::glam::*;

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_glam {
    ($n:tt) => {
        const _: () = {
            use $crate::__private::integrations::glam;
            $crate::__pga_glam! { @all $n }
        };
    };
    (@all 2) => {
        $crate::__pga_convert_coords! { [] f32, glam::Vec2, glam::Vec2 }
        $crate::__pga_convert_coords! { [] f64, glam::DVec2, glam::DVec2 }
        $crate::__pga_glam! { @square Rotor: Mat2 f32, DMat2 f64 }
        $crate::__pga_glam! { @square Motor: Mat3 f32, Mat3A f32, DMat3 f64 }
        $crate::__pga_glam! { @square Flector: Mat3 f32, Mat3A f32, DMat3 f64 }
        $crate::__pga_glam! { @affine Motor: Affine2 f32, DAffine2 f64 }
        $crate::__pga_glam! { @affine Flector: Affine2 f32, DAffine2 f64 }
    };
    (@all 3) => {
        $crate::__pga_convert_coords! { [] f32, glam::Vec3, glam::Vec3 }
        $crate::__pga_convert_coords! { [] f32, glam::Vec3A, glam::Vec3A }
        $crate::__pga_convert_coords! { [] f64, glam::DVec3, glam::DVec3 }
        $crate::__pga_glam! { @quaternion Quat f32, DQuat f64 }
        $crate::__pga_glam! { @square Rotor: Mat3 f32, Mat3A f32, DMat3 f64 }
        $crate::__pga_glam! { @square Motor: Mat4 f32, DMat4 f64 }
        $crate::__pga_glam! { @square Flector: Mat4 f32, DMat4 f64 }
        $crate::__pga_glam! { @affine Motor: Affine3 f32, Affine3A f32, DAffine3 f64 }
        $crate::__pga_glam! { @affine Flector: Affine3 f32, Affine3A f32, DAffine3 f64 }
    };
    (@quaternion $($quat:ident $t:ty),*) => {$(
        $crate::__pga_convert! { []
            from |quat: glam::$quat| -> Rotor<$t> { Self::from_quat(quat.to_array()) }
            from |quat: glam::$quat| -> Motor<$t> { Rotor::from(quat).into() }
            from_unit |rotor: Rotor<$t>| -> glam::$quat { Self::from_array(rotor.to_quat()) }
        }
    )*};
    (@square $name:ident: $($matrix:ident $t:ty),*) => {
        $crate::__pga_glam! { @columns $name to_cols try_from_cols: $($matrix $t),* }
    };
    (@affine $name:ident: $($matrix:ident $t:ty),*) => {
        $crate::__pga_glam! { @columns $name to_affine_cols try_from_affine_cols: $($matrix $t),* }
    };
    (@columns $name:ident $to:ident $try_from:ident: $($matrix:ident $t:ty),*) => {$(
        $crate::__pga_convert! { []
            from |motion: $name<$t>| -> glam::$matrix { Self::from_cols_array_2d(&motion.$to()) }
            try_from |matrix: glam::$matrix| -> $name<$t> { Self::$try_from(matrix.to_cols_array_2d()) }
        }
    )*};
}
