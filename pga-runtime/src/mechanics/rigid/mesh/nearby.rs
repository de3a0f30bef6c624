//! Finds what is near a point with no allocator: a k-d tree that is only the order of a slice,
//! and a sieve that spares most points the search.

/// The distance along the axis on which it is greatest.
#[inline]
pub fn distance(a: [f64; 3], b: [f64; 3]) -> f64 {
    let [x, y, z] = [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
    x.abs().max(y.abs()).max(z.abs())
}

/// An `item` that concerns the points within `reach` of its `center`.
#[derive(Clone, Copy, Default)]
pub struct Node<X> {
    pub item: X,
    center: [f64; 3],
    reach: f64,
    /// The longest reach in its subtree.
    longest_reach: f64,
}

impl<X> Node<X> {
    pub fn new(item: X, center: [f64; 3], reach: f64) -> Self {
        Self {
            item,
            center,
            reach,
            longest_reach: reach,
        }
    }
}

/// Orders `nodes` as a tree that splits first along `axis`, and gives their longest reach.
pub fn arrange<X>(nodes: &mut [Node<X>], axis: usize) -> f64 {
    if nodes.is_empty() {
        return 0.0;
    }
    let (below, root, above) = nodes.select_nth_unstable_by(nodes.len() / 2, |a, b| {
        a.center[axis].total_cmp(&b.center[axis])
    });
    let next = (axis + 1) % 3;
    root.longest_reach = root
        .reach
        .max(arrange(below, next))
        .max(arrange(above, next));
    root.longest_reach
}

/// Calls `visit` with each item of the tree that reaches `point`, and with its reach.
pub fn for_each_reaching<X>(
    nodes: &mut [Node<X>],
    axis: usize,
    point: [f64; 3],
    visit: &mut impl FnMut(&mut X, f64),
) {
    let (below, [root, above @ ..]) = nodes.split_at_mut(nodes.len() / 2) else {
        return;
    };
    let (offset, next) = (point[axis] - root.center[axis], (axis + 1) % 3);
    if offset.abs() <= root.reach && distance(point, root.center) <= root.reach {
        visit(&mut root.item, root.reach);
    }
    if offset <= root.longest_reach {
        for_each_reaching(below, next, point, visit);
    }
    if -offset <= root.longest_reach {
        for_each_reaching(above, next, point, visit);
    }
}

/// Passes every point within `reach` of an admitted one, and few others: one bit for each hash of a cell.
pub struct Sieve {
    reach: f64,
    cells_per_unit: f64,
    bits: [u64; 512],
}

impl Sieve {
    pub fn new(reach: f64) -> Self {
        Self {
            reach,
            cells_per_unit: 0.25 / reach,
            bits: [0; 512],
        }
    }

    pub fn admit(&mut self, point: [f64; 3]) {
        for corner in 0..8 {
            let offset = |axis: usize| {
                if corner >> axis & 1 == 0 {
                    -self.reach
                } else {
                    self.reach
                }
            };
            let bit = self.bit([
                point[0] + offset(0),
                point[1] + offset(1),
                point[2] + offset(2),
            ]);
            self.bits[bit / 64] |= 1 << (bit % 64);
        }
    }

    #[inline]
    pub fn passes(&self, point: [f64; 3]) -> bool {
        let bit = self.bit(point);
        self.bits[bit / 64] >> (bit % 64) & 1 == 1
    }

    #[inline]
    fn bit(&self, [x, y, z]: [f64; 3]) -> usize {
        let mix = |hash: i64, coordinate: f64| {
            let cell = (coordinate * self.cells_per_unit) as i64;
            hash.wrapping_add(cell).wrapping_mul(0x61c8_8646_80b5_83eb)
        };
        (mix(mix(mix(0, x), y), z) >> 48) as usize % (64 * self.bits.len())
    }
}
