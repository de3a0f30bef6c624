//! The limits of a recording, and the errors that end one.

use std::collections::BTreeSet;
use std::string::String;
use std::sync::{Mutex, PoisonError};

use crate::error::Error;

/// The most distinct operations in a function, on all its paths together.
pub const MOST_OPERATIONS: usize = 250_000;
/// The most operations that its runs may do, repeats included.
pub const MOST_STEPS: usize = 4_000_000;
/// The most tests with `any` and `all` on one path.
pub const MOST_TESTS: usize = 200;

pub const TOO_MANY_OPERATIONS: Error = Error::TraceTooLarge {
    why: "the limit is 250,000 distinct operations, and 4,000,000 with repeats. Loops are \
          unrolled, and each `any()`, `all()` or `bool` parameter doubles the paths, which a mask \
          and `Real::select` do not",
};
pub const TOO_MANY_TESTS: Error = Error::TraceTooLarge {
    why: "the limit is 200 tests with `any()` or `all()` on one path. Give a loop that ends by \
          such a test a fixed bound",
};
pub const EMPTY_ARRAY: Error = Error::Empty {
    what: "an array in the signature of a shader function",
};
pub const FOREIGN_VALUE: Error = Error::Untraceable {
    why: "it uses a traced value that was kept from another function, or uses one on another \
          thread. Pass the value as a parameter",
};
pub const READ_AS_NUMBER: Error = Error::Untraceable {
    why: "it calls `to_f64` on a traced value, or prints one, which has no number until the shader \
          runs. Choose with `Real::select`",
};
pub const UNREPEATABLE: Error = Error::Untraceable {
    why: "it runs once for each of its paths, and did not do the same each time. Keep no state in it",
};

/// The start of `text`, for an `Error`, which is `Copy` and so cannot own it.
/// Each distinct text is stored once, and for good.
pub fn kept(text: &str) -> &'static str {
    static KEPT: Mutex<BTreeSet<&str>> = Mutex::new(BTreeSet::new());
    let start = String::from_iter(text.chars().take(400));
    let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
    let text = kept.get(&*start).copied().unwrap_or_else(|| start.leak());
    kept.insert(text);
    text
}
