//! Pairs each edge with one that runs the other way in nearly the same place.
//!
//! Edges wait in batches while the whole mesh streams past, so any amount of memory will do.
//! Places and lengths are from the middle of the mesh, in units of its size.

use core::array::from_fn;

use super::Mesh;
use super::closure::{edge_hash, place_hash};
use super::nearby::{Node, Sieve, arrange, distance, for_each_reaching};
use super::scratch::with_scratch;
use crate::scalar::Float;
use crate::scalar::tolerance::{PRINTING_ERROR, rounding};
use crate::vector::{add, difference, largest, scaled};

/// The gap that a seam may have anywhere: twice a unit in the fourth decimal of a unit shape.
const GAP: f64 = PRINTING_ERROR / 2.0;

/// The gap that it may have for each unit of a coordinate: one in the fourth digit.
const RELATIVE_GAP: f64 = 2.0 * PRINTING_ERROR;

/// An edge is at least this many times as long as the gap to its partner.
pub const LENGTH_OVER_GAP: f64 = 3.0;

/// A triangle this many times as long as it is wide may have two copies of one corner.
const COLLAPSED: f64 = 10.0;

/// Larger batches would cost memory and gain little.
const LARGEST_BATCH: usize = 1 << 16;

pub type Ends = [[f64; 3]; 2];

/// An edge that has no partner in the same place, to rounding.
pub struct LooseEdge {
    pub index: usize,
    pub ends: Ends,
    /// Its partner across a seam, turned to run the same way.
    pub partner: Option<Ends>,
}

/// How far apart two edges are, at the worse end.
pub fn gap(a: Ends, b: Ends) -> f64 {
    distance(a[0], b[0]).max(distance(a[1], b[1]))
}

/// The gaps to the nearest few edges, ascending.
#[derive(Clone, Copy)]
struct Gaps([f32; 4]);

impl Default for Gaps {
    fn default() -> Self {
        Self([f32::INFINITY; 4])
    }
}

impl Gaps {
    /// Tells whether `gap` is the least so far.
    fn insert(&mut self, gap: f64) -> bool {
        let mut gap = gap as f32;
        let is_least = gap < self.0[0];
        for kept in &mut self.0 {
            (*kept, gap) = (kept.min(gap), kept.max(gap));
        }
        is_least
    }
}

/// An edge in search of a partner.
#[derive(Clone, Copy, Default)]
struct Seeker {
    index: usize,
    nearest: usize,
    opposite: Gaps,
    rivals: Gaps,
}

impl Seeker {
    /// Whether, within some distance up to `limit`, the opposite edges are enough for it and its rivals.
    fn is_paired(&self, limit: f64) -> bool {
        let mut by_rank = self.opposite.0.into_iter().zip(self.rivals.0);
        by_rank.any(|(opposite, rival)| opposite < rival && f64::from(opposite) <= limit)
    }
}

/// A mesh, measured for pairing.
pub struct Pairing<'a, T> {
    pub mesh: &'a Mesh<'a, T>,
    middle: [f64; 3],
    pub size: f64,
    /// Along each axis, what is too short to be an edge or a gap.
    negligible: [f64; 3],
    /// The largest coordinate.
    magnitude: f64,
}

impl<'a, T: Float> Pairing<'a, T> {
    pub fn new(mesh: &'a Mesh<'a, T>) -> Self {
        let [low, high] = mesh.bounds.map(|corner| corner.map(T::to_f64));
        let (extent, size) = (difference(high, low), distance(high, low));
        let magnitudes: [f64; 3] = from_fn(|i| largest(&[low[i], high[i]]) / size);
        Self {
            mesh,
            middle: add(low, scaled(extent, 0.5)),
            size,
            negligible: from_fn(|i| {
                (16.0 * T::EPSILON * magnitudes[i]).min(extent[i] / size / 1024.0)
            }),
            magnitude: largest(&magnitudes),
        }
    }

    #[inline]
    pub fn place(&self, vertex: u32) -> [f64; 3] {
        let ([x, y, z], middle) = (self.mesh.vertex(vertex), self.middle);
        [
            (x.to_f64() - middle[0]) / self.size,
            (y.to_f64() - middle[1]) / self.size,
            (z.to_f64() - middle[2]) / self.size,
        ]
    }

    /// Calls `visit` with the loose edges, in order.
    pub fn for_each_loose_edge(&self, visit: &mut dyn FnMut(LooseEdge)) {
        let edges = 3 * self.mesh.triangles.len();
        with_scratch::<2048, _, _>(edges, 0_u32, |buckets| {
            // Edges that match exactly cancel in their bucket, which leaves few to search for.
            let len = buckets.len();
            for index in 0..edges {
                let (bucket, hash) = self.hashed(index, len);
                buckets[bucket] = buckets[bucket].wrapping_add(hash);
            }
            let mut seekers = (0..edges)
                .filter(|&index| buckets[self.hashed(index, len).0] != 0)
                .filter_map(|index| self.seeker(index));
            with_scratch::<256, _, _>(edges.min(LARGEST_BATCH), Node::default(), |nodes| {
                loop {
                    let filled = nodes.iter_mut().zip(&mut seekers);
                    match filled.map(|(node, seeker)| *node = seeker).count() {
                        0 => break,
                        count => self.pair_batch(&mut nodes[..count], visit),
                    }
                }
            });
        });
    }

