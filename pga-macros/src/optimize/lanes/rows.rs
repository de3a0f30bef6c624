//! Lays the terms of four polynomials out in rows, and sums the rows.

use super::Home;
use super::builder::{Builder, Instruction, Lanes, Place, Register};
use crate::symbolic::Polynomial;

/// One term of one lane: a sign and a lane of each register of its `Block`.
#[derive(Clone, Copy)]
struct Entry {
    negative: bool,
    sources: [usize; 2],
    /// Equal for terms of different lanes that match when the axes are renamed in a cycle.
    symmetry: [usize; 2],
}

/// The terms that have their factors in the same one or two registers.
struct Block {
    left: Register,
    right: Option<Register>,
    doubled: bool,
    lanes: [Vec<Entry>; 4],
}

type Row = [Option<Entry>; 4];

/// Values that get the same masks, and so are added before those are applied.
struct Group {
    doubled: bool,
    present: u8,
    flipped: u8,
    values: Vec<(Register, bool)>,
}

/// Computes the components of a stage, and gives the place of each.
///
/// With `share_registers`, components of different homes go together if their lanes differ.
pub fn stage(
    builder: &mut Builder,
    components: &[(Home, &Polynomial)],
    share_registers: bool,
) -> Option<Vec<Place>> {
    let mut registers: Vec<(Vec<usize>, [Option<&Polynomial>; 4])> = Vec::new();
    for (home, _) in components {
        if registers
            .iter()
            .any(|(homes, _)| homes.contains(&home.register))
        {
            continue;
        }
        let mut lanes = [None; 4];
        for (other, polynomial) in components.iter().filter(|c| c.0.register == home.register) {
            if lanes[other.lane].replace(*polynomial).is_some() {
                return None;
            }
        }
        let fits = |taken: &[Option<&Polynomial>; 4]| {
            (0..4).all(|i| taken[i].is_none() || lanes[i].is_none())
        };
        match registers
            .iter_mut()
            .find(|(_, taken)| share_registers && fits(taken))
        {
            Some((homes, taken)) => {
                homes.push(home.register);
                *taken = [0, 1, 2, 3].map(|lane| taken[lane].or(lanes[lane]));
            }
            None => registers.push((vec![home.register], lanes)),
        }
    }
    let mut places = vec![Place::default(); components.len()];
    for (homes, lanes) in registers {
        let carried = builder
            .carried
            .iter()
            .find(|load| load.0 == homes[0])
            .map(|load| load.1);
        let (register, negated) = if builder.can_halve && is_halved(lanes) {
            let doubled = lanes.map(|lane| Some(lane?.scaled(2.0)));
            let (sum, negated) =
                polynomials(builder, doubled.each_ref().map(Option::as_ref), carried)?;
            (builder.push(Instruction::Halve(sum)), negated)
        } else {
            polynomials(builder, lanes, carried)?
        };
        for (place, (home, _)) in places.iter_mut().zip(components) {
            if homes.contains(&home.register) {
                *place = Place {
                    register,
                    lane: home.lane,
                    negated,
                };
            }
        }
    }
    Some(places)
}

/// Whether a term has a factor of a half, as in the midpoint of a join.
fn is_halved(lanes: [Option<&Polynomial>; 4]) -> bool {
    let mut terms = lanes.into_iter().flatten().flat_map(Polynomial::terms);
    terms.any(|term| term.coefficient.abs() == 0.5)
}

