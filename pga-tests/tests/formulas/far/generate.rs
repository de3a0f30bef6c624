//! Writes random formulas that subtract first, from a seed and a grammar.

use std::fmt::Write;

use pga_tests::Random;

/// A type, the parameters that have it, and the expressions that give it, apart by `; `.
/// In an expression, a type in braces stands for any expression of that type.
type Rule = (&'static str, &'static str, &'static str);

/// What reads the same in two and in three dimensions. `Unit` is a unit motor.
#[rustfmt::skip]
const COMMON: &[Rule] = &[
    ("T", "s t", "({T} - {T}); ({T} + {T}); ({T} + -{T}); ({T} * {T}); ({T} * T::from_i32(2)); \
        ({T} * {T} - {T} * {T}); {Direction}.dot({Direction}); {Direction}.length_squared(); \
        {Direction}.x(); ({Position}.y() - {Position}.y()); {Line}.norm_squared(); \
        ({Hyperplane} & {Position}); ({Point} & {Hyperplane}); ({Hyperplane} | {Hyperplane}); \
        {Hyperplane}.e0; {Motor}.e01; {Motor}.ideal_norm_squared(); {Motor}.grade::<2>().norm_squared(); \
        ({Direction}.dot(d) + {Direction}.dot(d) - {T}); (({Hyperplane} & p) + ({Hyperplane} & p)); \
        ({Direction}.length_squared() - {Direction}.length_squared())"),
    ("Direction", "d e", "({Position} - {Position}); ({Direction} + {Direction}); \
        ({Direction} - {Direction}); ({Direction} * {T}); {Line}.direction(); {Hyperplane}.normal(); \
        ({Point} - {Point}).direction_part(); {Unit}.transform({Direction})"),
    ("Position", "a b c", "({Position} + {Direction}); {Unit}.transform({Position})"),
    ("Point", "p q", "Point::<T>::from({Position}); ({Point} - {Point}); ({Point} + {Direction}); \
        ({Unit} >> {Position}); ({Line} ^ {Hyperplane}); (({Position} | n) * n).point_part(); \
        (n * {Point} * n).point_part(); (m * {Point} * m.reverse()).point_part(); (p >> {Point}); \
        (l * {Point} * l.reverse()).point_part()"),
    ("Line", "k l", "({Position} & {Position}); ({Point} & {Position}); ({Position} & {Point}); \
        ({Direction} & {Position}); ({Point} & {Point}); ({Line} - {Line}); ({Line} + {Line}); \
        ({Hyperplane} | {Position}); ({Unit} >> {Line}); (n * {Line} * n).line_part(); \
        ((p & {Point}) + (p & {Point}))"),
    ("Hyperplane", "n u", "({Hyperplane} - {Hyperplane}); ({Line} | {Position}); ({Line} | {Point}); \
        ({Unit} >> {Hyperplane}); (n >> {Hyperplane}); ({Hyperplane} * {T})"),
    ("Motor", "m o", "({Motor} - {Motor}); ({Motor} + {Motor}); ({Motor} * {Motor}); \
        ({Motor}.reverse() * {Motor}); ({Hyperplane} * {Hyperplane}); Motor::<T>::from({Point} * {Point}); \
        (m.reverse() * {Motor} + m.reverse() * {Motor})"),
    ("Unit", "m o", "{Unit}.reverse(); ({Unit}.reverse() * {Unit})"),
];

#[rustfmt::skip]
const SPACE: &[Rule] = &[
    ("T", "", "({Line} & {Line}); ({Line} | {Line}); (e.y() * e.y() + e.z() * e.z())"),
    ("Direction", "", "{Direction}.cross({Direction}); {Line}.moment()"),
    ("Line", "", "({Hyperplane} ^ {Hyperplane}); {Line}.commutator({Line}); (({Position} | l) * {Position}).line_part()"),
    ("Hyperplane", "", "({Line} & {Position}); ({Position} & {Line}); ({Line} & {Direction}); \
        ({Line} & {Point}); ({Line} | {Hyperplane})"),
];

#[rustfmt::skip]
const PLANE: &[Rule] = &[
    ("T", "", "{Direction}.perp_dot({Direction}); (e.y() * e.y())"),
    ("Direction", "", "{Direction}.perp()"),
];

/// What a formula starts from.
#[rustfmt::skip]
const DIFFERENCES: &[(&str, &str)] = &[
    ("T", "s - t"), ("T", "-s + t"), ("T", "b.x() - a.x()"), ("T", "n.e0 - u.e0"),
    ("Direction", "b - a"), ("Direction", "c - a"), ("Direction", "c - b"), ("Direction", "d - e"),
    ("Direction", "(p & q).direction()"), ("Point", "q - p"), ("Point", "p + -a"),
    ("Line", "a & b"), ("Line", "a & c"), ("Line", "p & q"), ("Line", "p & (q - p)"), ("Line", "k - l"),
    ("Hyperplane", "n - u"), ("Motor", "m - o"), ("Unit", "m.reverse() * o"),
];

const RESULTS: [&str; 8] = [
    "T",
    "T",
    "T",
    "Direction",
    "Point",
    "Line",
    "Hyperplane",
    "Motor",
];

struct Generator {
    rules: Vec<Rule>,
    random: Random,
    /// The type and the name of each `let` so far.
    bound: Vec<(&'static str, &'static str)>,
}

pub fn cases(seed: u64, count: usize) -> String {
    let mut text = "// Written by `generate.rs`; see `mod.rs`.\n".to_owned();
    for (header, hyperplane, own, count) in [
        ("space(p = 3, r = 1) Plane", "Plane", SPACE, count),
        ("plane(p = 2, r = 1) Line", "Line", PLANE, count / 2),
    ] {
        let mut generator = Generator {
            rules: [COMMON, own].concat(),
            random: Random(seed),
            bound: Vec::new(),
        };
        writeln!(text, "cases! {{\n    {header}").unwrap();
        writeln!(
            text,
            "    (a: Position, b: Position, c: Position, d: Direction, #[unit] e: Direction, \
             k: Line, #[unit] l: Line, #[unit] m: Motor, #[unit] o: Motor, \
             #[unit] n: {hyperplane}, u: {hyperplane}, p: Point, q: Point, s: T, t: T) {{"
        )
        .unwrap();
        for index in 0..count {
            let formula = generator.formula().replace("Hyperplane", hyperplane);
            writeln!(text, "        fn f{index} {formula}").unwrap();
        }
        text += "    }\n}\n";
    }
    text
}

impl Generator {
    fn pick<X: Copy>(&mut self, choices: &[X]) -> X {
        choices[(self.random.bits() % choices.len() as u64) as usize]
    }

    /// A result and a body that reads both of its differences.
    fn formula(&mut self) -> String {
        loop {
            let [x, y] = [(); 2].map(|()| self.pick(DIFFERENCES));
            self.bound = vec![(x.0, "X"), (y.0, "Y")];
            let result = self.pick(&RESULTS);
            let depth = self.pick(&[2, 2, 3]);
            let value = self.expression(result, depth);
            if value.contains('X') && value.contains('Y') {
                let value = value.replace('X', "x").replace('Y', "y");
                return format!("-> {result} {{ let (x, y) = ({}, {}); {value} }}", x.1, y.1);
            }
        }
    }

    fn expression(&mut self, kind: &str, depth: u32) -> String {
        let rules = self.rules.iter().filter(|rule| rule.0 == kind);
        if depth == 0 {
            let mut names: Vec<&str> = rules.flat_map(|rule| rule.1.split_whitespace()).collect();
            let bound = self.bound.iter().filter(|bound| bound.0 == kind);
            names.extend(bound.flat_map(|bound| [bound.1; 3]));
            return self.pick(&names).to_owned();
        }
        let forms: Vec<&str> = rules.flat_map(|rule| rule.2.split("; ")).collect();
        let mut text = String::new();
        for (index, piece) in self.pick(&forms).split(['{', '}']).enumerate() {
            if index % 2 == 0 {
                text += piece;
            } else {
                let depth = self.pick(&[0, depth - 1, depth - 1]);
                text += &self.expression(piece, depth);
            }
        }
        text
    }
}
