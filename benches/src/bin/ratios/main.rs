//! Prints this library's time over each peer's, for default flags and for `target-cpu=native`.
//!
//! Arguments keep only the rows that have one of them in their name. The name of a single call
//! starts with its precision and dimension, as in `f32 3D motor * motor`.
//! `--stock` skips the native build.

mod report;
mod timing;

use std::error::Error;
use std::process::{Command, Stdio};

use timing::Times;

/// Asks for our time and the peer's, on one line for each peer. The native build is run with it.
const RAW: &str = "--raw";

fn main() -> Result<(), Box<dyn Error>> {
    if cfg!(debug_assertions) {
        return Err("run this with --release".into());
    }
    let (flags, filters): (Vec<String>, Vec<String>) =
        std::env::args().skip(1).partition(|a| a.starts_with("--"));
    let has_flag = |flag: &str| flags.iter().any(|given| given == flag);
    let mut figures = timing::measure(|name| {
        filters.is_empty() || filters.iter().any(|part| name.contains(part))
    });
    if has_flag(RAW) {
        for figure in figures {
            println!("{} {}", figure.stock.ours, figure.stock.peer);
        }
        return Ok(());
    }
    if !has_flag("--stock") {
        for (figure, line) in figures.iter_mut().zip(measure_native(&filters)?.lines()) {
            let (ours, peer) = line.split_once(' ').ok_or("a line has two times")?;
            figure.native = Some(Times {
                ours: ours.parse()?,
                peer: peer.parse()?,
            });
        }
    }
    report::print(&figures);
    Ok(())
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
