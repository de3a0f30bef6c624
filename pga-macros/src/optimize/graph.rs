//! Straight-line programs, built so that no value is computed twice.

use crate::algebra::Blade;
use crate::symbolic::Recipe;

/// A node or its negative. Signs ride along for free until an output needs one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Signed {
    pub node: usize,
    pub negated: bool,
}

impl Signed {
    pub fn negated_if(self, negate: bool) -> Self {
        Self {
            node: self.node,
            negated: self.negated ^ negate,
        }
    }
}

/// One operation on earlier nodes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Node {
    Input {
        parameter: usize,
        field: usize,
    },
    /// Never negative.
    Constant(f64),
    Add(usize, usize),
    Subtract(usize, usize),
    Multiply(usize, usize),
    Divide(usize, usize),
}

impl Node {
    pub fn operands(self) -> Option<(usize, usize)> {
        match self {
            Self::Input { .. } | Self::Constant(_) => None,
            Self::Add(a, b) | Self::Subtract(a, b) | Self::Multiply(a, b) | Self::Divide(a, b) => {
                Some((a, b))
            }
        }
    }

    /// The same for a node and for its twin with the operands exchanged.
    fn hash(self) -> u64 {
        let (kind, a, b) = match self {
            Self::Input { parameter, field } => (0, parameter, field),
            Self::Constant(value) => (1, (value.to_bits() >> 32) as usize, 0),
            Self::Add(a, b) => (2, a, b),
            Self::Subtract(a, b) => (3, a, b),
            Self::Multiply(a, b) => (4, a, b),
            Self::Divide(a, b) => (5, a, b),
        };
        let (low, high) = if a < b {
            (a as u64, b as u64)
        } else {
            (b as u64, a as u64)
        };
        (high << 24 ^ low << 3 ^ kind).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32
    }

    /// Whether `other` is the negative of this node, or `None` if it is neither that nor equal.
    fn compare(self, other: Self) -> Option<bool> {
        match (self, other) {
            (Self::Add(a, b), Self::Add(c, d)) | (Self::Multiply(a, b), Self::Multiply(c, d))
                if a == d && b == c =>
            {
                Some(false)
            }
            (Self::Subtract(a, b), Self::Subtract(c, d)) if a == d && b == c => Some(true),
            _ => (self == other).then_some(false),
        }
    }
}

/// How many operations a program makes. A subtraction is an addition.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cost {
    pub multiplications: usize,
    pub additions: usize,
    pub divisions: usize,
}

impl Cost {
    pub fn plus(self, other: Self) -> Self {
        Self {
            multiplications: self.multiplications + other.multiplications,
            additions: self.additions + other.additions,
            divisions: self.divisions + other.divisions,
        }
    }

    /// Whether it has no more of any operation than `limit`.
    pub fn is_within(self, limit: Self) -> bool {
        self.multiplications <= limit.multiplications
            && self.additions <= limit.additions
            && self.divisions <= limit.divisions
    }

    pub fn is_below(self, other: Self) -> bool {
        let weight = |cost: Self| {
            let total = cost.multiplications + cost.additions + 4 * cost.divisions;
            (total, cost.multiplications)
        };
        weight(self) < weight(other)
    }
}

/// A finished program.
pub struct Program {
    /// Each node comes after its operands.
    pub nodes: Vec<Node>,
    /// How many nodes and outputs read each node. Those at 0 are dead.
    pub uses: Vec<usize>,
    /// The stage and blade of the nodes that are a component of an intermediate value.
    pub labels: Vec<Option<(usize, Blade)>>,
    pub outputs: Vec<Signed>,
    pub cost: Cost,
    /// Whether it divides or has a fractional constant, and so cannot run on integers.
    pub needs_reals: bool,
    /// Whether it runs only where the scalar rounds, and so has fractions without being `Real`.
    pub is_for_floats: bool,
}

