//! Draws what `main.rs` works out.

use std::f64::consts::{PI, TAU};

use pga_runtime::Error;
use pga_runtime::draw::{Color, Picture, View};

use crate::pga::{Direction, Line, Motor, Plane, Point, Position};
use crate::solids;

const WIDTH: u32 = 360;
const HEIGHT: u32 = 300;

pub fn perpendicular(
    point: Point<f64>,
    line: Line<f64>,
    plane: Plane<f64>,
    foot: Point<f64>,
    perpendicular: Line<f64>,
) -> Result<Picture<3>, Error> {
    let view = View::perspective([-7.5, -4.5, -2.4], [10.0, 5.0, 5.2], [40.0, -25.0, 13.0]);
    let mut picture = Picture::new(view.with_size(WIDTH, HEIGHT).with_zoom(1.3))?;
    picture.set_title("The perpendicular from a point P to a line L");
    picture.draw(plane, Color::TEAL)?;
    picture.draw(line, Color::BLUE.style().with_width(3.0))?;
    picture.draw(perpendicular, Color::ORANGE.style().with_width(3.0))?;

    let corner = foot.to_position();
    let (along, up) = (
        Direction::X * 0.7,
        (point.to_position() - corner).normalized() * 0.7,
    );
    let square = [corner + along, corner + along + up, corner + up];
    picture.path(&square, Color::GRAY.style().with_width(1.2))?;

    picture.draw(point, Color::RED.style().with_scale(1.3))?;
    picture.draw(foot, Color::PURPLE.style().with_scale(1.3))?;
    picture.label(point, "P", Color::RED.style().with_offset(-10.0, -6.0))?;
    picture.label(
        [9.0, 0.0, 0.0],
        "L",
        Color::BLUE.style().with_offset(0.0, -14.0),
    )?;
    picture.label(
        [1.0, -4.5, 5.2],
        "L | P",
        Color::TEAL.style().with_offset(8.0, 14.0),
    )?;
    picture.label(
        foot,
        "(L | P) ^ L",
        Color::PURPLE.style().with_offset(-15.0, 7.0),
    )?;
    picture.label(
        corner + up * 4.4,
        "((L | P) ^ L) & P",
        Color::ORANGE.style().with_offset(-10.0, -3.0),
    )?;
    Ok(picture)
}

pub fn kaleidoscope(
    a: Plane<f64>,
    b: Plane<f64>,
    copies: impl Fn(Point<f64>) -> Vec<Point<f64>>,
) -> Result<Picture<3>, Error> {
    let view = View::perspective([-2.6, -2.6, -0.6], [2.6, 2.6, 0.9], [7.5, -5.2, 9.0]);
    let mut picture = Picture::new(view.with_size(WIDTH, HEIGHT).with_zoom(1.29))?;
    picture.set_title("A tube between two mirrors, and the ring of its twelve copies");

    // It meets both mirrors squarely, so that its copies join smoothly.
    let tube = solids::tube(5, 8, |along, round| {
        let (sin, cos) = (along * PI / 6.0).sin_cos();
        let wave = (along * PI).cos();
        let radius = 1.85 + 0.28 * wave + 0.2 * round.cos();
        [radius * cos, radius * sin, 0.1 * wave + 0.2 * round.sin()]
    });
    let images: Vec<_> = tube
        .vertices
        .iter()
        .map(|&vertex| copies(vertex.into()))
        .collect();
    for copy in 0..12 {
        let vertices: Vec<_> = images.iter().map(|images| images[copy]).collect();
        let color = if copy == 0 {
            Color::RED
        } else {
            [Color::BLUE, Color::TEAL][copy % 2]
        };
        picture.mesh(&vertices, &tube.faces, color)?;
    }

    let hinge = a ^ b;
    for (mirror, name, side) in [(a, "a", -8.0), (b, "b", 8.0)] {
        let outward = Direction::new(mirror.e2, -mirror.e1, 0.0) * 2.6;
        let (low, high) = (Position::new(0.0, 0.0, -0.4), Position::new(0.0, 0.0, 0.8));
        picture.polygon(&[low, low + outward, high + outward, high], Color::ORANGE)?;
        picture.label(
            low + outward,
            name,
            Color::ORANGE.style().with_offset(side, 0.0),
        )?;
    }
    picture.draw(hinge, Color::ORANGE)?;
    Ok(picture)
}

pub fn screw(
    axis: Line<f64>,
    point: Point<f64>,
    motor: impl Fn(f64) -> Motor<f64>,
) -> Result<Picture<3>, Error> {
    let view = View::perspective([-2.4, -2.4, -1.2], [2.4, 2.4, 7.2], [-6.0, -26.0, 8.0])
        .with_up([-1.0, 0.0, 0.5]);
    let mut picture = Picture::new(view.with_size(WIDTH, HEIGHT).with_zoom(1.24))?;
    picture.set_title("A cube on a screw motion about a line");
    let at = |t: f64| motor(t * 2.0 * TAU);
    picture.draw(axis, Color::ORANGE.style().with_width(3.0))?;

    // The ribbon is what the same motion sweeps out of a short segment.
    const STEPS: u32 = 80;
    let time = |step: u32| f64::from(step) / f64::from(STEPS);
    for step in 0..STEPS {
        let corners = [(step, -0.4), (step, 0.4), (step + 1, 0.4), (step + 1, -0.4)];
        let corners = corners.map(|(step, z)| at(time(step)) >> Point::new(1.2, 0.0, z));
        picture.mesh(
            &corners,
            &[[0, 1, 2, 3]],
            Color::TEAL.mix(Color::BLUE, time(step)),
        )?;
    }

    let cube = solids::brick(point.coords(), [0.7; 3]);
    picture.animate(8.0, 36, |frame, t| {
        let mut corners = cube.vertices.clone();
        for corner in &mut corners {
            *corner = (at(t) >> Point::from(*corner)).coords();
        }
        frame.mesh(&corners, &cube.faces, Color::RED)
    })?;
    Ok(picture)
}
