//! Times pieces of work, or marks them off in an emulator's trace.

use std::hint::black_box;

use crate::host::{nanoseconds, print};

/// The sides take turns in short bursts, so that a busy moment hits them all, and the best counts.
const BURST: f64 = 1e5;
const ROUNDS: usize = 20;

/// Prints a line for each of the `sides` that `work` can be asked for.
///
/// With the argument `--count`, each runs once between two marks, and its line has no figure.
pub fn measure(name: &str, items: usize, sides: usize, work: &mut dyn FnMut(usize)) {
    if std::env::args().any(|argument| argument == "--count") {
        for side in 0..sides {
            trace_mark();
            work(side);
            trace_mark();
            print(&format!("{name}\t{items}\n"));
        }
        return;
    }
    let mut best = vec![f64::INFINITY; sides];
    for _ in 0..ROUNDS {
        for (side, best) in best.iter_mut().enumerate() {
            let repeats = (BURST / *best).clamp(1.0, BURST) as u32;
            let start = nanoseconds();
            (0..repeats).for_each(|_| work(side));
            *best = best.min((nanoseconds() - start) / f64::from(repeats));
        }
    }
    for time in best {
        print(&format!("{name}\t{items}\t{time}\n"));
    }
}

/// `run` looks for this name.
#[inline(never)]
fn trace_mark() {
    black_box("a body that no other function shares");
}
