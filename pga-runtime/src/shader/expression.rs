//! The text of one operation, with no more parentheses than keep its order.

use std::format;
use std::string::String;

use super::language::Language;
use super::op::Op;

/// How tightly an expression holds together, from the loosest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Grip {
    Conditional,
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Atom,
}

#[derive(Clone)]
pub struct Expression {
    text: String,
    grip: Grip,
    pub is_truth: bool,
    /// For `a - b`, `b - a`.
    opposite: Option<String>,
    is_negated: bool,
}

impl Expression {
    fn new(text: String, grip: Grip, is_truth: bool) -> Self {
        Self {
            text,
            grip,
            is_truth,
            opposite: None,
            is_negated: false,
        }
    }

    pub fn name(name: String, is_truth: bool) -> Self {
        Self::new(name, Grip::Atom, is_truth)
    }

    /// A finite number that is not negative.
    pub fn literal(value: f32) -> Self {
        // The shortest digits of the greatest `f32` are more than it, which WGSL refuses.
        let text = match value {
            f32::MAX => "3.4028234e38".into(),
            1e7.. => format!("{value:e}"),
            _ => format!("{value:?}"),
        };
        Self::name(text, false)
    }

    pub fn negated_if(mut self, is_negated: bool) -> Self {
        self.is_negated ^= is_negated;
        self
    }

    pub fn width(&self) -> usize {
        self.text.len()
    }

    /// Its text, where any expression may stand.
    pub fn whole(&self) -> String {
        self.at_least(Grip::Conditional)
    }

    fn at_least(&self, least: Grip) -> String {
        let enclosed = |text: &str, is_loose: bool| match is_loose {
            true => format!("({text})"),
            false => text.into(),
        };
        match (self.is_negated, &self.opposite) {
            (false, _) => enclosed(&self.text, self.grip < least),
            (true, Some(opposite)) => enclosed(opposite, self.grip < least),
            (true, None) => {
                let (sign, bare) = match self.is_truth {
                    true => ('!', Grip::Atom),
                    false => ('-', least.max(Grip::Product)),
                };
                format!("{sign}{}", enclosed(&self.text, self.grip < bare))
            }
        }
    }

    /// `op` on these operands, of which it reads as many as it takes.
    pub fn of(language: Language, op: Op, [a, b, c]: [Self; 3]) -> Self {
        let infix = |symbol: &str, grip: Grip, [left, right]: [Grip; 2]| {
            let text = format!("{} {symbol} {}", a.at_least(left), b.at_least(right));
            Self::new(text, grip, op.gives_truth())
        };
        let text = match op {
            Op::Add => return Self::sum(a, b),
            Op::Select | Op::Choose => return Self::choice(language, a, b, c),
            Op::Multiply => return infix("*", Grip::Product, [Grip::Product, Grip::Atom]),
            Op::Divide => return infix("/", Grip::Product, [Grip::Product, Grip::Atom]),
            Op::Less => return infix("<", Grip::Comparison, [Grip::Sum; 2]),
            Op::AtMost => return infix("<=", Grip::Comparison, [Grip::Sum; 2]),
            Op::Input(_) => return a,
            Op::Rescaling => language.rescaling(&a.whole()),
            Op::Pow | Op::Max | Op::Min => format!("{}({}, {})", op.callee(), a.whole(), b.whole()),
            _ => format!("{}({})", op.callee(), a.whole()),
        };
        Self::name(text, false)
    }

    /// At most one of the two is negated.
    fn sum(a: Self, b: Self) -> Self {
        let joined = |a: &Self, symbol: char, b: &Self| {
            let (a, b) = (a.at_least(Grip::Sum), b.at_least(Grip::Product));
            format!("{a} {symbol} {b}")
        };
        let (a, b) = if a.is_negated { (b, a) } else { (a, b) };
        if !b.is_negated {
            return Self::new(joined(&a, '+', &b), Grip::Sum, false);
        }
        let b = b.negated_if(true);
        Self {
            opposite: Some(joined(&b, '-', &a)),
            ..Self::new(joined(&a, '-', &b), Grip::Sum, false)
        }
    }

    fn choice(language: Language, condition: Self, a: Self, b: Self) -> Self {
        let logic = |symbol: &str, grip: Grip, is_negated: bool, other: &Self| {
            // WGSL wants parentheses wherever `&&` meets `||`.
            let [left, right] = [&condition.clone().negated_if(is_negated), other].map(|side| {
                side.at_least(if side.grip == grip {
                    grip
                } else {
                    Grip::Comparison
                })
            });
            Self::new(format!("{left} {symbol} {right}"), grip, true)
        };
        match (&*a.text, &*b.text, language) {
            (_, "false", _) => logic("&&", Grip::And, false, &a),
            ("false", _, _) => logic("&&", Grip::And, true, &b),
            ("true", _, _) => logic("||", Grip::Or, false, &b),
            (_, "true", _) => logic("||", Grip::Or, true, &a),
            (_, _, Language::Wgsl) => {
                let text = format!(
                    "select({}, {}, {})",
                    b.whole(),
                    a.whole(),
                    condition.whole()
                );
                Self::name(text, a.is_truth)
            }
            (_, _, Language::Glsl) => {
                let [condition, then, otherwise] =
                    [&condition, &a, &b].map(|x| x.at_least(Grip::Or));
                let text = format!("{condition} ? {then} : {otherwise}");
                Self::new(text, Grip::Conditional, a.is_truth)
            }
        }
    }
}
