//! Formulas that a rewrite would spoil, each with its right value.

use pga_runtime::Scalar;
use pga_tests::{Random, assert_close};

use super::Scene;
use crate::counted::{Counted, count, unit_motor};
use pga::{Direction, Motor, Plane, Point, Position};
use pga_tests::wrappers::{Packed, Rounding, instructions};

#[pga_runtime::derive_algebra(p = 3, r = 1)]
mod pga {
    #[formula]
    pub fn cosine_law(a: Position, b: Position, c: Position) -> T {
        (b - a).length_squared() + (c - a).length_squared() - (c - b).length_squared()
    }

    #[formula]
    fn step(from: Position, to: Position) -> Direction {
        Direction::new(-from.x() + to.x(), to.y() + -from.y(), to.e021 - from.e021)
    }

    #[formula]
    pub fn cosine_law_in_steps(a: Position, b: Position, c: Position) -> T {
        step(a, b).length_squared() + step(a, c).length_squared() - step(b, c).length_squared()
    }

    #[formula]
    pub fn cosine_law_of_joins(a: Point, b: Point, c: Point) -> T {
        (a & b).norm_squared() + (a & c).norm_squared() - (b & c).norm_squared()
    }

    #[formula]
    pub fn clearance(wall: Plane, other: Plane, p: Point) -> T {
        (wall & p) + (other & p)
    }

    #[formula]
    pub fn offset(a: Position, b: Position, c: Position) -> T {
        (a & (b - a) & (c - a)).e0
    }

    #[formula]
    pub fn one_line_twice(p: Point, q: Point) -> (Line, Line) {
        (p & q, p & (q - p))
    }

    #[formula]
    pub fn tilt(#[unit] d: Direction) -> T {
        d.x() * d.x() + d.y() * d.y()
    }

    #[formula]
    pub fn edge(a: Position, b: Position) -> Line {
        a & b
    }

    #[formula]
    pub fn face(a: Position, b: Position, c: Position) -> Plane {
        edge(a, b) & c
    }

    #[formula]
    pub fn moved_edge(#[unit] m: Motor, a: Position, b: Position) -> Line {
        m.transform(a) & m.transform(b)
    }

    #[formula]
    pub fn gap(a: T, b: T, shift: T) -> T {
        ((a + shift) * 0.5 - (b + shift) * 0.5) * 2
    }
}

#[pga_runtime::derive_algebra(p = 4, r = 1)]
mod four {
    #[formula]
    pub fn face(a: Position, b: Position, c: Position) -> Plane {
        a & b & c
    }
}

pga_tests::in_both_precisions! {
    /// How much further out this precision rounds as `f32` does.
    const FURTHER: F = (f32::EPSILON as f64 / EPSILON) as F;

    /// The corners of a right triangle with legs of 1, in the plane z = 30.7.
    fn corners(x: F, y: F) -> [Position<F>; 3] {
        let a = Position::new(x * FURTHER, y * FURTHER, 30.7);
        [a, a + Direction::X, a + Direction::X + Direction::Y]
    }

    #[test]
    fn differences_are_not_multiplied_out() {
        let [a, b, c] = corners(10000.125, 20000.25);
        assert_eq!(pga::cosine_law(a, b, c), 2.0);
        assert_eq!(pga::cosine_law_in_steps(a, b, c), 2.0);
        assert_eq!(pga::cosine_law_of_joins(a.into(), b.into(), c.into()), 2.0);
        let [a, b, c] = corners(10000.1, 20000.2);
        assert_close([pga::offset(a, b, c)], [-30.7], 32.0 * EPSILON);
    }

    #[test]
    fn distances_along_the_axes_stay_exact() {
        let (x, y) = (1e7 * FURTHER, 1.2e7 * FURTHER);
        let (wall, other) = (Plane::new(1.0, 0.0, 0.0, -x), Plane::new(0.0, 1.0, 0.0, -y));
        assert_eq!(pga::clearance(wall, other, Point::new(x + 1.0, y + 2.0, 0.0)), 3.0);
    }

    #[test]
    fn an_equal_value_does_not_replace_a_more_accurate_one() {
        let (x, y) = (10000.1 * FURTHER + 0.125, 20000.2 * FURTHER + 0.125);
        let (_, line) = pga::one_line_twice(Point::new(x, y, 0.0), Point::new(x + 1.0, y, 0.0));
        assert_eq!(line.moment(), Direction::new(0.0, 0.0, -y));
    }

    #[test]
    fn a_small_part_of_a_unit_is_not_taken_from_one() {
        let d = Direction::<F>::new(3e-10, 4e-10, 1.0);
        assert_close([pga::tilt(d) * 1e20], [25.0], 128.0 * EPSILON);
    }

    #[test]
    fn joins_are_those_of_the_operators() {
        let [a, b, c] = corners(1000.1, 700.2);
        assert_close(pga::face(a, b, c).to_array(), [0.0, 0.0, 1.0, -30.7], 2e-3);
        let mut random = Random(1);
        for _ in 0..50 {
            let corners = Scene::cluster(&mut random, 1e3 * FURTHER as f64, 1.0);
            let [a, b, c] = corners.map(|x| four::Position::from_array(x).map(|x| x as F));
            let (plane, rounding) = ((a & b & c).to_array().map(f64::from), 2e-3);
            assert_close(four::face(a, b, c).to_array(), plane, rounding);
        }
    }

    #[test]
    fn an_edge_is_antisymmetric_in_scalars_and_in_lanes() {
        let mut random = Random(2);
        for _ in 0..50 {
            let [a, b] = Scene::cluster(&mut random, 1e3, 1.0).map(|x| Position::from_array(x).map(|x| x as F));
            let m = Motor::from_array(random.reals()).normalized().map(|x| x as F);
            assert_eq!(pga::edge(a, b), a & b);
            assert_eq!(pga::moved_edge(m, a, b), -pga::moved_edge(m, b, a));
            let (m, a, b) = (m.map(Packed), a.map(Packed), b.map(Packed));
            assert_eq!(pga::moved_edge(m, a, b), -pga::moved_edge(m, b, a));
        }
    }
}

#[test]
fn a_join_stays_in_lanes() {
    let mut random = Random(3);
    let m = unit_motor!(Plane, &mut random);
    let [a, b] = [(); 2].map(|()| Position::from_array(Counted::array(&mut random)));
    let wrap = |x| Packed(Rounding(x));
    let (line, count) = instructions(|| pga::moved_edge(m.map(wrap), a.map(wrap), b.map(wrap)));
    assert_eq!(line, ((m >> a) & (m >> b)).map(wrap));
    assert_ne!(count, 0);
}

#[test]
fn integers_keep_the_plain_join() {
    let (a, b) = (Position::<i8>::new(100, 0, 1), Position::new(100, 1, 0));
    assert_eq!(pga::edge(a, b).to_array(), [0, 1, -1, -1, 100, 100]);

    let [a, b] = [1, 2].map(|seed| Position::from_array(Counted::array(&mut Random(seed))));
    assert_eq!(count(|| pga::edge(a, b)).1, (6, 6));
    // Floats pay for the midpoint, which keeps their digits.
    let (a, b) = (a.map(Rounding), b.map(Rounding));
    assert_eq!(count(|| pga::edge(a, b)).1, (9, 9));
    assert_eq!(count(|| a & b).1, (9, 9));
}

#[test]
fn what_cancels_down_to_one_difference_is_still_dropped() {
    let [a, b, shift] = [7, 3, 1000].map(Counted::from_i32);
    assert_eq!(
        count(|| pga::gap(a, b, shift)),
        (Counted::from_i32(4), (0, 1))
    );
}
