//! The workloads beyond the table of calls.

mod curves;
mod formulas;
mod lanes;
mod mechanics;
#[cfg(feature = "ga")]
mod other_algebras;
mod realistic;
mod single;
mod slices;

use crate::Row;

/// Builds each row as it is reached, since the largest hold hundreds of megabytes.
pub fn all() -> impl Iterator<Item = Row> {
    let small = [
        single::rows,
        lanes::rows,
        formulas::rows,
        realistic::rows,
        mechanics::rows,
        curves::rows,
    ]
    .into_iter()
    .flat_map(|rows| rows());
    #[cfg(feature = "ga")]
    let small = small.map(other_algebras::add_to);
    small.chain(slices::rows())
}
