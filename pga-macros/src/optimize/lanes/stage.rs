//! Gives the components of one stage their registers, and sums the rows of each.

use super::arrange::{Block, Row, blocks};
use super::builder::{Builder, Place, Value};
use super::{Component, Instruction, Register};
use crate::symbolic::Polynomial;

/// The components of one register.
type Quad<'a> = [Option<Component<'a>>; 4];

/// Values that get the same masks, and so are added before those are applied.
struct Group {
    doubled: bool,
    present: u8,
    flipped: u8,
    /// For the terms of a dot product, the lane that wants their sum.
    target: Option<usize>,
    values: Vec<Value>,
}

/// Computes the components of a stage, over `divisor` if there is one, and gives the place of each.
///
/// With `share_registers`, components of different homes go together if their lanes differ.
pub fn stage(
    builder: &mut Builder,
    components: &[Component],
    divisor: Option<&Polynomial>,
    share_registers: bool,
) -> Option<Vec<Place>> {
    let divisor = match divisor {
        Some(divisor) => Some(in_every_lane(builder, divisor)?),
        None => None,
    };
    let mut places = vec![Place::default(); components.len()];
    for (slots, quad) in registers(components, share_registers)? {
        let mut value = polynomials(builder, &quad)?;
        if let Some((divisor, negated)) = divisor {
            let quotient = builder.push(Instruction::Divide(value.0, divisor));
            value = (quotient, value.1 ^ negated);
        }
        for (index, component) in components.iter().enumerate() {
            if slots >> component.slot.0 & 1 == 1 {
                places[index] = Place {
                    register: value.0,
                    lane: component.slot.1,
                    negated: value.1,
                };
            }
        }
    }
    Some(places)
}

/// The components of each register, with a bit for each register that they asked for.
pub fn registers<'a>(components: &[Component<'a>], share: bool) -> Option<Vec<(u64, Quad<'a>)>> {
    let mut apart: Vec<(u64, Quad)> = Vec::new();
    for &component in components {
        let (slot, lane) = (
            1_u64.checked_shl(component.slot.0 as u32)?,
            component.slot.1,
        );
        let index = apart.iter().position(|known| known.0 == slot);
        let index = index.unwrap_or_else(|| {
            apart.push((slot, [None; 4]));
            apart.len() - 1
        });
        if apart[index].1[lane].replace(component).is_some() {
            return None;
        }
    }
    if !share {
        return Some(apart);
    }
    let mut shared: Vec<(u64, Quad)> = Vec::new();
    for (slot, quad) in apart {
        let fits = |taken: &Quad| (0..4).all(|i| taken[i].is_none() || quad[i].is_none());
        match shared.iter_mut().find(|known| fits(&known.1)) {
            Some((slots, taken)) => {
                *slots |= slot;
                *taken = [0, 1, 2, 3].map(|lane| taken[lane].or(quad[lane]));
            }
            None => shared.push((slot, quad)),
        }
    }
    Some(shared)
}

fn in_every_lane(builder: &mut Builder, polynomial: &Polynomial) -> Option<Value> {
    let (variable, negated) = polynomial.as_variable()?;
    let place = builder.places[variable];
    let register = builder.splat(place.register, place.lane);
    Some((register, negated ^ place.negated))
}

/// A register with the polynomial of each component in its lane.
fn polynomials(builder: &mut Builder, quad: &Quad) -> Option<Value> {
    // A factor of a half, as in the midpoint of a join.
    let is_halved = builder.can_halve && {
        let mut terms = quad.iter().flatten().flat_map(|c| c.polynomial.terms());
        terms.any(|term| term.coefficient.abs() == 0.5)
    };
    if !is_halved {
        return sum_of_rows(builder, quad, 1.0);
    }
    let (sum, negated) = sum_of_rows(builder, quad, 2.0)?;
    Some((builder.push(Instruction::Halve(sum)), negated))
}

