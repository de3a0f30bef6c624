//! A point projected onto a line, and the line onto the point.

use pga_runtime::Error;
use pga_runtime::draw::{Color, Picture, View};
use pga_runtime::pga2d::{Motor, Point};

use crate::{HEIGHT, WIDTH, there_and_back};

pub fn picture() -> Result<Picture<2>, Error> {
    let mut picture = Picture::new(View::flat([-3.6, -3.0], [3.6, 3.0]).with_size(WIDTH, HEIGHT))?;
    picture.set_title("A point P projected onto a line m, and m projected onto P");
    let line = Point::new(0.0, -1.0) & Point::new(4.0, 0.0);
    picture.draw(line, Color::BLUE.style().with_width(3.0))?;
    picture.label(
        [-3.2, -1.8],
        "m",
        Color::BLUE.style().with_offset(0.0, -14.0),
    )?;

    picture.animate(8.0, 24, |frame, t| {
        let swing = Motor::rotation(Point::new(0.0, -1.0), there_and_back(t) * 0.9);
        let point = swing.transform(Point::new(0.4, 1.7));
        let perpendicular = line | point;
        let foot = point.project_onto(line);
        let parallel = line.project_onto(point);

        frame.draw(perpendicular, Color::ORANGE)?;
        frame.draw(parallel, Color::TEAL)?;
        frame.draw(point, Color::RED.style().with_scale(1.3))?;
        frame.draw(foot, Color::PURPLE.style().with_scale(1.3))?;
        frame.label(point, "P", Color::RED.style().with_offset(-14.0, -10.0))?;
        frame.label(
            point,
            "m onto P",
            Color::TEAL.style().with_offset(34.0, 6.0),
        )?;
        frame.label(
            foot,
            "P onto m",
            Color::PURPLE.style().with_offset(16.0, 12.0),
        )?;
        frame.label(foot, "m | P", Color::ORANGE.style().with_offset(-2.0, 58.0))
    })?;
    Ok(picture)
}
