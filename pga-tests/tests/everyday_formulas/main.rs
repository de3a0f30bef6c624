//! Ordinary functions compile unchanged with the attribute, and agree with themselves without it.
//!
//! These are few, so that CI can also run them without debug assertions, where floats use registers.

mod functions;
mod matrices;
#[path = "../formulas/twins.rs"]
#[allow(unused, reason = "these tests need only half of it")]
mod twins;

use functions::fused::{self, Direction, Line, Motor, Plane, Position};
use functions::plain;
use pga_runtime::Gradient;
use pga_tests::{Random, assert_close};

struct Scene(Random);

impl Scene {
    fn numbers<const N: usize>(&mut self) -> [f32; N] {
        self.0.reals().map(|x| x as f32)
    }

    fn positions<const N: usize>(&mut self) -> [Position; N] {
        [(); N].map(|()| self.numbers().into())
    }

    fn direction(&mut self) -> Direction {
        self.numbers().into()
    }

    fn plane(&mut self) -> Plane {
        Plane::from_array(self.numbers()).normalized()
    }

    fn motor(&mut self) -> Motor {
        Motor::from_array(self.numbers()).normalized()
    }
}

/// Runs a call of both versions on 200 scenes, and gives the ordinary one's results.
macro_rules! compare {
    (|$scene:ident| $function:ident($($name:ident = $argument:expr),*), $tolerance:literal, $numbers:expr) => {{
        let mut $scene = Scene(Random(3));
        Vec::from_iter((0..200).map(|_| {
            $(let $name = $argument;)*
            let (actual, expected) = (fused::$function($($name),*), plain::$function($($name),*));
            let [actual, numbers] = [actual, expected].map($numbers);
            assert_close(actual, numbers.map(f64::from), $tolerance);
            expected
        }))
    }};
}

#[track_caller]
fn assert_both_occur(outcomes: impl IntoIterator<Item = bool>) {
    let counts = outcomes.into_iter().fold([0; 2], |mut counts, outcome| {
        counts[usize::from(outcome)] += 1;
        counts
    });
    assert!(counts[0] > 4 && counts[1] > 4, "{counts:?}");
}

#[test]
fn forces_agree() {
    let forces = compare!(
        |s| spring_force(
            a = s.positions::<1>()[0],
            b = s.positions::<1>()[0],
            v = s.direction()
        ),
        1e-3,
        Direction::coords
    );
    assert_both_occur(forces.iter().map(|force| force.length() > 99.9));
    compare!(
        |s| drag(v = Line::from_array(s.numbers()), points = s.positions()),
        1e-4,
        Line::to_array
    );
}

#[test]
fn collisions_agree() {
    let numbers = |(p, v): (Position, Direction)| [p.x(), p.y(), p.z(), v.x(), v.y(), v.z()];
    let states = compare!(
        |s| bounce(
            p = s.positions::<1>()[0],
            v = Direction::X,
            floor = s.plane()
        ),
        1e-5,
        numbers
    );
    assert_both_occur(states.iter().map(|state| state.1 == Direction::X));
    let numbers = |(hits, distance): (bool, f32)| [f32::from(hits), distance];
    let hits = compare!(
        |s| ray_hits(
            o = Position::ORIGIN,
            d = s.direction(),
            corners = s.positions()
        ),
        1e-4,
        numbers
    );
    assert_both_occur(hits.iter().map(|hit| hit.0));
    let seen = compare!(
        |s| is_visible(
            planes = &[(); 6].map(|()| s.plane()),
            c = s.positions::<1>()[0],
            r = 0.9
        ),
        0.0,
        |x| [f32::from(x)]
    );
    assert_both_occur(seen);
    compare!(
        |s| clearance(m = s.motor(), half = s.numbers()),
        1e-5,
        |x| [x]
    );
    compare!(
        |s| closest_on_segment(
            p = s.positions::<1>()[0],
            a = s.positions::<1>()[0],
            b = s.positions::<1>()[0]
        ),
        1e-5,
        Position::coords
    );
}

#[test]
fn animation_agrees() {
    compare!(
        |s| skinned(
            bones = &[(); 4].map(|()| s.motor()),
            weights = s.numbers().map(f32::abs),
            p = s.positions::<1>()[0]
        ),
        1e-4,
        Position::coords
    );
    compare!(
        |s| reach(joints = s.positions(), target = s.positions::<1>()[0]),
        1e-5,
        |joints: [Position; 4]| joints[3].coords()
    );
    compare!(
        |s| nudged(
            pose = s.motor(),
            step = s.motor(),
            is_local = s.numbers::<1>()[0] > 0.0
        ),
        1e-5,
        Motor::to_array
    );
    let headings = compare!(
        |s| steer(heading = s.direction(), goal = Direction::X, limit = 1.0),
        1e-5,
        Direction::coords
    );
    assert_both_occur(headings.iter().map(|&heading| heading == Direction::X));
}

#[test]
fn drawing_agrees() {
    let numbers = |columns: [[f32; 4]; 4]| <[f32; 16]>::try_from(columns.as_flattened()).unwrap();
    compare!(
        |s| world_matrix(a = s.motor(), b = s.motor()),
        1e-5,
        numbers
    );
    let shades = compare!(
        |s| brightness(
            m = s.motor(),
            corners = s.positions(),
            light = s.positions::<1>()[0]
        ),
        1e-5,
        |x| [x]
    );
    assert_both_occur(shades.iter().map(|&shade| shade > 0.0));
}

/// Hooke's law, and no slope once the spring is at its limit.
#[test]
fn the_attribute_gives_derivatives_too() {
    for (length, slope) in [(0.9, 250.0), (5.0, 0.0)] {
        let [x] = Gradient::<f64, 1>::variables([length]);
        let end = Position::new(x, Gradient::constant(0.0), Gradient::constant(0.0));
        let force = fused::spring_force(Position::ORIGIN, end, Direction::ZERO);
        assert_close(force.x().derivatives(), [slope], 1e-10);
    }
}
