//! Which names the user may give, and new ones that keep out of their way.

use std::collections::BTreeSet;
use std::format;
use std::string::String;

use super::faults::kept;
use crate::error::Error;

/// Two paragraphs of words from the specifications of WGSL, WESL and GLSL: those that nothing may
/// be called, and the other built-in names. A `*` stands for any ending.
const RESERVED: &str = include_str!("reserved.txt");
const LONGEST: usize = 255;

/// How far a name is seen.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    /// A parameter may have the name of a built-in function, such as `floor`.
    Parameter,
    Module,
}

pub fn check(name: &str, reach: Reach) -> Result<(), Error> {
    let is_word = name
        .bytes()
        .all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    let has_start = name.starts_with(|letter: char| !letter.is_ascii_digit()) && name != "_";
    if !is_word || !has_start || name.contains("__") || name.len() > LONGEST {
        return Err(Error::InvalidName { name: kept(name) });
    }
    let lines = RESERVED.lines();
    let mut words = lines
        .take_while(|line| reach == Reach::Module || !line.is_empty())
        .flat_map(str::split_whitespace);
    let covers = |word: &str| match word.strip_suffix('*') {
        Some(prefix) => name.starts_with(prefix),
        None => name == word,
    };
    if words.any(covers) {
        return Err(Error::ReservedName { name: kept(name) });
    }
    Ok(())
}

pub fn require_distinct(names: &[&str]) -> Result<(), Error> {
    let mut seen = BTreeSet::new();
    let repeated = names.iter().find(|&name| !seen.insert(name));
    repeated.map_or(Ok(()), |&name| {
        Err(Error::RepeatedName { name: kept(name) })
    })
}

/// The names within one function.
pub struct Locals<'a> {
    /// Those of its parameters and types.
    taken: &'a [&'a str],
    count: usize,
}

impl<'a> Locals<'a> {
    pub fn new(taken: &'a [&'a str]) -> Self {
        Self { taken, count: 0 }
    }

    /// `word` itself if it is free. Ask for each only once.
    pub fn plain(&mut self, word: &str) -> String {
        if self.taken.contains(&word) {
            return self.numbered(word);
        }
        word.into()
    }

    pub fn numbered(&mut self, word: &str) -> String {
        loop {
            self.count += 1;
            let name = format!("{word}_{}", self.count);
            if !self.taken.contains(&&*name) {
                return name;
            }
        }
    }
}
