//! Formulas from Gunn's paper, and some that divide or call a method, fused by `#[formula]` and operator by operator.

use crate::operands::{COUNT, motor, numbers, poses, widen};
use crate::{Contender, Row};
use pga::{Motor, Plane, Point, Position};

#[pga_runtime::derive_algebra(p = 3, r = 1)]
mod pga {
    #[formula]
    pub fn perpendicular(p: Point, l: Line) -> Line {
        ((l | p) ^ l) & p
    }

    #[formula]
    pub fn parallel(p: Position, l: Line) -> Line {
        (p | l) * p
    }

    #[formula]
    pub fn closest_on_plane(p: Position, #[unit] a: Plane) -> Point {
        (p | a) * a
    }

    #[formula]
    pub fn reflect_twice(#[unit] a: Plane, #[unit] b: Plane, x: Point) -> Point {
        b * (a * x * a) * b
    }

    #[formula]
    pub fn height_after(#[unit] m: Motor, p: Position, floor: Plane) -> Pseudoscalar {
        floor ^ (m >> p)
    }

    #[formula]
    pub fn three_motors(a: Motor, b: Motor, c: Motor) -> Motor {
        a * b * c
    }

    #[formula]
    pub fn renormalized(a: Motor, b: Motor, c: Motor) -> Motor {
        (a * b * c).normalized()
    }

    #[formula]
    pub fn relative(a: Motor, b: Motor, c: Motor) -> Motor {
        a * b / c
    }

    #[formula]
    pub fn scaled_down(a: Motor, b: Motor, k: T) -> Motor {
        a * b / k
    }

    #[formula]
    pub fn stepped(m: Motor, twist: Line, p: Position) -> Position {
        (m * (twist * 0.1).exp()).transform(p)
    }

    #[formula]
    pub fn moved_mirror_image(m: Motor, mirror: Plane, x: Point) -> Point {
        m.transform(mirror.transform(x))
    }

    #[formula]
    pub fn corner(a: Plane, b: Plane, c: Plane) -> Point {
        (a ^ b ^ c).normalized()
    }
}

pub fn items<X, const N: usize>(seed: u64, make: impl Fn([f32; N]) -> X) -> Vec<X> {
    numbers(seed, COUNT).into_iter().map(make).collect()
}

pub fn pairs<A, B>(a: Vec<A>, b: Vec<B>) -> Vec<(A, B)> {
    a.into_iter().zip(b).collect()
}

pub fn rows() -> Vec<Row> {
    let (points, positions) = (|| items(1, Point::from), || items(2, Position::from));
    let lines = || {
        items(3, |[x, y, z, u, v, w]| {
            Position::new(x, y, z) & Position::new(u, v, w)
        })
    };
    let planes = |seed| items(seed, |plane| Plane::from_array(plane).normalized());
    let motors = |seed| {
        poses(seed, |pose| {
            Motor::from_array(motor::<f32>(pose).to_array())
        })
    };
    macro_rules! row {
        ($name:ident($($argument:ident),*), $operands:expr, |$left:pat_param, $right:pat_param| $unfused:expr) => {
            Row::new(concat!("formula `", stringify!($name), "`"), COUNT, vec![
                Contender::single("pga", $operands, |$left, $right| pga::$name($($argument),*), |x| widen(x.to_array())),
                Contender::single("its operators one by one", $operands, |$left, $right| $unfused, |x| widen(x.to_array())),
            ])
        };
    }
    vec![
        row!(perpendicular(p, l), (points(), lines()), |p, l| ((l | p)
            ^ l)
            & p),
        row!(parallel(p, l), (positions(), lines()), |p, l| ((p | l) * p)
            .line_part()),
        row!(closest_on_plane(p, a), (positions(), planes(4)), |p, a| {
            ((p | a) * a).point_part()
        }),
        row!(
            reflect_twice(a, b, x),
            (pairs(planes(4), planes(5)), points()),
            |(a, b), x| (b * (a * x * a) * b).point_part()
        ),
        row!(
            height_after(m, p, floor),
            (motors(6), pairs(positions(), planes(4))),
            |m, (p, floor)| floor ^ (m >> p)
        ),
        row!(
            three_motors(a, b, c),
            (pairs(motors(6), motors(7)), motors(8)),
            |(a, b), c| a * b * c
        ),
        row!(
            renormalized(a, b, c),
            (pairs(motors(6), motors(7)), motors(8)),
            |(a, b), c| (a * b * c).normalized()
        ),
        row!(
            relative(a, b, c),
            (pairs(motors(6), motors(7)), motors(8)),
            |(a, b), c| a * b / c
        ),
        row!(
            scaled_down(a, b, k),
            (pairs(motors(6), motors(7)), items(8, |[k]| k + 2.0)),
            |(a, b), k| a * b / k
        ),
        row!(
            stepped(m, twist, p),
            (pairs(motors(6), lines()), positions()),
            |(m, twist), p| (m * (twist * 0.1).exp()).transform(p)
        ),
        row!(
            moved_mirror_image(m, mirror, x),
            (pairs(motors(6), planes(4)), points()),
            |(m, mirror), x| m.transform(mirror.transform(x))
        ),
        row!(
            corner(a, b, c),
            (pairs(planes(4), planes(5)), planes(1009)),
            |(a, b), c| (a ^ b ^ c).normalized()
        ),
    ]
}