/// The polynomials times `scale`.
///
/// The rows that read a carried register are added last, with their signs on the other factor.
fn sum_of_rows(builder: &mut Builder, quad: &Quad, scale: f64) -> Option<Value> {
    let (mut wanted, mut free, mut axes, mut carried) = (0_u8, 0_u8, 0_u8, None);
    for (lane, component) in quad.iter().enumerate() {
        let Some(component) = component else { continue };
        wanted |= 1 << lane;
        match component.home.axis {
            Some(axis) if axes >> axis & 1 == 0 => axes |= 1 << axis,
            _ => free |= 1 << lane,
        }
        let own = builder.carried.iter().find(|c| c.0 == component.home.blade);
        carried = carried.or(own.map(|own| own.1));
    }
    let (mut groups, mut masks, mut late) = (Vec::new(), Vec::new(), Vec::new());
    let (mut blocks, mut partial) = (blocks(builder, quad, scale)?, Vec::new());
    for index in 0..blocks.len() {
        // A dot product is better off in the lane that the other rows leave empty, if it fits.
        if let Some((lane, row)) = blocks[index].as_dot_product()
            && holes(&blocks, lane) < row.present.count_ones() as usize
        {
            let factors = Factors::of(builder, &blocks[index], row);
            join(&mut groups, builder, factors, Some(lane));
            continue;
        }
        for row in blocks[index].arranged(builder, free, &masks) {
            let factors = Factors::of(builder, &blocks[index], row);
            match factors.right {
                _ if row.present != wanted => partial.push(factors),
                Some(right) if Some(blocks[index].left) == carried => {
                    let (right, _) =
                        builder.masked((right, false), [row.flipped, 0], factors.doubled);
                    let cycle = if Some(factors.left) == carried { 1 } else { 3 };
                    let product = builder.push(Instruction::Multiply(factors.left, right));
                    late.push((cycle, (product, row.negated)));
                }
                _ => join(&mut groups, builder, factors, None),
            }
            masks.push((row.present, row.flipped));
        }
    }
    while !partial.is_empty() {
        let mut factors = partial.remove(0);
        while let Some(index) = factors.best_complement(&partial) {
            factors = factors.blended(builder, partial.remove(index));
        }
        join(&mut groups, builder, factors, None);
    }
    while let Some(index) = groups.iter().position(|group| group.target.is_some()) {
        let group = groups.remove(index);
        let terms = builder.sum(&group.values);
        let (sum, negated) = builder.sum_across(terms, group.present, group.flipped);
        let row = Row {
            present: 1 << group.target?,
            negated,
            ..Row::default()
        };
        let (left, right, doubled) = (sum, None, group.doubled);
        join(
            &mut groups,
            builder,
            Factors {
                left,
                right,
                doubled,
                row,
            },
            None,
        );
    }
    // Those with no mask last, since they are ready soonest for the final additions.
    let mut sums = Vec::new();
    for is_bare in [false, true] {
        for group in &groups {
            if is_bare == (group.flipped == 0 && group.present == wanted) {
                let sum = builder.sum(&group.values);
                sums.push(builder.masked(
                    sum,
                    [group.flipped, wanted & !group.present],
                    group.doubled,
                ));
            }
        }
    }
    if !sums.is_empty() {
        late.push((0, builder.sum(&sums)));
    }
    builder.sum_as_ready(late)
}

/// How many rows of products leave `lane` empty.
fn holes(blocks: &[Block], lane: usize) -> usize {
    let products = blocks.iter().filter(|block| block.right.is_some());
    products.map(|block| block.holes(lane)).sum()
}

/// A row whose registers are shuffled, and not yet multiplied.
#[derive(Clone, Copy)]
struct Factors {
    left: Register,
    right: Option<Register>,
    doubled: bool,
    row: Row,
}

impl Factors {
    fn of(builder: &mut Builder, block: &Block, row: Row) -> Self {
        Self {
            left: builder.shuffle(block.left, row.sources[0]),
            right: block
                .right
                .map(|right| builder.shuffle(right, row.sources[1])),
            doubled: block.doubled,
            row,
        }
    }

    /// One of `others` that has terms only where this has none, and with the same sign if it can.
    fn best_complement(self, others: &[Self]) -> Option<usize> {
        let fits = |other: &Self| {
            self.row.present & other.row.present == 0
                && (self.doubled, self.right.is_some()) == (other.doubled, other.right.is_some())
        };
        let agrees = |other: &Self| fits(other) && self.row.joined(other.row).flipped == 0;
        others
            .iter()
            .position(agrees)
            .or_else(|| others.iter().position(fits))
    }

    fn blended(self, builder: &mut Builder, other: Self) -> Self {
        let mut blend = |a, b| builder.blend(a, self.row.present, b, other.row.present);
        Self {
            left: blend(self.left, other.left),
            right: self.right.zip(other.right).map(|(a, b)| blend(a, b)),
            row: self.row.joined(other.row),
            ..self
        }
    }
}

/// Multiplies a row out, and adds it to the group that has its masks.
fn join(groups: &mut Vec<Group>, builder: &mut Builder, factors: Factors, target: Option<usize>) {
    let Factors {
        left,
        right,
        doubled,
        row,
    } = factors;
    let terms = match right {
        Some(right) => builder.push(Instruction::Multiply(left, right)),
        None => left,
    };
    for group in groups.iter_mut() {
        if group.present == row.present
            && group.flipped == row.flipped
            && group.doubled == doubled
            && group.target == target
        {
            return group.values.push((terms, row.negated));
        }
    }
    groups.push(Group {
        doubled,
        present: row.present,
        flipped: row.flipped,
        target,
        values: vec![(terms, row.negated)],
    });
}
