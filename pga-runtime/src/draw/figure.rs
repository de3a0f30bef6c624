//! How each shape is shown.

use core::f64::consts::TAU;
use std::vec;
use std::vec::Vec;

use super::pen::Pen;
use super::shape::Shape;
use super::{Color, Vector, clip};
use crate::vector::{add_scaled, dot, length};
use crate::vector::{cross, unit};

// Sizes in pixels.
const DOT_RADIUS: f64 = 4.5;
const AXIS_LENGTH: f64 = 40.0;
const POINTER_LENGTH: f64 = 36.0;
const RIM: f64 = 6.0;

impl Pen<'_> {
    pub fn shape(&mut self, shape: Shape) {
        let walls = self.lens.walls();
        let reach = 2.0 * length(self.lens.half_box);
        match shape {
            Shape::Point(point) => self.dot(self.pixel(point), DOT_RADIUS),
            Shape::Direction(direction) => self.direction(direction),
            Shape::Line { point, direction } => {
                let ends = [-reach, reach].map(|distance| add_scaled(point, direction, distance));
                if let Some(ends) = clip::segment(ends, &walls) {
                    self.stroke(&ends);
                }
            }
            Shape::Plane { point, normal } => {
                let [u, v] = tangents(normal);
                let corners = [(u, reach), (v, reach), (u, -reach), (v, -reach)];
                let square = corners.map(|(along, distance)| add_scaled(point, along, distance));
                self.sheet(&clip::polygon(&square, &walls));
            }
            Shape::IdealLine { normal } => {
                let [u, v] = tangents(normal);
                let radius = self.lens.half_box.into_iter().fold(1.0, f64::min);
                self.style = self.style.with_dashes();
                self.stroke(&circle(|x, y| {
                    add_scaled(u.map(|u| u * x * radius), v, y * radius)
                }));
            }
            Shape::Horizon => {
                let [a, b] = self.lens.size.map(|side| side / 2.0);
                self.style = self.style.with_dashes();
                self.stroke_pixels(vec![circle(|x, y| {
                    [a + (a - RIM) * x, b + (b - RIM) * y, 0.0]
                })]);
            }
            Shape::Frame { origin, axes } => self.frame(origin, axes),
        }
    }

    /// Text beside a point, or beside the tail of a direction's arrow.
    pub fn label(&mut self, place: Shape, text: &str) {
        let [right, down] = self.style.offset;
        let (pixel, right) = match place {
            Shape::Point(point) => (self.pixel(point), right),
            Shape::Direction(direction) => match self.pointer(direction) {
                // Running inwards keeps the text on the page.
                Some([tail, tip]) => (Some(tail), right.copysign(tail[0] - tip[0])),
                None => (Some(self.lens.project([0.0; 3])), right),
            },
            _ => (None, right),
        };
        if let Some([x, y, nearness]) = pixel {
            self.text([x + right, y + down, nearness], right, text);
        }
    }

    /// The tail and the tip of an arrow at the edge of the page, unless it points along the line of sight.
    fn pointer(&self, direction: Vector) -> Option<[Vector; 2]> {
        let [x, y, _] = self.lens.axes.map(|axis| dot(axis, direction));
        let seen = x.hypot(y);
        let outward = [x / seen, y / seen, 0.0];
        let middle = [self.lens.size[0] / 2.0, self.lens.size[1] / 2.0, 0.0];
        let [across, down] = [0, 1].map(|i| (middle[i] - RIM).max(1.0) / outward[i].abs());
        let tip = add_scaled(middle, outward, across.min(down));
        (seen > 1e-3).then(|| {
            [
                add_scaled(tip, outward, -POINTER_LENGTH * self.style.scale),
                tip,
            ]
        })
    }

    fn direction(&mut self, direction: Vector) {
        if let Some(shaft) = self.pointer(direction) {
            return self.arrow_pixels(shaft.into(), true);
        }
        // An arrow seen end on: a ring, with a dot for its tip or a cross for its feathers.
        let center = self.lens.project([0.0; 3]);
        let radius = 8.0 * self.style.scale;
        let at = |x, y| add_scaled(center, [x, y, 0.0], radius);
        self.stroke_pixels(vec![circle(at)]);
        if dot(direction, self.lens.axes[2]) > 0.0 {
            self.dot(Some(center), DOT_RADIUS / 2.0);
        } else {
            self.stroke_pixels([0.7, -0.7].map(|y| vec![at(-0.7, -y), at(0.7, y)]).into());
        }
    }

    fn frame(&mut self, origin: Vector, axes: [Vector; 3]) {
        let style = self.style;
        let length = (AXIS_LENGTH * style.scale / self.lens.scale).min(1e9);
        let colored = axes
            .into_iter()
            .zip([Color::RED, Color::GREEN, Color::BLUE]);
        for (axis, color) in colored.take(if self.lens.is_flat { 2 } else { 3 }) {
            self.style.color = color;
            self.arrow(origin, add_scaled(origin, axis, length));
        }
        self.style = style;
        self.dot(self.pixel(origin), DOT_RADIUS * 0.6);
    }
}

/// A closed path, given its point for each point of the unit circle.
fn circle(point: impl Fn(f64, f64) -> Vector) -> Vec<Vector> {
    let angles = (0..=64).map(|i| f64::from(i) / 64.0 * TAU);
    angles
        .map(|angle| point(angle.cos(), angle.sin()))
        .collect()
}

/// Two unit vectors perpendicular to each other and to the unit vector `normal`.
fn tangents(normal: Vector) -> [Vector; 2] {
    let other = if normal[0].abs() < 0.7 {
        [1.0, 0.0, 0.0]
    } else {
        [0.0, 1.0, 0.0]
    };
    let first = unit(cross(normal, other));
    [first, cross(normal, first)]
}
