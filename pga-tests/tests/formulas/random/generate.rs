//! Writes random formulas from a seed.
//!
//! Each declares the smallest type that holds its value at one random point, so that the
//! macro must prove whatever cancels.

use std::fmt::Write;

use pga_runtime::Scalar;
use pga_tests::Random;

use crate::counted::Counted;

/// Keeps the values on small integers within an `i128`.
const MAX_DEGREE: u32 = 10;
const BINARY: [&str; 14] = [
    "*",
    "*",
    "*",
    "^",
    "&",
    "|",
    ">>",
    ">>",
    "+",
    "-",
    "commutator",
    "left_contraction",
    "right_contraction",
    "transform",
];
const UNARY: [&str; 7] = [
    "-",
    "!",
    "reverse",
    "involute",
    "conjugate",
    "undual",
    "polar",
];

/// The coefficients of a multivector, in the order of its `BLADES`.
pub type Dense = Vec<Counted>;

pub struct Type {
    pub name: &'static str,
    pub fields: &'static [&'static str],
    pub fixed: Option<&'static str>,
}

pub struct Algebra {
    /// `Multivector` is last.
    pub types: Vec<Type>,
    pub apply: fn(&str, &Dense, &Dense) -> Dense,
    pub unit_motor: fn(&mut Random) -> Dense,
}

#[derive(Clone)]
struct Term {
    text: String,
    /// Its Rust type, or `None` for a scalar.
    kind: Option<usize>,
    value: Dense,
    degree: u32,
    is_unit: bool,
}

struct Generator<'a> {
    algebra: &'a Algebra,
    random: Random,
    names: Vec<Term>,
}

pub fn formulas(algebra: &Algebra, seed: u64, count: usize) -> String {
    let mut generator = Generator {
        algebra,
        random: Random(seed),
        names: Vec::new(),
    };
    let mut text = String::new();
    for index in 0..count {
        writeln!(text, "        fn f{index}{}", generator.formula()).unwrap();
    }
    text
}

fn grade(blade: &str) -> usize {
    blade.len() - 1
}

