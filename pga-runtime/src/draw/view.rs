//! What a picture shows, and the camera that takes it to pixels.

use super::Vector;
use super::clip::HalfSpace;
use crate::error::Error;
use crate::vector::{add_scaled, cross, difference, divide, dot, length, require_finite, unit};

/// How far, in pixels, shapes run past the edge, so that their cut ends stay out of sight.
const OVERHANG: f64 = 8.0;

/// A rectangle of the plane (`D` = 2), or a box in space with a camera (`D` = 3).
///
/// The picture is scaled so that all of it shows. In 3D, lines and planes end at the box.
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct View<const D: usize> {
    min: Vector,
    max: Vector,
    camera: Camera,
    up: Vector,
    size: [u32; 2],
    zoom: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Camera {
    At(Vector),
    Toward(Vector),
}

impl View<2> {
    /// The rectangle between two corners, with x to the right and y up.
    pub const fn flat(min: [f64; 2], max: [f64; 2]) -> Self {
        let (min, max) = ([min[0], min[1], 0.0], [max[0], max[1], 0.0]);
        Self::of(min, max, Camera::Toward([0.0, 0.0, 1.0]), [0.0, 1.0, 0.0])
    }
}

impl View<3> {
    /// The box between two corners, seen from `eye` with z up. The camera aims at its centre.
    pub const fn perspective(min: [f64; 3], max: [f64; 3], eye: [f64; 3]) -> Self {
        Self::of(min, max, Camera::At(eye), [0.0, 0.0, 1.0])
    }

    /// The box between two corners, seen with z up from infinitely far `toward_eye`.
    pub const fn orthographic(min: [f64; 3], max: [f64; 3], toward_eye: [f64; 3]) -> Self {
        Self::of(min, max, Camera::Toward(toward_eye), [0.0, 0.0, 1.0])
    }

    /// Sets the direction that points up the page.
    pub const fn with_up(self, up: [f64; 3]) -> Self {
        Self { up, ..self }
    }
}

impl<const D: usize> View<D> {
    const fn of(min: Vector, max: Vector, camera: Camera, up: Vector) -> Self {
        Self {
            min,
            max,
            camera,
            up,
            size: [480, 360],
            zoom: 1.0,
        }
    }

    /// Sets the size in pixels, which is 480 by 360 at first.
    pub const fn with_size(self, width: u32, height: u32) -> Self {
        Self {
            size: [width, height],
            ..self
        }
    }

    /// Magnifies about the middle of the picture.
    pub const fn with_zoom(self, zoom: f64) -> Self {
        Self { zoom, ..self }
    }

    pub(super) fn lens(self) -> Result<Lens, Error> {
        let (Camera::At(eye) | Camera::Toward(eye)) = self.camera;
        let extent = difference(self.max, self.min);
        require_finite(
            [extent, eye, self.up, [self.zoom; 3]].as_flattened(),
            "the view",
        )?;
        if extent[..D].iter().any(|&side| side <= 0.0) {
            return Err(Error::NotPositive {
                what: "each side of the view",
            });
        }
        if self.size.contains(&0) || self.zoom <= 0.0 {
            return Err(Error::NotPositive {
                what: "the size and the zoom of the view",
            });
        }
        let (center, radius) = (
            add_scaled(self.min, extent, 0.5),
            length(divide(extent, 2.0)),
        );
        let (back, convergence) = match self.camera {
            Camera::At(eye) => (
                difference(eye, center),
                radius / length(difference(eye, center)),
            ),
            Camera::Toward(back) => (back, 0.0),
        };
        let back = unit(back);
        let half_box = divide(divide(extent, 2.0), radius);
        let is_outside = dot(half_box, back.map(f64::abs)) * convergence < 0.99;
        if !is_outside {
            return Err(Error::Degenerate {
                why: "the whole box must lie in front of the eye",
            });
        }
        let right = cross(unit(self.up), back);
        let has_right = length(right) > 1e-9;
        if !has_right {
            return Err(Error::Degenerate {
                why: "the camera looks along its up direction; call `with_up`",
            });
        }
        let right = unit(right);
        let mut lens = Lens {
            is_flat: D == 2,
            center,
            radius,
            half_box,
            axes: [right, cross(right, back), back],
            convergence,
            size: self.size.map(f64::from),
            origin: [0.0; 2],
            scale: 1.0,
        };
        lens.fit(self.zoom);
        Ok(lens)
    }
}

/// A checked view. It works in local coordinates, in which the box just fits the unit ball.
#[derive(Clone, Copy, Debug)]
pub struct Lens {
    pub is_flat: bool,
    pub center: Vector,
    pub radius: f64,
    pub half_box: Vector,
    /// Right, down, and towards the eye.
    pub axes: [Vector; 3],
    /// One over the distance to the eye.
    pub convergence: f64,
    pub size: [f64; 2],
    /// The pixel of the centre.
    pub origin: [f64; 2],
    /// Pixels to a local unit, at the centre.
    pub scale: f64,
}

impl Lens {
    fn fit(&mut self, zoom: f64) {
        let (mut low, mut high) = ([0.0_f64; 2], [0.0_f64; 2]);
        for corner in 0..8 {
            let signed =
                |i: usize| self.half_box[i] * if corner >> i & 1 == 0 { 1.0 } else { -1.0 };
            let pixel = self.project([0, 1, 2].map(signed));
            low = [0, 1].map(|i| low[i].min(pixel[i]));
            high = [0, 1].map(|i| high[i].max(pixel[i]));
        }
        let [across, down] = [0, 1].map(|i| self.size[i] / (high[i] - low[i]));
        self.scale = across.min(down) * zoom;
        self.origin = [0, 1].map(|i| (self.size[i] - self.scale * (low[i] + high[i])) / 2.0);
        if self.is_flat {
            let [x, y] = self.size.map(|side| side / 2.0 / self.scale);
            self.half_box = [x, y, 1.0];
        }
    }

    pub fn local(&self, world: Vector) -> Vector {
        divide(difference(world, self.center), self.radius)
    }

    /// The pixel of a local point, and its nearness to the eye.
    pub fn project(&self, point: Vector) -> Vector {
        let [x, y, nearness] = self.axes.map(|axis| dot(axis, point));
        let scale = self.scale / (1.0 - nearness * self.convergence);
        [
            self.origin[0] + x * scale,
            self.origin[1] + y * scale,
            nearness,
        ]
    }

    /// What the camera sees.
    pub fn frustum(&self) -> [HalfSpace; 5] {
        let side = |axis: usize, sign: f64, pixels: f64| {
            let offset = (pixels + OVERHANG) / self.scale;
            let inward = self.axes[axis].map(|x| x * sign);
            HalfSpace {
                normal: add_scaled(inward, self.axes[2], -offset * self.convergence),
                offset,
            }
        };
        [
            HalfSpace {
                normal: self.axes[2].map(|x| -x * self.convergence),
                offset: 0.999,
            },
            side(0, 1.0, self.origin[0]),
            side(0, -1.0, self.size[0] - self.origin[0]),
            side(1, 1.0, self.origin[1]),
            side(1, -1.0, self.size[1] - self.origin[1]),
        ]
    }

    /// The box, with a little slack so that a plane on one of its faces is inside.
    pub fn walls(&self) -> [HalfSpace; 6] {
        core::array::from_fn(|wall| {
            let mut normal = [0.0; 3];
            normal[wall / 2] = if wall & 1 == 0 { 1.0 } else { -1.0 };
            HalfSpace {
                normal,
                offset: self.half_box[wall / 2] + 1e-5,
            }
        })
    }
}
