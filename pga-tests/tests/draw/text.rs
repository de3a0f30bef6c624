//! Labels, captions and titles.

use pga_runtime::draw::Color;

use crate::own2d::{Direction, Point};
use crate::paper;
use crate::xml::read;

#[test]
fn text_stays_text() {
    let as_given = [
        "a < b && b > c",
        "</text><circle r=\"9\"/>",
        "'single' \"double\"",
        "&amp; &#0;",
        "]]> <!-- -->",
        "π ≈ 3 🙂",
    ];
    let replaced = [
        ("a\0b\x07\t\x1b\x7f", "a␀b␇␉␛␡"),
        ("\u{85}\u{fffe}\u{ffff}", "\u{fffd}\u{fffd}\u{fffd}"),
    ];
    for (text, shown) in as_given
        .map(|text| (text, text))
        .into_iter()
        .chain(replaced)
    {
        let mut picture = paper();
        picture.set_title(text);
        picture.label([0.0, 0.0], text, Color::RED).unwrap();
        picture.caption([5.0, 5.0], text, Color::RED).unwrap();
        let nodes = read(&picture);
        let found: Vec<_> = nodes
            .iter()
            .map(|node| (&*node.name, &*node.text, node.children.len()))
            .collect();
        assert_eq!(
            found,
            [("title", shown, 0), ("text", shown, 0), ("text", shown, 0)]
        );
    }
}

#[test]
fn a_line_break_starts_a_new_line() {
    let mut picture = paper();
    picture
        .caption(
            [5.0, 20.0],
            "one\r\ntwo",
            Color::RED.style().with_scale(4.0 / 3.0),
        )
        .unwrap();
    let lines: Vec<_> = read(&picture)
        .into_iter()
        .map(|node| (node.pixels()[0], node.text))
        .collect();
    assert_eq!(
        lines,
        [([5.0, 27.0], "one".into()), ([5.0, 53.0], "two".into())]
    );
}

#[test]
fn a_label_runs_away_from_its_point_and_is_painted_last() {
    for (right, anchor) in [(9.0, ""), (0.0, "middle"), (-9.0, "end")] {
        let mut picture = paper();
        picture
            .label(
                Point::new(1.0, 0.0),
                "P",
                Color::RED.style().with_offset(right, 0.0),
            )
            .unwrap();
        picture
            .label(Point::new(99.0, 0.0), "out of view", Color::RED)
            .unwrap();
        picture.draw(Point::new(1.0, 0.0), Color::RED).unwrap();
        let nodes = read(&picture);
        assert_eq!(nodes.len(), 2);
        assert_eq!(
            (nodes[1].pixels()[0][0], nodes[1].get("text-anchor")),
            (110.0 + right, anchor)
        );
    }
}

#[test]
fn the_label_of_a_direction_runs_inwards() {
    let mut picture = paper();
    picture
        .label(Direction::new(1.0, 0.0), "east", Color::RED)
        .unwrap();
    let label = &read(&picture)[0];
    assert_eq!((label.get("x"), label.get("text-anchor")), ("150", "end"));
}
