//! Prints this library's time over each peer's, for default flags and for `target-cpu=native`.
//!
//! Arguments keep only the rows that have one of them in their name. `--stock` skips the native build.

use std::error::Error;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use pga_benches::Row;

/// Contenders take turns in short bursts, so that a busy moment hits them all, and the best counts.
const BURST: Duration = Duration::from_micros(200);
const TIME_FOR_A_ROW: Duration = Duration::from_millis(700);

/// Asks for one line of tab-separated figures for each contender. The native build is run with it.
const RAW: &str = "--raw";

fn main() -> Result<(), Box<dyn Error>> {
    if cfg!(debug_assertions) {
        return Err("run this with --release".into());
    }
    let (flags, filters): (Vec<String>, Vec<String>) =
        std::env::args().skip(1).partition(|a| a.starts_with("--"));
    let has_flag = |flag: &str| flags.iter().any(|given| given == flag);
    let stock = measure(&filters);
    if has_flag(RAW) {
        print!("{stock}");
        return Ok(());
    }
    let native = if has_flag("--stock") {
        String::new()
    } else {
        measure_native(&filters)?
    };
    println!(
        "| Work | Peer | Our ns | Peer's ns | Ratio | Our ns, native | Peer's ns, native | Ratio, native |"
    );
    println!("|---|---|--:|--:|--:|--:|--:|--:|");
    let mut native = native.lines();
    for line in stock.lines() {
        let figures = native
            .next()
            .and_then(|line| line.splitn(3, '\t').last())
            .unwrap_or("\t\t");
        println!("| {} |", format!("{line}\t{figures}").replace('\t', " | "));
    }
    Ok(())
}

/// One line for each peer: the work, the peer, both times for an element, and their ratio.
fn measure(filters: &[String]) -> String {
    let is_wanted =
        |row: &Row| filters.is_empty() || filters.iter().any(|filter| row.name.contains(filter));
    let mut lines = String::new();
    for mut row in pga_benches::all().filter(is_wanted) {
        row.check_answers();
        let times = best_times(&mut row);
        let (name, ours) = (&row.name, times[0]);
        if times.len() == 1 {
            lines += &format!("{name}\t\t{ours:.2}\t\t\n");
        }
        for (peer, time) in row.contenders.iter().zip(times).skip(1) {
            lines += &format!(
                "{name}\t{}\t{ours:.2}\t{time:.2}\t{:.2}\n",
                peer.name,
                ours / time
            );
        }
    }
    lines
}

/// Each contender's least nanoseconds for an element.
fn best_times(row: &mut Row) -> Vec<f64> {
    let mut best = vec![f64::INFINITY; row.contenders.len()];
    let start = Instant::now();
    while start.elapsed() < TIME_FOR_A_ROW {
        for (contender, best) in row.contenders.iter_mut().zip(&mut best) {
            let repeats = (BURST.as_nanos() as f64 / (*best * row.elements as f64)).max(1.0) as u32;
            let burst = Instant::now();
            for _ in 0..repeats {
                (contender.run)();
            }
            *best = best
                .min(burst.elapsed().as_nanos() as f64 / f64::from(repeats) / row.elements as f64);
        }
    }
    best
}

/// Builds this program again for this CPU, in a folder of its own, and runs it.
fn measure_native(filters: &[String]) -> Result<String, Box<dyn Error>> {
    let manifest = concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.toml");
    let output = Command::new(env!("CARGO"))
        .args([
            "run",
            "--release",
            "--bin",
            "ratios",
            "--manifest-path",
            manifest,
            "--target-dir",
        ])
        .arg(std::env::current_exe()?.with_file_name("native"))
        .args(cfg!(feature = "ga").then_some("--features=ga"))
        .args(["--", RAW])
        .args(filters)
        .env("RUSTFLAGS", "-C target-cpu=native")
        .stderr(Stdio::inherit())
        .output()?;
    if !output.status.success() {
        return Err("the native build failed".into());
    }
    Ok(String::from_utf8(output.stdout)?)
}
