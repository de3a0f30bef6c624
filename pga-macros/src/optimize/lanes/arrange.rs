//! Lays the terms of four polynomials out in rows, each the product of two shuffled registers.

use super::builder::Builder;
use super::{Component, Lanes, Register};

/// One term of one lane: a sign and a lane of each register of its `Block`.
#[derive(Clone, Copy)]
struct Entry {
    negative: bool,
    sources: [usize; 2],
    /// Equal for terms of different lanes that match when the axes are renamed in a cycle.
    symmetry: usize,
}

/// The terms that have their factors in the same one or two registers.
pub struct Block {
    pub left: Register,
    pub right: Option<Register>,
    pub doubled: bool,
    /// Each lane's terms fill it from the top.
    rows: Vec<[Option<Entry>; 4]>,
    /// How many terms each lane has.
    depths: [usize; 4],
}

/// At most one term for each lane.
#[derive(Clone, Copy, Default)]
pub struct Row {
    /// The shuffle of each register of the block.
    pub sources: [Lanes; 2],
    /// The lanes that have a term.
    pub present: u8,
    /// Those whose sign is not the first one's.
    pub flipped: u8,
    /// Whether that is negative.
    pub negated: bool,
}

impl Row {
    /// The lanes whose term is negative.
    pub fn negatives(self) -> u8 {
        self.flipped ^ if self.negated { self.present } else { 0 }
    }

    /// The masks of a row that has the terms of both.
    pub fn joined(self, other: Self) -> Self {
        let present = self.present | other.present;
        let negatives = self.negatives() | other.negatives();
        let negated = negatives >> present.trailing_zeros() & 1 == 1;
        Self {
            present,
            flipped: negatives ^ if negated { present } else { 0 },
            negated,
            ..self
        }
    }

    fn of(entries: &[Option<Entry>; 4]) -> Self {
        let (mut row, mut lane) = (Self::default(), 0);
        while lane < 4 {
            if let Some(entry) = &entries[lane] {
                row.negated |= row.present == 0 && entry.negative;
                row.present |= 1 << lane;
                row.flipped |= u8::from(entry.negative != row.negated) << lane;
                row.sources[0].set(lane, entry.sources[0]);
                row.sources[1].set(lane, entry.sources[1]);
            }
            lane += 1;
        }
        row
    }
}

/// Sorts terms into blocks. Gives `None` for a term that no row can hold.
pub fn blocks(builder: &Builder, lanes: &[Option<Component>; 4], scale: f64) -> Option<Vec<Block>> {
    let (places, mut blocks) = (builder.places.as_slice(), Vec::<Block>::new());
    for (lane, component) in lanes.iter().enumerate() {
        let Some(component) = component else { continue };
        let symmetry = |factor: usize| match builder.homes[factor].axis {
            Some(axis) => (axis + 3 - component.home.axis.unwrap_or(0)) % 3,
            None => 3,
        };
        for term in component.polynomial.terms() {
            let (first, rest) = term.monomial.split_first()?;
            let (second, is_product) = match rest.split_first() {
                Some((second, _)) if rest.degree() == 1 => (second, true),
                Some(_) => return None,
                None => (first, false),
            };
            let doubled = match term.coefficient.abs() * scale {
                1.0 => false,
                2.0 => true,
                _ => return None,
            };
            let (a, b) = (places[first], places[second]);
            let right = is_product.then_some(b.register);
            let mut index = 0;
            while let Some(block) = blocks.get(index)
                && (block.left != a.register || block.doubled != doubled || block.right != right)
            {
                index += 1;
            }
            if index == blocks.len() {
                blocks.push(Block {
                    left: a.register,
                    right,
                    doubled,
                    rows: Vec::new(),
                    depths: [0; 4],
                });
            }
            let entry = Entry {
                negative: (term.coefficient < 0.0) ^ a.negated ^ (is_product && b.negated),
                sources: [a.lane, b.lane],
                symmetry: 4 * symmetry(first) + symmetry(second),
            };
            blocks[index].insert(lane, entry);
        }
    }
    Some(blocks)
}

