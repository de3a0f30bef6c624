//! Writes the gallery of the manual, one picture from each file of this folder.
//!
//!     cargo run --release --example gallery [FOLDER]

#[path = "../support/folder.rs"]
mod folder;
mod interpolation;
mod limb;
mod projections;
mod reflections;
mod skew_lines;
#[path = "../support/solids.rs"]
mod solids;
mod tumbling;

use std::f64::consts::TAU;
use std::process::ExitCode;

const WIDTH: u32 = 360;
const HEIGHT: u32 = 300;

fn main() -> ExitCode {
    folder::run("pictures", |folder| {
        folder.save("projections", &projections::picture()?)?;
        folder.save("reflections", &reflections::picture()?)?;
        folder.save("skew-lines", &skew_lines::picture()?)?;
        folder.save("interpolation", &interpolation::picture()?)?;
        folder.save("limb", &limb::picture()?)?;
        Ok(folder.save("tumbling", &tumbling::picture()?)?)
    })
}

/// Goes smoothly from 0 to 1 and back, so that a loop has no jump.
fn there_and_back(t: f64) -> f64 {
    (1.0 - (t * TAU).cos()) / 2.0
}
