//! Tells a header from the titles and remarks around it.

use std::cmp::Reverse;

use super::cells::unquoted;
use super::layout::{FORMATS, Layout};
use super::names::{Column, Name, words};

/// Words that mark a sentence, since no column has such a name.
const PROSE: [&str; 12] = [
    "the", "is", "are", "in", "of", "and", "with", "from", "to", "for", "by", "as",
];

/// Ways to say that a quaternion starts with its scalar.
const SCALAR_FIRST: [&str; 8] = [
    "w x y z",
    "wxyz",
    "qw qx",
    "q0 qx",
    "q0 q1",
    "q w q x",
    "w first",
    "scalar first",
];

/// A comment or a line of text, which may name the columns.
pub struct Heading<'a> {
    pub line: usize,
    pub text: &'a str,
    pub is_comment: bool,
}

impl Heading<'_> {
    /// The layout of lines of `width` values. A comment may have other words around its names.
    pub fn layout(&self, width: usize) -> Result<Layout, String> {
        let names = self.names(width);
        let first = names
            .iter()
            .position(|name| name.column.is_some())
            .unwrap_or(0);
        let names = match names.get(first..first + width) {
            Some(run) if self.is_comment && known(run) == width && known(&names) == width => run,
            _ => &names,
        };
        Layout::from_header(names).map_err(|cause| format!("line {}: {cause}", self.line))
    }

    /// Its cells, split in the way that makes most sense above lines of `width` values.
    fn names(&self, width: usize) -> Vec<Name> {
        let mut text = self
            .text
            .trim_start_matches(['#', '%', '/', ' '])
            .to_owned();
        for bracket in ["[", "("] {
            while text.contains(&format!(" {bracket}")) {
                text = text.replace(&format!(" {bracket}"), bracket);
            }
        }
        let after_label = text
            .split_once([':', '='])
            .map_or(text.as_str(), |(_, rest)| rest);
        // A name may have a space in it, and a list may mix its separators.
        let separators: [&[char]; 4] = [&['\t'], &[','], &[';'], &[' ', '\u{a0}', '\t', ',', ';']];
        let readings = [&text, after_label]
            .into_iter()
            .flat_map(|text| separators.map(|by| split(text, by)));
        let best = readings.max_by_key(|names| {
            let fits = names.len() == width;
            let is_understood = fits && Layout::from_header(names).is_ok();
            (is_understood, known(names), fits, Reverse(names.len()))
        });
        best.unwrap_or_default()
    }

    /// Whether it is meant as a header for lines of `width` values, understood or not.
    fn is_header(&self, width: usize) -> bool {
        let names = self.names(width);
        let known = known(&names);
        if !self.is_comment {
            return known > 0;
        }
        let starts_with_time = names
            .first()
            .is_some_and(|name| name.column == Some(Column::Time));
        let fits = names.len() == width && (known >= 2 || starts_with_time);
        known >= 8 || !self.says(&PROSE) && (known >= 4 || fits)
    }

    fn says(&self, phrases: &[&str]) -> bool {
        let sentence = format!(" {} ", words(&self.text.to_lowercase()).join(" "));
        phrases
            .iter()
            .any(|phrase| sentence.contains(&format!(" {phrase} ")))
    }
}

/// The layout that the headings above a pose of `width` values give, if one of them is a header.
pub fn layout(
    headings: &[Heading],
    width: usize,
    before: Option<&Layout>,
) -> Result<Option<Layout>, String> {
    let headers = || {
        (0..headings.len())
            .rev()
            .filter(|&i| headings[i].is_header(width))
    };
    let understood = headers().find_map(|i| Some((i, headings[i].layout(width).ok()?)));
    // A title may come before a header, but text after one could change what it means.
    let rest = &headings[understood.as_ref().map_or(0, |(i, _)| i + 1)..];
    let is_scalar_first = before.map_or(width == Layout::EUROC_WIDTH, Layout::is_scalar_first);
    for heading in rest {
        let line = heading.line;
        let is_rival = understood.is_none() || heading.names(width).len() == width;
        if is_rival && heading.is_header(width) {
            heading.layout(width)?;
        }
        if !heading.is_comment {
            return Err(format!(
                "line {line}: expected a header, or {FORMATS}; a comment starts with `#`"
            ));
        }
        if understood.is_none() && !is_scalar_first && heading.says(&SCALAR_FIRST) {
            return Err(format!(
                "line {line}: this puts w first, but does not name each column; write a header such as `time tx ty tz qw qx qy qz`"
            ));
        }
    }
    Ok(understood.map(|(_, layout)| layout))
}

/// The names between separators. Where there is one kind, a cell may be empty.
fn split(text: &str, separators: &[char]) -> Vec<Name> {
    let cells = text.split(separators).map(unquoted);
    let cells = cells.filter(|cell| separators.len() == 1 || !cell.is_empty());
    let mut names: Vec<Name> = cells.map(Name::new).collect();
    while names.pop_if(|name| name.text.is_empty()).is_some() {}
    names
}

fn known(names: &[Name]) -> usize {
    names.iter().filter(|name| name.column.is_some()).count()
}
