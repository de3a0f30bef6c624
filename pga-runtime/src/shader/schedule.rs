//! Puts the operations in order, and each in the innermost branch that needs it.

use std::collections::{BTreeSet, HashMap};
use std::vec;
use std::vec::Vec;

use super::graph::{Node, Place};
use super::op::{Op, Term};

/// Branches nest no deeper. Below that, both sides of a choice are worked out.
const MOST_DEPTH: usize = 24;
/// A side with fewer additions' worth of work is not worth a branch.
const LEAST_TO_SKIP: usize = 4;
/// How many branches may each get their own copy of what is not common to all paths.
const MOST_COPIES: usize = 32;

/// The block of the function itself. The sides of each branch are an odd block and the next.
pub const BODY: usize = 0;

/// A node in a block, and how often the text reads it there.
#[derive(Clone, Copy)]
pub struct Placed {
    pub node: usize,
    pub uses: usize,
}

pub enum Statement {
    Value(Placed),
    /// Choices by one condition. `then` is the block for where it holds.
    Branch {
        choices: Vec<Placed>,
        then: usize,
    },
}

#[derive(Default)]
pub struct Block {
    /// The last first.
    pub statements: Vec<Statement>,
    parent: usize,
    depth: usize,
    work: usize,
}

/// The blocks that work out `outputs`.
pub fn schedule(nodes: &[Node], outputs: &[Term]) -> Vec<Block> {
    let batches = batches(nodes, outputs);
    let trial = place(nodes, outputs, &batches, &|_| true);
    let mut is_worthwhile = vec![false; nodes.len()];
    for statement in trial.iter().flat_map(|block| &block.statements) {
        if let Statement::Branch { choices, then } = statement
            && trial[*then].work.max(trial[then + 1].work) >= LEAST_TO_SKIP
        {
            for choice in choices {
                is_worthwhile[choice.node] = true;
            }
        }
    }
    place(nodes, outputs, &batches, &|node| is_worthwhile[node])
}

fn operands(node: &Node) -> impl Iterator<Item = usize> {
    node.operands.into_iter().filter_map(Term::index)
}

/// The nodes that `outputs` need, each before its operands. A batch is one operation, or all the
/// choices by one condition that can share a branch.
fn batches(nodes: &[Node], outputs: &[Term]) -> Vec<Vec<usize>> {
    let mut released = Vec::from_iter(outputs.iter().filter_map(|output| output.index()));
    let (mut users, mut pending) = (vec![0_usize; nodes.len()], released.clone());
    while let Some(index) = pending.pop() {
        users[index] += 1;
        if users[index] == 1 {
            pending.extend(operands(&nodes[index]));
        }
    }
    let (mut ready, mut batches) = (BTreeSet::new(), Vec::new());
    let mut choices: HashMap<Term, Vec<usize>> = HashMap::new();
    loop {
        for index in released.drain(..) {
            users[index] -= 1;
            if users[index] == 0 {
                let Node { op, operands, .. } = nodes[index];
                // Choices wait for everything else, so that as many as can be are ready together.
                ready.insert((!op.is_choice(), index));
                if op.is_choice() {
                    choices.entry(operands[0]).or_default().push(index);
                }
            }
        }
        let mut batch = match ready.pop_last() {
            None => return batches,
            Some((true, index)) => vec![index],
            Some((false, index)) => choices
                .remove(&nodes[index].operands[0])
                .unwrap_or_default(),
        };
        batch.sort_unstable();
        for &index in &batch {
            ready.remove(&(false, index));
            released.extend(operands(&nodes[index]));
        }
        batches.push(batch);
    }
}

