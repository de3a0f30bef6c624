//! What the name of a column means: `qw`, `q_RS_w []`, `pose.position.x`, `Time (ms)`, `r11`.

/// A part of a pose.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Column {
    Time,
    Position(usize),
    /// In the order x, y, z, w.
    Quaternion(usize),
    /// A row and a column of a matrix, which may count from 0 or from 1.
    Entry(usize, usize),
}

/// One cell of a header.
#[derive(Clone, Debug)]
pub struct Name {
    pub text: String,
    pub column: Option<Column>,
    unit: Option<String>,
}

/// Words that may come first, and say nothing of the column.
const PREFIXES: [&str; 5] = ["field", "pose", "transform", "camera", "cam"];
const TIMES: [&str; 6] = ["time", "timestamp", "timestamps", "stamp", "t", "ts"];
const POSITIONS: [&str; 6] = ["t", "p", "pos", "position", "trans", "translation"];
const QUATERNIONS: [&str; 7] = [
    "q",
    "quat",
    "quaternion",
    "ori",
    "orientation",
    "rot",
    "rotation",
];

/// Names of units, and how many of each make a second or a metre.
type Units = [(&'static [&'static str], f64); 4];
const TIME_UNITS: Units = [
    (&["s", "sec", "secs", "second", "seconds"], 1.0),
    (&["ms", "msec", "milliseconds"], 1e3),
    (&["us", "µs", "μs", "usec", "microseconds"], 1e6),
    (&["ns", "nsec", "nanosec", "nanoseconds"], 1e9),
];
const LENGTH_UNITS: Units = [
    (&["m", "meter", "meters", "metre", "metres"], 1.0),
    (&["cm"], 1e2),
    (&["mm"], 1e3),
    (&["km"], 1e-3),
];

impl Name {
    pub fn new(text: &str) -> Self {
        let lower = text.to_lowercase();
        let (name, bracket) = lower.split_once(['[', '(']).unwrap_or((&lower, ""));
        let mut words = words(name);
        let mut unit = self::words(bracket).join(" ");
        let is_unit = |word: &str| {
            [TIME_UNITS, LENGTH_UNITS]
                .iter()
                .any(|units| size_of_unit(units, word).is_some())
        };
        if unit.is_empty() && words.len() > 1 {
            unit = words
                .pop_if(|word| is_unit(word))
                .unwrap_or_default()
                .to_owned();
        }
        let prefixes = words
            .iter()
            .take_while(|word| PREFIXES.contains(word))
            .count();
        Self {
            text: text.to_owned(),
            column: column(&words[prefixes..]),
            unit: (!unit.is_empty()).then_some(unit),
        }
    }

    /// How many of its units make a second or a metre, if it names one.
    pub fn units_in_one(&self) -> Result<Option<f64>, String> {
        let (Some(unit), Some(column)) = (&self.unit, self.column) else {
            return Ok(None);
        };
        let units = match column {
            Column::Time => &TIME_UNITS,
            Column::Position(_) | Column::Entry(..) => &LENGTH_UNITS,
            Column::Quaternion(_) => return Ok(None),
        };
        size_of_unit(units, unit).map(Some).ok_or_else(|| {
            let known = units.map(|(names, _)| names[0]).join(", ");
            format!(
                "the header has `{}`, whose unit is not one of {known}",
                self.text
            )
        })
    }
}

/// The runs of letters and digits.
pub fn words(text: &str) -> Vec<&str> {
    text.split(|letter: char| !letter.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect()
}

fn size_of_unit(units: &Units, word: &str) -> Option<f64> {
    units
        .iter()
        .find(|(names, _)| names.contains(&word))
        .map(|&(_, size)| size)
}

fn column(words: &[&str]) -> Option<Column> {
    let joined = words.concat();
    if TIMES.contains(&joined.as_str()) {
        return Some(Column::Time);
    }
    let digit = |digit: u8| usize::from(digit - b'0');
    match *joined.as_bytes() {
        [
            b'r' | b'm' | b't' | b'p',
            row @ b'0'..=b'4',
            column @ b'0'..=b'4',
        ] => {
            return Some(Column::Entry(digit(row), digit(column)));
        }
        [b't', axis @ b'1'..=b'3'] => return Some(Column::Position(digit(axis) - 1)),
        _ => {}
    }
    match *words {
        [word] => word
            .split_at_checked(word.len() - 1)
            .and_then(|(kind, axis)| component(kind, axis)),
        [first, second] => component(first, second).or_else(|| component(second, first)),
        // The words between name frames, as in `p_RS_R_x`.
        [kind @ ("p" | "q"), .., axis] => component(kind, axis),
        _ => None,
    }
}

fn component(kind: &str, axis: &str) -> Option<Column> {
    let axis = ["x", "y", "z", "w"].iter().position(|&name| name == axis)?;
    if QUATERNIONS.contains(&kind) {
        Some(Column::Quaternion(axis))
    } else {
        ((kind.is_empty() || POSITIONS.contains(&kind)) && axis < 3)
            .then_some(Column::Position(axis))
    }
}
