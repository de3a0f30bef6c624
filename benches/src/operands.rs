//! Seeded operands, and each library's form of them.

use glam::{Affine3A, Quat, Vec3, Vec3A};
use nalgebra::{Isometry3, Point3, RealField, UnitDualQuaternion, Vector3};
use pga_runtime::Real;
use pga_runtime::pga3d::{Motor, Position};

use crate::random::Random;

/// Few enough to stay in the first-level cache.
pub const COUNT: usize = 256;

/// Motions are compared by where they take this point.
pub const PROBE: [f32; 3] = [0.3, -0.7, 0.5];

pub type Pose = Isometry3<f32>;

/// Arrays of numbers from -1 to 1.
pub fn numbers<const N: usize>(seed: u64, count: usize) -> Vec<[f32; N]> {
    let mut random = Random::new(seed);
    (0..count).map(|_| random.array()).collect()
}

/// Motions of every angle up to a half turn, as `convert` gives them.
pub fn poses<P>(seed: u64, convert: impl Fn(Pose) -> P) -> Vec<P> {
    let pose = |[x, y, z, angle, tx, ty, tz]: [f32; 7]| {
        Pose::new(
            Vector3::new(tx, ty, tz),
            Vector3::new(x, y, z).normalize() * angle * std::f32::consts::PI,
        )
    };
    numbers(seed, COUNT)
        .into_iter()
        .map(pose)
        .map(convert)
        .collect()
}

/// Two lists of motions.
pub fn pose_pairs<P>(convert: impl Fn(Pose) -> P) -> (Vec<P>, Vec<P>) {
    (poses(1, &convert), poses(2, &convert))
}

/// Motions, and an operand for each.
pub fn poses_with<P, X, const N: usize>(
    convert: impl Fn(Pose) -> P,
    operand: impl Fn([f32; N]) -> X,
) -> (Vec<P>, Vec<X>) {
    (
        poses(1, convert),
        numbers(3, COUNT).into_iter().map(operand).collect(),
    )
}

pub fn widen<T: Real, const N: usize>(values: [T; N]) -> [f64; N] {
    values.map(T::to_f64)
}

pub fn motor<T: Real>(pose: Pose) -> Motor<T> {
    let motor = Motor::try_from_quat_translation(
        pose.rotation.coords.into(),
        pose.translation.vector.into(),
    );
    motor
        .expect("a pose is a rigid motion")
        .map(|value: f32| T::from_f64(value.into()))
}

pub fn read_motor<T: Real>(motor: Motor<T>) -> [f64; 3] {
    widen(
        motor
            .transform(Position::from(PROBE).map(|value: f32| T::from_f64(value.into())))
            .coords(),
    )
}

/// A pose as a glam user keeps it.
#[derive(Clone, Copy, Default)]
pub struct QuatPose(pub Quat, pub Vec3A);

impl QuatPose {
    pub fn new(pose: Pose) -> Self {
        Self(
            Quat::from_array(pose.rotation.coords.into()),
            Vec3A::from_array(pose.translation.vector.into()),
        )
    }

    #[inline(always)]
    pub fn transform(self, point: Vec3A) -> Vec3A {
        self.0 * point + self.1
    }

    #[inline(always)]
    pub fn compose(self, first: Self) -> Self {
        Self(self.0 * first.0, self.transform(first.1))
    }

    pub fn read(self) -> [f64; 3] {
        widen(self.transform(PROBE.into()).to_array())
    }
}

pub fn affine(pose: Pose) -> Affine3A {
    let QuatPose(rotation, translation) = QuatPose::new(pose);
    Affine3A::from_rotation_translation(rotation, translation.into())
}

pub fn read_affine(affine: Affine3A) -> [f64; 3] {
    widen(affine.transform_point3(Vec3::from(PROBE)).to_array())
}

pub fn dual_quaternion<T: RealField + Copy>(pose: Pose) -> UnitDualQuaternion<T> {
    UnitDualQuaternion::from_isometry(&pose.cast::<f64>().cast::<T>())
}

pub fn read_dual_quaternion<T: RealField + Copy + Into<f64>>(
    pose: UnitDualQuaternion<T>,
) -> [f64; 3] {
    read_point(pose * Point3::from(PROBE).cast::<f64>().cast::<T>())
}

pub fn read_point<T: RealField + Copy + Into<f64>>(point: Point3<T>) -> [f64; 3] {
    [point.x, point.y, point.z].map(Into::into)
}
