//! Tells seams, where copies of a vertex differ as files print them, from real openings.

use super::closure::is_closed;
use super::nearby::distance;
use super::pairing::{LENGTH_OVER_GAP, LooseEdge, Pairing, gap};
use super::{Mesh, OpenEdge};
use crate::scalar::Float;
use crate::vector::{cross, dot};

/// Gaps show the noise of a file only if this many edges have them, and one loose edge in this
/// many. A narrow hole gives two.
const WITNESSES: usize = 8;

/// Gaps that hold more of the volume are missing faces, such as the rim of a very thin plate.
const LARGEST_SHARE_OF_VOLUME: f64 = 1.0 / 16.0;

/// The seams of a mesh that they do not close.
pub struct Seams<'a, T> {
    pub pairing: Pairing<'a, T>,
    /// A bound on the number of open edges.
    pub loose_edges: usize,
    /// An edge this short may join two copies of one vertex, as at the pole of a globe.
    noise: f64,
    are_narrow: bool,
}

impl<'a, T: Float> Seams<'a, T> {
    /// `None` for a closed mesh.
    pub fn if_open(mesh: &'a Mesh<'a, T>) -> Option<Self> {
        let in_f64 = |point: [T; 3]| point.map(T::to_f64);
        let faces = mesh.faces().map(|face| face.map(in_f64));
        if is_closed(&faces, mesh.bounds.map(in_f64), T::EPSILON) {
            return None;
        }

        let pairing = Pairing::new(mesh);
        let (mut loose_edges, mut longest_unpaired, mut in_gaps) = (0, 0.0_f64, 0.0);
        let (mut gaps, mut widest) = (0, [0.0_f64; WITNESSES]);
        pairing.for_each_loose_edge(&mut |LooseEdge { ends, partner, .. }| {
            loose_edges += 1;
            let [from, to] = ends;
            if let Some(partner @ [other_from, other_to]) = partner {
                // The partner adds the other half.
                in_gaps += (cone([to, from, other_from]) + cone([to, other_from, other_to])) / 2.0;
                gaps += 1;
                widest[0] = widest[0].max(gap(ends, partner));
                widest.sort_unstable_by(f64::total_cmp);
            } else {
                longest_unpaired = longest_unpaired.max(distance(from, to));
            }
        });
        let cones = mesh
            .triangles
            .iter()
            .map(|triangle| cone(triangle.map(|vertex| pairing.place(vertex))).abs());
        let are_narrow = in_gaps.abs() <= LARGEST_SHARE_OF_VOLUME * cones.sum::<f64>();
        let is_noisy = are_narrow && gaps * WITNESSES >= loose_edges;
        let noise = if is_noisy {
            2.0 * LENGTH_OVER_GAP * widest[0]
        } else {
            0.0
        };
        (!are_narrow || longest_unpaired > noise).then_some(Self {
            pairing,
            loose_edges,
            noise,
            are_narrow,
        })
    }

    /// Calls `visit` with the open edges, in order.
    pub fn for_each_open_edge(&self, mut visit: impl FnMut(OpenEdge)) {
        self.pairing.for_each_loose_edge(&mut |edge| {
            let is_open = match edge.partner {
                Some(_) => !self.are_narrow,
                None => distance(edge.ends[0], edge.ends[1]) > self.noise,
            };
            if is_open {
                visit(OpenEdge {
                    triangle: edge.index / 3,
                    vertices: self.pairing.mesh.edge(edge.index),
                });
            }
        });
    }
}

/// Six times the signed volume between a triangle and the middle of the mesh.
fn cone([a, b, c]: [[f64; 3]; 3]) -> f64 {
    dot(a, cross(b, c))
}
