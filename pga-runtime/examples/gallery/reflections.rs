//! Two reflections make a rotation, about the point where the mirrors meet.

use pga_runtime::Error;
use pga_runtime::draw::{Color, Picture, View};
use pga_runtime::pga2d::{Direction, Motor, Point};

use crate::{HEIGHT, WIDTH};

/// The letter F, which has no symmetry.
#[rustfmt::skip]
const LETTER: [[f64; 2]; 10] = [
    [0.0, 0.0], [0.3, 0.0], [0.3, 0.55], [0.7, 0.55], [0.7, 0.83],
    [0.3, 0.83], [0.3, 1.12], [0.9, 1.12], [0.9, 1.4], [0.0, 1.4],
];

pub fn picture() -> Result<Picture<2>, Error> {
    let mut picture = Picture::new(View::flat([-3.6, -1.3], [3.6, 4.7]).with_size(WIDTH, HEIGHT))?;
    picture
        .set_title("A letter reflected in a line a and then in b, which turns it about their meet");
    let a = Point::ORIGIN & Direction::new(0.75, 1.0);
    let b = Point::ORIGIN & Direction::new(-0.75, 1.0);
    let turn: Motor<f64> = (b * a).normalized();

    let letter = LETTER.map(|[x, y]| Point::new(x + 2.2, y + 0.1));
    let mirrored = letter.map(|corner| a.transform(corner));
    let turned = letter.map(|corner| turn.transform(corner));

    picture.draw(a, Color::ORANGE)?;
    picture.draw(b, Color::ORANGE)?;
    let arc: Vec<_> = (0..=24)
        .map(|i| {
            turn.powf(f64::from(i) / 24.0)
                .transform(Point::new(1.1, 0.3))
        })
        .collect();
    picture.path(&arc[..22], Color::PURPLE)?;
    picture.arrow(arc[21], arc[24], Color::PURPLE)?;
    let outline: Vec<u32> = (0..10).collect();
    for (corners, color) in [
        (letter, Color::RED),
        (mirrored, Color::TEAL),
        (turned, Color::BLUE),
    ] {
        picture.mesh(&corners, &[&outline], color)?;
    }
    picture.draw(a ^ b, Color::PURPLE.style().with_scale(1.3))?;

    let centered = |color: Color| color.style().with_offset(0.0, 0.0);
    picture.label([3.25, 3.8], "a", centered(Color::ORANGE))?;
    picture.label([-3.25, 3.8], "b", centered(Color::ORANGE))?;
    picture.label([2.5, -0.3], "F", centered(Color::RED))?;
    picture.label([0.0, 3.6], "a >> F", centered(Color::TEAL))?;
    picture.label([-2.4, -0.3], "(b * a) >> F", centered(Color::BLUE))?;
    picture.label(a ^ b, "a ^ b", Color::PURPLE.style().with_offset(16.0, 0.0))?;
    Ok(picture)
}
