//! The table of figures, and what it comes to, in Markdown.

use pga_benches::Precision;

use crate::timing::{Figure, Times};

/// How many of the worst calls are named.
const WORST: usize = 15;

/// A native time must be this many times the default one to count as slower, and not as noise.
const NOISE: f64 = 1.15;

pub fn print(figures: &[Figure]) {
    println!(
        "| Work | Peer | Our ns | Peer's ns | Ratio | Our ns, native | Peer's ns, native | Ratio, native |"
    );
    println!("|---|---|--:|--:|--:|--:|--:|--:|");
    for figure in figures {
        let (stock, native) = (
            cells(figure.stock),
            figure.native.map_or(" | | ".into(), cells),
        );
        println!(
            "| {} | {} | {stock} | {native} |",
            figure.work.replace('|', "\\|"),
            figure.peer
        );
    }
    for precision in [Precision::Single, Precision::Double] {
        print_calls(figures, precision);
    }
    print_slower_natively(figures);
}

fn cells(times: Times) -> String {
    let cell = |value: f64| {
        if value.is_nan() {
            String::new()
        } else {
            format!("{value:.2}")
        }
    };
    [times.ours, times.peer, times.ratio()]
        .map(cell)
        .join(" | ")
}

/// The means of the calls of one precision, and those that are furthest above their limits.
fn print_calls(figures: &[Figure], precision: Precision) {
    let mut calls: Vec<_> = (figures.iter())
        .filter_map(|figure| Some((figure.call.as_ref()?, figure.stock.ratio())))
        .filter(|(call, _)| call.precision == precision)
        .collect();
    if calls.is_empty() {
        return;
    }
    println!(
        "\n| Calls in `{precision}` | Rows | Geometric mean | Above their limit |\n|---|--:|--:|--:|"
    );
    for (kind, validates) in [
        ("all", None),
        ("plain", Some(false)),
        ("validating, where the peer does not", Some(true)),
    ] {
        let rows: Vec<_> = (calls.iter())
            .filter(|(call, _)| validates.is_none_or(|validates| call.validates == validates))
            .collect();
        if !rows.is_empty() {
            let mean =
                (rows.iter().map(|(_, ratio)| ratio.ln()).sum::<f64>() / rows.len() as f64).exp();
            let misses = rows
                .iter()
                .filter(|(call, ratio)| *ratio > call.limit())
                .count();
            println!("| {kind} | {} | {mean:.2} | {misses} |", rows.len());
        }
    }
    calls.sort_by(|a, b| (b.1 / b.0.limit()).total_cmp(&(a.1 / a.0.limit())));
    println!("\nThe worst, for their limits:\n");
    for (call, ratio) in calls.iter().take(WORST) {
        println!("- {ratio:.2} of {}: `{}`", call.limit(), call.name);
    }
}

fn print_slower_natively(figures: &[Figure]) {
    // The two builds run minutes apart. A machine that got busier meanwhile slows the peer too.
    let factor = |native: Times, stock: Times| {
        (native.ours / stock.ours).min(native.ratio() / stock.ratio())
    };
    let mut slower: Vec<_> = (figures.iter())
        .filter_map(|figure| Some((&figure.work, factor(figure.native?, figure.stock))))
        .collect();
    if slower.is_empty() {
        return;
    }
    slower.dedup();
    slower.retain(|&(_, factor)| factor > NOISE);
    slower.sort_by(|a, b| b.1.total_cmp(&a.1));
    println!(
        "\n{} rows take over {NOISE} times as long natively as with default flags.\n",
        slower.len()
    );
    for (work, factor) in slower.into_iter().take(WORST) {
        println!("- {factor:.2}: `{work}`");
    }
}
