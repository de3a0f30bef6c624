//! The operations that a function has done, simplified, and each only once.
//!
//! Like a shader compiler, it takes what is not a constant to be finite: `x * 0` is 0.

use std::collections::HashMap;
use std::vec::Vec;

use super::op::{EXPONENT, Op, Operands, Term};

pub const TRUE: Term = Term::Truth(true);
pub const FALSE: Term = Term::Truth(false);

/// Where an operation is asked for, from the narrowest place.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Place {
    /// On one path of a method of the library.
    Method,
    /// On one path of the user's function.
    Path,
    /// Where all paths run together.
    #[default]
    Common,
}

#[derive(Clone, Copy)]
pub struct Node {
    pub op: Op,
    /// They come before it in the graph.
    pub operands: Operands,
    /// What a choice between the paths of a method gives.
    pub name: Option<&'static str>,
    /// The widest place that asked for it.
    pub place: Place,
    is_never_negative: bool,
}

#[derive(Default)]
pub struct Graph {
    pub nodes: Vec<Node>,
    /// What each operation gives, with its operands in a standard order and sign.
    known: HashMap<(Op, Operands), Term>,
    /// Where operations are asked for now.
    pub place: Place,
    /// Whether `x * 0`, `0 / x` and `x - x` stay as they are, since `x` may not be finite.
    pub is_wary: bool,
    /// The `name` for the choices that are made now.
    pub name: Option<&'static str>,
}

impl Graph {
    /// The node of a term, if that does `op`.
    pub fn operands_of(&self, op: Op, term: Term) -> Option<Operands> {
        let node = self.nodes[term.index()?];
        (node.op == op).then_some(node.operands)
    }

    /// The condition and the two sides of a choice, with the sign of `term`.
    pub fn sides(&self, op: Op, term: Term) -> Option<Operands> {
        let [condition, a, b] = self.operands_of(op, term)?;
        let [a, b] = [a, b].map(|side| side.negated_if(term.is_negated()));
        Some([condition, a, b])
    }

    pub fn apply(&mut self, op: Op, operands: Operands) -> Term {
        if let Some(constant) = op.fold(operands) {
            return constant;
        }
        let [a, b, c] = operands;
        match op {
            Op::Select | Op::Choose => self.choice(op, a, b, c),
            Op::Less | Op::AtMost => self.comparison(op, a, b),
            _ if operands.contains(&Term::NAN) => Term::NAN,
            Op::Add => self.sum(a, b),
            Op::Multiply | Op::Divide => self
                .product(op, a.unsigned(), b.unsigned())
                .negated_if(a.is_negated() != b.is_negated()),
            Op::Max | Op::Min => self.extreme(op, a, b),
            Op::Abs if self.is_never_negative(a.unsigned()) => a.unsigned(),
            Op::Abs | Op::Cos => self.node(op, [a.unsigned(), b, c]),
            Op::Sin | Op::Trunc => self
                .node(op, [a.unsigned(), b, c])
                .negated_if(a.is_negated()),
            _ => self.node(op, operands),
        }
    }

    fn sum(&mut self, a: Term, b: Term) -> Term {
        match (a, b) {
            (Term::ZERO, other) | (other, Term::ZERO) => other,
            _ if a == -b && !self.is_wary => Term::ZERO,
            _ if a.is_negated() && b.is_negated() => -self.sum(-a, -b),
            _ => self.node(Op::Add, [a, b, Term::ZERO]),
        }
    }

    /// The product or the quotient of terms with no sign.
    fn product(&mut self, op: Op, a: Term, b: Term) -> Term {
        match (op, a, b) {
            (_, Term::ZERO, _) | (Op::Multiply, _, Term::ZERO) if !self.is_wary => Term::ZERO,
            (_, other, Term::ONE) | (Op::Multiply, Term::ONE, other) => other,
            // Some compilers refuse to divide by a literal zero.
            (Op::Divide, _, Term::ZERO) => self.product(Op::Multiply, a, Term::INFINITY),
            _ => match self.regrouped(a, b) {
                Some([x, factor]) if op == Op::Multiply => self.product(op, x, factor),
                _ => self.node(op, [a, b, Term::ZERO]),
            },
        }
    }

