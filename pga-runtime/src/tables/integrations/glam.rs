//! glam's vectors, quaternions, affine maps and matrices, in both precisions and each version.

#[cfg(feature = "glam-032")]
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_glam_032 { ($plane_or_space:ident) => { $crate::__pga_glam! { $plane_or_space glam_032 } }; }

#[cfg(feature = "glam-033")]
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_glam_033 { ($plane_or_space:ident) => { $crate::__pga_glam! { $plane_or_space glam_033 } }; }

#[cfg(feature = "glam-034")]
#[doc(hidden)]
#[macro_export]
macro_rules! __pga_glam_034 { ($plane_or_space:ident) => { $crate::__pga_glam! { $plane_or_space glam_034 } }; }

#[doc(hidden)]
#[macro_export]
macro_rules! __pga_glam {
    (plane $version:ident) => { const _: () = {
        use $crate::__private::integrations::$version as glam;
        $crate::__pga_glam! { @vectors 2: Vec2 f32, DVec2 f64 }
        $crate::__pga_glam! { @packed Vec2 f32, DVec2 f64 }
        $crate::__pga_glam! { @hyperplanes Vec3 f32, Vec3A f32, DVec3 f64 }
        $crate::__pga_glam! { @matrices Rotor to_cols try_from_cols: Mat2 f32, DMat2 f64 }
        $crate::__pga_glam! { @matrices Motor to_cols try_from_cols: Mat3 f32, Mat3A f32, DMat3 f64 }
        $crate::__pga_glam! { @matrices Flector to_cols try_from_cols: Mat3 f32, Mat3A f32, DMat3 f64 }
        $crate::__pga_glam! { @matrices Motor to_affine_cols try_from_affine_cols: Affine2 f32, DAffine2 f64 }
        $crate::__pga_glam! { @matrices Flector to_affine_cols try_from_affine_cols: Affine2 f32, DAffine2 f64 }
    }; };
    (space $version:ident) => { const _: () = {
        use $crate::__private::integrations::$version as glam;
        $crate::__pga_glam! { @vectors 3: Vec3 f32, Vec3A f32, DVec3 f64 }
        $crate::__pga_glam! { @packed Vec3 f32, DVec3 f64 }
        $crate::__pga_glam! { @hyperplanes Vec4 f32, DVec4 f64 }
        $crate::__pga_glam! { @quaternions Quat f32, DQuat f64 }
        $crate::__pga_glam! { @matrices Rotor to_cols try_from_cols: Mat3 f32, Mat3A f32, DMat3 f64 }
        $crate::__pga_glam! { @matrices Motor to_cols try_from_cols: Mat4 f32, DMat4 f64 }
        $crate::__pga_glam! { @matrices Flector to_cols try_from_cols: Mat4 f32, DMat4 f64 }
        $crate::__pga_glam! { @matrices Motor to_affine_cols try_from_affine_cols: Affine3 f32, Affine3A f32, DAffine3 f64 }
        $crate::__pga_glam! { @matrices Flector to_affine_cols try_from_affine_cols: Affine3 f32, Affine3A f32, DAffine3 f64 }
    }; };
    (@vectors $n:tt: $($vector:ident $t:ty),*) => {$(
        $crate::__pga_like_arrays! { coords [] $t, glam::$vector, glam::$vector }
        $crate::__pga_glam! { @moved $vector [$t; $n]: Motor Rotor Translator Vector Flector }
    )*};
    (@moved $vector:ident $array:ty: $($name:ident)*) => {$(
        // With `f32` for `T`, the compiler's errors would list only these, and none of the elements.
        impl<T> Transform<glam::$vector> for $name<T> where Self: Transform<$array> {
            #[inline(always)]
            fn transform(self, position: glam::$vector) -> glam::$vector { Transform::<$array>::transform(self, position.to_array()).into() }
        }
    )*};
    (@packed $($vector:ident $t:ty),*) => {$(
        impl batch::Pairwise<Motor<$t>> for glam::$vector {
            type Kernel = Position<$t>;
            #[inline(always)] fn __moved(motor: Motor<$t>, operand: Self) -> Self { Transform::transform(motor, operand) }
        }
    )*};
    (@hyperplanes $($vector:ident $t:ty),*) => {$(
        impl From<glam::$vector> for Vector<$t> { #[inline] fn from(coefficients: glam::$vector) -> Self { Self::from_array(coefficients.to_array()) } }
        impl From<Vector<$t>> for glam::$vector { #[inline] fn from(flat: Vector<$t>) -> Self { Self::from_array(flat.to_array()) } }
    )*};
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
