//! Whether a mesh is closed to rounding, in linear time and constant memory.
//!
//! In a closed and consistently wound mesh, each edge is walked as often one way as the other.
//! So a hash of the edge that changes sign with its direction sums to zero, and for any other
//! mesh does so only by a chance of about 2⁻⁶⁴. The hash is of places, not of indices, which joins seams.

use core::array::from_fn;

use crate::scalar::Real;
use crate::vector::{difference, largest};

type Triangle = [[f64; 3]; 3];

/// Copies of a vertex that differ by rounding can fall on two sides of a cell's wall, so up to
/// this many grids are tried. A hole is open in them all.
const GRIDS: u64 = 12;

/// Takes the `triangles`, their bounding box, and the epsilon of the type that they came in.
pub fn is_closed(
    triangles: &(impl Iterator<Item = Triangle> + Clone),
    [low, high]: [[f64; 3]; 2],
    epsilon: f64,
) -> bool {
    let cell = cell_size(triangles.clone(), [low, high], epsilon);
    (0..GRIDS).any(|grid| {
        let shift: [f64; 3] = from_fn(|i| mix(3 * grid + i as u64) as f64 / u64::MAX as f64);
        let place = |point: [f64; 3]| {
            let cell = |i: usize| ((point[i] - low[i]) / cell[i] + shift[i]) as u64;
            place_hash([cell(0), cell(1), cell(2)])
        };
        let edges = triangles
            .clone()
            .flat_map(|triangle| edges(triangle.map(place)));
        edges.map(edge_hash).fold(0, u64::wrapping_add) == 0
    })
}

/// A hash of three coordinates.
pub fn place_hash([x, y, z]: [u64; 3]) -> u64 {
    mix(mix(mix(x) ^ y) ^ z)
}

/// A hash of the hashes of two places, which changes sign with their order.
pub fn edge_hash([from, to]: [u64; 2]) -> u64 {
    mix(mix(from) ^ to).wrapping_sub(mix(mix(to) ^ from))
}

/// The cell within which vertices are one: half the digits of the coordinates, but small beside
/// the mesh, and too small to swallow an edge that is more than rounding.
fn cell_size(
    triangles: impl Iterator<Item = Triangle>,
    [low, high]: [[f64; 3]; 2],
    epsilon: f64,
) -> [f64; 3] {
    let rounding = 16.0 * epsilon * largest(&low).max(largest(&high));
    let lengths = triangles
        .flat_map(edges)
        .map(|[from, to]| largest(&difference(to, from)));
    let shortest = lengths
        .filter(|&length| length > rounding)
        .fold(f64::INFINITY, f64::min);
    from_fn(|i| {
        let half_the_digits = Real::sqrt(epsilon) * largest(&[low[i], high[i]]);
        half_the_digits
            .min((high[i] - low[i]) / 1024.0)
            .min(shortest / 2.0)
    })
}

fn edges<V: Copy>([a, b, c]: [V; 3]) -> [[V; 2]; 3] {
    [[a, b], [b, c], [c, a]]
}

/// The output function of `SplitMix64`.
fn mix(value: u64) -> u64 {
    let value = value.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let value = (value ^ value >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let value = (value ^ value >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    value ^ value >> 31
}