fn place(
    nodes: &[Node],
    outputs: &[Term],
    batches: &[Vec<usize>],
    may_branch: &dyn Fn(usize) -> bool,
) -> Vec<Block> {
    let mut blocks = vec![Block::default()];
    // For each node, the block of each use.
    let mut uses = vec![Vec::new(); nodes.len()];
    let note = |uses: &mut [Vec<usize>], term: Term, block: usize| {
        term.index().inspect(|&index| uses[index].push(block));
    };
    for &output in outputs {
        note(&mut uses, output, BODY);
    }
    for batch in batches {
        let mut branches = HashMap::new();
        for &index in batch {
            let node = nodes[index];
            let place = if matches!(node.op, Op::Input(_)) {
                Place::Common
            } else {
                node.place
            };
            for (home, count) in homes(&blocks, &uses[index], place) {
                let placed = Placed {
                    node: index,
                    uses: count,
                };
                let [condition, a, b] = node.operands;
                blocks[home].work += work(node.op);
                if !(node.op.is_choice() && may_branch(index) && blocks[home].depth < MOST_DEPTH) {
                    blocks[home].statements.push(Statement::Value(placed));
                    for operand in node.operands {
                        note(&mut uses, operand, home);
                    }
                    continue;
                }
                let position = *branches.entry(home).or_insert_with(|| {
                    note(&mut uses, condition, home);
                    open_branch(&mut blocks, home)
                });
                if let Statement::Branch { choices, then } = &mut blocks[home].statements[position]
                {
                    choices.push(placed);
                    note(&mut uses, a, *then);
                    note(&mut uses, b, *then + 1);
                }
            }
        }
    }
    for index in (1..blocks.len()).rev() {
        let Block { parent, work, .. } = blocks[index];
        blocks[parent].work += work;
    }
    blocks
}

/// Adds a branch with no choices yet to the block `parent`, and gives its position there.
fn open_branch(blocks: &mut Vec<Block>, parent: usize) -> usize {
    let (then, depth) = (blocks.len(), blocks[parent].depth + 1);
    blocks.resize_with(then + 2, || Block {
        parent,
        depth,
        ..Block::default()
    });
    let (statements, choices) = (&mut blocks[parent].statements, Vec::new());
    statements.push(Statement::Branch { choices, then });
    statements.len() - 1
}

/// The blocks in which to work out a node that has these `uses`, and how many each one serves.
///
/// What the rare paths of two methods share goes into each of them, where it costs the usual path
/// nothing. So does what paths of the user's share, if only one copy can run. Anything else goes
/// once, into the block that holds all its uses.
fn homes(blocks: &[Block], uses: &[usize], place: Place) -> Vec<(usize, usize)> {
    let mut pending = BTreeSet::from_iter(uses.iter().copied());
    if place != Place::Common && pending.len() > 1 {
        let (mut rest, mut needing) = (pending.clone(), BTreeSet::new());
        while let Some(block) = rest.pop_last() {
            needing.insert(block);
            if block % 2 == 1 && needing.contains(&(block + 1)) {
                rest.insert(blocks[block].parent);
            }
        }
        let outermost =
            |&block: &usize| around(blocks, block).filter(|x| needing.contains(x)).last();
        let mut homes = Vec::from_iter(uses.iter().filter_map(outermost));
        homes.sort_unstable();
        let counted = Vec::from_iter(homes.chunk_by(usize::eq).map(|run| (run[0], run.len())));
        let may_copy = || place == Place::Method || are_exclusive(blocks, &counted);
        if counted.len() <= MOST_COPIES && may_copy() {
            return counted;
        }
    }
    // A block comes after those around it.
    while pending.len() > 1 {
        let last = pending.pop_last().map(|block| blocks[block].parent);
        pending.extend(last);
    }
    Vec::from_iter(pending.first().map(|&block| (block, uses.len())))
}

/// A block, and then each that holds it.
fn around(blocks: &[Block], block: usize) -> impl Iterator<Item = usize> {
    core::iter::successors(Some(block), |&block| {
        (block != BODY).then(|| blocks[block].parent)
    })
}

/// Whether at most one of the `homes` runs: no block leads to them through two of its branches.
fn are_exclusive(blocks: &[Block], homes: &[(usize, usize)]) -> bool {
    let mut branches = HashMap::new();
    let sides = homes.iter().flat_map(|&(home, _)| around(blocks, home));
    sides.filter(|&side| side != BODY).all(|side| {
        let branch = side.div_ceil(2);
        *branches.entry(blocks[side].parent).or_insert(branch) == branch
    })
}

/// About how many additions an operation is worth.
fn work(op: Op) -> usize {
    match op {
        Op::Input(_) | Op::Abs | Op::Less | Op::AtMost | Op::Choose => 0,
        Op::Add | Op::Multiply | Op::Max | Op::Min | Op::Select => 1,
        Op::Floor | Op::Ceil | Op::Trunc => 1,
        Op::Divide | Op::Sqrt => 2,
        Op::Sin | Op::Cos | Op::Exp | Op::Ln | Op::Pow | Op::Rescaling => LEAST_TO_SKIP,
    }
}
