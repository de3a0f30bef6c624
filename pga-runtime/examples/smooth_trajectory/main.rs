//! Smooths a trajectory, resamples it at a steady rate, and draws it.
//!
//! ```text
//! cargo run --release --example smooth_trajectory -- [FILE [FOLDER]] [--spacing SECONDS] [--rate HERTZ]
//! ```
//!
//! It reads the files that `align_trajectories` does. With none it smooths a built-in spiral.

mod options;
mod picture;
mod smoothing;
#[path = "../support/text.rs"]
mod text;
#[allow(dead_code, reason = "nothing is paired here")]
#[path = "../support/trajectory.rs"]
mod trajectory;

use std::error::Error;
use std::fs;
use std::path::Path;
use std::process::ExitCode;

use pga_runtime::curve::{BSpline, Keyframes};
use pga_runtime::pga3d::{Direction, Motor, Position};

use options::{Options, USAGE};
use smoothing::{Track, count_of};
use trajectory::{Pose, Trajectory};

/// The time between the poses of a file that has no times, as in KITTI.
const FRAME: f64 = 0.1;

fn main() -> ExitCode {
    let report = Options::parse(std::env::args_os().skip(1))
        .map_err(Box::from)
        .and_then(|options| options.map_or(Ok(USAGE.to_owned()), |options| run(&options)));
    match report {
        Ok(report) => {
            println!("{report}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(options: &Options) -> Result<String, Box<dyn Error>> {
    let mut given = match &options.file {
        Some(path) => trajectory::read(path)?,
        None => built_in(),
    };
    let mut report = format!("{} poses", given.len());
    if !given.has_times {
        report += &format!(" with no times, taken as {FRAME} s apart,");
        for (index, pose) in given.poses.iter_mut().enumerate() {
            pose.time = index as f64 * FRAME;
        }
    }
    let track = Track::new(&given)?;
    let count = count_of(track.duration() * options.rate, "--rate")?;
    let times: Vec<f64> = (0..=count).map(|i| i as f64 / options.rate).collect();

    let (resampled, at_given_times): (Vec<_>, Vec<_>) = if options.spacing == 0.0 {
        let curve = Keyframes::new(&track.times, &track.poses)?;
        (curve.sample(&times).collect(), track.poses.clone())
    } else {
        let (step, controls) = track.controls(options.spacing)?;
        let curve = BSpline::new(0.0, step, &controls)?;
        let sample = |times: &[f64]| curve.sample(times).collect();
        (sample(&times), sample(&track.times))
    };

    let changes = || (track.poses.iter().zip(&at_given_times)).map(|(&a, &b)| a.reverse() * b);
    let distance = root_mean_square(changes().map(|change| change.offset().length()));
    let angle = root_mean_square(changes().map(|change| 2.0 * change.log().norm().to_degrees()));
    report += &format!(
        " over {:.3} s, resampled to {} at {} Hz\n\
         RMS change:       {distance:.6} m, {angle:.4} degrees\n\
         RMS acceleration: {:.4} m/s² before, {:.4} after",
        track.duration(),
        resampled.len(),
        options.rate,
        acceleration(&track.times, &track.poses)?,
        acceleration(&times, &resampled)?,
    );

    let lines = times.iter().zip(&resampled).map(|(time, pose)| {
        let ([qx, qy, qz, qw], [x, y, z]) = pose.to_quat_translation();
        let time = given[0].time + time;
        format!("{time:.6} {x:.6} {y:.6} {z:.6} {qx:.9} {qy:.9} {qz:.9} {qw:.9}\n")
    });
    let table = "# timestamp tx ty tz qx qy qz qw\n".to_owned() + &lines.collect::<String>();
    let svg = picture::of(&track.poses, &resampled)?.to_svg();
    for (name, text) in [("smoothed.txt", table), ("smoothed.svg", svg)] {
        let path = options.folder.join(name);
        write(&path, &text, options)?;
        report += &format!("\nwrote {}", path.display());
    }
    Ok(report)
}

fn write(path: &Path, text: &str, options: &Options) -> Result<(), String> {
    let (name, input) = (path.display(), options.file.as_ref().map(fs::canonicalize));
    if matches!((input, fs::canonicalize(path)), (Some(Ok(input)), Ok(output)) if input == output) {
        return Err(format!(
            "{name} is the input: name another folder for the result"
        ));
    }
    fs::create_dir_all(&options.folder)
        .and_then(|()| fs::write(path, text))
        .map_err(|error| format!("cannot write {name}: {error}"))
}

/// That of the body's origin, along the curve through the poses.
fn acceleration(times: &[f64], poses: &[Motor<f64>]) -> Result<f64, pga_runtime::Error> {
    // Two such points give the exact mean square of what changes steadily along a segment.
    let offset = (1.0_f64 / 12.0).sqrt();
    let sizes = Keyframes::new(times, poses)?
        .segments()
        .flat_map(|segment| {
            [0.5 - offset, 0.5 + offset].map(|share| {
                let time = segment.start() + share * (segment.end() - segment.start());
                let (velocity, change) =
                    (segment.body_velocity(time), segment.body_acceleration(time));
                let turning = velocity
                    .angular_velocity_vector()
                    .cross(velocity.linear_velocity_vector());
                (change.linear_velocity_vector() + turning).length()
            })
        });
    Ok(root_mean_square(sizes))
}

fn root_mean_square(values: impl Iterator<Item = f64>) -> f64 {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), x| (sum + x * x, count + 1.0));
    f64::sqrt(sum / count)
}

/// A climbing spiral at about 30 Hz, with a tremor of some centimetres.
fn built_in() -> Trajectory {
    let axis = Position::new(1.0, 0.0, 0.0) & Direction::Z;
    let poses = (0..300).map(f64::from).map(|i| {
        let time = (i + 0.3 * i.sin()) / 30.0;
        let tremor = Motor::translation([1.9, 2.3, 2.9].map(|rate| 0.03 * (rate * i).sin()));
        let motor = Motor::screw(axis, time, 0.15 * time) * tremor;
        Pose { time, motor }
    });
    Trajectory {
        poses: poses.collect(),
        has_times: true,
    }
}
