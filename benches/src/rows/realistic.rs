//! Functions with branches, loops and closures, with `#[formula]` and without it.

#[path = "../../../pga-tests/tests/everyday_formulas/functions.rs"]
mod functions;

use super::formulas::{items, pairs};
use crate::operands::{COUNT, motor, poses, widen};
use crate::{Contender, Row};
use functions::fused::{self, Direction, Line, Motor, Plane, Position};
use functions::plain;

/// `N` operands from each call of `make`, which takes a seed.
fn arrays<X: Copy, const N: usize>(seed: u64, make: impl Fn(u64) -> Vec<X>) -> Vec<[X; N]> {
    let columns: [Vec<X>; N] = std::array::from_fn(|i| make(seed + 100 * i as u64));
    Vec::from_iter((0..COUNT).map(|i| columns.each_ref().map(|column| column[i])))
}

pub fn rows() -> Vec<Row> {
    let positions = |seed| items(seed, Position::from);
    let directions = |seed| items(seed, Direction::from);
    let planes = |seed| items(seed, |plane| Plane::from_array(plane).normalized());
    let motors = |seed| {
        poses(seed, |pose| {
            Motor::from_array(motor::<f32>(pose).to_array())
        })
    };
    let sizes = |seed| items(seed, |[size]: [f32; 1]| size.abs());
    let coords = |p: Position| widen(p.coords());
    let components = |d: Direction| widen(d.coords());
    macro_rules! rows {
        ($($name:ident($($argument:expr),*), |$left:pat_param, $right:pat_param| in $operands:expr => $read:expr;)*) => {
            vec![$(Row::new(concat!("formula `", stringify!($name), "`"), COUNT, vec![
                Contender::single("pga", $operands, |$left, $right| fused::$name($($argument),*), $read),
                Contender::single("without the attribute", $operands, |$left, $right| plain::$name($($argument),*), $read),
            ])),*]
        };
    }
    rows! {
        spring_force(a, b, v), |[a, b], v| in (arrays(1, positions), directions(2)) => components;
        bounce(p, v, floor), |(p, v), floor| in (pairs(positions(1), directions(2)), planes(3))
            => |(p, v)| coords(p).into_iter().chain(components(v));
        ray_hits(p, d, face), |(p, d), face| in (pairs(positions(1), directions(2)), arrays(3, positions))
            => |(hits, distance)| widen([f32::from(hits), distance]);
        skinned(&bones, weights, p), |(bones, weights), p| in (pairs(arrays(1, motors), arrays(2, sizes)), positions(3))
            => coords;
        is_visible(&frustum, p, radius), |frustum, (p, radius)| in (arrays(1, planes), pairs(positions(2), sizes(3)))
            => |is_seen| [f64::from(is_seen)];
        reach(joints, target), |joints, target| in (arrays(1, positions), positions(2))
            => |joints: [Position; 4]| joints.into_iter().flat_map(coords);
        clearance(m, half), |m, half| in (motors(1), arrays(2, sizes)) => |height| widen([height]);
        closest_on_segment(p, a, b), |p, [a, b]| in (positions(1), arrays(2, positions)) => coords;
        drag(velocity, points), |velocity, points| in (items(1, Line::from_array), arrays(2, positions))
            => |wrench: Line| widen(wrench.to_array());
        steer(heading, goal, limit), |[heading, goal], limit| in (arrays(1, directions), sizes(2)) => components;
        nudged(pose, step, size < 0.5), |[pose, step], size| in (arrays(1, motors), sizes(2)) => |m: Motor| widen(m.to_array());
        world_matrix(parent, child), |parent, child| in (motors(1), motors(2))
            => |columns: [[f32; 4]; 4]| columns.into_iter().flat_map(widen);
        brightness(m, face, light), |(m, face), light| in (pairs(motors(1), arrays(2, positions)), positions(3))
            => |shade| widen([shade]);
    }
}