impl Block {
    /// Keeps each lane in the order of `symmetry`, which lines up the three axes.
    fn insert(&mut self, lane: usize, entry: Entry) {
        let mut row = self.depths[lane];
        self.depths[lane] += 1;
        if row == self.rows.len() {
            self.rows.push([None; 4]);
        }
        let rows = self.rows.as_mut_slice();
        while row > 0
            && let Some(above) = rows[row - 1][lane]
            && above.symmetry > entry.symmetry
        {
            rows[row][lane] = Some(above);
            row -= 1;
        }
        rows[row][lane] = Some(entry);
    }

    /// How many of its rows leave `lane` empty.
    pub fn holes(&self, lane: usize) -> usize {
        self.rows.len() - self.depths[lane]
    }

    /// If it is a dot product, the lane that wants it, and its terms spread over one row.
    pub fn as_dot_product(&self) -> Option<(usize, Row)> {
        let count = self.rows.len();
        let [x, y, z, w] = self.depths;
        if !matches!(count, 3 | 4) || x + y + z + w != count || self.right.is_none() {
            return None;
        }
        let lane = self.depths.iter().position(|&depth| depth > 0)?;
        let mut spread = [None; 4];
        for row in &self.rows {
            let entry = row[lane]?;
            let mut lanes = [entry.sources[0], 0, 1, 2, 3].into_iter();
            spread[lanes.find(|&lane| spread[lane].is_none())?] = Some(entry);
        }
        Some((lane, Row::of(&spread)))
    }

    /// Its rows. The lanes in `free` take the order that needs the fewest new shuffles, and the
    /// fewest `masks` beyond these.
    pub fn arranged(&mut self, builder: &Builder, free: u8, masks: &[(u8, u8)]) -> Vec<Row> {
        let mut rows: Vec<Row> = self.rows.iter().map(Row::of).collect();
        let mut least = None;
        let mut is_improved = rows.len() > 1 && free != 0;
        while std::mem::take(&mut is_improved) {
            for lane in 0..4 {
                if free >> lane & 1 == 0 || self.depths[lane] == 0 {
                    continue;
                }
                for i in 1..rows.len() {
                    for j in 0..i {
                        let best = *least.get_or_insert_with(|| self.cost(builder, &rows, masks));
                        let before = (rows[i], rows[j]);
                        self.exchange(lane, i, j);
                        (rows[i], rows[j]) = (Row::of(&self.rows[i]), Row::of(&self.rows[j]));
                        let cost = self.cost(builder, &rows, masks);
                        if cost < best {
                            (least, is_improved) = (Some(cost), true);
                        } else {
                            self.exchange(lane, i, j);
                            (rows[i], rows[j]) = before;
                        }
                    }
                }
            }
        }
        rows
    }

    fn exchange(&mut self, lane: usize, i: usize, j: usize) {
        let rows = self.rows.as_mut_slice();
        (rows[i][lane], rows[j][lane]) = (rows[j][lane], rows[i][lane]);
    }

    fn cost(&self, builder: &Builder, rows: &[Row], masks: &[(u8, u8)]) -> usize {
        let [x, y, z, w] = self.depths;
        let all =
            u8::from(x > 0) | u8::from(y > 0) << 1 | u8::from(z > 0) << 2 | u8::from(w > 0) << 3;
        let (mut cost, mut index) = (0, 0);
        while index < rows.len() {
            let row = rows[index];
            let (mut is_masked, mut is_shuffled) =
                (row.flipped == 0 && row.present == all, [false; 2]);
            let mut earlier = 0;
            while earlier < index {
                let other = &rows[earlier];
                is_masked |= other.present == row.present && other.flipped == row.flipped;
                is_shuffled[0] |= other.sources[0].agrees(row.sources[0]);
                is_shuffled[1] |= other.sources[1].agrees(row.sources[1]);
                earlier += 1;
            }
            if !is_masked && !masks.contains(&(row.present, row.flipped)) {
                cost += 4 * usize::from(row.flipped != 0) + 5 * usize::from(row.present != all);
            }
            // A chain of products waits for the left operand, so its shuffles count a little more.
            if !is_shuffled[0] && builder.find_shuffle(self.left, row.sources[0]).is_none() {
                cost += 5;
            }
            if let (false, Some(right)) = (is_shuffled[1], self.right)
                && builder.find_shuffle(right, row.sources[1]).is_none()
            {
                cost += 4;
            }
            index += 1;
        }
        cost
    }
}
