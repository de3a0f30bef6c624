//! Finds the rigid motion between an estimated trajectory and a reference, and the error that is left.
//!
//! ```text
//! cargo run --example align_trajectories -- REFERENCE ESTIMATE [MAX_GAP]
//! ```
//!
//! A file is in the format of TUM (`time tx ty tz qx qy qz qw`), KITTI or EuRoC, or has a header
//! that names its columns. Poses are paired if their times differ by at most `MAX_GAP`, which is
//! 0.01 s unless given, or in order if a file has no times. With no files it aligns two built-in ones.

#[path = "support/text.rs"]
mod text;
#[path = "support/trajectory.rs"]
mod trajectory;

use std::ffi::OsString;
use std::process::ExitCode;

use pga_runtime::pga3d::{Direction, Motor, Position};
use trajectory::{Pose, Trajectory};

const USAGE: &str = "usage: align_trajectories REFERENCE ESTIMATE [MAX_GAP]
Each line of a file is `time tx ty tz qx qy qz qw`, or as in KITTI or EuRoC, or as a header says.
MAX_GAP is in seconds, and 0.01 by default.";
const DEFAULT_GAP: f64 = 0.01;

fn main() -> ExitCode {
    let arguments: Vec<OsString> = std::env::args_os().skip(1).collect();
    match run(&arguments) {
        Ok(report) => {
            println!("{report}");
            ExitCode::SUCCESS
        }
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &[OsString]) -> Result<String, String> {
    let (reference, estimate, max_gap) = match arguments {
        [] => {
            let [reference, estimate] = built_in();
            return align(&reference, &estimate, DEFAULT_GAP);
        }
        [flag] if flag == "-h" || flag == "--help" => return Ok(USAGE.to_owned()),
        [reference, estimate] => (reference, estimate, DEFAULT_GAP),
        [reference, estimate, gap] => (reference, estimate, seconds(&gap.to_string_lossy())?),
        _ => return Err(format!("expected two files\n{USAGE}")),
    };
    align(
        &trajectory::read(reference.as_ref())?,
        &trajectory::read(estimate.as_ref())?,
        max_gap,
    )
}

fn seconds(text: &str) -> Result<f64, String> {
    let gap = text.parse().ok().filter(|&gap| gap >= 0.0);
    gap.ok_or_else(|| format!("MAX_GAP is `{text}`, but must be a number of seconds from 0 up"))
}

fn align(reference: &Trajectory, estimate: &Trajectory, max_gap: f64) -> Result<String, String> {
    let pairs = trajectory::pair(reference, estimate, max_gap)?;
    let position = |pose: Pose| pose.motor.transform(Position::ORIGIN);
    let (to, from): (Vec<_>, Vec<_>) = pairs
        .iter()
        .map(|&[a, b]| (position(a), position(b)))
        .unzip();

    let count = pairs.len();
    let alignment =
        Motor::fit(&from, &to).map_err(|error| format!("cannot align {count} pairs: {error}"))?;

    let distances = from
        .iter()
        .zip(&to)
        .map(|(&a, &b)| (alignment.transform(a) - b).length());
    let angles = pairs.iter().map(|[a, b]| {
        let difference = a.motor.reverse() * alignment * b.motor;
        2.0 * difference.log().norm().to_degrees()
    });
    let (quat, translation) = alignment.to_quat_translation();
    Ok(format!(
        "{count} pairs, from {} reference and {} estimated poses\n\
         rotation (x, y, z, w): {quat:.6?}\n\
         translation:           {translation:.6?}\n\
         RMS position error:    {:.10} m\n\
         RMS angle error:       {:.4} degrees",
        reference.len(),
        estimate.len(),
        root_mean_square(distances),
        root_mean_square(angles),
    ))
}

fn root_mean_square(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len() as f64;
    (values.map(|value| value * value).sum::<f64>() / count).sqrt()
}

/// A climbing spiral at 100 Hz, and the same at 30 Hz in another frame, with a wobble of 1 cm.
fn built_in() -> [Trajectory; 2] {
    let axis = Position::new(2.0, 0.0, 0.0) & Direction::Z;
    let spiral = |time: f64| Motor::screw(axis, time, 0.3 * time);
    let other_frame = Motor::from_quat_translation([0.5; 4], [1.0, 2.0, 3.0]).reverse();
    let reference = (0..1000).map(|i| f64::from(i) / 100.0).map(|time| Pose {
        time,
        motor: spiral(time),
    });
    let estimate = (0..300).map(|i| f64::from(i) / 30.0).map(|time| {
        let wobble = Motor::translation([0.0, 0.0, 0.01 * (7.0 * time).sin()]);
        Pose {
            time,
            motor: other_frame * spiral(time) * wobble,
        }
    });
    [reference.collect(), estimate.collect()].map(|poses| Trajectory {
        poses,
        has_times: true,
    })
}
