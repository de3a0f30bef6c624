//! Draws functions with branches, loops, closures and early exits.
//!
//! Their numbers stay small integers, so that every comparison has one right answer.

use pga_tests::Random;

const SCALARS: [&str; 3] = ["x", "y", "z"];
const VECTORS: [&str; 2] = ["u", "v"];

struct Writer {
    random: Random,
    /// The counters of the loops that the text is in, each below 3.
    counters: Vec<String>,
    /// The parameters of the closures that it is in.
    entries: Vec<String>,
}

pub fn programs(seed: u64, count: usize) -> String {
    let mut writer = Writer {
        random: Random(seed),
        counters: Vec::new(),
        entries: Vec::new(),
    };
    let mut text = "// Written by `generate.rs`; see `mod.rs`.\nprograms! {\n".to_owned();
    for index in 0..count {
        text += &format!(
            "    program{index}(x, y, z, u, v, list) {{ {}{} }}\n",
            writer.statements(3),
            writer.result()
        );
    }
    text + "}\n"
}

impl Writer {
    fn below(&mut self, count: usize) -> usize {
        (self.random.bits() >> 33) as usize % count
    }

    fn one_of<X: ToString>(&mut self, choices: &[X]) -> String {
        choices[self.below(choices.len())].to_string()
    }

    fn result(&mut self) -> String {
        format!(
            "[x + {}, y - z, u.x() + v.y(), u.y() - v.x(), list[0] + list[1] * 2.0 - list[2]]",
            self.scalar(1)
        )
    }

    fn index(&mut self) -> String {
        let mut choices = self.counters.clone();
        choices.extend(
            self.counters
                .iter()
                .map(|counter| format!("({counter} + 1) % N")),
        );
        choices.push(self.below(3).to_string());
        self.one_of(&choices)
    }

    /// A closure of one scalar.
    fn closure(&mut self, body: fn(&mut Self, usize) -> String, depth: usize) -> String {
        let name = format!("entry{}", self.entries.len());
        self.entries.push(name.clone());
        let body = body(self, depth);
        self.entries.pop();
        format!("|{name}| {body}")
    }

    fn scalar(&mut self, depth: usize) -> String {
        let Some(depth) = depth.checked_sub(1) else {
            return match self.below(8) {
                0 => format!("list[{}]", self.index()),
                1 => self.one_of(&["GAIN", "0.0_f64", "1.0_f64", "u.x()", "v.y()"]),
                2 => format!("(({}) as f64)", self.index()),
                3..=5 if !self.entries.is_empty() => self.one_of(&self.entries.clone()),
                _ => self.one_of(&SCALARS),
            };
        };
        let (a, b) = (self.scalar(depth), self.scalar(depth));
        match self.below(11) {
            0 | 1 => format!("({a} {} {b})", self.one_of(&["+", "-"])),
            2 => format!("({a} * {b}).clamp(-20.0, 20.0)"),
            3 | 4 => format!("(if {} {{ {a} }} else {{ {b} }})", self.truth(depth)),
            5 => format!("{a}.{}({b})", self.one_of(&["min", "max"])),
            6 => format!(
                "{}.dot({}).clamp(-20.0, 20.0)",
                self.vector(depth),
                self.vector(depth)
            ),
            7 => format!(
                "list.map({})[{}]",
                self.closure(Self::scalar, depth),
                self.index()
            ),
            8 => format!(
                "list.into_iter().map({}).sum::<f64>()",
                self.closure(Self::scalar, depth)
            ),
            9 => format!("list.into_iter().filter(|&e| e < {a}).fold({b}, |all, e| e - all)"),
            _ => format!("called({a}, {b})"),
        }
    }

    fn vector(&mut self, depth: usize) -> String {
        let Some(depth) = depth.checked_sub(1) else {
            return self.one_of(&VECTORS);
        };
        let (a, b) = (self.vector(depth), self.vector(depth));
        match self.below(4) {
            0 => format!("({a} - {b}.perp())"),
            1 => format!("(if {} {{ {a} }} else {{ {b} }})", self.truth(depth)),
            2 => format!("{a}.lerp({b}, 2.0)"),
            _ => format!(
                "Direction::new({}, {})",
                self.scalar(depth),
                self.scalar(depth)
            ),
        }
    }

    fn truth(&mut self, depth: usize) -> String {
        match (self.below(7), depth.checked_sub(1)) {
            (0 | 1, Some(depth)) => format!(
                "({} {} {})",
                self.truth(depth),
                self.one_of(&["&&", "||", "^"]),
                self.truth(depth)
            ),
            (2, Some(depth)) => format!("!{}", self.truth(depth)),
            (3, Some(depth)) => format!(
                "list.into_iter().{}({})",
                self.one_of(&["all", "any"]),
                self.closure(Self::truth, depth)
            ),
            _ => {
                let (a, b) = (self.scalar(depth.min(1)), self.scalar(0));
                format!(
                    "({a} {} {b})",
                    self.one_of(&["<", "<=", ">", ">=", "!=", "=="])
                )
            }
        }
    }

    fn statements(&mut self, depth: usize) -> String {
        (0..1 + self.below(3))
            .map(|_| self.statement(depth) + " ")
            .collect()
    }

    fn statement(&mut self, depth: usize) -> String {
        match (self.below(10), depth.checked_sub(1)) {
            (0..=2, Some(depth)) => {
                let text = format!("if {} {{ {}}}", self.truth(1), self.statements(depth));
                if self.below(2) == 0 {
                    text
                } else {
                    format!("{text} else {{ {}}}", self.statements(depth))
                }
            }
            (3 | 4, Some(depth)) if self.counters.len() < 2 => {
                let (counter, range) = (
                    format!("i{}", self.counters.len()),
                    self.one_of(&["0..N", "(1..=2_usize).rev()"]),
                );
                self.counters.push(counter.clone());
                let body = self.statements(depth);
                self.counters.pop();
                format!("'{counter}: for {counter} in {range} {{ {body}}}")
            }
            (5, _) => {
                let mut exits = vec![format!("return {}", self.result())];
                for counter in &self.counters {
                    exits.extend(["break", "continue"].map(|word| format!("{word} '{counter}")));
                }
                format!(
                    "if {} {{ z += 1.0; {}; }}",
                    self.truth(0),
                    self.one_of(&exits)
                )
            }
            (6, _) => format!(
                "{} = {}.map(|c| c.clamp(-20.0, 20.0));",
                self.one_of(&VECTORS),
                self.vector(2)
            ),
            (7, _) => format!(
                "list[{}] -= {}.clamp(-20.0, 20.0);",
                self.index(),
                self.scalar(1)
            ),
            _ => format!(
                "{} = {}.clamp(-20.0, 20.0);",
                self.one_of(&SCALARS),
                self.scalar(2)
            ),
        }
    }
}