/// A register with a polynomial in each wanted lane, and whether it holds their negatives.
///
/// The rows that read `carried` are added last, with their signs on the other factor.
fn polynomials(
    builder: &mut Builder,
    lanes: [Option<&Polynomial>; 4],
    carried: Option<Register>,
) -> Option<(Register, bool)> {
    let wanted = mask(|lane| lanes[lane].is_some());
    let mut groups: Vec<Group> = Vec::new();
    // Terms of one lane that are spread over a whole register, to be summed across it.
    let mut across: Vec<Group> = Vec::new();
    let mut late = Vec::new();
    for block in blocks(builder, lanes)? {
        let used: Vec<usize> = (0..4)
            .filter(|&lane| !block.lanes[lane].is_empty())
            .collect();
        if let ([lane], Some(_), 3..=4) = (&used[..], block.right, block.lanes[used[0]].len()) {
            let row = spread(&block.lanes[*lane]);
            let (present, flipped, negated) = signs(&row);
            let terms = product(builder, &block, &row);
            let terms = builder.masked(terms, 1, [present, 0]);
            join(
                &mut across,
                block.doubled,
                1 << lane,
                flipped,
                (terms, negated),
            );
            continue;
        }
        for row in arrange(builder, &block, &groups) {
            let (present, flipped, negated) = signs(&row);
            if let Some(right) = block
                .right
                .filter(|_| Some(block.left) == carried && present == wanted && !block.doubled)
            {
                let left = builder.shuffle(block.left, sources(&row, 0));
                let right = builder.shuffle(right, sources(&row, 1));
                let right = builder.masked(right, 1, [0b1111, flipped]);
                let cycle = if left == block.left { 1 } else { 3 };
                late.push((
                    cycle,
                    (builder.push(Instruction::Multiply(left, right)), negated),
                ));
                continue;
            }
            let value = product(builder, &block, &row);
            join(
                &mut groups,
                block.doubled,
                present,
                flipped,
                (value, negated),
            );
        }
    }
    for group in across {
        let (sum, negated) = builder.sum(&group.values);
        let sum = builder.masked(sum, 1, [0b1111, group.flipped]);
        let total = builder.sum_across(sum);
        join(
            &mut groups,
            group.doubled,
            group.present,
            0,
            (total, negated),
        );
    }
    // Those with no mask last, since they are ready soonest for the final additions.
    groups.sort_by_key(|group| group.flipped == 0 && group.present == wanted);
    let mut sums = Vec::new();
    for group in groups {
        let (sum, negated) = builder.sum(&group.values);
        let factor = if group.doubled { 2 } else { 1 };
        sums.push((
            builder.masked(sum, factor, [group.present | !wanted, group.flipped]),
            negated,
        ));
    }
    if !sums.is_empty() {
        late.push((0, builder.sum(&sums)));
    }
    builder.sum_as_ready(late)
}

/// Sorts terms into blocks. Gives `None` for a term that no row can hold.
fn blocks(builder: &Builder, lanes: [Option<&Polynomial>; 4]) -> Option<Vec<Block>> {
    let mut blocks: Vec<Block> = Vec::new();
    for (lane, polynomial) in lanes.into_iter().enumerate() {
        for term in polynomial.map_or(&[][..], Polynomial::terms) {
            let (first, rest) = term.monomial.split_first()?;
            let second = rest.split_first().map(|(second, _)| second);
            let doubled = term.coefficient.abs() == 2.0;
            if term.monomial.degree() > 2 || !(doubled || term.coefficient.abs() == 1.0) {
                return None;
            }
            let factors = [first, second.unwrap_or(first)];
            let entry = Entry {
                negative: (term.coefficient < 0.0)
                    ^ builder.places[first].negated
                    ^ second.is_some_and(|second| builder.places[second].negated),
                sources: factors.map(|factor| builder.places[factor].lane),
                symmetry: factors.map(|factor| match builder.homes[factor].lane {
                    3 => 3,
                    axis => (axis + 3 - lane) % 3,
                }),
            };
            let key = (
                builder.places[first].register,
                second.map(|second| builder.places[second].register),
                doubled,
            );
            let known = blocks
                .iter()
                .position(|block| (block.left, block.right, block.doubled) == key);
            let index = known.unwrap_or_else(|| {
                blocks.push(Block {
                    left: key.0,
                    right: key.1,
                    doubled,
                    lanes: Default::default(),
                });
                blocks.len() - 1
            });
            blocks[index].lanes[lane].push(entry);
        }
    }
    Some(blocks)
}

