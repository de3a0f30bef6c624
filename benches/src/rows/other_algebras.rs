//! The other geometric algebra crates, as further contenders in the rows of single operations.

use clifford::ops::Transform as _;
use clifford::specialized::euclidean::dim3::Vector;
use clifford::specialized::projective::dim3 as rga;
use geometric_algebra::{Exp, GeometricProduct, Ln, Transformation, ppga3d};
use pga_runtime::pga3d::{Line, Motor};

use super::single::{alone, line};
use crate::operands::*;
use crate::{Contender, Row};

const CLIFFORD: &str = "clifford";
const GA: &str = "geometric_algebra";

/// A result that has no `Default` of its own.
#[derive(Clone, Copy)]
struct Slot<T>(T);

macro_rules! defaults {
    ($($type:ty = $value:expr;)*) => {$(
        impl Default for Slot<$type> {
            fn default() -> Self {
                Self($value)
            }
        }
    )*};
}

defaults! {
    ppga3d::Motor = geometric_algebra::Zero::zero();
    ppga3d::Line = geometric_algebra::Zero::zero();
    rga::Line<f32> = rga::Line::x_axis();
    rga::Plane<f32> = rga::Plane::xy();
}

pub fn add_to(mut row: Row) -> Row {
    let ga_motors = || poses(1, |pose| to_ga(motor(pose)));
    let peer = match row.name.as_str() {
        "compose" => Contender::single(
            GA,
            pose_pairs(|pose| to_ga(motor(pose))),
            |a, b| Slot(a.geometric_product(b)),
            read_ga,
        ),
        "exp" => Contender::single(
            GA,
            alone(poses(1, |pose| line_to_ga(motor(pose).log()))),
            |b, ()| Slot(b.exp()),
            read_ga,
        ),
        "log" => Contender::single(
            GA,
            alone(ga_motors()),
            |m, ()| Slot(m.ln()),
            |b| read_motor(line_from_ga(b.0).exp()),
        ),
        "motor on Line, in a loop" => {
            let operands = poses_with(|pose| to_ga(motor(pose)), |ends| line_to_ga(line(ends)));
            let read = |moved: Slot<ppga3d::Line>| widen(line_from_ga(moved.0).to_array());
            row.contenders.push(Contender::looped(
                GA,
                operands,
                |m, l| Slot(m.transformation(l)),
                read,
            ));
            Contender::looped(
                CLIFFORD,
                poses_with(to_rga, line_to_rga),
                |m, l| Slot(m.transform(&l)),
                read_rga_line,
            )
        }
        "motor on Plane, in a loop" => {
            let plane = |[a, b, c, d]: [f32; 4]| rga::Plane::new(-d, c, -b, a);
            let read = |Slot(p): Slot<rga::Plane<f32>>| widen([p.nx(), -p.ny(), p.nz(), -p.dist()]);
            Contender::looped(
                CLIFFORD,
                poses_with(to_rga, plane),
                |m, p| Slot(m.transform(&p)),
                read,
            )
        }
        _ => return row,
    };
    row.contenders.push(peer);
    row
}

fn to_ga(m: Motor) -> ppga3d::Motor {
    ppga3d::Motor::new(m.s, m.e23, m.e31, m.e12, m.e0123, m.e01, m.e02, m.e03)
}

fn read_ga(Slot(m): Slot<ppga3d::Motor>) -> [f64; 3] {
    read_motor(Motor::from_array(
        [1, 2, 3, 0, 5, 6, 7, 4].map(|index| m[index]),
    ))
}

fn line_to_ga(l: Line) -> ppga3d::Line {
    ppga3d::Line::new(l.e01, l.e02, l.e03, l.e23, l.e31, l.e12)
}

fn line_from_ga(l: ppga3d::Line) -> Line {
    Line::from_array([3, 4, 5, 0, 1, 2].map(|index| l[index]))
}

/// `clifford` works in the dual algebra, with points as vectors.
fn to_rga(pose: Pose) -> rga::Motor<f32> {
    let m = motor::<f32>(pose);
    rga::Motor::new_unchecked(-m.e0123, -m.e03, m.e02, m.e23, -m.e01, m.e31, m.e12, m.s)
}

fn line_to_rga(ends: [f32; 6]) -> rga::Line<f32> {
    let l = line(ends);
    rga::Line::from_plucker(
        &Vector::new(l.e23, l.e31, l.e12),
        &Vector::new(-l.e01, -l.e02, -l.e03),
    )
}

fn read_rga_line(Slot(l): Slot<rga::Line<f32>>) -> [f64; 6] {
    let (direction, moment) = (l.direction(), l.moment());
    widen([
        direction.x(),
        direction.y(),
        direction.z(),
        -moment.x(),
        -moment.y(),
        -moment.z(),
    ])
}