impl Program {
    pub fn new(
        nodes: Vec<Node>,
        labels: Vec<Option<(usize, Blade)>>,
        outputs: Vec<Signed>,
    ) -> Self {
        let mut uses = vec![0; nodes.len()];
        for output in &outputs {
            uses[output.node] += 1;
        }
        let (mut cost, mut needs_reals) = (Cost::default(), false);
        let mut index = uses.len();
        while index > 0 {
            index -= 1;
            if uses[index] == 0 {
                continue;
            }
            let node = nodes[index];
            match node {
                Node::Input { .. } => {}
                Node::Constant(value) => needs_reals |= f64::from(value as i32) != value,
                Node::Add(..) | Node::Subtract(..) => cost.additions += 1,
                Node::Multiply(..) => cost.multiplications += 1,
                Node::Divide(..) => cost.divisions += 1,
            }
            if let Some((a, b)) = node.operands() {
                uses[a] += 1;
                uses[b] += 1;
            }
        }
        needs_reals |= cost.divisions > 0;
        Self {
            nodes,
            uses,
            labels,
            outputs,
            cost,
            needs_reals,
            is_for_floats: false,
        }
    }

    /// The finished program of a recipe that may be for floats.
    pub fn made_for(mut self, recipe: &Recipe) -> Self {
        if recipe.is_for_floats {
            self.is_for_floats = true;
            self.needs_reals = self.cost.divisions > 0;
        }
        self
    }
}

/// A program under construction.
pub struct Graph {
    nodes: Vec<Node>,
    labels: Vec<Option<(usize, Blade)>>,
    /// Open addressing, holding each node's index plus one. Unoptimised, as macros
    /// are built, this is several times as fast as a `HashMap`.
    table: Vec<usize>,
}

impl Graph {
    pub fn new() -> Self {
        Self {
            nodes: Vec::new(),
            labels: Vec::new(),
            table: vec![0; 512],
        }
    }

    pub fn input(&mut self, parameter: usize, field: usize) -> Signed {
        self.intern(Node::Input { parameter, field })
    }

    pub fn constant(&mut self, value: f64) -> Signed {
        self.intern(Node::Constant(value.abs()))
            .negated_if(value < 0.0)
    }

    pub fn add(&mut self, a: Signed, b: Signed) -> Signed {
        match (a.negated, b.negated) {
            (false, true) => self.intern(Node::Subtract(a.node, b.node)),
            (true, false) => self.intern(Node::Subtract(b.node, a.node)),
            (negated, _) => self.intern(Node::Add(a.node, b.node)).negated_if(negated),
        }
    }

    pub fn multiply(&mut self, a: Signed, b: Signed) -> Signed {
        self.intern(Node::Multiply(a.node, b.node))
            .negated_if(a.negated ^ b.negated)
    }

    pub fn divide(&mut self, a: Signed, b: Signed) -> Signed {
        self.intern(Node::Divide(a.node, b.node))
            .negated_if(a.negated ^ b.negated)
    }

    pub fn label(&mut self, value: Signed, stage: usize, blade: Blade) {
        self.labels[value.node].get_or_insert((stage, blade));
    }

    /// The value, if it is a constant.
    pub fn as_constant(&self, value: Signed) -> Option<f64> {
        match self.nodes[value.node] {
            Node::Constant(size) => Some(if value.negated { -size } else { size }),
            _ => None,
        }
    }

    pub fn finish(self, outputs: Vec<Signed>) -> Program {
        Program::new(self.nodes, self.labels, outputs)
    }

    fn intern(&mut self, node: Node) -> Signed {
        let (slot, found) = self.probe(node);
        if let Some(found) = found {
            return found;
        }
        self.nodes.push(node);
        self.labels.push(None);
        self.table[slot] = self.nodes.len();
        if 2 * self.nodes.len() > self.table.len() {
            self.table = vec![0; 4 * self.table.len()];
            for index in 0..self.nodes.len() {
                let (slot, _) = self.probe(self.nodes[index]);
                self.table[slot] = index + 1;
            }
        }
        Signed {
            node: self.nodes.len() - 1,
            negated: false,
        }
    }

    /// The slot where `node` is or belongs, and its value if it is there.
    fn probe(&self, node: Node) -> (usize, Option<Signed>) {
        let table = self.table.as_slice();
        let mut slot = node.hash() as usize;
        loop {
            slot &= table.len() - 1;
            if table[slot] == 0 {
                return (slot, None);
            }
            let index = table[slot] - 1;
            if let Some(negated) = self.nodes[index].compare(node) {
                return (
                    slot,
                    Some(Signed {
                        node: index,
                        negated,
                    }),
                );
            }
            slot += 1;
        }
    }
}
