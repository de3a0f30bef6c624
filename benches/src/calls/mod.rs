//! Each public call of `pga2d` and `pga3d`, beside the same job on glam's types.

#[macro_use]
mod answer;
#[macro_use]
mod table;

pub use table::{Call, Precision};

/// The topics in `f32`.
#[path = "."]
mod single {
    use glam::{Affine2, Affine3A, Mat2, Mat3, Mat3A, Mat4, Quat, Vec2, Vec3A, Vec4};

    type F = f32;
    const PRECISION: super::Precision = super::Precision::Single;

    #[inline(always)]
    fn xyz(vector: Vec4) -> Vec3A {
        Vec3A::from_vec4(vector)
    }

    pub mod topics;
}

/// The same files in `f64`, where glam's `D` types take the names of the others.
#[path = "."]
#[allow(
    clippy::duplicate_mod,
    clippy::useless_conversion,
    reason = "the topics are written for `f32`"
)]
mod double {
    use glam::{
        DAffine2 as Affine2, DAffine3 as Affine3A, DMat2 as Mat2, DMat3 as Mat3, DMat3 as Mat3A,
        DMat4 as Mat4, DQuat as Quat, DVec2 as Vec2, DVec3 as Vec3A, DVec4 as Vec4,
    };

    type F = f64;
    const PRECISION: super::Precision = super::Precision::Double;

    #[inline(always)]
    fn xyz(vector: Vec4) -> Vec3A {
        vector.truncate()
    }

    pub mod topics;
}

/// Every call in `f32`, and then in `f64`.
pub fn calls() -> Vec<Call> {
    [single::topics::calls(), double::topics::calls()].concat()
}