    /// A bucket that is the same for both directions of an edge, and a hash that changes sign.
    fn hashed(&self, index: usize, buckets: usize) -> (usize, u32) {
        // Adding 0 makes -0 the same as 0.
        let hash = |end: [f64; 3]| place_hash(end.map(|x| (x + 0.0).to_bits()));
        let [from, to] = self.ends(index).map(hash);
        let bucket = from.wrapping_add(to) % buckets as u64;
        (bucket as usize, edge_hash([from, to]) as u32)
    }

    #[inline]
    fn ends(&self, index: usize) -> Ends {
        let [from, to] = self.mesh.edge(index);
        [self.place(from), self.place(to)]
    }

    fn is_negligible(&self, [a, b]: Ends) -> bool {
        (0..3).all(|i| (a[i] - b[i]).abs() <= self.negligible[i])
    }

    fn seeker(&self, index: usize) -> Option<Node<Seeker>> {
        let ends @ [from, to] = self.ends(index);
        if self.is_negligible(ends) {
            return None;
        }
        let printing = GAP.max(RELATIVE_GAP * self.magnitude);
        let reach = printing.min(distance(from, to) / LENGTH_OVER_GAP);
        let seeker = Seeker {
            index,
            ..Seeker::default()
        };
        Some(Node::new(seeker, midpoint(ends), reach))
    }

    /// Far from the origin, four digits would span whole triangles, and so close narrow holes.
    /// A gap must then be small beside one of its two triangles, or lie within a collapsed one.
    fn widest_gap(&self, edges: [usize; 2]) -> f64 {
        let [own, other] = edges.map(|edge| {
            let [a, b, c] = self.mesh.triangles[edge / 3].map(|vertex| self.place(vertex));
            distance(a, b).min(distance(b, c)).min(distance(c, a))
        });
        let [from, to] = self.ends(edges[0]);
        if edges[0] / 3 == edges[1] / 3 && own * COLLAPSED < distance(from, to) {
            return f64::INFINITY;
        }
        GAP.max(own.max(other) / LENGTH_OVER_GAP)
    }

    fn pair_batch(&self, batch: &mut [Node<Seeker>], visit: &mut dyn FnMut(LooseEdge)) {
        let mut sieve = Sieve::new(arrange(batch, 0));
        for node in &*batch {
            sieve.admit(self.ends(node.item.index)[0]);
        }
        for (triangle, &[a, b, c]) in self.mesh.triangles.iter().enumerate() {
            let passes = |vertex| sieve.passes(self.place(vertex));
            if passes(a) || passes(b) || passes(c) {
                (0..3).for_each(|side| self.offer(3 * triangle + side, batch));
            }
        }
        batch.sort_unstable_by_key(|node| node.item.index);
        for Node { item: seeker, .. } in batch {
            let (ends, [to, from]) = (self.ends(seeker.index), self.ends(seeker.nearest));
            let is_tight = self.is_negligible([ends[0], from]) && self.is_negligible([ends[1], to]);
            let is_paired = seeker.is_paired(self.widest_gap([seeker.index, seeker.nearest]));
            if !(is_paired && is_tight) {
                visit(LooseEdge {
                    index: seeker.index,
                    ends,
                    partner: is_paired.then_some([from, to]),
                });
            }
        }
    }

    /// Shows one edge to the seekers that reach it.
    fn offer(&self, index: usize, batch: &mut [Node<Seeker>]) {
        let ends @ [from, to] = self.ends(index);
        if self.is_negligible(ends) {
            return;
        }
        for_each_reaching(batch, 0, midpoint(ends), &mut |seeker, reach| {
            let own = self.ends(seeker.index);
            if let Some(gap) = self.seam_gap(own, [to, from], reach) {
                if seeker.opposite.insert(gap) {
                    seeker.nearest = index;
                }
            } else if let Some(gap) = self.seam_gap(own, ends, reach) {
                // Of exact copies, the first has the first claim.
                if gap > 0.0 || index < seeker.index {
                    seeker.rivals.insert(gap);
                }
            }
        });
    }

    /// The `gap`, if it is within `reach` and printing or rounding explains it.
    fn seam_gap(&self, a: Ends, b: Ends, reach: f64) -> Option<f64> {
        let anywhere = GAP.max(rounding(T::ONE).to_f64() * self.magnitude);
        let are_copies = |a: [f64; 3], b: [f64; 3]| {
            (0..3).all(|i| {
                let offset = self.middle[i] / self.size;
                let printed = (a[i] + offset).abs().max((b[i] + offset).abs());
                (a[i] - b[i]).abs() <= anywhere.max(RELATIVE_GAP * printed)
            })
        };
        let gap = gap(a, b);
        (gap <= reach && are_copies(a[0], b[0]) && are_copies(a[1], b[1])).then_some(gap)
    }
}

#[inline]
fn midpoint([from, to]: Ends) -> [f64; 3] {
    scaled(add(from, to), 0.5)
}
