//! Many motors, each with its own operand.

use pga_runtime::pga3d::{Motor, Position};
use ultraviolet::{Isometry3x8, Rotor3x8, Vec3x8};
use wide::f32x8;

use crate::operands::*;
use crate::{Contender, Row};

const ULTRAVIOLET: &str = "ultraviolet Isometry3x8";
const PLAIN: &str = "pga, a plain loop";

pub fn rows() -> Vec<Row> {
    let (first, second) = pose_pairs(|pose| pose);
    let points = numbers::<3>(3, COUNT);
    let motors = |poses: &[Pose]| in_eights(poses, |poses| Motor::<f32x8>::pack(poses.map(motor)));
    let positions = in_eights(&points, |points| {
        Position::<f32x8>::pack(points.map(Position::from))
    });
    let read_motors = |motors: Motor<f32x8>| flat(motors.unpack().map(read_motor));
    let read_positions =
        |positions: Position<f32x8>| flat(positions.unpack().map(|p| widen(p.coords())));
    let probe = || vectors([PROBE; 8]);

    let (left, movers) = (motors(&first), motors(&first));
    let (plain_left, plain_movers) = (poses(1, motor::<f32>), poses(1, motor::<f32>));
    let read_position = |position: Position| widen(position.coords());
    vec![
        Row::new(
            "compose pairwise, in lanes",
            COUNT,
            vec![
                Contender::slices(
                    "pga",
                    motors(&second),
                    move |b, out| Motor::compose_pairwise(&left, b, out),
                    read_motors,
                ),
                Contender::looped(
                    ULTRAVIOLET,
                    (
                        in_eights(&first, isometries),
                        in_eights(&second, isometries),
                    ),
                    |a, b| a * b,
                    |m| read_vectors(m * probe()),
                ),
                Contender::looped(
                    PLAIN,
                    (motors(&first), motors(&second)),
                    |a, b| a * b,
                    read_motors,
                ),
            ],
        ),
        Row::new(
            "transform pairwise, in lanes",
            COUNT,
            vec![
                Contender::slices(
                    "pga",
                    positions,
                    move |p, out| Motor::transform_pairwise(&movers, p, out),
                    read_positions,
                ),
                Contender::looped(
                    ULTRAVIOLET,
                    (in_eights(&first, isometries), in_eights(&points, vectors)),
                    |m, p| m * p,
                    read_vectors,
                ),
            ],
        ),
        Row::new(
            "compose pairwise",
            COUNT,
            vec![
                Contender::slices(
                    "pga",
                    poses(2, motor),
                    move |b, out| Motor::compose_pairwise(&plain_left, b, out),
                    read_motor,
                ),
                Contender::looped(PLAIN, pose_pairs(motor::<f32>), |a, b| a * b, read_motor),
            ],
        ),
        Row::new(
            "transform pairwise",
            COUNT,
            vec![
                Contender::slices(
                    "pga",
                    points.into_iter().map(Position::from).collect(),
                    move |p, out| Motor::transform_pairwise(&plain_movers, p, out),
                    read_position,
                ),
                Contender::looped(
                    PLAIN,
                    poses_with(motor::<f32>, Position::from),
                    Motor::transform,
                    read_position,
                ),
            ],
        ),
        skinning(),
    ]
}

fn skinning() -> Row {
    let joints: Vec<[u16; 4]> = numbers(4, COUNT)
        .into_iter()
        .map(|picks| picks.map(|pick| (pick.abs() * 31.0) as u16))
        .collect();
    let weights: Vec<[f32; 4]> = numbers(5, COUNT)
        .into_iter()
        .map(|weights| weights.map(f32::abs))
        .collect();
    let (bones, vertices) = (poses(1, motor::<f32>), numbers::<3>(3, COUNT));
    let one_by_one = {
        let (bones, influences) = (
            bones.clone(),
            joints.iter().copied().zip(weights.clone()).collect(),
        );
        let skin = move |(joints, weights): ([u16; 4], [f32; 4]), vertex: [f32; 3]| {
            Motor::blend(&joints.map(|joint| bones[usize::from(joint)]), &weights).transform(vertex)
        };
        Contender::looped(PLAIN, (influences, vertices.clone()), skin, widen)
    };
    let batch = Contender::slices(
        "pga",
        vertices,
        move |from, to| Motor::skin(&bones, &joints, &weights, from, to),
        widen,
    );
    Row::new("skinning, 4 bones", COUNT, vec![batch, one_by_one])
}

fn in_eights<A: Copy, B>(items: &[A], pack: impl Fn([A; 8]) -> B) -> Vec<B> {
    items.as_chunks().0.iter().copied().map(pack).collect()
}

fn flat(points: [[f64; 3]; 8]) -> [f64; 24] {
    std::array::from_fn(|index| points[index / 3][index % 3])
}

fn vectors(points: [[f32; 3]; 8]) -> Vec3x8 {
    points.map(ultraviolet::Vec3::from).into()
}

fn read_vectors(vectors: Vec3x8) -> [f64; 24] {
    flat(<[ultraviolet::Vec3; 8]>::from(vectors).map(|v| widen([v.x, v.y, v.z])))
}

fn isometries(poses: [Pose; 8]) -> Isometry3x8 {
    let quaternion = [0, 1, 2, 3].map(|index| poses.map(|pose| pose.rotation.coords[index]).into());
    Isometry3x8::new(
        vectors(poses.map(|pose| pose.translation.vector.into())),
        Rotor3x8::from_quaternion_array(quaternion),
    )
}
