//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

pub const USAGE: &str =
    "usage: smooth_trajectory [FILE [FOLDER]] [--spacing SECONDS] [--rate HERTZ]
Each line of FILE is `time tx ty tz qx qy qz qw`, or as in KITTI or EuRoC, or as a header says.
Writes smoothed.txt and smoothed.svg in FOLDER, or else in target/trajectory.
  --spacing  the time between the spline's knots, 0.1 by default; 0 keeps every pose as it is
  --rate     the poses to write for each second, 30 by default";

pub struct Options {
    pub file: Option<PathBuf>,
    pub folder: PathBuf,
    pub spacing: f64,
    pub rate: f64,
}

impl Options {
    /// `None` if they ask for help.
    pub fn parse(mut arguments: impl Iterator<Item = OsString>) -> Result<Option<Self>, String> {
        let (mut paths, mut spacing, mut rate) = (Vec::new(), 0.1, 30.0);
        while let Some(argument) = arguments.next() {
            let text = argument.to_string_lossy();
            let (flag, attached) = match text.split_once('=') {
                Some((flag, value)) => (flag, Some(value.into())),
                None => (&*text, None),
            };
            let value = || attached.or_else(|| arguments.next()).unwrap_or_default();
            match flag {
                "-h" | "--help" => return Ok(None),
                "--spacing" => spacing = number(flag, &value(), "from 0 up", |x| x >= 0.0)?,
                "--rate" => rate = number(flag, &value(), "above 0", |x| x > 0.0)?,
                _ if flag.starts_with('-') || paths.len() == 2 => {
                    return Err(format!("unexpected `{text}`\n{USAGE}"));
                }
                _ => paths.push(PathBuf::from(&argument)),
            }
        }
        let mut paths = paths.into_iter();
        Ok(Some(Self {
            file: paths.next(),
            folder: paths.next().unwrap_or_else(|| "target/trajectory".into()),
            spacing,
            rate,
        }))
    }
}

fn number(flag: &str, text: &OsString, range: &str, fits: fn(f64) -> bool) -> Result<f64, String> {
    let text = text.to_string_lossy();
    let value = text
        .parse()
        .ok()
        .filter(|&x: &f64| x.is_finite() && fits(x));
    value.ok_or_else(|| format!("{flag} is `{text}`, but must be a number {range}"))
}