/// Rows for a block. Symmetry lines up the three axes, and the last lane takes the
/// order that needs the fewest new shuffles and masks.
fn arrange(builder: &Builder, block: &Block, groups: &[Group]) -> Vec<Row> {
    let mut rows: Vec<Row> = vec![[None; 4]; block.lanes.iter().map(Vec::len).max().unwrap_or(0)];
    for (lane, entries) in block.lanes.iter().enumerate() {
        let mut entries = entries.clone();
        entries.sort_by_key(|entry| 4 * entry.symmetry[0] + entry.symmetry[1]);
        for (row, entry) in rows.iter_mut().zip(entries) {
            row[lane] = Some(entry);
        }
    }
    let cost = |rows: &[Row]| {
        let mut masks: Vec<(u8, u8)> = groups.iter().map(|g| (g.present, g.flipped)).collect();
        let mut shuffles = 0;
        for row in rows {
            let (present, flipped, _) = signs(row);
            if flipped != 0 && !masks.contains(&(present, flipped)) {
                masks.push((present, flipped));
            }
            for (side, register) in [Some(block.left), block.right]
                .into_iter()
                .flatten()
                .enumerate()
            {
                // A chain of products waits for the left operand, so its shuffles count a little more.
                shuffles += (5 - side)
                    * usize::from(builder.find_shuffle(register, sources(row, side)).is_none());
            }
        }
        4 * masks.len() + shuffles
    };
    let mut least = if block.lanes[3].is_empty() {
        0
    } else {
        cost(&rows)
    };
    let mut improved = least > 0;
    while std::mem::take(&mut improved) {
        for i in 0..rows.len() {
            for j in 0..i {
                let mut trial = rows.clone();
                (trial[i][3], trial[j][3]) = (rows[j][3], rows[i][3]);
                let trial_cost = cost(&trial);
                if trial_cost < least {
                    (rows, least, improved) = (trial, trial_cost, true);
                }
            }
        }
    }
    rows
}

fn product(builder: &mut Builder, block: &Block, row: &Row) -> Register {
    let left = builder.shuffle(block.left, sources(row, 0));
    let Some(right) = block.right else {
        return left;
    };
    let right = builder.shuffle(right, sources(row, 1));
    builder.push(Instruction::Multiply(left, right))
}

/// One lane's terms as a row, each in the lane of its left factor where that is free.
fn spread(entries: &[Entry]) -> Row {
    let mut row: Row = [None; 4];
    for &entry in entries {
        let mut lanes = [entry.sources[0], 0, 1, 2, 3].into_iter();
        row[lanes.find(|&lane| row[lane].is_none()).unwrap_or(0)] = Some(entry);
    }
    row
}

fn join(groups: &mut Vec<Group>, doubled: bool, present: u8, flipped: u8, value: (Register, bool)) {
    match groups
        .iter_mut()
        .find(|g| (g.doubled, g.present, g.flipped) == (doubled, present, flipped))
    {
        Some(group) => group.values.push(value),
        None => groups.push(Group {
            doubled,
            present,
            flipped,
            values: vec![value],
        }),
    }
}

/// The lanes that have a term, those whose sign is not the first one's, and whether that is negative.
fn signs(row: &Row) -> (u8, u8, bool) {
    let negated = row
        .iter()
        .flatten()
        .next()
        .is_some_and(|entry| entry.negative);
    let flipped = mask(|lane| row[lane].is_some_and(|entry| entry.negative != negated));
    (mask(|lane| row[lane].is_some()), flipped, negated)
}

fn sources(row: &Row, side: usize) -> Lanes {
    row.map(|entry| entry.map(|entry| entry.sources[side]))
}

fn mask(has: impl Fn(usize) -> bool) -> u8 {
    u8::from(has(0)) | u8::from(has(1)) << 1 | u8::from(has(2)) << 2 | u8::from(has(3)) << 3
}
