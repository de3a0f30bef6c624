//! Two ways from one pose to another: along their screw, and with a straight path for the origin.

use pga_runtime::Error;
use pga_runtime::draw::{Color, Picture, View};
use pga_runtime::pga3d::{Direction, Motor, Point, Position};

use crate::{HEIGHT, WIDTH, solids, there_and_back};

type Blend = fn(Motor<f64>, Motor<f64>, f64) -> Motor<f64>;

pub fn picture() -> Result<Picture<3>, Error> {
    let view = View::perspective([-3.0, -3.0, -0.8], [3.0, 1.2, 3.2], [1.5, -14.0, 11.0]);
    let mut picture = Picture::new(view.with_size(WIDTH, HEIGHT).with_zoom(1.08))?;
    picture.set_title("Screw interpolation against straight interpolation");
    let axis = Point::new(0.0, 0.4, 0.0) & Direction::Z;
    let start = Motor::translation([-2.4, 0.0, 0.0]);
    let end = Motor::screw(axis, 2.9, 1.6) * start;
    picture.draw(axis, Color::ORANGE.style().with_width(1.2).with_dashes())?;
    picture.label(
        [0.0, 0.4, 2.8],
        "screw axis",
        Color::ORANGE.style().with_offset(8.0, 0.0),
    )?;

    let brick = solids::brick([0.0; 3], [0.8, 0.45, 0.3]);
    let ways: [(Blend, _, _, _); 2] = [
        (
            Motor::interpolate,
            "interpolate",
            Color::PURPLE,
            [0.0, 38.0],
        ),
        (
            Motor::interpolate_straight,
            "interpolate_straight",
            Color::TEAL,
            [-10.0, -48.0],
        ),
    ];
    for (blend, name, color, [right, down]) in ways {
        let pose = |t| blend(start, end, t);
        let origins: Vec<_> = (0..=32)
            .map(|i| pose(f64::from(i) / 32.0).transform(Position::ORIGIN))
            .collect();
        picture.path(&origins, color)?;
        for t in (0..=6).map(|i| f64::from(i) / 6.0) {
            let moved = |&corner: &[f64; 3]| pose(t).transform(Position::from(corner));
            let corners: Vec<_> = brick.vertices.iter().map(moved).collect();
            picture.mesh(&corners, &brick.faces, color.style().with_opacity(0.3))?;
        }
        picture.label(origins[16], name, color.style().with_offset(right, down))?;
        picture.animate(6.0, 24, |frame, t| {
            frame.draw(pose(there_and_back(t + 0.25)), color)
        })?;
    }
    Ok(picture)
}
