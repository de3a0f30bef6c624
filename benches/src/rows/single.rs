//! The central operations, beside more libraries than the table of calls has.

use glam::{Affine3A, Vec3A};
use nalgebra::Point3;
use pga_runtime::Real;
use pga_runtime::pga3d::{Line, Motor, Multivector, Plane, Point, Position};

use crate::operands::*;
use crate::{Contender, Row};

const OURS: &str = "pga";
const QUAT: &str = "glam Quat + Vec3A";
const AFFINE: &str = "glam Affine3A";
const DUAL: &str = "nalgebra UnitDualQuaternion";

pub fn rows() -> Vec<Row> {
    let row = |name: &str, contenders| Row::new(name, COUNT, contenders);
    let read_vector = |point: Vec3A| widen(point.to_array());
    let point_peers = || {
        [
            Contender::single(
                QUAT,
                poses_with(QuatPose::new, Vec3A::from),
                QuatPose::transform,
                read_vector,
            ),
            Contender::single(
                DUAL,
                poses_with(dual_quaternion::<f32>, Point3::from),
                |m, p| m * p,
                read_point,
            ),
            Contender::single(
                AFFINE,
                poses_with(affine, Vec3A::from),
                |m, p| m.transform_point3a(p),
                read_vector,
            ),
        ]
    };
    let dense = pose_pairs(|pose| Multivector::from(motor::<f32>(pose)));
    vec![
        row(
            "compose",
            vec![
                compose::<f32>(),
                Contender::single(
                    QUAT,
                    pose_pairs(QuatPose::new),
                    QuatPose::compose,
                    QuatPose::read,
                ),
                Contender::single(
                    DUAL,
                    pose_pairs(dual_quaternion::<f32>),
                    |a, b| a * b,
                    read_dual_quaternion,
                ),
                Contender::single(AFFINE, pose_pairs(affine), |a, b| a * b, read_affine),
                Contender::single(
                    "dense 16x16 product",
                    dense,
                    |a, b| a * b,
                    |m| read_motor(m.motor_part()),
                ),
            ],
        ),
        row(
            "compose, dependent chain",
            vec![
                Contender::chain(OURS, poses(1, motor::<f32>), |a, b| a * b, read_motor),
                Contender::chain(
                    QUAT,
                    poses(1, QuatPose::new),
                    QuatPose::compose,
                    QuatPose::read,
                ),
                Contender::chain(
                    DUAL,
                    poses(1, dual_quaternion::<f32>),
                    |a, b| a * b,
                    read_dual_quaternion,
                ),
                Contender::chain(
                    AFFINE,
                    poses(1, affine),
                    |a: Affine3A, b| a * b,
                    read_affine,
                ),
            ],
        ),
        row(
            "motor on Point",
            [point::<f32>()].into_iter().chain(point_peers()).collect(),
        ),
        row(
            "motor on Line, in a loop",
            vec![Contender::looped(
                OURS,
                poses_with(motor::<f32>, line),
                Motor::transform,
                |l| widen(l.to_array()),
            )],
        ),
        row(
            "motor on Plane, in a loop",
            vec![Contender::looped(
                OURS,
                poses_with(motor::<f32>, Plane::from_array),
                Motor::transform,
                |p| widen(p.to_array()),
            )],
        ),
        row(
            "exp",
            vec![Contender::single(
                OURS,
                alone(poses(1, |pose| motor::<f32>(pose).log())),
                |b, ()| b.exp(),
                read_motor,
            )],
        ),
        row(
            "log",
            vec![Contender::single(
                OURS,
                alone(poses(1, motor::<f32>)),
                |m, ()| m.log(),
                |b| read_motor(b.exp()),
            )],
        ),
        row(
            "screw interpolation",
            vec![
                Contender::single(
                    OURS,
                    pose_pairs(motor::<f32>),
                    |a, b| a.interpolate(b, 0.3),
                    read_motor,
                ),
                Contender::single(
                    "nalgebra sclerp",
                    pose_pairs(dual_quaternion::<f32>),
                    |a, b| a.sclerp(&b, 0.3),
                    read_dual_quaternion,
                ),
            ],
        ),
        row(
            "compose, f64",
            vec![
                compose::<f64>(),
                Contender::single(
                    DUAL,
                    pose_pairs(dual_quaternion::<f64>),
                    |a, b| a * b,
                    read_dual_quaternion,
                ),
            ],
        ),
        row(
            "motor on Point, f64",
            vec![
                point::<f64>(),
                Contender::single(
                    DUAL,
                    poses_with(dual_quaternion::<f64>, |p| Point3::from(widen::<f32, 3>(p))),
                    |m, p| m * p,
                    read_point,
                ),
            ],
        ),
    ]
}

fn compose<T: Real + 'static>() -> Contender {
    Contender::single(OURS, pose_pairs(motor::<T>), |a, b| a * b, read_motor)
}

fn point<T: Real + 'static>() -> Contender {
    let operands = poses_with(motor::<T>, |p: [f32; 3]| {
        Point::from(widen(p).map(T::from_f64))
    });
    Contender::single(OURS, operands, Motor::transform, |point: Point<T>| {
        widen(point.coords())
    })
}

/// The line through two points.
pub fn line([x, y, z, u, v, w]: [f32; 6]) -> Line {
    Position::new(x, y, z) & Position::new(u, v, w)
}

/// Operands for a function of one argument.
pub fn alone<A>(operands: Vec<A>) -> (Vec<A>, Vec<()>) {
    (operands, vec![(); COUNT])
}
