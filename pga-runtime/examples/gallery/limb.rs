//! A limb skinned to two bones. Blending motors keeps its girth as it bends and twists.

use pga_runtime::Error;
use pga_runtime::draw::{Color, Picture, View};
use pga_runtime::pga3d::{Direction, Motor, Point, Position};

use crate::{HEIGHT, WIDTH, solids, there_and_back};

/// Each ring's place along the limb, and its radius. They crowd round the elbow, at 0.
#[rustfmt::skip]
const RINGS: [(f64, f64); 9] = [
    (-2.8, 0.55), (-1.8, 0.62), (-0.9, 0.54), (-0.45, 0.48), (0.0, 0.45),
    (0.45, 0.46), (0.9, 0.48), (1.6, 0.42), (2.6, 0.28),
];

pub fn picture() -> Result<Picture<3>, Error> {
    let view = View::perspective([-3.0, -0.7, -1.0], [2.9, 0.7, 3.0], [-3.0, -16.0, 4.0])
        .with_size(WIDTH, HEIGHT);
    let mut picture = Picture::new(view)?;
    picture.set_title("A limb that bends and twists, skinned by blending two motors");
    let skin = solids::tube(8, 8, |along, round| {
        let (x, radius) = RINGS[(along * 8.0).round() as usize];
        [x, radius * round.cos(), radius * round.sin()]
    });

    let bones = |t: f64| {
        let effort = 1.0 - 0.9 * there_and_back(t);
        let bend = Motor::rotation(Point::ORIGIN & Direction::Y, -1.4 * effort);
        let twist = Motor::rotation(Point::ORIGIN & Direction::X, 1.2 * effort);
        [Motor::IDENTITY, bend * twist]
    };

    picture.animate(5.0, 10, |frame, t| {
        let posed = |&vertex: &[f64; 3]| {
            let weight = (0.5 + vertex[0] / 2.4).clamp(0.0, 1.0);
            Motor::blend(&bones(t), &[1.0 - weight, weight]).transform(Position::from(vertex))
        };
        let vertices: Vec<_> = skin.vertices.iter().map(posed).collect();
        let seams = Color::ORANGE.mix(Color::BLACK, 0.45);
        frame.mesh(
            &vertices,
            &skin.faces,
            Color::ORANGE.style().with_edges(seams).with_width(1.2),
        )
    })?;

    // The bones go in a layer of their own, so that they show through the skin.
    let mut overlay = Picture::new(view)?;
    overlay.animate(5.0, 10, |frame, t| {
        let wrist = bones(t)[1].transform(Position::new(2.3, 0.0, 0.0));
        let joints = [Position::new(-2.4, 0.0, 0.0), Position::ORIGIN, wrist];
        frame.path(&joints, Color::WHITE.style().with_width(3.0))?;
        joints
            .into_iter()
            .try_for_each(|joint| frame.draw(joint, Color::WHITE))
    })?;
    picture.inset([0, 0], &overlay);
    Ok(picture)
}
