//! Loops.

use pga_runtime::Error;
use pga_runtime::draw::Color;

use crate::own2d::Point;
use crate::own3d::{self, Direction, Motor};
use crate::xml::{Node, pixels, read};
use crate::{cube, paper, room};

/// Whether a viewer shows the node at the fraction `t` of the loop.
fn is_shown(node: &Node, t: f64) -> bool {
    node.animation("visibility").is_none_or(|switches| {
        let steps = switches
            .get("keyTimes")
            .split(';')
            .zip(switches.get("values").split(';'));
        let past = steps.take_while(|(time, _)| time.parse::<f64>().unwrap() <= t);
        past.last().unwrap().1 == "visible"
    })
}

#[test]
fn only_what_changes_is_animated() {
    let mut picture = paper();
    picture
        .animate(1.5, 2, |frame, t| {
            frame.draw(Point::new(4.0 * t, 1.0), Color::RED)
        })
        .unwrap();
    let dot = &read(&picture)[0];
    assert_eq!((dot.pixels(), dot.children.len()), (vec![[100.0, 90.0]], 1));
    let slide = dot.animation("cx").unwrap();
    assert_eq!(
        ["values", "dur", "repeatCount"].map(|name| slide.get(name)),
        ["100;120;140", "1.5s", "indefinite"]
    );
}

#[test]
fn a_growing_path_has_as_many_points_in_each_frame() {
    let trail = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0]];
    let mut picture = paper();
    picture
        .animate(1.0, 1, |frame, t| {
            frame.path(&trail[..2 + t as usize], Color::RED)
        })
        .unwrap();
    let nodes = read(&picture);
    assert_eq!(
        nodes[0].animation("d").unwrap().get("values"),
        "M100 100 110 100 110 100;M100 100 110 100 110 90"
    );
}

#[test]
fn what_leaves_the_view_hides_and_disturbs_nothing_else() {
    let mut picture = paper();
    let outcome = picture.animate(1.0, 4, |frame, t| {
        frame.draw(Point::new(16.0 * t, 0.0), Color::RED)?;
        frame.draw(Point::new(0.0, 3.0), Color::BLUE)?;
        frame.caption(
            [0.0, 0.0],
            if t < 0.5 { "early" } else { "late" },
            Color::GRAY,
        )
    });
    outcome.unwrap();
    let nodes = read(&picture);
    let shown = |t| {
        nodes
            .iter()
            .map(|node| is_shown(node, t))
            .collect::<Vec<_>>()
    };
    assert_eq!(shown(0.1), [true, true, true, false]);
    assert_eq!(shown(0.9), [false, true, false, true]);
    assert!(nodes[1].children.is_empty());
    assert_eq!(nodes[3].get("visibility"), "hidden");
}

#[test]
fn an_orbiting_solid_passes_in_front_of_a_wall_and_behind_it() {
    let mut picture = room();
    let wall = [[-9.0, 0.0, -9.0], [9.0, 0.0, -9.0], [0.0, 0.0, 9.0]];
    picture.mesh(&wall, &[[0, 1, 2]], Color::BLUE).unwrap();
    let (corners, faces) = cube([0.0, -7.0, 0.0], 1.0);
    let outcome = picture.animate(1.0, 24, |frame, t| {
        let turn = Motor::rotation(
            own3d::Point::ORIGIN & Direction::Z,
            t * std::f64::consts::TAU,
        );
        let moved: Vec<_> = corners
            .iter()
            .map(|&corner| turn >> own3d::Point::from(corner))
            .collect();
        frame.mesh(&moved, &faces, Color::RED)
    });
    outcome.unwrap();
    let nodes = read(&picture);
    let wall = nodes
        .iter()
        .position(|node| node.children.is_empty())
        .unwrap();
    // Seen from the side, an upright cube shows two faces with area.
    let count = |nodes: &[Node], t| {
        let has_area = |node: &&Node| {
            node.pixels()
                .iter()
                .any(|pixel| pixel[1] != node.pixels()[0][1])
        };
        nodes
            .iter()
            .filter(has_area)
            .filter(|node| is_shown(node, t))
            .count()
    };
    for (t, expected) in [
        (0.05, [0, 2]),
        (0.45, [2, 0]),
        (0.55, [2, 0]),
        (0.95, [0, 2]),
    ] {
        assert_eq!(
            [count(&nodes[..wall], t), count(&nodes[wall + 1..], t)],
            expected,
            "at {t}"
        );
    }
    for motion in nodes.iter().filter_map(|node| node.animation("d")) {
        let values: Vec<_> = motion.get("values").split(';').map(pixels).collect();
        let times = motion
            .attributes
            .get("keyTimes")
            .map_or(25, |times| times.split(';').count());
        assert!(values.len() == times && values.iter().all(|face| face.len() == 4));
    }
}

#[test]
fn a_bad_loop_is_an_error_and_leaves_no_trace() {
    let mut picture = paper();
    for (seconds, steps) in [(0.0, 1), (1.0, 0)] {
        assert!(matches!(
            picture.animate(seconds, steps, |_, _| Ok(())),
            Err(Error::NotPositive { .. })
        ));
    }
    assert!(matches!(
        picture.animate(f64::NAN, 1, |_, _| Ok(())),
        Err(Error::NotFinite { .. })
    ));
    let pole = picture.animate(1.0, 2, |frame, t| {
        frame.draw(Point::new(1.0 / (1.0 - t), 0.0), Color::RED)
    });
    assert_eq!(pole, Err(Error::NotFinite { what: "the point" }));
    let nested = picture.animate(1.0, 1, |frame, _| {
        frame.animate(1.0, 1, |frame, t| {
            frame.draw(Point::new(t, 0.0), Color::RED)
        })
    });
    assert!(matches!(nested, Err(Error::Degenerate { .. })));
    assert_eq!(picture.to_svg(), paper().to_svg());
}