    /// `(x * c) * d` as `x` and `c * d`, if both constants give the same digits as that one.
    fn regrouped(&self, a: Term, b: Term) -> Option<[Term; 2]> {
        let (product, d) = (a.min(b), a.max(b).constant()?);
        let [a, b, _] = self.operands_of(Op::Multiply, product)?;
        let (x, c) = (a.min(b), a.max(b).constant()?);
        let is_exact = [c, d]
            .iter()
            .any(|factor| factor.to_bits() & !EXPONENT == 0);
        (is_exact && (c * d).is_normal()).then(|| [x, Term::number(c * d)])
    }

    fn extreme(&mut self, op: Op, a: Term, b: Term) -> Term {
        let never_wins = Term::INFINITY.negated_if(op == Op::Max);
        for (loser, winner) in [(a, b), (b, a)] {
            let is_size = !winner.is_negated() && self.operands_of(Op::Abs, winner).is_some();
            let is_below = op == Op::Max && loser == Term::ZERO && is_size;
            if loser == never_wins || loser == winner || is_below {
                return winner;
            }
        }
        self.node(op, [a, b, Term::ZERO])
    }

    /// No comparison is left to depend on an infinity or NaN that is written down.
    fn comparison(&mut self, op: Op, a: Term, b: Term) -> Term {
        let (is_strict, most) = (op == Op::Less, Term::number(f32::MAX));
        match (a, b) {
            (Term::NAN, _) | (_, Term::NAN) => FALSE,
            (_, Term::INFINITY) if is_strict => self.comparison(Op::AtMost, a, most),
            (_, Term::INFINITY) => TRUE,
            (Term::INFINITY, _) if is_strict => FALSE,
            (Term::INFINITY, _) => self.comparison(Op::Less, most, b),
            _ if -a == Term::INFINITY || -b == Term::INFINITY => self.comparison(op, -b, -a),
            _ if is_strict && (a == b || b == Term::ZERO && self.is_never_negative(a)) => FALSE,
            _ => self.node(op, [a, b, Term::ZERO]),
        }
    }

    fn choice(&mut self, op: Op, condition: Term, a: Term, b: Term) -> Term {
        if condition.is_negated() || condition == FALSE {
            return self.choice(op, -condition, b, a);
        }
        let settled = |side: usize, term: Term| match self.sides(op, term) {
            Some(sides) if sides[0] == condition => sides[side],
            _ if term.unsigned() == condition => Term::Truth((side == 1) == (term == condition)),
            _ => term,
        };
        match (settled(1, a), settled(2, b)) {
            _ if condition == TRUE => a,
            (a, b) if a == b => a,
            (TRUE, FALSE) => condition,
            (FALSE, TRUE) => -condition,
            (a, b) => self.node(op, [condition, a, b]),
        }
    }

    fn is_never_negative(&self, term: Term) -> bool {
        let of_node = |index: usize| self.nodes[index].is_never_negative;
        !term.is_negated() && term.index().is_none_or(of_node)
    }

    /// The term for an operation as it stands. The first to ask decides how it is written.
    fn node(&mut self, op: Op, operands: Operands) -> Term {
        let [a, b, _] = operands;
        let mut key = operands;
        if matches!(op, Op::Add | Op::Multiply | Op::Max | Op::Min) {
            key[..2].sort_by_key(|term| term.unsigned());
        }
        let is_flipped = op == Op::Add && key[0].is_negated();
        let key = key.map(|term| term.negated_if(is_flipped));
        let is_never_negative = match op {
            Op::Abs | Op::Sqrt | Op::Exp | Op::Pow | Op::Rescaling => true,
            Op::Multiply if a == b => true,
            Op::Max => self.is_never_negative(a) || self.is_never_negative(b),
            Op::Add | Op::Multiply | Op::Min => {
                self.is_never_negative(a) && self.is_never_negative(b)
            }
            _ => false,
        };
        let term = *self.known.entry((op, key)).or_insert_with(|| {
            self.nodes.push(Node {
                op,
                operands,
                name: self.name.filter(|_| op == Op::Select),
                place: self.place,
                is_never_negative,
            });
            Term::node(self.nodes.len() - 1).negated_if(is_flipped)
        });
        if let Some(index) = term.index() {
            self.nodes[index].place = self.place.max(self.nodes[index].place);
        }
        term.negated_if(is_flipped)
    }
}
