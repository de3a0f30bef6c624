//! One motion on many elements.

use std::hint::black_box;

use glam::{Affine3A, Vec3};
use pga_runtime::ops::Transform;
use pga_runtime::pga3d::{Motor, Plane, Position};
use pga_runtime::{Element, Flat};

use super::single::line;
use crate::contender::answers;
use crate::operands::*;
use crate::{Contender, Row};

const SIZES: [usize; 9] = [1, 4, 16, 32, 64, 1 << 10, 1 << 15, 1 << 18, LARGEST];
const FEW: [usize; 8] = [4, 5, 8, 9, 12, 16, 17, 32];
const LARGEST: usize = 1 << 22;

pub fn rows() -> impl Iterator<Item = Row> {
    let others: [fn() -> Row; 4] = [
        in_place,
        arrays,
        || {
            of_type(
                "planes",
                numbers(3, 1024)
                    .into_iter()
                    .map(Plane::from_array)
                    .collect(),
            )
        },
        || of_type("lines", numbers(3, 1024).into_iter().map(line).collect()),
    ];
    SIZES
        .into_iter()
        .map(packed)
        .chain(FEW.into_iter().map(from_a_pose))
        .chain(others.into_iter().map(|row| row()))
}

fn pose() -> Pose {
    black_box(poses(1, |pose| pose)[0])
}

fn packed(count: usize) -> Row {
    let mut row = of_type(
        "packed points",
        numbers(3, count).into_iter().map(Position::from).collect(),
    );
    row.contenders.push(glam(count));
    row.contenders.extend((count == LARGEST).then(memcpy));
    row
}

/// Each library starts from its own pose, which is hidden so that no matrix outlives a call.
fn from_a_pose(count: usize) -> Row {
    let (motor, QuatPose(rotation, translation)) = (motor::<f32>(pose()), QuatPose::new(pose()));
    let (pose, points) = ((rotation, Vec3::from(translation)), numbers::<3>(3, count));
    let ours = move |from: &[Position], to: &mut [Position]| {
        black_box(&motor).transform_into(from, to);
    };
    let glam = move |from: &[Vec3], to: &mut [Vec3]| {
        let &(rotation, translation) = black_box(&pose);
        let matrix = Affine3A::from_rotation_translation(rotation, translation);
        from.iter()
            .zip(to)
            .for_each(|(&point, out)| *out = matrix.transform_point3(point));
    };
    Row::new(
        format!("{count} packed points, from a pose"),
        count,
        vec![
            Contender::slices(
                "pga",
                points.iter().copied().map(Position::from).collect(),
                ours,
                |point| widen(point.coords()),
            ),
            Contender::slices(
                "glam Affine3A, made in the call",
                points.into_iter().map(Vec3::from).collect(),
                glam,
                |point| widen(point.to_array()),
            ),
        ],
    )
}

fn of_type<X: Flat<Scalar = f32> + Element<N, Scalar = f32> + 'static, const N: usize>(
    name: &str,
    items: Vec<X>,
) -> Row
where
    Motor: Transform<X>,
{
    let (motor, count) = (motor::<f32>(pose()), items.len());
    let read = |x: X| widen(x.to_array());
    let plain = move |from: &[X], to: &mut [X]| {
        from.iter()
            .zip(to)
            .for_each(|(&x, out)| *out = motor.transform(x))
    };
    Row::new(
        format!("{count} {name}"),
        count,
        vec![
            Contender::slices(
                "pga",
                items.clone(),
                move |from, to| motor.transform_into(from, to),
                read,
            ),
            Contender::slices("pga, a plain loop", items, plain, read),
        ],
    )
}

fn in_place() -> Row {
    let motor = motor::<f32>(pose());
    let points = numbers::<3>(3, LARGEST);
    let ours = Contender::new(
        "pga",
        points,
        move |points| motor.transform_slice(points),
        |points| answers(points, widen),
    );
    Row::new(
        format!("{LARGEST} packed points, in place"),
        LARGEST,
        vec![ours, memcpy()],
    )
}

fn arrays() -> Row {
    let (motor, points) = (motor::<f32>(pose()), numbers::<3>(3, 1024));
    let axes: [Vec<f32>; 3] =
        [0, 1, 2].map(|axis| points.iter().map(|point| point[axis]).collect());
    let ours = Contender::new(
        "pga",
        axes,
        move |[x, y, z]| motor.transform_arrays([x, y, z]),
        |[x, y, z]| answers(&Vec::from_iter(0..x.len()), |i| widen([x[i], y[i], z[i]])),
    );
    Row::new(
        "1024 points in x, y, z arrays",
        1024,
        vec![ours, glam(1024)],
    )
}

fn glam(count: usize) -> Contender {
    let (matrix, points) = (
        affine(pose()),
        numbers(3, count).into_iter().map(Vec3::from).collect(),
    );
    let work = move |from: &[Vec3], to: &mut [Vec3]| {
        from.iter()
            .zip(to)
            .for_each(|(&point, out)| *out = matrix.transform_point3(point));
    };
    Contender::slices("glam Affine3A on Vec3", points, work, |point| {
        widen(point.to_array())
    })
}

fn memcpy() -> Contender {
    Contender::slices(
        "memcpy",
        numbers::<3>(3, LARGEST),
        |from, to| to.copy_from_slice(from),
        |_| [],
    )
}
