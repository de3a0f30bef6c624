//! Closes each hole of a mesh with a fan of triangles about the middle of its rim.

use super::Mesh;
use super::nearby::distance;
use super::pairing::Pairing;
use super::scratch::with_scratch;
use super::seams::Seams;
use crate::error::Error;
use crate::mechanics::rigid::mass::{Mass, totals};
use crate::scalar::{Float, Real};
use crate::vector::{add, cross, difference, divide, dot, length, require_positive};

/// What `Inertia::from_open_mesh` had to close. All is 0 for a closed mesh.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Holes<T> {
    /// The number of holes. Two that touch at a vertex may count as one.
    pub count: usize,
    /// The number of edges round them, which [`open_edges`](crate::open_edges) lists.
    pub open_edges: usize,
    /// How far the true volume may be from the one used, if the missing surface bulges in or out
    /// by no more than about half the width of its hole.
    pub volume_uncertainty: T,
}

/// An open edge on its way into a rim.
#[derive(Clone, Copy, Default)]
struct RimEdge {
    vertices: [u32; 2],
    hole: Option<u32>,
}

impl<T: Float> Mass<T> {
    /// The solid inside a mesh, once its holes are closed.
    pub fn of_open_mesh(
        vertices: &[[T; 3]],
        triangles: &[[u32; 3]],
        density: T,
    ) -> Result<(Self, Holes<T>), Error> {
        require_positive(density, "the density")?;
        let mesh = Mesh::new(vertices, triangles)?;
        let Some(seams) = Seams::if_open(&mesh) else {
            return Self::capped(&mesh, &[], density);
        };
        with_scratch::<2048, _, _>(seams.loose_edges, RimEdge::default(), |room| {
            let mut count = 0;
            seams.for_each_open_edge(|edge| {
                if let Some(slot) = room.get_mut(count) {
                    slot.vertices = edge.vertices;
                }
                count += 1;
            });
            let edges = room.get_mut(..count).ok_or(Error::OutOfRange {
                why: "closing more than 2,048 open edges needs the feature `std`",
            })?;
            sort_into_rims(edges, &seams.pairing);
            Self::capped(&mesh, edges, density)
        })
    }

    fn capped(mesh: &Mesh<T>, edges: &[RimEdge], density: T) -> Result<(Self, Holes<T>), Error> {
        let rims = edges.chunk_by(|a, b| a.hole == b.hole);
        let caps = rims.map(|rim| cap(mesh, rim));
        let faces = mesh.faces().chain(caps.clone().flatten());
        let mass = Self::enclosed(&faces, mesh.bounds, density)?;
        let holes = Holes {
            count: caps.clone().count(),
            open_edges: edges.len(),
            volume_uncertainty: caps.map(bulge).fold(T::ZERO, T::add),
        };
        Ok((mass, holes))
    }
}

/// The triangles that close a rim.
fn cap<T: Float>(mesh: &Mesh<T>, rim: &[RimEdge]) -> impl Iterator<Item = [[T; 3]; 3]> + Clone {
    let edges = rim
        .iter()
        .map(|edge| edge.vertices.map(|index| mesh.vertex(index)));
    let anchor = mesh.vertex(rim[0].vertices[0]);
    let [sum] = totals(edges.clone().map(|[from, _]| [difference(from, anchor)]));
    let middle = add(anchor, divide(sum, T::from_f64(rim.len() as f64)));
    edges.map(move |[from, to]| [to, from, middle])
}

/// The volume of a dome on a cap: over a disk, a third more than a hemisphere.
fn bulge<T: Float>(cap: impl Iterator<Item = [[T; 3]; 3]>) -> T {
    let half = T::from_f64(0.5);
    let areas = cap.map(|[a, b, c]| length(cross(difference(b, a), difference(c, a))) * half);
    let area = areas.fold(T::ZERO, T::add);
    area * half * Real::sqrt(area)
}

/// Labels the `edges` with their holes, and brings those of each together.
///
/// A rim goes on with the edge that starts nearest to its end, which carries it over seams.
fn sort_into_rims<T: Float>(edges: &mut [RimEdge], pairing: &Pairing<T>) {
    let start = |edge: &RimEdge| pairing.place(edge.vertices[0]);
    edges.sort_unstable_by(|a, b| height(start(a)).total_cmp(&height(start(b))));
    for (first, hole) in (0..edges.len()).zip(0..) {
        let home = start(&edges[first]);
        let mut next = edges[first].hole.is_none().then_some(first);
        while let Some(current) = next {
            edges[current].hole = Some(hole);
            let end = pairing.place(edges[current].vertices[1]);
            next = nearest_free(edges, start, end, distance(end, home));
        }
    }
    edges.sort_unstable_by_key(|edge| edge.hole);
}

/// Of the `edges`, which ascend by `height`, the one in no rim that starts nearest to `point`, if
/// that is nearer than `limit`.
fn nearest_free(
    edges: &[RimEdge],
    start: impl Fn(&RimEdge) -> [f64; 3],
    point: [f64; 3],
    mut limit: f64,
) -> Option<usize> {
    let level = edges.partition_point(|edge| height(start(edge)) < height(point));
    let mut nearest = None;
    let mut search = |indices: &mut dyn Iterator<Item = usize>| {
        for index in indices {
            let place = start(&edges[index]);
            if (height(place) - height(point)).abs() >= limit {
                break;
            }
            if edges[index].hole.is_none() && distance(place, point) < limit {
                (nearest, limit) = (Some(index), distance(place, point));
            }
        }
    };
    search(&mut (level..edges.len()));
    search(&mut (0..level).rev());
    nearest
}

/// Along a slant that flat rims are unlikely to share. It changes by no more than the `distance`.
fn height(point: [f64; 3]) -> f64 {
    dot(point, [0.457, 0.331, 0.211])
}