impl Generator<'_> {
    fn below(&mut self, bound: usize) -> usize {
        (self.random.bits() % bound as u64) as usize
    }

    fn blades(&self) -> &'static [&'static str] {
        self.algebra.types[self.algebra.types.len() - 1].fields
    }

    fn has(&self, kind: Option<usize>, blade: &str) -> bool {
        let holds = |t: &Type| t.fields.contains(&blade) || t.fixed == Some(blade);
        kind.map_or(blade == "s", |kind| holds(&self.algebra.types[kind]))
    }

    fn keep(&self, value: &Dense, keep: impl Fn(&str) -> bool) -> Dense {
        let kept = |(blade, &x): (&&str, _)| if keep(blade) { x } else { Counted::ZERO };
        self.blades().iter().zip(value).map(kept).collect()
    }

    fn sample(&mut self, kind: Option<usize>) -> Dense {
        let fixed = kind.and_then(|kind| self.algebra.types[kind].fixed);
        let value = |&blade: &&str| match fixed {
            Some(fixed) if fixed == blade => Counted::ONE,
            _ => Counted::random(&mut self.random),
        };
        let blades = self.algebra.types[self.algebra.types.len() - 1].fields;
        let all = blades.iter().map(value).collect();
        self.keep(&all, |blade| self.has(kind, blade))
    }

    /// The smallest type that holds a value, unless that is zero.
    fn holder(&self, value: &Dense) -> Option<Option<usize>> {
        let present = self
            .blades()
            .iter()
            .zip(value)
            .filter(|c| *c.1 != Counted::ZERO);
        let present: Vec<(&str, Counted)> = present.map(|(&blade, &x)| (blade, x)).collect();
        let first = grade(present.first()?.0);
        let is_one_grade = present.iter().all(|c| grade(c.0) == first);
        if is_one_grade && first == 0 {
            return Some(None);
        }
        let types = &self.algebra.types;
        let holds = |&kind: &usize| {
            present.iter().all(|c| self.has(Some(kind), c.0))
                && types[kind]
                    .fixed
                    .is_none_or(|blade| present.contains(&(blade, Counted::ONE)))
                && (!is_one_grade
                    || self
                        .blades()
                        .iter()
                        .all(|b| grade(b) == first || !self.has(Some(kind), b)))
        };
        Some(
            (0..types.len())
                .filter(holds)
                .min_by_key(|&kind| types[kind].fields.len()),
        )
    }

    fn formula(&mut self) -> String {
        self.names.clear();
        let mut parameters = Vec::new();
        for name in ["a", "b", "c"]
            .into_iter()
            .take(1 + self.below(3).max(self.below(3)))
        {
            let is_unit = self.below(5) == 0;
            let kind = Some(self.below(self.algebra.types.len()));
            let value = if is_unit {
                (self.algebra.unit_motor)(&mut self.random)
            } else {
                self.sample(kind)
            };
            let kind = if is_unit {
                self.holder(&value).flatten()
            } else {
                kind
            };
            let attribute = if is_unit { "#[unit] " } else { "" };
            parameters.push(format!("{attribute}{name}: {}", self.type_name(kind)));
            self.names.push(Term {
                text: name.into(),
                kind,
                value,
                degree: 1,
                is_unit,
            });
        }
        let mut body = String::new();
        for name in ["x", "y", "x"].into_iter().take(self.below(4)) {
            let term = self.term(2);
            write!(body, "let {name} = {}; ", term.text).unwrap();
            self.names.retain(|known| known.text != name);
            self.names.push(Term {
                text: name.into(),
                ..term
            });
        }
        let results = [self.result(3), self.result(2)];
        let declared = |term: &Term| self.type_name(self.holder(&term.value).flatten());
        format!(
            "({}) -> ({}, {}) {{ {body}({}, {}) }}",
            parameters.join(", "),
            declared(&results[0]),
            declared(&results[1]),
            results[0].text,
            results[1].text
        )
    }

    /// A term that is not zero, since most that are drawn from ideal elements would be.
    fn result(&mut self, depth: u32) -> Term {
        loop {
            let term = self.term(depth);
            if self.holder(&term.value).is_some() {
                return term;
            }
        }
    }

    fn type_name(&self, kind: Option<usize>) -> &'static str {
        kind.map_or("T", |kind| self.algebra.types[kind].name)
    }

    fn term(&mut self, depth: u32) -> Term {
        for _ in 0..if depth == 0 { 0 } else { 8 } {
            let a = self.term(depth - 1);
            let made = match self.below(10) {
                0 | 1 => {
                    let name = UNARY[self.below(UNARY.len())];
                    self.apply(name, &a, &a)
                }
                2 => self.part(&a),
                3 => {
                    let b = self.term(depth - 1);
                    let reverse = self.apply("reverse", &a, &a);
                    let product = self.apply("*", &a, &b).zip(reverse);
                    product.and_then(|(product, reverse)| self.apply("*", &product, &reverse))
                }
                _ => {
                    let name = BINARY[self.below(BINARY.len())];
                    let shorter = self.below(depth as usize) as u32;
                    let b = if self.below(6) == 0 {
                        self.constant()
                    } else {
                        self.term(shorter)
                    };
                    self.apply(name, &a, &b)
                }
            };
            if let Some(made) = made.filter(|made| made.degree <= MAX_DEGREE) {
                return made;
            }
        }
        let index = self.below(self.names.len());
        self.names[index].clone()
    }

    fn constant(&mut self) -> Term {
        let kind = self.below(self.algebra.types.len());
        let Type {
            name,
            fields,
            fixed,
        } = self.algebra.types[kind];
        let blade = fields[self.below(fields.len())];
        let factor = self.below(4) as i32 + 2;
        let (text, kind, blade, factor) = if fixed.is_some() || blade == "s" || self.below(2) == 0 {
            (format!("T::from_i32({factor})"), None, "s", factor)
        } else {
            (
                format!("{name}::<T>::{}", blade.to_uppercase()),
                Some(kind),
                blade,
                1,
            )
        };
        let value = self.keep(&vec![Counted::from_i32(factor); self.blades().len()], |b| {
            b == blade
        });
        Term {
            text,
            kind,
            value,
            degree: 1,
            is_unit: false,
        }
    }

    /// One grade of `a`, or one of its fields.
    fn part(&mut self, a: &Term) -> Option<Term> {
        let fields = self.algebra.types[a.kind?].fields;
        let blade = fields[self.below(fields.len())];
        if self.below(3) == 0 {
            let index = self.blades().iter().position(|known| *known == blade)?;
            let value = self.keep(&vec![a.value[index]; a.value.len()], |b| b == "s");
            let text = format!("{}.{blade}", a.text);
            return Some(Term {
                text,
                kind: None,
                value,
                is_unit: false,
                ..*a
            });
        }
        let general = self.sample(a.kind);
        Some(Term {
            text: format!("{}.grade::<{}>()", a.text, grade(blade)),
            kind: self.holder(&self.keep(&general, |b| grade(b) == grade(blade)))?,
            value: self.keep(&a.value, |b| grade(b) == grade(blade)),
            is_unit: false,
            ..*a
        })
    }

    /// An operation, if generic Rust has it on these types.
    fn apply(&mut self, name: &str, a: &Term, b: &Term) -> Option<Term> {
        let is_unary = std::ptr::eq(a, b);
        let takes_scalar = !is_unary && ["*", "+", "-"].contains(&name);
        if b.kind.is_none() && !takes_scalar || a.kind.is_none() && b.kind.is_some() {
            return None;
        }
        let operation = match name {
            "-" if is_unary => "neg",
            "transform" if !a.is_unit => return None,
            "transform" => ">>",
            _ => name,
        };
        let (x, y) = (self.sample(a.kind), self.sample(b.kind));
        let mut general = (self.algebra.apply)(operation, &x, &y);
        if operation == ">>" {
            let has_grade = |k| {
                self.blades()
                    .iter()
                    .any(|blade| grade(blade) == k && self.has(b.kind, blade))
            };
            general = self.keep(&general, |blade| has_grade(grade(blade)));
        }
        let kind = self.holder(&general)?;
        if name == "transform" && kind != b.kind {
            return None;
        }
        let value = (self.algebra.apply)(operation, &a.value, &b.value);
        let text = match (is_unary, name.len() <= 2) {
            (true, true) => format!("({name}{})", a.text),
            (true, false) => format!("{}.{name}()", a.text),
            (false, true) => format!("({} {name} {})", a.text, b.text),
            (false, false) => format!("{}.{name}({})", a.text, b.text),
        };
        let degree = match operation {
            ">>" => 2 * a.degree + b.degree,
            _ if is_unary || operation == "+" || operation == "-" => a.degree.max(b.degree),
            _ => a.degree + b.degree,
        };
        let is_unit = a.is_unit && b.is_unit && ["*", "reverse"].contains(&name);
        Some(Term {
            text,
            kind,
            value: self.keep(&value, |blade| self.has(kind, blade)),
            degree,
            is_unit,
        })
    }
}
