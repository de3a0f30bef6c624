//! Two skew lines, and the one line that meets both at right angles.

use pga_runtime::Error;
use pga_runtime::draw::{Color, Picture, View};
use pga_runtime::pga3d::{Direction, Motor, Point};

use crate::{HEIGHT, WIDTH, there_and_back};

pub fn picture() -> Result<Picture<3>, Error> {
    let view = View::perspective([-3.0, -3.0, -2.6], [3.0, 3.0, 2.6], [16.0, -10.0, 5.2]);
    let mut picture = Picture::new(view.with_size(WIDTH, HEIGHT).with_zoom(1.0))?;
    picture.set_title("Two skew lines and their common normal");
    let a = Point::new(0.0, 0.0, -1.4) & Direction::new(0.3, 1.0, 0.0);
    picture.draw(a, Color::BLUE.style().with_width(3.0))?;
    picture.label(
        [0.8, 2.7, -1.4],
        "a",
        Color::BLUE.style().with_offset(0.0, -14.0),
    )?;

    picture.animate(8.0, 24, |frame, t| {
        let anchor = Point::new(-1.2, 0.0, 1.4);
        let swing = Motor::rotation(anchor & Direction::Z, there_and_back(t) * 0.55);
        let b = swing.transform(anchor & Direction::new(1.0, 0.15, 0.0));
        let normal = a.common_normal(b);
        let (on_a, on_b) = a.closest_points(b);

        frame.draw(b, Color::TEAL.style().with_width(3.0))?;
        frame.draw(normal, Color::ORANGE.style().with_width(1.2).with_dashes())?;
        frame.segment(on_a, on_b, Color::ORANGE.style().with_width(3.0))?;
        for (line, foot, other, color) in
            [(a, on_a, on_b, Color::BLUE), (b, on_b, on_a, Color::TEAL)]
        {
            // Each line lies in a plane that the normal crosses squarely.
            frame.draw(normal | foot, color.style().with_opacity(0.6))?;
            let along = line.direction().normalized() * 0.45;
            let across = (other - foot).normalized() * 0.35;
            let square = [foot + along, foot + along + across, foot + across];
            frame.path(&square, Color::GRAY.style().with_width(1.2))?;
            frame.draw(foot, Color::ORANGE.style().with_scale(1.2))?;
        }
        let distance = format!("distance {:.1}", a.distance(b));
        frame.label(
            on_a.lerp(on_b, 0.42),
            &distance,
            Color::ORANGE.style().with_offset(10.0, 0.0),
        )?;
        frame.label(anchor, "b", Color::TEAL.style().with_offset(6.0, -12.0))
    })?;
    Ok(picture)
}
