//! Cuts paths and polygons down to a convex region.

use std::vec::Vec;

use super::Vector;
use crate::vector::{add_scaled, difference, dot};

/// The points where `dot(normal, point) + offset` is not negative.
#[derive(Clone, Copy, Debug)]
pub struct HalfSpace {
    pub normal: Vector,
    pub offset: f64,
}

impl HalfSpace {
    fn height(self, point: Vector) -> f64 {
        dot(self.normal, point) + self.offset
    }

    pub fn holds(self, point: Vector) -> bool {
        self.height(point) >= 0.0
    }

    /// Where a segment with an end on each side crosses the boundary.
    fn crossing(self, a: Vector, b: Vector) -> Vector {
        // Starting from the nearer end, and then settling onto the boundary, survives far ends.
        let (a, b) = if self.height(a).abs() <= self.height(b).abs() {
            (a, b)
        } else {
            (b, a)
        };
        let fraction = self.height(a) / (self.height(a) - self.height(b));
        let rough = add_scaled(a, difference(b, a), fraction);
        add_scaled(
            rough,
            self.normal,
            -self.height(rough) / dot(self.normal, self.normal),
        )
    }
}

/// The unbroken runs of a path that lie in `region`.
pub fn path(points: &[Vector], region: &[HalfSpace]) -> Vec<Vec<Vector>> {
    let mut runs: Vec<Vec<Vector>> = Vec::new();
    for [a, b] in points
        .windows(2)
        .filter_map(|ends| segment([ends[0], ends[1]], region))
    {
        match runs.last_mut() {
            Some(run) if run.last() == Some(&a) => run.push(b),
            _ => runs.push([a, b].into()),
        }
    }
    runs
}

/// The part of a segment that lies in `region`.
pub fn segment(ends: [Vector; 2], region: &[HalfSpace]) -> Option<[Vector; 2]> {
    region
        .iter()
        .try_fold(ends, |[a, b], side| match (side.holds(a), side.holds(b)) {
            (true, true) => Some([a, b]),
            (true, false) => Some([a, side.crossing(a, b)]),
            (false, true) => Some([side.crossing(a, b), b]),
            (false, false) => None,
        })
}

/// The part of a polygon that lies in `region`, by Sutherland and Hodgman's method.
pub fn polygon(corners: &[Vector], region: &[HalfSpace]) -> Vec<Vector> {
    region.iter().fold(corners.to_vec(), |corners, side| {
        let mut kept = Vec::new();
        for (&a, &b) in corners.iter().zip(corners.iter().cycle().skip(1)) {
            if side.holds(a) {
                kept.push(a);
            }
            if side.holds(a) != side.holds(b) {
                kept.push(side.crossing(a, b));
            }
        }
        kept
    })
}
