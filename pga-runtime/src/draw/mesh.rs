//! Lit faces, without those on the far side of a solid.

use std::vec::Vec;

use super::pen::Pen;
use super::{Color, Vector};
use crate::vector::{add_scaled, cross, difference, dot, unit};

/// The direction of the light: to the right, down, and towards the eye.
const LIGHT: Vector = [-0.36, -0.66, 0.66];

impl Pen<'_> {
    /// Each index must be that of a vertex.
    pub fn mesh(&mut self, vertices: &[Vector], faces: &[&[u32]]) {
        let polygons: Vec<Vec<Vector>> = faces
            .iter()
            .filter(|face| face.len() >= 3)
            .map(|face| face.iter().map(|&index| vertices[index as usize]).collect())
            .collect();
        let is_solid = !self.lens.is_flat && self.style.opacity >= 1.0 && is_closed(faces);
        // A mirror image is wound the other way, which the sign of its volume tells.
        let outward = if is_solid { winding(&polygons) } else { None };
        for corners in &polygons {
            let normal = unit(area(corners));
            let facing = dot(
                normal,
                add_scaled(self.lens.axes[2], corners[0], -self.lens.convergence),
            );
            let facing = if facing.is_finite() { facing } else { 0.0 };
            let side = outward.unwrap_or(facing.signum());
            let fill = self.shade(normal.map(|x| x * side));
            self.face(corners, fill, outward.map_or(1.0, |sign| sign * facing));
        }
    }

    fn shade(&self, normal: Vector) -> Color {
        let light = dot(self.lens.axes.map(|axis| dot(axis, normal)), LIGHT) - 0.6;
        if self.lens.is_flat || light.is_nan() {
            self.style.color
        } else if light > 0.0 {
            self.style.color.mix(Color::WHITE, light * 0.9)
        } else {
            self.style.color.mix(Color::BLACK, -light * 0.36)
        }
    }
}

/// Twice a polygon's area, along its normal.
fn area(corners: &[Vector]) -> Vector {
    corners.windows(2).fold([0.0; 3], |sum, edge| {
        let [a, b] = [edge[0], edge[1]].map(|corner| difference(corner, corners[0]));
        add_scaled(sum, cross(a, b), 1.0)
    })
}

/// The sign of the volume that a closed surface holds, if it holds any.
fn winding(polygons: &[Vec<Vector>]) -> Option<f64> {
    let apex = polygons.first()?[0];
    let cones = polygons
        .iter()
        .map(|corners| dot(area(corners), difference(corners[0], apex)));
    let volume: f64 = cones.sum();
    (volume != 0.0).then_some(volume.signum())
}

/// Whether each edge is walked as often one way as the other.
fn is_closed(faces: &[&[u32]]) -> bool {
    let edges = faces
        .iter()
        .flat_map(|face| face.iter().zip(face.iter().cycle().skip(1)));
    let (mut forward, mut backward): (Vec<_>, Vec<_>) =
        edges.map(|(a, b)| ((a, b), (b, a))).unzip();
    forward.sort_unstable();
    backward.sort_unstable();
    forward == backward
}
