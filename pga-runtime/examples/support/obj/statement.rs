//! The statements of an OBJ file, and where each of their words is.

use std::ops::Range;

/// A keyword and its arguments, without comments. A backslash continues it on the next line.
#[derive(Default)]
pub struct Statement<'a> {
    /// The line where it starts, counted from 1.
    pub line: usize,
    pub keyword: &'a str,
    pub arguments: Vec<Word<'a>>,
}

/// A word, and its place in the whole text.
pub struct Word<'a> {
    pub text: &'a str,
    pub range: Range<usize>,
}

impl Statement<'_> {
    /// The three numbers that it starts with. More may follow, as a weight or a colour does.
    pub fn coords(&self, what: &str) -> Result<[f64; 3], String> {
        let number = |word: &Word| {
            let text = word.text;
            let hint = if text.contains(',') {
                "; OBJ has decimal points, and spaces between numbers"
            } else {
                ""
            };
            text.parse().map_err(|_| {
                self.fault(&format!("{what} has `{text}`, which is not a number{hint}"))
            })
        };
        let numbers: Vec<f64> = self
            .arguments
            .iter()
            .map(number)
            .collect::<Result<_, _>>()?;
        match numbers.first_chunk::<3>() {
            Some(coords) if coords.iter().all(|value| value.is_finite()) => Ok(*coords),
            Some(_) => Err(self.fault(&format!("{what} is not finite"))),
            None => Err(self.fault(&format!("{what} has fewer than three coordinates"))),
        }
    }

    /// The message for a fault in it.
    pub fn fault(&self, cause: &str) -> String {
        format!("line {}: {cause}", self.line)
    }
}

/// Every statement of a text, whatever its line ends.
pub fn statements(text: &str) -> impl Iterator<Item = Statement<'_>> {
    let lines = text.lines().flat_map(|line| line.split('\r'));
    let mut lines = (1..).zip(lines);
    std::iter::from_fn(move || {
        let mut statement = Statement::default();
        for (number, line) in lines.by_ref() {
            let content = without_comment(line).trim_end();
            let continued = content.strip_suffix('\\');
            let is_gap = |letter: char| letter.is_whitespace() || letter == '\u{feff}';
            for word in continued
                .unwrap_or(content)
                .split(is_gap)
                .filter(|word| !word.is_empty())
            {
                let start = word.as_ptr().addr() - text.as_ptr().addr();
                if statement.keyword.is_empty() {
                    (statement.keyword, statement.line) = (word, number);
                } else {
                    statement.arguments.push(Word {
                        text: word,
                        range: start..start + word.len(),
                    });
                }
            }
            if continued.is_none() && !statement.keyword.is_empty() {
                break;
            }
        }
        (!statement.keyword.is_empty()).then_some(statement)
    })
}

/// Windows prints `1.#INF` and `1.#QNAN`, which must not pass for a 1 and a comment.
fn without_comment(line: &str) -> &str {
    let is_in_number = |at: usize| {
        line[..at].ends_with("1.")
            && ["#IN", "#QNAN", "#SNAN"]
                .iter()
                .any(|mark| line[at..].starts_with(mark))
    };
    let start = line.match_indices('#').find(|&(at, _)| !is_in_number(at));
    start.map_or(line, |(at, _)| &line[..at])
}
